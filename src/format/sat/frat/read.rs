//! Reading FRAT.
//!
//! As with DRAT, nothing can be checked before all of the proof has been read. The reader's own
//! work is to follow which clause each id means, as ids are deleted, moved and used again.

use rustc_hash::FxHashMap;

use crate::format::input::scan::Scanner;
use crate::format::input::text::Text;
use crate::format::reading::Reading;
use crate::format::sat::drat::Collector;
use crate::format::sat::frat::originals::Originals;
use crate::format::sat::numbering::Formula;
use crate::proof::{Lit, clause_hash};
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

/// Reads up to the first empty lemma, and checks the lemmas that the refutation needs.
pub fn read(text: &Text, formula: &Formula, work: &mut Work) -> Result<Reading> {
    let mut reader = Reader {
        scanner: Scanner::new(text),
        collector: Collector::new(formula),
        originals: Originals::new(formula),
        clause_of: FxHashMap::default(),
        literals: Vec::new(),
        follows_lemma: false,
        misquoted_deletions: 0,
    };
    while reader.scanner.next_record() {
        match reader.read_record()? {
            Next::Continue => work.spend(reader.scanner.record_length()),
            Next::Check => break,
            Next::Reject { id, flaw } => {
                let offset = reader.scanner.record_start();
                return Ok(reader.collector.reject(id, offset, &reader.literals, flaw));
            }
        }
    }

    reader.originals.merge_copies(&mut reader.collector.clausal);
    let mut reading = reader.collector.check(text, work)?;
    if reader.misquoted_deletions > 0 {
        reading.warnings.push(format!(
            "{}: deletions that went by their id, as their literals are not that clause's: {}.",
            text.name, reader.misquoted_deletions
        ));
    }
    Ok(reading)
}

/// What to do after a record.
enum Next {
    Continue,
    /// The record is the empty lemma, so the rest of the file does not matter.
    Check,
    /// The record is wrong, whatever the rest of the file says.
    Reject {
        id: u64,
        flaw: String,
    },
}

struct Reader<'a> {
    scanner: Scanner<'a>,
    collector: Collector,
    originals: Originals,
    /// Per id that is held, its clause.
    clause_of: FxHashMap<u64, Node>,
    /// The literals of the latest record that had any.
    literals: Vec<Lit>,
    /// Whether the last record was a lemma, so that hints may come next.
    follows_lemma: bool,
    misquoted_deletions: usize,
}

impl Reader<'_> {
    fn read_record(&mut self) -> Result<Next> {
        let letter = self.scanner.letter();
        let may_be_hints = std::mem::replace(&mut self.follows_lemma, letter == b'a');
        match letter {
            b'o' => return self.read_original(),
            b'a' => return self.read_lemma(),
            b'l' if may_be_hints => self.read_hints()?,
            b'd' => self.read_deletion()?,
            b'r' => self.read_relocations()?,
            b'f' => {
                self.read_clause()?;
            }
            b't' => {
                self.scanner.unsigned()?;
                self.scanner.list(|_| {})?;
            }
            b'c' => self.scanner.skip_comment(),
            b'l' => {
                let message = "hints must come right after their lemma, which begins with `a`";
                return Err(self.scanner.record_error(message));
            }
            _ => {
                let message = "a FRAT record must begin with `o`, `a`, `d`, `r`, `f` or `t`";
                return Err(self.scanner.record_error(message));
            }
        }
        Ok(Next::Continue)
    }

    /// Reads an id, which it returns, and then [`Self::literals`].
    fn read_clause(&mut self) -> Result<u64> {
        let id = self.scanner.unsigned()?;
        self.collector
            .read_clause(&mut self.scanner, &mut self.literals)?;
        Ok(id)
    }

    fn read_original(&mut self) -> Result<Next> {
        let id = self.read_clause()?;
        let Some(clause) = self.originals.find(&self.literals) else {
            let flaw = "the clause is called original, but is not in the formula".into();
            return Ok(Next::Reject { id, flaw });
        };
        if self.clause_of.insert(id, clause).is_some() {
            return Ok(defined_twice(id));
        }
        let is_counted = self.originals.name(clause);
        if !is_counted {
            self.collector.held.add();
        }
        Ok(Next::Continue)
    }

    fn read_lemma(&mut self) -> Result<Next> {
        let id = self.read_clause()?;
        if self.clause_of.contains_key(&id) {
            return Ok(defined_twice(id));
        }
        let offset = self.scanner.record_start();
        let lemma = self.collector.add_lemma(id, offset, &self.literals);
        self.collector.clausal.hints.push([]);
        self.clause_of.insert(id, lemma);
        if self.literals.is_empty() {
            return Ok(Next::Check);
        }
        Ok(Next::Continue)
    }

    /// Gives the latest lemma its hints. Those that name no held clause are dropped, and so are the
    /// groups of a RAT step, which the checker finds on its own.
    fn read_hints(&mut self) -> Result<()> {
        let mut hints = Vec::new();
        let mut in_groups = false;
        self.scanner.list(|hint| {
            in_groups |= hint < 0;
            if !in_groups {
                hints.extend(self.clause_of.get(&hint.unsigned_abs()));
            }
        })?;
        let rows = &mut self.collector.clausal.hints;
        rows.truncate(rows.len() - 1);
        rows.push_slice(&hints);
        Ok(())
    }

    fn read_deletion(&mut self) -> Result<()> {
        let id = self.read_clause()?;
        let clause = self.clause_of.remove(&id);
        if let Some(clause) = clause
            && clause_hash(&self.collector.clausal.clauses[clause]) != clause_hash(&self.literals)
        {
            self.misquoted_deletions += 1;
        }
        self.collector.delete(clause, self.scanner.record_start());
        Ok(())
    }

    /// All clauses move at once, so two may swap their ids.
    fn read_relocations(&mut self) -> Result<()> {
        let mut moved = Vec::new();
        while let old @ 1.. = self.scanner.unsigned()? {
            let new = self.scanner.unsigned()?;
            if new == 0 {
                let message = "a relocation must give a new id after each old one";
                return Err(self.scanner.record_error(message));
            }
            if let Some(clause) = self.clause_of.remove(&old) {
                moved.push((new, clause));
            }
        }
        self.clause_of.extend(moved);
        Ok(())
    }
}

fn defined_twice(id: u64) -> Next {
    let flaw = format!("id {id} is defined twice");
    Next::Reject { id, flaw }
}
