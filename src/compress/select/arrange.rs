//! Carrying an order of a graph back to its proof.
//!
//! The pebblers order plain graphs. This module makes the graph whose space is what a checker of
//! the file will hold, and puts the proof's nodes in the order that is found for it.

use crate::compress::select::request::Granularity;
use crate::pebble::{Dag, Ordered, Steps};
use crate::proof::{Proof, Rule};
use crate::support::error::Result;
use crate::support::index::Node;

/// A proof whose nodes have been put in order.
pub struct Arranged {
    pub proof: Proof,
    /// The order that was found for its graph, with its space and a lower bound.
    pub order: Ordered,
}

/// Puts a proof in the order that `find_order` gives for its graph.
pub fn arrange(
    proof: &Proof,
    granularity: Granularity,
    find_order: impl FnOnce(&Dag) -> Result<Ordered>,
) -> Result<Arranged> {
    let has_only_inputs = proof.count(Rule::Input) == proof.node_count();
    match granularity {
        Granularity::Steps => {
            let order = find_order(&Steps::new(proof).dag)?;
            Ok(Arranged::new(&proof.expanded(), order))
        }
        Granularity::LinesAfterInputs if !has_only_inputs => {
            arrange_after_inputs(proof, find_order)
        }
        Granularity::Lines | Granularity::LinesAfterInputs => {
            let order = find_order(&proof.line_dag())?;
            Ok(Arranged::new(proof, order))
        }
    }
}

/// Orders the lines for a checker that loads all inputs first.
///
/// The graph gets one more node, the *gate*, which needs every input and comes before all other
/// lines. Any pebbler then has to begin with the inputs. The gate is taken out of its order again.
fn arrange_after_inputs(
    proof: &Proof,
    find_order: impl FnOnce(&Dag) -> Result<Ordered>,
) -> Result<Arranged> {
    let is_input = |node: Node| proof.rule(node) == Rule::Input;
    let inputs = proof.nodes().filter(|&node| is_input(node));
    let others = proof.nodes().filter(|&node| !is_input(node));
    let inputs_first = proof.reordered(inputs.chain(others));

    let input_count = proof.count(Rule::Input);
    let gate = Node::new(input_count);
    let gated = find_order(&inputs_first.line_dag().with_gate(input_count))?;

    let nodes = gated
        .nodes
        .iter()
        .filter(|&&node| node != gate)
        .map(|&node| if node > gate { Node(node.0 - 1) } else { node })
        .collect();
    // The gate holds one pebble to the end.
    let order = Ordered {
        nodes,
        space: gated.space - 1,
        lower_bound: gated.lower_bound.saturating_sub(1),
    };
    Ok(Arranged::new(&inputs_first, order))
}

impl Arranged {
    fn new(proof: &Proof, order: Ordered) -> Self {
        Self {
            proof: proof.reordered(order.nodes.iter().copied()),
            order,
        }
    }
}
