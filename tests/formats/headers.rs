use peakscope::formats::{Layout, ReadOptions, read};

use crate::fixtures::*;

fn column() -> String {
    rows(&motion(), 1, |a| format!("{a:.1}"))
}

#[test]
fn count_step_and_unit_are_taken_wherever_they_stand() {
    for header in [
        "gal; dt=0.02",
        "43 points at 0.02 s, in gal",
        "valores en cm/s2, intervalo de muestreo 0,02 s",
        "Acceleration in cm/s/s\n43 0.0200 NPTS, DT",
        "units: gal\n43 0.02",
        "0.02\n43\nunits: gal",
        "$单位：CM/SEC/SEC  时间间隔：0.02 SEC，点数：43",
        "Altitude (m): 12\nWave velocity (m/s) = 300\nSAMPLES/SEC=50\nUNITS=CM/SEC**2, CM/SEC, AND CM",
        "Old header: DT = .005 SEC\nNPTS= 43, DT= .02 SEC, in gal",
    ] {
        let file = format!("{header}\n{}", column());
        assert_reads(encoding_rs::GBK.encode(&file).0, ReadOptions::default(), &[1.0]);
        assert_reads(file, ReadOptions::default(), &[1.0]);
    }
    for header in ["g; dt=0.02", "datos en g; dt = 0.02 s"] {
        assert_reads(format!("{header}\n{}", column()), ReadOptions::default(), &[980.665]);
    }
    assert_refused(format!("dt = 0.01\nstep = 0.02\n{}", column()), in_gal(), &["dt is missing"]);
}

#[test]
fn a_peak_gives_its_unit_only_if_the_data_bear_it_out() {
    let peak = motion().iter().fold(0.0, |peak, a| a.abs().max(peak));
    let file = |peak: f64| {
        format!("\"No. of Points :\",43,\"DT =\",.02\n\"Peak Acceleration (gal) =\",{peak}\n{}0\n0\n", column())
    };
    let reading = assert_reads(file(peak), ReadOptions::default(), &[1.0]);
    assert_eq!(reading.warnings, ["2 zeros follow the count that line 1 states, and were skipped."]);
    assert_refused(file(peak / 981.0), ReadOptions::default(), &["unit is missing"]);
}

#[test]
fn blocks_under_repeated_headers_are_channels_or_are_left_out() {
    let block = |kind: &str, factor: f64| {
        let values = rows(&motion(), 10, |a| format!("{:8.1}", a * factor));
        format!(
            "SITE\n 090 DEGREES\nCOMPONENT=  90\nSAMPLES/SEC=50 DATA TYPE={kind}\nNO OF POINTS= 43, UNITS=CM/SEC**2, CM/SEC\n{values}"
        )
    };
    let reading =
        assert_reads(block("AC", 1.0) + &block("VL", 3.0) + &block("AC", 2.0), ReadOptions::default(), &[1.0, 2.0]);
    assert!(reading.warnings[0].contains("velocity") && reading.details[0].azimuth == Some(90.0));
    assert_reads(format!("# NS\n{0}# EW\n{0}", column()), in_gal().with_dt(DT), &[1.0, 1.0]);
    let paged = table(|t, a| format!("{}{t:.2} {a}", if t == 0.0 || t == 0.5 { "Time Acc\n" } else { "" }));
    assert_eq!(assert_reads(paged, in_gal(), &[1.0]).skipped.len(), 2);
}

#[test]
fn times_may_follow_their_values_or_run_on_in_a_second_pair_of_columns() {
    let pairs: Vec<String> = table(|t, a| format!("{a} {t:.2}")).lines().map(str::to_owned).collect();
    assert_reads(pairs.chunks(3).map(|row| row.join(" ") + "\n").collect::<String>(), in_gal(), &[1.0]);
    let cells: Vec<String> = table(|t, a| format!("{t:.2},{a}")).lines().map(str::to_owned).collect();
    let halves = (0..23).map(|k| format!("{},{}\n", cells[k], cells.get(k + 23).map_or(",", String::as_str)));
    assert!(assert_reads(halves.collect::<String>(), in_gal(), &[1.0]).warnings[0].contains("joined"));
}

#[test]
fn names_in_a_comment_give_directions() {
    let file = format!(
        "#DataSequence: Time U(+); N(+); E(+)\n#Data: 4F10.3\n{}",
        table(|t, a| format!("{t:.2} {a} {} {}", -a, 2.0 * a))
    );
    let reading = assert_reads(file, in_gal(), &[1.0, -1.0, 2.0]);
    let found: Vec<_> = reading
        .channels
        .iter()
        .zip(&reading.details)
        .map(|(record, details)| (record.name(), details.vertical, details.azimuth))
        .collect();
    assert_eq!(found, [("U", true, None), ("N", false, Some(0.0)), ("E", false, Some(90.0))]);
}

#[test]
fn a_spectrum_is_refused_or_doubted_and_any_such_judgement_can_be_overruled() {
    let positive = table(|t, a| format!("{t:.2},{}", a.abs()));
    assert_refused(format!("T (s),Sa (g)\n{positive}"), in_gal(), &["line 1", "spectrum"]);
    assert_refused(format!("Response spectrum\nT (s),Acceleration (g)\n{positive}"), in_gal(), &["line 1", "spectrum"]);
    assert!(read(positive.as_bytes(), &in_gal()).unwrap().warnings[0].contains("never negative"));
    for header in ["t,v (cm/s)", "# Displacement", "Period,Sa"] {
        let file = format!("{header}\n{}", table(|t, a| format!("{t:.2},{a}")));
        assert_refused(&file, in_gal(), &["not acceleration"]);
        assert_reads(&file, in_gal().with_as_acceleration(true), &[1.0]);
    }
}

#[test]
fn numbers_that_favour_no_layout_are_asked_about() {
    let noise: Vec<f64> =
        (1..=300).map(|k| ((f64::from(k) * 12.9898).sin() * 43758.5453).rem_euclid(1.0) - 0.5).collect();
    let file = |per_row| rows(&noise, per_row, |a| format!(" {a:.4}"));
    let options = in_gal().with_dt(DT);
    assert_eq!(read(file(3).as_bytes(), &options).unwrap_err().parameter(), Some("layout"));
    assert_eq!(read(file(3).as_bytes(), &options.with_layout(Layout::Channels)).unwrap().channels.len(), 3);
    let presumed = read(file(6).as_bytes(), &options).unwrap();
    assert_eq!((presumed.channels.len(), presumed.alternatives), (1, vec![Layout::Channels]));
}
