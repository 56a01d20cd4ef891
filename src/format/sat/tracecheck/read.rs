//! Reading a trace: its lines are parsed, put in an order with premises first, and then checked.

use crate::check::resolution::{Follows, StepChecker, one_sided_literals};
use crate::check::{Checked, DOES_NOT_FOLLOW};
use crate::format::input::text::Text;
use crate::format::reading::held::held_until_last_use;
use crate::format::reading::{Origin, Reading};
use crate::format::sat::numbering::{Formula, Numbered};
use crate::format::sat::tracecheck::inputs::{collect_formula, find_in_formula};
use crate::format::sat::tracecheck::listing::{Flaw, Listing};
use crate::proof::{Line, Lit, Proof, Rule};
use crate::support::error::{ErrorKind, Result};
use crate::support::index::Node;
use crate::support::traversal::post_order;
use crate::support::work::Work;

/// `*` lets a small file stand for wide clauses. Beyond this many literals it is refused.
const MAX_LITERALS: usize = 1 << 29;

/// Checks every line. With a formula, each input clause must be one of its clauses.
///
/// If there are `names`, the variables 1, 2, … are shown by those.
pub fn read(
    text: &Text,
    formula: Option<&Formula>,
    names: &[String],
    work: &mut Work,
) -> Result<Reading> {
    let mut origin = Numbered {
        formula: formula.cloned().unwrap_or_default(),
        has_formula: formula.is_some(),
        ..Numbered::default()
    };
    if !names.is_empty() {
        origin.formula.variables.names = names.to_vec();
    }

    let mut listing = Listing::parse(text, &mut origin, work)?;
    if listing.line_count() == 0 {
        return Err(text.refusal(ErrorKind::Unreadable, "has no TraceCheck line."));
    }
    origin.starred = listing.starred.contains(&true);
    if origin.has_formula {
        find_in_formula(&mut listing, &mut origin);
    } else {
        collect_formula(&listing, &mut origin);
    }

    let order = premises_first(&mut listing);
    let held = held_until_last_use(listing.line_count(), &order, |line| &listing.premises[line]);
    let checker = TraceChecker::new(&listing, origin.formula.variables.count());
    let checked = checker.check(&order, text, work)?;
    Ok(Reading::new(checked, Origin::Sat(origin), held))
}

/// The lines in the file's order, but with a line moved up where an earlier one cites it.
///
/// If there is a cycle, one of its lines becomes the flaw, and is the only line to check.
fn premises_first(listing: &mut Listing) -> Vec<Node> {
    let premise = |line: Node, index: usize| listing.premises[line].get(index)?.present();
    match post_order(listing.line_count(), listing.lines(), premise) {
        Ok(order) => order,
        Err(line) => {
            let reason = "the step depends on itself".into();
            listing.flaw = Some(Flaw { line, reason });
            vec![line]
        }
    }
}

/// Builds the proof of a listing, one checked line at a time.
struct TraceChecker<'a> {
    listing: &'a Listing,
    proof: Proof,
    checker: StepChecker,
    /// Per line, its node in `proof` once it has been checked.
    node_of: Vec<Node>,
    /// The nodes of the current line's premises. This buffer serves all lines.
    premises: Vec<Node>,
}

impl<'a> TraceChecker<'a> {
    fn new(listing: &'a Listing, variables: usize) -> Self {
        let mut proof = Proof::default();
        proof.allow_variables(variables);
        Self {
            listing,
            proof,
            checker: StepChecker::default(),
            node_of: vec![Node::NONE; listing.line_count()],
            premises: Vec::new(),
        }
    }

    /// Checks the lines in `order`, up to the first that is wrong.
    fn check(mut self, order: &[Node], text: &Text, work: &mut Work) -> Result<Checked> {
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

            if let Some(flaw) = &listing.flaw
                && flaw.line == line
            {
                return Ok(self.finish_wrong(line, clause, &flaw.reason));
            }
            let Some(node) = self.derive(Line(line.0), clause) else {
                return Ok(self.finish_wrong(line, clause, DOES_NOT_FOLLOW));
            };
            self.node_of[line] = node;

            if self.proof.literal_count() > MAX_LITERALS {
                let message = "stands for more than the limit of 2^29 literals.";
                return Err(text.refusal(ErrorKind::TooLarge, message));
            }
            // Work is counted by the premises that were propagated.
            work.spend(10 * self.premises.len());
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

    fn finish_wrong(self, line: Node, clause: &[Lit], reason: &str) -> Checked {
        Checked::wrong(self.proof, Line(line.0), clause, &self.premises, reason)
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
