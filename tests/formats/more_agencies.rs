use peakscope::formats::{Format, ReadOptions, Reading, read};

use crate::fixtures::*;
use crate::volumes::*;

fn as_stated() -> ReadOptions {
    ReadOptions::default()
}

/// Each channel's azimuth, with -1 for a vertical one.
fn directions(reading: &Reading) -> Vec<Option<f64>> {
    reading.details.iter().map(|details| if details.vertical { Some(-1.0) } else { details.azimuth }).collect()
}

#[test]
fn pairs_in_tenths_of_g_are_read_where_times_touch_values() {
    let files = [
        (volume1_pairs("90 Deg") + &volume1_pairs("UP"), Format::CsmipVolume1, vec![Some(90.0), Some(-1.0)]),
        (format!("Two more\nlines\n{}", usc_volume1()), Format::UscVolume1, vec![Some(185.0)]),
    ];
    for (file, format, expected) in files {
        assert!(file.contains("100.000") && !file.contains(" 100.000"));
        let reading = read(file.as_bytes(), &as_stated()).unwrap();
        assert_eq!((reading.format, directions(&reading)), (format, expected));
        assert!(reading.details[0].uncorrected && reading.warnings[0].contains("high-pass filter"));
        let record = &reading.channels[0];
        assert_eq!((record.dt(), record.acceleration().len()), (DT, COUNT));
        // Half of the last decimal of g/10.
        assert!(record.acceleration().iter().zip(motion()).all(|(got, gal)| (got - gal / 100.0).abs() < 5e-4));
    }
}

#[test]
fn each_channel_has_its_direction_and_station() {
    let three = [1.0, -1.0, 2.0];
    let files: [(String, &[f64], &[f64], &str); 12] = [
        (volume1_even(), &[1.0], &[-1.0], "Test School"),
        (usc_volume2(), &[1.0], &[185.0], "TEST DAM"),
        (bhrc("L1") + &bhrc("V2") + &bhrc("T3"), &[1.0; 3], &[352.0, -1.0, 82.0], "Test Town"),
        (geonet_volume1(), &[1.0], &[0.0], "TEST"),
        (afad(), &three, &[0.0, 90.0, -1.0], "0007"),
        (asa(), &three, &[-1.0, 0.0, 270.0], "TST"),
        (knet_csv(), &three, &[0.0, 90.0, -1.0], "TST001"),
        (knet(), &[1.0], &[0.0], "TST001"),
        (esm(), &[1.0], &[90.0], "TST"),
        (csmip(1.0), &[1.0], &[90.0], "Test Station"),
        (smc(Some(50.0)), &[1.0], &[90.0], "Test"),
        (peer("NPTS= 43, DT= .02").replace("Test, 90", "Test, 1/2/2003, Dam, 360 (CDMG 7)"), &[1.0], &[0.0], "Dam"),
    ];
    for (file, factors, expected, station) in files {
        for saved in [file.replace('\n', "\r\n"), file] {
            let reading = assert_reads(saved, as_stated(), factors);
            assert_eq!(directions(&reading), expected.iter().copied().map(Some).collect::<Vec<_>>(), "{station}");
            assert_eq!(reading.details[0].station.as_deref(), Some(station));
        }
    }
}

#[test]
fn surplus_rows_are_skipped_and_reported() {
    let stale = " 9.0000E+0 1.0000E+0 1.0000E-1 2.0000E+0 9.1000E+0 3.0000E+0 9.2000E+0 4.0000E+0\n";
    assert!(assert_reads(smc(None) + stale, as_stated(), &[1.0]).warnings[0].starts_with("8 more values"));
    let longer = asa() + "     1.000     2.000     3.000\n";
    assert!(assert_reads(longer, as_stated(), &[1.0, -1.0, 2.0]).warnings[0].contains("skipped"));
}

#[test]
fn smc_may_repeat_a_time_or_have_wide_fields_or_no_type() {
    let repeated = smc(None).replace("        43", "        44") + " 8.4000E-1 0.0000E+0\n";
    assert!(assert_reads(repeated, as_stated(), &[1.0]).warnings[0].contains("fails to advance"));

    let narrow = smc(Some(50.0));
    let mut head: Vec<&str> = narrow.lines().take(29).collect();
    let integers = format!("{}{:10}{:10}", "    -32768".repeat(6), 8, -32768);
    (head[0], head[16]) = ("0 UNKNOWN", &integers);
    let wide = head.join("\n") + "\n" + &rows(&motion(), 5, |a| format!("{a:14.9E}"));
    assert_refused(&wide, as_stated(), &["unit is missing"]);
    let converted =
        wide.replace("| 1 comment\n|", "|ACCELERATION IN UNITS OF G\n| Data values scaled by the factor 0.981E+03");
    assert_reads(converted, as_stated(), &[1.0]);
}

#[test]
fn cosmos_has_more_units_a_mark_for_unknown_values_and_two_ways_to_end() {
    let file = cosmos("acceleration", 1.0);
    for (code, in_g) in [("07", 0.0254 / 9.80665), ("10", 0.01 / 9.80665), ("11", 1e-3), ("12", 1e-6)] {
        assert_reads(file.replace("(02)", &format!("({code})")), as_stated(), &[in_g]);
    }
    assert_reads(file.replace("End-of-data for Chan 1", "/&") + &cosmos("acceleration", 2.0), as_stated(), &[1.0, 2.0]);
    let longer = file.replace("43 acc", "44 acc");
    let padded = longer.replace("End-of", " -999.000\nEnd-of");
    assert!(assert_reads(&padded, as_stated(), &[1.0]).warnings[0].contains("unknown"));
    assert_refused(
        padded.replace("44 acc", "45 acc").replace("End-of", " 0.1\nEnd-of"),
        as_stated(),
        &["sample 44", "unknown"],
    );
}

#[test]
fn an_older_header_that_is_quoted_gives_way() {
    let reading =
        assert_reads(peer("NPTS= 16, DT= .0050 SEC\n** END **\nNPTS= 43, DT= .0200 SEC"), as_stated(), &[1.0]);
    assert_eq!(reading.warnings, ["Line 4 belongs to an older header, and was skipped."]);
}

#[test]
fn sac_is_read_in_either_byte_order_and_asks_for_its_unit() {
    for order in [u32::to_le_bytes, u32::to_be_bytes] {
        assert_refused(sac(order, 8), as_stated(), &["unit is missing"]);
        let reading = assert_reads(sac(order, 8), in_gal(), &[1.0]);
        assert_eq!((reading.channels[0].name(), directions(&reading)), ("TST, HN1", vec![Some(30.0)]));
        assert_refused(sac(order, 7), in_gal(), &["velocity"]);
        assert_reads(sac(order, 7), in_gal().with_as_acceleration(true), &[1.0]);
        assert_refused(&sac(order, 8)[..700], in_gal(), &["cut short", "43", "17"]);
    }
}

#[test]
fn a_sound_file_of_another_kind_is_named_and_never_called_damaged() {
    let volume3 = "Response and Fourier amplitude spectra for\n".to_owned() + &csmip(1.0);
    let seed = [&b"000001D TST    HNEXX"[..], &[7, 228, 0, 1], &[0; 488]].concat();
    let files: [(&[u8], [&str; 2]); 4] = [
        (volume3.as_bytes(), ["spectra", "V2"]),
        (&seed, ["miniSEED", "ObsPy"]),
        (b"MATLAB 5.0 MAT-file, Platform", ["MAT", "writematrix"]),
        (b"\x89HDF\r\n\x1a\n\0\0", ["HDF5", "h5py"]),
    ];
    for (file, parts) in files {
        assert_refused(file, in_gal(), &parts);
        let message = read(file, &in_gal()).unwrap_err().to_string();
        assert!(!message.contains("damaged") && !message.contains("correct"), "{message}");
    }
}
