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
//! - [`judge`] takes a proof through the steps below. Start here.
//! - [`by_literals`] collects the events of DRAT, and [`by_id`] with [`originals`] those of FRAT.
//! - [`collector`] is what the two share, and [`clausal`] is the proof that they give.
//! - [`forward`] adds and deletes clauses up to the conflict, and checks nothing.
//! - [`backward`] undoes that, and has each lemma of the core checked.
//! - [`strict`] does both without fixing any literal, for a proof that needs a unit to be gone.
//! - [`lemma`] checks one lemma, and so finds its premises.
//! - [`watched`] is unit propagation over all the clauses that are held.
//! - [`assemble`] builds the proof from the core.
//! - [`early_deletion`] and [`ignored_deletions`] only find what messages say about deletions.

mod assemble;
mod backward;
mod by_id;
mod by_literals;
mod clausal;
mod collector;
mod early_deletion;
mod forward;
mod ignored_deletions;
mod judge;
mod lemma;
mod originals;
mod strict;
mod watched;

pub use crate::check::drat::judge::{Dialect, check};
