//! The local rewrite rules, on binary steps.
//!
//! A rule applies to a *context*, which is two steps in a row. C, D and E are any other literals:
//!
//! ```text
//!   β = s t C     γ = ¬s D
//!   ────────────────────── s
//!              δ               α = ¬t E
//!              ──────────────────────── t
//!                         η
//! ```
//!
//! Which rule applies depends on whether α also holds s or ¬s, and whether γ also holds t. With ⊙
//! for resolution:
//!
//! | Rule | α holds | γ holds t | η becomes |
//! | --- | --- | --- | --- |
//! | A1 | neither | yes | (β ⊙ α) ⊙ (γ ⊙ α) |
//! | A2 | neither | no | (β ⊙ α) ⊙ γ |
//! | B1 | s | yes | β ⊙ α |
//! | B2 | s | no | (β ⊙ α) ⊙ γ |
//! | B2′ | s | no | β ⊙ α |
//! | B3 | ¬s | no | γ |
//!
//! A1′ is A1 read from right to left, so it saves a step. The new clause is always a subset of η's.
//!
//! Source: Rollini, Bruttomesso and Sharygina, *An Efficient and Flexible Approach to Resolution
//! Proof Reduction*, sections 2.2 and 3.1, Figures 2 to 4.

use crate::proof::{Builder, Line, Lit, Proof};
use crate::support::index::Node;

/// The rules, in rising order of the paper's priority.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LocalRule {
    /// Swaps the two steps, which takes a copy of the step with α.
    A1,
    /// Swaps the two steps.
    A2,
    /// A1′: turns (β ⊙ α) ⊙ (γ ⊙ α) into (β ⊙ γ) ⊙ α.
    A1Inverse,
    /// Drops the step on s, since α brings s back.
    B1,
    /// B2′: the same, where γ does not hold t.
    B2Prime,
    /// Drops both steps, since α brings ¬s back and γ is then a subset of η.
    B3,
    /// Swaps the two steps, so that the step on s also removes the s of α.
    B2,
}

/// A rule together with the context in which it applies.
#[derive(Clone, Copy, Debug)]
pub struct Rewrite {
    pub rule: LocalRule,
    /// The premise that holds ¬t.
    pub alpha: Node,
    /// The premise that holds s and t.
    pub beta: Node,
    /// The premise that holds ¬s.
    pub gamma: Node,
    /// The steps above η that the rule takes apart. A1′ has two, and the others have δ twice.
    pub deltas: [Node; 2],
    s: Lit,
    t: Lit,
}

/// A premise of a binary step, with the pivot literal that it supplies.
pub type Side = (Node, Lit);

/// Appends every rewrite of the step η that resolves `left` with `right`.
pub fn find_rewrites(proof: &Proof, left: Side, right: Side, found: &mut Vec<Rewrite>) {
    find_in_contexts(proof, left, right, found);
    find_in_contexts(proof, right, left, found);
    find_a1_inverse(proof, left, right, found);
}

/// Appends the rewrites in which the first side of η is δ, and the second is α.
fn find_in_contexts(proof: &Proof, (delta, t): Side, (alpha, _): Side, found: &mut Vec<Rewrite>) {
    let holds = |node: Node, lit: Lit| proof.clause(node).contains(&lit);
    for [(beta, s), (gamma, _)] in sides_either_way(proof, delta) {
        if !holds(beta, t) || s.var() == t.var() {
            continue;
        }
        let rules: &[LocalRule] = match (holds(alpha, s), holds(alpha, !s), holds(gamma, t)) {
            (true, _, true) => &[LocalRule::B1],
            (true, _, false) => &[LocalRule::B2, LocalRule::B2Prime],
            (false, true, false) => &[LocalRule::B3],
            (false, false, false) => &[LocalRule::A2],
            // Where γ holds t as well, the context comes up again with β and γ swapped. A1 is
            // taken from one of the two, and an α with ¬s makes the other a case of B1.
            (false, false, true) if s.is_negative() => &[LocalRule::A1],
            (false, _, true) => &[],
        };
        for &rule in rules {
            found.push(Rewrite {
                rule,
                alpha,
                beta,
                gamma,
                deltas: [delta, delta],
                s,
                t,
            });
        }
    }
}

/// Appends the rewrites by A1′, where both sides of η resolve on t with the same α.
fn find_a1_inverse(proof: &Proof, (left, s): Side, (right, _): Side, found: &mut Vec<Rewrite>) {
    for [(beta, t), (alpha, _)] in sides_either_way(proof, left) {
        let is_same_step = |&[(_, lit), (other, _)]: &[Side; 2]| lit == t && other == alpha;
        let Some([(gamma, _), _]) = sides_either_way(proof, right).find(is_same_step) else {
            continue;
        };
        // With α resolved last, no step would be left to remove an s or ¬s that it brings.
        let alpha_has_s = proof.clause(alpha).iter().any(|lit| lit.var() == s.var());
        if s.var() == t.var() || alpha_has_s {
            continue;
        }
        found.push(Rewrite {
            rule: LocalRule::A1Inverse,
            alpha,
            beta,
            gamma,
            deltas: [left, right],
            s,
            t,
        });
    }
}

/// The two sides of a binary step, in one order and then in the other. Any other node has none.
fn sides_either_way(proof: &Proof, node: Node) -> impl Iterator<Item = [Side; 2]> {
    let orders = match proof.links(node) {
        [first, second] if proof.is_chain(node) => {
            let left = (first.node, !second.pivot);
            let right = (second.node, second.pivot);
            Some([[left, right], [right, left]])
        }
        _ => None,
    };
    orders.into_iter().flatten()
}

impl Rewrite {
    /// The literals s and t.
    pub fn pivots(&self) -> (Lit, Lit) {
        (self.s, self.t)
    }

    /// Builds what η becomes.
    pub fn apply(&self, builder: &mut Builder) -> Node {
        // `left` holds the literal, and `right` its complement.
        let mut resolve = |left, right, lit: Lit| builder.step(Line::NONE, left, right, !lit);
        match self.rule {
            LocalRule::A1 => {
                let left = resolve(self.beta, self.alpha, self.t);
                let right = resolve(self.gamma, self.alpha, self.t);
                resolve(left, right, self.s)
            }
            LocalRule::A1Inverse => {
                let upper = resolve(self.beta, self.gamma, self.s);
                resolve(upper, self.alpha, self.t)
            }
            LocalRule::A2 | LocalRule::B2 => {
                let upper = resolve(self.beta, self.alpha, self.t);
                resolve(upper, self.gamma, self.s)
            }
            LocalRule::B1 | LocalRule::B2Prime => resolve(self.beta, self.alpha, self.t),
            LocalRule::B3 => self.gamma,
        }
    }
}
