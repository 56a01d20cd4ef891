//! Changes of representation that keep every resolution step as it is.
//!
//! The same steps can stand in many orders, and can be cut into chains in many ways.
//! [`Proof::expanded`] makes the chains as short as can be, for passes that want to see every
//! resolvent, and [`Proof::folded`] makes them as long as can be, which is cheapest to store.

use crate::proof::graph::{Line, Link, Proof};
use crate::proof::open_chain::OpenChain;
use crate::support::index::Node;
use crate::support::traversal::post_order;

impl Proof {
    /// The nodes in `order`, which must list a node's premises before it.
    pub fn reordered(&self, order: impl IntoIterator<Item = Node>) -> Proof {
        let mut result = self.blank();
        let mut new_of = vec![Node::NONE; self.node_count()];
        for node in order {
            let links = self.links(node).iter().map(|link| link.renamed(&new_of));
            new_of[node] = result.push(self.rule(node), self.line(node), self.clause(node), links);
        }
        result
    }

    /// The proof of `root` alone.
    pub fn into_trimmed(mut self, root: Node) -> Proof {
        let needed = self.cone(|node| node == root);
        if needed.contains(&false) {
            self.retain(&needed);
        }
        self
    }

    /// All that `starts` depend on, depth first, with premises before their children.
    pub fn depth_first(&self, starts: impl IntoIterator<Item = Node>) -> Vec<Node> {
        let nth_premise = |node, n| self.links(node).get(n).map(|link: &Link| link.node);
        post_order(self.node_count(), starts, nth_premise).expect("a proof has no cycle")
    }

    /// The same proof with a node for each binary step, numbered as in
    /// [`Steps`](crate::pebble::Steps).
    pub fn expanded(&self) -> Proof {
        self.rebuild(|builder, node, new_of| {
            if !self.is_chain(node) {
                return builder.copy(self, node, new_of);
            }
            let links = self.links(node);
            let mut so_far = new_of[links[0].node];
            for (at, link) in links.iter().enumerate().skip(1) {
                // Only the last step gives the clause that the file's line states.
                let is_last = at + 1 == links.len();
                let line = if is_last { self.line(node) } else { Line::NONE };
                so_far = builder.step(line, so_far, new_of[link.node], link.pivot);
            }
            so_far
        })
    }

    /// How many literals [`Self::expanded`] would store, found without storing them.
    ///
    /// One chain that resolves away n literals has resolvents with n²/2 in all.
    pub fn expanded_literals(&self) -> u64 {
        let mut literals = 0;
        let mut chain = OpenChain::new(self);
        for node in self.nodes() {
            if !self.is_chain(node) {
                literals += self.clause(node).len() as u64;
                continue;
            }
            for &link in self.links(node) {
                chain.resolve(link, |premise| self.clause(premise));
                literals += chain.width() as u64;
            }
            chain.clear();
        }
        literals
    }

    /// The same proof in the fewest chains.
    ///
    /// A chain that has only one use, as one of the first two premises of another chain, becomes
    /// the beginning of that chain.
    pub fn folded(&self) -> Proof {
        self.folded_where(|_| true)
    }

    /// The same, but only the chains that `may_join` picks become part of another.
    pub fn folded_where(&self, may_join: impl Fn(Node) -> bool) -> Proof {
        let uses = self.uses();
        // For each chain, which of its first two links leads to the chain that will begin it.
        let mut begins_with = vec![None; self.node_count()];
        let mut is_absorbed = vec![false; self.node_count()];
        let can_be_absorbed =
            |link: &Link| uses[link.node] == 1 && self.is_chain(link.node) && may_join(link.node);
        for node in self.nodes().filter(|&node| self.is_chain(node)) {
            let links = self.links(node);
            begins_with[node] = links.iter().take(2).position(can_be_absorbed);
            if let Some(side) = begins_with[node] {
                is_absorbed[links[side].node] = true;
            }
        }

        let mut result = self.blank();
        let mut new_of = vec![Node::NONE; self.node_count()];
        let mut backward = Vec::new();
        for node in self.nodes().filter(|&node| !is_absorbed[node]) {
            self.gather_backward(node, &begins_with, &mut backward);
            let links = backward.drain(..).rev().map(|link| link.renamed(&new_of));
            new_of[node] = result.push(self.rule(node), self.line(node), self.clause(node), links);
        }
        result
    }

    /// Lists the links of `node` and of the chains that it absorbs, from the last to the first.
    fn gather_backward(&self, node: Node, begins_with: &[Option<usize>], backward: &mut Vec<Link>) {
        let mut part = node;
        while let Some(side) = begins_with[part] {
            let links = self.links(part);
            backward.extend(links[2..].iter().rev());
            // The first two premises can change places, if the pivot changes its sign.
            backward.push(match side {
                0 => links[1],
                _ => Link {
                    node: links[0].node,
                    pivot: !links[1].pivot,
                },
            });
            part = links[side].node;
        }
        backward.extend(self.links(part).iter().rev());
    }
}
