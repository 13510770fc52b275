//! Turns each sheet of an xlsx workbook (ECMA-376) into text, with a line for each row and semicolons between cells.

use xmlparser::{ElementEnd, Token, Tokenizer};

use super::limits::{MAX_FILE_BYTES, MAX_MEMBERS};
use super::lines::refusal;
use super::zip::Member;
use crate::error::{Error, Result};

/// Text in a cell is cut to this many bytes, since one long text can be used by every cell.
const LONGEST_TEXT: usize = 300;

const MOST_ROWS: usize = 1 << 20;
const MOST_COLUMNS: usize = 1 << 14;

/// What is met on the way through an XML part. Names are without their prefixes.
enum Event<'a> {
    Open(&'a str),
    Attribute { element: &'a str, name: &'a str, value: &'a str },
    Text { element: &'a str, text: &'a str },
    Close(&'a str),
}

pub struct Workbook<'a> {
    /// Each sheet's name, and the part that holds it.
    pub sheets: Vec<(String, &'a Member<'a>)>,
    /// The texts that cells share, end to end, and where each starts.
    texts: String,
    starts: Vec<u32>,
    /// The bytes of text that the sheets may still make.
    room: usize,
}

impl<'a> Workbook<'a> {
    /// The workbook that `members` make up, if they are one.
    pub fn open(members: &'a [Member<'a>]) -> Result<Option<Self>> {
        let part = |name: &str| members.iter().find(|member| member.name.eq_ignore_ascii_case(name));
        let Some(listing) = part("xl/workbook.xml") else {
            return match ["xl/workbook.bin", "content.xml", "word/document.xml"].into_iter().find_map(part) {
                Some(_) => Err(refusal(
                    "this is an xlsb, OpenDocument or Word file, which is not read; save it as xlsx or CSV",
                )),
                None => Ok(None),
            };
        };
        let named = attribute_pairs(Some(listing), "sheet", ["name", "id"])?;
        let targets = attribute_pairs(part("xl/_rels/workbook.xml.rels"), "Relationship", ["Id", "Target"])?;
        let mut sheets: Vec<(String, &Member)> = Vec::new();
        for [name, id] in named {
            let target = targets.iter().find(|[other, _]| *other == id).map_or("", |[_, target]| target);
            let member = part(&target.strip_prefix('/').map_or(format!("xl/{target}"), str::to_owned));
            // A part that many sheets name is read once.
            let member = member.filter(|member| sheets.iter().all(|sheet| sheet.1.name != member.name));
            sheets.extend(member.map(|member| (name, member)));
        }
        let (mut texts, mut starts, mut is_phonetic) = (String::new(), Vec::new(), false);
        walk(part("xl/sharedStrings.xml"), &mut |event| {
            match event {
                Event::Open("si") => starts.push(texts.len() as u32),
                Event::Open("rPh") => is_phonetic = true,
                Event::Close("rPh") => is_phonetic = false,
                Event::Text { element: "t", text } if !is_phonetic => texts.push_str(&cell_text(text)),
                _ => {}
            }
            Ok(())
        })?;
        starts.push(texts.len() as u32);
        Ok(Some(Self { sheets, texts, starts, room: 2 * MAX_FILE_BYTES }))
    }

    /// The cells of `sheet`, each on the line that has its row's number.
    pub fn text(&mut self, sheet: &Member) -> Result<String> {
        let mut out = String::new();
        // How far `out` has come, and where the open cell belongs. Rows and columns count from 1.
        let (mut written, mut row, mut column, mut is_shared) = ((1, 1), 0, 0, false);
        walk(Some(sheet), &mut |event| {
            match event {
                Event::Open("row") => (row, column) = (row + 1, 0),
                Event::Attribute { element: "row", name: "r", value } => {
                    row = value.parse().unwrap_or(row).min(MOST_ROWS)
                }
                Event::Open("c") => (column, is_shared) = (column + 1, false),
                Event::Attribute { element: "c", name: "r", value } => {
                    let letters = value.bytes().take_while(u8::is_ascii_uppercase).take(3);
                    column =
                        letters.fold(0, |column, letter| 26 * column + usize::from(letter - b'@')).min(MOST_COLUMNS);
                }
                Event::Attribute { element: "c", name: "t", value } => is_shared = value == "s",
                Event::Text { element: "v" | "t", text } => {
                    if (row, column) < written {
                        return Err(damaged());
                    } else if row > written.0 {
                        out.extend(std::iter::repeat_n('\n', row - written.0));
                        written.1 = 1;
                    }
                    out.extend(std::iter::repeat_n(';', column.saturating_sub(written.1)));
                    written = (row, column);
                    if is_shared {
                        out.extend(self.shared(text).ok_or_else(damaged)?.chars().take(LONGEST_TEXT));
                    } else {
                        out.push_str(&cell_text(text));
                    }
                    if out.len() > self.room {
                        return Err(refusal("the workbook's cells come to more than the limit of 128 MB of text"));
                    }
                }
                _ => {}
            }
            Ok(())
        })
        .inspect_err(|_| self.room = self.room.saturating_sub(out.len()))?;
        self.room -= out.len();
        Ok(out)
    }

    fn shared(&self, index: &str) -> Option<&str> {
        let [start, end, ..] = *self.starts.get(index.trim().parse::<usize>().ok()?..)? else { return None };
        self.texts.get(start as usize..end as usize)
    }
}

fn damaged() -> Error {
    refusal("the workbook is damaged; open it in a spreadsheet, and save it again or export it as CSV")
}

/// The text of a cell, without anything that would divide it.
fn cell_text(xml: &str) -> String {
    let mut text = String::new();
    let mut rest = xml;
    while let Some(mut c) = rest.chars().next().filter(|_| text.len() < LONGEST_TEXT) {
        rest = &rest[c.len_utf8()..];
        if let Some((entity, after)) = (c == '&').then(|| rest.split_once(';')).flatten() {
            let code = entity
                .strip_prefix("#x")
                .map_or_else(|| entity.get(1..)?.parse().ok(), |hex| u32::from_str_radix(hex, 16).ok());
            let named =
                [("amp", '&'), ("lt", '<'), ("gt", '>'), ("apos", '’')].into_iter().find(|pair| pair.0 == entity);
            (c, rest) = (named.map(|pair| pair.1).or(code.and_then(char::from_u32)).unwrap_or(' '), after);
        }
        text.push(if c.is_control() || matches!(c, ';' | '"') { ' ' } else { c });
    }
    text
}

/// Two attributes of each `wanted` element, for at most as many as an archive can have members.
fn attribute_pairs(part: Option<&Member>, wanted: &str, names: [&str; 2]) -> Result<Vec<[String; 2]>> {
    let mut pairs: Vec<[String; 2]> = Vec::new();
    walk(part, &mut |event| {
        match (event, pairs.len() as u64) {
            (_, MAX_MEMBERS..) => {}
            (Event::Open(element), _) if element == wanted => pairs.push(Default::default()),
            (Event::Attribute { element, name, value }, _) if element == wanted => {
                if let Some((pair, k)) = pairs.last_mut().zip(names.iter().position(|&other| other == name)) {
                    pair[k] = cell_text(value);
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    Ok(pairs)
}

/// Tells `visit` of everything in a `part`. No tree is built, and no entity that the part declares is expanded.
fn walk(part: Option<&Member>, visit: &mut dyn FnMut(Event) -> Result<()>) -> Result<()> {
    let Some(part) = part else { return Ok(()) };
    let bytes = part.unpack().map_err(|_| damaged())?;
    let mut element = "";
    for token in Tokenizer::from(str::from_utf8(&bytes).map_err(|_| damaged())?) {
        match token.map_err(|_| damaged())? {
            Token::ElementStart { local, .. } => {
                element = local.as_str();
                visit(Event::Open(element))?;
            }
            Token::Attribute { local, value, .. } => {
                visit(Event::Attribute { element, name: local.as_str(), value: value.as_str() })?;
            }
            Token::Text { text } | Token::Cdata { text, .. } => visit(Event::Text { element, text: text.as_str() })?,
            Token::ElementEnd { end: ElementEnd::Close(_, local), .. } => {
                element = "";
                visit(Event::Close(local.as_str()))?;
            }
            Token::ElementEnd { end: ElementEnd::Empty, .. } => visit(Event::Close(std::mem::take(&mut element)))?,
            _ => {}
        }
    }
    Ok(())
}
