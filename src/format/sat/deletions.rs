//! When LRAT and DRAT delete a clause: right after its last use.
//!
//! Deletions are what lets a checker profit from an order that needs little space. Each one takes
//! a pebble off the proof.

use crate::check::numbered::Numbered;
use crate::proof::Proof;
use crate::support::index::Node;
use crate::support::rows::Rows;

/// Which clauses an LRAT or DRAT file deletes. Each deletion takes bytes, and saves a checker memory.
#[derive(Clone, Copy, PartialEq)]
pub enum Deleting {
    /// Every clause after its last use, and first of all the formula's unused ones.
    All,
    /// Only the clauses that the proof uses.
    Used,
    /// None. This is only for DRAT, where a deletion is as long as its clause.
    Nothing,
}

/// When each clause of a proof is deleted, for a checker that holds the formula from the start.
pub struct Deletions {
    /// Per node, the nodes that it is the last to use.
    pub after: Rows<Node>,
    /// The positions of the formula's clauses that the proof does not use.
    pub unused: Vec<usize>,
}

impl Deletions {
    pub fn new(proof: &Proof, origin: &Numbered) -> Self {
        // Two inputs of a trace can be one clause of the formula, which must be deleted only once
        // and only when both are done with. So the first of them represents both.
        let mut first_input = vec![Node::NONE; origin.formula.clauses.len()];
        let mut representative: Vec<Node> = proof.nodes().collect();
        for node in proof.nodes() {
            let Some(position) = origin.position(proof, node) else {
                continue;
            };
            if first_input[position] == Node::NONE {
                first_input[position] = node;
            }
            representative[node] = first_input[position];
        }

        let mut last_child = vec![Node::NONE; proof.node_count()];
        for node in proof.nodes() {
            for premise in proof.premises(node) {
                last_child[representative[premise]] = node;
            }
        }

        let by_last_child = proof.nodes().filter_map(|node| {
            let child = last_child[node].present()?;
            Some((child.index(), node))
        });
        let unused = (0..first_input.len()).filter(|&position| first_input[position] == Node::NONE);
        Self {
            after: Rows::grouped(proof.node_count(), by_last_child),
            unused: unused.collect(),
        }
    }
}
