//! Unit propagation over clauses that come in the order in which they propagate: LRAT's hints.

use crate::check::lrat::consumer::Consumer;
use crate::check::lrat::held::{Held, Slot};
use crate::check::trail::{Effect, Trail};

/// What came of following hints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hinted {
    /// Every literal of this hint is false.
    Conflict(Slot),
    /// This hint has no true literal, and two or more that are unassigned.
    NotUnit(Slot),
    /// The hints ran out.
    NoConflict,
}

/// Follows the hints up to the first conflict. One that is satisfied does no harm.
#[inline]
pub fn follow(
    trail: &mut Trail,
    held: &Held,
    hints: &[Slot],
    consumer: &mut impl Consumer,
) -> Hinted {
    for &hint in hints {
        let (node, clause) = held.get(hint);
        match trail.follow(clause, node, |lit| consumer.cited(lit)) {
            Effect::Forced => {}
            Effect::Satisfied => consumer.passed_over(),
            Effect::Conflict => return Hinted::Conflict(hint),
            Effect::Undecided => return Hinted::NotUnit(hint),
        }
    }
    Hinted::NoConflict
}
