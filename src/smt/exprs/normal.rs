//! Normal forms, in which a term can be compared with what a solver has made of it.
//!
//! A solver does not print an assertion back as it read it. A normal form removes the differences
//! that remain once names are resolved:
//!
//! | These | have one normal form |
//! | --- | --- |
//! | `(= a b c)`, `(< a b c)` | `(and (= a b) (= b c))`, `(and (< a b) (< b c))` |
//! | `(- a b c)`, `(=> p q r)` | `(- (- a b) c)`, `(=> p (=> q r))` |
//! | `(bvadd a b c)` | `(bvadd (bvadd a b) c)`, or in the other form `(bvadd a (bvadd b c))` |
//! | `(/ 1 2)`, `(- 3)`, `(to_real n)`, `1.0` | `1/2`, `-3`, `n`, `1` |
//!
//! The invariant: a term has the value of its normal forms. Each row is what the standard defines
//! the left side to mean, or evaluates constants. Heads stay as they were resolved, so it is safe
//! to forget here which numbers are integers: `(f 1)` and `(f 1.0)` become one term only if they
//! apply one function. Of its sort, a normal form keeps only whether it is `Bool`.

use dashu_int::ops::BitTest;
use dashu_ratio::RBig;

use crate::smt::budget::TooLarge;
use crate::smt::exprs::constants::Constant;
use crate::smt::exprs::head::Head;
use crate::smt::exprs::table::{Expr, Exprs};
use crate::smt::sorts::Sort;
use crate::smt::theories::{Grouping, Operator};

/// Terms that are equal in any one form have the same value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// The term as it was resolved. Only this form has a doubt that counts.
    Resolved,
    /// The normal form in which associative operators nest to the left.
    NestedLeft,
    /// The one in which they nest to the right, as cvc5 1.0 prints those of bit vectors.
    NestedRight,
}

impl Form {
    pub const ALL: [Self; 3] = [Self::Resolved, Self::NestedLeft, Self::NestedRight];
}

impl Exprs {
    /// A resolved term in the given form.
    pub fn in_form(&mut self, form: Form, root: Expr) -> Result<Expr, TooLarge> {
        let table = match form {
            Form::Resolved => return Ok(root),
            Form::NestedLeft => 0,
            Form::NestedRight => 1,
        };
        let mut pending = vec![root];
        while let Some(&expr) = pending.last() {
            let done = &self.normal_forms[table];
            if done.contains_key(&expr) {
                pending.pop();
                continue;
            }
            let mut arguments = Vec::new();
            for argument in self.arguments(expr) {
                match done.get(argument) {
                    Some(&normal) => arguments.push(normal),
                    None => pending.push(*argument),
                }
            }
            // If an argument is missing, it now lies on top, and this term comes up again after it.
            if arguments.len() == self.arguments(expr).len() {
                let normal = self.normalise(form, expr, arguments)?;
                self.normal_forms[table].insert(expr, normal);
            }
        }
        Ok(self.normal_forms[table][&root])
    }

    /// The normal form of a term, from those of its arguments.
    fn normalise(
        &mut self,
        form: Form,
        expr: Expr,
        mut arguments: Vec<Expr>,
    ) -> Result<Expr, TooLarge> {
        let sort = match self.sort(expr) {
            Sort::BOOL => Sort::BOOL,
            _ => Sort::UNKNOWN,
        };
        let head = self.head(expr);
        match (head, &arguments[..]) {
            (Head::Operator(Operator::TO_REAL), &[only]) => return Ok(only),
            (Head::Operator(Operator::MINUS), &[only]) => {
                if let Some(number) = self.number(only) {
                    let (negated, bits) = (-number, bits(number));
                    self.budget.spend(Constant::arithmetic_cost(bits))?;
                    return Ok(self.constant(Constant::Number(negated), sort));
                }
            }
            (Head::Operator(operator), [_, _, ..]) => {
                return self.grouped(form, operator, &arguments, sort);
            }
            // Such a name may be another function on a real than on an integer.
            (Head::Unresolved(..), _) => {
                for (position, argument) in arguments.iter_mut().enumerate() {
                    if self.sort(self.arguments(expr)[position]) == Sort::REAL {
                        let to_real = Head::Operator(Operator::TO_REAL);
                        *argument = self.make(to_real, &[*argument], Sort::UNKNOWN);
                    }
                }
            }
            _ => {}
        }
        Ok(self.make(head, &arguments, sort))
    }

    /// Applies an operator to two or more arguments, two at a time if it has a grouping.
    fn grouped(
        &mut self,
        form: Form,
        operator: Operator,
        arguments: &[Expr],
        sort: Sort,
    ) -> Result<Expr, TooLarge> {
        let nests_right = match operator.grouping() {
            Some(Grouping::Left) => false,
            Some(Grouping::Right) => true,
            Some(Grouping::Associative) => form == Form::NestedRight,
            Some(Grouping::Chain) => {
                let link = |pair: &[Expr]| self.formula(operator, pair);
                let links: Vec<Expr> = arguments.windows(2).map(link).collect();
                return self.grouped(form, Operator::AND, &links, sort);
            }
            Some(Grouping::Pairwise) | None => {
                return Ok(self.make(Head::Operator(operator), arguments, sort));
            }
        };
        let last = arguments.len() - 1;
        let mut nested = arguments[if nests_right { last } else { 0 }];
        for taken in 1..=last {
            nested = if nests_right {
                self.binary(operator, arguments[last - taken], nested, sort)?
            } else {
                self.binary(operator, nested, arguments[taken], sort)?
            };
        }
        Ok(nested)
    }

    fn binary(
        &mut self,
        operator: Operator,
        left: Expr,
        right: Expr,
        sort: Sort,
    ) -> Result<Expr, TooLarge> {
        // Division by zero has a value, but the problem may choose it.
        if operator == Operator::DIVIDE
            && let (Some(above), Some(below)) = (self.number(left), self.number(right))
            && !below.is_zero()
        {
            let (above, below) = (above.clone(), below.clone());
            let cost = Constant::arithmetic_cost(bits(&above) + bits(&below));
            self.budget.spend(cost)?;
            return Ok(self.constant(Constant::Number(above / below), sort));
        }
        Ok(self.make(Head::Operator(operator), &[left, right], sort))
    }

    fn number(&self, expr: Expr) -> Option<&RBig> {
        match self.value(expr)? {
            Constant::Number(number) => Some(number),
            _ => None,
        }
    }
}

fn bits(number: &RBig) -> usize {
    number.numerator().bit_len() + number.denominator().bit_len()
}
