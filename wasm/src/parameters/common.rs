//! Parameters that several views share.

use super::Parameter;
use crate::ductility::{LEVELS, MAX_EXCURSIONS};
use crate::peaks::{MAX_PEAKS, MAX_RANK};
use crate::units;

const LEVEL_RANGE: (f64, f64) = (*LEVELS.start(), *LEVELS.end());

super::choices! {
    System for SYSTEM {
        Si = "si", "SI";
        Us = "us", "US";
    }
}

super::declare! {
    EPSILON = Parameter::number("epsilon", "Spectral width", (0.0, 1.0), "0.4")
        .symbol("ε")
        .slider(0.0, 1.0, 0.01)
        .about("How widely the response's energy is spread over frequency: ε² = 1 − m₂²/(m₀m₄). At 0 the response is \
                nearly one sine wave. Towards 1, ripples ride on it and many maxima fall below zero.");
    PEAKS = Parameter::number("peaks", "Number of peaks", (1.0, MAX_PEAKS), "40")
        .symbol("N")
        .log_slider(1.0, MAX_PEAKS)
        .about("How many peaks the response has while the shaking lasts: about twice the duration over the period, \
                counting both directions.");
    RANK = Parameter::whole("rank", "Rank", (1, MAX_RANK as u32), "3")
        .symbol("n")
        .slider(1.0, 50.0, 1.0)
        .at_most(&PEAKS)
        .about("Which peak, counting down from the largest. The 1st is the one that a response spectrum keeps.");
    MAXIMUM = Parameter::number("maximum", "Largest peak", LEVEL_RANGE, "3")
        .symbol("a")
        .unit(units::SIGMAS)
        .slider(LEVEL_RANGE.0, LEVEL_RANGE.1, 0.05)
        .about("The largest displacement, as a multiple of the response's rms σ.");
    YIELD = Parameter::number("yield", "Yield level", LEVEL_RANGE, "0.75")
        .symbol("b")
        .unit(units::SIGMAS)
        .slider(LEVEL_RANGE.0, LEVEL_RANGE.1, 0.05)
        .about("The displacement at which the structure yields, as a multiple of the response's rms σ.");
    EXCURSIONS = Parameter::whole("excursions", "Excursions", (1, MAX_EXCURSIONS as u32), "4")
        .symbol("i")
        .slider(1.0, 50.0, 1.0)
        .below(&PEAKS)
        .about("How many peaks pass the yield level, in either direction. The yield level is then the (i + 1)-th peak.");
    DAMPING = Parameter::number("damping", "Damping ratio", (0.0, 0.999), "0.05")
        .symbol("h")
        .slider(0.0, 0.3, 0.001)
        .about("Viscous damping as a fraction of critical. Buildings have about 0.02 to 0.05. The less there is, the \
                longer an oscillator remembers, and the more its large peaks come in clumps.");
    PERIOD = Parameter::number("period", "Natural period", (0.01, 20.0), "1")
        .symbol("T")
        .unit(units::SECONDS)
        .log_slider(0.01, 20.0)
        .about("The time that the undamped oscillator takes for one cycle: roughly 0.1 s for each storey of a building.");
    // The id of the chosen record. El Centro's is 0, and a loaded record's comes from its content.
    RECORD = Parameter { range: (0.0, 1e12), ..Parameter::whole("record", "Record", (0, 0), "0") };
    SEED = Parameter::whole("seed", "Seed", (0, u32::MAX), "1")
        .about("Fixes the random numbers. The same seed gives the same result on any device.");
    SYSTEM = Parameter::choice("system", "Units", System::OPTIONS);
}
