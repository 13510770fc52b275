use peakscope::record::{Format, ReadOptions, Unit};

use crate::fixtures::*;

fn as_stated() -> ReadOptions {
    ReadOptions::default()
}

#[test]
fn each_format_is_recognised_by_content_however_it_was_saved() {
    let formats = [Format::Peer, Format::Knet, Format::Esm, Format::Csmip, Format::Cosmos, Format::Smc, Format::GeoNet];
    for (file, format) in agency_files().iter().zip(formats) {
        let unindented: String = file.lines().map(|line| line.trim().to_owned() + "\n").collect();
        let (dos, noted) = (file.replace('\n', "\r\n") + "\x1a\x1a", format!("\u{feff}My note\n\n{file}\n\n"));
        for saved in [file, &dos, &noted, &file.replace('\n', "\r"), &unindented, &file.to_uppercase()] {
            assert_eq!(assert_reads(saved, as_stated(), &[1.0]).format, format);
        }
    }
}

#[test]
fn every_style_of_peer_header_is_read() {
    for counts in [
        "NPTS=   43, DT=   .0200 SEC,   0 POLE @    13.90000 HZ,  -5 POLE @      .10000",
        "NPTS=  43, dt=  .02000",
        "NPTS=43,DT=2.0E-02 SEC",
        "43    0.0200    NPTS, DT",
        "   43   .02   NPTS, DT",
    ] {
        let reading = assert_reads(peer(counts), as_stated(), &[1.0]);
        assert_eq!((reading.channels[0].name(), reading.units[0]), ("Test, 90", Unit::G));
    }
    let touching = peer("NPTS= 43, DT= .02").lines().map(|line| line.replace("  -", "-") + "\n").collect::<String>();
    assert_reads(touching.replace(" -", "-"), as_stated(), &[1.0]);
}

#[test]
fn channels_follow_one_another() {
    assert_reads(csmip(1.0) + &csmip(-2.0), as_stated(), &[1.0, -2.0]);
    assert_reads(geonet(1.0) + &geonet(-10.0), as_stated(), &[1.0, -10.0]);
    let mixed = cosmos("acceleration", 1.0) + &cosmos("velocity", 3.0) + &cosmos("acceleration", 2.0);
    assert_reads(mixed, as_stated(), &[1.0, 2.0]);
}

#[test]
fn smc_without_a_rate_holds_times() {
    assert_reads(smc(None), as_stated(), &[1.0]);
}

#[test]
fn a_correction_overrides_the_header_and_is_reported() {
    let reading = assert_reads(esm(), as_stated().with_unit(Unit::MillimetresPerSecond2), &[0.1]);
    assert_eq!(reading.warnings, ["The file gives its unit as cm/s², but was read in mm/s²."]);
    let stepless = peer("NPTS= 43, DT= 0.0");
    assert_refused(&stepless, as_stated(), &["dt is missing"]);
    assert_reads(&stepless, as_stated().with_dt(DT), &[1.0]);
}

#[test]
fn other_quantities_are_refused_by_name() {
    let file = peer("NPTS= 43, DT= .02");
    let retitled = |title| file.replace("ACCELERATION TIME SERIES IN UNITS OF G", title);
    assert_refused(retitled("VELOCITY TIME SERIES IN UNITS OF CM/S"), in_gal(), &["line 3", "velocity"]);
    assert_refused(retitled("DISPLACEMENT TIME HISTORY IN UNITS OF CM"), in_gal(), &["line 3", "displacement"]);
    assert_refused(retitled("VELOCITY TIME SERIES IN UNITS OF G"), in_gal(), &["line 3", "velocity"]);
    assert_refused(esm().replace("ACCELERATION", "VELOCITY"), as_stated(), &["line 8", "velocity"]);
    assert_refused(cosmos("displacement", 1.0), as_stated(), &["line 1", "displacement"]);
    assert_refused(smc(Some(50.0)).replace("2 CORRECTED ACCELEROGRAM", "3 VELOCITY"), as_stated(), &["velocity"]);
}

#[test]
fn a_count_that_disagrees_is_refused_with_both_numbers() {
    assert_refused(peer("NPTS= 44, DT= .02"), as_stated(), &["line 4", "44", "43"]);
    assert_refused(peer("NPTS= 40, DT= .02"), as_stated(), &["line 4", "40", "43"]);
    assert_refused(peer("NPTS= 2000001, DT= .02"), as_stated(), &["2000001", "2 million"]);
    assert_refused(knet().replace("0.86", "1"), as_stated(), &["50", "43"]);
    assert_refused(esm().replace("NDATA: 43", "NDATA: 45"), as_stated(), &["line 5", "45", "43"]);
    assert_refused(csmip(1.0).replace("43 points of accel", "48 points of accel"), as_stated(), &["48", "43"]);
    assert_refused(cosmos("acceleration", 1.0).replace("43 acc", "42 acc"), as_stated(), &["42", "43"]);
    assert_refused(smc(Some(50.0)).replace("        43", "        47"), as_stated(), &["line 14", "47", "43"]);
    assert_refused(geonet(1.0).replace("points    43", "points    44"), as_stated(), &["44", "130", "129"]);
}

#[test]
fn a_value_that_is_not_a_number_is_refused_with_its_line() {
    for file in agency_files() {
        let mut lines: Vec<&str> = file.lines().collect();
        let damaged = lines.len() - if file.contains("/&") { 17 } else { 3 };
        lines[damaged] = "       NaN";
        assert_refused(lines.join("\n"), as_stated(), &[&format!("line {}:", damaged + 1), "NaN"]);
    }
}
