//! Parameters of a suite of records, of its target, and of artificial motions.

use super::Parameter;
use crate::units;

super::choices! {
    Code for CODE {
        Eurocode8 = "eurocode8", "Eurocode 8 (2004)";
        Asce7 = "asce7", "ASCE 7-16";
        Nzs1170 = "nzs1170", "NZS 1170.5 (2004)";
        Is1893 = "is1893", "IS 1893 (2016)";
        Gb50011 = "gb50011", "GB 50011 (2010)";
        Table = "table", "A pasted spectrum";
    }
    Subsoil for SUBSOIL {
        Rock = "A", "A or B: rock";
        Shallow = "C", "C: shallow soil";
        Deep = "D", "D: deep or soft soil";
        VerySoft = "E", "E: very soft soil";
    }
    Soil for SOIL {
        Hard = "I", "I: rock or hard";
        Medium = "II", "II: medium or stiff";
        Soft = "III", "III: soft";
    }
    Membership for MEMBERSHIP {
        Usual = "auto", "If it is horizontal";
        In = "1", "Yes";
        Out = "0", "No";
    }
    Method for METHOD {
        LeastSquares = "least-squares", "By least squares";
        AtPeriod = "period", "To the target at T";
        Pga = "pga", "To a PGA";
        Kept = "kept", "Keep its factor";
    }
    Requirement for REQUIREMENT {
        Eurocode8 = "eurocode8", "Eurocode 8";
        Asce7 = "asce7", "ASCE 7-16";
        Own = "own", "My own";
    }
    Combination for COMBINATION {
        Alone = "alone", "Each channel alone";
        RotD50 = "rotd50", "Together, by RotD50";
        RotD100 = "rotd100", "Together, by RotD100";
        GeometricMean = "geometric-mean", "Together, by geometric mean";
        Srss = "srss", "Together, by SRSS";
    }
}

super::declare! {
    CODE = Parameter::choice("suite-target", "Target", Code::OPTIONS);
    SUBSOIL = Parameter { default: "C", ..Parameter::choice("nzs-subsoil", "Subsoil", Subsoil::OPTIONS) };
    HAZARD = Parameter::number("nzs-hazard", "Hazard", (0.001, 10.0), "0.4")
        .symbol("Z·R")
        .unit(units::G)
        .about("NZS 1170.5's hazard factor times its return period factor. The code lets the product stop at 0.7.");
    FAULT_DISTANCE = Parameter::number("nzs-distance", "To a major fault", (0.0, 1000.0), "20")
        .symbol("D")
        .unit(units::KILOMETRES)
        .about("Within 20 km of a listed fault, NZS 1170.5 raises periods above 1.5 s by its near-fault factor. Leave \
                it at 20 for return periods of 250 years or less, to which the factor does not apply.");
    SOIL = Parameter { default: "II", ..Parameter::choice("is-soil", "Soil", Soil::OPTIONS) };
    ZONE = Parameter::number("is-pga", "At T = 0", (0.001, 10.0), "0.18")
        .symbol("Z·I/2")
        .unit(units::G)
        .about("Half of IS 1893's zone factor times its importance factor, which gives the elastic spectrum of the \
                design earthquake. Leave out the response reduction R.");
    ALPHA_MAX = Parameter::number("gb-alpha", "On the plateau", (0.001, 10.0), "0.45")
        .symbol("α_{max}")
        .unit(units::G)
        .about("GB 50011's largest seismic influence coefficient, for the intensity and the level of earthquake.");
    TG = Parameter::number("gb-period", "Characteristic period", (0.1, 1.2), "0.4")
        .symbol("T_{g}")
        .unit(units::SECONDS)
        .about("The period at which GB 50011's plateau ends, for the site class and the design earthquake group.");

    MEMBERSHIP = Parameter::choice("in-suite", "In the suite", Membership::OPTIONS).per_record();
    METHOD = Parameter::choice("suite-method", "Each record", Method::OPTIONS)
        .about("How each record gets its own factor. Least squares brings the logarithm of its spectrum closest to the \
                target's over the range of periods.");
    PGA = Parameter::number("suite-pga", "PGA", (0.001, 10.0), "0.3").unit(units::G);
    LIFT = Parameter::flag("suite-lift", "Then lift the suite to meet the rule", true)
        .about("If the mean spectrum falls short anywhere in the range, every factor is raised by the same amount \
                until it does not.");
    REQUIREMENT = Parameter::choice("suite-rule", "Rule", Requirement::OPTIONS)
        .about("Both codes ask that the mean spectrum be at least 90% of the target from 0.2 to 2 times the \
                structure's period. Eurocode 8 also asks that the mean PGA reach the target's. ASCE 7 takes each pair \
                of components by its RotD100, and gives both one factor.");
    FROM = Parameter::number("suite-from", "From", (0.002, 50.0), "0.2").unit(units::SECONDS);
    TO = Parameter::number("suite-to", "To", (0.002, 50.0), "2").unit(units::SECONDS);
    SHARE = Parameter::number("suite-share", "Mean at least", (1.0, 300.0), "100").unit(units::PERCENT);
    COMBINATION = Parameter::choice("suite-pairs", "Pairs", Combination::OPTIONS);

    SET_SIZE = Parameter::whole("artificial-count", "Motions in the set", (1, 50), "7");
    SET_STEP = Parameter::number("artificial-step", "Time step", (0.001, 0.1), "0.01").unit(units::SECONDS);
}
