//! Reading a result back, and holding it against the input.
//!
//! No pass and no writer is trusted. The bytes that the user would get go through the same reader
//! and checker as any other file, and nothing is saved that fails here.

use rustc_hash::FxHashSet;

use crate::compress::select::request::Request;
use crate::format::input::text::Text;
use crate::format::open::{Opened, read_propositional, read_script};
use crate::format::{Format, Origin};
use crate::proof::{Line, Lit, Proof, Rule};
use crate::smt::script::Script;
use crate::smt::terms::Term;
use crate::support::error::{Error, ErrorKind, Result};
use crate::support::work::Work;

/// Checks that `bytes` is a proof of the input's conclusion or a stronger one, from the input's
/// assumptions, with no trusted step but the input's. `origin` is the input's, with any new terms.
pub fn read_back(
    request: Request,
    origin: &Origin,
    bytes: Vec<u8>,
    has_barriers: bool,
) -> Result<Opened> {
    let (input, format) = (request.input, request.to);
    let result = read(origin, bytes, format)?;
    if let Some(flaw) = &result.reading.checked.flaw {
        // This is a limit of the format, and no fault of the program.
        if format.is_drat() && has_barriers {
            return Err(Error::unsupported(
                "this proof cannot be written as DRAT: a RAT step holds only once a unit clause or \
                 its reason is deleted, and DRAT checkers ignore such deletions. Write LRAT.",
            ));
        }
        return Err(failed_check(flaw));
    }
    if proves_less(&result, input) {
        return Err(failed_check("it proves less than the input"));
    }
    if trusts_more(&result, input) {
        return Err(failed_check("it assumes or trusts more than the input"));
    }
    Ok(result)
}

/// Reads and checks a file over the formula or the terms of `origin`.
fn read(origin: &Origin, bytes: Vec<u8>, format: Format) -> Result<Opened> {
    let text = Text {
        name: "the result".into(),
        bytes,
        binary: format.is_binary(),
    };
    // The job's own observer may have asked to stop, which must not cut this check short.
    let work = &mut Work::new((), 0);
    let reading = match origin {
        Origin::Sat(numbered) => read_propositional(&text, format, Some(&numbered.formula), work),
        Origin::Smt(script) => read_script(&text, format, script.vocabulary(), work),
    };
    let reading = reading.map_err(|error| failed_check(&error.to_string()))?;
    Ok(Opened {
        text,
        format,
        reading,
    })
}

fn failed_check(cause: &str) -> Error {
    let message = format!("a result failed its check ({cause}). Please report this.");
    Error::new(ErrorKind::Internal, message)
}

/// Whether the result is no longer a refutation, or its conclusion has a new literal.
fn proves_less(result: &Opened, input: &Opened) -> bool {
    let before = &input.reading.checked;
    let after = &result.reading.checked;
    if before.refutes && !after.refutes {
        return true;
    }
    let allowed: FxHashSet<&Lit> = before.proof.conclusion().iter().collect();
    let conclusion = after.proof.conclusion();
    conclusion.iter().any(|lit| !allowed.contains(lit))
}

/// Whether an SMT result takes anything on trust that the input does not. A SAT result cannot, as
/// it is read against the input's formula.
fn trusts_more(result: &Opened, input: &Opened) -> bool {
    let (Origin::Smt(old), Origin::Smt(new)) = (&input.reading.origin, &result.reading.origin)
    else {
        return false;
    };
    let given: FxHashSet<Claim> = claims(&input.reading.checked.proof, old).collect();
    claims(&result.reading.checked.proof, new).any(|claim| !given.contains(&claim))
}

/// An assumption or a trusted step, in a form that is the same in any file.
#[derive(PartialEq, Eq, Hash)]
struct Claim<'a> {
    rule: &'a str,
    /// The clauses of the step and of its subproof, and then those of their premises.
    clauses: Vec<&'a [Term]>,
}

impl<'a> Claim<'a> {
    fn of(line: Line, script: &'a Script) -> Self {
        let steps = &script.steps[script.extent(line)];
        let mut clauses: Vec<&[Term]> = steps.iter().map(|step| &step.clause[..]).collect();
        for step in steps {
            for &premise in &step.premises {
                clauses.push(&script.steps[premise].clause);
            }
        }
        Self {
            rule: script.rule(line),
            clauses,
        }
    }
}

/// All that a proof takes on trust.
fn claims<'a>(proof: &'a Proof, script: &'a Script) -> impl Iterator<Item = Claim<'a>> {
    let assumptions = proof
        .nodes()
        .filter(|&node| proof.rule(node) == Rule::Input)
        .map(|node| proof.line(node));
    let lines = assumptions.chain(script.trusted_lines(proof));
    lines.map(|line| Claim::of(line, script))
}
