//! Random records in random layouts: each is read exactly, asked about or refused, and never read wrongly.

use peakscope::formats::{ReadOptions, read};
use peakscope::record::Unit;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64Mcg;

use crate::packed::{workbook, zip};

/// In m/s², to four decimals: noise through a resonator, from nearly white to very smooth, under an envelope.
fn record(rng: &mut Pcg64Mcg, count: usize) -> Vec<f64> {
    let (radius, angle): (f64, f64) = (rng.random_range(0.0..0.97), rng.random_range(0.03..1.2));
    let (mut last, mut before) = (0.0, 0.0);
    let mut next = |k: usize| {
        (last, before) =
            (2.0 * radius * angle.cos() * last - radius * radius * before + rng.random_range(-1.0..1.0), last);
        let share = (k + 1) as f64 / count as f64;
        last * share * (-4.0 * share).exp()
    };
    let values: Vec<f64> = (0..count).map(&mut next).collect();
    let scale = rng.random_range(0.5..9.0) / values.iter().fold(0.0, |peak, value| value.abs().max(peak));
    values.iter().map(|value| (value * scale * 1e4).round() / 1e4).collect()
}

fn integral(values: &[f64], dt: f64) -> Vec<f64> {
    let mut sum = 0.0;
    let steps = values.windows(2).map(|pair| {
        sum += 0.5 * dt * (pair[0] + pair[1]);
        sum
    });
    std::iter::once(0.0).chain(steps).collect()
}

fn side_by_side(columns: &[&[f64]]) -> Vec<Vec<f64>> {
    let longest = columns.iter().map(|column| column.len()).max().unwrap();
    (0..longest).map(|k| columns.iter().map(|column| column.get(k).copied().unwrap_or(f64::NAN)).collect()).collect()
}

const KINDS: usize = 12;

/// The rows of one `kind` of layout, the channels that they hold, and whether they have times.
fn lay_out(kind: usize, rng: &mut Pcg64Mcg, dt: f64) -> (Vec<Vec<f64>>, Vec<Vec<f64>>, bool) {
    let (count, per_row) = (rng.random_range(60..500), rng.random_range(2..=8));
    let mut channels: Vec<Vec<f64>> = (0..rng.random_range(2..=4)).map(|_| record(rng, count)).collect();
    let (a, times) = (channels[0].clone(), (0..count).map(|k| k as f64 * dt).collect::<Vec<_>>());
    let all: Vec<&[f64]> = channels.iter().map(Vec::as_slice).collect();
    let wrapped = || a.chunks(per_row).enumerate();
    let (rows, kept, is_timed) = match kind {
        0 => (side_by_side(&[&a]), 1, false),
        1 => (wrapped().map(|(_, row)| row.to_vec()).collect(), 1, false),
        2 => (side_by_side(&all), all.len(), false),
        3 => (side_by_side(&[&[&times[..]], &all[..]].concat()), all.len(), true),
        4 => (side_by_side(&[&times, &a]).chunks(per_row).map(<[_]>::concat).collect(), 1, true),
        5 => (wrapped().map(|(k, row)| [&[times[k * per_row]], row].concat()).collect(), 1, true),
        6 => (wrapped().map(|(k, row)| [row, &[k as f64 + 1.0]].concat()).collect(), 1, false),
        7 => (wrapped().map(|(k, row)| [&[k as f64 + 1.0], row].concat()).collect(), 1, false),
        8 => (
            side_by_side(&[
                &times,
                &integral(&[1.0].repeat(count), dt).iter().map(|t| t + 7.5).collect::<Vec<_>>(),
                &a,
            ]),
            1,
            true,
        ),
        9 => (side_by_side(&[&times, &a, &integral(&a, dt), &integral(&integral(&a, dt), dt)]), 1, true),
        10 => (side_by_side(&[&times, &a]), 1, true),
        _ => {
            let (short, length) = (rng.random_range(0..2), rng.random_range(30..count - 2));
            channels[short].truncate(length);
            let [a, b] = [&channels[0], &channels[1]];
            (side_by_side(&[&times[..a.len()], a, &times[..b.len()], b]), 2, true)
        }
    };
    channels.truncate(kept);
    (rows, channels, is_timed)
}

/// A file of one `kind`, the options that its user would give, its channels and their step.
fn file(kind: usize, rng: &mut Pcg64Mcg) -> (String, ReadOptions, Vec<Vec<f64>>, f64) {
    let dt = [0.005, 0.01, 0.02][rng.random_range(0..3)];
    let (rows, mut channels, is_timed) = lay_out(kind, rng, dt);
    let has_gaps = kind == KINDS - 1;
    // The last style is Fortran's, in which a minus sign touches the field before.
    let style = rng.random_range(0..if has_gaps { 3 } else { 5 });
    let separator = [",", ";", "\t", "  ", ""][style];
    let cell = |&value: &f64| match style {
        _ if value.is_nan() => String::new(),
        1 => format!("{value:.8}").replace('.', ","),
        4 => format!("{}{value:.8E}", if value.is_sign_negative() { "" } else { " " }),
        _ => format!("{value:.8}"),
    };
    let body: String = rows.iter().map(|row| row.iter().map(cell).collect::<Vec<_>>().join(separator) + "\n").collect();
    let count = channels.iter().map(Vec::len).max().unwrap();
    let (header, states_step, states_unit) = match rng.random_range(0..7) {
        0 => (format!("Test record\n{count} {dt} NPTS, DT\n"), true, false),
        1 => (format!("m/s2; dt={dt}\n"), true, true),
        2 if style > 1 && !has_gaps => (format!("{count}{}{dt}\n", if style == 2 { "\t" } else { " " }), true, false),
        3 if style != 1 && !has_gaps => (format!("{count}\n{dt}\n"), true, false),
        4 => (format!("Altitude (m): 12\nNumber of data: {count}\nAceleracion en m/s2\n"), false, true),
        _ => (String::new(), false, false),
    };
    let options = ReadOptions::default().with_unit((!states_unit).then_some(Unit::MetresPerSecond2));
    let options = options.with_dt((!is_timed && !states_step).then_some(dt));
    let is_repeated = header.contains(char::is_alphabetic) && rng.random_range(0..5) == 0;
    if is_repeated {
        channels.extend(channels.clone());
    }
    ((header + &body).repeat(1 + usize::from(is_repeated)), options, channels, dt)
}

#[test]
fn no_layout_is_read_wrongly() {
    const TRIALS: usize = 200;
    let mut rng = Pcg64Mcg::seed_from_u64(1971);
    for kind in 0..KINDS {
        let mut read_unasked = 0;
        for _ in 0..TRIALS {
            let (text, options, channels, dt) = file(kind, &mut rng);
            let bytes = match rng.random_range(0..10) {
                0 => zip(&[("record.txt", &text)]),
                1 if !text.contains([' ', ';', '\t']) && text.contains('.') => workbook(&[("Sheet", &text)]),
                _ => text.clone().into_bytes(),
            };
            let is_exact = |options: &ReadOptions| {
                let reading = read(&bytes, options).ok()?;
                let matches = |(got, expected): (&peakscope::record::Record, &Vec<f64>)| {
                    got.dt() == dt && got.acceleration() == expected
                };
                Some(reading.channels.len() == channels.len() && reading.channels.iter().zip(&channels).all(matches))
            };
            let Ok(reading) = read(&bytes, &options) else { continue };
            let shown: Vec<&str> = text.lines().take(8).collect();
            // A question must have the right answer among its choices.
            let mut answers = reading.alternatives.iter().map(|&layout| options.with_layout(layout)).chain([options]);
            assert!(
                answers.any(|options| is_exact(&options) == Some(true)),
                "kind {kind}, {:?}, {:?}: {shown:#?}",
                reading.format,
                reading.warnings
            );
            read_unasked += usize::from(reading.alternatives.is_empty());
        }
        println!("kind {kind}: {read_unasked} of {TRIALS} were read with no question");
        assert!(
            read_unasked * 10 > TRIALS * 7,
            "kind {kind}: only {read_unasked} of {TRIALS} were read with no question"
        );
    }
}
