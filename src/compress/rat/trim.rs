//! Trimming a proof with RAT steps.
//!
//! A partner is no reason to keep a clause. One that nothing uses at or after the step is deleted
//! before it, and then the step needs no hints for it either.

use crate::format::Reading;
use crate::proof::{Link, Lit, Proof, Rule};
use crate::support::index::Node;

/// Whether an LRAT file states a RAT step that its conclusion does not need.
pub fn has_idle_rat_step(reading: &Reading) -> bool {
    let (proof, stated) = (&reading.checked.proof, reading.stated_rat_steps);
    stated > 0 && stated > trimmed(proof, proof.root()).count(Rule::Rat)
}

/// The proof of `root`, in which each RAT step lists just the partners that are still held.
pub fn trimmed(proof: &Proof, root: Node) -> Proof {
    // Going backward, a clause is held at a step exactly if it is known to be needed by then.
    let mut is_needed = vec![false; proof.node_count()];
    let mut keeps_link = vec![true; proof.link_count()];
    is_needed[root] = true;
    for node in proof.nodes().rev() {
        if !is_needed[node] {
            continue;
        }
        if proof.rule(node) == Rule::Rat {
            let keeps_link = &mut keeps_link[proof.link_span(node)];
            keep_held_partners(proof.links(node), keeps_link, &mut is_needed);
        } else {
            for premise in proof.premises(node) {
                is_needed[premise] = true;
            }
        }
    }

    let mut result = proof.blank();
    let mut new_of = vec![Node::NONE; proof.node_count()];
    for node in proof.nodes().filter(|&node| is_needed[node]) {
        let links = proof.link_span(node).zip(proof.links(node));
        let kept = links
            .filter(|&(at, _)| keeps_link[at])
            .map(|(_, link)| link.renamed(&new_of));
        new_of[node] = result.push(proof.rule(node), proof.line(node), proof.clause(node), kept);
    }
    result
}

/// Keeps the shared hints of a step, and each held partner with its own. A hint that is kept may
/// be a partner itself, so this repeats until nothing changes.
fn keep_held_partners(links: &[Link], keeps_link: &mut [bool], is_needed: &mut [bool]) {
    keeps_link.fill(false);
    let mut has_changed = true;
    while has_changed {
        has_changed = false;
        let mut is_wanted = true;
        for (link, is_kept) in links.iter().zip(&mut *keeps_link) {
            if link.pivot != Lit::NONE {
                is_wanted = is_needed[link.node];
            }
            if is_wanted && !*is_kept {
                *is_kept = true;
                has_changed |= !is_needed[link.node];
                is_needed[link.node] = true;
            }
        }
    }
}
