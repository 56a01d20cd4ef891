//! Unit propagation over clauses that come in the order in which they propagate: LRAT's hints.

use crate::check::lrat::held::{Held, Slot};
use crate::check::trail::{Effect, Trail};

/// What came of following hints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hinted {
    /// Every literal of the hint at this position is false.
    Conflict(usize),
    /// This hint has no true literal, and two or more that are unassigned.
    NotUnit(Slot),
    /// The hints ran out.
    NoConflict,
}

/// Follows the hints up to the first conflict. One that is satisfied does no harm.
///
/// In a function of its own, the loop keeps all that it needs in registers.
#[inline(never)]
pub fn follow(trail: &mut Trail, held: &Held, hints: &[Slot]) -> Hinted {
    for (position, &hint) in hints.iter().enumerate() {
        let (node, clause) = held.get(hint);
        match trail.follow(clause, node) {
            Effect::Forced | Effect::Satisfied => {}
            Effect::Conflict => return Hinted::Conflict(position),
            Effect::Undecided => return Hinted::NotUnit(hint),
        }
    }
    Hinted::NoConflict
}
