//! Archives and workbooks, written here from the formats' descriptions and not by the code under test.

fn crc32(bytes: &[u8]) -> u32 {
    let add = |crc: u32, &byte| (0..8).fold(crc ^ u32::from(byte), |crc, _| (crc >> 1) ^ (0xEDB8_8320 * (crc & 1)));
    !bytes.iter().fold(!0, add)
}

/// A deflated archive, in which each member claims `size` if one is given.
pub fn zip_claiming<B: AsRef<[u8]>>(files: &[(&str, B)], size: Option<u32>) -> Vec<u8> {
    let (mut archive, mut directory) = (Vec::new(), Vec::new());
    for (name, bytes) in files {
        let (bytes, offset) = (bytes.as_ref(), (archive.len() as u32).to_le_bytes());
        let packed = miniz_oxide::deflate::compress_to_vec(bytes, 1);
        let sizes = [crc32(bytes), packed.len() as u32, size.unwrap_or(bytes.len() as u32), name.len() as u32];
        let fields = [&[20, 0, 0, 0, 8, 0, 0, 0, 0x21, 0], sizes.map(u32::to_le_bytes).as_flattened()].concat();
        archive.extend([b"PK\x03\x04", &fields[..], name.as_bytes(), &packed].concat());
        directory.extend([b"PK\x01\x02\x14\0", &fields[..], &[0; 10], &offset, name.as_bytes()].concat());
    }
    let count = files.len() as u32;
    let end = [0, count << 16 | count, directory.len() as u32, archive.len() as u32].map(u32::to_le_bytes);
    [&archive[..], &directory, b"PK\x05\x06", end.as_flattened(), &[0, 0]].concat()
}

pub fn zip<B: AsRef<[u8]>>(files: &[(&str, B)]) -> Vec<u8> {
    zip_claiming(files, None)
}

/// The parts of a workbook with a sheet for each named table of comma-separated cells. Its texts are shared.
pub fn workbook_parts(sheets: &[(&str, &str)]) -> Vec<(String, String)> {
    let (mut parts, [mut listing, mut links, mut texts], mut count) = (Vec::new(), [(); 3].map(|()| String::new()), 0);
    for (k, (name, table)) in sheets.iter().enumerate() {
        let mut rows = String::new();
        for (row, line) in (1..).zip(table.lines()) {
            rows += &format!("<row r=\"{row}\">");
            for (column, cell) in ('A'..).zip(line.split(',')).filter(|(_, cell)| !cell.is_empty()) {
                rows += &if cell.parse::<f64>().is_ok() {
                    format!("<c r=\"{column}{row}\"><f>1+1</f><v>{cell}</v></c>")
                } else {
                    texts += &format!("<si><r><t>{}</t></r><rPh><t>x</t></rPh></si>", cell.replace('&', "&amp;"));
                    count += 1;
                    format!("<c r=\"{column}{row}\" t=\"s\"><v>{}</v></c>", count - 1)
                };
            }
            rows += "</row>";
        }
        listing += &format!("<sheet name=\"{name}\" r:id=\"rId{k}\"/>");
        links += &format!("<Relationship Id=\"rId{k}\" Target=\"worksheets/{k}.xml\"/>");
        parts.push((format!("xl/worksheets/{k}.xml"), format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")));
    }
    parts.push((
        "xl/workbook.xml".into(),
        format!("<?xml version=\"1.0\"?><workbook><sheets>{listing}</sheets></workbook>"),
    ));
    parts.push(("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{links}</Relationships>")));
    parts.push(("xl/sharedStrings.xml".into(), format!("<sst>{texts}</sst>")));
    parts
}

pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    zip(&workbook_parts(sheets).iter().map(|(name, xml)| (name.as_str(), xml)).collect::<Vec<_>>())
}
