//! Opening a propositional proof, with its formula if it has one.

use crate::check::Checked;
use crate::format::input::detect::{Content, detect, numbered_format};
use crate::format::input::text::Text;
use crate::format::kind::Format;
use crate::format::open::files::Files;
use crate::format::open::witness;
use crate::format::reading::Reading;
use crate::format::sat::numbering::Formula;
use crate::format::sat::{dimacs, drat, frat, lrat, tracecheck};
use crate::proof::Rule;
use crate::support::error::{Advice, ErrorKind, Result};
use crate::support::work::Work;

/// Reads the formula and then the proof, whose format may depend on the formula.
pub fn read(files: &Files, content: Content, work: &mut Work) -> Result<(Format, Reading)> {
    let mut warnings = Vec::new();
    let formula = read_companion(files, &mut warnings)?;
    let format = match content {
        Content::Proof(format) => format,
        Content::Numbered => {
            let formula_size = formula.as_ref().map(|formula| formula.clauses.len());
            numbered_format(&files.proof, formula_size)
        }
        // The file is empty, which is a DRAT proof if unit propagation alone refutes the formula.
        _ if formula.is_some() => Format::Drat,
        _ => return Err(files.empty_proof()),
    };

    let mut reading = read_propositional(&files.proof, format, formula.as_ref(), work)?;
    witness::ensure_none_is_to_blame(&files.proof, format, &reading)?;
    if content == Content::Empty && !reading.checked.refutes {
        return Err(files.empty_proof());
    }
    if let Some(companion) = &files.companion
        && format.is_lrat()
        && fails_on_inputs_alone(&reading.checked)
    {
        warnings.push(format!(
            "The wrong step cites no lemma. Is {} the formula that this proof is of?",
            companion.name
        ));
    }
    warnings.append(&mut reading.warnings);
    reading.warnings = warnings;
    Ok((format, reading))
}

/// Reads the file that came with a propositional proof, if one did.
fn read_companion(files: &Files, warnings: &mut Vec<String>) -> Result<Option<Formula>> {
    let Some(companion) = &files.companion else {
        return Ok(None);
    };
    if detect(companion)? == Content::Problem {
        let proof_name = &files.proof.name;
        let message = format!("is an SMT problem, but {proof_name} is no SMT proof.");
        return Err(companion.refusal(ErrorKind::Usage, &message));
    }
    read_formula(companion, warnings).map(Some)
}

/// Whether there is a wrong step that rests on no lemma. That is how the wrong formula shows.
fn fails_on_inputs_alone(checked: &Checked) -> bool {
    checked.flaw.is_some() && checked.proof.count(Rule::Chain) == 0
}

/// Reads a file that must be a formula.
pub fn read_formula(text: &Text, warnings: &mut Vec<String>) -> Result<Formula> {
    match detect(text)? {
        // Without its header, a formula looks like DRAT.
        Content::Formula | Content::Proof(Format::Drat) => dimacs::read(text, warnings),
        Content::Problem => Err(text.refusal(
            ErrorKind::Unsupported,
            "is an SMT problem, and Pebbler solves only DIMACS formulas. Have veriT or cvc5 write \
             its proof in Alethe.",
        )),
        Content::Empty => Err(text.refusal(ErrorKind::Unreadable, "is empty.")),
        Content::Proof(_) | Content::Numbered => {
            Err(text.refusal(ErrorKind::Usage, "is a proof, not a DIMACS formula."))
        }
    }
}

/// Reads and checks a propositional proof in a known format.
pub fn read_propositional(
    text: &Text,
    format: Format,
    formula: Option<&Formula>,
    work: &mut Work,
) -> Result<Reading> {
    if format == Format::TraceCheck {
        return read_trace(text, formula, work);
    }
    let Some(formula) = formula else {
        let message = format!(
            "is a proof in {}, which needs its formula. Give the .cnf file too.",
            format.title()
        );
        let mut error = text.refusal(ErrorKind::MissingFormula, &message);
        error.advice = format.is_lrat().then_some(Advice::ReadAsGraph);
        return Err(error);
    };
    if format.is_drat() {
        drat::read(text, formula, work)
    } else if format.is_frat() {
        frat::read(text, formula, work)
    } else {
        lrat::read(text, formula, work)
    }
}

/// A trace states its own input clauses, so it can do without a formula.
fn read_trace(text: &Text, formula: Option<&Formula>, work: &mut Work) -> Result<Reading> {
    if text.binary {
        return Err(text.refusal(ErrorKind::Unreadable, "is binary, and TraceCheck is text."));
    }
    let mut reading = tracecheck::read(text, formula, &[], work)?;
    if formula.is_none() {
        reading.unchecked.push(
            "No formula was given, so the input clauses were taken as the proof states them."
                .into(),
        );
    }
    Ok(reading)
}
