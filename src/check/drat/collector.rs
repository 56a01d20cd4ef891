//! Collecting the additions and deletions of DRAT or FRAT.
//!
//! The proof is checked backward, so nothing can be checked before all its events have come.

use crate::check::drat::clausal::{Change, Clausal};
use crate::check::event::{Event, Reader};
use crate::check::flaw::Flaw;
use crate::check::formula::Formula;
use crate::check::held_count::HeldCount;
use crate::check::numbered::Numbered;
use crate::check::remark::{Oddity, Remarks};
use crate::proof::{Line, Lit};
use crate::support::index::{Node, nodes};

/// The clauses so far, and what the file calls them.
pub struct Collector {
    pub clausal: Clausal,
    pub held: HeldCount,
    pub numbered: Numbered,
    pub remarks: Remarks,
    /// The literals of the latest event that had any.
    pub clause: Vec<Lit>,
    /// That event, if it is wrong whatever the rest of the file says.
    pub wrong: Option<(Line, Flaw)>,
}

impl Collector {
    /// Starts with the whole formula held.
    pub fn new(formula: &Formula) -> Self {
        let inputs = formula.clauses.len();
        Self {
            clausal: Clausal {
                clauses: formula.clauses.clone(),
                inputs,
                input_variables: formula.variables.count(),
                variables: formula.variables.count(),
                changes: nodes(inputs).map(Change::Add).collect(),
                ..Clausal::default()
            },
            held: HeldCount::new(inputs),
            numbered: Numbered::starting_with(formula),
            remarks: Remarks::default(),
            clause: Vec::new(),
            wrong: None,
        }
    }

    /// Fills [`Self::clause`] with the event's literals, which may have new variables.
    #[inline]
    pub fn take_clause(&mut self, event: &Event) {
        let variables = &mut self.numbered.formula.variables;
        variables.translate(&event.literals, &mut self.clause);
        self.clausal.variables = variables.count();
    }

    /// Adds [`Self::clause`] as the lemma that the file states at `offset`.
    pub fn add_lemma(&mut self, id: u64, offset: u64) -> Node {
        let lemma = Node::new(self.clausal.clauses.len());
        self.clausal.clauses.push_slice(&self.clause);
        self.clausal.changes.push(Change::Add(lemma));
        self.held.add();
        self.numbered.add_entry(id, offset);
        lemma
    }

    /// Takes a deletion, with the held clause that it matched. One that matched none cannot make a
    /// wrong proof pass.
    pub fn delete(&mut self, clause: Option<Node>, event: &Event, reader: &dyn Reader) {
        let Some(clause) = clause else {
            return self
                .remarks
                .note(Oddity::StrayDeletion, reader, event.offset);
        };
        self.held.delete(1);
        self.clausal
            .changes
            .push(Change::Delete(clause, event.offset as u32));
    }

    pub fn reject(&mut self, event: &Event, flaw: Flaw) {
        self.wrong = Some((self.numbered.add_entry(event.id, event.offset), flaw));
    }
}
