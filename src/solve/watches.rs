//! Unit propagation by two watched literals.
//!
//! A clause watches its first two literals, and is looked at only when one of them becomes false.

use crate::proof::Lit;
use crate::solve::assignment::Assignment;
use crate::solve::clauses::{Clause, Clauses};

/// An entry in the list of the clauses that watch a literal.
#[derive(Clone, Copy)]
struct Watch {
    /// Another literal of the clause. While it is true, the clause need not be looked at.
    blocker: Lit,
    /// Twice the clause, plus one if the blocker is its only other literal.
    tagged: u32,
}

impl Watch {
    fn clause(self) -> Clause {
        Clause(self.tagged >> 1)
    }

    fn is_binary(self) -> bool {
        self.tagged & 1 == 1
    }
}

pub struct Watches {
    /// Per literal, the clauses that watch it.
    lists: Vec<Vec<Watch>>,
    /// The work done since the caller last took this count.
    pub spent: usize,
}

impl Watches {
    pub fn new(variables: usize) -> Self {
        Self {
            lists: vec![Vec::new(); 2 * variables],
            spent: 0,
        }
    }

    pub fn watch(&mut self, clause: Clause, literals: &[Lit]) {
        let tagged = 2 * clause.0 + u32::from(literals.len() == 2);
        for (watched, blocker) in [(literals[0], literals[1]), (literals[1], literals[0])] {
            self.lists[watched].push(Watch { blocker, tagged });
        }
    }

    /// Watches exactly the clauses that there are, the binary ones first.
    pub fn renew(&mut self, clauses: &Clauses) {
        self.lists.iter_mut().for_each(Vec::clear);
        let is_binary = |clause: &Clause| clauses.literals(*clause).len() == 2;
        let (binary, others): (Vec<_>, Vec<_>) = clauses.all().into_iter().partition(is_binary);
        for clause in binary.into_iter().chain(others) {
            self.watch(clause, clauses.literals(clause));
        }
        self.spent += self.lists.len() + 2 * clauses.size();
    }

    /// Stops the clauses that have been removed from propagating.
    pub fn drop_removed(&mut self, clauses: &Clauses) {
        for list in &mut self.lists {
            self.spent += 1 + list.len();
            list.retain(|watch| !clauses.is_removed(watch.clause()));
        }
    }

    /// The literals that `lit` implies by one binary clause, each with that clause.
    pub fn implied_by(&self, lit: Lit) -> impl Iterator<Item = (Lit, Clause)> {
        let binary = self.lists[!lit].iter().filter(|watch| watch.is_binary());
        binary.map(|watch| (watch.blocker, watch.clause()))
    }

    /// Forces all that the trail implies, and returns a clause that became false.
    pub fn propagate(
        &mut self,
        clauses: &mut Clauses,
        assignment: &mut Assignment,
    ) -> Option<Clause> {
        while let Some(&lit) = assignment.trail.get(assignment.propagated) {
            assignment.propagated += 1;
            if let Some(conflict) = self.visit(!lit, clauses, assignment) {
                return Some(conflict);
            }
        }
        None
    }

    /// Goes through the clauses that watch a literal which has become false. Of those that are all
    /// false, the narrowest is returned, as it tends to give the shortest chain.
    #[inline(always)]
    fn visit(
        &mut self,
        false_lit: Lit,
        clauses: &mut Clauses,
        assignment: &mut Assignment,
    ) -> Option<Clause> {
        let mut conflict: Option<(usize, Clause)> = None;
        // The list is taken out, so that watches can move to other lists in the meantime.
        let mut list = std::mem::take(&mut self.lists[false_lit]);
        let mut spent = 3 + list.len() / 2;
        let mut kept = 0;
        for at in 0..list.len() {
            let mut watch = list[at];
            list[kept] = watch;
            kept += 1;
            if assignment.is_true(watch.blocker) {
                continue;
            }
            spent += 2;
            let mut width = 2;
            if !watch.is_binary() {
                let literals = clauses.literals_mut(watch.clause());
                // One of the first two is the false literal. XOR gives the other without a branch.
                watch.blocker = Lit(literals[0].0 ^ literals[1].0 ^ false_lit.0);
                list[kept - 1] = watch;
                if assignment.is_true(watch.blocker) {
                    continue;
                }
                width = literals.len();
                if let Some(place) = literals[2..]
                    .iter_mut()
                    .find(|lit| !assignment.is_false(**lit))
                {
                    let replacement = std::mem::replace(place, false_lit);
                    literals[0] = watch.blocker;
                    literals[1] = replacement;
                    self.lists[replacement].push(watch);
                    kept -= 1;
                    continue;
                }
            }
            // Every literal but the blocker is false.
            if !assignment.is_false(watch.blocker) {
                assignment.force(watch.blocker, watch.clause());
            } else if conflict.is_none_or(|(least, _)| width < least) {
                conflict = Some((width, watch.clause()));
            }
        }
        list.truncate(kept);
        self.lists[false_lit] = list;
        self.spent += spent;
        conflict.map(|(_, clause)| clause)
    }
}
