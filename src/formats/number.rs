//! Numbers as Fortran, spreadsheets and people write them.

/// A finite number with a decimal point. The exponent may have a `D`, or three digits and no letter.
pub fn parse(text: &str) -> Option<f64> {
    let value = text.parse().ok().or_else(|| {
        let split = text.bytes().rposition(|byte| matches!(byte, b'D' | b'd' | b'+' | b'-'))?;
        let (mantissa, exponent) = text.split_at(split);
        let (mantissa, exponent) = match (mantissa.strip_suffix(['D', 'd']), exponent.strip_prefix(['D', 'd'])) {
            (Some(mantissa), None) => (mantissa, exponent),
            (None, Some(exponent)) => (mantissa, exponent),
            _ if mantissa.contains('.') && exponent.len() == 4 => (mantissa, exponent),
            _ => return None,
        };
        [mantissa, "e", exponent].concat().parse().ok()
    });
    value.filter(|value: &f64| value.is_finite())
}

/// A finite number whose decimal mark is `decimal`, a point or a comma. The other mark may group thousands, and so
/// may blanks if `blanks_group`.
pub fn parse_local(text: &str, decimal: char, blanks_group: bool) -> Option<f64> {
    if let Some(value) = (decimal == '.').then(|| parse(text)).flatten() {
        return Some(value);
    }
    if text.len() > 64 || text.ends_with(',') {
        return None;
    }
    let (whole, fraction) = text.split_once(decimal).unwrap_or((text, ""));
    let other = if decimal == '.' { ',' } else { '.' };
    let mut groups = whole.split(|c| c == other || (blanks_group && c == ' '));
    let first = groups.next()?;
    let can_lead =
        matches!(first.trim_start_matches(['-', '+']).as_bytes(), [b'1'..=b'9', rest @ ..] if rest.len() < 3);
    let mut plain = first.to_owned();
    for group in groups {
        if !(can_lead && group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit())) {
            return None;
        }
        plain.push_str(group);
    }
    if !fraction.is_empty() {
        plain.extend([".", fraction]);
    }
    parse(&plain)
}

/// Appends the numbers in `token`: one, or several Fortran fields of `width` characters that touch.
pub fn push_fields(token: &str, width: usize, values: &mut Vec<f64>) -> Option<()> {
    if let Some(value) = parse(token).filter(|_| token.len() <= width || token.contains('.')) {
        values.push(value);
        return Some(());
    }
    let bytes = token.as_bytes();
    let starts_field = |k: usize| matches!(bytes[k], b'+' | b'-') && !bytes[k - 1].is_ascii_alphabetic();
    let mut start = 0;
    for end in (1..=bytes.len()).filter(|&k| k == bytes.len() || starts_field(k)) {
        // Fields are right-aligned, so only the first of a run can be short.
        while start < end {
            let length = (end - start - 1) % width + 1;
            values.push(parse(token.get(start..start + length)?)?);
            start += length;
        }
    }
    Some(())
}

/// The numbers in a `token` of touching fields whose width is not known, as in "1.2E-3-4.5E-3" or "-0.018100.005".
pub fn touching(token: &str) -> Option<Vec<f64>> {
    let last = token.rfind('.').or(token.starts_with('-').then_some(0))?;
    let mut values = Vec::new();
    if push_fields(token, usize::MAX, &mut values).is_none() {
        // A field that touches the one before is full, so the points are a field's width apart.
        let width = last - token[..last].rfind('.')?;
        values.clear();
        push_fields(token, width, &mut values)?;
        let mut points = token.bytes().enumerate().filter(|&(_, byte)| byte == b'.');
        if width < 6 || points.clone().count() != values.len() || points.any(|(k, _)| (last - k) % width != 0) {
            return None;
        }
    }
    Some(values).filter(|values| values.len() > 1)
}

/// The numbers that stand in a line of prose, each with the text that follows it. Either decimal mark is read.
pub fn in_prose(text: &str) -> impl Iterator<Item = (f64, &str)> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let bytes = rest.as_bytes();
        let digit_at = |k: usize| bytes.get(k).is_some_and(u8::is_ascii_digit);
        let digits_from = |k: usize| (k..).find(|&k| !digit_at(k)).unwrap_or(k);
        let start = (0..bytes.len()).find(|&k| digit_at(k) || (bytes[k] == b'.' && digit_at(k + 1)))?;
        let mut end = digits_from(start);
        if matches!(bytes.get(end), Some(b'.' | b',')) && digit_at(end + 1) {
            end = digits_from(end + 1);
        }
        if matches!(bytes.get(end), Some(b'e' | b'E' | b'd' | b'D')) {
            let exponent = end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-')));
            end = if digit_at(exponent) { digits_from(exponent) } else { end };
        }
        let size = parse(&rest[start..end].replace(',', ".")).unwrap_or(f64::MAX);
        let value = if rest[..start].ends_with('-') { -size } else { size };
        rest = &rest[end..];
        Some((value, rest))
    })
}

/// The first number that follows `key` in `text`.
pub fn after(text: &str, key: &str) -> Option<f64> {
    in_prose(text.split_once(key)?.1).next().map(|(value, _)| value)
}

/// `value` as a count, if it is one.
pub fn as_count(value: f64) -> Option<usize> {
    (value >= 0.0 && value.fract() == 0.0).then_some(value as usize)
}
