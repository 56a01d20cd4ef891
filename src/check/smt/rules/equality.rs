//! Showing that a clause is valid by the laws of equality.
//!
//! Suppose that all literals of the clause are false. Its negated equations are then true, and by
//! reflexivity, symmetry and transitivity they sort the terms into classes of equal ones. If that
//! makes another literal true, then the literals cannot all be false, so the clause is valid.
//!
//! Two terms are *congruent* if they are in one class, or apply one head to congruent arguments.
//! That goes down to any depth, because a defined function has given way to its body. The classes
//! hold no term with a variable that is bound outside it, so it may go under a binder too.
//! Congruence never joins classes. So this is much less than congruence closure, and shares no code
//! with the passes that explain equalities.

use rustc_hash::FxHashMap;

use crate::check::smt::rules::argument::Finding;
use crate::check::smt::rules::clause::Clause;
use crate::smt::budget::{Budget, TooLarge};
use crate::smt::exprs::{Expr, Exprs, Head};
use crate::smt::trust::Doubt;

type Pair = (Expr, Expr);

/// Looks for an equation whose sides are in one class, as in `a≠b b≠c a=c`.
pub fn by_transitivity(exprs: &Exprs, clause: &Clause) -> Finding {
    let mut classes = Classes::of(exprs, clause);
    let mut equations = clause
        .positive_atoms()
        .filter_map(|atom| exprs.equation(atom));
    Finding::from(equations.any(|sides| classes.are_equal(sides)))
}

/// Looks for an equation with congruent sides, as in `a≠b f(a)=f(b)`, or congruent atoms of
/// opposite signs, as in `a≠b ¬p(a) p(b)`.
pub fn by_congruence(
    exprs: &Exprs,
    clause: &Clause,
    budget: &mut Budget,
) -> Result<Finding, TooLarge> {
    let mut congruence = Congruence {
        exprs,
        classes: Classes::of(exprs, clause),
        compared: FxHashMap::default(),
        failure: Finding::Fails,
    };
    for atom in clause.positive_atoms() {
        let opposites = clause.negated_atoms().map(|negated| (atom, negated));
        for pair in exprs.equation(atom).into_iter().chain(opposites) {
            if congruence.holds(pair, budget)? {
                return Ok(Finding::Holds);
            }
        }
    }
    Ok(congruence.failure)
}

struct Congruence<'a> {
    exprs: &'a Exprs,
    classes: Classes,
    /// The answers for pairs whose arguments had to be looked at.
    compared: FxHashMap<Pair, bool>,
    /// What to make of it if no pair is congruent.
    failure: Finding,
}

impl Congruence<'_> {
    fn holds(&mut self, root: Pair, budget: &mut Budget) -> Result<bool, TooLarge> {
        let mut pending = vec![root];
        while let Some(&pair) = pending.last() {
            budget.spend(1)?;
            if self.answer(pair).is_some() {
                pending.pop();
                continue;
            }
            budget.spend(self.exprs.arguments(pair.0).len())?;
            // If an answer is missing, its pair now lies on top, and this one comes up again.
            if let Some(holds) = self.by_arguments(pair, &mut pending) {
                self.compared.insert(pair, holds);
            }
        }
        Ok(self.answer(root) == Some(true))
    }

    /// Whether the terms are congruent, if that takes no look at their arguments.
    fn answer(&mut self, pair @ (left, right): Pair) -> Option<bool> {
        if self.classes.are_equal(pair) {
            return Some(true);
        }
        let exprs = self.exprs;
        let arity = exprs.arguments(left).len();
        if exprs.head(left) != exprs.head(right) || exprs.arguments(right).len() != arity {
            return Some(false);
        }
        self.compared.get(&pair).copied()
    }

    /// Whether two applications of one head are congruent. If that is still open, the pairs of
    /// arguments that will tell go on `pending`.
    fn by_arguments(&mut self, (left, right): Pair, pending: &mut Vec<Pair>) -> Option<bool> {
        let exprs = self.exprs;
        let (ours, theirs) = (exprs.arguments(left), exprs.arguments(right));
        let straight: Vec<Pair> = ours.iter().copied().zip(theirs.iter().copied()).collect();
        // Such a name may be another function on a real than on an integer.
        let differ_in_sort =
            |&(our, their): &Pair| !exprs.sorts.may_be_same(exprs.sort(our), exprs.sort(their));
        if matches!(exprs.head(left), Head::Unresolved(..)) && straight.iter().any(differ_in_sort) {
            self.failure = Finding::Unsure(Doubt::Ambiguous);
            return Some(false);
        }
        let mut pairings = vec![straight];
        // The order of an equation's sides may have turned one of the two round, and not the other.
        if exprs.equation(left).is_some() {
            pairings.push(vec![(ours[0], theirs[1]), (ours[1], theirs[0])]);
        }

        let mut open = Vec::new();
        for mut pairs in pairings {
            if pairs.iter().any(|&pair| self.answer(pair) == Some(false)) {
                continue;
            }
            pairs.retain(|&pair| self.answer(pair).is_none());
            if pairs.is_empty() {
                return Some(true);
            }
            open.extend(pairs);
        }
        pending.extend(&open);
        open.is_empty().then_some(false)
    }
}

/// A union-find over terms. A term without a parent stands for its class.
#[derive(Default)]
struct Classes {
    parents: FxHashMap<Expr, Expr>,
}

impl Classes {
    /// The classes that the clause's negated equations make.
    fn of(exprs: &Exprs, clause: &Clause) -> Self {
        let mut classes = Self::default();
        for atom in clause.negated_atoms() {
            if let Some((left, right)) = exprs.equation(atom) {
                classes.merge(left, right);
            }
        }
        classes
    }

    fn merge(&mut self, left: Expr, right: Expr) {
        let left = self.find(left);
        let right = self.find(right);
        if left != right {
            self.parents.insert(left, right);
        }
    }

    /// Halves the path that it walks, which keeps later walks short.
    fn find(&mut self, mut term: Expr) -> Expr {
        while let Some(&parent) = self.parents.get(&term) {
            let grandparent = self.parents.get(&parent).copied().unwrap_or(parent);
            self.parents.insert(term, grandparent);
            term = grandparent;
        }
        term
    }

    fn are_equal(&mut self, (left, right): Pair) -> bool {
        self.find(left) == self.find(right)
    }
}
