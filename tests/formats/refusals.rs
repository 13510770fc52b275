use peakscope::record::{Layout, MAX_FILE_BYTES, MAX_SAMPLES, read};

use crate::fixtures::*;

/// A table with a header, in which line `number` is `replacement`.
fn with_line(number: usize, replacement: &str) -> String {
    let file = format!("time,x\n{}", table(|t, a| format!("{t:.2},{a}")));
    let mut lines: Vec<&str> = file.lines().collect();
    lines[number - 1] = replacement;
    lines.join("\n")
}

#[test]
fn a_bad_or_missing_cell_is_refused_wherever_it_stands() {
    for number in [2, 20, COUNT + 1] {
        let (time, line) = ((number - 2) as f64 * DT, format!("line {number}:"));
        for cell in ["NaN", "-inf", "#DIV/0!", "n/a", "1e999", "about 3"] {
            assert_refused(with_line(number, &format!("{time:.2},{cell}")), in_gal(), &[&line, cell]);
        }
        for row in [format!("{time:.2},"), format!("{time:.2}"), ",1.5".to_owned()] {
            assert_refused(with_line(number, &row), in_gal(), &[&line, "missing"]);
        }
    }
    for cell in ["NaN", "#N/A", "\"\"", "oops"] {
        assert_refused(format!("0.1\n0.2\n{cell}\n0.3\n"), in_gal().with_dt(DT), &["line 3:"]);
    }
    assert_refused(table(|t, a| format!("{t:.2} s,{a},{a}")), in_gal(), &["“0.00 s”", "units in the header"]);
    for separator in [",", ";"] {
        assert_refused(table(|t, a| format!("{t:.2} s{separator}{a}")), in_gal(), &["“0.00 s”", "units in the header"]);
    }
    assert_refused("NaN\n0.2\n0.3\n", in_gal().with_dt(DT), &["line 1:", "NaN"]);
    assert_refused("3 1 4\n1 5\n9 2 6\n5 3 5\n", in_gal().with_dt(DT), &["line 2:", "missing"]);
}

#[test]
fn time_must_advance() {
    assert_refused(with_line(12, "0.18,1"), in_gal(), &["line 12:", "repeats"]);
    assert_refused(with_line(12, "0.10,1"), in_gal(), &["line 12:", "backwards"]);
    assert_refused("0 1\n0.01 2\n0.01 3\n0.02 1\n", in_gal(), &["line 3:", "repeats"]);
    assert_refused("0 1\n0.02 2\n0.01 3\n0.03 1\n", in_gal(), &["line 3:", "backwards"]);
    assert_refused(table(|t, a| format!("{:.2} {a}", 1.0 - t)), in_gal(), &["line 2:", "backwards"]);
}

#[test]
fn a_header_can_rule_a_table_out() {
    assert_refused(with_line(1, "time (s),velocity (cm/s)"), in_gal(), &["line 1:", "velocity"]);
    assert_refused(with_line(1, "# Ground displacement"), in_gal(), &["line 1:", "displacement"]);
    assert_refused(with_line(1, "Period (s),Sa (g)"), in_gal(), &["line 1:", "spectrum"]);
    assert_refused(with_line(1, "NPTS = 50"), in_gal(), &["line 1:", "50", "43"]);
    assert_refused("Velocity (m/s)\n1\n2\n", in_gal().with_dt(DT), &["line 1:", "velocity"]);
    assert_refused(table(|t, a| format!("{t:.2},{a:.1}").replace('.', ",")), in_gal(), &["commas both"]);
}

#[test]
fn files_without_a_motion_are_refused() {
    let options = in_gal().with_dt(DT);
    assert_refused("", options, &["empty"]);
    assert_refused(" \r\n\n", options, &["empty"]);
    assert_refused("time,acceleration\n", options, &["no samples"]);
    for separator in [",", ";", "\t"] {
        let times = table(|t, _| format!("{t:.2}{separator}"));
        assert_refused(format!("Time (s){separator}Acceleration (g)\n{times}"), options, &["none of acceleration"]);
    }
    assert_refused("0.5\n", options, &["one sample"]);
    assert_refused("0.0 0.5\n", in_gal(), &["one sample"]);
    assert_refused("0\n0.0\n-0\n", options, &["all zeros"]);
    assert_refused("0 0\n0.01 0\n0.02 0\n", in_gal(), &["all zeros"]);
}

#[test]
fn binary_files_and_workbooks_are_told_how_to_export() {
    assert_refused(b"PK\x03\x04\x14\0\x06\0[Content_Types].xml", in_gal(), &["workbook", "CSV"]);
    assert_refused(b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", in_gal(), &["workbook", "CSV"]);
    assert_refused(
        motion().iter().flat_map(|&a| (a as f32).to_le_bytes()).collect::<Vec<_>>(),
        in_gal(),
        &["binary", "export"],
    );
}

#[test]
fn the_limits_are_exact() {
    let options = in_gal().with_dt(DT);
    assert_refused(vec![b'1'; MAX_FILE_BYTES + 1], options, &["64 MB"]);
    let gapped = ["0", "0.01", "0.02", "19000"].map(|time| format!("{time}{}\n", ",1".repeat(100))).concat();
    assert_refused(gapped, options.with_layout(Layout::TimeAndChannels), &["too much memory"]);
    let full = "1\n-2\n".repeat(MAX_SAMPLES / 2);
    assert_eq!(read(full.as_bytes(), &options).unwrap().channels[0].acceleration().len(), MAX_SAMPLES);
    assert_refused(full + "1\n", options, &["2 million"]);
}
