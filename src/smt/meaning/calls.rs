//! From a name and its resolved arguments to the one function that is meant.
//!
//! A name is looked for among the problem's functions, and then among the theories' operators. So
//! a problem without arrays may declare a `select` of its own. Of several functions that fit, one
//! that needs no integer to pass for a real goes first. If that leaves more than one, or none, the
//! term gets a doubt.

use crate::smt::budget::TooLarge;
use crate::smt::exprs::{Binder, Constant, Expr, Exprs, Head};
use crate::smt::meaning::names::{index_of, name_of};
use crate::smt::meaning::signature::{Function, Kind, Signature, tester_name};
use crate::smt::sorts::{Rank, Sort, SortHead};
use crate::smt::terms::{Term, Terms};
use crate::smt::theories::{Grouping, Operator, result_sort};
use crate::smt::trust::Doubt;

impl Signature {
    /// `claimed` is the sort after `as`, or else unknown.
    pub fn call(
        &mut self,
        exprs: &mut Exprs,
        name: &str,
        arguments: &[Expr],
        claimed: Sort,
    ) -> Result<Expr, TooLarge> {
        let sorts = exprs.sorts_of(arguments);
        let operator = Operator::find(name, &[]);
        let by_theory = operator
            .and_then(|operator| apply_operator(exprs, operator, arguments))
            .filter(|&expr| exprs.sorts.may_be_same(exprs.sort(expr), claimed));

        let overloads = self.overloads(name);
        let mut fitting = Vec::new();
        for function in overloads {
            if let Some(rank) = function.rank.instance(&mut exprs.sorts, &sorts, claimed)? {
                fitting.push((function, rank));
            }
        }
        let rivals = overloads.len().saturating_sub(1);
        exprs.budget.spend(rivals * (1 + sorts.len()))?;
        let has_exact = fitting.iter().any(|(_, rank)| rank.arguments == sorts);
        fitting.retain(|(_, rank)| !has_exact || rank.arguments == sorts);

        let doubt = match (&fitting[..], by_theory) {
            ([], Some(expr)) => return Ok(expr),
            ([(function, rank)], _) if has_exact || by_theory.is_none() => {
                match function.apply(exprs, rank, arguments)? {
                    Some(expr) => return Ok(expr),
                    None => Doubt::Ambiguous,
                }
            }
            ([_, ..], _) => Doubt::Ambiguous,
            ([], None) => match overloads {
                // The function itself, as in the equation by which cvc5 states a definition.
                [only] if sorts.is_empty() && claimed == Sort::UNKNOWN && is_a_value(only) => {
                    return only.as_value(exprs);
                }
                // An operator on its own may be a constant of a problem that was not given.
                [] if operator.is_none_or(|found| sorts.is_empty() && !found.is_core()) => {
                    return self.call_undeclared(exprs, name, arguments, claimed);
                }
                _ => Doubt::IllSorted,
            },
        };
        Ok(self.unresolved(exprs, &qualified(name, claimed), arguments, doubt))
    }

    /// For a name that no function has.
    fn call_undeclared(
        &mut self,
        exprs: &mut Exprs,
        name: &str,
        arguments: &[Expr],
        claimed: Sort,
    ) -> Result<Expr, TooLarge> {
        if let ("const", &[value]) = (name, arguments)
            && let (SortHead::Array, &[_, elements]) =
                (exprs.sorts.head(claimed), exprs.sorts.parts(claimed))
            && exprs.sorts.fits(exprs.sort(value), elements)
        {
            return Ok(exprs.make(Head::ConstantArray(claimed), arguments, claimed));
        }
        // Before SMT-LIB 2.6, `(_ is cons)` was written `is-cons`.
        if let Some(tester) = name.strip_prefix("is-").map(tester_name)
            && self.knows(&tester)
        {
            return self.call(exprs, &tester, arguments, claimed);
        }
        if claimed == Sort::UNKNOWN && !self.undeclared.contains(name) {
            self.undeclared.insert(name.into());
        }
        let head = Head::Unresolved(self.name(&qualified(name, claimed)), Doubt::UnknownSymbol);
        Ok(exprs.make(head, arguments, claimed))
    }

    /// For `(_ name index …)`, without the `_`. `None` if it is no such identifier.
    pub fn call_indexed(
        &mut self,
        source: &Terms,
        exprs: &mut Exprs,
        identifier: &[Term],
        arguments: &[Expr],
    ) -> Result<Option<Expr>, TooLarge> {
        if let Some(constructor) = tested_constructor(source, identifier) {
            let tester = tester_name(constructor);
            return self.call(exprs, &tester, arguments, Sort::BOOL).map(Some);
        }
        let words = identifier.iter().map(|&word| source.text(word));
        let words: Option<Vec<&str>> = words.collect();
        let Some(words @ [name, _, ..]) = words.as_deref() else {
            return Ok(None);
        };
        if let (&[_, index], []) = (words, arguments)
            && let Some(constant) = Constant::read_indexed(name, index)
        {
            return Ok(Some(constant_term(exprs, constant, Sort::UNKNOWN)));
        }

        let indices = identifier[1..].iter().map(|&word| index_of(source, word));
        let indices: Option<Vec<u32>> = indices.collect();
        let doubt = match indices.and_then(|indices| Operator::find(name, &indices)) {
            Some(operator) => match apply_operator(exprs, operator, arguments) {
                Some(expr) => return Ok(Some(expr)),
                None => Doubt::IllSorted,
            },
            None => Doubt::UnknownSymbol,
        };
        let spelling = format!("_|{}", words.join(" "));
        Ok(Some(self.unresolved(exprs, &spelling, arguments, doubt)))
    }

    /// Applies a term that is a function, such as a `lambda`, to the others.
    pub fn call_value(&mut self, exprs: &mut Exprs, parts: &[Expr]) -> Expr {
        let sorts = exprs.sorts_of(parts);
        let (function, arguments) = (sorts[0], &sorts[1..]);
        let result = match (exprs.sorts.head(function), exprs.sorts.parts(function)) {
            (SortHead::Function, [wanted @ .., result]) => {
                exprs.sorts.all_fit(arguments, wanted).then_some(*result)
            }
            _ => (!exprs.sorts.is_known(function)).then_some(Sort::UNKNOWN),
        };
        match (result, exprs.head(parts[0])) {
            // A declared function that a `let` has given another name.
            (Some(sort), head @ Head::Declared(_, own)) if own == function => {
                exprs.make(head, &parts[1..], sort)
            }
            (Some(sort), _) => exprs.make(Head::Apply, parts, sort),
            (None, _) => self.ill_sorted(exprs, parts),
        }
    }

    /// The term as one of the `wanted` sort. An integer may have to become a real for that.
    pub fn coerced(&mut self, exprs: &mut Exprs, expr: Expr, wanted: Sort) -> Expr {
        if exprs.sorts.fits(exprs.sort(expr), wanted) {
            widened(exprs, expr, wanted)
        } else {
            self.ill_sorted(exprs, &[expr])
        }
    }

    /// Stands in for a term whose parts do not fit together.
    pub fn ill_sorted(&mut self, exprs: &mut Exprs, parts: &[Expr]) -> Expr {
        self.unresolved(exprs, "", parts, Doubt::IllSorted)
    }
}

impl Function {
    /// `rank` is the instance that the arguments fit. `None` if a sort parameter is left open, as
    /// `nil` is another constant in each sort of list, or if it is open whether they do fit.
    fn apply(
        &self,
        exprs: &mut Exprs,
        rank: &Rank,
        arguments: &[Expr],
    ) -> Result<Option<Expr>, TooLarge> {
        if let Kind::Defined { body } = self.kind {
            // The doubt about a parameter's sort must not go away with the parameter.
            for (&argument, &wanted) in arguments.iter().zip(&rank.arguments) {
                if exprs.sorts.is_known(exprs.sort(argument)) && !exprs.sorts.is_known(wanted) {
                    return Ok(None);
                }
            }
            let value = exprs.instantiate(body, arguments)?;
            return Ok(Some(widened(exprs, value, rank.result)));
        }
        let sort = exprs.sorts.function(&rank.arguments, rank.result);
        if self.rank.parameters > 0 && !exprs.sorts.is_known(sort) {
            return Ok(None);
        }
        let head = Head::Declared(self.number, sort);
        Ok(Some(exprs.make(head, arguments, rank.result)))
    }

    /// The function as a term: a constant, a symbol, or the `lambda` that defines it.
    pub fn as_value(&self, exprs: &mut Exprs) -> Result<Expr, TooLarge> {
        let rank = &self.rank;
        let sort = exprs.sorts.function(&rank.arguments, rank.result);
        match self.kind {
            Kind::Defined { body } if rank.arguments.is_empty() => Ok(body),
            Kind::Defined { body } => exprs.bind(Binder::Lambda, 1, &rank.arguments, &[body], sort),
            _ => Ok(exprs.make(Head::Declared(self.number, sort), &[], sort)),
        }
    }
}

fn is_a_value(function: &Function) -> bool {
    function.rank.parameters == 0 && !function.rank.arguments.is_empty()
}

/// A constant as a term. A number gets the sort `numbers`.
pub fn constant_term(exprs: &mut Exprs, constant: Constant, numbers: Sort) -> Expr {
    let sort = match constant {
        Constant::Number(_) => numbers,
        Constant::BitVector { width, .. } => exprs.sorts.make(SortHead::BitVec(width), &[]),
        Constant::String(_) => Sort::STRING,
    };
    exprs.constant(constant, sort)
}

/// `None` if the arguments do not fit the operator.
fn apply_operator(exprs: &mut Exprs, operator: Operator, arguments: &[Expr]) -> Option<Expr> {
    let sorts = exprs.sorts_of(arguments);
    let sort = result_sort(&mut exprs.sorts, operator, &sorts)?;
    Some(match arguments {
        // `(and u)` is `u`, and so no more surely a formula than `u` is.
        &[only] if operator.grouping() == Some(Grouping::Associative) => only,
        _ => exprs.make(Head::Operator(operator), arguments, sort),
    })
}

/// An integer as a real, if that is wanted. What is applied to it may depend on its sort.
fn widened(exprs: &mut Exprs, expr: Expr, wanted: Sort) -> Expr {
    if exprs.sort(expr) == Sort::INT && wanted == Sort::REAL {
        return exprs.make(Head::Operator(Operator::TO_REAL), &[expr], Sort::REAL);
    }
    expr
}

/// A spelling that tells `(as f S)` from `f`, and from the same with another sort.
fn qualified(name: &str, claimed: Sort) -> String {
    format!("{name}|{}", claimed.index())
}

/// The `cons` of `(_ is cons)`. cvc5 also writes `(_ is (as nil (List Int)))`.
fn tested_constructor<'a>(source: &'a Terms, identifier: &[Term]) -> Option<&'a str> {
    let &[is, constructor] = identifier else {
        return None;
    };
    let constructor = match *source.parts(constructor) {
        [keyword, name, _] if source.text(keyword) == Some("as") => name,
        _ => constructor,
    };
    name_of(source, constructor).filter(|_| source.text(is) == Some("is"))
}
