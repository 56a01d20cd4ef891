//! Judging a trace: its lines are put in an order with premises first, and then checked.

use crate::check::checked::Checked;
use crate::check::event::Reader;
use crate::check::flaw::{Flaw, Lead};
use crate::check::formula::Formula;
use crate::check::held_count::held_until_last_use;
use crate::check::judged::Judged;
use crate::check::numbered::Numbered;
use crate::check::resolution::{Follows, StepChecker, one_sided_literals, other_premises};
use crate::check::trace::inputs::{collect_formula, find_in_formula};
use crate::check::trace::listing::Listing;
use crate::proof::{Line, Lit, Proof, Rule};
use crate::support::error::{Error, ErrorKind, Result};
use crate::support::index::Node;
use crate::support::traversal::post_order;
use crate::support::work::Work;

/// `*` lets a small file stand for wide clauses. Beyond this many literals it is refused.
const MAX_LITERALS: usize = 1 << 29;

/// Checks every line. With a formula, each input clause must be one of its clauses.
pub fn check(
    formula: Option<&Formula>,
    reader: &mut dyn Reader,
    work: &mut Work,
) -> Result<Judged> {
    let mut numbered = Numbered {
        formula: formula.cloned().unwrap_or_default(),
        has_formula: formula.is_some(),
        ..Numbered::default()
    };
    let mut listing = Listing::gather(reader, &mut numbered, work)?;
    if listing.line_count() == 0 {
        let message = format!("{} has no TraceCheck line.", reader.place(0).file);
        return Err(Error::new(ErrorKind::Unreadable, message));
    }
    numbered.starred = listing.starred.contains(&true);
    if numbered.has_formula {
        find_in_formula(&mut listing, &mut numbered);
    } else {
        collect_formula(&listing, &mut numbered);
    }

    let order = premises_first(&mut listing);
    let held = held_until_last_use(listing.line_count(), &order, |line| &listing.premises[line]);
    let checked = TraceChecker::new(&listing, &numbered).check(&order, reader, work)?;
    Ok(Judged::new(checked, numbered, held))
}

/// The lines in the file's order, but with a line moved up where an earlier one cites it.
///
/// If there is a cycle, one of its lines becomes the flaw, and is the only line to check.
fn premises_first(listing: &mut Listing) -> Vec<Node> {
    let premise = |line: Node, index: usize| listing.premises[line].get(index)?.present();
    match post_order(listing.line_count(), listing.lines(), premise) {
        Ok(order) => order,
        Err(line) => {
            listing.flaw = Some((line, Flaw::DependsOnItself));
            vec![line]
        }
    }
}

/// Builds the proof of a listing, one checked line at a time.
struct TraceChecker<'a> {
    listing: &'a Listing,
    numbered: &'a Numbered,
    proof: Proof,
    checker: StepChecker,
    /// Per line, its node in `proof` once it has been checked.
    node_of: Vec<Node>,
    /// The nodes of the current line's premises. This buffer serves all lines.
    premises: Vec<Node>,
}

impl<'a> TraceChecker<'a> {
    fn new(listing: &'a Listing, numbered: &'a Numbered) -> Self {
        let mut proof = Proof::default();
        proof.allow_variables(numbered.formula.variables.count());
        Self {
            listing,
            numbered,
            proof,
            checker: StepChecker::default(),
            node_of: vec![Node::NONE; listing.line_count()],
            premises: Vec::new(),
        }
    }

    /// Checks the lines in `order`, up to the first that is wrong.
    fn check(mut self, order: &[Node], reader: &dyn Reader, work: &mut Work) -> Result<Checked> {
        let listing = self.listing;
        let mut scratch = Vec::new();
        for &line in order {
            self.gather_premises(line);
            let implied;
            let clause = if listing.starred[line] {
                let premises = self.premises.iter().copied();
                implied = one_sided_literals(&self.proof, premises, &mut scratch);
                &implied
            } else {
                &listing.clauses[line]
            };

            if let Some((wrong, flaw)) = &listing.flaw
                && *wrong == line
            {
                return Ok(self.finish_wrong(line, clause, flaw));
            }
            let Some(node) = self.derive(Line(line.0), clause) else {
                return Ok(self.finish_wrong(line, clause, &Flaw::DoesNotFollow));
            };
            self.node_of[line] = node;

            if self.proof.literal_count() > MAX_LITERALS {
                let file = reader.place(0).file;
                let message = format!("{file} stands for more than the limit of 2^29 literals.");
                return Err(Error::new(ErrorKind::TooLarge, message));
            }
            work.spend(1 + self.checker.take_work());
            work.ensure_not_stopped()?;
        }
        Ok(self.finish_sound())
    }

    /// Fills [`Self::premises`]. Only in an invalid trace can a premise lack a node.
    fn gather_premises(&mut self, line: Node) {
        self.premises.clear();
        for &cited in &self.listing.premises[line] {
            if cited != Node::NONE && self.node_of[cited] != Node::NONE {
                self.premises.push(self.node_of[cited]);
            }
        }
    }

    /// Adds the current line's node, unless its clause does not follow from its premises.
    fn derive(&mut self, line: Line, clause: &[Lit]) -> Option<Node> {
        if self.premises.is_empty() {
            return Some(self.proof.push(Rule::Input, line, clause, []));
        }
        match self.checker.derive(&self.proof, clause, &self.premises) {
            Follows::ByChain => {
                let links = self.checker.links.iter().copied();
                Some(self.proof.push(Rule::Chain, line, clause, links))
            }
            // A tautology is no resolvent, but it is a RAT step that needs no premise.
            Follows::Trivially => Some(self.proof.push(Rule::Rat, line, clause, [])),
            Follows::No => None,
        }
    }

    fn finish_wrong(self, line: Node, clause: &[Lit], flaw: &Flaw) -> Checked {
        let mut leads = Vec::new();
        if matches!(flaw, Flaw::DoesNotFollow | Flaw::UndefinedPremise(_))
            && let Some(premises) = other_premises(&self.proof, clause)
        {
            let id = |&node: &Node| self.numbered.entries[self.proof.line(node)].id;
            leads.push(Lead::FollowsFrom(premises.iter().rev().map(id).collect()));
        }
        Checked::wrong(
            self.proof,
            Line(line.0),
            clause,
            &self.premises,
            flaw.with(&leads),
        )
    }

    /// The root is the file's first empty clause, or else its last derived clause.
    fn finish_sound(self) -> Checked {
        let proof = self.proof;
        let in_file_order = || self.node_of.iter().copied();
        let first_empty = in_file_order().find(|&node| proof.clause(node).is_empty());
        let last_derived = in_file_order().rfind(|&node| proof.rule(node) != Rule::Input);
        let root = first_empty.or(last_derived).unwrap_or(proof.root());
        Checked::sound(proof, root, self.checker.saw_weakening)
    }
}
