//! Giving each input clause of a trace its position in the formula.
//!
//! That checks that the trace assumes nothing else, and lets the proof be written as LRAT or DRAT.

use rustc_hash::FxHashMap;

use crate::check::flaw::Flaw;
use crate::check::numbered::Numbered;
use crate::check::trace::listing::Listing;
use crate::proof::{Lit, sorted};
use crate::support::rows::Rows;

/// Makes the formula out of the input clauses, for a trace that came without one.
pub fn collect_formula(listing: &Listing, numbered: &mut Numbered) {
    let clauses = &mut numbered.formula.clauses;
    for line in listing.lines().filter(|&line| listing.is_input(line)) {
        numbered.entries[line].position = Some(clauses.len() as u32);
        clauses.push_slice(&listing.clauses[line]);
    }
}

/// Finds each input clause in the formula. One that is not there is a flaw.
pub fn find_in_formula(listing: &mut Listing, numbered: &mut Numbered) {
    let mut finder = ClauseFinder {
        clauses: &numbered.formula.clauses,
        index: None,
    };
    for line in listing.lines() {
        if !listing.is_input(line) {
            continue;
        }
        let entry = &mut numbered.entries[line];
        entry.position = finder.position(entry.id, &listing.clauses[line]);
        if entry.position.is_none() {
            listing.note_flaw(line, Flaw::NotInFormula);
        }
    }
}

/// Looks up clauses in a formula, whatever the order of their literals.
struct ClauseFinder<'a> {
    clauses: &'a Rows<Lit>,
    /// Per sorted clause, its first position. It is built on demand: most traces number their input
    /// clauses as the formula does, and never need it.
    index: Option<FxHashMap<Vec<Lit>, u32>>,
}

impl ClauseFinder<'_> {
    /// The position that `id` suggests if the clause is there, or else the first that has it.
    fn position(&mut self, id: u64, clause: &[Lit]) -> Option<u32> {
        let clause = sorted(clause);
        let suggested = id - 1;
        if suggested < self.clauses.len() as u64
            && sorted(self.clauses.row(suggested as usize)) == clause
        {
            return Some(suggested as u32);
        }
        let index = self.index.get_or_insert_with(|| index_of(self.clauses));
        index.get(&clause).copied()
    }
}

fn index_of(clauses: &Rows<Lit>) -> FxHashMap<Vec<Lit>, u32> {
    let mut index = FxHashMap::default();
    index.reserve(clauses.len());
    for (position, clause) in clauses.iter().enumerate() {
        index.entry(sorted(clause)).or_insert(position as u32);
    }
    index
}
