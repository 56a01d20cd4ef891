//! Building a proof from the axioms down, and repairing steps whose premises have changed.
//!
//! The invariant: a chain's clause is exactly what its premises give. Every pass builds its result
//! here and never states a resolvent itself, so a mistake in a pass may give a weaker conclusion,
//! but not a wrong step. Most passes use [`Proof::rebuild`].

use crate::proof::graph::{Line, Link, Proof, Rule};
use crate::proof::lit::Lit;
use crate::proof::open_chain::OpenChain;
use crate::support::index::Node;

/// A proof under construction, with at most one unfinished chain.
pub struct Builder {
    proof: Proof,
    chain: OpenChain,
}

impl Builder {
    /// A builder for a proof over the variables of `like`.
    pub fn new(like: &Proof) -> Self {
        Self {
            proof: like.blank(),
            chain: OpenChain::new(like),
        }
    }

    /// The nodes built so far.
    pub fn proof(&self) -> &Proof {
        &self.proof
    }

    /// Adds `node` of `old`, given what its premises have become.
    pub fn copy(&mut self, old: &Proof, node: Node, new_of: &[Node]) -> Node {
        let links = old.links(node).iter().map(|link| link.renamed(new_of));
        if old.is_chain(node) {
            return self.chain(old.line(node), links);
        }
        // Any other rule is copied as it is. But if a premise has become the empty clause, no
        // further step is needed.
        let premises = links.map(|link| link.node);
        for premise in premises.clone() {
            if self.proof.clause(premise).is_empty() {
                return premise;
            }
        }
        let links = premises.map(Link::plain);
        self.proof
            .push(old.rule(node), old.line(node), old.clause(node), links)
    }

    /// Adds a chain of one or more links. The first link's pivot is ignored.
    pub fn chain(&mut self, line: Line, links: impl IntoIterator<Item = Link>) -> Node {
        for link in links {
            self.resolve(link);
        }
        self.end(line)
    }

    /// Adds the resolvent of two nodes, of which `right` holds `pivot`.
    pub fn step(&mut self, line: Line, left: Node, right: Node, pivot: Lit) -> Node {
        self.chain(line, [Link::plain(left), Link { node: right, pivot }])
    }

    /// Drops the unfinished chain, and begins it anew at `node`.
    pub fn restart(&mut self, node: Node) {
        self.chain.restart(node);
    }

    /// Extends the unfinished chain by one step, or begins one.
    pub fn resolve(&mut self, link: Link) {
        self.chain.resolve(link, |node| self.proof.clause(node));
    }

    /// Ends the unfinished chain. If only one premise is left of it, that is the result.
    pub fn end(&mut self, line: Line) -> Node {
        let node = match self.chain.finish() {
            ([only], _) => only.node,
            (links, clause) => self
                .proof
                .push(Rule::Chain, line, clause, links.iter().copied()),
        };
        self.chain.clear();
        node
    }

    /// The proof of `root`, without the nodes that it does not need.
    pub fn finish(self, root: Node) -> Proof {
        self.proof.into_trimmed(root)
    }

    /// All nodes that were built, needed or not.
    pub fn into_untrimmed(self) -> Proof {
        self.proof
    }
}

impl Proof {
    /// Builds a new proof from this one, from the axioms down.
    ///
    /// `build` is called for each node, with `new_of`: what each earlier node has become. It
    /// returns what this node becomes, which for a node that a pass leaves alone is
    /// `builder.copy(proof, node, new_of)`. Nodes that the new root does not need are dropped.
    pub fn rebuild(&self, mut build: impl FnMut(&mut Builder, Node, &[Node]) -> Node) -> Proof {
        let mut builder = Builder::new(self);
        let mut new_of = Vec::with_capacity(self.node_count());
        for node in self.nodes() {
            let built = build(&mut builder, node, &new_of);
            new_of.push(built);
        }
        builder.finish(new_of[self.root()])
    }

    /// Shrinks each clause to what its chain really gives, and drops the steps that this spares.
    pub fn tightened(&self) -> Proof {
        self.rebuild(|builder, node, new_of| builder.copy(self, node, new_of))
    }
}
