//! Finding FRAT's original clauses in the formula, by their literals.
//!
//! A formula may repeat a clause, and a proof may give one clause several ids. The first copy in
//! the formula stands for all of them, and is held until the last of those ids is deleted.

use rustc_hash::FxHashMap;

use crate::check::drat::clausal::{Change, Clausal};
use crate::check::formula::Formula;
use crate::proof::{Lit, sorted};
use crate::support::index::Node;

/// What the proof has done so far with one clause of the formula.
#[derive(Clone, Default)]
struct Original {
    is_first_copy: bool,
    /// How many of its copies have not been given an id.
    unnamed_copies: usize,
    /// How many of the deletions of its ids are still to be passed over.
    outlived_deletions: usize,
    has_been_named: bool,
}

pub struct Originals {
    /// Per sorted clause, its first copy.
    first_copy: FxHashMap<Vec<Lit>, Node>,
    /// Per clause of the formula.
    originals: Vec<Original>,
}

impl Originals {
    pub fn new(formula: &Formula) -> Self {
        let mut first_copy = FxHashMap::default();
        let mut originals = vec![Original::default(); formula.clauses.len()];
        for (position, clause) in formula.clauses.iter().enumerate() {
            let copy = Node::new(position);
            let first = *first_copy.entry(sorted(clause)).or_insert(copy);
            originals[first].is_first_copy = true;
            originals[first].unnamed_copies += 1;
        }
        Self {
            first_copy,
            originals,
        }
    }

    /// The clause of the formula that has these literals, in any order.
    pub fn find(&self, clause: &[Lit]) -> Option<Node> {
        self.first_copy.get(&sorted(clause)).copied()
    }

    /// Notes that a clause gets an id, and tells whether the formula has a copy left for that id.
    pub fn name(&mut self, clause: Node) -> bool {
        let original = &mut self.originals[clause];
        original.outlived_deletions += usize::from(original.has_been_named);
        original.has_been_named = true;
        let has_copy = original.unnamed_copies > 0;
        original.unnamed_copies -= usize::from(has_copy);
        has_copy
    }

    /// Leaves one addition of each distinct clause of the formula, and its last deletion if all its
    /// ids were deleted.
    pub fn merge_copies(mut self, clausal: &mut Clausal) {
        clausal.changes.retain(|&change| {
            let (Change::Add(clause) | Change::Delete(clause, _)) = change;
            let Some(original) = self.originals.get_mut(clause.index()) else {
                return true;
            };
            if change == Change::Add(clause) {
                return original.is_first_copy;
            }
            let is_outlived = original.outlived_deletions > 0;
            original.outlived_deletions -= usize::from(is_outlived);
            !is_outlived
        });
    }
}
