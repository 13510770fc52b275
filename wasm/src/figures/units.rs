//! The units in which the user has chosen to see results.

use super::Context;
use crate::parameters::common::System;
use crate::parameters::record::RecordUnit;
use crate::record;
use crate::units::*;

/// The units of a structure.
pub struct Units {
    pub displacement: Unit,
    pub length: Unit,
    pub mass: Unit,
    pub force: Unit,
    pub stiffness: Unit,
    pub moment: Unit,
    pub bending: Unit,
    pub curvature: Unit,
}

impl Units {
    pub fn of(cx: &Context) -> Self {
        let pick = |si, us| if cx.is(System::Us) { us } else { si };
        Self {
            displacement: pick(MILLIMETRES, INCHES),
            length: pick(METRES, FEET),
            mass: pick(TONNES, KIPS_OF_WEIGHT),
            force: pick(KILONEWTONS, KIPS),
            stiffness: pick(KILONEWTONS_PER_MILLIMETRE, KIPS_PER_INCH),
            moment: pick(KILONEWTON_METRES, KIP_FEET),
            bending: pick(MEGANEWTON_SQUARE_METRES, MILLION_KIP_SQUARE_INCHES),
            curvature: pick(MILLIRADIANS_PER_METRE, MICRORADIANS_PER_INCH),
        }
    }
}

/// The units of a motion.
#[derive(Clone, Copy)]
pub struct MotionUnits {
    pub acceleration: Unit,
    pub velocity: Unit,
    pub length: Unit,
}

impl MotionUnits {
    pub fn of(cx: &Context) -> Self {
        let (acceleration, velocity, length) = match cx.choice() {
            RecordUnit::G if cx.is(System::Us) => (record::Unit::G, INCHES_PER_SECOND, INCHES),
            RecordUnit::G => (record::Unit::G, CENTIMETRES_PER_SECOND, CENTIMETRES),
            RecordUnit::Metres => (record::Unit::MetresPerSecond2, METRES_PER_SECOND, METRES),
            RecordUnit::Centimetres => (record::Unit::CentimetresPerSecond2, CENTIMETRES_PER_SECOND, CENTIMETRES),
            RecordUnit::Inches => (record::Unit::InchesPerSecond2, INCHES_PER_SECOND, INCHES),
        };
        Self { acceleration: acceleration.into(), velocity, length }
    }

    /// For quantities that are given in metres and not centimetres: the Spectra view's, Arias intensity and CAV.
    pub fn large(cx: &Context) -> Self {
        let (velocity, length) =
            if cx.is(System::Us) { (INCHES_PER_SECOND, INCHES) } else { (METRES_PER_SECOND, METRES) };
        Self { acceleration: G, velocity, length }
    }
}
