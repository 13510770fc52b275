//! Design spectra: five codes' and any table.

use super::codes::{Shape, SoilType, SubsoilClass};
use crate::error::{Error, Result, quote, within};

/// The spectral accelerations allowed, in m/s²: about 0.0001 g to 100 g.
const ACCELERATIONS: std::ops::RangeInclusive<f64> = 9e-4..=1e3;

/// The two shapes of EN 1998-1:2004, 3.2.2.2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EurocodeType {
    /// For hazard that comes mostly from surface-wave magnitudes above 5.5.
    One,
    /// For smaller earthquakes.
    Two,
}

/// The ground types of EN 1998-1:2004, Table 3.1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GroundType {
    /// Rock.
    A,
    /// Very dense sand or gravel, or very stiff clay.
    B,
    /// Dense sand or gravel, or stiff clay.
    C,
    /// Loose or soft soil.
    D,
    /// A shallow layer of C or D on rock.
    E,
}

impl GroundType {
    #[doc(hidden)]
    pub const NAMED: [(&str, Self); 5] =
        [("A", Self::A), ("B", Self::B), ("C", Self::C), ("D", Self::D), ("E", Self::E)];

    /// S, T_B, T_C and T_D: the recommended values of Tables 3.2 and 3.3. A national annex may set others.
    #[doc(hidden)]
    pub fn constants(self, kind: EurocodeType) -> [f64; 4] {
        match (kind, self) {
            (EurocodeType::One, Self::A) => [1.0, 0.15, 0.4, 2.0],
            (EurocodeType::One, Self::B) => [1.2, 0.15, 0.5, 2.0],
            (EurocodeType::One, Self::C) => [1.15, 0.2, 0.6, 2.0],
            (EurocodeType::One, Self::D) => [1.35, 0.2, 0.8, 2.0],
            (EurocodeType::One, Self::E) => [1.4, 0.15, 0.5, 2.0],
            (EurocodeType::Two, Self::A) => [1.0, 0.05, 0.25, 1.2],
            (EurocodeType::Two, Self::B) => [1.35, 0.05, 0.25, 1.2],
            (EurocodeType::Two, Self::C) => [1.5, 0.1, 0.25, 1.2],
            (EurocodeType::Two, Self::D) => [1.8, 0.1, 0.3, 1.2],
            (EurocodeType::Two, Self::E) => [1.6, 0.05, 0.25, 1.2],
        }
    }
}

/// An elastic spectrum of pseudo-acceleration at 5% damping, in m/s², against the period in s.
///
/// ```
/// use peakscope::design::{DesignSpectrum, EurocodeType, GroundType};
///
/// let spectrum = DesignSpectrum::eurocode8(EurocodeType::One, GroundType::B, 2.0)?;
/// assert_eq!(spectrum.acceleration(1.0), Some(2.0 * 1.2 * 2.5 * 0.5));
/// # Ok::<(), peakscope::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct DesignSpectrum(Curve);

#[derive(Clone, Debug, PartialEq)]
enum Curve {
    /// Eurocode 8 and ASCE 7 rise from 0.4 of a plateau to it, hold it, then fall as 1/T and at last as 1/T².
    Code { plateau: f64, corners: [f64; 3] },
    /// Another code's shape, times an acceleration.
    National(Shape, f64),
    /// Rows of period and acceleration, by rising period.
    Table(Vec<(f64, f64)>),
}

impl DesignSpectrum {
    /// The damping ratio that every design spectrum is for.
    pub const DAMPING: f64 = 0.05;

    /// The most rows of a table.
    pub const MOST_ROWS: usize = 2000;

    /// The horizontal elastic spectrum of EN 1998-1:2004, Eqs. 3.2–3.5. `ag` is the design acceleration on rock in
    /// m/s², importance factor included. The code stops at 4 s; here its last branch goes on.
    pub fn eurocode8(kind: EurocodeType, ground: GroundType, ag: f64) -> Result<Self> {
        let [soil, corners @ ..] = ground.constants(kind);
        Ok(Self(Curve::Code { plateau: 2.5 * soil * within("ag", ag, ACCELERATIONS)?, corners }))
    }

    /// The design spectrum of ASCE/SEI 7-16, 11.4.6, which is the two-period spectrum of 7-22. `sds` and `sd1` are in
    /// m/s², and the long-period transition `tl` in s.
    pub fn asce7(sds: f64, sd1: f64, tl: f64) -> Result<Self> {
        let corner = within("sd1", sd1, ACCELERATIONS)? / within("sds", sds, ACCELERATIONS)?;
        if within("tl", tl, 0.1..=100.0)? < corner {
            return Err(Error::invalid("tl", quote(tl), format!("at least T_S = S_D1/S_DS = {corner:.3} s")));
        }
        Ok(Self(Curve::Code { plateau: sds, corners: [0.2 * corner, corner, tl] }))
    }

    /// The elastic site spectrum C_h·Z·R·N of NZS 1170.5:2004, with the shape for modal and time-history analysis.
    /// `hazard` is Z·R times g, in m/s². With a `fault_distance`, in m, the near-fault factor N applies.
    pub fn nzs1170(class: SubsoilClass, hazard: f64, fault_distance: Option<f64>) -> Result<Self> {
        let distance = fault_distance.map(|distance| within("fault_distance", distance, 0.0..=1e7)).transpose()?;
        Ok(Self(Curve::National(Shape::NewZealand(class, distance), within("hazard", hazard, ACCELERATIONS)?)))
    }

    /// The spectrum of IS 1893 (Part 1):2016 for the response spectrum method, to 6 s, with no reduction R. `pga` is its
    /// value at a period of 0, in m/s²: Z·I/2 times g for the design earthquake.
    pub fn is1893(soil: SoilType, pga: f64) -> Result<Self> {
        Ok(Self(Curve::National(Shape::India(soil), within("pga", pga, ACCELERATIONS)?)))
    }

    /// The seismic influence coefficient of GB 50011-2010, 5.1.5, to 6 s. `alpha_max` is its plateau times g, in m/s²,
    /// and `tg` the characteristic period, in s.
    pub fn gb50011(alpha_max: f64, tg: f64) -> Result<Self> {
        let shape = Shape::China(within("tg", tg, 0.1..=1.2)?);
        Ok(Self(Curve::National(shape, within("alpha_max", alpha_max, ACCELERATIONS)?)))
    }

    /// Rows in any order, with or without a period of 0. Between rows the curve is straight on logarithmic axes, which
    /// is exact for a code's falling branches; from a period of 0 it is straight on plain ones.
    pub fn table(periods: &[f64], accelerations: &[f64]) -> Result<Self> {
        let long = |list: &[f64]| format!("{} long", list.len());
        if !(2..=Self::MOST_ROWS).contains(&periods.len()) {
            return Err(Error::invalid("periods", long(periods), format!("from 2 to {} long", Self::MOST_ROWS)));
        }
        if accelerations.len() != periods.len() {
            return Err(Error::invalid("accelerations", long(accelerations), long(periods) + ", like periods"));
        }
        let mut rows: Vec<(f64, f64)> = Vec::new();
        for (k, (&period, &acceleration)) in periods.iter().zip(accelerations).enumerate() {
            let (period_name, name) = (format!("periods[{k}]"), format!("accelerations[{k}]"));
            let row = (within(&period_name, period, 0.0..=1e3)?, within(&name, acceleration, 1e-6..=1e3)?);
            let place = rows.partition_point(|earlier| earlier.0 < period);
            match rows.get(place).filter(|same| same.0 == period) {
                None => rows.insert(place, row),
                Some(same) if *same == row => {}
                Some(_) => return Err(Error::invalid(&period_name, quote(period), "given one acceleration, not two")),
            }
        }
        if rows.len() < 2 {
            return Err(Error::invalid("periods", "one period, repeated", "at least two different ones"));
        }
        Ok(Self(Curve::Table(rows)))
    }

    /// The curve through points that are known to be in order.
    pub(super) fn through(periods: &[f64], accelerations: &[f64]) -> Self {
        Self(Curve::Table(periods.iter().copied().zip(accelerations.iter().copied()).collect()))
    }

    /// The spectral acceleration at `period`, or `None` outside the [`span`](Self::span).
    pub fn acceleration(&self, period: f64) -> Option<f64> {
        let (first, last) = self.span();
        (first..=last).contains(&period).then(|| match &self.0 {
            Curve::Code { plateau, corners: [start, end, transition] } => {
                plateau
                    * (0.4 + 0.6 * period / start).min(1.0)
                    * (end / period).min(1.0)
                    * (transition / period).min(1.0)
            }
            Curve::National(shape, level) => level * shape.at(period),
            Curve::Table(rows) => {
                let right = rows.partition_point(|row| row.0 < period).max(1);
                let ((t0, a0), (t1, a1)) = (rows[right - 1], rows[right]);
                if t0 < 1e-9 {
                    a0 + (a1 - a0) * (period - t0) / (t1 - t0)
                } else {
                    a0 * (a1 / a0).powf(((period - t0) / t0).ln_1p() / ((t1 - t0) / t0).ln_1p())
                }
            }
        })
    }

    /// The shortest and longest periods at which the spectrum is known.
    pub fn span(&self) -> (f64, f64) {
        match &self.0 {
            Curve::Code { .. } => (0.0, f64::MAX),
            Curve::National(shape, _) => (0.0, shape.longest()),
            Curve::Table(rows) => (rows[0].0, rows[rows.len() - 1].0),
        }
    }

    /// The periods, rising, at which the curve has a corner.
    #[doc(hidden)]
    pub fn corners(&self) -> Vec<f64> {
        match &self.0 {
            Curve::Code { corners, .. } => corners.to_vec(),
            Curve::National(shape, _) => shape.corners(),
            Curve::Table(rows) => rows.iter().map(|row| row.0).collect(),
        }
    }
}
