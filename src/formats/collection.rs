//! Gathers the channels of an archive's files or a workbook's sheets, and lists the members that were skipped.

use super::draft::Draft;
use super::format::Format;
use super::limits::{MAX_MEMBERS, MAX_TOTAL_SAMPLES, too_much_in_all};
use super::lines::{excerpt, refusal};
use crate::error::Result;

/// The members that a refusal of them all has room to name.
const NAMED_IN_REFUSAL: usize = 2;

#[derive(Default)]
pub struct Collection {
    read: Vec<(String, Draft)>,
    /// Each member that was skipped, and why.
    skipped: Vec<(String, String)>,
    channels: u64,
    samples: usize,
}

impl Collection {
    pub fn add(&mut self, name: &str, outcome: Result<Draft>) -> Result<()> {
        let name = excerpt(name, 120);
        match outcome {
            Ok(draft) => {
                (self.channels, self.samples) =
                    (self.channels + draft.channels.len() as u64, self.samples + draft.samples());
                self.read.push((name, draft));
            }
            Err(error) => self.skipped.push((name, error.to_string())),
        }
        if self.channels > MAX_MEMBERS {
            return Err(refusal("the file has more than the limit of 2,000 channels in all; open a part of it"));
        }
        if self.samples > MAX_TOTAL_SAMPLES { Err(too_much_in_all()) } else { Ok(()) }
    }

    /// All the channels, each named after its member if there are several.
    pub fn finish(mut self, format: Format) -> Result<Draft> {
        // Beside records that say what they are, a bare table is more likely a list of stations or a spectrum.
        let is_whole =
            |draft: &Draft| draft.channels.iter().all(|channel| channel.unit.is_some() && channel.dt.is_some());
        let is_record = |draft: &Draft| is_whole(draft) && !draft.is_one_sided && !draft.is_undecided;
        if self.read.iter().any(|(_, draft)| is_record(draft)) {
            for (name, _) in self.read.extract_if(.., |(_, draft)| !is_record(draft)) {
                let reason =
                    "it does not plainly hold acceleration with a unit and a step; if it does, open it by itself";
                self.skipped.push((name, reason.to_owned()));
            }
        }
        if self.read.is_empty() {
            let reasons = self.skipped.iter().take(NAMED_IN_REFUSAL);
            let reasons = reasons.map(|(name, reason)| format!(". {}: {}", excerpt(name, 40), excerpt(reason, 120)));
            let more =
                self.skipped.len().checked_sub(NAMED_IN_REFUSAL + 1).map(|more| format!(". And {} more", more + 1));
            let reasons: String = reasons.chain(more).collect();
            return Err(refusal(format!("this {} holds no record that can be read{reasons}", format.name())));
        }
        let (mut whole, is_lone) = (Draft::new(format), self.read.len() == 1);
        for (name, draft) in self.read {
            let short = name.rsplit('/').next().unwrap_or(&name);
            let within = |text: String| if is_lone { text } else { format!("{short}: {text}") };
            whole.warnings.extend(draft.warnings.into_iter().map(within));
            whole.skipped.extend(draft.skipped.into_iter().map(within));
            whole.has_left_out |= draft.has_left_out;
            whole.is_one_sided |= draft.is_one_sided;
            if whole.layouts.is_empty() || draft.is_undecided {
                (whole.layouts, whole.is_undecided) = (draft.layouts, draft.is_undecided);
            }
            for mut channel in draft.channels {
                let inner = channel.details.member.take();
                channel.details.member = Some(inner.map_or(name.clone(), |inner| format!("{name}/{inner}")));
                channel.name = if is_lone { channel.name } else { format!("{short}, {}", channel.name) };
                whole.channels.push(channel);
            }
        }
        whole.warnings.extend(self.skipped.iter().map(|(name, reason)| format!("Skipped {name}: {reason}.")));
        Ok(whole)
    }
}
