//! Turning a conflict into a clause, and the chain that derives it.
//!
//! The chain begins with the conflict, and resolves with reasons back along the trail:
//!
//! 1. Literals of the current level go, until just one is left: the first unique implication point.
//! 2. Literals that the others imply go too. That costs steps here, and saves more in the chains
//!    that use the clause.
//! 3. Fixed literals go, by their unit clauses.
//!
//! A reason has only literals that are older than the one it forced. So if each stage goes from new
//! to old, no literal comes back, and no variable is resolved twice.

use std::cmp::Reverse;

use crate::proof::{Link, Lit, Var};
use crate::solve::assignment::Assignment;
use crate::solve::clauses::{Clause, Clauses};
use crate::solve::tuning;

/// What is known of a variable during one conflict.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Unseen,
    /// The resolvent has it, or had.
    Seen,
    /// It is not in the resolvent, but what is there implies it.
    Implied,
    NotImplied,
}

/// The latest clause that was learnt, and the tables for learning the next.
pub struct Learner {
    /// Its first literal is the one that it forces, and its second the newest of the others.
    pub clause: Vec<Lit>,
    pub chain: Vec<Link>,
    /// The variables that took part in the first stage.
    pub involved: Vec<Var>,
    /// The clauses that the chain resolves with, other than units.
    premises: Vec<Clause>,
    /// Per level, the last count of levels that met it.
    counted_in: Vec<u32>,
    counts: u32,
    /// How many reasons deep the second stage looks.
    depth: usize,
    /// Per variable.
    marks: Vec<Mark>,
    marked: Vec<Var>,
    /// The false literals that the second and third stage resolve away.
    to_resolve: Vec<Lit>,
    /// The work done since the caller last took this count.
    pub spent: usize,
}

impl Learner {
    pub fn new(variables: usize, depth: usize) -> Self {
        Self {
            clause: Vec::new(),
            chain: Vec::new(),
            involved: Vec::new(),
            premises: Vec::new(),
            counted_in: vec![0; variables + 1],
            counts: 0,
            depth,
            marks: vec![Mark::Unseen; variables],
            marked: Vec::new(),
            to_resolve: Vec::new(),
            spent: 0,
        }
    }

    /// Learns from a conflict above level 0.
    pub fn learn(&mut self, conflict: Clause, clauses: &Clauses, assignment: &Assignment) {
        self.begin(conflict, clauses);
        let implication_point = self.resolve_current_level(conflict, clauses, assignment);
        self.involved.clone_from(&self.marked);
        self.drop_implied_literals(clauses, assignment);
        self.resolve_the_rest(clauses, assignment);

        self.clause.push(implication_point);
        let newest_first = |lit: &Lit| Reverse(assignment.cause(*lit).position);
        self.clause.sort_unstable_by_key(newest_first);
        self.end();
    }

    /// Resolves a clause with reasons until only decisions are left, and its one true literal if that
    /// is not [`Lit::NONE`]. All its other literals are false.
    pub fn explain(
        &mut self,
        start: Clause,
        true_literal: Lit,
        clauses: &Clauses,
        assignment: &Assignment,
    ) {
        self.begin(start, clauses);
        for &lit in clauses.literals(start) {
            self.mark(lit, Mark::Seen);
            if lit == true_literal {
                self.clause.push(lit);
            } else {
                self.to_resolve.push(lit);
            }
        }
        self.resolve_the_rest(clauses, assignment);
        self.end();
    }

    /// Notes that the chain's premises have been of use, and gives the glue of the learnt clause.
    pub fn note_uses(&mut self, clauses: &mut Clauses, assignment: &Assignment, now: u32) -> u32 {
        for at in 0..self.premises.len() {
            let premise = self.premises[at];
            if clauses.glue(premise) > tuning::CORE_GLUE {
                let glue = self.glue(clauses.literals(premise), assignment);
                clauses.lower_glue(premise, glue);
            }
            clauses.note_use(premise, now);
        }
        let clause = std::mem::take(&mut self.clause);
        let glue = self.glue(&clause, assignment);
        self.clause = clause;
        glue
    }

    /// The levels of a clause's literals, but for the one of the literal that it forces. At least 1.
    fn glue(&mut self, literals: &[Lit], assignment: &Assignment) -> u32 {
        self.counts = self.counts.wrapping_add(1);
        let mut levels = 0;
        for &lit in literals {
            let counted_in = &mut self.counted_in[assignment.cause(lit).level as usize];
            levels += u32::from(std::mem::replace(counted_in, self.counts) != self.counts);
        }
        levels.saturating_sub(1).max(1)
    }

    fn begin(&mut self, start: Clause, clauses: &Clauses) {
        self.clause.clear();
        self.chain.clear();
        self.premises.clear();
        self.resolve_with(start, Lit::NONE, clauses);
    }

    fn resolve_with(&mut self, premise: Clause, pivot: Lit, clauses: &Clauses) {
        self.chain.push(Link {
            node: clauses.node(premise),
            pivot,
        });
        self.premises.push(premise);
    }

    fn end(&mut self) {
        self.spent += 30 + 6 * self.marked.len();
        for var in self.marked.drain(..) {
            self.marks[var] = Mark::Unseen;
        }
    }

    /// The first stage. Returns the one literal of the current level that is left.
    fn resolve_current_level(
        &mut self,
        conflict: Clause,
        clauses: &Clauses,
        assignment: &Assignment,
    ) -> Lit {
        let mut open = self.take_in(clauses.literals(conflict), assignment);
        for &lit in assignment.trail.iter().rev() {
            if self.marks[lit.var()] != Mark::Seen {
                continue;
            }
            if open == 1 {
                return !lit;
            }
            let reason = assignment.cause(lit).reason;
            self.resolve_with(reason, lit, clauses);
            open += self.take_in(clauses.literals(reason), assignment);
            open -= 1;
        }
        unreachable!("the decision of the level is an implication point")
    }

    /// Adds a premise's new literals to the resolvent, and counts those of the current level.
    fn take_in(&mut self, premise: &[Lit], assignment: &Assignment) -> usize {
        let mut of_current_level = 0;
        self.spent += premise.len();
        for &lit in premise {
            if self.marks[lit.var()] == Mark::Seen {
                continue;
            }
            self.mark(lit, Mark::Seen);
            match assignment.cause(lit).level {
                0 => self.to_resolve.push(lit),
                level if level == assignment.level() => of_current_level += 1,
                _ => self.clause.push(lit),
            }
        }
        of_current_level
    }

    /// Moves the literals that the others imply from the clause to those that will be resolved.
    fn drop_implied_literals(&mut self, clauses: &Clauses, assignment: &Assignment) {
        let mut clause = std::mem::take(&mut self.clause);
        clause.retain(|&lit| {
            let is_implied = self.has_implied_reason(lit, self.depth, clauses, assignment);
            if is_implied {
                self.to_resolve.push(lit);
            }
            !is_implied
        });
        self.clause = clause;
    }

    /// Whether each other literal of the reason is in the resolvent, fixed, or has such a reason
    /// itself. The recursion is only `depth` deep.
    fn has_implied_reason(
        &mut self,
        lit: Lit,
        depth: usize,
        clauses: &Clauses,
        assignment: &Assignment,
    ) -> bool {
        let reason = assignment.cause(lit).reason;
        if depth == 0 || reason == Clause::NONE {
            return false;
        }
        self.spent += 3;
        for &other in clauses.literals(reason) {
            if other.var() == lit.var() || assignment.cause(other).level == 0 {
                continue;
            }
            if self.marks[other.var()] == Mark::Unseen {
                let is_implied = self.has_implied_reason(other, depth - 1, clauses, assignment);
                let mark = if is_implied {
                    Mark::Implied
                } else {
                    Mark::NotImplied
                };
                self.mark(other, mark);
            }
            if self.marks[other.var()] == Mark::NotImplied {
                return false;
            }
        }
        true
    }

    /// The second and third stage: the dropped literals, and all that their reasons bring in. A
    /// decision among those stays in the clause.
    fn resolve_the_rest(&mut self, clauses: &Clauses, assignment: &Assignment) {
        let mut next = 0;
        while let Some(&lit) = self.to_resolve.get(next) {
            next += 1;
            let Some(reason) = assignment.cause(lit).reason.present() else {
                continue;
            };
            for &other in clauses.literals(reason) {
                if self.marks[other.var()] != Mark::Seen {
                    self.mark(other, Mark::Seen);
                    self.to_resolve.push(other);
                }
            }
        }
        let newest_first = |lit: &Lit| Reverse(assignment.cause(*lit).position);
        self.to_resolve.sort_unstable_by_key(newest_first);
        for at in 0..self.to_resolve.len() {
            let lit = self.to_resolve[at];
            let cause = assignment.cause(lit);
            match cause.reason.present() {
                Some(reason) => self.resolve_with(reason, !lit, clauses),
                None if cause.level == 0 => self.chain.push(assignment.link_to_unit(!lit)),
                None => self.clause.push(lit),
            }
        }
        self.to_resolve.clear();
    }

    fn mark(&mut self, lit: Lit, mark: Mark) {
        self.marks[lit.var()] = mark;
        self.marked.push(lit.var());
    }
}
