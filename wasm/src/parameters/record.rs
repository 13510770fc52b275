//! Parameters of the Record view.

use super::Parameter;
use crate::units;

/// No record lasts longer, in s.
const LONGEST: f64 = 2e7;

super::choices! {
    RecordUnit for UNIT {
        G = "g", "g";
        Metres = "m/s2", "m/s²";
        Centimetres = "cm/s2", "cm/s²";
        Inches = "in/s2", "in/s²";
    }
    Baseline for BASELINE {
        Kept = "none", "Left as it is";
        Line = "1", "Less a straight line";
        Parabola = "2", "Less a parabola";
        Cubic = "3", "Less a cubic";
        Quartic = "4", "Less a quartic";
    }
    SpectrumOf for QUANTITY {
        Psa = "psa", "PSA, pseudo-acceleration";
        Psv = "psv", "PSV, pseudo-velocity";
        Sd = "sd", "Sd, relative displacement";
        Sa = "sa", "Sa, absolute acceleration";
        Sv = "sv", "Sv, relative velocity";
    }
    RankedSpectrumOf for RANKED_QUANTITY {
        Psa = "psa", "PSA, pseudo-acceleration";
        Psv = "psv", "PSV, pseudo-velocity";
        Sd = "sd", "Sd, relative displacement";
    }
    Axes for AXES {
        LogPeriod = "log-period", "Log period";
        Linear = "linear", "Linear";
        Log = "log", "Log–log";
        Tripartite = "tripartite", "Tripartite";
    }
    Definition for DEFINITION {
        HalfCycle = "half-cycle", "One per half cycle";
        Maxima = "maxima", "All local maxima";
    }
    Window for WINDOW {
        Whole = "whole", "The whole record";
        Strong = "strong", "The strong motion";
    }
    Compared for STATISTIC {
        Mean = "mean", "Expected, E(aⁿ)";
        Mode = "mode", "Most probable, µ(aⁿ)";
    }
}

super::declare! {
    // Only older links set this. The page offers `system` alone.
    UNIT = Parameter::choice("record-unit", "Units", RecordUnit::OPTIONS);
    OVERLAY = Parameter::text("overlay", "Overlaid records", "");
    // For each record but the chosen one, its id and its own values: `1234:record-scale=2,high-pass=1;0:cut-end=5`.
    PROCESSING = Parameter::text("processing", "Processing of the other records", "");
    ZOOM_FROM = Parameter::number("zoom-from", "Zoom from", (-1e9, 1e9), "0").per_record().unit(units::SECONDS);
    ZOOM_TO = Parameter::number("zoom-to", "Zoom to", (-1e9, 1e9), "1000000000").per_record().unit(units::SECONDS);

    SCALE = Parameter::number("record-scale", "Scale factor", (-1000.0, 1000.0), "1").per_record()
        .slider(0.1, 5.0, 0.05)
        .about("Multiplies the record's acceleration, in every view. A negative factor reverses its direction.");
    CUT_START = Parameter::number("cut-start", "Cut from start", (0.0, LONGEST), "0").per_record().unit(units::SECONDS);
    CUT_END = Parameter::number("cut-end", "Cut from end", (0.0, LONGEST), "0").per_record().unit(units::SECONDS);
    REMOVE_MEAN = Parameter::flag("remove-mean", "Remove the mean", false).per_record()
        .about("Subtracts the average acceleration. An offset left by the recorder makes the velocity drift.");
    PRE_EVENT = Parameter::number("pre-event", "Pre-event mean over", (0.0, LONGEST), "0").per_record()
        .unit(units::SECONDS)
        .about("Subtracts the average of the quiet seconds before the shaking, which is the recorder's own offset. It \
                is measured before any cut. At 0 nothing is subtracted.");
    BASELINE = Parameter::choice("baseline", "Baseline", Baseline::OPTIONS).per_record()
        .about("Fits a polynomial to the acceleration by least squares, and subtracts it. That removes a slow drift of \
                the recorder's zero, and with it any lasting displacement of the ground.");
    TAPER = Parameter::number("taper", "Taper each end", (0.0, 50.0), "0").per_record()
        .unit(units::PERCENT)
        .about("Fades the record in and out by half a cosine, over this share of its length, so that a cut leaves no jump.");
    RESAMPLE = Parameter::flag("resample", "Resample", false).per_record()
        .about("Changes the time step. For a longer step, the frequencies that it cannot hold are filtered out first.");
    STEP = Parameter::number("resample-step", "New step", (1e-6, 10.0), "0.01").per_record().unit(units::SECONDS);
    LOW_PASS = Parameter::flag("low-pass", "Low-pass filter", false).per_record();
    LOW_CORNER = Parameter::number("low-pass-corner", "Low-pass corner", (0.01, 1000.0), "20").per_record()
        .unit(units::HERTZ)
        .log_slider(1.0, 100.0)
        .about("The frequency at which the low-pass filter halves the motion. Faster motion is removed.");
    END_AT_REST = Parameter::flag("end-at-rest", "End at rest", false).per_record()
        .about("Subtracts one slow wave, just large enough that the ground ends still and where it began.");
    BEFORE = Parameter::flag("show-before", "Show the record before processing", true);
    // The id of the other horizontal component, `none`, or empty to let the files decide.
    PARTNER = Parameter::text("partner", "Paired with", "").per_record();
    PAIR_RANK = Parameter::whole("pair-rank", "Peak ranked", (1, 200), "1")
        .symbol("n")
        .slider(1.0, 20.0, 1.0)
        .about("Which half-cycle peak is taken along each direction of a pair. The 1st gives the usual RotD spectra.");
    HIGH_PASS = Parameter::flag("high-pass", "High-pass filter", false).per_record();
    CORNER = Parameter::number("high-pass-corner", "Corner", (0.001, 100.0), "0.1").per_record()
        .symbol("f_{c}")
        .unit(units::HERTZ)
        .log_slider(0.01, 5.0)
        .about("The frequency at which the high-pass filter halves the motion. Slower motion, where noise makes the \
                displacement drift, is removed. Do not trust a spectrum at periods above about half of 1/f_{c}.");

    QUANTITY = Parameter::choice("record-quantity", "Show", SpectrumOf::OPTIONS);
    RANKED_QUANTITY = Parameter::choice("ranked-quantity", "Show", RankedSpectrumOf::OPTIONS);
    AXES = Parameter::choice("record-axes", "Axes", Axes::OPTIONS);
    OTHER_DAMPINGS = Parameter::text("other-dampings", "Other dampings", "0.02, 0.1, 0.2");
    SHORTEST = Parameter::number("record-shortest", "Shortest period", (0.001, 1000.0), "0.02").unit(units::SECONDS);
    LONGEST_PERIOD = Parameter::number("record-longest", "Longest period", (0.001, 1000.0), "10").unit(units::SECONDS);
    OWN_PERIODS = Parameter::text("record-periods", "Or your own periods (s)", "")
        .about("Up to 2,000 periods, divided by blanks, commas or lines. A period of 0 gives the peak ground acceleration.");
    AVERAGED_FROM = Parameter::number("averaged-from", "Average Sa from", (0.01, 20.0), "0.2").unit(units::SECONDS);
    AVERAGED_TO = Parameter::number("averaged-to", "Average Sa to", (0.01, 20.0), "2").unit(units::SECONDS);
    LEVEL = Parameter::number("excursion-level", "Level of PSA", (1e-6, 100.0), "0.2")
        .unit(units::G)
        .log_slider(0.001, 5.0)
        .about("A pseudo-acceleration ω²|u|, which is also a strength as a fraction of weight. Each half cycle of the \
                elastic response that passes it is one excursion.");

    DEFINITION = Parameter::choice("peak-definition", "Peaks", Definition::OPTIONS)
        .about("One per half cycle is the largest |u| between zero crossings, and goes with ε = 0. All local maxima, \
                in both directions, count the ripples too, and go with the measured ε.");
    WINDOW = Parameter::choice("peak-window", "Within", Window::OPTIONS)
        .about("The strong motion lasts from 5% to 95% of the Arias intensity. The theory assumes steady shaking, so \
                a record's quiet start and tail count against it.");
    STATISTIC = Parameter::choice("record-statistic", "Statistic", Compared::OPTIONS);
    COMPARED = Parameter::whole("ranks-compared", "Ranks compared", (2, 50), "8")
        .slider(2.0, 50.0, 1.0)
        .about("How many of the largest peaks are set against the theory, and enter the misfit.");
}
