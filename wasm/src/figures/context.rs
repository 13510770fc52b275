//! What a figure is computed from, with a record of which parts it looked at.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use super::origin::Origin;
use crate::error::{Error, Result};
use crate::parameters::{self, Choice, Parameter};
use crate::record::Record;

/// The page's state, the loaded records and the experiments' tallies.
///
/// Every read is noted. That tells the page which figures a slider affects, and tells [`Self::cached`] when a
/// result is out of date, so no list of dependencies is ever written down.
pub struct Context {
    /// Parameters by key. `@records` and `@` with an experiment's id stand for those inputs, and hold a revision.
    values: Vec<(String, String)>,
    /// The built-in record, then the loaded ones, each after its id.
    records: Vec<(u64, Record)>,
    /// Of the loaded records, each after its id.
    origins: Vec<(u64, Origin)>,
    tallies: Vec<(String, Vec<f64>)>,
    revision: u64,
    reads: RefCell<Vec<String>>,
    cache: RefCell<Vec<Cached>>,
}

/// The input that asks for drafts. A figure that has read it is a draft, and the page asks for it again in full.
const DRAFT: &str = "@draft";

struct Cached {
    name: String,
    inputs: Vec<(String, Option<String>)>,
    result: Rc<dyn Any>,
}

impl Default for Context {
    fn default() -> Self {
        let (values, tallies, reads, cache) = Default::default();
        Self {
            values,
            records: vec![(0, Record::el_centro())],
            origins: Vec::new(),
            tallies,
            revision: 0,
            reads,
            cache,
        }
    }
}

/// Setting the inputs.
impl Context {
    /// Sets these parameters and returns the rest to their defaults.
    pub fn set_state<K: AsRef<str>, V: AsRef<str>>(&mut self, state: &[(K, V)]) -> Result<()> {
        self.values.retain(|(key, _)| key.starts_with('@') && key != DRAFT);
        for (key, value) in state.iter().map(|(key, value)| (key.as_ref(), value.as_ref())) {
            if key == DRAFT {
                self.values.push((key.to_owned(), value.to_owned()));
                continue;
            }
            let parameter = parameters::find(key).ok_or_else(|| Error::new(format!("{key} is not a parameter")))?;
            self.values.push((key.to_owned(), parameter.check(value, false)?));
        }
        Ok(())
    }

    /// Replaces the loaded records.
    pub fn set_records(&mut self, records: Vec<(u64, Record)>) {
        self.records.truncate(1);
        self.records.extend(records);
        self.revise("@records".to_owned());
    }

    /// Replaces what is known of where the loaded records came from.
    pub fn set_origins(&mut self, origins: Vec<(u64, Origin)>) {
        self.origins = origins;
        self.revise("@records".to_owned());
    }

    /// Replaces an experiment's tally. An empty one means that it has none.
    pub fn set_tally(&mut self, experiment: &str, tally: Vec<f64>) {
        self.tallies.retain(|(id, _)| id != experiment);
        self.tallies.extend((!tally.is_empty()).then(|| (experiment.to_owned(), tally)));
        self.revise(format!("@{experiment}"));
    }

    /// The keys read since this was last called.
    pub fn take_reads(&self) -> Vec<String> {
        self.reads.take()
    }

    fn revise(&mut self, input: String) {
        self.revision += 1;
        self.values.retain(|(key, _)| *key != input);
        self.values.push((input, self.revision.to_string()));
    }
}

/// Reading the inputs. Values were checked when they were set.
impl Context {
    /// A parameter as it stands in a link.
    pub fn text(&self, parameter: &Parameter) -> &str {
        self.note(parameter.key);
        self.value(parameter.key).unwrap_or(parameter.default)
    }

    pub fn number(&self, parameter: &Parameter) -> f64 {
        self.text(parameter).parse().unwrap_or_default()
    }

    /// A number in the engine's unit, whichever it is stored in.
    pub fn si(&self, parameter: &Parameter) -> f64 {
        parameter.unit.to_si(self.number(parameter))
    }

    /// The chosen option.
    pub fn choice<T: Choice>(&self) -> T {
        let value = self.text(T::PARAMETER);
        let place = T::PARAMETER.options.iter().position(|option| option.0 == value);
        T::ALL[place.expect("a choice is checked when it is set")]
    }

    /// Whether `option` is the one chosen.
    pub fn is<T: Choice>(&self, option: T) -> bool {
        self.choice::<T>() == option
    }

    pub fn count(&self, parameter: &Parameter) -> usize {
        self.number(parameter) as usize
    }

    pub fn flag(&self, parameter: &Parameter) -> bool {
        self.text(parameter) == "1"
    }

    /// The built-in record, then the loaded ones, each after its id.
    pub fn records(&self) -> &[(u64, Record)] {
        self.note("@records");
        &self.records
    }

    /// Where the loaded records came from, each after its id.
    pub fn origins(&self) -> &[(u64, Origin)] {
        self.note("@records");
        &self.origins
    }

    /// Where a record came from, if it was loaded.
    pub fn origin(&self, id: u64) -> Option<&Origin> {
        self.origins().iter().find(|known| known.0 == id).map(|known| &known.1)
    }

    /// The sum of the batches that an experiment has finished with the present inputs, if any.
    pub fn tally(&self, experiment: &str) -> Option<&[f64]> {
        self.note(&format!("@{experiment}"));
        self.tallies.iter().find(|(id, _)| id == experiment).map(|(_, tally)| tally.as_slice())
    }

    /// The result of `compute`, kept under `name` until something that it read from this context changes.
    ///
    /// It must take every input from the context that it is given, and capture nothing that varies under one name.
    pub fn cached<T: 'static>(&self, name: &str, compute: &dyn Fn(&Self) -> Result<T>) -> Result<Rc<T>> {
        let result = self.cached_any(name, &|| Ok(Rc::new(compute(self)?)))?;
        result.downcast().map_err(|_| Error::new(format!("two results are cached as {name}")))
    }

    /// As [`Self::cached`], for a result that has a cheap draft. `compute` is told whether a draft is wanted.
    pub fn refined<T: 'static>(&self, name: &str, compute: &dyn Fn(&Self, bool) -> Result<T>) -> Result<Rc<T>> {
        let is_kept = self.cache.borrow().iter().any(|entry| entry.name == name && self.is_current(entry));
        if is_kept || self.value(DRAFT).is_none() {
            return self.cached(name, &|cx| compute(cx, false));
        }
        self.note(DRAFT);
        self.cached(&[name, DRAFT].concat(), &|cx| compute(cx, true))
    }

    fn is_current(&self, entry: &Cached) -> bool {
        entry.inputs.iter().all(|(key, value)| self.value(key) == value.as_deref())
    }

    fn cached_any(&self, name: &str, compute: &dyn Fn() -> Result<Rc<dyn Any>>) -> Result<Rc<dyn Any>> {
        if let Some(entry) = self.cache.borrow().iter().find(|entry| entry.name == name && self.is_current(entry)) {
            entry.inputs.iter().for_each(|(key, _)| self.note(key));
            return Ok(entry.result.clone());
        }
        self.cache.borrow_mut().retain(|entry| entry.name != name);
        let earlier = self.reads.take();
        let result = compute();
        let own = self.reads.replace(earlier);
        own.iter().for_each(|key| self.note(key));
        let inputs = own.iter().map(|key| (key.clone(), self.value(key).map(str::to_owned))).collect();
        self.cache.borrow_mut().push(Cached { name: name.to_owned(), inputs, result: result.clone()? });
        result
    }

    fn value(&self, key: &str) -> Option<&str> {
        self.values.iter().find(|entry| entry.0 == key).map(|entry| entry.1.as_str())
    }

    fn note(&self, key: &str) {
        let mut reads = self.reads.borrow_mut();
        if !reads.iter().any(|read| read == key) {
            reads.push(key.to_owned());
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::parameters::common::EPSILON;

    #[test]
    fn a_cached_result_lasts_until_something_that_it_read_changes() {
        let (mut cx, runs) = (Context::default(), Cell::new(0));
        for (state, value, expected_runs) in
            [(("rank", "2"), 0.4, 1), (("rank", "5"), 0.4, 1), (("epsilon", "0.7"), 0.7, 2)]
        {
            cx.set_state(&[state]).unwrap();
            let inner = |cx: &Context| Ok((cx.number(&EPSILON), runs.set(runs.get() + 1)).0);
            assert_eq!(*cx.cached("outer", &|cx| Ok(*cx.cached("inner", &inner)?)).unwrap(), value);
            assert_eq!((runs.get(), cx.take_reads()), (expected_runs, vec!["epsilon".to_owned()]));
        }
    }
}
