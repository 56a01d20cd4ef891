//! The forward sweep: add and delete clauses until unit propagation alone finds a conflict.
//!
//! Lemmas are taken on trust here. The sweep only records what happened, for the backward sweep to
//! undo and check.
//!
//! A literal that propagation makes true with nothing assumed is called fixed. Each fixed literal
//! gets a unit clause of its own. All later steps share that unit's derivation, and deleting the
//! literal's reason takes nothing away.

use crate::check::drat::clausal::{Change, Written};
use crate::check::drat::watched::Watched;
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

#[derive(Clone, Copy)]
pub enum Step {
    Add(Node),
    Delete(Node),
    /// The next literal of the trail was fixed by the clause `reason`. Its `unit` is a new clause,
    /// or the reason itself if that has no other literal.
    Fix {
        unit: Node,
        reason: Node,
    },
}

/// Why the sweep ended.
#[derive(Clone, Copy)]
pub enum End {
    /// The fixed literals falsify this clause.
    Conflict(Node),
    /// The proof was over first. Its conclusion is the last clause that it added.
    NoConflict { conclusion: Node },
}

/// What the forward sweep leaves behind, besides the clauses and their trail.
pub struct History {
    pub steps: Vec<Step>,
    /// Per literal, its unit clause if it is fixed.
    pub unit_of: Vec<Node>,
    pub end: End,
}

impl History {
    pub fn reached_a_conflict(&self) -> bool {
        matches!(self.end, End::Conflict(_))
    }
}

/// Applies `changes` to `set`, in which no clause is held yet.
pub fn sweep(
    set: &mut Watched,
    changes: &[Change],
    written: &Written,
    work: &mut Work,
) -> Result<History> {
    let mut sweep = Sweep {
        steps: Vec::new(),
        unit_of: vec![Node::NONE; 2 * set.variables()],
        set,
    };
    let end = sweep.apply(changes, written, work)?;
    Ok(History {
        steps: sweep.steps,
        unit_of: sweep.unit_of,
        end,
    })
}

struct Sweep<'a> {
    set: &'a mut Watched,
    steps: Vec<Step>,
    unit_of: Vec<Node>,
}

impl Sweep<'_> {
    fn apply(&mut self, changes: &[Change], written: &Written, work: &mut Work) -> Result<End> {
        let mut conclusion = Node::NONE;
        for &change in changes {
            let clause = match change {
                Change::Add(clause) => clause,
                // As in drat-trim, a unit stays true once it has been derived.
                Change::Delete(clause, _) if self.set.clause(clause).len() < 2 => continue,
                Change::Delete(clause, _) => {
                    self.steps.push(Step::Delete(clause));
                    self.set.detach(clause);
                    continue;
                }
            };
            self.steps.push(Step::Add(clause));
            conclusion = clause;
            // An empty lemma claims a conflict that has not come. It must not count as one.
            if self.set.clause(clause).is_empty() && !written.is_input(clause) {
                break;
            }
            if let Some(conflict) = self.add(clause) {
                return Ok(End::Conflict(conflict));
            }
            work.spend(1 + self.set.take_visits());
            work.ensure_not_stopped()?;
        }
        Ok(End::NoConflict { conclusion })
    }

    /// Holds the clause, fixes all that it forces, and returns a clause that became false.
    fn add(&mut self, clause: Node) -> Option<Node> {
        let open_watches = self.set.choose_watches(clause);
        self.set.attach(clause);
        if open_watches == 0 {
            return Some(clause);
        }
        let first = self.set.clause(clause)[0];
        if open_watches > 1 || self.set.trail.is_true(first) {
            return None;
        }

        let start = self.set.trail.position();
        self.set.trail.force(first, clause);
        let conflict = self.set.propagate(start);
        for position in start..self.set.trail.position() {
            self.fix(position);
        }
        conflict
    }

    /// Gives the literal at that position of the trail its unit clause.
    fn fix(&mut self, position: usize) {
        let entry = self.set.trail.forced()[position];
        let reason = entry.node;
        let unit = if self.set.clause(reason).len() > 1 {
            self.set.push_short(Some(entry.pivot))
        } else {
            reason
        };
        self.unit_of[entry.pivot] = unit;
        self.steps.push(Step::Fix { unit, reason });
    }
}
