//! Building the graph of an LRAT proof: the consumer that keeps what was accepted.
//!
//! A lemma becomes a chain through the hints that its conflict depends on, from the last to the
//! first. A clause's node is also its [`Line`].

use rustc_hash::FxHashSet;

use crate::check::chain::ChainFinder;
use crate::check::checked::Checked;
use crate::check::event::Event;
use crate::check::formula::Formula;
use crate::check::lrat::consumer::{Consumer, Reason};
use crate::check::numbered::Numbered;
use crate::check::trail::Trail;
use crate::proof::{Line, Link, Lit, Proof, Rule};
use crate::support::error::{Error, ErrorKind, Result};
use crate::support::index::Node;
use crate::support::limits::MAX_FILE_BYTES;

pub struct Graph {
    proof: Proof,
    /// The clauses' ids and places, if they are wanted. Measuring the graph needs none.
    pub numbered: Option<Numbered>,
    /// Whether a hint has forced a literal that the formula repeats in it.
    pub forced_a_repeat: bool,
    repeats: FxHashSet<(usize, Lit)>,
    /// The chains whose clause is weaker than their resolvent, or that have a single link.
    loose: Vec<Node>,
    chains: ChainFinder,
}

impl Graph {
    /// A graph of the formula's clauses.
    pub fn new(formula: Formula, numbered: Option<Numbered>) -> Self {
        Self {
            proof: Proof::of_inputs(formula.clauses, formula.variables.count()),
            numbered,
            forced_a_repeat: false,
            repeats: formula.repeats,
            loose: Vec::new(),
            chains: ChainFinder::default(),
        }
    }

    /// The proof when no step is wrong. Its root is the newest empty clause, which may be one of the
    /// formula's, or else the last clause.
    pub fn into_sound(self, refutes: bool) -> Checked {
        let proof = self.proof;
        let empty = proof.nodes().rfind(|&node| proof.clause(node).is_empty());
        let root = empty.unwrap_or(proof.root());
        Checked {
            proof: proof.into_tight(root, &self.loose),
            flaw: None,
            refutes,
        }
    }

    /// The proof of a wrong lemma, which comes next. Its `clause` is over so many `variables`.
    pub fn into_wrong(
        mut self,
        clause: &[Lit],
        variables: usize,
        premises: &[Node],
        reason: String,
    ) -> Checked {
        self.proof.allow_variables(variables);
        let line = Line::new(self.proof.node_count());
        Checked::wrong(self.proof, line, clause, premises, reason)
    }

    fn is_repeat(&self, node: Node, lit: Lit) -> bool {
        self.repeats.contains(&(node.index(), lit))
    }

    /// Adds the chain of a conflict, and tells whether it gives all of the lemma's clause.
    fn add_chain(
        &mut self,
        clause: &[Lit],
        trail: &Trail,
        followed: usize,
        conflict: Node,
    ) -> bool {
        let line = Line::new(self.proof.node_count());
        let (assumed, reasons) = trail.forced().split_at(clause.len());
        let was_of_use = |entry: &Link| trail.was_of_use(entry.pivot);
        if reasons.len() == followed && reasons.iter().all(was_of_use) {
            // This is the usual case, and it needs no second look at the premises. Each hint forced
            // a literal that falsified one of a later hint, so the conflict depends on them all.
            let links = [Link::plain(conflict)]
                .into_iter()
                .chain(reasons.iter().rev().copied());
            self.proof.push(Rule::Chain, line, clause, links);
            return assumed.iter().all(was_of_use);
        }
        self.chains.allow_variables(self.proof.variables());
        let mut links = Vec::with_capacity(reasons.len() + 1);
        self.chains.append(
            conflict,
            reasons,
            |node| self.proof.clause(node),
            &mut links,
        );
        self.proof.push(Rule::Chain, line, clause, links);
        self.chains.resolvent.len() == clause.len()
    }
}

impl Consumer for Graph {
    fn accepted(
        &mut self,
        event: &Event,
        clause: &[Lit],
        variables: usize,
        reason: Reason,
    ) -> Result<()> {
        // A graph counts its links and literals in 32 bits, and each takes a byte of the file.
        if event.offset > MAX_FILE_BYTES as u64 {
            let limit = MAX_FILE_BYTES >> 20;
            let message = format!("only a proof within the limit of {limit} MiB can be measured.");
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        let node = Node::new(self.proof.node_count());
        self.proof.allow_variables(variables);
        match reason {
            Reason::Conflict {
                trail,
                followed,
                conflict,
            } => {
                let is_exact = self.add_chain(clause, trail, followed, conflict);
                if !is_exact || self.proof.links(node).len() == 1 {
                    self.loose.push(node);
                }
                let is_repeat = |entry: &Link| self.is_repeat(entry.node, entry.pivot);
                self.forced_a_repeat |=
                    !self.repeats.is_empty() && trail.forced().iter().any(is_repeat);
            }
            Reason::Rat(links) => {
                self.proof
                    .push(Rule::Rat, Line(node.0), clause, links.iter().copied());
                // What these hints forced is not known any more, so it may have been any literal.
                let literals = |node| self.proof.clause(node).iter().map(move |&lit| (node, lit));
                let mut cited = links.iter().flat_map(|link| literals(link.node));
                self.forced_a_repeat |= cited.any(|(node, lit)| self.is_repeat(node, lit));
            }
        }
        if let Some(numbered) = &mut self.numbered {
            numbered.add_entry(event.id, event.offset);
        }
        Ok(())
    }
}
