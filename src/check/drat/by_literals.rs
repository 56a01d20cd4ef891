//! Collecting DRAT, in which a deletion names its clause by the literals, in any order.

use rustc_hash::FxHashMap;

use crate::check::drat::collector::Collector;
use crate::check::event::{Event, Kind, Reader};
use crate::check::formula::Formula;
use crate::proof::{Lit, clause_hash};
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::rows::Rows;
use crate::support::work::Work;

/// Takes the events up to the first empty clause.
pub fn collect(formula: &Formula, reader: &mut dyn Reader, work: &mut Work) -> Result<Collector> {
    let mut collector = Collector::new(formula);
    let mut index = Index::default();
    for clause in formula.clauses.iter() {
        index.add(clause);
    }
    let mut event = Event::default();
    while reader.advance(&mut event, work)? {
        collector.take_clause(&event);
        if event.kind == Kind::Deletion {
            index.marks.resize(2 * collector.clausal.variables, false);
            let held = index.take(&collector.clause, &collector.clausal.clauses);
            collector.delete(held, &event, reader);
        } else if event.kind == Kind::Lemma {
            index.add(&collector.clause);
            // DRAT has no ids, so lemmas get those that they would have in LRAT.
            collector.add_lemma(index.older.len() as u64, event.offset);
            if collector.clause.is_empty() {
                break;
            }
        }
    }
    Ok(collector)
}

/// The held clauses, by their literals.
#[derive(Default)]
struct Index {
    /// Per hash, the newest held clause that has it, or [`Node::NONE`] once all are deleted.
    newest: FxHashMap<u64, Node>,
    /// Per clause, the held clause before it with the same hash. So the copies of a clause form a
    /// stack, and a deletion takes one of them.
    older: Vec<Node>,
    /// Per literal, scratch space for [`same_literals`].
    marks: Vec<bool>,
}

impl Index {
    /// Enters the next clause.
    fn add(&mut self, clause: &[Lit]) {
        let node = Node::new(self.older.len());
        let older = self.newest.insert(clause_hash(clause), node);
        self.older.push(older.unwrap_or(Node::NONE));
    }

    /// Takes out the newest copy of a clause, if one is held.
    fn take(&mut self, clause: &[Lit], clauses: &Rows<Lit>) -> Option<Node> {
        let newest = self.newest.get_mut(&clause_hash(clause))?;
        let node = newest.present()?;
        if !same_literals(clause, &clauses[node], &mut self.marks) {
            return None;
        }
        *newest = self.older[node];
        Some(node)
    }
}

/// Whether two clauses without repeated literals are one set. `marks` is all false before and
/// after.
fn same_literals(one: &[Lit], other: &[Lit], marks: &mut [bool]) -> bool {
    for &lit in one {
        marks[lit] = true;
    }
    let same = one.len() == other.len() && other.iter().all(|&lit| marks[lit]);
    for &lit in one {
        marks[lit] = false;
    }
    same
}
