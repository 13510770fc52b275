use peakscope::formats::{ReadOptions, RecordFormat, read, write_record, write_zip};
use peakscope::record::{Record, Unit};

use crate::fixtures::*;

#[test]
fn every_format_and_unit_opens_again_whatever_the_name() {
    let names =
        ["", "Kobe, 1995, Port, UP", "=SUM(1);\"x\"\ny", "velocity spectrum (cm/s) NPTS= 9, dt=0.5", "0.1 0.2", "time"];
    for (name, dt) in names.into_iter().zip([0.02, 1.0 / 256.0, 1.0 / 3.0, 1e-6, 2.0, 0.00244]) {
        let record = Record::new(name, dt, Record::el_centro().acceleration().to_vec()).unwrap();
        for (_, unit) in Unit::KEYS {
            for format in [RecordFormat::At2, RecordFormat::Csv, RecordFormat::Column] {
                let text = write_record(&record, format, unit);
                let options = ReadOptions::default();
                let options =
                    if format == RecordFormat::Column { options.with_unit(unit).with_dt(dt) } else { options };
                let reading = read(text.as_bytes(), &options).unwrap_or_else(|error| panic!("{error}: {text:.200}"));
                let [again] = &reading.channels[..] else { panic!("{text:.200}") };
                assert_eq!(
                    (again.dt(), again.acceleration().len(), reading.warnings.len()),
                    (dt, 1560, 0),
                    "{text:.200}"
                );
                assert!(
                    again
                        .acceleration()
                        .iter()
                        .zip(record.acceleration())
                        .all(|(a, b)| (a - b).abs() <= 1e-9 * b.abs())
                );
            }
        }
    }
}

#[test]
fn a_plots_thinned_trace_is_told_from_a_record() {
    let heading = "\"Time (s)\",\"Velocity pulse.txt: Acceleration (cm/s²)\"\r\n";
    assert_reads(heading.to_owned() + &table(|t, a| format!("{t:?},{a:?}")), ReadOptions::default(), &[1.0]);
    let thinned = heading.to_owned() + &table(|t, a| format!("{:?},{a:?}", t + t * t));
    assert_refused(thinned, ReadOptions::default(), &["thinned"]);
}

#[test]
fn an_archive_has_the_standard_checksum_and_safe_names() {
    // The check value of CRC-32, for the digits 1 to 9.
    assert_eq!(write_zip(&[("a", b"123456789")]).unwrap()[14..18], 0xCBF4_3926_u32.to_le_bytes());
    assert_reads(
        write_zip(&[("é/a.asc", esm().as_bytes()), ("b", csmip(2.0).as_bytes())]).unwrap(),
        in_gal(),
        &[1.0, 2.0],
    );
    for name in ["../a", "/a", "c:a", "", "B"] {
        assert_eq!(write_zip(&[("b", b""), (name, b"")]).unwrap_err().path(), Some("files[1].name"));
    }
}
