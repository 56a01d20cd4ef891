//! Checking LRAT forward, with memory for the held clauses alone.
//!
//! The verdict rests on five files:
//!
//! - [`judge`] takes the events, and accepts or rejects each lemma. Start here.
//! - [`held`] has the clauses that are held, by their ids.
//! - [`hints`] follows the hints of a lemma.
//! - [`rat`] checks a lemma that is not implied, but keeps the formula satisfiable.
//! - [`outcome`] runs the judge, with the graph or without, and gathers what it found.
//!
//! The others only look on:
//!
//! - [`consumer`] is who hears of the accepted lemmas, and [`graph`] the one that builds a proof.
//! - [`blame`] finds out more about a wrong step.

mod blame;
mod consumer;
mod graph;
mod held;
mod hints;
mod judge;
mod outcome;
mod rat;

pub use crate::check::lrat::outcome::{Streamed, check, check_stream};
