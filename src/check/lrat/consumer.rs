//! Who hears of the clauses that the LRAT checker has accepted.
//!
//! A consumer gets nothing that it could change, so it has no say in the verdict. It knows a clause
//! by its [`Node`], which counts the formula's clauses and then the lemmas, from 0.

use crate::check::event::Event;
use crate::check::trail::Trail;
use crate::proof::{Link, Lit};
use crate::support::error::Result;
use crate::support::index::Node;

/// Why a lemma holds.
pub enum Reason<'a> {
    /// With the lemma assumed false, the first `followed` hints gave this trail, which falsifies
    /// the next one.
    Conflict {
        trail: &'a Trail,
        followed: usize,
        conflict: Node,
    },
    /// It is a RAT step, with links as in [`Rule::Rat`](crate::proof::Rule::Rat). A tautology is
    /// one that has none.
    Rat(&'a [Link]),
}

/// `()` keeps nothing, which is what checking a stream wants.
pub trait Consumer {
    /// The lemma of `event` has been accepted. Its `clause` is over so many `variables`.
    fn accepted(
        &mut self,
        event: &Event,
        clause: &[Lit],
        variables: usize,
        reason: Reason,
    ) -> Result<()>;
}

impl Consumer for () {
    fn accepted(&mut self, _: &Event, _: &[Lit], _: usize, _: Reason) -> Result<()> {
        Ok(())
    }
}
