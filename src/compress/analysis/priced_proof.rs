//! The exact price of a proof while its chains are being replaced, by reference counting.
//!
//! A new chain is not cheaper just because it has fewer steps. The old one may have been the last
//! to need a long subproof, and the new one may need a lemma that the proof can otherwise do
//! without. So a replacement takes two moves:
//!
//! 1. [`PricedProof::release`] takes the node out, with all that only it needed, and says what that
//!    saves.
//! 2. [`PricedProof::try_chain`] puts it back with the new chain and all that this needs. If that
//!    costs too much, the old chain is put back instead.
//!
//! A node is *included* while its price is counted, and *spare* otherwise. A node's references are
//! the links that lead to it from included nodes.

use crate::compress::analysis::holding::HoldingCosts;
use crate::compress::price::Price;
use crate::compress::tuning::priced_proof as tuning;
use crate::proof::{Builder, Line, Link, Lit, Proof, Rule};
use crate::support::index::Node;

/// Sums of the same costs in different orders may differ by this much.
const ROUNDING_ERROR: f32 = 1e-3;

/// A proof among spare nodes, with a count of the references to each.
pub struct PricedProof {
    /// The nodes as they were given. Their clauses stay as they are until [`Self::rebuilt`].
    pub proof: Proof,
    root: Node,
    price: Price,
    /// Set where holding clauses has a cost.
    holding: Option<HoldingCosts>,
    /// Per node, the chain that replaces its own links. It is empty if there is none.
    new_chains: Vec<Vec<Link>>,
    /// Per node, how many links of included nodes lead to it.
    references: Vec<u32>,
    /// Per node, whether its price is counted. A release that reaches its limit leaves nodes
    /// included that have no reference, until [`Self::is_needed`] is asked about them.
    included: Vec<bool>,
    /// Per spare node, an estimate of what including it would cost, with its spare premises.
    cost_to_include: Vec<f32>,
    /// Scratch: the nodes that a release or an acquisition has reached. Empty between calls.
    pending: Vec<Node>,
    /// The nodes and links gone through since the caller last took this count.
    pub spent: usize,
}

impl PricedProof {
    /// Includes `root` and all that it depends on. The other nodes are spare.
    pub fn new(proof: Proof, root: Node, price: Price, holding: Option<HoldingCosts>) -> Self {
        let count = proof.node_count();
        let mut priced = Self {
            proof,
            root,
            price,
            holding,
            new_chains: vec![Vec::new(); count],
            references: vec![0; count],
            included: vec![false; count],
            cost_to_include: vec![0.0; count],
            pending: Vec::new(),
            spent: 0,
        };
        // The root has no child, but must never count as unused.
        priced.references[root] = 1;
        priced.acquire(root);
        for node in priced.proof.nodes() {
            priced.estimate_cost_to_include(node);
        }
        priced
    }

    /// Adds a theory's axiom as a spare node.
    pub fn add_axiom(&mut self, line: Line, clause: &[Lit]) -> Node {
        self.new_chains.push(Vec::new());
        self.references.push(0);
        self.included.push(false);
        self.cost_to_include.push(self.price.input);
        self.proof.push(Rule::Smt, line, clause, [])
    }

    /// The node's links, or those of the chain that has replaced them.
    pub fn links(&self, node: Node) -> &[Link] {
        if self.new_chains[node].is_empty() {
            self.proof.links(node)
        } else {
            &self.new_chains[node]
        }
    }

    /// Whether the node was a chain from the start, or has been given one.
    pub fn is_chain(&self, node: Node) -> bool {
        !self.new_chains[node].is_empty() || self.proof.is_chain(node)
    }

    /// How many links of included nodes lead to the node.
    pub fn references(&self, node: Node) -> u32 {
        self.references[node]
    }

    /// Whether the root depends on the node. All later nodes must have been asked first, because
    /// this finishes the releases that stopped at their limit.
    pub fn is_needed(&mut self, node: Node) -> bool {
        if self.included[node] && self.references[node] == 0 {
            self.release(node);
        }
        self.included[node]
    }

    /// An estimate of what one more use of `premise` by `child` would add to the price.
    ///
    /// The step and the holding count in full. What the premise itself costs is multiplied by
    /// `premise_weight`: below 1, the caller hopes that other chains will share that cost.
    pub fn cost_of_use(&self, premise: Node, child: Node, premise_weight: f32) -> f32 {
        let holding_cost = match &self.holding {
            Some(holding) => holding.cost_of_use(premise, child),
            None => 0.0,
        };
        let premise_cost = if self.references[premise] > 0 {
            self.surcharge(premise)
        } else if self.included[premise] {
            // A release stopped short of it, so it is not known how much it would keep alive.
            tuning::RELEASE_LIMIT as f32
        } else {
            self.cost_to_include[premise]
        };
        1.0 + holding_cost + premise_weight * premise_cost
    }

    /// Takes `node` out of the proof with all that only it needed, and returns the saving.
    ///
    /// Near the root that would be the whole proof, for every chain. So the release goes breadth
    /// first and stops at a limit, and the saving may be more than it says.
    pub fn release(&mut self, node: Node) -> f32 {
        let limit = self.spent + self.links(node).len() + tuning::RELEASE_LIMIT;
        let mut saving = 0.0;
        let mut released = 0;
        self.pending.push(node);
        while released < self.pending.len() && self.spent <= limit {
            let child = self.pending[released];
            released += 1;
            saving += self.own_price(child);
            self.included[child] = false;
            for at in 0..self.links(child).len() {
                let premise = self.links(child)[at].node;
                saving += self.remove_reference(premise, child);
                if self.references[premise] == 0 {
                    self.pending.push(premise);
                }
            }
            self.spent += 1 + self.links(child).len();
        }

        // In reverse, each node comes after the premises that were released with it.
        self.pending.truncate(released);
        while let Some(spare) = self.pending.pop() {
            self.estimate_cost_to_include(spare);
        }
        saving
    }

    /// Puts a spare node into the proof with all that it needs, and returns the cost.
    pub fn acquire(&mut self, node: Node) -> f32 {
        let mut cost = 0.0;
        self.included[node] = true;
        self.pending.push(node);
        while let Some(child) = self.pending.pop() {
            cost += self.own_price(child);
            for at in 0..self.links(child).len() {
                let premise = self.links(child)[at].node;
                cost += self.add_reference(premise, child);
                if !self.included[premise] {
                    self.included[premise] = true;
                    self.pending.push(premise);
                }
            }
            self.spent += 1 + self.links(child).len();
        }
        cost
    }

    /// Acquires a released node: with the chain in `links` if that costs at most `limit`, and else
    /// with its old one. Tells whether the new chain was taken, in which case `links` is used up.
    pub fn try_chain(&mut self, node: Node, links: &mut Vec<Link>, limit: f32) -> bool {
        std::mem::swap(&mut self.new_chains[node], links);
        if self.acquire(node) <= limit + ROUNDING_ERROR {
            return true;
        }
        self.release(node);
        std::mem::swap(&mut self.new_chains[node], links);
        self.acquire(node);
        false
    }

    /// Builds the nodes again with their new chains, and returns them with the root.
    ///
    /// A spare node is kept if its premises are still there and `keep_spare` picks it.
    pub fn rebuilt(&self, mut keep_spare: impl FnMut(Node) -> bool) -> (Proof, Node) {
        // Axioms go first, since one that was added comes after the chains that use it.
        let (axioms, derived): (Vec<Node>, Vec<Node>) = self
            .proof
            .nodes()
            .partition(|&node| self.links(node).is_empty());

        let mut builder = Builder::new(&self.proof);
        let mut new_of = vec![Node::NONE; self.proof.node_count()];
        for node in axioms.into_iter().chain(derived) {
            if !self.included[node] {
                if !self.has_its_premises(node, builder.proof(), &new_of) {
                    continue;
                }
                if !keep_spare(node) {
                    continue;
                }
            }
            new_of[node] = if self.is_chain(node) {
                let links = self.links(node).iter().map(|link| link.renamed(&new_of));
                builder.chain(Line::NONE, links)
            } else {
                builder.copy(&self.proof, node, &new_of)
            };
        }
        (builder.into_untrimmed(), new_of[self.root])
    }

    /// Whether a spare node can still be derived from what has been `built`.
    ///
    /// Spare nodes have no say in the safe literals of their premises, which may therefore have
    /// gained some. A chain then gives a wider clause, but any other rule no longer holds.
    fn has_its_premises(&self, spare: Node, built: &Proof, new_of: &[Node]) -> bool {
        self.links(spare).iter().all(|link| {
            let Some(new) = new_of[link.node].present() else {
                return false;
            };
            let old_clause = self.proof.clause(link.node);
            self.is_chain(spare) || built.clause(new).iter().all(|lit| old_clause.contains(lit))
        })
    }

    /// Counts a link from `child` to `premise`, and returns its surcharge and holding cost.
    fn add_reference(&mut self, premise: Node, child: Node) -> f32 {
        let mut cost = self.surcharge(premise);
        self.references[premise] += 1;
        if let Some(holding) = &mut self.holding {
            cost += holding.add_use(premise, child);
        }
        cost
    }

    /// Takes back [`Self::add_reference`], and returns what that saves.
    fn remove_reference(&mut self, premise: Node, child: Node) -> f32 {
        self.references[premise] -= 1;
        let mut saving = self.surcharge(premise);
        if let Some(holding) = &mut self.holding {
            saving += holding.remove_use(premise, child);
        }
        saving
    }

    /// What the node costs without its premises.
    fn own_price(&self, node: Node) -> f32 {
        let width = self.proof.clause(node).len();
        if self.is_chain(node) {
            self.price.of_chain(width, self.links(node).len() - 1)
        } else {
            self.price.of_input(width)
        }
    }

    /// The [`Price::rare_use_surcharge`] on one more reference to a node, which falls as it gets
    /// more. The first reference has none, as it pays for the node itself.
    fn surcharge(&self, node: Node) -> f32 {
        match self.references[node] {
            0 => 0.0,
            references => self.price.rare_use_surcharge * self.own_price(node) / references as f32,
        }
    }

    /// Sums as if the spare premises formed a tree, so a shared one counts once for each path.
    fn estimate_cost_to_include(&mut self, node: Node) {
        let premises = self.links(node).iter().map(|link| link.node);
        let spare_premises: f32 = premises
            .filter(|&premise| !self.included[premise])
            .map(|premise| self.cost_to_include[premise])
            .sum();
        let estimate = self.own_price(node) + spare_premises;
        self.cost_to_include[node] = estimate.min(tuning::MAX_ESTIMATE);
    }
}
