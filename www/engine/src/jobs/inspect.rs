//! Looking at single nodes, and finding them.

use pebbler::Error;
use pebbler::unstable::Node;

use crate::graphs::{ChainPosition, PlainGraph, Step};
use crate::protocol::{Details, Listing, Named};
use crate::subject::Subject;

/// How many nodes a listing names.
const LISTED_NODES: usize = 60;

/// About how many characters a clause gets in a listing.
const LISTED_CLAUSE_ROOM: usize = 40;

/// About how many characters the inspected node's clause gets, and its pivot too.
const INSPECTED_CLAUSE_ROOM: usize = 1500;

/// All about a node. A number beyond the last, as a link may have, stands for the root.
pub fn details(subject: &Subject, node: Node) -> Result<Details, Error> {
    let dag = subject.dag()?;
    let node = node.min(Node::new(dag.len() - 1));
    let mut details = Details {
        node,
        clause: subject.label(node, INSPECTED_CLAUSE_ROOM),
        facts: Vec::new(),
        source: None,
        premises: listing(subject, dag.premises(node)),
        children: listing(subject, dag.children(node)),
        equalities: None,
    };
    if let Ok(proof) = subject.proof() {
        let step = proof.describe(node, INSPECTED_CLAUSE_ROOM);
        details.facts = facts(&step);
        details.source = step.place;
        details.equalities = step.equalities;
    } else if let Some(graph) = subject.unchecked_lrat() {
        details.facts = unchecked_facts(graph, node);
    }
    Ok(details)
}

/// The rows of the inspector's table, as headings with their values.
fn facts(step: &Step) -> Vec<(String, String)> {
    let mut facts = Vec::new();
    if let Some(id) = &step.id {
        let value = match step.inside_chain {
            Some(ChainPosition { step, steps }) => {
                format!("step {step} of {steps} in the chain of {id}")
            }
            None => id.clone(),
        };
        facts.push(("Id".into(), value));
    }
    facts.push(("Rule".into(), step.rule.clone()));
    if let Some(pivot) = &step.pivot {
        facts.push(("Pivot".into(), pivot.clone()));
    }
    facts
}

/// Without the formula, little is known of a node but its id.
fn unchecked_facts(graph: &PlainGraph, node: Node) -> Vec<(String, String)> {
    let id = match graph.name(node) {
        "" => "none, as it is a step inside a chain",
        id => id,
    };
    let rule = if graph.dag().is_axiom(node) {
        "cites no other clause, not checked"
    } else {
        "as the hints say, not checked"
    };
    vec![("Id".into(), id.into()), ("Rule".into(), rule.into())]
}

/// In a proof, the node with that id and then those that hold those literals. In a graph, the nodes
/// with that name or label.
pub fn search(subject: &Subject, query: &str) -> Result<Listing, Error> {
    let dag = subject.dag()?;
    let query = query.trim();
    let found = match subject {
        Subject::Proof { steps, .. } => [steps.with_id(query), steps.with_literals(query)].concat(),
        Subject::Graph(graph) if !query.is_empty() => {
            let is_called =
                |node| graph.name(node) == query || graph.label(node, LISTED_CLAUSE_ROOM) == query;
            dag.nodes().filter(|&node| is_called(node)).collect()
        }
        _ => Vec::new(),
    };
    Ok(listing(subject, &found))
}

/// Counts the nodes, and labels the first few.
pub fn listing(subject: &Subject, nodes: &[Node]) -> Listing {
    let first = nodes.iter().take(LISTED_NODES).map(|&node| Named {
        node,
        label: subject.label(node, LISTED_CLAUSE_ROOM),
    });
    Listing {
        total: nodes.len(),
        first: first.collect(),
    }
}
