//! Parameters of the Design view. They are stored in SI engineering units, whichever system is shown.

use super::Parameter;
use crate::units;

/// The highest number of excursions that the ensemble keeps apart.
pub const MOST_COUNTED: usize = 40;

super::choices! {
    Source for MOTION {
        Eurocode8 = "eurocode8", "Eurocode 8 (2004)";
        Asce7 = "asce7", "ASCE 7-16";
        Nzs1170 = "nzs1170", "NZS 1170.5 (2004)";
        Is1893 = "is1893", "IS 1893 (2016)";
        Gb50011 = "gb50011", "GB 50011 (2010)";
        Table = "table", "A pasted spectrum";
        Record = "record", "The loaded record";
        Suite = "suite", "The scaled suite";
        Spectra = "spectra", "The Spectra view";
    }
    Seismicity for EUROCODE_TYPE {
        Large = "1", "Type 1: large events";
        Small = "2", "Type 2: up to M 5.5";
    }
    Ground for GROUND_TYPE {
        A = "A", "A: rock";
        B = "B", "B: very dense or stiff";
        C = "C", "C: dense or stiff";
        D = "D", "D: loose or soft";
        E = "E", "E: thin soil on rock";
    }
    Known for KNOWN {
        Drift = "drift", "A drift limit";
        Allowed = "allowed", "An allowed peak";
        Yield = "yield", "A yield displacement";
    }
    Rule for RULE {
        EqualDisplacement = "equal-displacement", "Equal displacement";
        EqualEnergy = "equal-energy", "Equal energy";
    }
    Outcome for PLOTTED {
        Ductility = "ductility", "Ductility";
        Displacement = "displacement", "Displacements";
        Reduction = "reduction", "R";
        Force = "force", "Design force";
        Chance = "chance", "Likelihood";
    }
    CheckedOn for CHECKED_ON {
        Simulated = "simulated", "One simulated motion";
        Record = "record", "The loaded record";
    }
    Sheet for SHEET {
        Answer = "answer", "One structure";
        Frame = "frame", "The frame";
        Oscillator = "oscillator", "Basu and Gupta's method";
    }
}

super::declare! {
    MOTION = Parameter::choice("design-motion", "Source", Source::OPTIONS);
    EUROCODE_TYPE = Parameter::choice("eurocode-type", "Spectrum", Seismicity::OPTIONS);
    GROUND_TYPE = Parameter {
        default: "C",
        ..Parameter::choice("ground-type", "Ground", Ground::OPTIONS)
    };
    AG = Parameter::number("ag", "On rock", (0.001, 10.0), "0.25")
        .symbol("a_{g}")
        .unit(units::G)
        .slider(0.02, 0.6, 0.005)
        .about("Eurocode 8's design ground acceleration on type A ground, with the importance factor included.");
    SDS = Parameter::number("sds", "At short periods", (0.001, 10.0), "1")
        .symbol("S_{DS}")
        .unit(units::G)
        .about("ASCE 7's design spectral acceleration on the plateau.");
    SD1 = Parameter::number("sd1", "At one second", (0.001, 10.0), "0.6")
        .symbol("S_{D1}")
        .unit(units::G)
        .about("ASCE 7's design spectral acceleration at a period of 1 s.");
    TL = Parameter::number("tl", "Long-period corner", (0.1, 100.0), "8")
        .symbol("T_{L}")
        .unit(units::SECONDS)
        .about("The period beyond which ASCE 7's spectrum falls as 1/T².");
    TARGET = Parameter::text(
        "design-spectrum",
        "5%-damped spectrum",
        "0 0.3\n0.15 0.75\n0.5 0.75\n1 0.375\n2 0.1875\n4 0.047",
    );
    STRONG_SHAKING = Parameter::number("strong-shaking", "Strong shaking", (1.0, 120.0), "10")
        .symbol("t_{s}")
        .unit(units::SECONDS)
        .slider(2.0, 40.0, 1.0)
        .about("A design spectrum says nothing of duration. The fitted motion rises for 2 s, holds for this long, and \
                dies away over 13 s. Longer shaking has more peaks, and meets the same spectrum with a lower rms.");
    FITTED_FROM = Parameter::number("fitted-from", "Shortest period fitted", (0.02, 1.0), "0.05").unit(units::SECONDS);
    FITTED_TO = Parameter::number("fitted-to", "Longest period fitted", (1.25, 15.0), "4").unit(units::SECONDS);

    KNOWN = Parameter::choice("known", "Start from", Known::OPTIONS);
    DRIFT_LIMIT = Parameter::number("drift-limit", "Drift limit", (0.001, 100.0), "1.5")
        .symbol("δ")
        .unit(units::PERCENT)
        .slider(0.2, 4.0, 0.05)
        .about("The allowed sway over the height: of the whole structure for one oscillator, and of each storey for a frame.");
    HEIGHT = Parameter::number("effective-height", "Effective height", (0.1, 1000.0), "10")
        .symbol("H")
        .unit(units::METRES)
        .us(units::FEET)
        .about("The height at which the oscillator's mass acts: about 0.7 of a regular building's height.");
    ALLOWED = Parameter::number("allowed-displacement", "Allowed peak", (0.001, 1e5), "150")
        .symbol("d")
        .unit(units::MILLIMETRES)
        .us(units::INCHES)
        .log_slider(1.0, 1000.0)
        .about("The largest displacement that the structure may reach. The design takes it as the largest peak.");
    YIELD_DISPLACEMENT = Parameter::number("yield-displacement", "Yield displacement", (0.001, 1e5), "60")
        .symbol("d_{y}")
        .unit(units::MILLIMETRES)
        .us(units::INCHES)
        .log_slider(1.0, 1000.0)
        .about("The displacement at which the structure first yields. It is not the peak displacement, which is µ times it.");
    MASS = Parameter::number("mass", "Mass", (0.001, 1e7), "500")
        .symbol("m")
        .unit(units::TONNES)
        .us(units::KIPS_OF_WEIGHT)
        .about("The seismic mass; in US units, its weight. It scales the stiffness and the forces, and nothing else.");
    OVERSTRENGTH = Parameter::number("overstrength", "Overstrength", (1.0, 10.0), "1.5")
        .symbol("Ω")
        .slider(1.0, 4.0, 0.05)
        .about("How many times stronger the structure as built is than its design force.");
    RULE = Parameter::choice("reduction-rule", "R by", Rule::OPTIONS);
    NONSTATIONARY = Parameter::flag("nonstationary", "Correct for non-stationarity", false)
        .about("A long-period or lightly damped structure may not reach its steady response before the shaking fades. \
                This scales each mode's rms by κ = √(sup S_{E} / steady S_{E}).");
    EQUIVALENT_LINEAR = Parameter::flag("equivalent-linear", "Equivalent-linear period and damping", false)
        .about("Stands in for the yielding by a longer period and more damping, by Iwan's empirical formulas, repeating \
                until they agree with the ductility that they give.");
    PLOTTED = Parameter::choice("plotted", "Plot", Outcome::OPTIONS);

    CHECKED_ON = Parameter::choice("checked-on", "Shake it with", CheckedOn::OPTIONS);
    HARDENING = Parameter::number("hardening", "Hardening", (0.0, 1.0), "0")
        .symbol("α")
        .slider(0.0, 0.5, 0.01)
        .about("The stiffness after yield over that before. At 0 the oscillator is elastoplastic.");
    MOTIONS = Parameter::whole("motions", "Ensemble size", (10, 100_000), "4000");
    COUNT_SHOWN = Parameter::whole("count-shown", "Histogram's count", (1, MOST_COUNTED as u32), "4")
        .slider(1.0, MOST_COUNTED as f64, 1.0)
        .about("The histogram holds those simulated motions in which the oscillator yielded exactly this many times.");

    SHEET = Parameter {
        default: "oscillator",
        ..Parameter::choice("sheet", "Sheet for", Sheet::OPTIONS)
    };
    PROJECT = Parameter::text("project", "Project and notes", "");
}
