use peakscope::record::{Format, Layout, ReadOptions, Unit, read};

use crate::fixtures::*;

fn csv() -> String {
    table(|t, a| format!("{t:.2},{a}"))
}

#[test]
fn any_separator_and_any_spelling_of_numbers_gives_one_result() {
    let commas = |text: String| text.replace('.', ",");
    for file in [
        csv(),
        csv().replace(',', ", "),
        csv().replace(',', "\t"),
        csv().replace(',', "\t\t"),
        csv().replace(',', "  \u{a0} "),
        csv().replace(',', " | "),
        csv().replace('-', "\u{2212}"),
        csv().replace('\n', ",\r\n") + ",\r\n,\r\n",
        csv().replace('\n', "\r\r\n"),
        csv().replace('\n', "\n\n"),
        commas(csv().replace(',', ";")),
        commas(csv().replace(',', " ")),
        commas(csv().replace(',', "\t")),
        table(|t, a| format!("\"{t:.2}\",\"{a}\"")),
        commas(table(|t, a| format!("\"{t:.2}\",\"{a}\""))),
        table(|t, a| format!("{t:.4E} {a:+.5E}").replace('E', "D")),
        table(|t, a| format!("{t:.3}{a:8.1}").replace(" -", "-").replace("  -", "-")),
        table(|t, a| format!("{:.2},{a}", t + 1_700_000_000.0)),
        table(|t, a| format!("{:.2},{a}", t - 0.3)),
        table(|t, a| format!("2001-02-03T04:05:{t:05.2}Z,{a}")),
        table(|t, a| format!("{a},{t:.2}")),
        table(|t, a| format!("{:.0},{t:.2},{a}", t / DT + 1.0)),
        table(|t, a| format!("{t:.2},{a},checked")),
        format!("43 0.02\n{}", csv().replace(',', " ")),
        format!("```\n{}```\n", csv()),
        format!("Test of 1940\n\n# comment\n{}% comment\nEnd of data\n", csv()),
        format!(
            "{}\n{}",
            rows(&(0..COUNT).map(|k| k as f64 * DT).collect::<Vec<_>>(), 99, |t| format!("{t:.2} ")),
            rows(&motion(), 99, |a| format!("{a} "))
        ),
    ] {
        assert_eq!(assert_reads(file, in_gal(), &[1.0]).format, Format::Text(Layout::TimeAndChannels));
    }
}

#[test]
fn a_series_may_have_any_number_of_values_to_a_row() {
    for per_row in [1, 2, 3, 5, 8, 43] {
        for field in [|a| format!("{a:9.1}"), |a| format!("{a},"), |a| format!("{a};").replace('.', ",")] {
            assert_reads(rows(&motion(), per_row, field), in_gal().with_dt(DT), &[1.0]);
        }
    }
    let column = rows(&motion(), 1, |a| format!("{a:.1}"));
    for file in
        [column.replace('.', ","), format!("43\n{column}"), format!("43 0.02\n{column}"), format!("{:?}", motion())]
    {
        assert_reads(file, in_gal().with_dt(DT), &[1.0]);
    }
}

#[test]
fn unit_and_step_come_from_the_header() {
    for header in [
        "time (s),acceleration (cm/s2)",
        "Time [sec],Acc. [cm/s^2]",
        "t,acc_gal",
        "Time,NS\ns,cm/sec/sec",
        "Time,NS\n(s),(cm/s²)",
        "# Units: gal\n# PGA = 0.21 g",
        "unit,cm s-2\nVs30,300 m/s\nt,x",
        "\"time, s\",\"a, cm/s**2\"",
    ] {
        assert_reads(format!("{header}\n{}", csv()), ReadOptions::default(), &[1.0]);
    }
    for header in ["# Time (s)   Acceleration (cm/s/s)", "t(s) a(gal)", "time acc\n(s) (gal)\n---- ---"] {
        assert_reads(format!("{header}\n{}", csv().replace(',', " ")), ReadOptions::default(), &[1.0]);
    }
    for step in [
        "dt = 0.02",
        "DT=.02 SEC, NPTS=43",
        "Time step (ms): 20",
        "Sampling rate: 50 Hz",
        "dt;0,02",
        "at 0.02 s intervals",
    ] {
        let file = format!("Acceleration in cm/s2\n{step}\n{}", rows(&motion(), 1, |a| a.to_string()));
        assert_reads(file, ReadOptions::default(), &[1.0]);
    }
    let file = format!(
        "time (ms),a (g),b (in/s2),c (mm/s²),v (cm/s)\n{}",
        table(|t, a| format!("{:.0},{},{a},{a},{a}", t * 1e3, a / 980.665))
    );
    let reading = assert_reads(file, ReadOptions::default(), &[1.0, 2.54, 0.1]);
    assert_eq!(reading.warnings, ["“v (cm/s)” holds velocity, and was left out."]);
}

#[test]
fn a_unit_is_never_guessed() {
    for header in [
        "",
        "Station G, component A",
        "PGA 0.2 g",
        "acceleration (%g)",
        "acceleration in 0.001 g",
        "units: g\nunits: gal",
    ] {
        let error = read(format!("{header}\n{}", csv()).as_bytes(), &ReadOptions::default()).unwrap_err();
        assert_eq!(error.parameter(), Some("unit"), "{header}");
    }
    let numbered = table(|t, a| format!("{:.0},{a}", t / DT));
    assert_eq!(read(numbered.as_bytes(), &in_gal()).unwrap_err().parameter(), Some("dt"));
    assert_reads(numbered, in_gal().with_dt(DT), &[1.0]);
}

#[test]
fn every_encoding_gives_the_same_names_and_values() {
    let named = |name: &str| format!("time,{name}\n{}", csv());
    let (western, japanese) = (named("Accélération “Nord” (cm/s²)"), named("南北加速度（ｇａｌ）").replace('-', "−"));
    let utf16 =
        |mark: &str, unit: fn(u16) -> [u8; 2]| (mark.to_owned() + &western).encode_utf16().flat_map(unit).collect();
    let files: [Vec<u8>; 5] = [
        format!("\u{feff}{western}").into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(&western).0.into(),
    ];
    for file in files {
        assert_eq!(
            assert_reads(file, ReadOptions::default(), &[1.0]).channels[0].name(),
            "Accélération \"Nord\" (cm/s²)"
        );
    }
    let reading = assert_reads(encoding_rs::SHIFT_JIS.encode(&japanese).0, ReadOptions::default(), &[1.0]);
    assert_eq!(reading.channels[0].name(), "南北加速度(gal)");
}

#[test]
fn columns_without_times_are_channels_if_named_smooth_or_chosen() {
    let columns = table(|_, a| format!("{a} {} {}", -a, 2.0 * a));
    assert!(assert_reads(format!("NS EW UD\n{columns}"), in_gal().with_dt(DT), &[1.0, -1.0, 2.0]).warnings.is_empty());
    assert!(assert_reads(&columns, in_gal().with_dt(DT), &[1.0, -1.0, 2.0]).warnings[0].contains("3 channels"));
    let series = read(columns.as_bytes(), &in_gal().with_dt(DT).with_layout(Layout::Series)).unwrap();
    assert_eq!(series.channels[0].acceleration().len(), 3 * COUNT);
}

#[test]
fn rounded_times_give_the_exact_step_and_untouched_samples() {
    for (dt, decimals) in [(1.0 / 256.0, 3), (1.0 / 60.0, 2), (0.00244, 3), (0.0125, 2), (1.0 / 3.0, 4)] {
        let file: String = (0..3000).map(|k| format!("{:.decimals$} {}\n", f64::from(k) * dt, k % 7 - 3)).collect();
        let reading = read(file.as_bytes(), &in_gal()).unwrap();
        assert_eq!((reading.channels[0].dt(), reading.channels[0].acceleration().len()), (dt, 3000));
        assert!(reading.warnings.is_empty());
    }
}

#[test]
fn uneven_steps_are_resampled_with_a_warning() {
    let options = ReadOptions::default().with_unit(Unit::MetresPerSecond2);
    let reading = read(b"0 0\n0.01 1\n0.04 4\n0.06 -2\n0.07 0\n", &options).unwrap();
    assert!(reading.warnings[0].contains("resampled"));
    assert_eq!((reading.channels[0].dt(), reading.channels[0].acceleration().len()), (0.01, 8));
    for (got, expected) in reading.channels[0].acceleration().iter().zip([0.0, 1.0, 2.0, 3.0, 4.0, 1.0, -2.0, 0.0]) {
        assert!((got - expected).abs() < 1e-12);
    }
    let gapped: String = (0..500).filter(|&k| k != 250).map(|k| format!("{:.2} 1\n", f64::from(k) * 0.01)).collect();
    assert_eq!(read(gapped.as_bytes(), &options).unwrap().channels[0].acceleration().len(), 500);
}

#[test]
fn a_peak_above_five_g_raises_a_question_about_the_unit() {
    let reading = assert_reads(csv(), ReadOptions::default().with_unit(Unit::MetresPerSecond2), &[100.0]);
    assert!(reading.warnings[0].ends_with("above 5 g. Is its unit really m/s²?"));
}

#[test]
fn the_words_of_a_title_are_not_taken_for_the_names_of_columns() {
    for title in ["Acceleration record", "Sampled 50Hz", "Velocity pulse record", "El Centro"] {
        assert_reads(format!("{title}\n{}", csv().replace(',', " ")), in_gal(), &[1.0]);
    }
    let series = rows(&motion(), 4, |a| format!("{a} "));
    assert_reads(format!("El Centro time history\n{series}"), in_gal().with_dt(DT), &[1.0]);
}

#[test]
fn a_skipped_line_that_may_have_been_data_is_reported() {
    let column = rows(&motion(), 1, |a| format!("{a:.1}"));
    let warnings = |file: String| assert_reads(file, in_gal().with_dt(DT), &[1.0]).warnings;
    assert_eq!(warnings(format!("x\nabout 1.5\n{column}")), ["Line 2 (“about 1.5”) was taken as a header."]);
    assert!(warnings(column.replacen('\n', "\n\n", 1))[0].starts_with("Line 2 has no sample"));
    assert!(warnings(format!("x\n-\n{}", column.replace('\n', "\n\n"))).is_empty());
}
