//! Parameters of a structure that really yields, which the Design, Ductility and Record views share.

use super::Parameter;
use crate::units;

super::choices! {
    Question for QUESTION {
        Behaviour = "behaviour", "What will it do?";
        Strength = "strength", "How strong must it be?";
    }
    Loop for HYSTERESIS {
        Bilinear = "bilinear", "Bilinear: steel";
        PeakOriented = "peak-oriented", "Peak-oriented: concrete";
        Flag = "flag", "Flag: self-centring";
    }
    StrengthAs for STRENGTH_AS {
        Coefficient = "coefficient", "A share of the weight";
        Force = "force", "A force";
        Reduction = "reduction", "A reduction factor R";
        Displacement = "displacement", "A yield displacement";
    }
    Shaker for SHAKER {
        Record = "record", "The loaded record";
        Random = "random", "A random motion";
        Sine = "sine", "A sine wave";
        Pulse = "pulse", "A pulse";
    }
    Held for HELD {
        Ductility = "ductility", "Constant ductility";
        Reduction = "reduction", "Constant strength, R";
    }
}

super::declare! {
    QUESTION = Parameter::choice("question", "Question", Question::OPTIONS);
    HYSTERESIS = Parameter::choice("hysteresis", "Hysteresis", Loop::OPTIONS)
        .about("How force follows displacement after yield. A bilinear loop keeps its stiffness. A peak-oriented one \
                reloads towards the furthest point yet reached, and so softens. A flag returns to the centre.");
    FLAG = Parameter::number("flag", "Depth of the flag", (0.0, 1.0), "0.5")
        .symbol("β")
        .slider(0.0, 1.0, 0.01)
        .about("How far below yield a self-centring structure unloads, over the yield force. At 0 its loop absorbs nothing.");
    STABILITY = Parameter::number("stability", "P–Δ coefficient", (0.0, 0.9), "0")
        .symbol("θ")
        .slider(0.0, 0.3, 0.005)
        .about("The share of the stiffness that gravity takes from a leaning structure: weight over stiffness times \
                height. If it is above the hardening, the structure can collapse.");

    STRENGTH_AS = Parameter::choice("strength-as", "Strength as", StrengthAs::OPTIONS);
    COEFFICIENT = Parameter::number("yield-strength", "Yield strength", (1e-4, 100.0), "0.15")
        .symbol("C_{y}")
        .unit(units::G)
        .log_slider(0.01, 2.0)
        .about("The sideways force at which the structure as built yields, over its weight.");
    FORCE = Parameter::number("yield-force", "Yield force", (1e-6, 1e9), "750")
        .symbol("F_{y}")
        .unit(units::KILONEWTONS)
        .us(units::KIPS)
        .log_slider(10.0, 1e5)
        .about("The sideways force at which the structure as built yields.");
    REDUCTION = Parameter::number("reduction", "Reduction factor", (0.1, 100.0), "3")
        .symbol("R")
        .slider(0.5, 10.0, 0.05)
        .about("The force that the structure would reach if it stayed elastic, over its yield force. Above 1 it yields.");

    LIMITS_DUCTILITY = Parameter::flag("limit-ductility", "Limit the ductility", true);
    LIMITS_DRIFT = Parameter::flag("limit-drift", "Limit the drift", true);
    LIMITS_EXCURSIONS = Parameter::flag("limit-excursions", "Limit the yield excursions", false);
    CONFIDENCE = Parameter::number("design-confidence", "Confidence", (0.01, 0.995), "0.9")
        .slider(0.5, 0.99, 0.01)
        .about("The share of the ground motions in which a design must stay within each of its limits. At 0.5 it is \
                designed for the median.");

    SHAKER = Parameter::choice("shaken-by", "Shake it with", Shaker::OPTIONS);
    GROUND_PERIOD = Parameter::number("ground-period", "Period of the ground", (0.02, 20.0), "1")
        .symbol("T_{g}")
        .unit(units::SECONDS)
        .log_slider(0.1, 10.0)
        .about("How long one cycle of the sine wave or the pulse lasts.");
    HELD = Parameter::choice("inelastic-at", "Spectra at", Held::OPTIONS);
}
