//! Telling formulas by their use, where no declaration does.
//!
//! Without a problem, nothing declares `p`. But the assumptions are taken as stated, and so as well
//! sorted: if one is `(or p (= p q))`, then `p` is a formula, and so is `q`.
//!
//! Only what is given counts as evidence. A step does not, or it could vouch for itself. And
//! evidence is about one term, not its function: that `(head xs)` is a formula says nothing of
//! `(head ys)`, which may be the head of a list of numbers.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::smt::exprs::head::Head;
use crate::smt::exprs::table::{Expr, Exprs};
use crate::smt::sorts::Sort;
use crate::smt::theories::{Operator, Slot};

impl Exprs {
    /// Whether the term is a formula, if its sort tells, or else its uses do and agree.
    pub fn is_formula(&self, expr: Expr) -> Option<bool> {
        let sort = self.sort(expr);
        if self.sorts.is_known(sort) {
            return Some(sort == Sort::BOOL);
        }
        self.by_use.as_ref()?.get(&expr).copied()
    }

    /// Learns from the use of terms in these formulas, which are given to be well sorted. Only the
    /// first call counts, so that a result is checked as its input was.
    pub fn learn_from(&mut self, given: &[Expr]) {
        if self.by_use.is_some() {
            return;
        }
        let uses = Uses::in_formulas(self, given);
        let formulas = uses.with_the_same_sort(&uses.as_formula);
        let others = uses.with_the_same_sort(&uses.as_other);
        let undisputed = formulas.symmetric_difference(&others);
        let by_use = undisputed.map(|expr| (*expr, formulas.contains(expr)));
        self.by_use = Some(by_use.collect());
    }
}

#[derive(Default)]
struct Uses {
    as_formula: Vec<Expr>,
    as_other: Vec<Expr>,
    /// For a term, others that must have its sort.
    same_sort: FxHashMap<Expr, Vec<Expr>>,
}

impl Uses {
    fn in_formulas(exprs: &Exprs, given: &[Expr]) -> Self {
        let mut uses = Self::default();
        uses.as_formula.extend(given);
        let mut seen: FxHashSet<Expr> = given.iter().copied().collect();
        let mut pending = given.to_vec();
        while let Some(expr) = pending.pop() {
            match exprs.is_formula(expr) {
                Some(true) => uses.as_formula.push(expr),
                Some(false) => uses.as_other.push(expr),
                None => {}
            }
            let arguments = exprs.arguments(expr);
            match exprs.head(expr) {
                // The variables of patterns may have no sort, and then look alike when they are not.
                Head::Match => continue,
                Head::Operator(operator) => uses.note(expr, operator, arguments),
                _ => {}
            }
            for &argument in arguments {
                if seen.insert(argument) {
                    pending.push(argument);
                }
            }
        }
        uses
    }

    /// Notes what an application of an operator says of its arguments.
    fn note(&mut self, expr: Expr, operator: Operator, arguments: &[Expr]) {
        // A term that has the sort of all the arguments which may have any.
        let mut alike = (operator == Operator::ITE).then_some(expr);
        for (position, &argument) in arguments.iter().enumerate() {
            match operator.slot(position) {
                Some(Slot::Is(Sort::BOOL)) => self.as_formula.push(argument),
                Some(Slot::Any) => self.join(*alike.get_or_insert(argument), argument),
                // After the array, `select` and `store` take terms of any sort.
                None if position > 0 => {}
                _ => self.as_other.push(argument),
            }
        }
    }

    fn join(&mut self, one: Expr, other: Expr) {
        self.same_sort.entry(one).or_default().push(other);
        self.same_sort.entry(other).or_default().push(one);
    }

    /// The terms, and all that must have the sort of one of them.
    fn with_the_same_sort(&self, exprs: &[Expr]) -> FxHashSet<Expr> {
        let mut reached = FxHashSet::default();
        let mut pending = exprs.to_vec();
        while let Some(expr) = pending.pop() {
            if reached.insert(expr) {
                pending.extend(self.same_sort.get(&expr).into_iter().flatten());
            }
        }
        reached
    }
}
