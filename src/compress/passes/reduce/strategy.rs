//! Which of the rewrites of a step to apply: appendix B of Rollini, Bruttomesso and Sharygina.

use crate::compress::local_rules::{LocalRule, Rewrite};
use crate::proof::Proof;
use crate::support::work::Work;

/// How much a rewrite is preferred. The fields count in this order, and higher is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Priority {
    /// No other step uses δ, so δ need not stay beside the new steps.
    avoids_duplication: bool,
    rule: LocalRule,
    /// It is A2, and moves an axiom towards the root.
    pushes_down_a_leaf: bool,
    random_tie_break: u32,
}

/// The allowed rewrite with the highest priority. `children` counts those of each node of `proof`.
pub fn choose_rewrite(
    proof: &Proof,
    rewrites: &[Rewrite],
    children: &[u32],
    work: &mut Work,
) -> Option<Rewrite> {
    let mut best: Option<(Priority, Rewrite)> = None;
    for &rewrite in rewrites {
        let avoids_duplication = rewrite.deltas.iter().all(|&delta| children[delta] == 1);
        let is_allowed = match rewrite.rule {
            // It adds a node.
            LocalRule::A1 => false,
            LocalRule::A2 | LocalRule::A1Inverse => avoids_duplication,
            LocalRule::B2 => gives_the_empty_clause(proof, &rewrite),
            LocalRule::B1 | LocalRule::B2Prime | LocalRule::B3 => true,
        };
        if !is_allowed {
            continue;
        }
        let priority = Priority {
            avoids_duplication,
            rule: match rewrite.rule {
                // The paper ranks these two alike.
                LocalRule::B1 => LocalRule::B2Prime,
                rule => rule,
            },
            pushes_down_a_leaf: rewrite.rule == LocalRule::A2 && proof.is_axiom(rewrite.gamma),
            random_tie_break: work.random.bits(),
        };
        if best.is_none_or(|(highest, _)| priority >= highest) {
            best = Some((priority, rewrite));
        }
    }
    best.map(|(_, rewrite)| rewrite)
}

/// Whether C, D and E are empty in a context of B2, which leaves α = s ¬t, β = s t and γ = ¬s.
fn gives_the_empty_clause(proof: &Proof, rewrite: &Rewrite) -> bool {
    let width = |node| proof.clause(node).len();
    width(rewrite.alpha) == 2 && width(rewrite.beta) == 2 && width(rewrite.gamma) == 1
}
