//! The solver's main loop: propagate, and then learn from a conflict or decide.

use crate::proof::{Lit, Var};
use crate::solve::clauses::Clause;
use crate::solve::derivations::Derivations;
use crate::solve::restarts::Restarts;
use crate::solve::simplify::Simplifier;
use crate::solve::state::Solver;
use crate::solve::strategy::{Strategy, Style};
use crate::solve::{forget, tuning};
use crate::support::index::Node;
use crate::support::rows::Rows;
use crate::support::work::{Deadline, Work};

pub enum Answer {
    /// The value of each variable.
    Satisfiable(Vec<bool>),
    Unsatisfiable(Refutation),
    /// The deadline came first, or the record of the chains grew past its limit.
    Unknown,
}

/// The chains that lead from the given clauses to the empty one, among others that do not.
pub struct Refutation {
    pub derivations: Derivations,
    /// The empty clause.
    pub root: Node,
}

/// Solves clauses that have no variable twice. The strategy has a weight for each variable.
pub fn solve(
    given: &Rows<Lit>,
    strategy: &Strategy,
    deadline: Deadline,
    work: &mut Work,
) -> Answer {
    let mut solver = Solver::new(given, strategy);
    let mut restarts = Restarts::new(strategy.style);
    let mut simplifier = (strategy.style == Style::Simplifying).then(|| Simplifier::new(work));
    loop {
        if solver.assignment.level() == 0 && !solver.propagate_fixed() {
            work.spend(solver.take_work());
            let root = solver.refutation.expect("the clauses are refuted");
            let derivations = solver.derivations;
            return Answer::Unsatisfiable(Refutation { derivations, root });
        }
        let conflict = solver.propagate();
        work.spend(solver.take_work());
        if let Some(conflict) = conflict {
            if !work.within(deadline) || solver.derivations.size() > tuning::MAX_RECORD {
                return Answer::Unknown;
            }
            let glue = learn_and_jump_back(&mut solver, conflict);
            restarts.note_conflict(glue);
            if simplifier.is_none() {
                forget::idle_clauses_if_due(&mut solver);
            }
        } else if let Some(simplifier) = simplifier.as_mut().filter(|it| it.is_due(&solver)) {
            simplifier.run(&mut solver, deadline, work);
        } else if restarts.is_due() {
            restarts.restart(&mut solver);
        } else if let Some(decision) = solver.brancher.next_decision(&solver.assignment) {
            solver.assignment.decide(decision);
        } else {
            return Answer::Satisfiable(model(&solver));
        }
    }
}

/// Learns a clause, goes back to the level at which it forces its first literal, and gives its glue.
fn learn_and_jump_back(solver: &mut Solver, conflict: Clause) -> u32 {
    solver.conflicts += 1;
    let learner = &mut solver.learner;
    learner.learn(conflict, &solver.clauses, &solver.assignment);
    solver.brancher.bump(&learner.involved);
    let glue = learner.note_uses(&mut solver.clauses, &solver.assignment, solver.conflicts);
    let node = solver.derivations.add(&learner.clause, &learner.chain);

    let literals = std::mem::take(&mut learner.clause);
    if let Some(&second) = literals.get(1) {
        solver.backtrack(solver.assignment.cause(second).level);
        let clause = solver.attach(&literals, node, glue);
        solver.assignment.force(literals[0], clause);
    } else {
        solver.backtrack(0);
        solver.assignment.fix(literals[0], node);
    }
    solver.learner.clause = literals;
    glue
}

fn model(solver: &Solver) -> Vec<bool> {
    let is_true = |var| solver.assignment.is_true(Var::new(var).lit(false));
    let mut values = Vec::from_iter((0..solver.variables()).map(is_true));
    solver.set_aside.complete(&mut values);
    values
}
