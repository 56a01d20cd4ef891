//! Who hears of the clauses that the LRAT checker has accepted.
//!
//! A consumer gets nothing that it could change, so it has no say in the verdict. It knows a clause
//! by its [`Node`], which counts the formula's clauses and then the lemmas, from 0.

use crate::check::event::Event;
use crate::proof::{Link, Lit};
use crate::support::error::Result;
use crate::support::index::Node;

/// Why a lemma holds.
pub enum Reason<'a> {
    /// With the lemma assumed false, the hints forced these literals and then falsified `conflict`.
    Conflict { forced: &'a [Link], conflict: Node },
    /// It is a RAT step, with links as in [`Rule::Rat`](crate::proof::Rule::Rat). A tautology is
    /// one that has none.
    Rat(&'a [Link]),
}

/// `()` keeps nothing, which is what checking a stream wants.
pub trait Consumer {
    /// The literals from now on are over so many variables.
    fn allow_variables(&mut self, _count: usize) {}

    /// A hint of the next lemma has this literal.
    #[inline(always)]
    fn cited(&mut self, _lit: Lit) {}

    /// A hint of the next lemma was satisfied, and so passed over.
    fn passed_over(&mut self) {}

    /// The lemma of `event`, whose clause this is, has been accepted.
    fn accepted(&mut self, _event: &Event, _clause: &[Lit], _reason: Reason) -> Result<()> {
        Ok(())
    }
}

impl Consumer for () {}
