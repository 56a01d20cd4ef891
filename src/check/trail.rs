//! A partial assignment that remembers why each literal is true.
//!
//! A literal is true either by assumption or because a clause, its reason, forces it. Whoever calls
//! [`Trail::force`] keeps this invariant: all other literals of the reason are false already. Every
//! literal on the trail is then implied by the reasons and the assumptions before it.

use crate::proof::{Link, Lit};
use crate::support::index::Node;

/// The reason of a literal that is assumed.
const ASSUMED: Node = Node::NONE;

/// Whether an entry of [`Trail::forced`] is an assumption, and so has no reason.
pub fn is_assumption(entry: &Link) -> bool {
    entry.node == ASSUMED
}

/// What a clause does under an assignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// All its literals but one were false, and that one is now true.
    Forced,
    /// All its literals are false.
    Conflict,
    /// One of its literals was true already.
    Satisfied,
    /// None is true, and two or more are unassigned.
    Undecided,
}

/// What the trail knows of one literal. It is true if its negation is false.
#[derive(Clone, Copy)]
struct Standing {
    /// Whether it is not false.
    is_open: bool,
    /// Whether a clause that was followed since it became false holds it. No verdict asks this.
    was_cited: bool,
}

const OPEN: Standing = Standing {
    is_open: true,
    was_cited: false,
};
const FALSE: Standing = Standing {
    is_open: false,
    was_cited: false,
};

#[derive(Default)]
pub struct Trail {
    /// Per literal.
    standing: Vec<Standing>,
    /// The true literals in order. Each is the pivot of a link to its reason, which is just how it
    /// appears in a chain.
    forced: Vec<Link>,
}

impl Trail {
    /// Makes room for literals over the first `count` variables.
    pub fn allow_variables(&mut self, count: usize) {
        if self.standing.len() < 2 * count {
            self.standing.resize(2 * count, OPEN);
        }
    }

    pub fn is_true(&self, lit: Lit) -> bool {
        self.is_false(!lit)
    }

    pub fn is_false(&self, lit: Lit) -> bool {
        !self.standing[lit].is_open
    }

    /// Whether a clause that was [followed](Self::follow) later holds the negation of a true literal.
    pub fn was_of_use(&self, lit: Lit) -> bool {
        self.standing[!lit].was_cited
    }

    /// Lets one clause propagate. Checking LRAT spends most of its time here.
    ///
    /// The open literals, those that are not false, are counted. With none the clause is a
    /// conflict, and with one it forces that. Nothing else is concluded, so the invariant holds
    /// whatever the clause is.
    #[inline(always)]
    pub fn follow(&mut self, clause: &[Lit], reason: Node) -> Effect {
        let standing = &mut self.standing[..];
        let mut open_count = 0u32;
        let mut last_open = Lit::NONE;
        for &lit in clause {
            // This loop has no branch on purpose: which literal is open cannot be predicted.
            let is_open = standing[lit].is_open;
            open_count += u32::from(is_open);
            last_open = std::hint::select_unpredictable(is_open, lit, last_open);
            standing[lit].was_cited = true;
        }
        if open_count == 1 && !self.is_true(last_open) {
            self.force(last_open, reason);
            Effect::Forced
        } else if open_count == 0 {
            Effect::Conflict
        } else if clause.iter().any(|&lit| self.is_true(lit)) {
            Effect::Satisfied
        } else {
            Effect::Undecided
        }
    }

    /// The true literals, oldest first, each as the pivot of a link to its reason.
    pub fn forced(&self) -> &[Link] {
        &self.forced
    }

    /// How many literals are true. [`Self::undo_to`] comes back to this point.
    pub fn position(&self) -> usize {
        self.forced.len()
    }

    /// Makes `lit` true. It must be unassigned, and every other literal of `reason` must be false.
    pub fn force(&mut self, lit: Lit, reason: Node) {
        self.standing[!lit] = FALSE;
        self.forced.push(Link {
            node: reason,
            pivot: lit,
        });
    }

    /// Assumes every literal false. Stops at a literal that is already true, and returns it.
    pub fn assume_false(&mut self, literals: impl IntoIterator<Item = Lit>) -> Option<Lit> {
        for lit in literals {
            if self.is_true(lit) {
                return Some(lit);
            }
            if !self.is_false(lit) {
                self.force(!lit, ASSUMED);
            }
        }
        None
    }

    /// Forgets everything, and assumes false a clause that repeats no literal. Returns false if that
    /// cannot be, because the clause is a tautology.
    pub fn begin(&mut self, clause: &[Lit]) -> bool {
        self.undo_to(0);
        let standing = &mut self.standing[..];
        let mut is_tautology = false;
        for &lit in clause {
            is_tautology |= !standing[!lit].is_open;
            standing[lit] = FALSE;
        }
        let assumption = |&lit: &Lit| Link {
            node: ASSUMED,
            pivot: !lit,
        };
        self.forced.extend(clause.iter().map(assumption));
        !is_tautology
    }

    /// Keeps only the oldest `position` literals.
    pub fn undo_to(&mut self, position: usize) {
        let standing = &mut self.standing[..];
        for entry in &self.forced[position..] {
            standing[!entry.pivot] = OPEN;
        }
        self.forced.truncate(position);
    }
}
