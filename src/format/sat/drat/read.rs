//! Reading DRAT.
//!
//! The proof is checked backward, so nothing can be checked before all of it has been read. The
//! reader's own work is to find the clause that each deletion means.

use rustc_hash::FxHashMap;

use crate::format::input::scan::{RecordKind, Scanner};
use crate::format::input::text::Text;
use crate::format::reading::Reading;
use crate::format::sat::drat::collector::Collector;
use crate::format::sat::numbering::Formula;
use crate::proof::{Lit, clause_hash};
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

/// Reads up to the first empty clause, and checks the lemmas that the refutation needs.
pub fn read(text: &Text, formula: &Formula, work: &mut Work) -> Result<Reading> {
    let mut reader = Reader::new(formula);
    reader.read_records(text, work)?;
    reader.collector.check(text, work)
}

/// The clauses so far, and an index of those that are held.
struct Reader {
    collector: Collector,
    /// Per hash, the newest held clause that has it, or [`Node::NONE`] once all are deleted.
    newest: FxHashMap<u64, Node>,
    /// Per clause, the held clause before it with the same hash. So the copies of a clause form a
    /// stack, and a deletion takes one of them.
    older: Vec<Node>,
    /// Per literal, scratch space for [`same_literals`].
    marks: Vec<bool>,
}

impl Reader {
    fn new(formula: &Formula) -> Self {
        let mut reader = Self {
            collector: Collector::new(formula),
            newest: FxHashMap::default(),
            older: Vec::new(),
            marks: Vec::new(),
        };
        for clause in formula.clauses.iter() {
            reader.index(clause);
        }
        reader
    }

    fn read_records(&mut self, text: &Text, work: &mut Work) -> Result<()> {
        let mut scanner = Scanner::new(text);
        let mut clause = Vec::new();
        while scanner.next_record() {
            let kind = scanner.record_kind()?;
            let offset = scanner.record_start();
            self.collector.read_clause(&mut scanner, &mut clause)?;
            if kind == RecordKind::Deletion {
                let held = self.take_held(&clause);
                self.collector.delete(held, offset);
                continue;
            }

            self.index(&clause);
            // DRAT has no ids, so lemmas get those that they would have in LRAT.
            let id = self.older.len() as u64;
            self.collector.add_lemma(id, offset, &clause);
            if clause.is_empty() {
                break;
            }
            // Work is counted by the bytes read.
            work.spend(scanner.record_length());
        }
        Ok(())
    }

    /// Enters the next clause in the index.
    fn index(&mut self, clause: &[Lit]) {
        let node = Node::new(self.older.len());
        let older = self.newest.insert(clause_hash(clause), node);
        self.older.push(older.unwrap_or(Node::NONE));
    }

    /// Takes the newest copy of a clause out of the index, if one is held.
    fn take_held(&mut self, clause: &[Lit]) -> Option<Node> {
        let newest = self.newest.get_mut(&clause_hash(clause))?;
        let node = newest.present()?;
        let clausal = &self.collector.clausal;
        self.marks.resize(2 * clausal.variables, false);
        if !same_literals(clause, &clausal.clauses[node], &mut self.marks) {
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
