//! Collecting the additions and deletions of DRAT or FRAT, and having them checked.

use crate::check::Checked;
use crate::check::drat::{Clausal, EarlyDeletion, check};
use crate::format::input::scan::Scanner;
use crate::format::input::text::Text;
use crate::format::reading::held::HeldCount;
use crate::format::reading::{Origin, Reading};
use crate::format::sat::deletions::DeletionPlaces;
use crate::format::sat::numbering::{Formula, Numbered};
use crate::proof::{Lit, Proof};
use crate::support::error::Result;
use crate::support::index::{Node, nodes};
use crate::support::work::Work;

/// The clauses so far, for the checker, and where the file added and deleted them, for messages.
pub struct Collector {
    pub clausal: Clausal,
    pub held: HeldCount,
    origin: Numbered,
    deletions: DeletionPlaces,
    /// How many deletions matched no held clause.
    stray_deletions: usize,
}

impl Collector {
    /// Starts with the whole formula held.
    pub fn new(formula: &Formula) -> Self {
        let inputs = formula.clauses.len();
        Self {
            clausal: Clausal {
                clauses: formula.clauses.clone(),
                inputs,
                variables: formula.variables.count(),
                changes: nodes(inputs).map(|input| (input, true)).collect(),
                ..Clausal::default()
            },
            held: HeldCount::new(inputs),
            origin: Numbered::starting_with(formula),
            deletions: DeletionPlaces::default(),
            stray_deletions: 0,
        }
    }

    /// Reads a clause's literals, which may have new variables.
    #[inline]
    pub fn read_clause(&mut self, scanner: &mut Scanner, clause: &mut Vec<Lit>) -> Result<()> {
        let variables = &mut self.origin.formula.variables;
        variables.read_clause(scanner, clause)?;
        self.clausal.variables = variables.count();
        Ok(())
    }

    /// Adds the lemma that the file states at `offset`.
    pub fn add_lemma(&mut self, id: u64, offset: usize, clause: &[Lit]) -> Node {
        let lemma = Node::new(self.clausal.clauses.len());
        self.clausal.clauses.push_slice(clause);
        self.clausal.changes.push((lemma, true));
        self.held.add();
        self.origin.add_entry(id, offset);
        lemma
    }

    /// Takes the deletion at `offset`, with the held clause that it matched, if any.
    pub fn delete(&mut self, clause: Option<Node>, offset: usize) {
        let Some(clause) = clause else {
            self.stray_deletions += 1;
            return;
        };
        self.held.delete(1);
        // As in drat-trim, a unit stays true once it has been derived.
        if self.clausal.clauses[clause].len() > 1 {
            self.clausal.changes.push((clause, false));
            self.deletions.note(clause, offset);
        }
    }

    /// Checks the lemmas that the refutation needs.
    pub fn check(self, text: &Text, work: &mut Work) -> Result<Reading> {
        if self.clausal.clauses.is_empty() {
            return Err(text.error(0, "neither the formula nor the proof has a clause"));
        }
        let mut findings = check(self.clausal, work)?;
        if let Some(flaw) = &mut findings.checked.flaw
            && let Some(EarlyDeletion { clause, is_alone }) = findings.early_deletion
        {
            let place = self.deletions.place_of(clause, text);
            let others = if is_alone { "" } else { " and later ones" };
            *flaw += &format!(". It would follow but for the deletion at {place}{others}");
        }

        let origin = Origin::Sat(self.origin);
        let mut reading = Reading::new(findings.checked, origin, self.held.peak());
        if self.stray_deletions > 0 {
            reading.warnings.push(format!(
                "{}: ignored deletions of clauses that were not held: {}.",
                text.name, self.stray_deletions
            ));
        }
        if findings.unneeded_lemmas > 0 {
            reading.unchecked.push(format!(
                "Lemmas that the refutation does not need were not checked: {}.",
                findings.unneeded_lemmas
            ));
        }
        Ok(reading)
    }

    /// The reading of a proof whose step at `offset` is wrong on the face of it.
    pub fn reject(mut self, id: u64, offset: usize, clause: &[Lit], flaw: String) -> Reading {
        let line = self.origin.add_entry(id, offset);
        let mut proof = Proof::default();
        proof.allow_variables(self.clausal.variables);
        let checked = Checked::wrong(proof, line, clause, &[], flaw);
        Reading::new(checked, Origin::Sat(self.origin), self.held.peak())
    }
}
