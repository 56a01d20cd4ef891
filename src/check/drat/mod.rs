//! Checking a DRAT proof backward, which turns it into resolution.
//!
//! A DRAT proof only adds and deletes clauses, and names no premises. It is accepted as a
//! refutation if unit propagation alone finds a conflict among the clauses held at some point, and
//! each lemma that this conflict depends on is implied, or is a RAT step, when it is added.
//!
//! The clauses that the conflict is known to depend on are the core. Lemmas outside it are never
//! checked, which is sound because they are not in the resulting proof either. If there is no
//! conflict to work back from, every lemma is checked. The method is that of Heule, Hunt and
//! Wetzler, "Trimming while Checking Clausal Proofs", 2013.
//!
//! FRAT is checked in the same way. Its hints only say which clauses to try first.
//!
//! - [`clausal`] is the proof as it is written.
//! - [`forward`] adds and deletes clauses up to the conflict, and checks nothing.
//! - [`backward`] undoes that, and has each lemma of the core checked.
//! - [`lemma`] checks one lemma, and so finds its premises.
//! - [`assemble`] builds the proof from the core.
//! - [`early_deletion`] finds the deletion that is to blame for a wrong lemma.
//! - [`watched`] is unit propagation over all the clauses that are held.

mod assemble;
mod backward;
mod clausal;
mod early_deletion;
mod forward;
mod lemma;
mod watched;

pub use crate::check::drat::clausal::Clausal;
pub use crate::check::drat::early_deletion::EarlyDeletion;

use crate::check::checked::Checked;
use crate::check::drat::backward::Outcome;
use crate::check::drat::clausal::Written;
use crate::check::drat::watched::Watched;
use crate::proof::Proof;
use crate::support::error::Result;
use crate::support::work::Work;

const WRONG_LEMMA: &str =
    "the clause follows neither by unit propagation nor as a RAT step on its first literal";

/// What checking a proof found.
pub struct Findings {
    pub checked: Checked,
    /// How many lemmas were not needed, and so not checked.
    pub unneeded_lemmas: usize,
    /// The deletion that makes the wrong lemma wrong, if there is one.
    pub early_deletion: Option<EarlyDeletion>,
}

/// Checks the proof. Fails only if the observer stops the work.
pub fn check(mut clausal: Clausal, work: &mut Work) -> Result<Findings> {
    let written = Written::of(&mut clausal);
    let mut set = Watched::new(clausal.clauses, clausal.variables);
    let history = forward::sweep(&mut set, &clausal.changes, &written);
    let is_refuted = history.reached_a_conflict();
    let outcome = backward::sweep(&mut set, history, &written, work)?;

    let mut proof = Proof::default();
    proof.allow_variables(clausal.variables);
    match outcome {
        Outcome::Wrong { lemma } => {
            let line = written.line(lemma);
            let checked = Checked::wrong(proof, line, set.clause(lemma), &[], WRONG_LEMMA);
            let early_deletion =
                early_deletion::find(&set, &clausal.changes, &written, lemma, work)?;
            Ok(Findings {
                checked,
                unneeded_lemmas: 0,
                early_deletion,
            })
        }
        Outcome::Sound { root, derivations } => {
            let unneeded_lemmas = if is_refuted {
                lemmas_outside_core(&set, &written)
            } else {
                0
            };
            let root = assemble::push_core(&mut proof, &set, &written, &derivations, root);
            // A lemma often has more literals than its chain gives.
            let weakened = true;
            Ok(Findings {
                checked: Checked::sound(proof, root, weakened),
                unneeded_lemmas,
                early_deletion: None,
            })
        }
    }
}

/// The file's own empty clause does not count, as the conflict stands for it.
fn lemmas_outside_core(set: &Watched, written: &Written) -> usize {
    written
        .lemmas()
        .filter(|&lemma| !set.in_core(lemma) && !set.clause(lemma).is_empty())
        .count()
}
