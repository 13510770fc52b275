//! Parameters of the plane frame. They are stored in SI engineering units, whichever system is shown.

use super::Parameter;
use crate::frame::{MOST_BAYS, MOST_STOREYS};
use crate::units;

super::choices! {
    CurvatureSource for YIELD_CURVATURES {
        Static = "static", "From a static analysis";
        Typed = "typed", "Typed in the table";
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
    // Each of these lists the entries that differ from its typical value above, with "-" for one that does not.
    SPANS = Parameter::text("span-list", "Spans", "- 4.5");
    STOREY_HEIGHTS = Parameter::text("storey-height-list", "Heights", "4.2");
    FLOOR_MASSES = Parameter::text("floor-mass-list", "Floor masses", "");
    COLUMN_EIS = Parameter::text("column-ei-list", "Column EI by storey", "200 200");
    BEAM_EIS = Parameter::text("beam-ei-list", "Beam EI by floor", "");
    BEAM_YIELDS = Parameter::text("beam-yield-curvature-list", "Beam yield curvatures", "");
    COLUMN_YIELDS = Parameter::text("column-yield-curvature-list", "Column yield curvatures", "");
    DAMPINGS = Parameter::text("damping-list", "Damping by mode", "");

    ROOF_LIMIT = Parameter::number("roof-limit", "Roof limit", (0.001, 100.0), "1.2")
        .symbol("δ_{r}")
        .unit(units::PERCENT)
        .slider(0.2, 4.0, 0.05)
        .about("The roof's allowed displacement over the frame's height.");
    YIELD_CURVATURES = Parameter::choice("yield-curvatures", "Yield curvatures", CurvatureSource::OPTIONS);
    MODE = Parameter::whole("frame-mode", "Mode drawn", (0, MOST_STOREYS as u32), "1")
        .slider(0.0, 6.0, 1.0)
        .about("The mode whose shape the frame is drawn in. At 0 it stands at rest.");
    COLOURED_BY = Parameter::choice("coloured-by", "Colour by", Colouring::OPTIONS);
    FLOOR = Parameter::whole("floor", "Floor shown", (1, MOST_STOREYS as u32), "1")
        .slider(1.0, 10.0, 1.0)
        .about("The floor whose beams, and the storey below it whose drift, are plotted.");
}
