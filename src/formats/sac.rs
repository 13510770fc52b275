//! Binary SAC: 70 floats, 40 integers, 192 bytes of text, then the samples as floats, in either byte order.
//!
//! Networks differ in the unit that they store, whatever the header says, so it is left to the user.

use super::draft::{Channel, Draft};
use super::format::Format;
use super::limits::check_samples;
use super::lines::{not_acceleration, refusal};
use super::options::ReadOptions;
use super::orientation::{Orientation, azimuth, orientation};
use crate::error::{Result, rounded};
use crate::record::STEPS;

const HEADER_BYTES: usize = 632;

// The places of the header's words, from 0.
const STEP: usize = 0;
const AZIMUTH: usize = 57;
const INCLINATION: usize = 58;
const VERSION: usize = 76;
const COUNT: usize = 79;
const FILE_TYPE: usize = 85;
const QUANTITY: usize = 86;
const IS_EVEN: usize = 105;

// The offsets of its texts, in bytes.
const STATION: usize = 440;
const STREAM: usize = 600;

/// Reads the file if it is SAC.
pub fn read(bytes: &[u8], options: &ReadOptions) -> Option<Result<Draft>> {
    let (words, _) = bytes.as_chunks::<4>();
    let orders: [fn([u8; 4]) -> u32; 2] = [u32::from_le_bytes, u32::from_be_bytes];
    let order =
        orders.into_iter().find(|order| bytes.len() >= HEADER_BYTES && matches!(order(words[VERSION]), 6 | 7))?;
    Some(channel(bytes, order, options).map(|channel| Draft { channels: vec![channel], ..Draft::new(Format::Sac) }))
}

fn channel(bytes: &[u8], order: fn([u8; 4]) -> u32, options: &ReadOptions) -> Result<Channel> {
    let (words, _) = bytes.as_chunks::<4>();
    let integer = |place: usize| order(words[place]);
    let real = |place: usize| f64::from(f32::from_bits(integer(place)));
    match (integer(FILE_TYPE), integer(QUANTITY)) {
        (2 | 3, _) => return Err(refusal(not_acceleration("a Fourier spectrum"))),
        (_, 6) if !options.as_acceleration => return Err(refusal(not_acceleration("displacement"))),
        (_, 7) if !options.as_acceleration => return Err(refusal(not_acceleration("velocity"))),
        (_, 50) if !options.as_acceleration => return Err(refusal(not_acceleration("volts"))),
        _ => {}
    }
    let (first, count) = (HEADER_BYTES / 4, integer(COUNT) as usize);
    check_samples(count)?;
    let stored = words.len() - first;
    if stored < count {
        return Err(refusal(format!("the SAC file is cut short: it states {count} samples, but holds {stored}")));
    } else if integer(IS_EVEN) == 0 && stored >= 2 * count {
        return Err(refusal("this SAC file has uneven times, which are not read; interpolate it in SAC or ObsPy"));
    }
    let values: Vec<f64> = (first..first + count).map(real).collect();
    if let Some(k) = values.iter().position(|value| !value.is_finite()) {
        return Err(refusal(format!("sample {} of the SAC file is not a finite number", k + 1)));
    }
    let text = |offset: usize| {
        let text: String = bytes[offset..offset + 8]
            .iter()
            .take_while(|byte| byte.is_ascii_graphic())
            .map(|&byte| char::from(byte))
            .collect();
        if text == "-12345" { String::new() } else { text }
    };
    let (station, stream) = (text(STATION), text(STREAM));
    // The inclination should be from straight up, but some networks give a dip, so the channel's code comes first.
    let direction = match (orientation(&stream), real(INCLINATION)) {
        (Some(Orientation::Vertical), _) | (None, 0.0 | 180.0) => Some(Orientation::Vertical),
        (coded, _) => azimuth(rounded(real(AZIMUTH), 6)).or(coded),
    };
    let name = [station.as_str(), &stream].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ");
    let name = if name.is_empty() { "SAC record".to_owned() } else { name };
    let dt = Some(rounded(real(STEP), 7)).filter(|dt| STEPS.contains(dt));
    Ok(Channel::new(name, values, None, dt).facing(direction).at_station(&station))
}
