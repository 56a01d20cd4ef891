//! Trying an argument on a step, in each form of its terms.
//!
//! Nearly every step of a solver holds as it is resolved. One that relies on another spelling of a
//! number, or on how an operator groups, holds only in a normal form.

use crate::check::smt::rules::argument::{Argument, Finding};
use crate::check::smt::rules::clause::Clause;
use crate::check::smt::rules::connectives::ConnectiveChecker;
use crate::check::smt::rules::equality::{by_congruence, by_transitivity};
use crate::check::smt::rules::resolution::by_resolution;
use crate::smt::budget::{Budget, TooLarge};
use crate::smt::exprs::{Expr, Exprs, Form, Literal};
use crate::smt::theories::Operator;

/// So many comparisons of terms are free in each step. Any more count against a budget for the
/// whole proof, as shared terms can make a short step ask for very many.
const FREE_COMPARISONS: usize = 10_000;

/// Checks the steps of one script, and keeps what it learns of that script's terms.
#[derive(Default)]
pub struct RuleChecker {
    connectives: ConnectiveChecker,
    comparisons: Budget,
}

impl RuleChecker {
    /// Each premise is a clause.
    pub fn check(
        &mut self,
        exprs: &mut Exprs,
        argument: Argument,
        premises: &[Vec<Expr>],
        clause: &[Expr],
    ) -> Result<Finding, TooLarge> {
        self.comparisons.refund(FREE_COMPARISONS);
        let finding = self.check_in(Form::Resolved, exprs, argument, premises, clause)?;
        if finding == Finding::Holds {
            return Ok(finding);
        }
        // A normal form has lost most sorts, so only its success says anything.
        for form in [Form::NestedLeft, Form::NestedRight] {
            if self.check_in(form, exprs, argument, premises, clause)? == Finding::Holds {
                return Ok(Finding::Holds);
            }
        }
        Ok(finding)
    }

    fn check_in(
        &mut self,
        form: Form,
        exprs: &mut Exprs,
        argument: Argument,
        premises: &[Vec<Expr>],
        clause: &[Expr],
    ) -> Result<Finding, TooLarge> {
        let mut own = literals(exprs, form, clause)?;
        if argument == Argument::Resolution {
            let premises = premises
                .iter()
                .map(|premise| literals(exprs, form, premise));
            let premises: Vec<Vec<Literal>> = premises.collect::<Result<_, _>>()?;
            return Ok(by_resolution(&premises, &own));
        }
        for premise in premises {
            let formula = disjunction(exprs, premise);
            own.push(!literal(exprs, form, formula)?);
        }
        let clause = Clause::new(own);
        Ok(match argument {
            _ if clause.is_tautology() => Finding::Holds,
            Argument::Tautology | Argument::Resolution => Finding::Fails,
            Argument::Connective(case) => self.connectives.by_table(exprs, case, &clause),
            Argument::Transitivity => by_transitivity(exprs, &clause),
            Argument::Congruence => by_congruence(exprs, &clause, &mut self.comparisons)?,
        })
    }
}

/// A clause as one formula.
fn disjunction(exprs: &mut Exprs, clause: &[Expr]) -> Expr {
    match *clause {
        [] => Expr::FALSE,
        [only] => only,
        _ => exprs.formula(Operator::OR, clause),
    }
}

fn literal(exprs: &mut Exprs, form: Form, formula: Expr) -> Result<Literal, TooLarge> {
    let formula = exprs.in_form(form, formula)?;
    Ok(exprs.literal(formula))
}

fn literals(exprs: &mut Exprs, form: Form, clause: &[Expr]) -> Result<Vec<Literal>, TooLarge> {
    let formulas = clause.iter();
    formulas
        .map(|&formula| literal(exprs, form, formula))
        .collect()
}
