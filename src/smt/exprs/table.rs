//! Hash-consed resolved terms.
//!
//! The invariant: a term without a doubt has a known sort, and so have all its parts, and each of
//! their heads is one known function. [`Exprs::make`] is the only way to a term, and it works the
//! doubt out from the parts. So no use of a term can clear it, and no caller can forget it.

use std::ops::Not;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::smt::budget::Budget;
use crate::smt::exprs::constants::Constant;
use crate::smt::exprs::head::{Binder, Head};
use crate::smt::sorts::{Sort, Sorts};
use crate::smt::theories::Operator;
use crate::smt::trust::Doubt;
use crate::support::index::index_type;

index_type! {
    /// A resolved term in the table of [`Exprs`].
    Expr
}

impl Expr {
    pub const TRUE: Self = Self(0);
    pub const FALSE: Self = Self(1);
}

/// An atom or its negation. An atom is any formula that is no negation, so it can have connectives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Literal {
    pub atom: Expr,
    pub is_negative: bool,
}

impl Literal {
    /// Whether this is `true` or `(not false)`.
    pub fn is_always_true(self) -> bool {
        if self.is_negative {
            self.atom == Expr::FALSE
        } else {
            self.atom == Expr::TRUE
        }
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self {
            atom: self.atom,
            is_negative: !self.is_negative,
        }
    }
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct Node {
    head: Head,
    arguments: Box<[Expr]>,
    sort: Sort,
}

#[derive(Clone, Debug)]
struct Entry {
    node: Arc<Node>,
    doubt: Option<Doubt>,
    /// The level of the innermost variable that is free in it, or 0.
    free_level: u32,
    /// It is stored because a shared term can hold many negations.
    literal: Literal,
}

#[derive(Clone, Debug)]
pub struct Exprs {
    pub sorts: Sorts,
    pub budget: Budget,
    entries: Vec<Entry>,
    numbers: FxHashMap<Arc<Node>, Expr>,
    constants: Vec<Arc<Constant>>,
    constant_numbers: FxHashMap<Arc<Constant>, usize>,
    /// The [normal forms](super::normal) so far, nested to the left and to the right.
    pub(super) normal_forms: [FxHashMap<Expr, Expr>; 2],
    /// Whether a term is a formula, by the [evidence](super::evidence) once that has been taken.
    pub(super) by_use: Option<FxHashMap<Expr, bool>>,
}

impl Default for Exprs {
    fn default() -> Self {
        let mut exprs = Self {
            sorts: Sorts::default(),
            budget: Budget::default(),
            entries: Vec::new(),
            numbers: FxHashMap::default(),
            constants: Vec::new(),
            constant_numbers: FxHashMap::default(),
            normal_forms: Default::default(),
            by_use: None,
        };
        exprs.formula(Operator::TRUE, &[]);
        exprs.formula(Operator::FALSE, &[]);
        exprs
    }
}

/// Making terms.
impl Exprs {
    /// The term of this sort, which is added if it is new. The sides of an equation are put in a
    /// fixed order, as veriT uses symmetry without saying so.
    pub fn make(&mut self, head: Head, arguments: &[Expr], sort: Sort) -> Expr {
        let mut arguments: Box<[Expr]> = arguments.into();
        if head == Head::Operator(Operator::EQUALS) && arguments.len() == 2 {
            arguments.sort_unstable();
        }
        let node = Node {
            head,
            arguments,
            sort,
        };
        if let Some(&known) = self.numbers.get(&node) {
            return known;
        }

        let expr = Expr::new(self.entries.len());
        let mut doubt = self.own_doubt(head, sort);
        let mut free_level = match head {
            Head::Free { level, .. } => level,
            _ => 0,
        };
        for &argument in &node.arguments {
            doubt = doubt.max(self.doubt(argument));
            free_level = free_level.max(self.free_level(argument));
        }
        let literal = match (head, &*node.arguments) {
            (Head::Operator(Operator::NOT), &[inner]) => !self.literal(inner),
            _ => Literal {
                atom: expr,
                is_negative: false,
            },
        };
        let node = Arc::new(node);
        self.numbers.insert(Arc::clone(&node), expr);
        self.entries.push(Entry {
            node,
            doubt,
            free_level,
            literal,
        });
        expr
    }

    fn own_doubt(&self, head: Head, sort: Sort) -> Option<Doubt> {
        let sort_in_head = match head {
            Head::Unresolved(_, doubt) => return Some(doubt),
            Head::Binder(Binder::Unknown(_), _) => return Some(Doubt::UnknownSyntax),
            Head::ConstantArray(sort) | Head::Declared(_, sort) | Head::Binder(_, sort) => sort,
            Head::Operator(_)
            | Head::Constant(_)
            | Head::Apply
            | Head::Match
            | Head::Free { .. }
            | Head::Bound { .. } => sort,
        };
        let is_known = self.sorts.is_known(sort) && self.sorts.is_known(sort_in_head);
        (!is_known).then_some(Doubt::UnknownSort)
    }

    /// Applies an operator that gives a formula to arguments that fit it.
    pub fn formula(&mut self, operator: Operator, arguments: &[Expr]) -> Expr {
        self.make(Head::Operator(operator), arguments, Sort::BOOL)
    }

    pub fn constant(&mut self, constant: Constant, sort: Sort) -> Expr {
        let entry = self.constant_numbers.entry(Arc::new(constant));
        let number = *entry.or_insert_with_key(|constant| {
            self.constants.push(Arc::clone(constant));
            self.constants.len() - 1
        });
        self.make(Head::Constant(number), &[], sort)
    }
}

/// Taking terms apart.
impl Exprs {
    pub fn head(&self, expr: Expr) -> Head {
        self.entries[expr].node.head
    }

    pub fn arguments(&self, expr: Expr) -> &[Expr] {
        &self.entries[expr].node.arguments
    }

    pub fn sort(&self, expr: Expr) -> Sort {
        self.entries[expr].node.sort
    }

    pub fn sorts_of(&self, exprs: &[Expr]) -> Vec<Sort> {
        exprs.iter().map(|&expr| self.sort(expr)).collect()
    }

    /// What keeps the term from having one known meaning, if anything does.
    pub fn doubt(&self, expr: Expr) -> Option<Doubt> {
        self.entries[expr].doubt
    }

    /// The level of the innermost variable that is free in the term, or 0.
    pub fn free_level(&self, expr: Expr) -> u32 {
        self.entries[expr].free_level
    }

    /// A formula as a literal. Double negations cancel.
    pub fn literal(&self, formula: Expr) -> Literal {
        self.entries[formula].literal
    }

    /// The two sides, if the term is an equation of two.
    pub fn equation(&self, expr: Expr) -> Option<(Expr, Expr)> {
        match (self.head(expr), self.arguments(expr)) {
            (Head::Operator(Operator::EQUALS), &[left, right]) => Some((left, right)),
            _ => None,
        }
    }

    pub(super) fn value(&self, expr: Expr) -> Option<&Constant> {
        match self.head(expr) {
            Head::Constant(number) => Some(&self.constants[number]),
            _ => None,
        }
    }

    /// The steps that have been counted against the budgets.
    pub fn steps_spent(&self) -> usize {
        self.budget
            .spent()
            .saturating_add(self.sorts.budget.spent())
    }
}
