//! Finding clauses that define a variable by others, as those of a gate in a circuit do.
//!
//! Some of a variable's clauses *define* it if, with the variable left out, they have no model: any
//! values of their other variables then force it one way. Eliminating it needs no resolvent of two
//! clauses that are both outside the definition, as the other resolvents imply those.

use crate::proof::{Lit, Var};
use crate::solve::clauses::{Clause, Clauses};
use crate::solve::tuning;

/// The clauses with a variable's positive literal, and those with its negative one.
pub type Sides = [Vec<Clause>; 2];

/// Per input of a small gate, the rows of its truth table in which that input is true.
const ROWS_WHERE_TRUE: [u8; 3] = [0b1010_1010, 0b1100_1100, 0b1111_0000];

/// The clauses of a definition, if one is found. `marks` is all false before and after.
pub fn definition(
    var: Var,
    sides: &Sides,
    clauses: &Clauses,
    marks: &mut [bool],
) -> Option<Vec<Clause>> {
    let [positive, negative] = sides;
    conjunction(var.lit(false), positive, negative, clauses, marks)
        .or_else(|| conjunction(var.lit(true), negative, positive, clauses, marks))
        .or_else(|| small_gate(var, sides, clauses))
}

/// `output` implies each of some literals by a binary clause, and one clause says the converse.
fn conjunction(
    output: Lit,
    with: &[Clause],
    against: &[Clause],
    clauses: &Clauses,
    marks: &mut [bool],
) -> Option<Vec<Clause>> {
    let implied = |clause: Clause| match *clauses.literals(clause) {
        [one, other] => Some(if one == !output { other } else { one }),
        _ => None,
    };
    let inputs = || against.iter().filter_map(|&clause| implied(clause));
    inputs().for_each(|input| marks[input] = true);
    let is_converse = |clause: &Clause| {
        clauses
            .literals(*clause)
            .iter()
            .all(|&lit| lit == output || marks[!lit])
    };
    let converse = with.iter().copied().find(is_converse);
    inputs().for_each(|input| marks[input] = false);

    let converse = converse?;
    let is_part = |clause: &Clause| {
        implied(*clause).is_some_and(|input| clauses.literals(converse).contains(&!input))
    };
    Some(
        against
            .iter()
            .copied()
            .filter(is_part)
            .chain([converse])
            .collect(),
    )
}

/// Any function of two or three inputs, such as an exclusive or, a choice or a carry.
///
/// One or two narrow clauses of the variable name the inputs, and the truth table tells the rest.
fn small_gate(var: Var, sides: &Sides, clauses: &Clauses) -> Option<Vec<Clause>> {
    let is_narrow = |clause: &Clause| clauses.literals(*clause).len() <= 1 + ROWS_WHERE_TRUE.len();
    let narrow = Vec::from_iter(sides.iter().flatten().copied().filter(is_narrow));
    let first = Vec::from_iter(
        sides[0]
            .iter()
            .copied()
            .filter(is_narrow)
            .take(tuning::GATE_CLAUSES_TRIED),
    );
    for (at, &one) in first.iter().enumerate() {
        for &other in &first[at + 1..] {
            let literals = clauses.literals(one).iter().chain(clauses.literals(other));
            let mut inputs =
                Vec::from_iter(literals.map(|lit| lit.var()).filter(|&input| input != var));
            inputs.sort_unstable();
            inputs.dedup();
            if inputs.len() > ROWS_WHERE_TRUE.len() {
                continue;
            }
            let mut forced_rows = 0;
            let mut gate = Vec::new();
            for &clause in &narrow {
                if let Some(rows) = falsifying_rows(clauses.literals(clause), var, &inputs) {
                    forced_rows |= rows;
                    gate.push(clause);
                }
            }
            if forced_rows == u8::MAX {
                return Some(gate);
            }
        }
    }
    None
}

/// The rows in which a clause forces `output`, unless it has a variable that is no input.
fn falsifying_rows(clause: &[Lit], output: Var, inputs: &[Var]) -> Option<u8> {
    let mut rows = u8::MAX;
    for lit in clause.iter().filter(|lit| lit.var() != output) {
        let where_true = ROWS_WHERE_TRUE[inputs.iter().position(|&input| input == lit.var())?];
        rows &= if lit.is_negative() {
            where_true
        } else {
            !where_true
        };
    }
    Some(rows)
}
