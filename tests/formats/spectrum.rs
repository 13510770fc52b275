use std::f64::consts::{PI, TAU};

use peakscope::formats::{Length, SpectrumUnit, pasted_columns, read_spectrum};

/// Periods in s, and accelerations in m/s².
const ROWS: [(f64, f64); 3] = [(0.1, 5.0), (0.5, 7.5), (2.0, 2.5)];

fn table(heading: &str, row: impl Fn(f64, f64) -> [f64; 2]) -> String {
    ROWS.iter()
        .fold(format!("{heading}\n"), |text, &(t, a)| text + &row(t, a).map(|cell| cell.to_string()).join(",") + "\n")
}

#[track_caller]
fn assert_reads(text: &str, unit: Option<SpectrumUnit>) -> Vec<String> {
    let spectrum = read_spectrum(text.as_bytes(), unit).unwrap_or_else(|error| panic!("{error}, in {text}"));
    assert_eq!(spectrum.periods.len(), ROWS.len(), "{text}");
    for ((period, acceleration), (t, a)) in spectrum.periods.iter().zip(&spectrum.accelerations).zip(ROWS) {
        assert!((period / t - 1.0).abs() < 1e-12 && (acceleration / a - 1.0).abs() < 1e-12, "{spectrum:?} from {text}");
    }
    spectrum.warnings
}

#[test]
fn every_quantity_unit_and_order_gives_the_same_spectrum() {
    type Abscissa = (&'static str, fn(f64) -> f64);
    let abscissas: [Abscissa; 8] = [
        ("T (s)", |t| t),
        ("Period", |t| t),
        ("Periodo [ms]", |t| 1e3 * t),
        ("Frequency (Hz)", |t| 1.0 / t),
        ("f", |t| 1.0 / t),
        ("Frequency (rad/s)", |t| TAU / t),
        ("ω", |t| TAU / t),
        ("Circular frequency", |t| TAU / t),
    ];
    // The size of the unit, and the power of ω that makes it an acceleration.
    let ordinates = [
        ("Sa", 9.80665, 0),
        ("Sa/g", 9.80665, 0),
        ("Sd(T) [g]", 9.80665, 0),
        ("Sa (%g)", 0.0980665, 0),
        ("Sa (m/s2)", 1.0, 0),
        ("Se(T) m/s²", 1.0, 0),
        ("PSA_gal", 0.01, 0),
        ("Spectral acceleration in ft/sec^2", 0.3048, 0),
        ("PSV (cm/s)", 0.01, 1),
        ("Pseudo-velocity (in/s)", 0.0254, 1),
        ("Sd (m)", 1.0, 2),
        ("Displacement (in)", 0.0254, 2),
        ("SD [mm]", 0.001, 2),
    ];
    for (x_name, x) in abscissas {
        for (y_name, size, power) in ordinates {
            let y = |t: f64, a: f64| a / size / (TAU / t).powi(power);
            for text in [
                table(&format!("{x_name},{y_name}"), |t, a| [x(t), y(t, a)]),
                table(&format!("{y_name},{x_name}"), |t, a| [y(t, a), x(t)]),
            ] {
                for saved in [
                    text.replace(',', " "),
                    text.replace(',', ";").replace('.', ","),
                    format!("Site B, ag = 0.25 g\n# {text}"),
                    text,
                ] {
                    assert!(assert_reads(&saved, None).is_empty(), "{saved}");
                }
            }
        }
    }
}

#[test]
fn a_silent_table_is_in_seconds_and_g_unless_a_unit_is_given() {
    let silent = table("", |t, a| [t, a / 9.80665]);
    assert_reads(&silent, None);
    let understood = read_spectrum(silent.as_bytes(), None).unwrap().understood;
    assert_eq!(understood, "Read as acceleration in g (assumed) against period in s (assumed).");
    let metres = Some(SpectrumUnit::Displacement(Length::Metres));
    let warnings = assert_reads(&table("T,Sd (cm)\n0,0", |t, a| [t, a * (t / TAU).powi(2)]), metres);
    assert!(warnings[0].contains("cm, but was read in m") && warnings[1].starts_with("Row 1 was skipped"));
}

#[test]
fn of_several_columns_the_one_for_five_percent_is_taken() {
    let rows = ROWS.map(|(t, a)| format!("{t},{},{a},1\n", 2.0 * a)).concat();
    let plotted = "\"Period T (s)\",\"h = 0.02: PSA (m/s²)\",\"h = 0.05: PSA (m/s²)\",\"h = 0.1: PSA (m/s²)\"";
    assert!(assert_reads(&format!("\u{feff}{plotted}\n{rows}\n\"Note\",\"text\"\n"), None)[0].contains("h = 0.05"));
    assert!(assert_reads(&table("T,PSA at 2% damping (m/s2)", |t, a| [t, a]), None)[0].contains("2% damping"));
}

#[test]
fn thousands_may_be_grouped_and_a_faulty_first_row_is_not_lost() {
    for rows in [
        "0.1,\"5,000.0\"\n0.5,\"7,500.0\"\n2,\"2,500.0\"",
        "0,1;5.000,0\n0,5;7 500\n2;2.500",
        "0.1 5,000\n0.5 7,500\n2 2,500",
    ] {
        assert_reads(&format!("T Sa (mm/s2)\n{rows}"), None);
    }
    for cell in ["NaN", "n/a", "#DIV/0!"] {
        let error = read_spectrum(table(&format!("T,Sa\n{cell},1"), |t, a| [t, a]).as_bytes(), None).unwrap_err();
        assert!(error.to_string().starts_with("Line 2 is"), "{error}");
    }
    assert!(assert_reads(&table("T,Sa (m/s2)\nabout 0.05,1", |t, a| [t, a]), None)[0].starts_with("Line 2"));
}

#[test]
fn a_heading_that_cannot_be_followed_is_refused() {
    for (heading, part) in [
        ("T,Sd", "not its unit"),
        ("T,Sa (furlongs)", "furlongs"),
        ("T,Sa (m/s)", "not measured in m/s"),
        ("Time (s),Acceleration (g)", "time history"),
        ("Frequency (Hz),Fourier amplitude (cm/s)", "Fourier"),
    ] {
        let message = read_spectrum(table(heading, |t, a| [t, a]).as_bytes(), None).unwrap_err().to_string();
        assert!(message.contains(part), "{message}");
    }
}

#[test]
fn a_pasted_table_may_be_divided_in_any_common_way() {
    for text in ["1 0.5\n2 3", "ω\tS\r\n1\t0,5\r\n2\t3\r\n", "# note\n1,0.5\n\n2, 3", "1;0,5\n2;3e0"] {
        assert_eq!(pasted_columns(text).unwrap(), [[1.0, 2.0], [0.5, 3.0]], "{text}");
    }
    assert_eq!(pasted_columns("2π pi").unwrap(), [[2.0 * PI], [PI]]);
    assert_eq!(
        pasted_columns::<2>("1 2\n\n3 NaN").unwrap_err().to_string(),
        "Line 3 is “3 NaN”, but must be 2 numbers"
    );
    assert!(pasted_columns::<2>("1 2 3\n4 5").is_err());
}
