//! The frames that the tests share.

use peakscope::frame::{Frame, HingedFrame, Hinges, Storey};
use peakscope::numerics::random::stream;
use rand::RngExt;

pub const STOREY: Storey = Storey { height: 3.3, mass: 1e5, column_ei: 1.5e8, beam_ei: 1e8 };

pub fn regular(storeys: usize) -> Frame {
    Frame::new(&vec![STOREY; storeys], &[6.0, 4.5, 6.0], &[0.05]).unwrap()
}

pub fn designed(storeys: usize, coefficient: f64, ratio: f64, hardening: f64, p_delta: bool) -> HingedFrame {
    let frame = regular(storeys);
    HingedFrame::new(&frame, &Hinges::for_base_shear(&frame, coefficient, ratio, hardening).unwrap(), p_delta).unwrap()
}

/// Three storeys with weak columns and P–Δ, for which the tests hold OpenSees's results.
pub fn weak_columns() -> HingedFrame {
    let storeys = [(4.2, 140e6, 100e6), (3.3, 116.67e6, 83.33e6), (3.3, 93.33e6, 66.67e6)]
        .map(|(height, column_ei, beam_ei)| Storey { height, mass: 8e4, column_ei, beam_ei });
    let hinges = Hinges::new(&[313_900.0, 261_600.0, 209_300.0], &[94_200.0, 78_500.0, 62_800.0], 0.03).unwrap();
    HingedFrame::new(&Frame::new(&storeys, &[6.0, 6.0], &[0.05]).unwrap(), &hinges, true).unwrap()
}

/// An irregular frame, with a hardening from 10⁻⁶ to 0.3. Every third has hinges of one strength, which tie at a joint.
pub fn random(number: u64) -> HingedFrame {
    let mut generator = stream(13, number);
    let (count, bays) = (generator.random_range(1..=10), generator.random_range(1..=4));
    let mut about = |value: f64| value * generator.random_range(0.6..1.6);
    let storey =
        |_| Storey { height: about(3.5), mass: about(3e4 * bays as f64), column_ei: about(2e8), beam_ei: about(1.5e8) };
    let storeys: Vec<Storey> = (0..count).map(storey).collect();
    let spans: Vec<f64> = (0..bays).map(|_| about(6.0)).collect();
    let mut moments =
        || (0..count).map(|_| if number.is_multiple_of(3) { 1.5e5 } else { about(1.5e5) }).collect::<Vec<_>>();
    let hinges = Hinges::new(&moments(), &moments(), 10_f64.powf(generator.random_range(-6.0..-0.5))).unwrap();
    HingedFrame::new(&Frame::new(&storeys, &spans, &[0.03]).unwrap(), &hinges, number.is_multiple_of(2)).unwrap()
}
