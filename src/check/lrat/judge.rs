//! Judging the events of LRAT as they come.
//!
//! The invariant: if the formula has a model, the held clauses have one. It is true at the start,
//! when they are the formula. A deletion keeps it, and so does a lemma that they imply or that is a
//! [RAT step](crate::check::lrat::rat). So once the empty clause is among them, the formula has none.

use crate::check::event::{Event, Kind, Reader};
use crate::check::flaw::Flaw;
use crate::check::formula::{Formula, input_id};
use crate::check::held_count::HeldCount;
use crate::check::lrat::consumer::{Consumer, Reason};
use crate::check::lrat::held::{Held, Slot};
use crate::check::lrat::hints::{Hinted, follow};
use crate::check::lrat::rat::{failing_partner, links_of};
use crate::check::remark::{Oddity, Remarks};
use crate::check::trail::Trail;
use crate::check::variables::Variables;
use crate::proof::Lit;
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

/// How a lemma passed.
enum Passed {
    Tautology,
    /// By the hint at this position.
    Conflict(usize),
    Rat,
    /// As a RAT step without any group, although it has hints and so was hardly meant as one.
    RatByLuck,
}

pub struct Judge {
    pub variables: Variables,
    pub held: Held,
    pub held_count: HeldCount,
    /// Whether the formula has the empty clause, or a lemma that was accepted is that.
    pub has_empty_clause: bool,
    /// How many clauses the formula has, and how many lemmas have been accepted.
    pub inputs: u64,
    pub lemmas: u64,
    pub rat_steps: u64,
    pub remarks: Remarks,
    /// The latest record, and the latest clause.
    pub event: Event,
    pub clause: Vec<Lit>,
    /// The latest lemma's hints.
    hints: Vec<Slot>,
    trail: Trail,
}

impl Judge {
    /// A judge that holds the formula.
    pub fn new(formula: &Formula) -> Result<Self> {
        let inputs = formula.clauses.len();
        let mut held = Held::new(inputs, formula.clauses.items().len());
        for (position, clause) in formula.clauses.iter().enumerate() {
            held.add(input_id(position), Node::new(position), clause)?;
        }
        Ok(Self {
            variables: formula.variables.clone(),
            held,
            held_count: HeldCount::new(inputs),
            has_empty_clause: formula.clauses.iter().any(<[Lit]>::is_empty),
            inputs: inputs as u64,
            lemmas: 0,
            rat_steps: 0,
            remarks: Remarks::default(),
            event: Event::default(),
            clause: formula.clauses.iter().next_back().unwrap_or(&[]).to_vec(),
            hints: Vec::new(),
            trail: Trail::default(),
        })
    }

    /// Checks every lemma up to the first that is empty. If one is wrong, that is the latest record.
    pub fn run(
        &mut self,
        reader: &mut dyn Reader,
        consumer: &mut impl Consumer,
        work: &mut Work,
    ) -> Result<Option<Flaw>> {
        while reader.advance(&mut self.event, work)? {
            if self.event.kind == Kind::Deletion {
                self.delete();
            }
            if self.event.kind != Kind::Lemma {
                continue;
            }
            self.variables
                .translate(&self.event.literals, &mut self.clause);
            self.trail.allow_variables(self.variables.count());
            self.held_count.add();
            match self.check() {
                Ok(passed) => self.accept(passed, reader, consumer)?,
                Err(flaw) => return Ok(Some(flaw)),
            }
            if self.clause.is_empty() {
                self.has_empty_clause = true;
                break;
            }
        }
        Ok(None)
    }

    /// Deleting a clause that is not held does no harm, and is ignored.
    fn delete(&mut self) {
        for &id in &self.event.ids {
            let was_held = self.held.delete(id as u64);
            self.held_count.delete(usize::from(was_held));
        }
    }

    /// Checks the latest lemma: first whether its hints reach a conflict, and then as a RAT step.
    fn check(&mut self) -> std::result::Result<Passed, Flaw> {
        let Event { id, ref ids, .. } = self.event;
        self.held
            .find_all(ids, &mut self.hints)
            .map_err(Flaw::HintNotHeld)?;
        if self.held.find(id).is_some() {
            return Err(Flaw::DefinedTwice(id));
        }

        if !self.trail.begin(&self.clause) {
            return Ok(Passed::Tautology);
        }
        // Few steps have a group, and a loop that cannot end early takes several hints at once.
        let has_groups = ids.iter().fold(0, |bits, hint| bits | hint) < 0;
        let is_shared = |&&hint: &&i64| hint > 0;
        let first_group = if has_groups {
            ids.iter().take_while(is_shared).count()
        } else {
            ids.len()
        };
        let (shared, groups) = self.hints.split_at(first_group);
        match follow(&mut self.trail, &self.held, shared) {
            Hinted::Conflict(position) => return Ok(Passed::Conflict(position)),
            Hinted::NotUnit(hint) => return Err(Flaw::HintNotUnit(self.held.id(hint))),
            Hinted::NoConflict => {}
        }

        let &pivot = self.clause.first().ok_or(Flaw::NoConflict)?;
        let was_meant_as_rat = shared.is_empty() || !groups.is_empty();
        let signs = &ids[first_group..];
        match failing_partner(&mut self.trail, &mut self.held, pivot, groups, signs) {
            None if was_meant_as_rat => Ok(Passed::Rat),
            None => Ok(Passed::RatByLuck),
            Some(partner) if was_meant_as_rat => Err(Flaw::PartnerFails(self.held.id(partner))),
            Some(_) => Err(Flaw::NoConflict),
        }
    }

    /// Holds the latest lemma, and tells the consumer.
    fn accept(
        &mut self,
        passed: Passed,
        reader: &dyn Reader,
        consumer: &mut impl Consumer,
    ) -> Result<()> {
        let (event, clause) = (&self.event, &self.clause);
        self.rat_steps += u64::from(!matches!(passed, Passed::Conflict(_)));
        if matches!(passed, Passed::RatByLuck) {
            self.remarks
                .note(Oddity::FailingHints, reader, event.offset);
        }
        let links;
        let reason = match passed {
            Passed::Tautology => Reason::Rat(&[]),
            Passed::Conflict(position) => Reason::Conflict {
                trail: &self.trail,
                followed: position,
                conflict: self.held.get(self.hints[position]).0,
            },
            Passed::Rat | Passed::RatByLuck => {
                links = links_of(&self.held, clause[0], &self.hints, &event.ids);
                Reason::Rat(&links)
            }
        };
        consumer.accepted(event, clause, self.variables.count(), reason)?;
        // In a long stream the nodes wrap around. No consumer that reads them gets that far.
        let node = Node((self.inputs + self.lemmas) as u32);
        self.held.add(event.id, node, clause)?;
        self.lemmas += 1;
        Ok(())
    }
}
