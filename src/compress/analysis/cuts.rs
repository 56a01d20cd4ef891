//! The edges that a pass removes from a proof.
//!
//! RecyclePivots and the lowering passes work in two phases. The first only marks edges. The second
//! builds the proof again without them, and the [`Builder`] repairs what follows from that: a
//! premise that has lost its pivot stands in for its step.

use crate::proof::{Builder, Link, Proof};
use crate::support::index::Node;

/// A set of edges of one proof. At least one link of every chain must remain.
pub struct Cuts {
    /// Per link, by its place among all of the proof's links.
    is_cut: Vec<bool>,
}

impl Cuts {
    /// The empty set.
    pub fn none(proof: &Proof) -> Self {
        Self {
            is_cut: vec![false; proof.link_count()],
        }
    }

    /// For each link of a chain, whether it is cut.
    pub fn of_chain(&self, proof: &Proof, chain: Node) -> &[bool] {
        &self.is_cut[proof.link_span(chain)]
    }

    /// The same, to be changed.
    pub fn of_chain_mut(&mut self, proof: &Proof, chain: Node) -> &mut [bool] {
        &mut self.is_cut[proof.link_span(chain)]
    }

    /// The place in a chain of the link that begins it after the cuts.
    pub fn first_remaining(&self, proof: &Proof, chain: Node) -> usize {
        let is_cut = self.of_chain(proof, chain);
        is_cut.iter().take_while(|&&cut| cut).count()
    }

    /// The links of `node` that are not cut.
    pub fn remaining<'a>(&'a self, proof: &'a Proof, node: Node) -> impl Iterator<Item = Link> {
        let is_cut = &self.is_cut[proof.link_span(node)];
        let links = proof.links(node).iter().zip(is_cut);
        links.filter(|&(_, &cut)| !cut).map(|(&link, _)| link)
    }

    /// Builds `node` from its remaining links, given what the earlier nodes have become.
    pub fn build(&self, builder: &mut Builder, proof: &Proof, node: Node, new_of: &[Node]) -> Node {
        if !proof.is_chain(node) {
            return builder.copy(proof, node, new_of);
        }
        let links = self.remaining(proof, node).map(|link| link.renamed(new_of));
        builder.chain(proof.line(node), links)
    }
}

#[cfg(test)]
mod tests {
    use crate::pebble::Steps;
    use crate::proof::{Line, Link, Lit, Proof, Rule};

    #[test]
    fn a_step_whose_premise_lost_its_pivot_is_that_premise() {
        let mut proof = Proof::default();
        proof.allow_variables(2);
        let a = Lit(0);
        let b = Lit(2);
        let without_pivot = proof.push(Rule::Input, Line::NONE, &[b], []);
        let with_pivot = Link {
            node: proof.push(Rule::Input, Line::NONE, &[!a, b], []),
            pivot: !a,
        };
        let links = [Link::plain(without_pivot), with_pivot];
        proof.push(Rule::Chain, Line::NONE, &[b], links);

        assert_eq!(Steps::new(&proof).dag.len(), 3);
        assert_eq!(proof.tightened().node_count(), 1);
    }
}
