//! Vivification: narrowing a clause by unit propagation.
//!
//! The clause's literals are decided false one after the other. Once that gives a conflict, or makes
//! one of its literals true, the decisions that this took are a clause of their own. It is often a
//! subset, and narrow clauses propagate sooner and make shorter chains.
//!
//! Clauses are taken in the order of their sorted literals, so that each finds its first decisions
//! made. Source: Luo, Li, Xiao, Manyà and Lü, "An Effective Learnt Clause Minimization Approach for
//! CDCL SAT Solvers", 2017.

use std::cmp::Reverse;

use crate::proof::Lit;
use crate::solve::clauses::Clause;
use crate::solve::state::Solver;
use crate::solve::tuning;
use crate::support::work::{Deadline, Work};

/// Tries the learnt clauses of low glue, and then the irredundant ones, that have not been tried.
/// The solver must be tidy, and is left so unless it is refuted.
pub fn vivify(solver: &mut Solver, deadline: Deadline, work: &mut Work) {
    if solver.refutation.is_some() || !work.within(deadline) {
        return;
    }
    // The search would lose its way if these decisions were saved as its phases.
    solver.brancher.saves_phases = false;
    for takes_learnt in [true, false] {
        for (literals, clause) in candidates(solver, takes_learnt) {
            work.spend(solver.take_work());
            if !work.within(deadline) || solver.refutation.is_some() {
                break;
            }
            try_to_narrow(clause, &literals, solver);
        }
    }
    solver.tidy();
    solver.brancher.saves_phases = true;
}

/// Each clause with its literals, the commonest first. Only clauses that a chain has used are taken.
fn candidates(solver: &mut Solver, takes_learnt: bool) -> Vec<(Vec<Lit>, Clause)> {
    let clauses = &solver.clauses;
    let mut chosen = clauses.all();
    chosen.retain(|&clause| {
        let is_promising =
            clauses.glue(clause) <= tuning::LOW_GLUE && clauses.literals(clause).len() > 2;
        let is_in_use =
            clauses.last_use(clause) + tuning::VIVIFIED_IF_USED_WITHIN > solver.conflicts;
        is_promising
            && is_in_use
            && clauses.is_learnt(clause) == takes_learnt
            && !clauses.was_vivified(clause)
    });
    let mut counts = vec![0u32; 2 * solver.variables()];
    for &clause in &chosen {
        clauses
            .literals(clause)
            .iter()
            .for_each(|&lit| counts[lit] += 1);
    }

    let rank = |lit: &Lit| (Reverse(counts[*lit]), *lit);
    let mut candidates = Vec::new();
    for clause in chosen {
        let mut literals = clauses.literals(clause).to_vec();
        literals.sort_unstable_by_key(rank);
        solver.spent += 30 + 5 * literals.len();
        candidates.push((literals, clause));
    }
    candidates.sort_by(|(one, _), (other, _)| one.iter().map(rank).cmp(other.iter().map(rank)));
    solver.spent += clauses.size() / 4;
    candidates
}

fn try_to_narrow(clause: Clause, literals: &[Lit], solver: &mut Solver) {
    solver.clauses.note_vivified(clause);
    let Some((start, true_literal)) = falsify(clause, literals, solver) else {
        return;
    };
    solver
        .learner
        .explain(start, true_literal, &solver.clauses, &solver.assignment);
    if solver.learner.clause.len() >= literals.len() {
        // A conflict is not left standing for the next clause to build on.
        if true_literal == Lit::NONE {
            solver.backtrack(solver.assignment.level() - 1);
        }
        return;
    }

    let (narrower, mut chain) = (solver.learner.clause.clone(), solver.learner.chain.clone());
    solver.backtrack(0);
    if let Some(new) = solver.derive(&narrower, &mut chain, solver.clauses.glue(clause)) {
        solver.clauses.note_vivified(new);
    }
    // It goes on propagating until the solver is tidied, which does no harm.
    solver.clauses.remove(clause);
    solver.propagate_fixed();
}

/// Decides the literals false until a clause is false, or is the reason of one of them being true.
/// Gives that clause and that literal, or `None` if the clause has a literal that is fixed true.
fn falsify(clause: Clause, literals: &[Lit], solver: &mut Solver) -> Option<(Clause, Lit)> {
    let mut level = 0;
    for &lit in literals {
        // Decisions for the clause before stay for as long as they are this one's too.
        let assignment = &solver.assignment;
        if assignment.is_false(lit) && assignment.cause(lit).level <= level {
            continue;
        }
        if assignment.decisions().nth(level as usize) == Some(!lit) {
            level += 1;
            continue;
        }
        solver.backtrack(level);
        if solver.assignment.is_true(lit) {
            let cause = solver.assignment.cause(lit);
            return (cause.level > 0).then_some((cause.reason, lit));
        }
        solver.assignment.decide(!lit);
        level += 1;
        if let Some(conflict) = solver.propagate() {
            return Some((conflict, Lit::NONE));
        }
    }
    Some((clause, Lit::NONE))
}
