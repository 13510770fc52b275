//! The Fourier amplitude spectrum of each shown record.

use super::source::{shown, style};
use crate::error::Result;
use crate::figures::units::MotionUnits;
use crate::figures::{Axis, Chart, Colour, Context, Figure, Series, Weight};
use crate::numerics::grid;
use crate::record::{FourierSpectrum, outline};
use crate::text::significant;

/// The bands of frequency across the plot.
const BANDS: usize = 300;

/// A smoothed value is the rms over a third of an octave, which reaches this factor to either side: 2^(1/6).
const HALF_BAND: f64 = 1.122_462_048_309_373;

pub fn figure(cx: &Context) -> Result<Figure> {
    let records = shown(cx)?;
    let spectra =
        cx.cached("record.fourier", &|cx| Ok(shown(cx)?.iter().map(|r| r.fourier_spectrum()).collect::<Vec<_>>()))?;
    let unit = MotionUnits::of(cx).velocity;
    let (mut series, mut summary, mut top, mut span) = (Vec::new(), String::new(), 0.0_f64, (f64::MAX, 0.0_f64));
    for (k, (record, spectrum)) in records.iter().zip(spectra.iter()).enumerate() {
        let highest = 0.5 / record.dt();
        let lowest = (1.0 / record.duration()).min(highest / 100.0);
        let frequencies = grid::logarithmic(lowest, highest, BANDS);
        let smooth: Vec<f64> = frequencies.iter().map(|&frequency| smoothed(spectrum, frequency)).collect();
        let crest = (0..BANDS).fold(0, |crest, k| if smooth[k] > smooth[crest] { k } else { crest });
        (top, span) = (top.max(unit.of(smooth[crest])), (span.0.min(lowest), span.1.max(highest)));
        if k == 0 {
            let [frequency, period] = [frequencies[crest], 1.0 / frequencies[crest]].map(|value| significant(value, 2));
            summary = format!("Smoothed, it is largest near {frequency} Hz, a period of {period} s.");
        }
        let line = Series::line(record.name(), frequencies.clone(), unit.all(&smooth));
        if records.len() == 1 {
            let (x, y) = thinned(spectrum, &frequencies);
            series.push(Series::line("Unsmoothed", x, unit.all(&y)).colour(Colour::Grey).weight(Weight::Faint));
            series.push(line.legend("Rms over a third of an octave"));
        } else {
            series.push(style(line, k, records.len()));
        }
    }
    let amplitude = Axis::log("Fourier amplitude", unit.name).near(top * 1e-3, top * 3.0);
    let chart = Chart::new(Axis::log("Frequency", "Hz").range(span.0, span.1), amplitude).with_all(series);
    Ok(Figure::new("Fourier spectrum of acceleration", summary).chart(chart))
}

fn line_at(spectrum: &FourierSpectrum, frequency: f64) -> usize {
    ((frequency / spectrum.df).round() as usize).min(spectrum.amplitude.len() - 1)
}

fn smoothed(spectrum: &FourierSpectrum, frequency: f64) -> f64 {
    // Each line stands for a strip df wide, and counts by how much of that strip lies in the band.
    let (low, high) = (frequency / HALF_BAND, frequency * HALF_BAND);
    let (mut sum, mut weight) = (0.0, 0.0);
    for k in line_at(spectrum, low)..=line_at(spectrum, high) {
        let share = (high / spectrum.df).min(k as f64 + 0.5) - (low / spectrum.df).max(k as f64 - 0.5);
        (sum, weight) = (sum + share * spectrum.amplitude[k].powi(2), weight + share);
    }
    (sum / weight).sqrt()
}

/// The frequencies and amplitudes of the highest and lowest lines between each two `frequencies`.
fn thinned(spectrum: &FourierSpectrum, frequencies: &[f64]) -> (Vec<f64>, Vec<f64>) {
    let kept = frequencies.windows(2).flat_map(|band| {
        let (first, end) = (line_at(spectrum, band[0]), line_at(spectrum, band[1]));
        outline(&spectrum.amplitude[first..end], 2).into_iter().map(move |k| first + k)
    });
    kept.map(|k| (k as f64 * spectrum.df, spectrum.amplitude[k])).unzip()
}
