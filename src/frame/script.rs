//! Writes a hinged frame and its motion as a script for OpenSeesPy.

use super::hinged::HingedFrame;
use super::hinges::MemberKind;
use super::layout::Storey;
use crate::error::Result;
use crate::record::Record;

const OPENING: &str = r#""""A plane frame with plastic hinges under one ground motion, written by Peakscope.

Install OpenSeesPy (pip install openseespy) and run this file. It prints OpenSees's peaks beside Peakscope's.
Units are N, m, kg and s. Lists run from the ground up, and from the left.
"""

import itertools
import os
import pathlib
import tempfile
import time

import openseespy.opensees as ops

"#;

/// OpenSees takes this many steps for each of ours, so that a gap between the two is mostly our error.
const FINER: f64 = 4.0;

/// The model and the analysis, which read the constants written above them.
const PROGRAM: &str = include_str!("opensees.py");

impl HingedFrame {
    /// A Python script that builds this frame in OpenSees, shakes it with `record`, and prints its peaks beside those
    /// of [`Self::history`]. The script is plain ASCII, and the record's name is only ever a string in it.
    pub fn opensees_script(&self, record: &Record) -> Result<String> {
        let (history, storeys) = (self.history(record)?, self.frame.storeys());
        let by_storey = |of: fn(&Storey) -> f64| list(&storeys.iter().map(of).collect::<Vec<_>>());
        let of_kind = |kind: MemberKind| self.hinges.iter().zip(&history.rotation).filter(move |of| of.0.kind == kind);
        let moments = |kind: MemberKind| {
            let all: Vec<f64> = of_kind(kind).step_by(2).map(|of| of.0.yield_moment).collect();
            let rows: String =
                all.chunks(all.len() / storeys.len()).map(|row| format!("    {},\n", list(row))).collect();
            format!("[\n{rows}]")
        };
        let rotations =
            [MemberKind::Beam, MemberKind::Column].map(|kind| of_kind(kind).fold(0.0, |most, of| of.1.max(most)));
        let truth = |flag: bool| if flag { "True" } else { "False" }.to_owned();
        let constants = [
            ("NAME", quoted(record.name())),
            ("HEIGHTS", by_storey(|of| of.height)),
            ("SPANS", list(self.frame.spans())),
            ("MASSES", by_storey(|of| of.mass)),
            ("COLUMN_EI", by_storey(|of| of.column_ei)),
            ("BEAM_EI", by_storey(|of| of.beam_ei)),
            ("DAMPING", list(&self.frame.modes.iter().map(|mode| mode.damping).collect::<Vec<_>>())),
            ("BEAM_MOMENTS", moments(MemberKind::Beam)),
            ("COLUMN_MOMENTS", moments(MemberKind::Column)),
            ("HARDENING", number(self.hardening)),
            ("P_DELTA", truth(self.has_p_delta())),
            ("STEP", number(record.dt() / self.steps_in(record.dt()) / FINER)),
            ("DURATION", number(history.duration)),
            ("COLLAPSED", truth(history.collapse.is_some())),
            ("PEAKSCOPE", list(&[&[history.roof_peak], &history.drift_peak[..], &rotations].concat())),
            ("DT", number(record.dt())),
            ("ACCELERATION", list(record.acceleration())),
        ];
        let constants: String = constants.iter().map(|(name, value)| format!("{name} = {value}\n")).collect();
        Ok([OPENING, &constants, "\n", PROGRAM].concat())
    }
}

/// A Python float with every digit.
fn number(value: f64) -> String {
    let text = crate::error::quote(value);
    if text.contains(['.', 'e']) { text } else { text + ".0" }
}

fn list(values: &[f64]) -> String {
    const PER_LINE: usize = 5;
    let line = |values: &[f64]| values.iter().map(|&value| number(value)).collect::<Vec<_>>().join(", ");
    format!("[{}]", values.chunks(PER_LINE).map(line).collect::<Vec<_>>().join(",\n    "))
}

/// A Python string that holds `text`, with everything but plain printable ASCII escaped.
fn quoted(text: &str) -> String {
    let escaped = |letter: char| match letter {
        ' '..='~' if !matches!(letter, '"' | '\\') => letter.to_string(),
        _ => format!("\\U{:08x}", u32::from(letter)),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
