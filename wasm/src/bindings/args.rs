//! Reads the one plain object that each exported function takes.

use js_sys::{Array, ArrayBuffer, Float64Array, Object, Reflect, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};

use crate::error::{Error, Result, quote};

/// A JavaScript object of arguments. Every refusal names the key, its value and what was expected.
pub struct Args {
    object: JsValue,
    /// The keys that lead here from the outermost object, ending in a dot unless empty.
    path: String,
}

/// A type that an argument can be read as. `name` is the argument's full path, for messages.
pub trait Argument: Sized {
    fn read(name: &str, value: &JsValue) -> Result<Self>;
}

impl Args {
    /// Wraps the argument of an exported function, refusing any key that is not among `keys`.
    pub fn new(value: &JsValue, keys: &[&str]) -> Result<Self> {
        Self { path: String::new(), ..Self::read("the argument", value)? }.only(keys)
    }

    /// Refuses any key that is not among `keys`, so that a misspelt option is not quietly ignored.
    pub fn only(self, keys: &[&str]) -> Result<Self> {
        let given = Object::keys(self.object.unchecked_ref::<Object>());
        match given.iter().filter_map(|key| key.as_string()).find(|key| !keys.contains(&key.as_str())) {
            Some(key) => {
                let name = format!("{}{key}", self.path);
                Err(Error::new(format!("{name} is not a known argument; they are {}", keys.join(", ")))
                    .at_verbatim(&name))
            }
            None => Ok(self),
        }
    }

    /// The value of a key that must be there.
    pub fn get<T: Argument>(&self, key: &str) -> Result<T> {
        T::read(&format!("{}{key}", self.path), &self.value(key))
    }

    /// The value of a key that may be left out, undefined or null.
    pub fn optional<T: Argument>(&self, key: &str) -> Result<Option<T>> {
        let value = self.value(key);
        if value.is_undefined() || value.is_null() { Ok(None) } else { self.get(key).map(Some) }
    }

    /// The value that `options` pairs with the text at `key`.
    pub fn choice<T: Copy>(&self, key: &str, options: &[(&str, T)]) -> Result<T> {
        let value = self.value(key);
        let text = value.as_string();
        options.iter().find(|(name, _)| Some(*name) == text.as_deref()).map(|option| option.1).ok_or_else(|| {
            let names: Vec<&str> = options.iter().map(|option| option.0).collect();
            refuse(&format!("{}{key}", self.path), &value, &format!("one of {}", names.join(", ")))
        })
    }

    fn value(&self, key: &str) -> JsValue {
        Reflect::get(&self.object, &key.into()).unwrap_or_default()
    }
}

fn refuse(name: &str, value: &JsValue, allowed: &str) -> Error {
    let shown = if let Some(number) = value.as_f64() {
        quote(number)
    } else if let Some(text) = value.as_string() {
        format!("\"{}\"", text.chars().take(40).collect::<String>())
    } else if value.is_undefined() || value.is_null() {
        "missing".to_owned()
    } else {
        format!("of type {}", value.js_typeof().as_string().unwrap_or_default())
    };
    Error::invalid(name, shown, allowed)
}

impl Argument for f64 {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        value.as_f64().filter(|x| x.is_finite()).ok_or_else(|| refuse(name, value, "a finite number"))
    }
}

impl Argument for usize {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        let whole = value.as_f64().filter(|x| x.fract() == 0.0 && (0.0..=f64::from(u32::MAX)).contains(x));
        whole.map(|x| x as usize).ok_or_else(|| refuse(name, value, "a whole number, not negative and below 2³²"))
    }
}

impl Argument for bool {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        value.as_bool().ok_or_else(|| refuse(name, value, "true or false"))
    }
}

impl Argument for String {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        value.as_string().ok_or_else(|| refuse(name, value, "text"))
    }
}

impl Argument for Args {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        if !value.is_object() || Array::is_array(value) {
            return Err(refuse(name, value, "a plain object"));
        }
        Ok(Self { object: value.clone(), path: format!("{name}.") })
    }
}

/// Raw bytes, left on the JavaScript side so that their length can be checked before they are copied.
impl Argument for Uint8Array {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        if let Some(bytes) = value.dyn_ref::<Uint8Array>() {
            Ok(bytes.clone())
        } else if value.is_instance_of::<ArrayBuffer>() || Array::is_array(value) {
            Ok(Uint8Array::new(value))
        } else {
            Err(refuse(name, value, "a Uint8Array"))
        }
    }
}

impl Argument for Vec<f64> {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        if Array::is_array(value) {
            return items(name, value);
        }
        let is_numeric =
            ArrayBuffer::is_view(value) && Reflect::get_u32(value, 0).is_ok_and(|first| !first.is_bigint());
        if !is_numeric {
            return Err(refuse(name, value, "an array or typed array of numbers"));
        }
        let numbers = value.dyn_ref::<Float64Array>().map_or_else(|| Float64Array::new(value).to_vec(), |v| v.to_vec());
        match numbers.iter().position(|x| !x.is_finite()) {
            Some(k) => Err(Error::invalid(&format!("{name}[{k}]"), quote(numbers[k]), "a finite number")),
            None => Ok(numbers),
        }
    }
}

impl Argument for Vec<Args> {
    fn read(name: &str, value: &JsValue) -> Result<Self> {
        items(name, value)
    }
}

fn items<T: Argument>(name: &str, value: &JsValue) -> Result<Vec<T>> {
    let array = value.dyn_ref::<Array>().ok_or_else(|| refuse(name, value, "an array"))?;
    array.iter().enumerate().map(|(k, item)| T::read(&format!("{name}[{k}]"), &item)).collect()
}
