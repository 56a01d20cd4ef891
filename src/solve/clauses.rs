//! The clauses that the solver works with, which have two literals or more.
//!
//! They lie end to end in one vector, each behind a short header, so that propagation finds a clause
//! with one look into memory. A clause that is removed stays there until the next [`Clauses::compact`].

use crate::proof::Lit;
use crate::support::index::{Node, index_type};

index_type! {
    /// Where a clause's header begins.
    Clause
}

// The words of a header.
const WIDTH: usize = 0;
const NODE: usize = 1;
const GLUE: usize = 2;
const LAST_USE: usize = 3;
const HEADER: usize = 4;

// Flags in the word of the glue.
const REMOVED: u32 = 1 << 31;
const VIVIFIED: u32 = 1 << 30;

/// The glue of a clause that is not learnt, and so must be kept for its meaning.
pub const IRREDUNDANT: u32 = 0;

#[derive(Default)]
pub struct Clauses {
    /// A header's words are no literals, but this lets a clause be a slice.
    words: Vec<Lit>,
}

impl Clauses {
    /// Adds the clause that is recorded as `node`, at the time `now` in conflicts.
    pub fn add(&mut self, literals: &[Lit], node: Node, glue: u32, now: u32) -> Clause {
        let clause = Clause::new(self.words.len());
        let header = [literals.len() as u32, node.0, glue, now];
        self.words.extend_from_slice(&header.map(Lit));
        self.words.extend_from_slice(literals);
        clause
    }

    /// The literals, with the two watched ones first.
    #[inline(always)]
    pub fn literals(&self, clause: Clause) -> &[Lit] {
        &self.words[clause.index() + HEADER..][..self.word(clause, WIDTH) as usize]
    }

    #[inline(always)]
    pub fn literals_mut(&mut self, clause: Clause) -> &mut [Lit] {
        let width = self.word(clause, WIDTH) as usize;
        &mut self.words[clause.index() + HEADER..][..width]
    }

    pub fn node(&self, clause: Clause) -> Node {
        Node(self.word(clause, NODE))
    }

    /// For a learnt clause, the fewest decision levels that its literals have been seen on. A clause
    /// of low glue joins few parts of the search, and tends to be of use again.
    pub fn glue(&self, clause: Clause) -> u32 {
        self.word(clause, GLUE) & !(REMOVED | VIVIFIED)
    }

    pub fn is_learnt(&self, clause: Clause) -> bool {
        self.glue(clause) != IRREDUNDANT
    }

    pub fn lower_glue(&mut self, clause: Clause, glue: u32) {
        let excess = self.glue(clause).saturating_sub(glue);
        self.words[clause.index() + GLUE].0 -= excess;
    }

    /// The last conflict whose chain used the clause.
    pub fn last_use(&self, clause: Clause) -> u32 {
        self.word(clause, LAST_USE)
    }

    pub fn note_use(&mut self, clause: Clause, now: u32) {
        self.words[clause.index() + LAST_USE].0 = now;
    }

    pub fn was_vivified(&self, clause: Clause) -> bool {
        self.word(clause, GLUE) & VIVIFIED != 0
    }

    pub fn note_vivified(&mut self, clause: Clause) {
        self.words[clause.index() + GLUE].0 |= VIVIFIED;
    }

    pub fn is_removed(&self, clause: Clause) -> bool {
        self.word(clause, GLUE) & REMOVED != 0
    }

    pub fn remove(&mut self, clause: Clause) {
        self.words[clause.index() + GLUE].0 |= REMOVED;
    }

    /// The clauses that have not been removed, oldest first.
    pub fn all(&self) -> Vec<Clause> {
        let mut all = Vec::new();
        let mut clause = Clause(0);
        while clause.index() < self.words.len() {
            if !self.is_removed(clause) {
                all.push(clause);
            }
            clause = Clause::new(self.end(clause));
        }
        all
    }

    /// Moves the clauses together. Every [`Clause`] that anyone has kept is void after this.
    pub fn compact(&mut self) {
        let mut end = 0;
        for clause in self.all() {
            let span = clause.index()..self.end(clause);
            self.words.copy_within(span.clone(), end);
            end += span.len();
        }
        self.words.truncate(end);
    }

    /// The words in use, which is about the work of going through all clauses.
    pub fn size(&self) -> usize {
        self.words.len()
    }

    #[inline(always)]
    fn word(&self, clause: Clause, field: usize) -> u32 {
        self.words[clause.index() + field].0
    }

    fn end(&self, clause: Clause) -> usize {
        clause.index() + HEADER + self.word(clause, WIDTH) as usize
    }
}
