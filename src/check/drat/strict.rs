//! Checking a refutation with every deletion honoured, also that of a unit clause or its reason.
//!
//! The usual sweeps fix a literal for good once propagation finds it. That is sound, but a RAT step
//! may need a unit to be gone, and other checkers do take it away. Here no literal is fixed. The
//! unit clauses that are held propagate anew for each lemma, which is slower but needs no more than
//! the [lemma checker](crate::check::drat::lemma) and its argument.

use crate::check::drat::backward::Outcome;
use crate::check::drat::clausal::{Change, Written};
use crate::check::drat::lemma::LemmaChecker;
use crate::check::drat::watched::Watched;
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::{Deadline, Work};

/// Checks that unit propagation refutes the clauses that are held after all `changes`, and then the
/// lemmas that this needs. No clause of `set` may be held yet. It gives `None` at the deadline.
pub fn sweep(
    set: &mut Watched,
    changes: &[Change],
    written: &Written,
    deadline: Deadline,
    work: &mut Work,
) -> Result<Option<Outcome>> {
    let root = set.push_short(None);
    let nothing_fixed = vec![Node::NONE; 2 * set.variables()];
    let mut checker = LemmaChecker::new(set, nothing_fixed);
    for &change in changes {
        let (Change::Add(clause) | Change::Delete(clause, _)) = change;
        hold(&mut checker, clause, change == Change::Add(clause), written);
    }

    checker.add_to_core(root);
    if !checker.check(root, written) {
        return Ok(Some(Outcome::Wrong { lemma: root }));
    }
    for &change in changes.iter().rev() {
        let (Change::Add(clause) | Change::Delete(clause, _)) = change;
        let was_added = change == Change::Add(clause);
        hold(&mut checker, clause, !was_added, written);
        let is_due = was_added && !written.is_input(clause) && checker.set.in_core(clause);
        if is_due && !checker.check(clause, written) {
            return Ok(Some(Outcome::Wrong { lemma: clause }));
        }
        checker.account(work)?;
        if !work.within(deadline) {
            return Ok(None);
        }
    }
    let derivations = checker.into_derivations();
    Ok(Some(Outcome::Sound { root, derivations }))
}

/// Lets a clause take part in propagation, or takes it out.
fn hold(checker: &mut LemmaChecker, clause: Node, is_held: bool, written: &Written) {
    let width = checker.set.clause(clause).len();
    // An empty lemma claims the very conflict that is to be checked. It must not count as one.
    if width == 0 && !written.is_input(clause) {
        return;
    }
    if is_held {
        checker.set.attach(clause);
    } else {
        checker.set.detach(clause);
    }
    if is_held && width < 2 {
        checker.units.insert(clause);
    } else {
        checker.units.remove(&clause);
    }
}
