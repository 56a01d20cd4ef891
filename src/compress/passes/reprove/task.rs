//! A clause to prove afresh, as a formula for the solver.
//!
//! To prove a clause is to refute its premises with the clause's literals false. So those literals
//! are left out of the premises, and a premise that one of them would satisfy is left out whole.
//! When the solver's chains are resolved again with the real premises, the literals come back, and
//! the empty clause becomes a subset of the clause that was wanted.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::compress::passes::reprove::orders::note_lemma;
use crate::proof::{Builder, Line, Link, Lit, Proof, Var, sorted};
use crate::solve::Refutation;
use crate::support::index::{Node, nodes};
use crate::support::rows::Rows;

pub struct Task {
    /// The premises, over variables of their own that have no gaps.
    pub clauses: Rows<Lit>,
    /// Per variable, how much the proof so far turns on it.
    pub weights: Vec<f64>,
    /// The steps of the proof so far.
    pub old_length: usize,
    /// The clauses that the proof so far uses.
    pub old_core: Vec<Node>,
    /// Per clause, its node in the proof.
    nodes: Vec<Node>,
    /// Per variable, what it is in the proof. They rise, so they keep the order of the files.
    variables: Vec<Var>,
}

/// A refutation of some of a task's clauses.
pub struct Attempt {
    /// Per clause that the solver was given, its number in the task.
    pub given: Vec<Node>,
    pub refutation: Refutation,
    /// Per clause of the refutation, whether the empty one depends on it.
    pub is_needed: Vec<bool>,
}

impl Attempt {
    pub fn new(given: Vec<Node>, refutation: Refutation) -> Self {
        let mut is_needed = vec![false; refutation.derivations.chains.len()];
        is_needed[refutation.root] = true;
        for clause in nodes(is_needed.len()).rev() {
            if is_needed[clause] {
                for link in &refutation.derivations.chains[clause] {
                    is_needed[link.node] = true;
                }
            }
        }
        Self {
            given,
            refutation,
            is_needed,
        }
    }

    /// The clauses of the task that are needed.
    pub fn core(&self) -> impl Iterator<Item = Node> {
        let given = self.given.iter().zip(&self.is_needed);
        given.filter_map(|(&clause, &is_needed)| is_needed.then_some(clause))
    }

    /// The learnt clauses that are needed, premises first.
    pub fn lemmas(&self) -> impl Iterator<Item = Node> {
        let learnt = nodes(self.is_needed.len()).skip(self.given.len());
        learnt.filter(|&clause| self.is_needed[clause])
    }
}

impl Task {
    /// The task of proving `goal` from `premises`, which the `old_chains` do so far.
    pub fn new(proof: &Proof, goal: &[Lit], premises: &[Node], old_chains: &[Node]) -> Self {
        let is_false: FxHashSet<Lit> = goal.iter().copied().collect();
        let literals = premises.iter().flat_map(|&premise| proof.clause(premise));
        let mut variables: Vec<Var> = literals.map(|lit| lit.var()).collect();
        variables.sort_unstable();
        variables.dedup();
        let own: FxHashMap<Var, Var> = variables.iter().copied().zip((0..).map(Var)).collect();
        let own_literal = |lit: &Lit| Some(own.get(&lit.var())?.lit(lit.is_negative()));
        let own_clause = |node| -> Vec<Lit> {
            let open = proof
                .clause(node)
                .iter()
                .filter(|lit| !is_false.contains(lit));
            open.filter_map(own_literal).collect()
        };

        let mut task = Self {
            clauses: Rows::default(),
            weights: vec![0.0; variables.len()],
            old_length: 0,
            old_core: Vec::new(),
            nodes: Vec::new(),
            variables,
        };
        let is_cited: FxHashSet<Node> = old_chains
            .iter()
            .flat_map(|&chain| proof.premises(chain))
            .collect();
        for &premise in premises {
            let is_satisfied = proof
                .clause(premise)
                .iter()
                .any(|&lit| is_false.contains(&!lit));
            let clause = sorted(&own_clause(premise));
            let is_tautology = clause.windows(2).any(|pair| pair[0] == !pair[1]);
            if !is_satisfied && !is_tautology {
                if is_cited.contains(&premise) {
                    task.old_core.push(Node::new(task.nodes.len()));
                }
                task.clauses.push_slice(&clause);
                task.nodes.push(premise);
            }
        }
        for &chain in old_chains {
            let links = proof.links(chain).len();
            note_lemma(&mut task.weights, &own_clause(chain), links);
            task.old_length += links - 1;
        }
        task
    }

    /// The nodes of the proof that an attempt uses.
    pub fn premises_of(&self, attempt: &Attempt) -> impl Iterator<Item = Node> {
        attempt.core().map(|clause| self.nodes[clause])
    }

    /// Resolves an attempt's chains again, given what the proof's nodes have become.
    pub fn build(&self, attempt: &Attempt, builder: &mut Builder, new_of: &[Node]) -> Node {
        let mut built = vec![Node::NONE; attempt.is_needed.len()];
        for (at, &clause) in attempt.given.iter().enumerate() {
            built[at] = new_of[self.nodes[clause]];
        }
        let in_proof = |lit: Lit| self.variables[lit.var()].lit(lit.is_negative());
        for lemma in attempt.lemmas() {
            let links = attempt.refutation.derivations.chains[lemma]
                .iter()
                .map(|link| Link {
                    node: built[link.node],
                    pivot: link.pivot.present().map_or(Lit::NONE, in_proof),
                });
            built[lemma] = builder.chain(Line::NONE, links);
        }
        built[attempt.refutation.root]
    }
}
