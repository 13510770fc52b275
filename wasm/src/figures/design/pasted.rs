//! Reads a design spectrum that was pasted as text.

use crate::design::DesignSpectrum;
use crate::error::Result;
use crate::formats::read_spectrum;

/// The spectrum in `text`, read as its heading says, or else as periods in s and accelerations in g.
pub fn design_spectrum(text: &str) -> Result<DesignSpectrum> {
    let table = read_spectrum(text.as_bytes(), None)?;
    DesignSpectrum::table(&table.periods, &table.accelerations)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::record::GRAVITY;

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
