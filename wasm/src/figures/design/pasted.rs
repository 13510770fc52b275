//! Reads a design spectrum that was pasted as text.

use crate::design::DesignSpectrum;
use crate::error::{Error, Result, count_within, within};
use crate::figures::spectra::rows;
use crate::record::GRAVITY;

/// Reads rows of a period in s and an acceleration in g, under any heading.
///
/// The rows may come in any order. So may the columns: the periods are the second if a heading says so, or if only
/// that column runs steadily up or down, or if only it holds a zero.
pub fn design_spectrum(text: &str) -> Result<DesignSpectrum> {
    let mut columns = rows::columns::<2>(text)?;
    count_within("the number of rows", columns[0].len(), 2..=DesignSpectrum::MOST_ROWS)?;
    let evidence = |values: &[f64]| {
        let is_steady = values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b);
        usize::from(is_steady) + usize::from(values.contains(&0.0))
    };
    let heading = text.trim_start().lines().next().unwrap_or_default();
    if heading_is_swapped(heading).unwrap_or_else(|| evidence(&columns[1]) > evidence(&columns[0])) {
        columns.reverse();
    }
    let [periods, accelerations] = columns;
    for k in 0..periods.len() {
        let period = format!("the period in row {}", k + 1);
        within(&period, periods[k], 0.0..=1e3)?;
        within(&format!("the acceleration in row {}", k + 1), accelerations[k], 1e-6..=100.0)?;
        if let Some(same) = (0..k).find(|&j| periods[j] == periods[k] && accelerations[j] != accelerations[k]) {
            return Err(Error::invalid(
                &period,
                format!("that in row {} again", same + 1),
                "given only one acceleration",
            ));
        }
    }
    DesignSpectrum::table(&periods, &accelerations.iter().map(|g| g * GRAVITY).collect::<Vec<_>>())
}

/// Whether a heading names the period after the acceleration, if it plainly names both.
fn heading_is_swapped(heading: &str) -> Option<bool> {
    let heading = heading.to_ascii_lowercase();
    let place =
        |names: &[&str]| heading.split(|c: char| !c.is_ascii_alphabetic()).position(|word| names.contains(&word));
    Some(place(&["t", "period"])? > place(&["sa", "se", "psa", "acceleration", "g"])?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_layout_gives_the_same_spectrum() {
        let expected = DesignSpectrum::table(&[0.1, 0.5, 2.0], &[0.5, 0.75, 0.25].map(|g| g * GRAVITY)).unwrap();
        for text in [
            "0.1 0.5\n0.5 0.75\n2 0.25",
            "T (s), Sa (g)\r\n2, 0.25\r\n\r\n0.5,0.75\r\n0.1 , 0.5\r\n",
            "0,1;0,5\n0,5\t0,75\n2 0,25",
            "0.5 0.1\n0.75 0.5\n0.25 2",
            "Sa\tPeriod\n0.75 0.5\n0.5 0.1\n0.25 2",
        ] {
            assert_eq!(design_spectrum(text).unwrap(), expected, "{text}");
        }
    }

    #[test]
    fn a_fault_is_given_its_place() {
        for (text, start) in [
            ("0.1 0.5\n0.5 oops\n2 0.25", "Line 2 is"),
            ("T Sa\n0.1 0.5\n0.5 -1", "the acceleration in row 2 is -1"),
            ("T Sa\n1 0.5\n1 0.6", "the period in row 2 is that in row 1"),
            ("", "the number of rows is 0"),
        ] {
            let message = design_spectrum(text).unwrap_err().to_string();
            assert!(message.starts_with(start), "{message}");
        }
    }
}
