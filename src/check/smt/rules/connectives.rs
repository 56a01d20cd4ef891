//! Showing that a clause is valid by the truth table of one Boolean connective.
//!
//! Suppose that all literals of the clause are false. A literal such as `(not (and a b))` then
//! gives its formula a truth value, here true. That value says something about the arguments, here
//! that `a` and `b` are true. If this makes another literal of the clause true, then the literals
//! cannot all be false, so the clause is valid.
//!
//! | Formula       | If it is true, the clause needs | If it is false, the clause needs |
//! | ------------- | ------------------------------- | -------------------------------- |
//! | `(and a b …)` | one of `a`, `b`, …              | all of `¬a`, `¬b`, …             |
//! | `(or a b …)`  | all of `a`, `b`, …              | one of `¬a`, `¬b`, …             |
//! | `(=> a b)`    | `¬a b`                          | `a`, or `¬b`                     |
//! | `(= a b)`     | `a ¬b`, or `¬a b`               | `a b`, or `¬a ¬b`                |
//! | `(xor a b)`   | `a b`, or `¬a ¬b`               | `a ¬b`, or `¬a b`                |
//! | `(ite c a b)` | `¬c a`, or `c b`                | `¬c ¬a`, or `c ¬b`               |

use rustc_hash::{FxHashMap, FxHashSet};

use crate::check::smt::rules::argument::{Case, Connective, Finding};
use crate::check::smt::rules::clause::Clause;
use crate::smt::exprs::{Expr, Exprs, Head, Literal};
use crate::smt::theories::Operator;
use crate::smt::trust::Doubt;

/// A conjunction or disjunction with more arguments than this is indexed. Many steps pick one
/// argument each from it, and searching it every time would take quadratic time.
const MAX_SEARCHED_ARGUMENTS: usize = 32;

fn operator(connective: Connective) -> Operator {
    match connective {
        Connective::And => Operator::AND,
        Connective::Or => Operator::OR,
        Connective::Implies => Operator::IMPLIES,
        Connective::Equiv => Operator::EQUALS,
        Connective::Xor => Operator::XOR,
        Connective::Ite => Operator::ITE,
    }
}

#[derive(Default)]
pub struct ConnectiveChecker {
    /// Per wide true conjunction or false disjunction, the literals that it makes true.
    implied_by: FxHashMap<Expr, FxHashSet<Literal>>,
}

impl ConnectiveChecker {
    /// Whether that cell of the table shows the clause to be valid.
    pub fn by_table(&mut self, exprs: &Exprs, case: Case, clause: &Clause) -> Finding {
        let head = Head::Operator(operator(case.connective));
        for Literal { atom, is_negative } in clause.literals() {
            // A false literal makes its atom true exactly if it is negative.
            let fits_the_case = is_negative == case.is_true && exprs.head(atom) == head;
            if fits_the_case && self.has_what_is_needed(exprs, case, atom, clause) {
                return match exprs.equation(atom) {
                    Some((left, right)) if !case.is_true => are_formulas(exprs, [left, right]),
                    _ => Finding::Holds,
                };
            }
        }
        Finding::Fails
    }

    /// The table itself.
    fn has_what_is_needed(
        &mut self,
        exprs: &Exprs,
        case: Case,
        formula: Expr,
        clause: &Clause,
    ) -> bool {
        use Connective::{And, Equiv, Implies, Ite, Or, Xor};

        let has = |argument| clause.contains(exprs.literal(argument));
        let has_not = |argument| clause.contains(!exprs.literal(argument));
        let same_signs = |a, b| (has(a) && has(b)) || (has_not(a) && has_not(b));
        let opposite_signs = |a, b| (has(a) && has_not(b)) || (has_not(a) && has(b));

        let arguments = exprs.arguments(formula);
        match (case.connective, case.is_true, arguments) {
            (And, true, _) | (Or, false, _) if arguments.len() > MAX_SEARCHED_ARGUMENTS => {
                let implied = self.implied_by(exprs, case, formula);
                clause.literals().any(|literal| implied.contains(&literal))
            }
            (And, true, _) => arguments.iter().copied().any(has),
            (And, false, _) => arguments.iter().copied().all(has_not),
            (Or, true, _) => arguments.iter().copied().all(has),
            (Or, false, _) => arguments.iter().copied().any(has_not),
            (Implies, true, &[a, b]) => has_not(a) && has(b),
            (Implies, false, &[a, b]) => has(a) || has_not(b),
            (Equiv, true, &[a, b]) => opposite_signs(a, b),
            (Equiv, false, &[a, b]) => same_signs(a, b),
            (Xor, true, &[a, b]) => same_signs(a, b),
            (Xor, false, &[a, b]) => opposite_signs(a, b),
            (Ite, true, &[c, a, b]) => (has_not(c) && has(a)) || (has(c) && has(b)),
            (Ite, false, &[c, a, b]) => (has_not(c) && has_not(a)) || (has(c) && has_not(b)),
            // The connective has some other number of arguments.
            _ => false,
        }
    }

    /// The arguments of a true conjunction, or the negated arguments of a false disjunction.
    fn implied_by(&mut self, exprs: &Exprs, case: Case, formula: Expr) -> &FxHashSet<Literal> {
        let implied_literal = |&argument: &Expr| {
            let literal = exprs.literal(argument);
            if case.is_true { literal } else { !literal }
        };
        let arguments = exprs.arguments(formula);
        self.implied_by
            .entry(formula)
            .or_insert_with(|| arguments.iter().map(implied_literal).collect())
    }
}

/// Only of formulas is it so that one of two different values must be true.
fn are_formulas(exprs: &Exprs, sides: [Expr; 2]) -> Finding {
    match sides.map(|side| exprs.is_formula(side)) {
        [Some(true), Some(true)] => Finding::Holds,
        [Some(false), _] | [_, Some(false)] => Finding::Fails,
        _ => Finding::Unsure(Doubt::UnknownSort),
    }
}
