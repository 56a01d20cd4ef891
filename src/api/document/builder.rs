//! Building a resolution proof in memory.
//!
//! The builder works out each resolvent, so that a wrong step is refused where it is made. That is
//! a courtesy and nothing rests on it: `finish` writes the steps as TraceCheck and opens them like
//! any file, so a document's verdict always comes from the one checker.

use std::collections::BTreeSet;

use crate::api::dag::{NodeId, Owner};
use crate::api::document::jobs::Document;
use crate::format::Format;
use crate::format::input::text::Text;
use crate::format::open::{Opened, read_propositional};
use crate::support::error::{Error, ErrorKind, Result};
use crate::support::index::{Node, nodes};
use crate::support::rows::Rows;
use crate::support::work::Work;

/// The largest variable number that the readers take.
const MAX_VARIABLE: u64 = i64::MAX as u64;

/// Builds a [`Document`] from clauses and resolution steps.
///
/// Literals are numbers as in DIMACS: `3` is a variable, and `-3` its negation. In the document,
/// and in what is written from it, a clause's id is its [index](NodeId::index) plus one.
///
/// ```
/// let mut proof = pebbler::ProofBuilder::new();
/// let (p, not_p) = (proof.axiom(&[1])?, proof.axiom(&[-1])?);
/// proof.resolve(&[p, not_p])?;
/// let document: pebbler::Document = proof.finish()?;
/// assert_eq!(document.report().measures.length, 3);
/// assert_eq!(document.dag()?.len(), 3);
/// # Ok::<(), pebbler::Error>(())
/// ```
#[derive(Debug)]
pub struct ProofBuilder {
    owner: Owner,
    clauses: Rows<i64>,
    premises: Rows<Node>,
}

impl ProofBuilder {
    /// A builder with no clauses yet.
    pub fn new() -> Self {
        Self {
            owner: Owner::unique(),
            clauses: Rows::default(),
            premises: Rows::default(),
        }
    }

    /// Adds an input clause. Fails, and adds nothing, if a number is no literal.
    pub fn axiom(&mut self, literals: &[i64]) -> Result<NodeId> {
        for &literal in literals {
            if literal == 0 || literal.unsigned_abs() > MAX_VARIABLE {
                return Err(Error::usage(format!(
                    "{literal} is no literal: variables are numbered from 1 to {MAX_VARIABLE}"
                )));
            }
        }
        Ok(self.add(literals.iter().copied().collect(), &[]))
    }

    /// Adds the resolvent of two or more clauses, which are resolved from left to right.
    ///
    /// Each premise must have exactly one literal whose negation is in the resolvent so far.
    /// If one has not, or comes from another builder, this fails and adds nothing.
    pub fn resolve(&mut self, premises: &[NodeId]) -> Result<NodeId> {
        let mut chain = Vec::with_capacity(premises.len());
        for &premise in premises {
            chain.push(self.owner.node(premise)?);
        }
        if chain.len() < 2 {
            return Err(Error::usage("resolution takes at least two premises"));
        }
        let mut resolvent: BTreeSet<i64> = self.clauses[chain[0]].iter().copied().collect();
        for &premise in &chain[1..] {
            let pivot = self.pivot(&resolvent, premise)?;
            resolvent.remove(&-pivot);
            resolvent.extend(self.clauses[premise].iter().filter(|&&lit| lit != pivot));
        }
        Ok(self.add(resolvent, &chain))
    }

    /// Checks the proof. Its conclusion is the first empty clause, or else the last resolvent, in
    /// which case the verdict is [incomplete](crate::Verdict::Incomplete).
    ///
    /// The document counts as a TraceCheck file, and leaves out what the conclusion does not need.
    pub fn finish(self) -> Result<Document> {
        if self.clauses.is_empty() {
            return Err(Error::usage("the proof has no clause"));
        }
        let text = Text {
            name: "the built proof".into(),
            bytes: self.as_trace().into_bytes(),
            binary: false,
        };
        let format = Format::TraceCheck;
        let reading = read_propositional(&text, format, None, &mut Work::new((), 0))?;
        Ok(Document::new(Opened {
            text,
            format,
            reading,
        }))
    }

    fn add(&mut self, clause: BTreeSet<i64>, premises: &[Node]) -> NodeId {
        let node = Node::new(self.clauses.len());
        self.clauses.push(clause);
        self.premises.push_slice(premises);
        self.owner.id(node)
    }

    /// The one literal of `premise` whose negation is in `resolvent`.
    fn pivot(&self, resolvent: &BTreeSet<i64>, premise: Node) -> Result<i64> {
        let literals = self.clauses[premise].iter();
        let mut clashing = literals.filter(|&&lit| resolvent.contains(&-lit));
        let cause = match (clashing.next(), clashing.next()) {
            (Some(&pivot), None) => return Ok(pivot),
            (Some(one), Some(other)) => format!("both {one} and {other} could be the pivot"),
            (None, _) => "no variable has opposite signs in them".into(),
        };
        let message = format!(
            "{:?} cannot be resolved with {:?}, the clause of node {}: {cause}",
            Vec::from_iter(resolvent),
            &self.clauses[premise],
            premise.index(),
        );
        Err(Error::new(ErrorKind::InvalidProof, message))
    }

    /// A line `id literals 0 premises 0` for each clause.
    fn as_trace(&self) -> String {
        let id = |node: Node| node.index() + 1;
        let mut trace = String::new();
        for node in nodes(self.clauses.len()) {
            trace += &format!("{} ", id(node));
            for literal in &self.clauses[node] {
                trace += &format!("{literal} ");
            }
            trace += "0 ";
            for &premise in &self.premises[node] {
                trace += &format!("{} ", id(premise));
            }
            trace += "0\n";
        }
        trace
    }
}

impl Default for ProofBuilder {
    fn default() -> Self {
        Self::new()
    }
}
