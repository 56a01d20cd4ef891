//! Single algorithms for the benchmarks to time, with nothing read, checked or written.
//!
//! The results are thrown away, in a manner that the optimiser cannot see through.

use std::hint::black_box;

use crate::pebble::Steps;
use crate::pebble::{Dag, run};
use crate::support::error::Result;
use crate::support::work::Work;
use crate::unstable::story::proof_after;
use crate::{Document, Order, Pass};

/// The graph of a proof's binary steps.
pub fn step_graph(document: &Document) -> Dag {
    Steps::new(document.proof()).dag
}

/// Finds an order and its space. It is meant for the greedy orders, as a search gets no budget.
pub fn run_order(dag: &Dag, order: &Order) -> Result<()> {
    let work = &mut Work::new((), 0);
    black_box(run(dag, &order.method, None, work.after(0), work)?);
    Ok(())
}

/// Runs one pass at the default effort.
pub fn run_pass(document: &Document, pass: &Pass) {
    black_box(proof_after(document, pass));
}
