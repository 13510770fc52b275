//! Numbers as people read them. None of these ever prints NaN or an infinity.

/// Stands for a value that does not exist.
pub const MISSING: &str = "–";

/// `value` with `decimals` places and a true minus sign.
pub fn fixed(value: f64, decimals: usize) -> String {
    // Tests stop here, since a dash on the page would hide the fault.
    debug_assert!(value.is_finite(), "{value} was about to be shown as a number");
    if !value.is_finite() {
        return MISSING.to_owned();
    }
    let digits = format!("{:.decimals$}", value.abs());
    let is_zero = digits.bytes().all(|byte| matches!(byte, b'0' | b'.'));
    if value < 0.0 && !is_zero { format!("−{digits}") } else { digits }
}

/// `value` to `digits` significant digits, as 1.23×10⁻⁵ if it is very large or small.
pub fn significant(value: f64, digits: usize) -> String {
    rounded(value, digits, &|text| text)
}

/// `value` to at most six significant digits, with no trailing zeros: for inputs and ticks.
pub fn short(value: f64) -> String {
    let trim = |text: String| {
        if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
    };
    let text = rounded(value, 6, &trim);
    text.strip_prefix("1×").map(str::to_owned).unwrap_or(text)
}

fn rounded(value: f64, digits: usize, tidy: &dyn Fn(String) -> String) -> String {
    if value == 0.0 || !value.is_finite() {
        return fixed(value, 0);
    }
    let scientific = format!("{value:.*e}", digits.saturating_sub(1));
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    match exponent.parse::<i32>().unwrap_or(0) {
        exponent @ -4..6 => tidy(fixed(value, (digits as i32 - 1 - exponent).max(0) as usize)),
        exponent => format!("{}×10{}", tidy(mantissa.replace('-', "−")), superscript(exponent)),
    }
}

/// A fraction as a percentage: 0.042 is "4.2%".
pub fn percent(fraction: f64) -> String {
    let size = 100.0 * fraction.abs();
    format!("{}%", fixed(100.0 * fraction, if size >= 9.95 && !(99.5..100.0).contains(&size) { 0 } else { 1 }))
}

/// A relative difference in words: "12% above" or "3.0% below".
pub fn above_or_below(fraction: f64) -> String {
    format!("{} {}", percent(fraction.abs()), if fraction < 0.0 { "below" } else { "above" })
}

/// 1st, 2nd, 3rd, 11th.
pub fn ordinal(n: usize) -> String {
    let suffix = match (n % 100, n % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    format!("{n}{suffix}")
}

/// "largest", "2nd largest".
pub fn nth_largest(n: usize) -> String {
    if n == 1 { "largest".to_owned() } else { format!("{} largest", ordinal(n)) }
}

/// "1 peak", "12,000 peaks".
pub fn counted(count: f64, noun: &str) -> String {
    let mut number = short(count);
    if (1e4..1e6).contains(&count) && count.fract() == 0.0 {
        number.insert(number.len() - 3, ',');
    }
    format!("{number} {noun}{}", if count == 1.0 { "" } else { "s" })
}

/// An exponent in raised digits.
pub fn superscript(exponent: i32) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    exponent.to_string().chars().map(|c| c.to_digit(10).map_or('⁻', |digit| DIGITS[digit as usize])).collect()
}

/// `text` for where there are no subscripts and no control characters: `S_{d}` becomes `Sd`.
pub fn plain(text: &str) -> String {
    let mut pieces = text.split("_{");
    let first = pieces.next().unwrap_or_default().to_owned();
    let joined = pieces.fold(first, |joined, piece| joined + &piece.replacen('}', "", 1));
    joined.chars().map(|c| if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') { ' ' } else { c }).collect()
}

/// `template` with each `#` replaced by the next of `values`. Unlike `format!`, it leaves TeX's braces alone.
pub fn fill(template: &str, values: &[String]) -> String {
    let mut values = values.iter();
    template.split('#').flat_map(|piece| [piece, values.next().map_or("", String::as_str)]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_well() {
        assert_eq!([short(0.1 + 0.2), short(1e6), short(-2.5e-7), short(1200.0)], ["0.3", "10⁶", "−2.5×10⁻⁷", "1200"]);
        assert_eq!([significant(9.996, 3), significant(0.012_34, 3)], ["10.0", "0.0123"]);
        assert_eq!([fixed(-0.001, 2), percent(0.042), percent(0.25), percent(0.999)], ["0.00", "4.2%", "25%", "99.9%"]);
        assert_eq!([ordinal(1), ordinal(12), ordinal(23), ordinal(111)], ["1st", "12th", "23rd", "111th"]);
    }
}
