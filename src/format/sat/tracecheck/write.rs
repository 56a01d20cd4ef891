//! Writing a trace, with each chain's premises in the order in which they resolve.

use crate::check::numbered::Numbered;
use crate::check::resolution::one_sided_literals;
use crate::format::sat::printer::Printer;
use crate::proof::{Proof, Rule, sorted};
use crate::support::index::Node;

/// Writes the nodes in their order. If the input had `*`, so has the result wherever it can.
pub fn write(proof: &Proof, origin: &Numbered) -> Vec<u8> {
    let ids = assign_ids(proof, origin);
    let mut out = Printer::text();
    let mut scratch = Vec::new();
    for node in proof.nodes() {
        out.number(ids[node]);
        if origin.starred && may_be_starred(proof, node, &mut scratch) {
            out.mark(b'*');
        } else {
            out.list(origin.formula.variables.numbers(proof.clause(node)));
        }
        out.list(proof.premises(node).map(|premise| ids[premise]));
        out.end_record();
    }
    out.into_bytes()
}

/// Whether `*` stands for exactly the node's clause. It may not, as when a pivot comes back later
/// in the chain.
fn may_be_starred(proof: &Proof, node: Node, scratch: &mut Vec<bool>) -> bool {
    let clause = proof.clause(node);
    // The empty clause is always spelled out, so that readers find the root.
    if clause.is_empty() || !proof.is_chain(node) {
        return false;
    }
    let implied = one_sided_literals(proof, proof.premises(node), scratch);
    sorted(&implied) == sorted(clause)
}

/// Per node, its id. Input clauses keep theirs where they first stand, and the others get rising
/// ids that are free.
fn assign_ids(proof: &Proof, origin: &Numbered) -> Vec<i64> {
    let is_input = |node: Node| proof.rule(node) == Rule::Input;
    let kept_id = |node: Node| origin.entries[proof.line(node)].id as i64;
    let inputs = proof.nodes().filter(|&node| is_input(node));
    let mut free = free_ids(inputs.map(kept_id).collect(), proof.node_count());
    let mut ids = Vec::with_capacity(proof.node_count());
    let mut is_stated = vec![false; origin.entries.len()];
    for node in proof.nodes() {
        if is_input(node) && !std::mem::replace(&mut is_stated[proof.line(node)], true) {
            ids.push(kept_id(node));
        } else {
            ids.push(free.next().expect("ids do not run out"));
        }
    }
    ids
}

/// The ids above the taken ones. If `count` of those would not fit the 32 bits that other tools
/// have for an id, the gaps between the taken ones are used instead.
fn free_ids(mut taken: Vec<i64>, count: usize) -> impl Iterator<Item = i64> {
    taken.sort_unstable();
    let largest = taken.last().copied().unwrap_or(0);
    let has_room_above = largest <= i64::from(i32::MAX) - count as i64;
    let first = if has_room_above { largest + 1 } else { 1 };
    (first..).filter(move |id| taken.binary_search(id).is_err())
}
