//! From a step as it is written to what may be said of it.
//!
//! This is the only caller of the rules, and it has the last word:
//!
//! | The terms | The rule holds | The rule fails |
//! | --- | --- | --- |
//! | have no doubt | checked | wrong |
//! | lack a declaration, and there is no problem | checked | wrong |
//! | lack a declaration in the problem | trusted | wrong |
//! | have a graver doubt | trusted | trusted |
//!
//! A graver doubt may come from some solver's extension of SMT-LIB. The term's shape is then not
//! known, and so neither is whether the step is wrong.

use crate::check::smt::rules::{Argument, Finding, RuleChecker};
use crate::smt::budget::TooLarge;
use crate::smt::exprs::{Expr, Exprs};
use crate::smt::script::Script;
use crate::smt::sorts::Sort;
use crate::smt::terms::Term;
use crate::smt::trust::{Doubt, Trust};

/// What checking a step found.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Validity {
    Checked,
    Wrong,
    Trusted(Trust),
}

/// Judges the steps of one script.
#[derive(Default)]
pub struct Judge {
    rules: RuleChecker,
}

impl Judge {
    /// Whether the clause follows from the clauses of its premises by this argument.
    pub fn step(
        &mut self,
        script: &mut Script,
        argument: Argument,
        premises: &[Vec<Term>],
        clause: &[Term],
    ) -> Validity {
        self.resolved_step(script, argument, premises, clause)
            .unwrap_or(Validity::Trusted(Trust::Term(Doubt::TooLarge)))
    }

    fn resolved_step(
        &mut self,
        script: &mut Script,
        argument: Argument,
        premises: &[Vec<Term>],
        clause: &[Term],
    ) -> Result<Validity, TooLarge> {
        let clause = script.resolve_all(clause)?;
        let premises = premises.iter().map(|premise| script.resolve_all(premise));
        let premises: Vec<Vec<Expr>> = premises.collect::<Result<_, _>>()?;
        let exprs = &mut script.meanings.exprs;
        let finding = self.rules.check(exprs, argument, &premises, &clause)?;

        let formulas = || premises.iter().flatten().chain(&clause).copied();
        let doubt = match finding {
            Finding::Holds => {
                let doubts = formulas().filter_map(|formula| doubt_as_formula(exprs, formula));
                let is_excused =
                    |doubt: &Doubt| script.problem.is_none() && doubt.is_lack_of_declaration();
                match doubts.max().filter(|doubt| !is_excused(doubt)) {
                    Some(doubt) => doubt,
                    None => return Ok(Validity::Checked),
                }
            }
            Finding::Fails => match formulas().filter_map(|formula| exprs.doubt(formula)).max() {
                Some(doubt) if !doubt.is_lack_of_declaration() => doubt,
                _ => return Ok(Validity::Wrong),
            },
            Finding::Unsure(doubt) => doubt,
        };
        Ok(Validity::Trusted(Trust::Term(doubt)))
    }
}

/// The doubt about a term that stands where a formula must.
pub fn doubt_as_formula(exprs: &Exprs, formula: Expr) -> Option<Doubt> {
    if exprs.sorts.fits(exprs.sort(formula), Sort::BOOL) {
        exprs.doubt(formula)
    } else {
        Some(Doubt::IllSorted)
    }
}

/// Whether a step of this rule and clause, without premises, would count as checked. A pass asks
/// this of an axiom before it adds it, as a result may trust nothing new.
pub fn is_checked_axiom(script: &mut Script, rule: &str, clause: &[Term]) -> bool {
    Argument::of(rule).is_some_and(|argument| {
        Judge::default().step(script, argument, &[], clause) == Validity::Checked
    })
}
