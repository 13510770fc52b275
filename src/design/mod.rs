//! From a ground motion to ductility demand and design force (Basu and Gupta, Sections 3 and 4).
//!
//! - The ground motion is any [`Excitation`](crate::excitation::Excitation): one [fitted](SpectrumFit) to a
//!   [`DesignSpectrum`], one [estimated](estimate_excitation) from a record, or your own.
//! - A [`Suite`] of records is scaled to a design spectrum, and [`ArtificialMotions`] are matched to one.
//! - A [`SingleStorey`] or a [`Frame`] is designed under stated [`Assumptions`].
//! - The procedure reads ductility off a linear response. [`crate::yielding`] finds what a design really does.
//!
//! Everything is in SI units. It supports an engineer's judgement, and is not a code check.

mod artificial;
mod assumptions;
mod codes;
mod demand;
mod estimate;
mod fit;
mod frame;
mod members;
mod oscillator;
mod predicted;
mod scaling;
mod shaking;
mod target;

pub use artificial::ArtificialMotions;
pub use assumptions::{Assumptions, ReductionRule};
pub use codes::{SoilType, SubsoilClass};
pub use demand::DuctilityEstimate;
pub use estimate::estimate_excitation;
pub use fit::SpectrumFit;
pub use frame::{FrameBrief, FrameDesign, Limit, StoreyDesign};
pub use members::{MemberDemand, YieldCurvatures};
pub use oscillator::{LinearResponse, OscillatorDemand, OscillatorDesign, SingleStorey};
pub use predicted::PredictedPeak;
pub use scaling::{Scaling, Suite, SuiteFit, SuiteMember};
pub use target::{DesignSpectrum, EurocodeType, GroundType};

#[doc(hidden)]
pub use assumptions::LARGEST_EQUIVALENT;
#[doc(hidden)]
pub use shaking::SteadyShaking;

// Released paths of what lives in other modules.
#[doc(no_inline)]
pub use crate::{
    frame::{Frame, FrameResponse, MOST_BAYS, MOST_STOREYS, Quantity, Storey},
    spectra::{Moments, ResponseStatistics as Statistics},
    yielding::{Bilinear, HysteresisPoint, YieldingEnsemble, YieldingResponse},
};
