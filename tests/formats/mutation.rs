//! Damaged files must be read or refused: never a panic, a hang or a value that is not finite.

use peakscope::record::{Layout, ReadOptions, read};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::fixtures::*;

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
    ];
    let stated = in_gal().with_dt(DT);
    let options = [
        ReadOptions::default(),
        in_gal(),
        stated,
        stated.with_layout(Layout::TimeAndChannels),
        stated.with_layout(Layout::Channels),
    ];
    let mut rng = Pcg64Mcg::seed_from_u64(1940);
    for original in agency_files().into_iter().chain(plain) {
        let (mut accepted, mut refused) = (0, 0);
        for _ in 0..2000 {
            let mut file = original.clone().into_bytes();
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
        assert!(accepted > 50 && refused > 50, "{accepted} read and {refused} refused: the mutations miss their mark");
    }
}
