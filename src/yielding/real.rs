//! The arithmetic that one oscillator in double precision shares with four in the lanes of a SIMD vector.

use std::ops::{Add, Div, Mul, Neg, Sub};

use wide::f32x4;

/// A number, or a vector of them. Nothing here branches, so one rule of hysteresis serves both.
pub trait Real:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> + Neg<Output = Self>
{
    /// The truth of a comparison, lane by lane.
    type Mask: Copy;

    fn of(value: f64) -> Self;
    fn lesser(self, other: Self) -> Self;
    fn greater(self, other: Self) -> Self;
    fn size(self) -> Self;
    fn root(self) -> Self;
    fn exceeds(self, other: Self) -> Self::Mask;
    fn pick(mask: Self::Mask, if_true: Self, if_false: Self) -> Self;

    #[inline(always)]
    fn between(self, low: Self, high: Self) -> Self {
        self.greater(low).lesser(high)
    }
}

/// Implements [`Real`] from the name that a type gives each operation.
macro_rules! real {
    ($real:ty, $mask:ty, $of:expr, $min:expr, $max:expr, $exceeds:expr, $pick:expr) => {
        impl Real for $real {
            type Mask = $mask;

            #[inline(always)]
            fn of(value: f64) -> Self {
                $of(value)
            }
            #[inline(always)]
            fn lesser(self, other: Self) -> Self {
                $min(self, other)
            }
            #[inline(always)]
            fn greater(self, other: Self) -> Self {
                $max(self, other)
            }
            #[inline(always)]
            fn size(self) -> Self {
                self.abs()
            }
            #[inline(always)]
            fn root(self) -> Self {
                self.sqrt()
            }
            #[inline(always)]
            fn exceeds(self, other: Self) -> $mask {
                $exceeds(self, other)
            }
            #[inline(always)]
            fn pick(mask: $mask, if_true: Self, if_false: Self) -> Self {
                $pick(mask, if_true, if_false)
            }
        }
    };
}

real!(f64, bool, f64::from, f64::min, f64::max, |a, b| a > b, |mask, a, b| if mask { a } else { b });
real!(
    f32x4,
    f32x4,
    |value| f32x4::splat(value as f32),
    f32x4::fast_min,
    f32x4::fast_max,
    |a: f32x4, b: f32x4| a.simd_gt(b),
    |mask: f32x4, a: f32x4, b: f32x4| mask.select(a, b)
);
