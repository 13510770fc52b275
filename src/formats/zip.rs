//! ZIP archives, as PKWARE's APPNOTE describes them: read under limits, and written without compression.

use std::borrow::Cow;

use miniz_oxide::inflate::decompress_slice_iter_to_slice;

use super::limits::{MAX_EXPANDED_BYTES, MAX_MEMBERS, MAX_NESTING};
use super::lines::refusal;
use crate::error::{Error, Result};

const LOCAL_HEADER: &[u8] = b"PK\x03\x04";
const DIRECTORY_ENTRY: &[u8] = b"PK\x01\x02";
const DIRECTORY_END: &[u8] = b"PK\x05\x06";
const ZIP64_LOCATOR: &[u8] = b"PK\x06\x07";

const STORED: u64 = 0;
const DEFLATED: u64 = 8;

/// A size or offset that stands for one in a ZIP64 field.
const OVERFLOWED: u64 = 0xFFFF_FFFF;

/// A file in an archive.
pub struct Member<'a> {
    pub name: String,
    /// As declared. No more than this is ever unpacked.
    pub size: u64,
    packed: &'a [u8],
    method: u64,
    checksum: u64,
    is_encrypted: bool,
}

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(LOCAL_HEADER) || bytes.starts_with(DIRECTORY_END)
}

/// Refuses an archive that is past a limit with all that is nested in it. Only the nested archives are unpacked.
pub fn check_limits(bytes: &[u8]) -> Result<()> {
    survey(bytes, 1, &mut 0, &mut 0)
}

fn survey(bytes: &[u8], depth: usize, count: &mut u64, size: &mut u64) -> Result<()> {
    if depth > MAX_NESTING {
        return Err(refusal(
            "archives are nested more than three deep in this one; unpack it, and open the files inside",
        ));
    }
    // A damaged archive is reported when it is read.
    let Some((declared, _)) = directory(bytes) else { return Ok(()) };
    *count = count.saturating_add(declared);
    if *count > MAX_MEMBERS {
        return Err(refusal(
            "the archive has more than the limit of 2,000 members; unpack it, and open the files you need",
        ));
    }
    let members = members(bytes).unwrap_or_default();
    *size = members.iter().fold(*size, |size, member| size.saturating_add(member.size));
    if *size > MAX_EXPANDED_BYTES {
        return Err(refusal("the archive or workbook expands beyond the limit of 256 MB; open a part of it"));
    }
    for nested in members.iter().filter(|member| member.is_archive()).flat_map(Member::unpack) {
        survey(&nested, depth + 1, count, size)?;
    }
    Ok(())
}

/// The files in an archive, without its folders.
pub fn members(bytes: &[u8]) -> Result<Vec<Member<'_>>> {
    let listed = directory(bytes).and_then(|(count, mut entries)| {
        (0..count.min(MAX_MEMBERS)).map(|_| next_member(bytes, &mut entries)).collect::<Option<Vec<_>>>()
    });
    let mut members = listed.ok_or_else(|| {
        refusal("this ZIP archive or workbook is cut short or damaged; download it again, or export it as CSV")
    })?;
    members.retain(|member| !member.name.ends_with('/'));
    Ok(members)
}

/// The little-endian number of `length` bytes at `offset`.
fn field(bytes: &[u8], offset: usize, length: usize) -> Option<u64> {
    Some(bytes.get(offset..)?.get(..length)?.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte)))
}

fn from(bytes: &[u8], offset: u64) -> Option<&[u8]> {
    bytes.get(usize::try_from(offset).ok()?..)
}

/// The number of entries in the central directory, and the bytes from its start.
fn directory(bytes: &[u8]) -> Option<(u64, &[u8])> {
    let end =
        (0..=bytes.len().checked_sub(22)?).rev().take(1 << 17).find(|&k| bytes[k..].starts_with(DIRECTORY_END))?;
    let (count, start) = match end.checked_sub(20).filter(|&k| bytes[k..].starts_with(ZIP64_LOCATOR)) {
        Some(locator) => {
            let record = from(bytes, field(bytes, locator + 8, 8)?)?;
            (field(record, 32, 8)?, field(record, 48, 8)?)
        }
        None => (field(bytes, end + 10, 2)?, field(bytes, end + 16, 4)?),
    };
    Some((count, from(bytes, start)?))
}

fn next_member<'a>(bytes: &'a [u8], entries: &mut &[u8]) -> Option<Member<'a>> {
    let entry = Some(*entries).filter(|entry| entry.starts_with(DIRECTORY_ENTRY))?;
    let (name, rest) = entry.get(46..)?.split_at_checked(field(entry, 28, 2)? as usize)?;
    let (mut extra, rest) = rest.split_at_checked(field(entry, 30, 2)? as usize)?;
    *entries = from(rest, field(entry, 32, 2)?)?;
    while field(extra, 0, 2).is_some_and(|tag| tag != 1) {
        extra = field(extra, 2, 2).and_then(|length| from(extra, 4 + length)).unwrap_or_default();
    }
    let mut wide = (4..).step_by(8).map(|offset| field(extra, offset, 8));
    let mut full =
        |offset| field(entry, offset, 4).and_then(|value| if value == OVERFLOWED { wide.next()? } else { Some(value) });
    let (size, packed_size, offset) = (full(24)?, full(20)?, full(42)?);
    let local = from(bytes, offset).filter(|local| local.starts_with(LOCAL_HEADER))?;
    let packed =
        from(local, 30 + field(local, 26, 2)? + field(local, 28, 2)?)?.get(..usize::try_from(packed_size).ok()?)?;
    let name = String::from_utf8_lossy(&name[name.len().saturating_sub(500)..]).replace('\\', "/");
    let (method, checksum, is_encrypted) = (field(entry, 10, 2)?, field(entry, 16, 4)?, field(entry, 8, 2)? & 1 == 1);
    Some(Member { name, size, packed, method, checksum, is_encrypted })
}

impl<'a> Member<'a> {
    /// Its contents. The limits must have been checked.
    pub fn unpack(&self) -> Result<Cow<'a, [u8]>> {
        let bytes = match self.method {
            _ if self.is_encrypted => return Err(refusal("it is protected by a password; unpack it first")),
            STORED => Cow::Borrowed(self.packed),
            DEFLATED => {
                let mut bytes = vec![0; self.size.min(MAX_EXPANDED_BYTES) as usize];
                let length = self.inflate_into(&mut bytes);
                bytes.truncate(length.unwrap_or(0));
                Cow::Owned(bytes)
            }
            _ => return Err(refusal("it is compressed by a method other than Deflate; unpack it first")),
        };
        if bytes.len() as u64 != self.size || u64::from(crc32(&bytes)) != self.checksum {
            return Err(refusal("it is damaged, and does not match its size and checksum; download it again"));
        }
        Ok(bytes)
    }

    fn inflate_into(&self, bytes: &mut [u8]) -> Option<usize> {
        decompress_slice_iter_to_slice(bytes, std::iter::once(self.packed), false, true).ok()
    }

    fn is_archive(&self) -> bool {
        let mut start = [0; 512];
        if self.method == DEFLATED {
            self.inflate_into(&mut start);
        }
        is_zip(&start) || (self.method == STORED && is_zip(self.packed))
    }
}

/// The CRC-32 of ISO 3309.
fn crc32(bytes: &[u8]) -> u32 {
    let halve = |crc: u32, _| if crc & 1 == 1 { crc >> 1 ^ 0xEDB8_8320 } else { crc >> 1 };
    let table: [u32; 256] = std::array::from_fn(|byte| (0..8).fold(byte as u32, halve));
    !bytes.iter().fold(!0, |crc: u32, &byte| crc >> 8 ^ table[usize::from(crc as u8 ^ byte)])
}

/// Writes named files into a ZIP archive, within the limits under which [`read`](super::read) opens one.
///
/// The names must differ. They may hold folders, but cannot lead out of the archive.
pub fn write_zip(files: &[(&str, &[u8])]) -> Result<Vec<u8>> {
    /// Version 2.0, names in UTF-8, no compression, and the date 1 January 1980.
    const COMMON: [u16; 5] = [20, 1 << 11, 0, 0, 0x21];
    let size: u64 = files.iter().map(|file| file.1.len() as u64).sum();
    if files.len() as u64 > MAX_MEMBERS || size > MAX_EXPANDED_BYTES {
        let found = format!("{} files of {} MB in all", files.len(), size.div_ceil(1 << 20));
        return Err(Error::invalid("files", found, "at most 2,000 files and 256 MB"));
    }
    let (mut archive, mut entries) = (Vec::with_capacity(size as usize + 200 * files.len()), Vec::new());
    for (k, &(name, bytes)) in files.iter().enumerate() {
        let is_unsafe = name.split('/').any(|part| matches!(part, "" | "." | "..")) || name.contains(['\\', ':']);
        if is_unsafe || name.len() > 255 || files[..k].iter().any(|other| other.0.eq_ignore_ascii_case(name)) {
            let allowed = "a relative path of at most 255 bytes that no other file has";
            return Err(Error::invalid(&format!("files[{k}].name"), format!("“{name:.40}”"), allowed));
        }
        let mut shared: Vec<u8> = COMMON.iter().flat_map(|field| field.to_le_bytes()).collect();
        shared.extend(
            [crc32(bytes), bytes.len() as u32, bytes.len() as u32, name.len() as u32]
                .map(u32::to_le_bytes)
                .as_flattened(),
        );
        let offset = (archive.len() as u32).to_le_bytes();
        entries.extend([DIRECTORY_ENTRY, &[20, 0], &shared, &[0; 10], &offset, name.as_bytes()].concat());
        [LOCAL_HEADER, &shared, name.as_bytes(), bytes].iter().for_each(|part| archive.extend_from_slice(part));
    }
    let (count, length, start) = ((files.len() as u16).to_le_bytes(), entries.len() as u32, archive.len() as u32);
    archive.extend(
        [&entries, DIRECTORY_END, &[0; 4], &count, &count, &length.to_le_bytes(), &start.to_le_bytes(), &[0; 2]]
            .concat(),
    );
    Ok(archive)
}
