//! Solving a formula.
//!
//! The solver is not trusted. Its model is tried on every clause, and its proof goes through the
//! checker twice: as the DRAT that it wrote, and as the LRAT that the caller gets.

use crate::api::document::jobs::Document;
use crate::api::input_file::InputFile;
use crate::check::formula::Formula;
use crate::compress::observer::Observer;
use crate::format::input::text::Text;
use crate::format::open::{Opened, read_formula, read_propositional};
use crate::format::sat::deletions::Deleting;
use crate::format::sat::lrat;
use crate::format::warning::Warning;
use crate::format::{Format, Origin};
use crate::proof::{Lit, Var};
use crate::solve::varisat::{self, Answer};
use crate::support::error::{Error, ErrorKind, Result};
use crate::support::rows::Rows;
use crate::support::work::Work;

/// What [`solve()`] found. Either has been checked.
pub enum Solution {
    /// A true literal for each variable that occurs in the formula, by rising variable.
    Satisfiable(Vec<i64>),
    /// The refutation, as trimmed LRAT.
    Unsatisfiable(Box<Document>),
}

/// Solves a DIMACS formula with the embedded solver.
pub fn solve(formula: InputFile, observer: &mut dyn Observer) -> Result<Solution> {
    solve_with_names(&formula.decoded()?, Vec::new(), observer)
}

/// Solves a formula whose variables 1, 2, … are to be shown by these names.
pub(crate) fn solve_with_names(
    text: &Text,
    names: Vec<String>,
    observer: &mut dyn Observer,
) -> Result<Solution> {
    let mut warnings = Vec::new();
    let mut formula = read_formula(text, &mut warnings)?;
    formula.variables.names = names;
    solve_formula(&formula, &text.name, warnings, &mut Work::new(observer, 0))
}

fn solve_formula(
    formula: &Formula,
    name: &str,
    warnings: Vec<Warning>,
    work: &mut Work,
) -> Result<Solution> {
    work.begin("solving");
    match varisat::solve(&densely_numbered(formula), work.after(u64::MAX), work)? {
        Answer::Unknown => Err(Error::stopped()),
        Answer::Satisfiable(values) => checked_model(formula, &values).map(Solution::Satisfiable),
        Answer::Unsatisfiable(bytes) => {
            work.begin("checking");
            let drat = Text {
                name: format!("the proof of {name}"),
                bytes,
                binary: true,
            };
            let mut opened = checked_refutation(formula, drat, work)?;
            opened.reading.warnings = warnings.iter().map(Warning::to_string).collect();
            Ok(Solution::Unsatisfiable(Box::new(Document::new(opened))))
        }
    }
}

/// The clauses over variables 1, 2, 3 and so on, as the solver's memory follows the largest.
fn densely_numbered(formula: &Formula) -> Rows<i64> {
    let mut clauses = Rows::default();
    for clause in formula.clauses.iter() {
        clauses.push(clause.iter().map(|lit| lit.dense_number()));
    }
    clauses
}

/// The true literals in the file's own numbers, given the value of each variable.
fn checked_model(formula: &Formula, values: &[bool]) -> Result<Vec<i64>> {
    let is_true = |lit: &Lit| values[lit.var()] != lit.is_negative();
    if !formula
        .clauses
        .iter()
        .all(|clause| clause.iter().any(is_true))
    {
        return Err(failed_check("model"));
    }
    let mut model = Vec::with_capacity(values.len());
    for (var, &value) in values.iter().enumerate() {
        model.push(formula.variables.number(Var::new(var).lit(!value)));
    }
    model.sort_unstable_by_key(|number| number.abs());
    Ok(model)
}

/// Turns the solver's DRAT, which is over the dense numbers, into LRAT over the file's own.
fn checked_refutation(formula: &Formula, drat: Text, work: &mut Work) -> Result<Opened> {
    let dense_formula = Formula {
        variables: formula.variables.densely_numbered(),
        ..formula.clone()
    };
    let found = read_propositional(&drat, Format::DratBinary, Some(&dense_formula), work)?;
    let mut origin = match found.origin {
        Origin::Sat(origin) if found.checked.refutes => origin,
        _ => return Err(failed_check("proof")),
    };
    origin.formula.variables = formula.variables.clone();
    let text = Text {
        name: drat.name,
        bytes: lrat::write(&found.checked.proof, &origin, Format::Lrat, Deleting::All),
        binary: false,
    };
    let reading = read_propositional(&text, Format::Lrat, Some(formula), work)?;
    if !reading.checked.refutes {
        return Err(failed_check("proof"));
    }
    Ok(Opened {
        text,
        format: Format::Lrat,
        reading,
    })
}

fn failed_check(what: &str) -> Error {
    let message = format!("the solver's {what} failed its check. Please report this.");
    Error::new(ErrorKind::Internal, message)
}
