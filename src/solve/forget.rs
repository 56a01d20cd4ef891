//! Forgetting learnt clauses, which otherwise slow propagation more and more.

use std::cmp::Reverse;

use crate::solve::state::Solver;
use crate::solve::tuning;

/// For a plain search: now and then forgets the wide clauses that no chain has used for long.
///
/// One may still be a reason. That does no harm, as a plain search never frees a clause.
pub fn idle_clauses_if_due(solver: &mut Solver) {
    if !solver.conflicts.is_multiple_of(tuning::FORGETTING_INTERVAL) {
        return;
    }
    let clauses = &mut solver.clauses;
    for clause in clauses.all() {
        let is_idle = clauses.last_use(clause) + tuning::IDLE_CONFLICTS < solver.conflicts;
        if is_idle
            && clauses.is_learnt(clause)
            && clauses.literals(clause).len() > tuning::WIDEST_KEPT
        {
            clauses.remove(clause);
        }
    }
    solver.watches.drop_removed(clauses);
}

/// For a search that simplifies: removes the worse part of the clauses that have been idle for the
/// last `interval` conflicts. Those of low glue may be idle for longer, or for ever.
pub fn by_glue(solver: &mut Solver, interval: u32) {
    let clauses = &mut solver.clauses;
    let mut idle = clauses.all();
    idle.retain(|&clause| {
        let patience = match clauses.glue(clause) {
            ..=tuning::CORE_GLUE => return false,
            glue if glue <= tuning::LOW_GLUE => tuning::LOW_GLUE_PATIENCE * interval,
            _ => interval,
        };
        clauses.last_use(clause) + patience < solver.conflicts
    });
    idle.sort_by_key(|&clause| Reverse((clauses.glue(clause), clauses.literals(clause).len())));
    for &clause in &idle[..idle.len() * tuning::FORGOTTEN_PERCENT / 100] {
        clauses.remove(clause);
    }
    solver.spent += clauses.size() / 2;
}
