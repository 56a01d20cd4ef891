//! LowerUnivalents: lower every node that is as good as a unit, given those lowered before it.
//!
//! The proof is built again from the axioms down, with the set Δ of the literals that have been
//! lowered. Their complements are resolved away at the root, so any clause may hold them. A node is
//! *univalent* if it has exactly one other literal, and supplies that to a child as a pivot. The
//! node is then lowered, its literal joins Δ, and from there on every edge that supplies this
//! literal is cut.
//!
//! For example, once the unit `c` is lowered, the clause `b ¬c` is univalent with the literal b.
//!
//! The paper lowers every univalent node. LowerUnivalents here leaves in place those that would
//! save nothing, as LowerUnits does with a unit that is used once. The chains then stay whole, and
//! more of their steps go when they are made regular for writing.
//!
//! Source: Boudou and Woltzenlogel Paleo, *Compression of propositional resolution proofs by
//! lowering subproofs*.

use crate::compress::analysis::cuts::Cuts;
use crate::compress::passes::lower::rejoin::rejoin;
use crate::compress::passes::lower::valence::{Univalents, supplied_pivots, univalent_literal};
use crate::compress::passes::recycle::pivots::{Inherit, find_cuts};
use crate::proof::{Builder, Link, Proof};
use crate::support::index::Node;

/// LowerUnivalents.
pub fn lower_univalents(proof: &Proof) -> Proof {
    let is_idle = Univalents::of(proof).is_idle;
    repair_and_lower(proof, &Cuts::none(proof), |link| !is_idle[link.node])
}

/// LUnivRPI: marks as RPI does, and repairs with LowerUnivalents.
///
/// The cuts change the clauses, so which nodes are idle is not known beforehand.
pub fn luniv_rpi(proof: &Proof) -> Proof {
    repair_and_lower(proof, &find_cuts(proof, Inherit::Intersection), |_| true)
}

/// The nodes that the repair lowers, if `may_lower` lets it, each with its literal as the pivot.
pub fn lowered_by_repair(
    proof: &Proof,
    cuts: &Cuts,
    may_lower: impl Fn(Node) -> bool,
) -> Vec<Link> {
    let mut lowered = Vec::new();
    repair_and_lower(proof, cuts, |link| {
        if may_lower(link.node) {
            lowered.push(link);
        }
        may_lower(link.node)
    });
    lowered
}

/// Repairs a proof without the edges in `cuts`, and lowers the univalent nodes on the way.
fn repair_and_lower(proof: &Proof, cuts: &Cuts, mut may_lower: impl FnMut(Link) -> bool) -> Proof {
    let pinned = proof.pinned();
    let supplied = supplied_pivots(proof, cuts, &pinned);
    let mut in_delta = proof.per_literal(false);
    let mut lowered = Vec::new();

    proof.rebuild(|builder, node, new_of| {
        let built = if proof.is_chain(node) && !pinned[node] {
            let links = cuts.remaining(proof, node).map(|link| link.renamed(new_of));
            resolve_outside_delta(builder, links, &in_delta);
            builder.end(proof.line(node))
        } else {
            cuts.build(builder, proof, node, new_of)
        };
        if node == proof.root() {
            return rejoin(builder, built, &lowered);
        }

        let clause = builder.proof().clause(built);
        if let Some(lit) = univalent_literal(clause, &supplied[node], &in_delta)
            && may_lower(Link { node, pivot: lit })
        {
            in_delta[lit] = true;
            lowered.push(Link {
                node: built,
                pivot: lit,
            });
        }
        built
    })
}

/// Feeds a chain to the builder. A step one of whose sides supplies a literal of Δ is replaced by
/// its other side.
fn resolve_outside_delta(
    builder: &mut Builder,
    links: impl Iterator<Item = Link>,
    in_delta: &[bool],
) {
    for (at, link) in links.enumerate() {
        if at == 0 || in_delta[!link.pivot] {
            builder.restart(link.node);
        } else if !in_delta[link.pivot] {
            builder.resolve(link);
        }
    }
}
