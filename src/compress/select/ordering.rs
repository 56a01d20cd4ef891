//! Putting a proof's nodes in the order in which they will be written.
//!
//! The pebblers order plain graphs. This module makes the graph whose space is what a checker of
//! the file will hold, and carries the order that is found back to the proof.

use crate::compress::passes::recycle::regularise::regularised;
use crate::compress::select::notes::Note;
use crate::compress::select::request::Granularity;
use crate::compress::tuning::limits::MAX_STEP_LITERALS;
use crate::pebble::{self, Dag, Method, Order, Ordered, Steps};
use crate::proof::{Proof, Rule};
use crate::support::error::{Error, ErrorKind, Result};
use crate::support::index::Node;
use crate::support::work::{Deadline, Work};

/// The name of the order that leaves a proof as it is.
pub const FILE_ORDER: &str = "file";

/// A proof that is ready to be written, and what its report should say about its order.
pub struct Writable {
    pub proof: Proof,
    pub order_name: String,
    pub note: Option<Note>,
    /// Whether a RAT step may depend on the deletion of a clause.
    pub has_barriers: bool,
}

/// Orders a proof for a file with lines of this granularity. An order that searches ends by the deadline.
pub fn order_for_writing(
    proof: &Proof,
    granularity: Granularity,
    order: &Order,
    deadline: Deadline,
    work: &mut Work,
) -> Result<Writable> {
    if granularity == Granularity::Steps && proof.expanded_literals() > MAX_STEP_LITERALS {
        let message = format!(
            "in binary steps this proof would have more than the limit of {MAX_STEP_LITERALS} \
             literals. Write it in chains."
        );
        return Err(Error::new(ErrorKind::TooLarge, message));
    }

    let mut was_stopped = false;
    let regular = regularised(proof.clone());
    let arranged = arrange(&regular, granularity, |dag| {
        match pebble::run(dag, &order.method, None, deadline, work) {
            // A job that was stopped must still give its result.
            Err(error) if error.kind == ErrorKind::Stopped => {
                was_stopped = true;
                Ok(Ordered::new(dag, dag.file_order()))
            }
            outcome => outcome,
        }
    })?;

    let mut order_name = order.to_string();
    let mut note = None;
    let seeks_optimum = matches!(order.method, Method::Exact | Method::Sat);
    if was_stopped {
        order_name = FILE_ORDER.into();
    } else if seeks_optimum && !arranged.order.is_optimal() {
        note = Some(Note::OrderOutOfBudget {
            order: order.clone(),
            space: arranged.order.space,
            lower_bound: arranged.order.lower_bound,
        });
    }
    Ok(Writable {
        proof: arranged.proof,
        order_name,
        note,
        has_barriers: false,
    })
}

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
