//! Keeps results for each record, so that a change to one of a hundred records computes only that one again.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use crate::error::Result;
use crate::figures::Context;

/// Once this many results are fresh, those from the time before are forgotten.
const GENERATION: usize = 4000;

/// Lists of numbers, each under a key that says everything that it was computed from.
#[derive(Default)]
pub struct Memo(RefCell<[BTreeMap<String, Vec<f64>>; 2]>);

impl Memo {
    pub fn of(cx: &Context) -> Result<Rc<Self>> {
        cx.cached("suite.memo", &|_| Ok(Self::default()))
    }

    /// The result for `subject` and these `inputs`, computed only if it is not known.
    pub fn recall(&self, subject: &str, inputs: &[f64], compute: &dyn Fn() -> Result<Vec<f64>>) -> Result<Vec<f64>> {
        // The multiplier of the 64-bit FNV hash, with a turn that carries high bits down.
        let digest = inputs
            .iter()
            .fold(1_u64, |hash, input| (hash.rotate_left(23) ^ input.to_bits()).wrapping_mul(0x100_0000_01b3));
        let key = format!("{subject} {} {digest}", inputs.len());
        let known = self.0.borrow().iter().find_map(|generation| generation.get(&key)).cloned();
        let values = known.map_or_else(compute, Ok)?;
        let [fresh, old] = &mut *self.0.borrow_mut();
        if fresh.len() >= GENERATION {
            *old = std::mem::take(fresh);
        }
        fresh.insert(key, values.clone());
        Ok(values)
    }
}
