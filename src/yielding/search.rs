//! Finds where a costly, rising and slightly noisy function crosses zero, from a guess and with no bracket.
//!
//! The root finders of `numerics` need a bracket, which would double the cost here, and may end on either side.

/// The longest step, and the shortest over which noise does not spoil a slope.
const LONGEST: f64 = 0.5;
const SHORTEST_CHORD: f64 = 0.01;

/// A bracket is narrowed on multiples of this, so that searches which end at one jump end at one point.
const LATTICE: f64 = 1.0 / 2048.0;

/// Where the crossing lies, against the range that was searched.
pub enum Crossing {
    Found,
    Above,
    Below,
}

/// A guess at the crossing and the slope there. A search of a rough function leaves these ready for the exact one.
pub struct Search {
    pub range: (f64, f64),
    pub at: f64,
    pub slope: f64,
}

impl Search {
    /// Takes one step of Newton's method from the guess, where the function has this `value`, towards −`tolerance`/2.
    /// Says whether the step was within `reach`, and so needs no check.
    pub fn settle(&mut self, value: f64, reach: f64, tolerance: f64) -> bool {
        let stride = -(value + 0.5 * tolerance) / self.slope;
        self.at = (self.at + stride.clamp(-LONGEST, LONGEST)).clamp(self.range.0, self.range.1);
        value.abs().max(stride.abs()) < reach
    }

    /// Moves to a point where `f` is from −`tolerance` to 0, or just before it jumps over those values.
    pub fn run(&mut self, f: &dyn Fn(f64) -> f64, tolerance: f64) -> Crossing {
        let (mut under, mut over, mut last) = (None, None, None::<(f64, f64)>);
        for tries in 0.. {
            let value = f(self.at);
            if let Some((at, earlier)) = last.filter(|last| (last.0 - self.at).abs() > SHORTEST_CHORD) {
                self.slope = ((value - earlier) / (self.at - at)).max(1e-3);
            }
            if (-tolerance..=0.0).contains(&value) {
                break;
            }
            *(if value <= 0.0 { &mut under } else { &mut over }) = Some(self.at);
            last = Some((self.at, value));
            let stride = -(value + 0.5 * tolerance) / self.slope;
            self.at = match (under, over) {
                (Some(under), Some(over)) if (under / LATTICE).floor() + 1.0 >= (over / LATTICE).ceil() => {
                    self.at = under;
                    break;
                }
                (Some(under), Some(over)) => {
                    // Halving takes every other turn once the secant is seen to be slow.
                    let is_quick = (tries < 6 || tries % 2 == 0) && under < self.at + stride && self.at + stride < over;
                    let next = if is_quick { self.at + stride } else { 0.5 * (under + over) };
                    (next / LATTICE).round().clamp((under / LATTICE).floor() + 1.0, (over / LATTICE).ceil() - 1.0)
                        * LATTICE
                }
                (Some(_), None) if self.at >= self.range.1 => return Crossing::Above,
                (None, Some(_)) if self.at <= self.range.0 => return Crossing::Below,
                // Strides that keep falling short are lengthened.
                _ => {
                    let stride = stride * 2.0_f64.powi((tries - 2).max(0));
                    (self.at + stride.clamp(-LONGEST, LONGEST)).clamp(self.range.0, self.range.1)
                }
            };
        }
        Crossing::Found
    }
}
