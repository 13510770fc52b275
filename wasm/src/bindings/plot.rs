//! Bindings through which the page draws, reads and exports a figure.

use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use super::explorer::to_js;
use super::reply::Reply;
use crate::error::{Error, Result};
use crate::figures::{Chart, Figure, Table};
use crate::plot::{self, Canvas, Frame, Rect, Sheet, Theme, data};
use crate::text::short;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** @internal */
export interface TableText { caption: string; headers: string[]; rows: string[][]; numeric: boolean[] }
/** @internal */
export interface LegendEntry { text: string; mark: string; colour: string; opacity: number; width: number; dashes: number[] }
/** @internal */
export interface Film { duration: number; origin: number; unit: string; seconds: number }
/** @internal */
export interface Description {
  title: string;
  summary: string;
  facts: [string, string][];
  /** What the figure said when it was pinned. */
  pinned: { summary: string; facts: [string, string][] } | undefined;
  warnings: string[];
  notes: string[];
  formulas: { label: string; tex: string }[];
  actions: { label: string; changes: [string, string][] }[];
  tables: TableText[];
  chart: { legend: LegendEntry[]; pick: string | null; zoom: [string, string] | null; pinned: boolean; film: Film | null; axes: string[] } | undefined;
}
"#;

/// One panel's figure. It serves the page, and is not a stable interface.
/// @internal
#[wasm_bindgen]
#[derive(Default)]
pub struct Plot {
    figure: Figure,
    ghost: Option<Figure>,
    /// The axes as they were last drawn.
    frame: Option<Frame>,
    theme: Option<Theme>,
}

#[wasm_bindgen]
impl Plot {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    #[wasm_bindgen(js_name = setFigure)]
    pub fn set_figure(&mut self, bytes: &[u8]) -> Result<()> {
        self.figure = decode(bytes)?;
        Ok(())
    }

    /// Sets the figure whose curves stay behind as ghosts.
    #[wasm_bindgen(js_name = setGhost)]
    pub fn set_ghost(&mut self, bytes: Option<Vec<u8>>) -> Result<()> {
        self.ghost = bytes.map(|bytes| decode(&bytes)).transpose()?;
        Ok(())
    }

    /// Everything that the page sets in HTML.
    #[wasm_bindgen(unchecked_return_type = "Description")]
    pub fn describe(&self, dark: bool) -> JsValue {
        let figure = &self.figure;
        let chart = figure.chart.as_ref().map(|chart| {
            let legend = plot::legend(chart).into_iter().map(|series| {
                let (colour, opacity, width, dashes) = Theme { dark, zoom: 1.0 }.swatch(series);
                let entry =
                    Reply::new().with("text", &series.legend).with("mark", to_js(&series.mark)).with("colour", colour);
                entry.with("opacity", opacity).with("width", width).list("dashes", dashes)
            });
            let reply = Reply::new().list("legend", legend).with("pinned", self.ghost().is_some());
            let reply = reply.with("film", to_js(&chart.film)).list("axes", [chart.x.heading(), chart.y.heading()]);
            JsValue::from(reply.with("pick", to_js(&chart.pick)).with("zoom", to_js(&chart.zoom)))
        });
        let table = |Table { caption, headers, rows }: &Table| {
            let is_numeric = |k: usize| rows.iter().any(|row| row.get(k).is_some_and(|cell| cell.value.is_some()));
            let texts = rows.iter().map(|row| row.iter().map(|cell| cell.text.clone()).collect()).collect();
            table_text(caption, headers.clone(), texts, (0..headers.len()).map(is_numeric).collect())
        };
        let pinned = self
            .ghost
            .as_ref()
            .map(|ghost| Reply::new().with("summary", &ghost.summary).with("facts", to_js(&ghost.facts)));
        Reply::new()
            .with("pinned", pinned.map(JsValue::from))
            .with("title", &figure.title)
            .with("summary", &figure.summary)
            .with("facts", to_js(&figure.facts))
            .with("warnings", to_js(&figure.warnings))
            .with("notes", to_js(&figure.notes))
            .with("formulas", to_js(&figure.formulas))
            .with("actions", to_js(&figure.actions))
            .list("tables", figure.tables.iter().map(table))
            .with("chart", chart)
            .into()
    }

    /// Lays the chart out in `width` by `height` CSS pixels. With `hold`, its axes move only if they must.
    ///
    /// Returns a text that is the same whenever `drawAxes` would draw the same.
    pub fn fit(&mut self, width: f64, height: f64, dark: bool, zoom: f64, hold: bool) -> Option<String> {
        let (chart, theme) = (self.figure.chart.as_ref()?, Theme { dark, zoom });
        let held = self.frame.as_ref().filter(|_| hold);
        let frame = Frame::new(chart, self.ghost(), Rect::sized(width, height), &theme, held);
        (self.frame, self.theme) = (Some(frame), Some(theme));
        Some(format!("{frame:?} {dark} {zoom} {} {}", chart.x.heading(), chart.y.heading()))
    }

    #[wasm_bindgen(js_name = drawAxes)]
    pub fn draw_axes(&self, canvas: HtmlCanvasElement) -> Result<()> {
        if let (Some((chart, frame)), Some(theme)) = (self.drawn(), &self.theme) {
            plot::draw_axes(&mut surface(canvas)?, frame, theme, chart);
        }
        Ok(())
    }

    /// Draws the chart at rest, or as it stands at a `time` of its film.
    #[wasm_bindgen(js_name = drawData)]
    pub fn draw_data(&self, canvas: HtmlCanvasElement, time: Option<f64>) -> Result<()> {
        if let (Some((chart, frame)), Some(theme)) = (self.drawn(), &self.theme) {
            let still = time.filter(|_| chart.film.is_some()).map(|time| chart.at(time));
            plot::draw_data(&mut surface(canvas)?, frame, theme, still.as_ref().unwrap_or(chart), self.ghost());
        }
        Ok(())
    }

    /// The ends of the x axis and then of the y axis, as last drawn.
    pub fn ranges(&self) -> Vec<f64> {
        self.frame.iter().flat_map(Frame::ranges).collect()
    }

    /// The plotted point nearest to a pixel.
    #[wasm_bindgen(unchecked_return_type = "{ x: number; y: number; lines: string[] } | undefined")]
    pub fn probe(&self, x: f64, y: f64) -> JsValue {
        let reading = self.drawn().and_then(|(chart, frame)| plot::probe(chart, frame, (x, y)));
        let reply = |reading: plot::Reading| {
            Reply::new().with("x", reading.pixel.0).with("y", reading.pixel.1).list("lines", reading.lines)
        };
        reading.map_or(JsValue::UNDEFINED, |reading| reply(reading).into())
    }

    #[wasm_bindgen(js_name = xAt)]
    pub fn x_at(&self, pixel: f64) -> Option<f64> {
        self.frame.map(|frame| frame.x_at(pixel))
    }

    /// The chart's numbers, in at most `most_rows` evenly spaced rows.
    #[wasm_bindgen(js_name = dataTable, unchecked_return_type = "TableText")]
    pub fn data_table(&self, most_rows: usize) -> JsValue {
        let columns = self.figure.chart.as_ref().map(data::columns).unwrap_or_default();
        let length = columns.iter().map(|column| column.values.len()).max().unwrap_or(0);
        let stride = |column: &data::Column| column.values.len().div_ceil(most_rows.max(1));
        let cell =
            |column: &data::Column, row: usize| column.values.get(row * stride(column)).map(|&value| short(value));
        let row = |row: usize| columns.iter().map(|column| cell(column, row).unwrap_or_default()).collect::<Vec<_>>();
        let rows = (0..length.min(most_rows)).map(row).filter(|row| row.iter().any(|cell| !cell.is_empty())).collect();
        let caption = if length > most_rows {
            "Evenly spaced samples of the plotted values. The CSV file has them all."
        } else {
            "Plotted values"
        };
        table_text(
            caption,
            columns.iter().map(|column| column.header.clone()).collect(),
            rows,
            vec![true; columns.len()],
        )
    }

    pub fn csv(&self) -> String {
        data::csv(&self.figure)
    }

    pub fn svg(&self, parameters: &str) -> String {
        Sheet::new(&self.figure, self.ghost(), parameters).svg()
    }

    /// The width and height of the picture that `svg` and `drawSheet` give, in CSS pixels.
    #[wasm_bindgen(js_name = sheetSize)]
    pub fn sheet_size(&self, parameters: &str) -> Vec<f64> {
        <[f64; 2]>::from(Sheet::new(&self.figure, self.ghost(), parameters).size()).to_vec()
    }

    #[wasm_bindgen(js_name = drawSheet)]
    pub fn draw_sheet(&self, canvas: HtmlCanvasElement, parameters: &str) -> Result<()> {
        Sheet::new(&self.figure, self.ghost(), parameters).draw(&mut surface(canvas)?);
        Ok(())
    }

    fn drawn(&self) -> Option<(&Chart, &Frame)> {
        self.figure.chart.as_ref().zip(self.frame.as_ref())
    }

    /// The pinned chart, if it plots the same quantities.
    fn ghost(&self) -> Option<&Chart> {
        let axes = |chart: &Chart| (chart.x.heading(), chart.y.heading());
        self.ghost.as_ref()?.chart.as_ref().filter(|ghost| self.figure.chart.as_ref().map(axes) == Some(axes(ghost)))
    }
}

fn decode(bytes: &[u8]) -> Result<Figure> {
    postcard::from_bytes(bytes).map_err(|_| Error::new("The bytes are not a figure."))
}

fn surface(canvas: HtmlCanvasElement) -> Result<Canvas> {
    Canvas::new(canvas).ok_or_else(|| Error::new("The canvas cannot be drawn on."))
}

fn table_text(caption: &str, headers: Vec<String>, rows: Vec<Vec<String>>, numeric: Vec<bool>) -> JsValue {
    let reply = Reply::new().with("caption", caption).list("headers", headers);
    reply.list("rows", rows.iter().map(to_js)).list("numeric", numeric).into()
}
