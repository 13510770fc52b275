//! Damaged files must be read or refused: never a panic, a hang or a value that is not finite.

use peakscope::formats::{Inspection, Layout, ReadOptions, read, read_spectrum, write_zip};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::fixtures::*;
use crate::packed::{workbook_parts, zip};
use crate::volumes::{sac, volume_files};

const INSERTIONS: [&str; 24] = [
    "\n",
    "\r",
    " ",
    "\t",
    ",",
    ";",
    "\"",
    "-",
    ".",
    "0",
    "e",
    "(",
    ":",
    "NaN",
    "1e308",
    "-1e308",
    "1e-320",
    "99999999999999999999",
    "é",
    "加速度",
    "\0",
    "#",
    "\ntime\n",
    "(0f0.0)",
];

fn mutate(file: &mut Vec<u8>, rng: &mut Pcg64Mcg) {
    // Most of a reader's decisions are made near the top.
    let reach = if rng.random() { file.len() } else { file.len().min(300) };
    let start = rng.random_range(0..=reach);
    let end = (start + (1 << rng.random_range(0..9))).min(file.len());
    match rng.random_range(0..7) {
        0 => file.truncate(start),
        1 => drop(file.drain(start..end)),
        2 => drop(file.splice(start..start, file[start..end].to_vec())),
        3 => file.insert(start, rng.random()),
        4 => drop(file.splice(start..end, INSERTIONS[rng.random_range(0..INSERTIONS.len())].bytes())),
        _ => drop(file.splice(start..start, INSERTIONS[rng.random_range(0..INSERTIONS.len())].bytes())),
    }
}

#[test]
fn no_mutation_of_any_format_panics() {
    let plain = [
        format!("# dt = 0.02 s\nTime (s),NS (g),EW\n{}", table(|t, a| format!("{t:.2},{a},\"{a}\""))),
        format!("NPTS=43, 50 samples per second, units of gal\n{}", rows(&motion(), 5, |a| format!("{a:11.3E}"))),
        table(|t, a| format!("12:00:{t:05.2};{a}").replace('.', ",")),
        "0 1\n0.01 2\n0.025 -3\n".to_owned(),
        smc(None),
        format!("43 0.02\n{}", table(|t, a| format!("{t:.2} {a} {:.2} {a}", t + 0.01))),
        format!("N = 43 DT = 0.02\n{}", rows(&motion(), 8, |a| format!("{a:.3E} "))).repeat(2),
        table(|t, a| format!("{t:.2},{a},,{}", if t < 0.3 { format!("{t:.2},{a}") } else { String::new() })),
    ];
    let stated = in_gal().with_dt(DT);
    let options = [
        ReadOptions::default(),
        in_gal(),
        stated,
        stated.with_layout(Layout::TimeAndChannels),
        stated.with_layout(Layout::Channels),
        stated.with_layout(Layout::Pairs),
        stated.with_layout(Layout::TimedRows),
        stated.with_layout(Layout::NumberedRows).with_as_acceleration(true),
    ];
    let mut rng = Pcg64Mcg::seed_from_u64(1940);
    let texts = agency_files().into_iter().chain(volume_files()).chain(plain).map(String::into_bytes);
    let nested = zip(&[("a.zip", zip(&[("a", esm())])), ("b", esm().into_bytes())]);
    for original in texts.chain([sac(u32::to_be_bytes, 8), nested]) {
        let (mut accepted, mut refused) = (0, 0);
        for _ in 0..600 {
            let mut file = original.clone();
            (0..rng.random_range(1..5)).for_each(|_| mutate(&mut file, &mut rng));
            let options = options[rng.random_range(0..options.len())];
            match std::panic::catch_unwind(|| read(&file, &options)) {
                Ok(Ok(reading)) => {
                    assert!(reading.channels.iter().flat_map(|record| record.acceleration()).all(|a| a.is_finite()));
                    accepted += 1;
                }
                Ok(Err(error)) => {
                    assert!(error.to_string().len() < 400, "{error}");
                    refused += 1;
                }
                Err(_) => panic!("{options:?} panicked on {:?}", String::from_utf8_lossy(&file)),
            }
        }
        assert!(accepted > 2 && refused > 50, "{accepted} read and {refused} refused: the mutations miss their mark");
    }
}

/// The parts are damaged before they are packed, or the checksum would catch nearly every change.
#[test]
fn no_mutation_of_a_workbook_or_a_spectrum_panics() {
    let spectrum = "Site A\nFrequency (Hz),\"Sd (cm), 5%\"\n0.5,9\n1,5\n2,2\n10,0.1\n";
    let sheet = format!("t (s),a (gal),,T (s),Sa (g)\n{}", table(|t, a| format!("{t:.2},{a},,{t:.2},0.3")));
    let mut rng = Pcg64Mcg::seed_from_u64(1985);
    let (mut records, mut spectra) = (0, 0);
    for _ in 0..1000 {
        let mut parts: Vec<_> =
            workbook_parts(&[("A", &sheet)]).into_iter().map(|(name, xml)| (name, xml.into_bytes())).collect();
        mutate(&mut parts[rng.random_range(0..4)].1, &mut rng);
        let book = write_zip(&parts.iter().map(|(name, xml)| (name.as_str(), &xml[..])).collect::<Vec<_>>()).unwrap();
        records += usize::from(Inspection::new(&book, &ReadOptions::default()).is_ok_and(|it| it.reading.is_ok()));
        for mut file in [spectrum, spectrum, &sheet].map(|text| text.as_bytes().to_vec()) {
            mutate(&mut file, &mut rng);
            if let Ok(spectrum) = read_spectrum(&file, None) {
                assert!(
                    spectrum.periods.is_sorted() && spectrum.accelerations.iter().all(|a| a.is_finite() && *a > 0.0)
                );
                spectra += 1;
            }
        }
    }
    assert!((50..950).contains(&records) && (300..2700).contains(&spectra), "{records} records, {spectra} spectra");
}
