//! Recognises a file by its content, and hands it to its reader.

use super::collection::Collection;
use super::draft::Draft;
use super::format::Format;
use super::limits::check_size;
use super::lines::{Lines, refusal};
use super::options::ReadOptions;
use super::workbook::Workbook;
use super::{agency, decode, plain, sac, zip};
use crate::error::{Result, within};
use crate::record::STEPS;

/// Parses a file. Each channel of the result has at least two samples, and moves.
pub fn parse(bytes: &[u8], options: &ReadOptions) -> Result<Draft> {
    options.dt.map(|dt| within("dt", dt, STEPS)).transpose()?;
    check_size(bytes.len() as f64)?;
    if zip::is_zip(bytes) {
        zip::check_limits(bytes)?;
    }
    let mut draft = parse_within_limits(bytes, options)?;
    let uncorrected = draft.channels.iter().filter(|channel| channel.details.uncorrected).count();
    if uncorrected > 0 {
        let subject = if uncorrected == draft.channels.len() { "This record is" } else { "Some channels are" };
        draft.warnings.push(format!(
            "{subject} uncorrected, so offsets and slow drift remain. Use the high-pass filter before trusting \
             displacements or long periods."
        ));
    }
    Ok(draft)
}

fn parse_within_limits(bytes: &[u8], options: &ReadOptions) -> Result<Draft> {
    if zip::is_zip(bytes) {
        return parse_archive(bytes, options);
    }
    let draft = sac::read(bytes, options).unwrap_or_else(|| {
        let text = decode::text(bytes)?;
        agency::read(Lines::new(&text)).unwrap_or_else(|| plain::read(Lines::new(&text), options))
    });
    draft?.checked()
}

fn parse_archive(bytes: &[u8], options: &ReadOptions) -> Result<Draft> {
    let (members, mut collection) = (zip::members(bytes)?, Collection::default());
    if let Some(mut workbook) = Workbook::open(&members)? {
        for (name, sheet) in std::mem::take(&mut workbook.sheets) {
            let text = workbook.text(sheet)?;
            if !text.trim().is_empty() {
                collection.add(
                    &name,
                    plain::read(Lines::new(&decode::plain_text(&text)), options).and_then(Draft::checked),
                )?;
            }
        }
        return collection.finish(Format::Workbook);
    }
    // macOS adds a file of its own for each one that it packs.
    for member in members.iter().filter(|member| !member.name.starts_with("__MACOSX/")) {
        let draft = check_size(member.size as f64).and_then(|()| parse_within_limits(&member.unpack()?, options));
        let draft = draft.and_then(|draft| match quantity_in_name(&member.name) {
            Some(quantity) if !options.as_acceleration && draft.channels[0].unit.is_none() => {
                Err(refusal(format!("its name says that it holds {quantity}")))
            }
            _ => Ok(draft),
        });
        collection.add(&member.name, draft)?;
    }
    collection.finish(Format::Archive)
}

/// Bare velocities and displacements often lie beside the accelerations, and only their names tell them apart.
fn quantity_in_name(path: &str) -> Option<&'static str> {
    let name = path.rsplit('/').next()?.to_ascii_lowercase();
    name.split(|c: char| !c.is_ascii_alphanumeric()).find_map(|word| match word {
        "vel" | "velocity" | "vt2" => Some("velocity"),
        "dis" | "disp" | "displacement" | "dt2" => Some("displacement"),
        _ => None,
    })
}
