//! What a label shows of the clauses inside a chain.
//!
//! A chain that resolves away n literals has n clauses of up to that width. Going through each would
//! take quadratic time, though a label has room for only a few literals. So the clause is kept in the
//! order in which it is shown, and only its first literals are looked at.

use std::collections::BTreeSet;

use crate::format::Origin;
use crate::pebble::Resolvent;
use crate::proof::Lit;

pub struct FirstLiterals<'a> {
    origin: &'a Origin,
    /// Each literal with its [rank](Origin::rank).
    ranked: BTreeSet<(u64, Lit)>,
    count: usize,
    first: Vec<Lit>,
}

impl<'a> FirstLiterals<'a> {
    pub fn new(origin: &'a Origin, count: usize) -> Self {
        Self {
            origin,
            ranked: BTreeSet::new(),
            count,
            first: Vec::new(),
        }
    }
}

impl Resolvent for FirstLiterals<'_> {
    fn clear(&mut self) {
        self.ranked.clear();
    }

    fn insert(&mut self, lit: Lit) {
        self.ranked.insert((self.origin.rank(lit), lit));
    }

    fn remove(&mut self, lit: Lit) {
        self.ranked.remove(&(self.origin.rank(lit), lit));
    }

    fn literals(&mut self) -> &[Lit] {
        let first = self.ranked.iter().take(self.count);
        self.first = first.map(|&(_, lit)| lit).collect();
        &self.first
    }
}
