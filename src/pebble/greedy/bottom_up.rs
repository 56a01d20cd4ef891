//! Bottom-up pebbling (*Greedy pebbling for proof space compression*, section 5.2, Algorithm 2).
//!
//! This is a depth-first search from the root, in which the heuristic says which premise to finish
//! first. With the paper's line numbers, a call for the node v goes:
//!
//! ```text
//! 1      put v in the set D of visited nodes
//! 2      the set N holds the premises of v that are not in D
//! 4      while N has a node:
//! 5-6        let the heuristic choose a node p, and take it from N
//! 7          make a call for p
//! 8      put v at the end of the sequence S
//! ```
//!
//! A call ends only when all that its node depends on is in S. So one subproof is finished before
//! the next is begun, and the pebbles stay close together (section 5.4).
//!
//! The code differs from the paper's text in three ways:
//!
//! - All calls share one D and one S, so line 3, which copies S, is not needed. A premise that an
//!   inner call has visited no longer counts as a member of N.
//! - The calls are kept on an explicit stack, since proofs are deeper than the machine's.
//! - A graph may have several roots, so the outermost call has no node, and its N holds the roots.

use crate::pebble::game::Dag;
use crate::pebble::greedy::calls::Calls;
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

/// The heuristic's choice among the premises of a node. Those are in `choose/premises.rs`.
pub trait PremiseChooser {
    /// May rearrange the set N of a call that has just begun, to make choosing from it cheap.
    fn prepare(&self, _candidates: &mut [Node]) {}

    /// The best of the current call's candidates that is not visited. `None` if none is left.
    fn choose(
        &mut self,
        calls: &mut Calls,
        visited: &[bool],
        work: &mut Work,
    ) -> Result<Option<Node>>;

    /// Hears that `node` has been pebbled, which may change what the heuristic prefers.
    fn pebbled(&mut self, _node: Node) {}
}

/// Algorithm 2.
pub fn bottom_up(
    dag: &Dag,
    mut chooser: impl PremiseChooser,
    work: &mut Work,
) -> Result<Vec<Node>> {
    let mut visited = vec![false; dag.len()];
    let mut sequence = Vec::with_capacity(dag.len());
    let mut calls = Calls::new(dag.roots());
    chooser.prepare(calls.candidates_mut());

    loop {
        // Lines 4 to 6.
        if let Some(premise) = chooser.choose(&mut calls, &visited, work)? {
            // Line 7 makes a call, which begins with lines 1 and 2.
            visited[premise] = true;
            let above = dag.premises(premise).iter().copied();
            calls.begin(premise, above.filter(|&node| !visited[node]));
            chooser.prepare(calls.candidates_mut());
        } else {
            // Line 8 ends the call.
            let Some(node) = calls.end() else { break };
            sequence.push(node);
            chooser.pebbled(node);
        }
    }

    // Each edge has put a premise into a set N, and taken it out.
    work.spend(2 * dag.edge_count());
    Ok(sequence)
}
