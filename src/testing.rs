//! Generators and helpers that the tests of several modules share.

use std::ops::Range;

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use crate::pebble::Dag;
use crate::support::index::Node;
use crate::support::rows::Rows;
use crate::{Document, InputFile, OpenOptions};

/// The same cases on every run, and no files left behind.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

/// A proof that needs no formula.
pub fn open(proof: &str) -> Document {
    Document::open(
        vec![InputFile::new("proof", proof)],
        &OpenOptions::default(),
        &mut (),
    )
    .unwrap()
}

/// A graph from each node's premises.
pub fn graph(premises: &[&[u32]]) -> Dag {
    let mut rows = Rows::default();
    for row in premises {
        rows.push(row.iter().copied().map(Node));
    }
    Dag::new(rows)
}

/// Graphs with up to three premises a node, and any number of roots.
pub fn dags(nodes: Range<usize>) -> impl Strategy<Value = Dag> {
    prop::collection::vec(prop::collection::vec(any::<Index>(), 0..4), nodes).prop_map(|picks| {
        let mut rows = Rows::default();
        for (node, picks) in picks.iter().enumerate() {
            let premises = picks
                .iter()
                .filter(|_| node > 0)
                .map(|pick| Node::new(pick.index(node)));
            rows.push(premises.collect::<std::collections::BTreeSet<_>>());
        }
        Dag::new(rows)
    })
}

/// Trees with one more node than `edges`, in which a node has any number of premises.
pub fn trees(edges: Range<usize>) -> impl Strategy<Value = Dag> {
    prop::collection::vec(any::<Index>(), edges).prop_map(|picks| {
        // Each node but the last gets one child, somewhere after it.
        let mut edges = Vec::new();
        for (node, pick) in picks.iter().enumerate() {
            let child = node + 1 + pick.index(picks.len() - node);
            edges.push((child, Node::new(node)));
        }
        Dag::new(Rows::grouped(picks.len() + 1, edges.into_iter()))
    })
}
