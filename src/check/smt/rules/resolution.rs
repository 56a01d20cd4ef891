//! Resolution on what literals mean, for a step that fails on how they are written.
//!
//! If the problem defines `g` to be `p`, then `g` and `(not p)` resolve. The proof graph has a
//! variable for each atom as it is written, so such a step cannot be a chain there. It is checked
//! here, on variables of its own, and is then kept like a step of any other rule.

use rustc_hash::FxHashMap;

use crate::check::resolution::{Follows, StepChecker};
use crate::check::smt::rules::argument::Finding;
use crate::proof::{Line, Lit, Proof, Rule, Var, sorted};
use crate::smt::exprs::{Expr, Literal};

/// Whether the premises give the clause by resolution.
pub fn by_resolution(premises: &[Vec<Literal>], clause: &[Literal]) -> Finding {
    let mut variables = Variables::default();
    let mut proof = Proof::default();
    // `true` and `(not false)` are valid, so any step may use them.
    for (atom, is_negative) in [(Expr::TRUE, false), (Expr::FALSE, true)] {
        let unit = variables.clause(&[Literal { atom, is_negative }]);
        proof.push(Rule::Input, Line::NONE, &unit, []);
    }
    for premise in premises {
        proof.push(Rule::Input, Line::NONE, &variables.clause(premise), []);
    }
    let clause = variables.clause(clause);
    proof.allow_variables(variables.of_atom.len());
    let follows = StepChecker::default().derive(&proof, &clause, &Vec::from_iter(proof.nodes()));
    Finding::from(follows != Follows::No)
}

#[derive(Default)]
struct Variables {
    of_atom: FxHashMap<Expr, Var>,
}

impl Variables {
    fn clause(&mut self, literals: &[Literal]) -> Vec<Lit> {
        let mut clause = Vec::with_capacity(literals.len());
        for literal in literals {
            let fresh = Var::new(self.of_atom.len());
            let variable = *self.of_atom.entry(literal.atom).or_insert(fresh);
            clause.push(variable.lit(literal.is_negative));
        }
        sorted(&clause)
    }
}
