//! Collecting FRAT, and following which clause each id means as ids are deleted, moved and reused.

use rustc_hash::FxHashMap;

use crate::check::drat::collector::Collector;
use crate::check::drat::originals::Originals;
use crate::check::event::{Event, Kind, Reader};
use crate::check::flaw::Flaw;
use crate::check::formula::Formula;
use crate::check::remark::Oddity;
use crate::proof::clause_hash;
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

/// Takes the events up to the first empty lemma, or one that is wrong on the face of it.
pub fn collect(formula: &Formula, reader: &mut dyn Reader, work: &mut Work) -> Result<Collector> {
    let mut ids = Ids {
        collector: Collector::new(formula),
        originals: Originals::new(formula),
        clause_of: FxHashMap::default(),
    };
    let mut event = Event::default();
    while ids.collector.wrong.is_none() && reader.advance(&mut event, work)? {
        ids.collector.take_clause(&event);
        match event.kind {
            Kind::Input => ids.name_original(&event),
            Kind::Lemma => ids.add_lemma(&event, reader),
            Kind::Deletion => ids.delete(&event, reader),
            Kind::Renaming => ids.rename(&event),
            Kind::Resolvent | Kind::Nothing => {}
        }
        if event.kind == Kind::Lemma && event.literals.is_empty() {
            break;
        }
    }
    ids.originals.merge_copies(&mut ids.collector.clausal);
    Ok(ids.collector)
}

struct Ids {
    collector: Collector,
    originals: Originals,
    /// Per id that is held, its clause.
    clause_of: FxHashMap<u64, Node>,
}

impl Ids {
    fn name_original(&mut self, event: &Event) {
        let Some(clause) = self.originals.find(&self.collector.clause) else {
            return self.collector.reject(event, Flaw::NotOriginal);
        };
        if self.clause_of.insert(event.id, clause).is_some() {
            return self.collector.reject(event, Flaw::DefinedTwice(event.id));
        }
        let is_counted = self.originals.name(clause);
        if !is_counted {
            self.collector.held.add();
        }
    }

    /// The groups of a RAT step are left out of its hints, as the checker finds those on its own.
    fn add_lemma(&mut self, event: &Event, reader: &dyn Reader) {
        if self.clause_of.contains_key(&event.id) {
            return self.collector.reject(event, Flaw::DefinedTwice(event.id));
        }
        let held = |hint: &i64| self.clause_of.get(&hint.unsigned_abs()).copied();
        if event.ids.iter().any(|hint| held(hint).is_none()) {
            self.collector
                .remarks
                .note(Oddity::HintNotHeld, reader, event.offset);
        }
        let shared = event.ids.iter().take_while(|&&hint| hint > 0);
        self.collector.clausal.hints.push(shared.filter_map(held));
        let lemma = self.collector.add_lemma(event.id, event.offset);
        self.clause_of.insert(event.id, lemma);
    }

    fn delete(&mut self, event: &Event, reader: &dyn Reader) {
        let collector = &mut self.collector;
        let clause = self.clause_of.remove(&event.id);
        if let Some(clause) = clause
            && clause_hash(&collector.clausal.clauses[clause]) != clause_hash(&collector.clause)
        {
            collector
                .remarks
                .note(Oddity::MisquotedDeletion, reader, event.offset);
        }
        collector.delete(clause, event, reader);
    }

    /// All clauses move at once, so two may swap their ids.
    fn rename(&mut self, event: &Event) {
        let mut moved = Vec::new();
        for pair in event.ids.chunks_exact(2) {
            if let Some(clause) = self.clause_of.remove(&(pair[0] as u64)) {
                moved.push((pair[1] as u64, clause));
            }
        }
        self.clause_of.extend(moved);
    }
}
