//! The clauses that Rederive chooses from: a proof, and spare nodes that it does not use.
//!
//! The spares are inputs of the formula that the solver passed over, and lemmas that fell out of
//! use lately. Each spare lemma keeps its derivation, so a chain that takes it up is a proof at
//! once.

use rustc_hash::FxHashMap;

use crate::check::numbered::Numbered;
use crate::compress::tuning::rederive as tuning;
use crate::format::Origin;
use crate::proof::{Proof, Rule, clause_hash, sorted};
use crate::support::index::Node;
use crate::support::work::Work;

/// A proof among spare nodes.
pub struct Pool {
    /// All nodes, with premises before their children. The last need not be the root.
    pub nodes: Proof,
    /// The conclusion. The nodes that it does not depend on are the spares.
    pub root: Node,
}

impl Pool {
    /// The proof, and as spares some input clauses that it does not use.
    pub fn new(proof: &Proof, origin: &Origin) -> Self {
        let mut nodes = proof.clone();
        push_unused_inputs(&mut nodes, proof, origin);
        Self {
            nodes,
            root: proof.root(),
        }
    }

    /// The proof, and as spares all other input clauses. If they are too many, this is [`Self::new`].
    pub fn with_all_of_the_formula(proof: &Proof, origin: &Origin) -> Self {
        let most = tuning::SPARE_INPUTS_PER_NODE * proof.length();
        let numbered = match origin {
            Origin::Sat(numbered) if numbered.formula.clauses.len() <= most => numbered,
            _ => return Self::new(proof, origin),
        };
        let line_is_used = used_lines(proof, numbered);
        let mut nodes = proof.clone();
        for (line, clause) in numbered.inputs().filter(|&(line, _)| !line_is_used[line]) {
            nodes.push(Rule::Input, line, clause, []);
        }
        Self {
            nodes,
            root: proof.root(),
        }
    }

    /// The proof without the spares.
    pub fn proof(&self) -> Proof {
        let needed = self.needed();
        let order = self.nodes.nodes().filter(|&node| needed[node]);
        self.nodes.reordered(order)
    }

    /// A pool for another proof of the same conclusion, with this pool's other clauses as spares.
    pub fn with_proof(&self, proof: &Proof) -> Self {
        let old = &self.nodes;
        let mut nodes = proof.clone();
        nodes.allow_variables(old.variables());
        let mut by_hash: FxHashMap<u64, Node> = proof
            .nodes()
            .map(|node| (clause_hash(proof.clause(node)), node))
            .collect();

        let mut new_of = Vec::with_capacity(old.node_count());
        for node in old.nodes() {
            let clause = old.clause(node);
            let hash = clause_hash(clause);
            if let Some(&known) = by_hash.get(&hash)
                && sorted(nodes.clause(known)) == sorted(clause)
            {
                new_of.push(known);
                continue;
            }
            let links = old.links(node).iter().map(|link| link.renamed(&new_of));
            let spare = nodes.push(old.rule(node), old.line(node), clause, links);
            by_hash.insert(hash, spare);
            new_of.push(spare);
        }
        Self {
            nodes,
            root: proof.root(),
        }
    }

    /// The same pool in a random order, in which each lemma has other clauses before it.
    pub fn shuffled(&self, work: &mut Work) -> Self {
        let mut derived = self.derived_nodes();
        work.random.shuffle(&mut derived);
        // Narrow clauses are of use to more lemmas, so at times they go early.
        if work.random.fraction() < tuning::NARROW_FIRST_CHANCE {
            derived.sort_by_key(|&node| self.nodes.clause(node).len());
        }
        self.reordered(derived)
    }

    /// The same pool with the proof's lemmas in their order, and each spare right after its last
    /// premise, where the most lemmas can use it.
    pub fn with_spares_early(&self) -> Self {
        let needed = self.needed();
        let mut derived = self.derived_nodes();
        // Per node, the lemma of the proof that it is placed at or just after.
        let mut place = vec![Node(0); self.nodes.node_count()];
        for &node in &derived {
            place[node] = if needed[node] {
                node
            } else {
                let premise_places = self.nodes.premises(node).map(|premise| place[premise]);
                premise_places.max().unwrap_or(node)
            };
        }
        derived.sort_by_key(|&node| place[node]);
        self.reordered(derived)
    }

    /// Per node, whether the root depends on it.
    fn needed(&self) -> Vec<bool> {
        self.nodes.cone(|node| node == self.root)
    }

    fn derived_nodes(&self) -> Vec<Node> {
        let nodes = self.nodes.nodes();
        nodes.filter(|&node| !self.nodes.is_axiom(node)).collect()
    }

    /// The axioms, and then the `derived` nodes in their order, but each after its premises.
    fn reordered(&self, derived: Vec<Node>) -> Self {
        let axioms = self.nodes.nodes().filter(|&node| self.nodes.is_axiom(node));
        let order = self.nodes.depth_first(axioms.chain(derived));
        let root = order.iter().position(|&node| node == self.root);
        Self {
            root: Node::new(root.expect("the order has every node")),
            nodes: self.nodes.reordered(order),
        }
    }
}

/// Per line of the files, whether it is an input clause of the proof.
fn used_lines(proof: &Proof, numbered: &Numbered) -> Vec<bool> {
    let mut is_used = vec![false; numbered.entries.len()];
    for node in proof
        .nodes()
        .filter(|&node| proof.rule(node) == Rule::Input)
    {
        is_used[proof.line(node)] = true;
    }
    is_used
}

/// Adds to `nodes` the clauses of a SAT formula that `proof` does not use, but has all the
/// variables of. A clause with any other variable is unlikely to help, as no input in use could
/// remove that.
fn push_unused_inputs(nodes: &mut Proof, proof: &Proof, origin: &Origin) {
    let Origin::Sat(numbered) = origin else {
        return;
    };
    let line_is_used = used_lines(proof, numbered);
    let mut variable_occurs = vec![false; proof.variables()];
    for node in proof.nodes() {
        if proof.rule(node) == Rule::Input {
            for lit in proof.clause(node) {
                variable_occurs[lit.var()] = true;
            }
        }
    }

    let unused = numbered.inputs().filter(|&(line, clause)| {
        !line_is_used[line] && clause.iter().all(|lit| variable_occurs[lit.var()])
    });
    for (line, clause) in unused.take(tuning::SPARE_INPUTS_PER_NODE * proof.length()) {
        nodes.push(Rule::Input, line, clause, []);
    }
}
