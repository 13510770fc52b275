//! Each record's own settings. The state holds the chosen record's under their keys, and the others' in `processing`.

use crate::error::{Error, Result};
use crate::figures::Context;
use crate::figures::origin::pairs;
use crate::parameters::Parameter;
use crate::parameters::common::RECORD;
use crate::parameters::record::{PARTNER, PROCESSING};

/// The settings of one record.
pub struct Own<'a> {
    cx: &'a Context,
    /// Its part of `processing`, unless it is the chosen record.
    pairs: Option<&'a str>,
}

pub fn chosen_id(cx: &Context) -> u64 {
    cx.number(&RECORD) as u64
}

/// Each record's id and settings in `processing`.
fn others(cx: &Context) -> impl Iterator<Item = (u64, &str)> {
    let parts = cx.text(&PROCESSING).split(';').filter_map(|record| record.split_once(':'));
    parts.filter_map(|(id, pairs)| Some((id.parse().ok()?, pairs)))
}

impl<'a> Own<'a> {
    pub fn of(cx: &'a Context, id: u64) -> Self {
        let listed = || others(cx).find(|other| other.0 == id).map_or("", |other| other.1);
        Self { cx, pairs: (id != chosen_id(cx)).then(listed) }
    }

    pub fn text(&self, parameter: &Parameter) -> &'a str {
        let Some(pairs) = self.pairs else { return self.cx.text(parameter) };
        let own = pairs.split(',').filter_map(|pair| pair.split_once('=')).find(|pair| pair.0 == parameter.key);
        own.map_or(parameter.default, |pair| pair.1)
    }

    /// A number in the engine's unit. A choice that is not a number gives 0.
    pub fn number(&self, parameter: &Parameter) -> Result<f64> {
        Ok(parameter.unit.to_si(parameter.check(self.text(parameter), false)?.parse().unwrap_or_default()))
    }

    pub fn flag(&self, parameter: &Parameter) -> bool {
        self.text(parameter) == "1"
    }
}

/// The changes of state that give each listed record its value of `parameter`.
pub fn changes(
    cx: &Context,
    parameter: &'static Parameter,
    values: &[(u64, String)],
) -> Vec<(&'static Parameter, String)> {
    let mut all: Vec<(u64, Vec<String>)> =
        others(cx).map(|(id, pairs)| (id, pairs.split(',').map(str::to_owned).collect())).collect();
    let mut changes = Vec::new();
    for (id, value) in values {
        if *id == chosen_id(cx) {
            changes.push((parameter, value.clone()));
            continue;
        }
        let place = all.iter().position(|other| other.0 == *id).unwrap_or(all.len());
        all.extend((place == all.len()).then(|| (*id, Vec::new())));
        all[place].1.retain(|pair| pair.split('=').next() != Some(parameter.key));
        all[place].1.extend((value != parameter.default).then(|| format!("{}={value}", parameter.key)));
    }
    let parts =
        all.iter().filter(|(_, pairs)| !pairs.is_empty()).map(|(id, pairs)| format!("{id}:{}", pairs.join(",")));
    changes.push((&PROCESSING, parts.collect::<Vec<_>>().join(";")));
    changes
}

/// The other horizontal component of a record: the user's choice, or else the one that the files suggest.
pub fn partner(cx: &Context, id: u64) -> Result<Option<u64>> {
    match Own::of(cx, id).text(&PARTNER) {
        "none" => Ok(None),
        "" => {
            let suggested = cx.cached("record.suggested-pairs", &|cx| Ok(pairs(cx.origins())))?;
            let other = suggested.iter().find(|pair| pair.contains(&id)).map(|pair| pair[usize::from(pair[0] == id)]);
            let is_free = |&other: &u64| ["", &id.to_string()].contains(&Own::of(cx, other).text(&PARTNER));
            Ok(other.filter(is_free))
        }
        given => match given.parse() {
            Ok(other) => Ok(Some(other).filter(|&other| other != id)),
            Err(_) => {
                Err(Error::new("The record that this one is paired with is unknown. Choose another.").at(PARTNER.key))
            }
        },
    }
}
