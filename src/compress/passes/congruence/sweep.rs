//! One visit to every node, which replaces those that a lemma proves more cheaply.
//!
//! This is the traversal of Algorithm 3.13, but from the root up. All children of a node are then
//! final when it is visited, so its safe literals and the savings below it are known. Reference
//! counts give the exact change in length that a replacement makes above the node.
//!
//! A replacement holds only safe literals, so the proof can always be repaired below it. Clauses
//! stay as they were during the sweep, and that repair (`fixNode`, Algorithm 3.14) comes once, at
//! the end.

use rustc_hash::FxHashMap;

use crate::compress::analysis::priced_proof::PricedProof;
use crate::compress::analysis::safe_literals::SafeLiterals;
use crate::compress::passes::congruence::allowed::{AllowedLiterals, CurrentNode};
use crate::compress::passes::congruence::prover::{AxiomClause, Prover};
use crate::compress::passes::congruence::savings::Savings;
use crate::compress::passes::congruence::theory_lemmas::{low_theory_lemmas, theory_lemmas};
use crate::compress::price::Price;
use crate::compress::report::Explanations;
use crate::compress::tuning::congruence::{MAX_SAFE_LITERALS, MIN_GAIN_WITHOUT_NARROWING};
use crate::congruence::Structure;
use crate::proof::{Line, Link, Lit, Proof, Rule, sorted};
use crate::smt::script::Script;
use crate::support::index::Node;
use crate::support::work::{Deadline, Work};

#[derive(Clone, Copy)]
pub struct SweepOptions {
    pub structure: Structure,
    /// Whether to try only the low theory lemmas, rather than all nodes.
    pub low_lemmas_only: bool,
    /// Whether a replacement may count on the steps that its narrower clause should save below.
    pub counts_on_savings: bool,
    pub deadline: Deadline,
}

/// The new proof of `root`, and how many nodes were examined and replaced for it.
///
/// The proofs of `new_units` count as paid for, since none would pay for itself at its first use.
/// Those that find no use are dropped.
pub fn sweep(
    proof: Proof,
    root: Node,
    new_units: &[Node],
    script: &mut Script,
    options: SweepOptions,
    work: &mut Work,
) -> (Proof, Explanations) {
    let mut sweep = Sweep::new(with_extra_root(proof, root, new_units), script, options);
    sweep.visit_all(work);
    let (repaired, extra_root) = sweep.priced.rebuilt(|_| false);
    (without_extra_root(repaired, extra_root), sweep.counts)
}

/// Adds a last node that has the root and the new units as premises, so that all count as needed.
/// Units are moved to the front, as a replacement may use only the nodes before its own.
fn with_extra_root(mut proof: Proof, root: Node, new_units: &[Node]) -> Proof {
    let premises = std::iter::once(root).chain(new_units.iter().copied());
    let extra_root = proof.push(Rule::Smt, Line::NONE, &[], premises.map(Link::plain));

    let mut starts = new_units.to_vec();
    starts.extend(proof.nodes().filter(|&node| proof.clause(node).len() == 1));
    starts.push(extra_root);
    proof.reordered(proof.depth_first(starts))
}

/// The proof of the true root, given what the repair made of the extra one.
fn without_extra_root(proof: Proof, extra_root: Node) -> Proof {
    // The repair does not copy a rule that has the empty clause as a premise, but puts that premise
    // in its place.
    let was_copied = proof.rule(extra_root) == Rule::Smt && proof.line(extra_root) == Line::NONE;
    let root = if was_copied {
        proof.links(extra_root)[0].node
    } else {
        extra_root
    };
    proof.into_trimmed(root)
}

/// A chain that could take the place of a node.
struct Replacement {
    /// The equality axioms that it starts with, which may or may not be in the proof yet.
    axioms: Vec<AxiomClause>,
    /// The nodes of the proof that follow them.
    links: Vec<Link>,
    /// What the chain gives. All these literals are safe.
    clause: Vec<Lit>,
}

struct Sweep<'a> {
    script: &'a mut Script,
    options: SweepOptions,
    priced: PricedProof,
    /// Per node, whether to look for a replacement: the criterion in line 2 of Algorithm 3.13.
    is_candidate: Vec<bool>,
    safe: SafeLiterals,
    savings: Savings,
    allowed: AllowedLiterals,
    prover: Prover,
    /// The equality axioms of the proof that have not been replaced, by their sorted clauses.
    axioms: FxHashMap<Vec<Lit>, Node>,
    counts: Explanations,
}

impl<'a> Sweep<'a> {
    fn new(proof: Proof, script: &'a mut Script, options: SweepOptions) -> Self {
        let is_theory = theory_lemmas(&proof, script);
        let is_candidate = if options.low_lemmas_only {
            low_theory_lemmas(&proof, &is_theory)
        } else {
            // An input costs one node, which nothing beats, and the extra root must stay.
            let may_change = |node| proof.rule(node) != Rule::Input && node != proof.root();
            proof.nodes().map(may_change).collect()
        };
        let axioms = proof
            .nodes()
            .filter(|&node| is_theory[node] && proof.is_axiom(node))
            .map(|node| (sorted(proof.clause(node)), node))
            .collect();
        let root = proof.root();
        Self {
            is_candidate,
            axioms,
            safe: SafeLiterals::new(&proof),
            savings: Savings::new(&proof),
            allowed: AllowedLiterals::new(&proof, script, is_theory),
            prover: Prover::new(options.structure),
            priced: PricedProof::new(proof, root, Price::LENGTH, None),
            counts: Explanations::default(),
            script,
            options,
        }
    }

    fn visit_all(&mut self, work: &mut Work) {
        for node in self.priced.proof.nodes().rev() {
            // Asking releases a node that has lost its last child, so it goes on past the deadline.
            let is_needed = self.priced.is_needed(node);
            if !is_needed || !work.within(self.options.deadline) {
                continue;
            }
            self.find_safe_literals(node);
            if self.is_candidate[node] {
                self.improve(node, work);
            }
            self.pass_up(node, work);
        }
    }

    /// Makes the node's safe literals the current ones, or the first of them if they are many.
    fn find_safe_literals(&mut self, node: Node) {
        let clause = self.priced.proof.clause(node);
        self.safe.enter(node, clause);
        // The node's own literals come first, then those that are resolved nearest below it.
        let limit = clause.len() + MAX_SAFE_LITERALS;
        if self.safe.current().len() >= limit {
            let nearest = self.safe.current()[..limit].to_vec();
            self.safe.enter(node, &nearest);
        }
    }

    /// Tells the node's premises what is safe for them, and what they would save in it.
    fn pass_up(&mut self, node: Node, work: &mut Work) {
        let priced = &self.priced;
        if !priced.is_chain(node) {
            // A rule other than resolution could not carry new literals of its premises.
            for premise in priced.proof.premises(node) {
                self.safe.forbid(premise);
            }
            return;
        }
        let clause_of = |premise| Some(priced.proof.clause(premise));
        work.spend(self.safe.offer_chain(priced.links(node), clause_of));
        if self.options.counts_on_savings {
            // Axioms that the sweep added come after all nodes, and are never visited.
            let may_change = |premise: Node| premise < node && self.is_candidate[premise];
            self.savings.pass_up(priced, node, may_change);
        }
    }

    /// Proves a node again, if that pays.
    fn improve(&mut self, node: Node, work: &mut Work) {
        let replacements = self.replacements(node, work);
        if !replacements.is_empty() {
            self.counts.examined += 1;
        }
        let old_clause = sorted(self.priced.proof.clause(node));
        if let Some(width) = self.take_best(node, &old_clause, &replacements) {
            // If the node was an axiom, it no longer is.
            if self.axioms.get(&old_clause) == Some(&node) {
                self.axioms.remove(&old_clause);
            }
            self.counts.replaced += 1;
            if width < old_clause.len() {
                self.counts.shortened += 1;
                self.counts.literals_removed += old_clause.len() - width;
                self.counts.literals_before += old_clause.len();
            }
        }
        let links_priced = std::mem::take(&mut self.priced.spent);
        work.spend(100 + links_priced + self.allowed.work_done());
    }

    /// The chains to try for a node: one from a lemma that the proof has, then those from new ones.
    fn replacements(&mut self, node: Node, work: &mut Work) -> Vec<Replacement> {
        let current = CurrentNode {
            node,
            priced: &self.priced,
            safe: &self.safe,
            savings: &self.savings,
        };
        self.allowed.collect(current, self.script);
        let lemmas = self.prover.lemmas(self.script, self.allowed.list(), work);

        let complete = |axioms, mut links, clause: &[Lit]| {
            let clause = self.allowed.resolve_unsafe(current, clause, &mut links)?;
            Some(Replacement {
                axioms,
                links,
                clause,
            })
        };
        let mut replacements = Vec::new();
        if let Some(known) = self.allowed.known_lemma() {
            let clause = self.priced.proof.clause(known);
            replacements.extend(complete(Vec::new(), vec![Link::plain(known)], clause));
        }
        for lemma in lemmas {
            replacements.extend(complete(lemma.axioms, Vec::new(), &lemma.clause));
        }
        replacements
    }

    /// Tries each replacement against the best chain so far, which at first is the node's own.
    /// Returns the width of the one that stays, if any does.
    fn take_best(
        &mut self,
        node: Node,
        old_clause: &[Lit],
        replacements: &[Replacement],
    ) -> Option<usize> {
        let mut best_width = None;
        let mut best_savings = 0.0;
        for replacement in replacements {
            let Some(mut links) = self.chain_for(node, replacement) else {
                continue;
            };
            let savings: f32 = old_clause
                .iter()
                .filter(|lit| !replacement.clause.contains(lit))
                .map(|&lost| self.savings.of(node, lost))
                .sum();
            let width = replacement.clause.len();
            let is_narrower = width < best_width.unwrap_or(old_clause.len());
            let min_gain = if is_narrower {
                0.0
            } else {
                MIN_GAIN_WITHOUT_NARROWING
            };

            let best_cost = self.priced.release(node);
            let max_cost = best_cost + savings - best_savings - min_gain;
            if self.priced.try_chain(node, &mut links, max_cost) {
                best_width = Some(width);
                best_savings = savings;
            }
        }
        best_width
    }

    /// The links of a replacement. `None` if one of its axioms is the very node to be replaced.
    fn chain_for(&mut self, node: Node, replacement: &Replacement) -> Option<Vec<Link>> {
        self.priced.proof.allow_variables(self.script.variables());
        let mut links = Vec::new();
        for axiom in &replacement.axioms {
            let premise = self.node_for(axiom);
            if premise == node {
                return None;
            }
            links.push(Link {
                node: premise,
                pivot: axiom.pivot,
            });
        }
        links.extend(&replacement.links);
        Some(links)
    }

    /// The node of an axiom, which is added to the proof unless one has the same clause.
    fn node_for(&mut self, axiom: &AxiomClause) -> Node {
        let clause = sorted(&axiom.literals);
        if let Some(&known) = self.axioms.get(&clause) {
            return known;
        }
        let line = axiom.add_to(self.script);
        let node = self.priced.add_axiom(line, &clause);
        self.axioms.insert(clause, node);
        node
    }
}
