//! Builds the plain object that each exported function returns.

use js_sys::{Array, Float64Array, Object, Reflect};
use wasm_bindgen::JsValue;

/// A JavaScript object under construction.
pub struct Reply(JsValue);

impl Reply {
    pub fn new() -> Self {
        Self(Object::new().into())
    }

    /// A reply that holds these numbers.
    pub fn of(numbers: &[(&str, f64)]) -> Self {
        numbers.iter().fold(Self::new(), |reply, &(key, value)| reply.with(key, value))
    }

    /// Adds to a plain `object`.
    pub fn extending(object: JsValue) -> Self {
        Self(object)
    }

    /// A density, its distribution and its exceedance, in that order, at each of `points`.
    pub fn distribution(points: &[f64], curves: [&dyn Fn(f64) -> f64; 3]) -> Self {
        ["density", "distribution", "exceedance"].into_iter().zip(curves).fold(Self::new(), |reply, (key, curve)| {
            reply.numbers(key, &points.iter().map(|&x| curve(x)).collect::<Vec<_>>())
        })
    }

    /// Adds a number, text, flag or nested reply. `None` becomes `undefined`.
    pub fn with(self, key: &str, value: impl Into<JsValue>) -> Self {
        // Setting a property of a fresh plain object cannot fail.
        let _ = Reflect::set(&self.0, &key.into(), &value.into());
        self
    }

    /// Adds a `Float64Array`, copied out of WebAssembly memory.
    pub fn numbers(self, key: &str, values: &[f64]) -> Self {
        self.with(key, Float64Array::from(values))
    }

    /// Adds an ordinary array.
    pub fn list<T: Into<JsValue>>(self, key: &str, items: impl IntoIterator<Item = T>) -> Self {
        self.with(key, items.into_iter().map(Into::into).collect::<Array>())
    }
}

impl From<Reply> for JsValue {
    fn from(reply: Reply) -> Self {
        reply.0
    }
}
