//! Reports as CSV, with a line for each proof.
//!
//! The subcommand fixes the columns, but a proof's outcome may not fit them: it can be an error, or
//! the check's report on an invalid proof. So an outcome gives its cells by name, each goes to the
//! column of that name if there is one, and the other columns stay empty.

use std::collections::HashMap;

use pebbler::{
    CheckReport, CompressReport, Error, Measures, Order, PebbleReport, StreamReport, WrongStep,
};

use crate::output::advice::with_flags;
use crate::output::report::{MEASURES, Outcome, Report};
use crate::output::text;

/// A spreadsheet takes a cell that begins with one of these for a formula, and runs it.
const FORMULA_STARTS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

/// A table that is printed line by line.
pub struct CsvTable {
    columns: Vec<String>,
    has_header: bool,
}

impl CsvTable {
    pub fn for_check() -> Self {
        let mut table = Self::with_columns(&["file", "verdict", "format"]);
        table.add_measures("");
        table.add_columns(&["trusted", "error"]);
        table
    }

    pub fn for_stream() -> Self {
        Self::with_columns(&[
            "file", "verdict", "format", "bytes", "held", "lemmas", "error",
        ])
    }

    pub fn for_pebble(orders: &[Order], is_unchecked: bool) -> Self {
        let mut table = Self::with_columns(&["file", "length", "lower_bound"]);
        for order in orders {
            let name = order.to_string();
            table.add_columns(&[&name, &time_column(&name)]);
        }
        if is_unchecked {
            table.add_columns(&["unchecked"]);
        }
        table.add_columns(&["error"]);
        table
    }

    pub fn for_compress() -> Self {
        let mut table = Self::with_columns(&["file", "verdict", "format"]);
        table.add_measures("_before");
        table.add_measures("_after");
        table.add_columns(&["lower_bound", "error"]);
        table
    }

    /// The line for one proof, after the header if it is the first.
    pub fn next_lines(&mut self, file: &str, outcome: &Outcome) -> String {
        let mut text = String::new();
        if !self.has_header {
            text += &line(&self.columns);
            self.has_header = true;
        }
        // The first column is filled by position, as `pebble` also has an order called `file`.
        let cells = Cells::of(outcome);
        let others = self.columns[1..].iter().map(|column| cells.get(column));
        text + &line([file].into_iter().chain(others))
    }

    fn with_columns(names: &[&str]) -> Self {
        let mut table = Self {
            columns: Vec::new(),
            has_header: false,
        };
        table.add_columns(names);
        table
    }

    fn add_columns(&mut self, names: &[&str]) {
        self.columns.extend(names.iter().map(ToString::to_string));
    }

    fn add_measures(&mut self, suffix: &str) {
        for measure in &MEASURES {
            self.columns.push(format!("{}{suffix}", measure.name));
        }
    }
}

/// The column with the time that an order took.
fn time_column(order: &str) -> String {
    format!("{order} ms")
}

fn line(cells: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    writer
        .write_record(cells.into_iter().map(|cell| as_text(cell.as_ref())))
        .expect("writing to memory cannot fail");
    let bytes = writer.into_inner().unwrap_or_default();
    String::from_utf8_lossy(&bytes).into()
}

/// An apostrophe keeps text from being taken for a formula. No number in a report has a sign, so
/// numbers stay as they are.
fn as_text(cell: &str) -> String {
    if cell.starts_with(FORMULA_STARTS) {
        format!("'{cell}")
    } else {
        cell.into()
    }
}

/// What one outcome has to say, by column.
#[derive(Default)]
struct Cells(HashMap<String, String>);

impl Cells {
    fn of(outcome: &Outcome) -> Self {
        let mut cells = Self::default();
        match outcome {
            Ok(Report::Check(report)) => cells.add_check(report),
            Ok(Report::Stream(report)) => cells.add_stream(report),
            Ok(Report::RefusedTrust(report)) => {
                cells.add_check(report);
                cells.add("error", text::refused_trust(report));
            }
            Ok(Report::Pebble(report)) => cells.add_pebble(report),
            Ok(Report::UncheckedPebble(report)) => {
                cells.add_pebble(report);
                cells.add("unchecked", "nothing was checked");
            }
            Ok(Report::Compress(report)) => cells.add_compress(report),
            Err(error) => cells.add_error(error),
        }
        cells
    }

    fn get(&self, column: &str) -> &str {
        self.0.get(column).map_or("", String::as_str)
    }

    /// Columns of the same name all get the value that was added first.
    fn add(&mut self, column: &str, value: impl ToString) {
        self.0.entry(column.into()).or_insert(value.to_string());
    }

    fn add_measures(&mut self, suffix: &str, measures: &Measures) {
        for measure in &MEASURES {
            self.add(&format!("{}{suffix}", measure.name), measure.of(measures));
        }
    }

    fn add_check(&mut self, report: &CheckReport) {
        self.add("verdict", report.verdict);
        self.add("format", report.format);
        self.add_measures("", &report.measures);
        self.add("trusted", report.trusted);
        self.add_wrong_step(report.wrong_step.as_ref());
    }

    fn add_stream(&mut self, report: &StreamReport) {
        self.add("verdict", report.verdict);
        self.add("format", report.format);
        self.add("bytes", report.bytes);
        self.add("held", report.held);
        self.add("lemmas", report.lemmas);
        self.add_wrong_step(report.wrong_step.as_ref());
    }

    fn add_wrong_step(&mut self, wrong: Option<&WrongStep>) {
        if let Some(wrong) = wrong {
            self.add("error", format!("{}: {}", wrong.place, wrong.reason));
        }
    }

    fn add_pebble(&mut self, report: &PebbleReport) {
        self.add("length", report.length);
        self.add("lower_bound", report.lower_bound);
        for order in &report.orders {
            self.add(&order.name, order.space);
            self.add(&time_column(&order.name), order.ms);
        }
    }

    fn add_compress(&mut self, report: &CompressReport) {
        self.add("verdict", report.verdict);
        self.add("format", report.format);
        self.add_measures("_before", &report.before);
        self.add_measures("_after", &report.after);
        self.add("lower_bound", report.lower_bound);
    }

    /// Only the first line is kept, as the rest quotes the file.
    fn add_error(&mut self, error: &Error) {
        let message = with_flags(error).to_string();
        self.add("error", message.lines().next().unwrap_or_default());
    }
}
