//! Parameters of a random ground motion, which the Design view shares, and of the Spectra view.

use super::Parameter;
use crate::excitation::Excitation;
use crate::spectra::{LambdaCurve, PERIODS, SAMPLES};
use crate::units;

const CORNER: (f64, f64) = (0.01, 1e4);
const PERIOD_RANGE: (f64, f64) = (*PERIODS.start(), *PERIODS.end());
const LONGEST_SHAKING: f64 = *Excitation::DURATIONS.end();

/// One of the five constants of λ(h).
const fn constant(index: usize, key: &'static str, name: &'static str, default: &'static str) -> Parameter {
    Parameter::number(key, name, (LambdaCurve::CONSTANTS[index].1, LambdaCurve::CONSTANTS[index].2), default)
}

super::choices! {
    PsdShape for PSD {
        KanaiTajimi = "kanai-tajimi", "Kanai–Tajimi";
        CloughPenzien = "clough-penzien", "Clough–Penzien";
        Rational = "rational", "Kobori–Minai factors";
        White = "white", "White noise";
        Table = "table", "Table";
    }
    Strength for STRENGTH {
        Rms = "rms", "Rms acceleration";
        Level = "level", "Spectral level";
    }
    EnvelopeShape for ENVELOPE {
        Jennings = "jennings", "Jennings";
        Step = "step", "Step";
        SqrtExp = "sqrt-exp", "√τ·exp(−ατ/2)";
        Table = "table", "Table";
    }
    Spectral for ORDINATE {
        Sa = "sa", "Acceleration Sa";
        Sv = "sv", "Velocity Sv";
        Sd = "sd", "Displacement Sd";
    }
    Scatter for SCATTER {
        Ninety = "90", "90%";
        SixtyEight = "68", "68%";
        NinetyNine = "99", "99%";
    }
    Shaken for SOURCE {
        Sample = "sample", "A random sample";
        Record = "record", "A record";
    }
}

super::declare! {
    PSD = Parameter::choice("psd", "Shape", PsdShape::OPTIONS)
        .about("How the ground acceleration's power is shared among frequencies. Kanai–Tajimi is a soil layer over \
                white noise; Clough–Penzien also removes the lowest frequencies.");
    GROUND_OMEGA = Parameter::number("ground-omega", "Soil frequency", CORNER, "15.6")
        .symbol("ω_{g}")
        .unit(units::RADIANS_PER_SECOND)
        .log_slider(1.0, 100.0)
        .about("The frequency at which the soil layer resonates: about 15 rad/s for firm ground, and less for soft.");
    GROUND_DAMPING = Parameter::number("ground-damping", "Soil damping", (0.01, 10.0), "0.6")
        .symbol("ζ_{g}")
        .slider(0.05, 1.0, 0.01)
        .about("The damping ratio of the soil layer. The less there is, the narrower the ground motion's band.");
    FILTER_OMEGA = Parameter::number("filter-omega", "Filter frequency", CORNER, "1.5")
        .symbol("ω_{f}")
        .unit(units::RADIANS_PER_SECOND)
        .log_slider(0.1, 10.0)
        .about("Clough and Penzien's filter removes frequencies below this, so that the ground does not drift.");
    FILTER_DAMPING = Parameter::number("filter-damping", "Filter damping", (0.01, 10.0), "0.6")
        .symbol("ζ_{f}")
        .slider(0.05, 1.0, 0.01)
        .about("The damping ratio of Clough and Penzien's filter.");
    FACTORS = Parameter::text("factors", "Factors: ω_{i}, β, α", "2π 2 1\n3.6π 1 2\n10.4π 1 3\n22π 3 1")
        .about("One factor on each line, up to eight: its corner in rad/s, then two whole numbers from 0 to 6. Each \
                is [1 + (ω/ω_{i})^2β] / [1 + (ω/ω_{i})^2α], and the β may not add up to more than the α. Write π or pi.");
    PSD_TABLE = Parameter::text("psd-table", "Rows: ω (rad/s), S", "1 0\n6 1\n20 1\n40 0.3\n120 0")
        .about("Up to 2,000 rows of a frequency and the two-sided spectrum there, with straight lines between them \
                and nothing outside. Paste two columns from a spreadsheet.");
    BANDED = Parameter::flag("banded", "Limit to a band", true)
        .about("Cuts off the frequencies outside a band. A spectrum that does not decay has a finite rms only with one.");
    BAND_LOW = Parameter::number("band-low", "Lowest frequency", (0.0, 1e5), "0.3")
        .unit(units::RADIANS_PER_SECOND)
        .log_slider(0.1, 100.0)
        .about("The ground motion has no power below this frequency.");
    BAND_HIGH = Parameter::number("band-high", "Highest frequency", (0.0, 1e5), "157")
        .unit(units::RADIANS_PER_SECOND)
        .log_slider(1.0, 1000.0)
        .about("The ground motion has no power above this frequency. 157 rad/s is 25 Hz.");
    STRENGTH = Parameter::choice("strength", "Set by", Strength::OPTIONS);
    RMS = Parameter::number("rms", "Rms acceleration", (1e-6, 10.0), "0.1")
        .unit(units::G)
        .slider(0.01, 0.5, 0.005)
        .about("The rms ground acceleration when the shaking is strongest. Its peak is about three times as much.");
    LEVEL = Parameter::number("psd-level", "Spectral level", (1e-12, 1e12), "0.03")
        .symbol("c²")
        .unit(units::SPECTRAL_DENSITY)
        .log_slider(0.001, 10.0)
        .about("The factor on the shape of the two-sided spectrum. The one-sided spectrum is 1/π of the two-sided one.");
    ENVELOPE = Parameter::choice("envelope", "Envelope", EnvelopeShape::OPTIONS)
        .about("The function a(τ) by which the strength of the shaking rises and falls.");
    DURATION = Parameter::number("duration", "Duration", (*Excitation::DURATIONS.start(), LONGEST_SHAKING), "25")
        .symbol("τ_{d}")
        .unit(units::SECONDS)
        .log_slider(1.0, LONGEST_SHAKING)
        .about("When the shaking is cut off. The oscillator then vibrates freely, and those peaks count too.");
    RISE = Parameter::number("rise", "Rises until", (0.0, LONGEST_SHAKING), "2")
        .unit(units::SECONDS)
        .slider(0.0, 20.0, 0.1)
        .about("Jennings's envelope grows as the square of time until then.");
    HOLD = Parameter::number("hold", "Holds until", (0.0, LONGEST_SHAKING), "10")
        .unit(units::SECONDS)
        .slider(0.0, 60.0, 0.1)
        .about("Jennings's envelope stays at full strength from the end of its rise until then.");
    DECAY = Parameter::number("decay", "Decay rate", (0.0, 100.0), "0.25")
        .unit(units::PER_SECOND)
        .slider(0.0, 2.0, 0.01)
        .about("How fast Jennings's envelope dies away after its hold.");
    ALPHA = Parameter::number("envelope-alpha", "Decay rate", (0.0, 100.0), "0.4")
        .symbol("α")
        .unit(units::PER_SECOND)
        .log_slider(0.02, 5.0)
        .about("The envelope √τ·exp(−ατ/2) is strongest at τ = 1/α.");
    ENVELOPE_TABLE = Parameter::text("envelope-table", "Rows: τ (s), a", "0 0\n2 1\n6 0.3\n12 0.8\n25 0")
        .about("Up to 2,000 rows of a time and the envelope then, with straight lines between them and nothing outside.");

    ORDINATE = Parameter::choice("ordinate", "Show", Spectral::OPTIONS)
        .about("The peak displacement S_{d}, or the pseudo-velocity ω·S_{d}, or the pseudo-acceleration ω²·S_{d}.");
    SHORTEST = Parameter::number("shortest", "Shortest period", PERIOD_RANGE, "0.05")
        .unit(units::SECONDS)
        .log_slider(PERIOD_RANGE.0, 1.0)
        .about("Where the spectrum starts. Shorter periods take longer to simulate.");
    LONGEST = Parameter::number("longest", "Longest period", PERIOD_RANGE, "5")
        .unit(units::SECONDS)
        .log_slider(0.5, PERIOD_RANGE.1)
        .about("Where the spectrum ends.");
    LOG_ORDINATE = Parameter::flag("log-ordinate", "Logarithmic scale", false);
    ACCELEROGRAMS = Parameter::whole("accelerograms", "Accelerograms", (*SAMPLES.start() as u32, *SAMPLES.end() as u32), "1000")
        .log_slider(10.0, *SAMPLES.end() as f64)
        .about("How many random ground motions are simulated. Four times as many halve the error of their mean.");
    SCATTER = Parameter::choice("scatter", "Band holds", Scatter::OPTIONS)
        .about("The share of the simulated motions whose spectra lie within the shaded band.");

    SHOW_PUBLISHED = Parameter::flag("show-published", "Kobori and Minai", true)
        .about("Their mean spectrum of 1968: a factor that depends on damping, times the largest rms of the envelope.");
    SHOW_LIMITS = Parameter::flag("show-limits", "Their upper and lower limits", false)
        .about("The range within which Kobori and Minai expect the spectrum of a single motion (Eq. 317).");
    SHOW_BOUNDS = Parameter::flag("show-bounds", "Their bounds on the mean", false)
        .about("The mean cannot lie below the mean envelope at its strongest (Eq. 153), nor above a bound whose λ \
                comes from a simulation (Eq. 152), so long as the response is resonant.");
    SHOW_DAVENPORT = Parameter::flag("show-davenport", "Davenport", false);
    SHOW_CARTWRIGHT = Parameter::flag("show-cartwright", "Cartwright–Longuet-Higgins", false);
    SHOW_VANMARCKE = Parameter::flag("show-vanmarcke", "Vanmarcke", false);
    SHOW_KIUREGHIAN = Parameter::flag("show-kiureghian", "Der Kiureghian", false);
    SHOW_BOORE = Parameter::flag("show-boore", "Boore–Joyner", false);

    FLAT = Parameter::flag("flat", "Flat-spectrum estimate", false)
        .about("Takes the spectrum to be constant, at its value at the oscillator's own frequency (Eq. 192).");
    SHORT = Parameter::flag("short", "Short-duration λ", false)
        .about("Lowers λ for an oscillator that goes through few cycles before its response is largest (Eq. 301).");
    SHORT_CONSTANT = Parameter::number("short-constant", "Short-duration constant", (1e-6, 0.0097), "0.009")
        .symbol("a")
        .slider(0.0005, 0.0097, 0.0001)
        .about("The constant of Eq. 301. Above 0.0097, adding damping would raise the spectrum (Eq. 314).");
    LAMBDA_ZERO = constant(0, "lambda-zero", "Undamped", "1")
        .symbol("λ(0)")
        .about("How many standard deviations the largest envelope lies above its mean, with no damping (Eq. 275).");
    LAMBDA_INFINITY = constant(1, "lambda-infinity", "Well damped", "3").symbol("λ(∞)");
    ALPHA_ZERO = constant(2, "alpha-zero", "First rate", "75")
        .symbol("α(0)")
        .about("λ(h) goes from λ(0) to λ(∞) at the rate α, which itself goes from α(0) to α(∞) at the rate β (Eq. 277).");
    ALPHA_INFINITY = constant(3, "alpha-infinity", "Last rate", "15").symbol("α(∞)");
    BETA = constant(4, "alpha-beta", "Change of rate", "30").symbol("β");

    CYCLES = Parameter::number("cycles", "Cycles shown", (0.1, 400.0), "5")
        .log_slider(0.5, 400.0)
        .about("How many of the oscillator's periods the covariances are plotted for, from the start of the shaking.");
    MOMENT = Parameter::number("moment", "Time", (0.001, 1e4), "1.5")
        .symbol("τ")
        .unit(units::SECONDS)
        .log_slider(0.01, 100.0)
        .about("The time at which the density of a peak is drawn. Click the plot of ρ and ξ to choose it.");
    SOURCE = Parameter::choice("motion", "Motion", Shaken::OPTIONS);
    MEMBER = Parameter::whole("member", "Sample number", (1, *SAMPLES.end() as u32), "1")
        .slider(1.0, 50.0, 1.0)
        .about("Which accelerogram of the seed's ensemble is shown.");
}
