//! Parameters of the plane frame. They are stored in SI engineering units, whichever system is shown.

use super::Parameter;
use crate::frame::{MOST_BAYS, MOST_STOREYS};
use crate::units;

super::choices! {
    Strengths for STRENGTHS {
        Designed = "static", "Basu and Gupta's design";
        Coefficient = "coefficient", "A base shear and a ratio";
        Moments = "moments", "Typed yield moments";
        Curvatures = "typed", "Typed yield curvatures";
    }
    Pattern for PATTERN {
        FirstMode = "first-mode", "As the first mode";
        Uniform = "uniform", "Uniform, as the mass";
    }
    Colouring for COLOURED_BY {
        Curvature = "curvature", "Rms curvature";
        Ductility = "ductility", "Curvature ductility";
        Storey = "storey", "Storey ductility";
    }
}

super::declare! {
    STOREYS = Parameter::whole("storeys", "Storeys", (1, MOST_STOREYS as u32), "6")
        .slider(1.0, MOST_STOREYS as f64, 1.0)
        .about("The frame's number of storeys. Each has the typical values unless the table gives it its own.");
    BAYS = Parameter::whole("bays", "Bays", (1, MOST_BAYS as u32), "3");
    SPAN = Parameter::number("span", "Span", (0.1, 100.0), "6").unit(units::METRES).us(units::FEET);
    STOREY_HEIGHT = Parameter::number("storey-height", "Height", (0.1, 100.0), "3.3").unit(units::METRES).us(units::FEET);
    FLOOR_MASS = Parameter::number("floor-mass", "Floor mass", (0.001, 1e7), "110").unit(units::TONNES).us(units::KIPS_OF_WEIGHT);
    COLUMN_EI = Parameter::number("column-ei", "Column EI", (1e-6, 1e15), "150")
        .unit(units::MEGANEWTON_SQUARE_METRES)
        .us(units::MILLION_KIP_SQUARE_INCHES)
        .log_slider(10.0, 1e4)
        .about("The bending stiffness of each column, in every storey that has no value of its own in the table.");
    BEAM_EI = Parameter::number("beam-ei", "Beam EI", (1e-6, 1e15), "100")
        .unit(units::MEGANEWTON_SQUARE_METRES)
        .us(units::MILLION_KIP_SQUARE_INCHES)
        .log_slider(10.0, 1e4)
        .about("The bending stiffness of each beam, at every floor that has no value of its own in the table.");
    BEAM_YIELD = Parameter::number("beam-yield-curvature", "Beam yield curvature", (1e-3, 1e4), "5")
        .unit(units::MILLIRADIANS_PER_METRE)
        .us(units::MICRORADIANS_PER_INCH);
    COLUMN_YIELD = Parameter::number("column-yield-curvature", "Column yield curvature", (1e-3, 1e4), "7")
        .unit(units::MILLIRADIANS_PER_METRE)
        .us(units::MICRORADIANS_PER_INCH);
    BEAM_MOMENT = Parameter::number("beam-moment", "Beam yield moment", (1e-6, 1e9), "300")
        .unit(units::KILONEWTON_METRES)
        .us(units::KIP_FEET)
        .log_slider(20.0, 5000.0)
        .about("The moment at which a beam hinges, at every floor that has no value of its own in the table.");
    COLUMN_MOMENT = Parameter::number("column-moment", "Column yield moment", (1e-6, 1e9), "500")
        .unit(units::KILONEWTON_METRES)
        .us(units::KIP_FEET)
        .log_slider(20.0, 5000.0)
        .about("The moment at which a column hinges, in every storey that has no value of its own in the table.");
    // Each of these lists the entries that differ from its typical value above, with "-" for one that does not.
    SPANS = Parameter::text("span-list", "Spans", "- 4.5");
    STOREY_HEIGHTS = Parameter::text("storey-height-list", "Heights", "4.2");
    FLOOR_MASSES = Parameter::text("floor-mass-list", "Floor masses", "");
    COLUMN_EIS = Parameter::text("column-ei-list", "Column EI by storey", "200 200");
    BEAM_EIS = Parameter::text("beam-ei-list", "Beam EI by floor", "");
    BEAM_YIELDS = Parameter::text("beam-yield-curvature-list", "Beam yield curvatures", "");
    COLUMN_YIELDS = Parameter::text("column-yield-curvature-list", "Column yield curvatures", "");
    BEAM_MOMENTS = Parameter::text("beam-moment-list", "Beam yield moments", "");
    COLUMN_MOMENTS = Parameter::text("column-moment-list", "Column yield moments", "");
    DAMPINGS = Parameter::text("damping-list", "Damping by mode", "");

    ROOF_LIMIT = Parameter::number("roof-limit", "Roof limit", (0.001, 100.0), "1.2")
        .symbol("δ_{r}")
        .unit(units::PERCENT)
        .slider(0.2, 4.0, 0.05)
        .about("The roof's allowed displacement over the frame's height.");
    STRENGTHS = Parameter::choice("yield-curvatures", "Strengths from", Strengths::OPTIONS)
        .about("Where the members' strengths come from. The theory and the simulation both use them. In Basu and \
                Gupta's design each member yields under Ω times the design forces, which follow from the limits.");
    BASE_SHEAR = Parameter::number("base-shear-coefficient", "Shear ÷ weight", (0.001, 10.0), "0.12")
        .symbol("C")
        .slider(0.02, 0.5, 0.005)
        .about("The sideways force, as a share of the frame's weight, that the weaker of its beams and columns are \
                just strong enough for.");
    STRENGTH_RATIO = Parameter::number("strength-ratio", "Column ÷ beam", (0.05, 20.0), "1.3")
        .slider(0.25, 2.5, 0.05)
        .about("The columns' yield moments over the beams', summed at an inner joint low in the frame. Well above 1 the beams yield and \
                the storeys share the drift. Below 1 the columns yield, and one storey takes most of it.");
    HINGE_HARDENING = Parameter::number("hinge-hardening", "Hardening", (1e-4, 0.9), "0.03")
        .symbol("α")
        .log_slider(0.001, 0.3)
        .about("The share of its stiffness that a member keeps once both its ends have yielded.");
    P_DELTA = Parameter::flag("p-delta", "P–Δ: the weight leans on the frame", false)
        .about("A storey that leans loses W·drift/height of its shear, where W is the weight at and above it. Once \
                that outweighs the hardening, the frame can collapse.");
    FRAME_MOTIONS = Parameter::whole("frame-motions", "Motions in a run", (10, 100_000), "1000");
    PATTERN = Parameter::choice("push-pattern", "Forces", Pattern::OPTIONS);
    PUSH_TO = Parameter::number("push-to", "Roof pushed to", (0.01, 20.0), "3")
        .unit(units::PERCENT)
        .slider(0.5, 10.0, 0.1)
        .about("The roof's displacement at the end of the push, over the frame's height.");
    MODE = Parameter::whole("frame-mode", "Mode drawn", (0, MOST_STOREYS as u32), "1")
        .slider(0.0, 6.0, 1.0)
        .about("The mode whose shape the frame is drawn in. At 0 it stands at rest.");
    COLOURED_BY = Parameter::choice("coloured-by", "Colour by", Colouring::OPTIONS);
    FLOOR = Parameter::whole("floor", "Floor shown", (1, MOST_STOREYS as u32), "1")
        .slider(1.0, 10.0, 1.0)
        .about("The floor whose beams, and the storey below it whose drift, are plotted.");
}
