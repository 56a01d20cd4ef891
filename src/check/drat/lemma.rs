//! Checking one lemma of a DRAT proof against the clauses that are held, and finding its premises.
//!
//! A lemma is accepted if assuming it false leads to a conflict, so that the held clauses imply it.
//! Failing that, it is accepted as a RAT step on its first literal: [`rat`](crate::check::lrat) says
//! what that is, and why it is sound.
//!
//! Between lemmas the trail holds just the fixed literals. A chain does not follow their reasons,
//! but resolves with their unit clauses. Every clause that a derivation uses joins the core.

use std::collections::BTreeSet;

use crate::check::chain::ChainFinder;
use crate::check::drat::clausal::Written;
use crate::check::drat::watched::Watched;
use crate::check::trail::is_assumption;
use crate::proof::{Link, Lit, Rule};
use crate::support::error::{Error, ErrorKind, Result};
use crate::support::index::Node;
use crate::support::limits::MAX_FILE_BYTES;
use crate::support::rows::Rows;
use crate::support::work::Work;

/// A small file can stand for very long chains. It is refused beyond this many links in all.
const MAX_LINKS: usize = MAX_FILE_BYTES / 4;

/// A definition holds as a RAT step at no cost, but a chain is better where there is one. Each may be
/// as long as the formula, so after this much work in all, none is looked for.
const MAX_VISITS_ON_DEFINITIONS: usize = 10_000_000;

/// How one clause of the core follows from others.
pub struct Derivation<'a> {
    pub clause: Node,
    pub rule: Rule,
    pub links: &'a [Link],
}

/// The derivations in the order in which they were found, which is children before premises.
#[derive(Default)]
pub struct Derivations {
    clauses: Vec<Node>,
    rules: Vec<Rule>,
    links: Rows<Link>,
}

impl Derivations {
    pub fn premises_first(&self) -> impl Iterator<Item = Derivation<'_>> {
        (0..self.clauses.len()).rev().map(|at| Derivation {
            clause: self.clauses[at],
            rule: self.rules[at],
            links: self.links.row(at),
        })
    }

    fn push(&mut self, derivation: Derivation) {
        self.clauses.push(derivation.clause);
        self.rules.push(derivation.rule);
        self.links.push_slice(derivation.links);
    }
}

pub struct LemmaChecker<'a> {
    pub set: &'a mut Watched,
    /// How many literals are fixed. They are the oldest on the trail.
    fixed: usize,
    /// Per literal, its unit clause if it is fixed.
    unit_of: Vec<Node>,
    /// Per literal, the clauses of the core that hold it.
    core_with: Vec<Vec<Node>>,
    derivations: Derivations,
    /// The derivation that is being found.
    links: Vec<Link>,
    chains: ChainFinder,
    visits_on_definitions: usize,
    /// The unit clauses that are held, where they do not fix their literals for good.
    pub units: BTreeSet<Node>,
}

impl<'a> LemmaChecker<'a> {
    /// Every literal on the trail of `set` must be fixed, with its unit in `unit_of`.
    pub fn new(set: &'a mut Watched, unit_of: Vec<Node>) -> Self {
        let mut chains = ChainFinder::default();
        chains.allow_variables(set.variables());
        Self {
            fixed: set.trail.position(),
            unit_of,
            core_with: vec![Vec::new(); 2 * set.variables()],
            derivations: Derivations::default(),
            links: Vec::new(),
            chains,
            visits_on_definitions: 0,
            units: BTreeSet::new(),
            set,
        }
    }

    pub fn into_derivations(self) -> Derivations {
        self.derivations
    }

    /// Counts the work since the last call. Fails if the observer says stop, or at the limit.
    pub fn account(&mut self, work: &mut Work) -> Result<()> {
        if self.derivations.links.items().len() > MAX_LINKS {
            let message = format!(
                "the proof stands for more than the limit of {MAX_LINKS} resolution steps."
            );
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        work.spend(self.set.take_visits());
        work.ensure_not_stopped()
    }

    pub fn add_to_core(&mut self, clause: Node) {
        if self.set.in_core(clause) {
            return;
        }
        self.set.move_to_core(clause);
        for &lit in self.set.clause(clause) {
            self.core_with[lit].push(clause);
        }
    }

    /// Takes back the literal that was fixed last.
    pub fn unfix_newest(&mut self) {
        self.fixed -= 1;
        let lit = self.set.trail.forced()[self.fixed].pivot;
        self.unit_of[lit] = Node::NONE;
        self.set.trail.undo_to(self.fixed);
    }

    /// Derives a new empty clause from a clause that the fixed literals falsify.
    pub fn derive_empty_clause(&mut self, conflict: Node) -> Node {
        let empty = self.set.push_short(None);
        self.append_chain(conflict, Lit::NONE);
        self.record(empty, Rule::Chain);
        empty
    }

    /// Derives the unit of a fixed literal from its reason, and the units of older literals.
    pub fn derive_unit(&mut self, unit: Node, reason: Node) {
        let lit = self.set.clause(unit)[0];
        self.append_chain(reason, lit);
        self.record(unit, Rule::Chain);
    }

    /// Whether the lemma is accepted, in which case its derivation is recorded. It must not be
    /// held itself.
    pub fn check(&mut self, lemma: Node, written: &Written) -> bool {
        let rule = self.find_rule(lemma, written);
        self.set.trail.undo_to(self.fixed);
        let Some(rule) = rule else {
            self.links.clear();
            return false;
        };
        self.record(lemma, rule);
        true
    }

    fn find_rule(&mut self, lemma: Node, written: &Written) -> Option<Rule> {
        let is_definition = written
            .defined_literal(lemma)
            .is_some_and(|pivot| self.has_no_partner(pivot));
        if is_definition && self.visits_on_definitions > MAX_VISITS_ON_DEFINITIONS {
            return Some(Rule::Rat);
        }
        let before = self.set.visits;
        let is_implied = self.refute(lemma, Lit::NONE, written.hints(lemma));
        if is_definition {
            self.visits_on_definitions += self.set.visits - before;
        }
        if is_implied {
            // Only a tautology needs no premise, and it is RAT on any literal.
            let is_tautology = self.links.is_empty();
            return Some(if is_tautology { Rule::Rat } else { Rule::Chain });
        }
        // The lemma is still assumed false, with all that this forces.
        if self.is_rat(written.pivot(lemma)?) {
            return Some(Rule::Rat);
        }
        None
    }

    /// Assumes `clause` false, apart from the literal `except`, and tells whether that leads to a
    /// contradiction. If so, the chain that shows it is appended to the links. The `hints` are
    /// propagated first, and all other clauses only if that is not enough.
    fn refute(&mut self, clause: Node, except: Lit, hints: &[Node]) -> bool {
        let start = self.set.trail.position();
        if let Some(true_literal) = self.set.assume_false(clause, except) {
            self.append_chain_for(true_literal);
            return true;
        }
        let hinted = self
            .set
            .propagate_hints(hints)
            .or_else(|| self.propagate_units());
        let Some(conflict) = hinted.or_else(|| self.set.propagate(start)) else {
            return false;
        };
        self.append_chain(conflict, Lit::NONE);
        true
    }

    fn propagate_units(&mut self) -> Option<Node> {
        if self.units.is_empty() {
            return None;
        }
        self.set
            .propagate_hints(&Vec::from_iter(self.units.iter().copied()))
    }

    /// Appends the chain that shows why a literal is true. An assumption needs none.
    fn append_chain_for(&mut self, true_literal: Lit) {
        let not_fixed = &self.set.trail.forced()[self.fixed..];
        match not_fixed.iter().find(|entry| entry.pivot == true_literal) {
            Some(entry) if is_assumption(entry) => {}
            Some(entry) => self.append_chain(entry.node, true_literal),
            None => self.links.push(Link::plain(self.unit_of[true_literal])),
        }
    }

    /// Appends the chain from `start`, in which all literals but `keep` are false. It goes through
    /// the reasons of literals that are not fixed, and then the units of those that are.
    fn append_chain(&mut self, start: Node, keep: Lit) {
        let forced = &self.set.trail.forced()[self.fixed..];
        self.chains.append(
            start,
            forced,
            |clause| self.set.clause(clause),
            &mut self.links,
        );
        for &lit in &self.chains.resolvent {
            let unit = self.unit_of[!lit];
            if lit != keep && unit != Node::NONE {
                self.links.push(Link {
                    node: unit,
                    pivot: !lit,
                });
            }
        }
    }

    /// Whether any clause with this pivot is a RAT step, as [`Self::is_rat`] has nothing to check.
    fn has_no_partner(&self, pivot: Lit) -> bool {
        let is_held = |&partner: &Node| self.set.is_held(partner);
        self.unit_of[!pivot] == Node::NONE && !self.core_with[!pivot].iter().any(is_held)
    }

    /// Whether the lemma that is assumed false is a RAT step on `pivot`.
    ///
    /// Only partners in the core count. No step from here on uses the other clauses, so the
    /// trimmed proof deletes them before this lemma.
    fn is_rat(&mut self, pivot: Lit) -> bool {
        // The hints of one resolvent join the core, so the list can grow while it is gone through.
        let mut next = 0;
        while let Some(&partner) = self.core_with[!pivot].get(next) {
            next += 1;
            if self.set.is_held(partner) && !self.resolvent_follows(partner, pivot) {
                return false;
            }
        }
        // If the pivot's negation is fixed, its unit is a partner, in the core or not. The
        // resolvent with that unit is the lemma itself, which has just failed to follow.
        self.unit_of[!pivot] == Node::NONE
    }

    /// Checks the lemma's resolvent with one partner, and appends the partner and its hints.
    fn resolvent_follows(&mut self, partner: Node, pivot: Lit) -> bool {
        self.links.push(Link {
            node: partner,
            pivot: !pivot,
        });
        let first_hint = self.links.len();
        let shared = self.set.trail.position();
        let follows = self.refute(partner, !pivot, &[]);
        self.set.trail.undo_to(shared);
        if !follows {
            return false;
        }

        // Hints have no pivots, and come in the order of propagation: the reverse of a chain's.
        self.links[first_hint..].reverse();
        for at in first_hint..self.links.len() {
            self.links[at].pivot = Lit::NONE;
            self.add_to_core(self.links[at].node);
        }
        true
    }

    /// Takes the links as the derivation of `clause`, and adds its premises to the core.
    fn record(&mut self, clause: Node, rule: Rule) {
        for at in 0..self.links.len() {
            self.add_to_core(self.links[at].node);
        }
        self.derivations.push(Derivation {
            clause,
            rule,
            links: &self.links,
        });
        self.links.clear();
    }
}
