//! The made-up motion in the formats of Volume 1, and in those that set channels side by side.

use crate::fixtures::*;

/// The motion in tenths of g.
fn in_tenths() -> Vec<f64> {
    motion().iter().map(|a| a / 98.0665).collect()
}

/// Seven lines of integers, some of which touch, and seven of reals whose second opens with `rate`.
fn numeric_header(rate: f64) -> String {
    let mut reals = [0.0; 50];
    reals[8] = rate;
    rows(&[13200.0; 100], 16, |value| format!("{value:5}")) + &rows(&reals, 8, |value| format!("{value:10.3}"))
}

/// Its times start at 99.7 s, so that the later ones touch the value before. Values keep three decimals.
fn pairs() -> String {
    let pairs: Vec<f64> = in_tenths().into_iter().enumerate().flat_map(|(k, a)| [99.7 + k as f64 * DT, a]).collect();
    rows(&pairs, 10, |value| format!("{value:7.3}"))
}

fn csmip_head(direction: &str, unit: &str) -> String {
    format!(
        "Uncorrected Accelerogram Data\nTest\n\n\nStation No. 1\nTest School\nChan  1: {direction}\n\n\n\n\
         No. of Points =  43  Record Length = 0.860 sec\nUnits of uncor data are sec and {unit}.   Max = .250 g\nRMS = .1 g\n{}",
        numeric_header(0.0)
    )
}

pub fn volume1_pairs(direction: &str) -> String {
    csmip_head(direction, "g/10") + &pairs() + "/&\n"
}

pub fn volume1_even() -> String {
    let values = rows(&in_tenths(), 8, |a| format!("{:9.6}", a / 10.0));
    csmip_head("Up", "g ")
        + "   43 Accelerogram points at 50 pts/sec in units of g .  Format: (8f9.6)\n"
        + &values
        + "/&\n"
}

fn usc_text() -> String {
    "FILE     0 OF UNCORRECTED ACCELEROGRAM DATA OF VOLUME I:\nTEST      4\n\n\nSTATION USC# 0001\nTEST DAM        8\n\
     COMP S05W      9\n\n\n\nNO. OF POINTS =     43      DURATION =  0.840 SEC      50\nUNITS ARE SEC AND G/10      22\n\n"
        .to_owned()
}

pub fn usc_volume1() -> String {
    usc_text() + &numeric_header(0.0) + &pairs()
}

pub fn usc_volume2() -> String {
    let block = |what| {
        format!(
            "   43 POINTS OF {what} DATA EQUALLY SPACED AT  .020 SEC.\n{}",
            rows(&motion(), 8, |a| format!("{a:10.3}"))
        )
    };
    let head = usc_text().replace("  43", "8820");
    format!("CORRECTED ACCELEROGRAM  COMP S05W\n{head}{}{}{}", numeric_header(0.0), block("ACC"), block("VEL"))
}

pub fn bhrc(component: &str) -> String {
    format!(
        "* VOL1DS FILE:  0001/01\nInst\nOrigin\n\n\n\nCOMP {component}\nTest Town  Station  Altitude 10m  Azimuth L 352  T 82\n\n\n\
         NO. OF POINTS =     43      DURATION =   0.860\nUNITS ARE SECONDS AND G/10\n\n{}{}/&\n",
        numeric_header(50.0),
        rows(&in_tenths(), 10, |a| format!("{a:13.6E}"))
    )
}

pub fn geonet_volume1() -> String {
    let text =
        geonet(1.0).replace("Corrected", "Uncorrected").replace("      43      43      43", "      43       0       0");
    let text = text.replace(
        "Instrument corrected data at 0.020 sec intervals",
        "Raw readings in units of 1.00 mm/s/s at intervals of 0.020 s",
    );
    text.lines().take(31).map(|line| line.to_owned() + "\n").collect()
}

/// Three columns: the motion times 1, -1 and 2.
fn columns() -> String {
    table(|_, a| format!("{a:10.3}{:10.3}{:10.3}", -a, 2.0 * a))
}

pub fn afad() -> String {
    "STRONG GROUND MOTION RECORDS OF TURKIYE\nPLACE : TEST\nSTATION ID : 0007\nSTATION ALTITUDE (m) : 12\nNUMBER OF DATA : 43\n\
     SAMPLING INTERVAL (sec) : 0.02\nRAW PGA VALUES (gal) : (N-S) 1 (E-W) 2 (U-D) 3\nCopyright\n  N-S  E-W  U-D\n"
        .to_owned()
        + &columns()
}

pub fn asa() -> String {
    "*****\nINSTITUTO\n*****\nARCHIVO ESTANDAR DE ACELERACION:\nCLAVE DE LA ESTACION : TST\n\
     ORIENTACION C1-C6 (rumbo;orientacion) : /V/N00E;/S90W\nORIENTACION C7-C12 (rumbo;orientacion) :\n\
     ESC. COMPLETA DE SENSORES, C1-C6, (g) : /2/2/2\nINTERVALO DE MUESTREO, C1-C6 (s) : /0.02/0.02/0.02\n\
     NUM. TOTAL DE MUESTRAS, C1-C6 : /43/43/43\nUNIDADES DE LOS DATOS : Gal (cm/s/s)\n---------+---------+\n\
     CANAL-1 CANAL-2 CANAL-3 CANAL-4\n V N00E S90W\n---------+---------+\n"
        .to_owned()
        + &columns()
}

pub fn knet_csv() -> String {
    "#K-NET CSV\n#Code,Latitude\n#TST001,35.0\n#SamplingFrequency(Hz)\n#50\n#Offset\n#N-S(gal),E-W(gal),U-D(gal)\n#20.0,-3.0,0.0\n\
     #Time,RelativeTime(s),N-S(gal),E-W(gal),U-D(gal)\n"
        .to_owned()
        + &table(|t, a| format!("2001/02/03 04:05:{t:05.2},{t:.2},{:.1},{:.1},{:.1}", a + 20.0, -a - 3.0, 2.0 * a))
}

/// In cm/s². `quantity` is 8 for acceleration, and 7 for velocity.
pub fn sac(order: fn(u32) -> [u8; 4], quantity: u32) -> Vec<u8> {
    let mut words = [(-12345.0_f32).to_bits(); 110];
    (words[0], words[57], words[58]) = (0.02_f32.to_bits(), 30.0_f32.to_bits(), 90.0_f32.to_bits());
    (words[76], words[79], words[85], words[86], words[105]) = (6, COUNT as u32, 1, quantity, 1);
    let samples = motion().into_iter().flat_map(|a| order((a as f32).to_bits()));
    words.into_iter().flat_map(order).chain(format!("{:160}{:32}", "TST", "HN1").bytes()).chain(samples).collect()
}

pub fn volume_files() -> [String; 9] {
    [
        volume1_pairs("90 Deg"),
        volume1_even(),
        usc_volume1(),
        usc_volume2(),
        bhrc("L1"),
        geonet_volume1(),
        afad(),
        asa(),
        knet_csv(),
    ]
}
