//! Matching the assumptions of a proof with the assertions of its problem.
//!
//! A refutation says something about the problem only if it assumes nothing else. An assumption
//! outside every subproof is accepted if it has the same [normal form](crate::smt::meaning) as an
//! assertion, and so means the same, or if it is `true` or `(not false)`.

use rustc_hash::FxHashSet;

use crate::check::smt::forms::Form;
use crate::check::smt::rules::Literal;
use crate::proof::Line;
use crate::smt::script::{Role, Script};
use crate::smt::sorts::TooLarge;
use crate::smt::terms::Term;
use crate::support::error::{Error, ErrorKind, Result};

/// The first assumption that the problem does not assert. Without a problem there is none.
pub fn first_unasserted(script: &mut Script) -> Result<Option<Line>> {
    let Some(problem) = script.problem.clone() else {
        return Ok(None);
    };
    let mut asserted = FxHashSet::default();
    for &assertion in &problem.assertions {
        asserted.insert(script.meanings.normalise(assertion).map_err(too_large)?);
    }
    for line in assumptions(script) {
        if is_among(script, line, &asserted).map_err(too_large)? {
            continue;
        }
        if problem.has_other_checks {
            return Err(Error::unsupported(format!(
                "the problem has several `check-sat` commands, and assumption {} is not asserted \
                 at the one that Pebbler takes: the last before any `pop` or `reset`. Give a \
                 problem with only the check that this proof answers.",
                script.terms.show(script.steps[line].name, 60)
            )));
        }
        return Ok(Some(line));
    }
    Ok(None)
}

/// The unfolded formulas that are given, and so are taken to be well sorted: the problem's
/// assertions, or without a problem the proof's assumptions.
pub fn given_formulas(script: &mut Script) -> Vec<Term> {
    if let Some(problem) = &script.problem {
        return problem.assertions.clone();
    }
    let mut given = Vec::new();
    for line in assumptions(script) {
        for formula in script.steps[line].clause.clone() {
            given.extend(Form::Unfolded.of(script, formula));
        }
    }
    given
}

fn assumptions(script: &Script) -> Vec<Line> {
    let is_assumption = |&line: &Line| script.steps[line].role == Role::Assume;
    script.top_level().filter(is_assumption).collect()
}

fn is_among(
    script: &mut Script,
    assumption: Line,
    asserted: &FxHashSet<Term>,
) -> std::result::Result<bool, TooLarge> {
    let [formula] = script.steps[assumption].clause[..] else {
        return Ok(false);
    };
    let normal = Form::Normal.of(script, formula)?;
    let literal = Literal::of(Form::Normal.terms(script), normal);
    Ok(asserted.contains(&normal) || literal.is_always_true())
}

fn too_large(_: TooLarge) -> Error {
    let message = "the assertions or assumptions expand beyond the limit of 20 million steps";
    Error::new(ErrorKind::TooLarge, message)
}
