//! One made-up motion, written in each format.

use peakscope::record::{ReadOptions, Reading, Unit, read};

pub const COUNT: usize = 43;
pub const DT: f64 = 0.02;

/// In cm/s², to one decimal so that every format holds it exactly. Its mean is zero, as K-NET's reader makes it.
pub fn motion() -> Vec<f64> {
    let half =
        (0..COUNT / 2).map(|k| (2500.0 * (0.37 * k as f64 + 0.2).sin() * (-0.05 * k as f64).exp()).round() / 10.0);
    half.clone().chain([0.0]).chain(half.rev().map(|value| -value)).collect()
}

pub fn rows(values: &[f64], per_row: usize, field: impl Fn(f64) -> String) -> String {
    values.chunks(per_row).map(|row| row.iter().map(|&value| field(value)).collect::<String>() + "\n").collect()
}

/// One line for each sample, from its time and value.
pub fn table(row: impl Fn(f64, f64) -> String) -> String {
    motion().iter().enumerate().map(|(k, &value)| row(k as f64 * DT, value) + "\n").collect()
}

pub fn in_gal() -> ReadOptions {
    ReadOptions::default().with_unit(Unit::CentimetresPerSecond2)
}

/// Reads `file`, and checks that its channels are the motion times each of `factors`.
#[track_caller]
pub fn assert_reads(file: impl AsRef<[u8]>, options: ReadOptions, factors: &[f64]) -> Reading {
    let shown = String::from_utf8_lossy(file.as_ref());
    let reading = read(file.as_ref(), &options).unwrap_or_else(|error| panic!("{error}, in\n{shown}"));
    assert_eq!(reading.channels.len(), factors.len(), "{shown}");
    for (channel, factor) in reading.channels.iter().zip(factors) {
        assert_eq!((channel.dt(), channel.acceleration().len()), (DT, COUNT), "{shown}");
        for (got, expected) in channel.acceleration().iter().zip(motion()) {
            assert!((got - factor * expected / 100.0).abs() < 1e-5 * factor.abs(), "{got} for {expected} in\n{shown}");
        }
    }
    reading
}

#[track_caller]
pub fn assert_refused(file: impl AsRef<[u8]>, options: ReadOptions, parts: &[&str]) {
    let message = read(file.as_ref(), &options).map(|reading| reading.warnings).unwrap_err().to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "“{message}” should have {parts:?}");
}

pub fn peer(counts: &str) -> String {
    let values = rows(&motion(), 5, |a| format!("{:15.7E}", a / 980.665));
    format!(
        "PEER NGA STRONG MOTION DATABASE RECORD\nTest, 90\nACCELERATION TIME SERIES IN UNITS OF G\n{counts}\n{values}"
    )
}

pub fn knet() -> String {
    let head = "Origin Time       2001/02/03 04:05:00\nLat.              35.0\nLong.             135.0\n\
        Depth. (km)       10\nMag.              6.0\nStation Code      TST001\nStation Lat.      35.1\n\
        Station Long.     135.1\nStation Height(m) 5\nRecord Time       2001/02/03 04:05:10\nSampling Freq(Hz) 50Hz\n\
        Duration Time(s)  0.86\nDir.              4\nScale Factor      2000(gal)/40000\nMax. Acc. (gal)   200.0\n\
        Last Correction   2001/02/03 04:00:00\nMemo.             \n";
    head.to_owned() + &rows(&motion(), 8, |a| format!("{:8} ", (a * 20.0).round() - 12000.0))
}

pub fn esm() -> String {
    let head = "EVENT_NAME: TEST\nEVENT_ID: \nSTATION_CODE: TST\nSAMPLING_INTERVAL_S: 0.020000\nNDATA: 43\nSTREAM: HNE\n\
        UNITS: cm/s^2\nDATA_TYPE: ACCELERATION\nUSER1: made at 12:00: for tests\nUSER5: \n";
    head.to_owned() + &rows(&motion(), 1, |a| format!("{a:.6}"))
}

/// Its fields touch, with and without a sign between them.
pub fn csmip(factor: f64) -> String {
    let field = |a: f64| format!("{:10.*}", if a * factor < 0.0 { 5 } else { 6 }, a * factor);
    let block = |what, unit| format!("    43 points of {what} data equally spaced at 0.020 sec, in {unit}. (8f10.5)\n");
    let head = "Corrected accelerogram   00001   Chan  1: 90 Deg from\nUncorrected Accelerogram Data\nTest\n\n\n\
        Station No. 00001\nTest Station\nChan  1: 90 Deg\n\
        43 points of instrument- and baseline-corrected accel, veloc and displ data\n    1  100    1\n";
    let (acceleration, other) = (rows(&motion(), 8, field), rows(&[1.0; COUNT], 8, field));
    let (a, v, d) = (block("accel", "cm/sec2"), block("veloc", "cm/sec"), block("displ", "cm"));
    format!("{head}{a}{acceleration}{v}{other}{d}{other}/&  ----------  End of data for channel  1  ----------\n")
}

/// The recorder's step differs from that of the data.
pub fn cosmos(quantity: &str, factor: f64) -> String {
    let mut reals = [-999.0; 100];
    (reals[33], reals[61]) = (0.005, 20.0);
    format!(
        "Corrected {quantity:15} (Format v01.20 with 13 text lines)\n{}\
         100 Integer-header values follow on  10 lines, Format= (10I8)\n{}\
         100 Real-header values follow on  17 lines, Format= (6F13.6)\n{}\
         1 Comment line(s) follow, each starting with a \"|\":\n| 12 acceleration pts in a comment\n\
         43 {quantity} pts, approx 1 secs, units=g.     (02)Format=(8f9.6)\n{}End-of-data for Chan 1\n",
        "Text\n".repeat(12),
        rows(&[-999.0; 100], 10, |value| format!("{value:8}")),
        rows(&reals, 6, |value| format!("{value:13.6}")),
        rows(&motion(), 8, |a| format!("{:9.6}", a * factor / 980.665)),
    )
}

/// With no `rate`, the data are pairs of time and value.
pub fn smc(rate: Option<f64>) -> String {
    let (mut integers, mut reals) = ([-32768.0; 48], [1.7e38; 50]);
    (integers[15], integers[16], reals[1]) = (2.0, COUNT as f64, rate.unwrap_or(1.7e38));
    let pairs = motion().into_iter().enumerate().flat_map(|(k, a)| [k as f64 * DT, a]).collect();
    let field = |a: f64| format!("{:>10}", format!("{a:.4E}").replace('E', "E+").replace("+-", "-"));
    format!(
        "2 CORRECTED ACCELEROGRAM\n*\nTST\n\n*\nstation = Test    component= 90\n{}{}{}| 1 comment\n|\n{}",
        "*\n".repeat(5),
        rows(&integers, 8, |value| format!("{value:10}")),
        rows(&reals, 5, |value| format!("{value:15.7E}")),
        rows(&if rate.is_some() { motion() } else { pairs }, 8, field),
    )
}

pub fn geonet(factor: f64) -> String {
    let mut integers = [0.0; 40];
    integers[33..36].fill(COUNT as f64);
    format!(
        "Corrected accelerogram 20010203_TEST GNS Science\nSite TEST\nTest Farm\n{}Number of points    43    Duration 0.84 sec\n\
         Instrument corrected data at 0.020 sec intervals\nBand-pass\nComponent N00E  Axis\nAcceleration:  peak\n\
         Velocity:      peak\nDisplacement:  peak\n{}{}{}{}",
        "Text\n".repeat(6),
        rows(&integers, 10, |value| format!("{value:8}")),
        rows(&[0.0; 60], 10, |_| "      0.".to_owned()),
        rows(&motion(), 10, |a| format!("{:8.1}", a * 10.0 * factor)),
        rows(&[1.0; COUNT], 10, |value| format!("{value:8.2}")).repeat(2),
    )
}

/// One file in each agency's format.
pub fn agency_files() -> [String; 7] {
    [
        peer("NPTS=   43, DT=   .0200 SEC,"),
        knet(),
        esm(),
        csmip(1.0),
        cosmos("acceleration", 1.0),
        smc(Some(50.0)),
        geonet(1.0),
    ]
}
