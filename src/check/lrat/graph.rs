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
use crate::check::trail::is_assumption;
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
    /// Per literal, the last node with a hint that held it. Unlike a flag, it needs no clearing.
    last_cited_by: Vec<Node>,
    /// The node that the next lemma gets.
    next: Node,
    passed_over_a_hint: bool,
    chains: ChainFinder,
    links: Vec<Link>,
}

impl Graph {
    /// A graph of the formula's clauses.
    pub fn new(formula: &Formula, numbered: Option<Numbered>) -> Self {
        let mut proof = Proof::default();
        proof.allow_variables(formula.variables.count());
        for (position, clause) in formula.clauses.iter().enumerate() {
            proof.push(Rule::Input, Line::new(position), clause, []);
        }
        Self {
            next: Node::new(proof.node_count()),
            proof,
            numbered,
            forced_a_repeat: false,
            repeats: formula.repeats.clone(),
            loose: Vec::new(),
            last_cited_by: Vec::new(),
            passed_over_a_hint: false,
            chains: ChainFinder::default(),
            links: Vec::new(),
        }
    }

    /// The proof when no step is wrong. Its root is the newest empty clause, which may be one of the
    /// formula's, or else the last clause.
    pub fn into_sound(self) -> Checked {
        let proof = self.proof;
        let empty = proof.nodes().rfind(|&node| proof.clause(node).is_empty());
        let root = empty.unwrap_or(proof.root());
        Checked {
            proof: proof.into_tight(root, &self.loose),
            flaw: None,
            refutes: empty.is_some(),
        }
    }

    /// The proof of a wrong lemma, which comes next.
    pub fn into_wrong(self, clause: &[Lit], premises: &[Node], reason: String) -> Checked {
        Checked::wrong(self.proof, Line(self.next.0), clause, premises, reason)
    }

    fn is_repeat(&self, node: Node, lit: Lit) -> bool {
        self.repeats.contains(&(node.index(), lit))
    }

    /// Fills [`Self::links`] with the chain of a conflict, and tells whether it gives all of the
    /// lemma's clause.
    fn find_chain(&mut self, forced: &[Link], conflict: Node) -> bool {
        let (assumed, reasons) = forced.split_at(forced.partition_point(is_assumption));
        let was_cited = |entry: &Link| self.last_cited_by[!entry.pivot] == self.next;
        if !self.passed_over_a_hint && reasons.iter().all(was_cited) {
            // This is the usual case, and it needs no second look at the premises. Each forced
            // literal falsified one of a later hint, so the conflict depends on them all.
            self.links.push(Link::plain(conflict));
            self.links.extend(reasons.iter().rev());
            return assumed.iter().all(was_cited);
        }
        let clause_of = |node| self.proof.clause(node);
        self.chains
            .append(conflict, reasons, clause_of, &mut self.links);
        self.chains.resolvent.len() == assumed.len()
    }
}

impl Consumer for Graph {
    #[inline]
    fn allow_variables(&mut self, count: usize) {
        if self.last_cited_by.len() < 2 * count {
            self.last_cited_by.resize(2 * count, Node::NONE);
            self.chains.allow_variables(count);
            self.proof.allow_variables(count);
        }
    }

    #[inline(always)]
    fn cited(&mut self, lit: Lit) {
        self.last_cited_by[lit] = self.next;
    }

    fn passed_over(&mut self) {
        self.passed_over_a_hint = true;
    }

    fn accepted(&mut self, event: &Event, clause: &[Lit], reason: Reason) -> Result<()> {
        // A graph counts its links and literals in 32 bits, and each takes a byte of the file.
        if event.offset > MAX_FILE_BYTES as u64 {
            let limit = MAX_FILE_BYTES >> 20;
            let message = format!("only a proof within the limit of {limit} MiB can be measured.");
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        self.links.clear();
        let rule = match reason {
            Reason::Conflict { forced, conflict } => {
                if !self.find_chain(forced, conflict) || self.links.len() == 1 {
                    self.loose.push(self.next);
                }
                let is_repeat = |entry: &Link| self.is_repeat(entry.node, entry.pivot);
                self.forced_a_repeat |= !self.repeats.is_empty() && forced.iter().any(is_repeat);
                Rule::Chain
            }
            Reason::Rat(links) => {
                self.links.extend_from_slice(links);
                // What these hints forced is not known any more, so it may have been any literal.
                let literals = |node| self.proof.clause(node).iter().map(move |&lit| (node, lit));
                let mut cited = links.iter().flat_map(|link| literals(link.node));
                self.forced_a_repeat |= cited.any(|(node, lit)| self.is_repeat(node, lit));
                Rule::Rat
            }
        };
        self.proof
            .push(rule, Line(self.next.0), clause, self.links.iter().copied());
        if let Some(numbered) = &mut self.numbered {
            numbered.add_entry(event.id, event.offset);
        }
        self.next = Node::new(self.proof.node_count());
        self.passed_over_a_hint = false;
        Ok(())
    }
}
