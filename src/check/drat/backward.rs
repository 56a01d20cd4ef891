//! The backward sweep: undo the steps of the forward sweep, and check the lemmas of the core.
//!
//! When a lemma's turn comes, it and all that happened after it have been undone. So it is checked
//! against the clauses and fixed literals that were there before it, and no lemma can rest on
//! itself or on a later one. Its premises join the core, and as they are older, their turn is still
//! to come. At the end, every clause of the core is an input or has been derived.

use crate::check::drat::clausal::Written;
use crate::check::drat::forward::{End, History, Step};
use crate::check::drat::lemma::{Derivations, LemmaChecker};
use crate::check::drat::watched::Watched;
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

pub enum Outcome {
    /// Every lemma of the core passed. `root` is the conclusion.
    Sound {
        root: Node,
        derivations: Derivations,
    },
    /// This is the first wrong lemma of the file.
    Wrong { lemma: Node },
}

/// `set` must be as the forward sweep left it. Fails if the observer stops the work, or at a limit.
pub fn sweep(
    set: &mut Watched,
    history: History,
    written: &Written,
    work: &mut Work,
) -> Result<Outcome> {
    let mut checks_all = !history.reached_a_conflict();
    let mut steps = history.steps;
    let mut checker = LemmaChecker::new(set, history.unit_of);
    let root = match history.end {
        End::Conflict(conflict) => checker.derive_empty_clause(conflict),
        End::NoConflict { conclusion } => {
            add_all_to_core(&mut checker, &steps);
            conclusion
        }
    };

    let mut first_wrong = None;
    while let Some(step) = steps.pop() {
        match step {
            Step::Delete(clause) => checker.set.attach(clause),
            Step::Fix { unit, reason } => undo_fix(&mut checker, unit, reason),
            // The inputs come before all lemmas, so no check is left that they could disturb.
            Step::Add(clause) if written.is_input(clause) => {}
            Step::Add(lemma) => {
                checker.set.detach(lemma);
                if checker.set.in_core(lemma) && !checker.check(lemma, written) {
                    first_wrong = Some(lemma);
                    // An earlier lemma may be wrong too, needed or not. That is the one to name.
                    if !checks_all {
                        checks_all = true;
                        add_all_to_core(&mut checker, &steps);
                    }
                }
                checker.account(work)?;
            }
        }
    }

    if let Some(lemma) = first_wrong {
        return Ok(Outcome::Wrong { lemma });
    }
    let derivations = checker.into_derivations();
    Ok(Outcome::Sound { root, derivations })
}

/// Takes back the newest fixed literal. A unit clause that was made for it goes too, and is derived
/// first if the core needs it.
fn undo_fix(checker: &mut LemmaChecker, unit: Node, reason: Node) {
    if unit != reason {
        if checker.set.in_core(unit) {
            checker.derive_unit(unit, reason);
        }
        checker.set.detach(unit);
    }
    checker.unfix_newest();
}

/// Puts every clause that `steps` add in the core, so that all those lemmas will be checked.
fn add_all_to_core(checker: &mut LemmaChecker, steps: &[Step]) {
    for step in steps {
        if let Step::Add(clause) = *step {
            checker.add_to_core(clause);
        }
    }
}
