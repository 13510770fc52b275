//! What the header of a block says about it as a whole: its quantity and unit, count, step, peak and direction.

use super::dialect::Dialect;
use super::lead::is_step;
use super::names::Names;
use crate::formats::header::{self, Quantity, has_any, words};
use crate::formats::lines::Line;
use crate::formats::number;
use crate::formats::orientation::{Orientation, orientation};
use crate::formats::settings::{self, Count};
use crate::record::{STEPS, Unit};

/// The starts of words that mark a line as being about the site or the event, and not about the file's numbers.
const ASIDES: [&str; 17] = [
    "peak", "pga", "pgv", "pgd", "max", "amax", "initial", "shear", "pulse", "elev", "altit", "altura", "depth",
    "height", "dist", "range", "sensitiv",
];

/// The largest sizes that one line states.
#[derive(Debug)]
pub struct Peaks<'a> {
    pub line: Line<'a>,
    pub values: Vec<f64>,
    pub unit: Option<Unit>,
}

impl Peaks<'_> {
    /// Whether one of them is `peak`, as far as rounding allows.
    pub fn include(&self, peak: f64) -> bool {
        self.values.iter().any(|stated| (stated.abs() - peak).abs() <= 0.02 * peak)
    }
}

#[derive(Debug, Default)]
pub struct Labels<'a> {
    pub names: Names<'a>,
    pub counts: Vec<(Line<'a>, Count)>,
    pub steps: Vec<(Line<'a>, f64)>,
    pub peaks: Vec<Peaks<'a>>,
    /// The lines that hold nothing but numbers, and those numbers.
    pub bare: Vec<(Line<'a>, Vec<f64>)>,
    /// The component as it is written, and its direction.
    pub component: Option<(&'a str, Orientation)>,
    pub station: Option<&'a str>,
    pub is_uncorrected: bool,
    /// What the lines that describe the data say of it.
    quantities: Vec<(Line<'a>, Quantity)>,
    /// What a line "DATA TYPE=VL" says, which outranks them.
    typed: Option<(Line<'a>, Quantity)>,
}

impl<'a> Labels<'a> {
    pub fn read(header: &[Line<'a>], dialect: Dialect, width: usize) -> Self {
        let mut labels = Self { names: Names::read(header, dialect, width), ..Self::default() };
        let named_at = labels.names.line.filter(|_| width > 1).map_or(usize::MAX, |line| line.number);
        for &line in header {
            if labels.names.is_plotted(line) {
                continue;
            }
            let text = line.lowercase();
            let cells = text.split([' ', '\t', ';', '|']).flat_map(|part| dialect.split(part));
            if let Some(numbers) =
                cells.map(|cell| dialect.cell(cell.trim_matches(',')).value()).collect::<Option<Vec<f64>>>()
            {
                let counts = numbers.iter().filter_map(|&value| number::as_count(value)).filter(|&count| count >= 2);
                labels.counts.extend(counts.map(|samples| (line, Count { samples, is_firm: false })));
                labels.bare.push((line, numbers));
                continue;
            }
            labels.steps.extend(settings::step(&text).filter(|dt| STEPS.contains(dt)).map(|dt| (line, dt)));
            labels.counts.extend(settings::count(&text).map(|count| (line, count)));
            labels.peaks.extend(peaks(line, &text));
            labels.is_uncorrected |= has_any(&text, &["uncorrected", "unprocessed", "sin corregir", "no corregid"]);
            labels.station =
                labels.station.or(value_of(line, &["stationcode", "station code", "station id", "station"]));
            let component =
                value_of(line, &["component", "orientation", "orientacion", "direction", "channel", "comp"]);
            let component = component.or((words(&text).count() == 1).then(|| line.text.trim_matches(['#', '%', ' '])));
            labels.component = labels.component.or(component.and_then(|name| Some((name, orientation(name)?))));
            match value_of(line, &["data type"]).map(str::to_ascii_lowercase).as_deref() {
                Some("ac") => labels.typed = Some((line, Quantity::Acceleration(None))),
                Some("vl") => labels.typed = Some((line, Quantity::Other("velocity"))),
                Some("dp") => labels.typed = Some((line, Quantity::Other("displacement"))),
                _ => {}
            }
            let is_named = line.number >= named_at && !text.contains([':', '=']);
            labels.quantities.extend(describes(&text).filter(|_| !is_named).map(|quantity| (line, quantity)));
        }
        labels
    }

    /// The line that states a count of exactly `samples`.
    pub fn counting(&self, samples: usize) -> Option<Line<'a>> {
        self.counts.iter().rev().find(|(_, count)| count.samples == samples).map(|(line, _)| *line)
    }

    /// The step of a block of so many `samples`. Of steps that differ, only one beside the right count is believed, and
    /// so is a bare number.
    pub fn step(&self, samples: usize) -> Option<f64> {
        let counted = self.counting(samples).map(|line| line.number);
        let Some(&(_, first)) = self.steps.first() else {
            let mut steps = self.bare.iter().flat_map(|(_, numbers)| numbers).filter(|&&value| is_step(value));
            let is_counted = self.bare.iter().any(|(line, _)| Some(line.number) == counted);
            return steps.next().copied().filter(|_| is_counted && steps.next().is_none());
        };
        if self.steps.iter().all(|(_, dt)| (dt / first - 1.0).abs() < 0.01) {
            return Some(first);
        }
        self.steps.iter().find(|(line, _)| Some(line.number) == counted).map(|(_, dt)| *dt)
    }

    /// The one unit that the header gives for data that reach `peak`. A line that states a peak gives its unit only if
    /// the data bear that peak out.
    pub fn unit(&self, peak: f64) -> Option<Unit> {
        let mut units = self.quantities.iter().filter_map(|(_, quantity)| match quantity {
            Quantity::Acceleration(unit) => *unit,
            Quantity::Other(_) => None,
        });
        match units.next() {
            Some(unit) => units.all(|other| other == unit).then_some(unit),
            None => self.peaks.iter().filter(|peaks| peaks.include(peak)).find_map(|peaks| peaks.unit),
        }
    }

    /// The line that speaks of a spectrum, even if its ordinates are accelerations.
    pub fn spectrum_title(&self) -> Option<Line<'a>> {
        self.quantities
            .iter()
            .find(|(_, quantity)| *quantity == Quantity::Other(header::SPECTRUM))
            .map(|(line, _)| *line)
    }

    /// The line that says that the block holds something other than acceleration, and what.
    pub fn other_quantity(&self) -> Option<(Line<'a>, &'static str)> {
        let has_unit = self.quantities.iter().any(|(_, quantity)| matches!(quantity, Quantity::Acceleration(Some(_))));
        match self.typed.or(self.quantities.last().copied().filter(|_| !has_unit))? {
            (line, Quantity::Other(quantity)) => Some((line, quantity)),
            _ => None,
        }
    }
}

/// The quantity of the data, if that is what `text` is about. "Altitude (m): 12" gives one value of something else.
fn describes(text: &str) -> Option<Quantity> {
    let is_aside = text.contains("vs30") || words(text).any(|word| ASIDES.iter().any(|aside| word.starts_with(aside)));
    let quantity = header::quantity(text).filter(|_| !is_aside || has_any(text, &["unit", "unidad"]))?;
    let value =
        text.rsplit_once([':', '=', ')', ']']).map_or("", |(_, value)| value.trim_matches([' ', '\t', ',', ';', '"']));
    let is_one_value = value.starts_with(|c: char| c.is_ascii_digit() || c == '-') && !settings::states_any(text);
    (!is_one_value || matches!(quantity, Quantity::Acceleration(_))).then_some(quantity)
}

fn peaks<'a>(line: Line<'a>, text: &str) -> Option<Peaks<'a>> {
    let start = ["pga", "peak acc", "amax", "max. acc", "max acc", "maximum acc", "峰值"]
        .iter()
        .find_map(|key| text.find(key))?;
    let text = &text[start..];
    let values: Vec<f64> =
        number::in_prose(&text.replace("s2", "").replace("^2", "")).map(|(value, _)| value).collect();
    (!values.is_empty()).then(|| Peaks { line, values, unit: header::unit_of_peak(text) })
}

/// What follows one of `keys` and a colon or an equals sign, up to the next wide gap.
fn value_of<'a>(line: Line<'a>, keys: &[&str]) -> Option<&'a str> {
    let (text, lowercase) = (line.text.trim_ascii(), line.lowercase());
    keys.iter().find_map(|key| {
        let rest = text.get(lowercase.find(key)? + key.len()..)?.trim_ascii_start().strip_prefix([':', '='])?;
        rest.trim_ascii_start().split("  ").next()?.split([',', ';']).next()
    })
}
