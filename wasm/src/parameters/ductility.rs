//! Parameters of the Ductility view.

use super::Parameter;

super::choices! {
    Given for GIVEN {
        Maximum = "maximum", "The largest peak a";
        Yield = "yield", "The yield level b";
    }
    Against for AGAINST {
        Level = "level", "The given level, a or b";
        Epsilon = "epsilon", "Spectral width ε";
        Peaks = "peaks", "Number of peaks N";
        Excursions = "excursions", "Yield excursions i";
    }
    Family for FAMILY {
        Excursions = "excursions", "Yield excursions i";
        Epsilon = "epsilon", "Spectral width ε";
        Peaks = "peaks", "Number of peaks N";
        Level = "level", "The given level, a or b";
        Alone = "none", "The present values only";
    }
}

super::declare! {
    GIVEN = Parameter::choice("given", "Given", Given::OPTIONS)
        .about("Which level is known. The other is random, and so is the ductility.");
    AGAINST = Parameter::choice("ductility-against", "Plot against", Against::OPTIONS);
    FAMILY = Parameter::choice("family", "Curves for", Family::OPTIONS);
    CAP = Parameter::number("cap", "Cap on ductility", (2.0, 1e6), "100")
        .log_slider(2.0, 1e4)
        .about("Given the largest peak, the yield level can be near zero or negative, which makes the mean ductility \
                infinite. So the mean counts only ductilities up to this cap.");
    COVERAGE = Parameter::number("coverage", "Share in the band", (0.1, 0.999), "0.9")
        .slider(0.5, 0.99, 0.01)
        .about("The share of ductilities that the shaded band holds. At 0.9 it runs from the 5% quantile to the 95%.");
    TARGET = Parameter::number("target-ductility", "Target ductility", (1.01, 100.0), "4")
        .symbol("µ")
        .slider(1.2, 12.0, 0.1)
        .about("The ductility that the structure can supply.");
    CONFIDENCE = Parameter::number("confidence", "Confidence", (0.01, 0.999), "0.95")
        .slider(0.5, 0.99, 0.01)
        .about("The probability with which the ductility must stay under its target.");
}
