use peakscope::formats::{Format, ReadOptions, read, read_spectrum};

use crate::fixtures::*;
use crate::packed::*;

#[test]
fn nested_archives_give_their_accelerations_and_list_the_rest() {
    let station =
        zip(&[("A.V2", csmip(2.0)), ("A.V3", "Response and Fourier amplitude spectra\n".to_owned() + &csmip(1.0))]);
    let files = [
        ("readme.txt", b"Thank you".to_vec()),
        ("sites.csv", b"1,35.1,-120.4\n2,35.9,-121.0\n3,34.2,-119.9\n".to_vec()),
        ("data/b.asc", esm().into_bytes()),
        ("a.zip", station),
    ];
    let reading = assert_reads(zip(&files), ReadOptions::default(), &[1.0, 2.0]);
    assert_eq!(reading.format, Format::Archive);
    let members: Vec<_> = reading.details.iter().map(|details| details.member.as_deref()).collect();
    assert_eq!(members, [Some("data/b.asc"), Some("a.zip/A.V2")]);
    for skipped in ["readme.txt", "sites.csv", "A.V3"] {
        assert!(reading.warnings.iter().any(|warning| warning.contains(&format!("Skipped {skipped}"))), "{skipped}");
    }
    let bare = table(|t, a| format!("{t:.2} {a}"));
    assert_reads(zip(&[("x.acc", &bare), ("x.vel", &bare)]), in_gal(), &[1.0]);
    assert_refused(zip(&[("x.vt2", esm().replace("ACCELERATION", "VELOCITY"))]), in_gal(), &["x.vt2", "velocity"]);
}

#[test]
fn the_limits_hold_through_nesting() {
    let nested = |depth: usize| (0..depth).fold(esm().into_bytes(), |inner, _| zip(&[("inner", inner)]));
    assert_reads(nested(3), in_gal(), &[1.0]);
    assert_refused(nested(4), in_gal(), &["more than three deep"]);

    let crowd = |count: usize| zip(&[vec![("a.asc", esm())], vec![("empty", String::new()); count - 1]].concat());
    assert_reads(crowd(2000), in_gal(), &[1.0]);
    assert_refused(crowd(2001), in_gal(), &["2,000 members"]);
    assert_refused(zip(&[("a", crowd(1000)), ("b", crowd(1000))]), in_gal(), &["2,000 members"]);

    let large = zip_claiming(&[("a", esm())], Some(129 << 20));
    assert_refused(zip(&[("a", &large), ("b", &large)]), in_gal(), &["256 MB"]);
    // A member is never unpacked beyond the size that it claims.
    assert_refused(zip_claiming(&[("a", esm())], Some(100)), in_gal(), &["damaged"]);
}

#[test]
fn a_sheets_columns_may_differ_in_length() {
    let row = |t: f64, a: f64| {
        let short = if t < 0.59 { format!("{t:.2},{}", -a) } else { ",".to_owned() };
        let spectrum = if t < 0.1 { format!("{:.2},0.5", t + 0.1) } else { ",".to_owned() };
        format!("{short},{t:.2},{a},,{spectrum}")
    };
    let sheet = format!("Time (s),A & B (gal),Time (s),C (gal),,Period (s),PSA (g)\n{}", table(row));
    let book = workbook(&[("Notes", "Nothing here"), ("Motion", &sheet)]);
    for file in [book.clone(), sheet.clone().into_bytes(), sheet.replace(',', "\t").into_bytes()] {
        let reading = read(&file, &ReadOptions::default()).unwrap();
        let [short, long] = &reading.channels[..] else { panic!("{:?}", reading.warnings) };
        assert_eq!((short.name(), short.dt(), long.name(), long.dt()), ("A & B (gal)", DT, "C (gal)", DT));
        assert_eq!(short.acceleration(), motion()[..30].iter().map(|a| -a * 0.01).collect::<Vec<_>>());
        assert_eq!(long.acceleration(), motion().iter().map(|a| a * 0.01).collect::<Vec<_>>());
        assert!(reading.warnings[0].contains("“PSA (g)” holds a spectrum"));
    }
    assert_eq!(read_spectrum(&book, None).unwrap().periods, [0.1, 0.12, 0.14, 0.16, 0.18]);
}
