//! Checking an LRAT step that is a resolution asymmetric tautology (RAT).
//!
//! The first literal of the step's clause is its pivot, and each held clause with the opposite
//! literal is a partner. Their resolvent is taken to be the whole clause, with the partner's other
//! literals. The step is accepted if its resolvent with every partner is a tautology, or follows
//! from the held clauses by unit propagation over the hints for that partner.
//!
//! The held clauses need not imply such a clause, but adding it keeps them satisfiable. Take a
//! model of theirs that falsifies the clause, and flip the pivot to true. That satisfies the
//! clause, and could falsify only a partner. But the model satisfies the resolvent with that
//! partner, and does so by a literal of the partner, which the flip leaves alone. So a proof that
//! reaches the empty clause still shows that the formula has no model.
//!
//! The argument needs every partner, so they come from the held clauses and not from the hints. In
//! the hints, a partner's id is negative, and those for its resolvent come after it:
//!
//! ```text
//! 9 1 2 0   5 6   -3 7 8   -4   0
//!           shared  one group for each partner
//! ```

use crate::check::lrat::held::{Held, Slot};
use crate::check::lrat::hints::{Hinted, follow};
use crate::check::trail::Trail;
use crate::proof::{Link, Lit};

/// Checks the resolvent with each partner, and returns the first for which that fails.
///
/// On the `trail`, the step's clause is assumed false and the shared hints have been followed.
/// `groups` are the other hints, and `ids` the same as the file writes them.
pub fn failing_partner(
    trail: &mut Trail,
    held: &mut Held,
    pivot: Lit,
    groups: &[Slot],
    ids: &[i64],
) -> Option<Slot> {
    let groups = sorted_by_partner(groups, ids);
    let shared = trail.position();
    for partner in held.with_literal(!pivot) {
        trail.undo_to(shared);
        // The step's half of the resolvent is false already. A literal of the partner's half that
        // is true contradicts the assumption without any hint.
        let literals = held.get(partner).1.iter().copied();
        if trail
            .assume_false(literals.filter(|&lit| lit != !pivot))
            .is_some()
        {
            continue;
        }
        let Ok(found) = groups.binary_search_by_key(&partner, |group| group[0]) else {
            return Some(partner);
        };
        let Hinted::Conflict(_) = follow(trail, held, &groups[found][1..]) else {
            return Some(partner);
        };
    }
    None
}

/// The groups, each of which is a partner and then its hints.
fn sorted_by_partner<'a>(mut hints: &'a [Slot], ids: &[i64]) -> Vec<&'a [Slot]> {
    let mut groups = Vec::new();
    for group in ids.chunk_by(|_, &next| next > 0) {
        let (slots, rest) = hints.split_at(group.len());
        groups.push(slots);
        hints = rest;
    }
    groups.sort_by_key(|group| group[0]);
    groups
}

/// All hints of a RAT step as links, in which a partner has the opposite of the `pivot`.
pub fn links_of(held: &Held, pivot: Lit, hints: &[Slot], ids: &[i64]) -> Vec<Link> {
    let link = |(&hint, &id): (&Slot, &i64)| Link {
        node: held.get(hint).0,
        pivot: if id < 0 { !pivot } else { Lit::NONE },
    };
    hints.iter().zip(ids).map(link).collect()
}
