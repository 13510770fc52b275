//! Parameters of the Peaks view.

use super::Parameter;
use super::common::PEAKS;
use crate::peaks::MAX_RANK;
use crate::units;

super::choices! {
    Against for AGAINST {
        Peaks = "peaks", "Number of peaks N";
        Rank = "rank", "Rank n";
        Epsilon = "epsilon", "Spectral width ε";
    }
    Ranks for RANKS {
        Few = "few", "1, 20, 100 and n";
        All = "all", "1 to n";
        One = "one", "n alone";
    }
}

super::declare! {
    SHOW_ORDER = Parameter::flag("show-order", "True order statistic", true)
        .about("The exact law of the n-th largest of N independent peaks.");
    SHOW_PUBLISHED = Parameter::flag("show-amini-trifunac", "Amini–Trifunac", true)
        .about("The paper's Eqs. 24 and 36. They describe the smallest of n independent maxima, which is the n-th \
                largest peak only for n = 1.");
    SHOW_ASYMPTOTIC = Parameter::flag("show-asymptotic", "Amini–Trifunac, asymptotic", false)
        .about("The paper's large-N formulas for the mean (Eq. 10) and the mode (Eq. 13). They need s·N > 1.");
    SHOW_CLUMPED = Parameter::flag("show-clumped", "Oscillator (clumped peaks)", false)
        .about("Peakscope's prediction for an oscillator under broad-band shaking, whose peaks are not independent. It \
                counts one peak for each half cycle, and depends on the damping h instead of ε.");
    AGAINST = Parameter::choice("peaks-against", "Plot against", Against::OPTIONS);
    RANKS = Parameter::choice("ranks", "Ranks", Ranks::OPTIONS);
    ROUNDING = Parameter::flag("rounding", "Round as the paper does", false)
        .about("Rounds s·N down to a whole number, as Table 2 does without saying so, uses Eq. 9 for Table 1, as the \
                printed one does, and shows two decimals.");
    TIMES = Parameter::whole("times", "Exceedances", (1, MAX_RANK as u32 - 1), "3")
        .symbol("k")
        .slider(1.0, 30.0, 1.0)
        .below(&PEAKS)
        .about("How many peaks are allowed above a level.");
    CHANCE = Parameter::number("chance", "Probability", (0.001, 0.999), "0.1")
        .symbol("p")
        .slider(0.01, 0.99, 0.01)
        .about("The probability that a level is exceeded k times or more.");
    THRESHOLD = Parameter::number("threshold", "Level", (0.0, 5.0), "1.5")
        .symbol("r")
        .unit(units::RMS_PEAKS)
        .slider(0.0, 4.0, 0.01)
        .about("The level above which peaks are counted, as a multiple of ā.");
    TRIALS = Parameter::whole("trials", "Trials", (100, 1_000_000), "10000")
        .log_slider(100.0, 1e6)
        .about("How many times the experiment is repeated. Four times as many halves the scatter.");
}
