//! A short notation for proofs that are small enough to follow by hand.
//!
//! A clause is a word: `aB` is a ∨ ¬b, as a capital is a negated letter. A proof is a list of
//! clauses, numbered from 1, in which a derived one names its premises: `ab Ac bc:1,2`. A result is
//! shown as nested steps, such as `((ab Ac) B)`.

use std::fmt::Write;

use crate::compress::context::Context;
use crate::compress::table::pass::Pass;
use crate::format::Origin;
use crate::proof::Proof;
use crate::support::index::Node;
use crate::support::random::Random;
use crate::support::work::{SECOND, Work};
use crate::testing::open;
use crate::{Document, InputFile, Solution, solve};

/// Reads a proof in the notation, and asserts that its steps hold.
pub fn trace(lines: &str) -> Document {
    let mut text = String::new();
    for (line, id) in lines.split_whitespace().zip(1..) {
        let (clause, premises) = line.split_once(':').unwrap_or((line, ""));
        write!(text, "{id} ").unwrap();
        for letter in clause.bytes() {
            write!(text, "{} ", number_of(letter)).unwrap();
        }
        writeln!(text, "0 {} 0", premises.replace(',', " ")).unwrap();
    }
    let document = open(&text);
    let wrong_step = &document.report().wrong_step;
    assert!(wrong_step.is_none(), "{wrong_step:?}");
    document
}

/// So many refutations of random formulas with three literals a clause.
pub fn refutations(count: usize, variables: usize, clauses: usize) -> Vec<Document> {
    let mut random = Random::new(0);
    let mut refutations = Vec::new();
    while refutations.len() < count {
        let mut formula = format!("p cnf {variables} {clauses}\n");
        for _ in 0..clauses {
            for _ in 0..3 {
                let sign = ["", "-"][random.below(2)];
                write!(formula, "{sign}{} ", 1 + random.below(variables)).unwrap();
            }
            formula.push_str("0\n");
        }
        let solution = solve(InputFile::new("formula", formula), &mut ()).unwrap();
        if let Solution::Unsatisfiable(document) = solution {
            refutations.push(*document);
        }
    }
    refutations
}

/// How a node of `proof` is derived from the inputs of `document`, with the lesser premise first.
pub fn derivation(document: &Document, proof: &Proof, node: Node) -> String {
    if !proof.is_axiom(node) {
        let mut premises: Vec<String> = proof
            .premises(node)
            .map(|premise| derivation(document, proof, premise))
            .collect();
        premises.sort();
        return format!("({})", premises.join(" "));
    }
    let Origin::Sat(numbered) = &document.opened.reading.origin else {
        panic!("a trace is propositional");
    };
    let variables = &numbered.formula.variables;
    let mut numbers: Vec<i64> = variables.numbers(proof.clause(node)).collect();
    numbers.sort_by_key(|number| number.abs());
    numbers.into_iter().map(letter_of).collect()
}

/// Asserts that a pass turns the proof into the `expected` derivation.
#[track_caller]
pub fn assert_gives(lines: &str, pass: &str, expected: &str) {
    let document = trace(lines);
    let result = run_pass(&document, pass);
    let found = derivation(&document, &result, result.root());
    assert_eq!(found, expected, "{pass}");
}

/// Asserts the length of the proof before and after a pass.
#[track_caller]
pub fn assert_shortens(lines: &str, pass: &str, before: usize, after: usize) {
    let document = trace(lines);
    assert_eq!(document.proof().length(), before, "before {pass}");
    assert_eq!(run_pass(&document, pass).length(), after, "after {pass}");
}

/// The result of a pass that is named as on the command line, in binary steps. It is the
/// algorithm's own, even if that is longer than the input.
pub fn run_pass(document: &Document, pass: &str) -> Proof {
    let pass: Pass = pass.parse().unwrap();
    with_context(document, |context| {
        pass.own_result(document.proof(), context)
    })
    .expanded()
}

/// Runs `job` with a little time, and a seed that is always the same.
pub fn with_context(document: &Document, job: impl FnOnce(&mut Context) -> Proof) -> Proof {
    let mut work = Work::new((), 0);
    let deadline = work.after(SECOND / 100);
    job(&mut Context::new(&mut work, document.origin(), deadline))
}

/// The DIMACS literal of a letter: 1 for `a`, and -1 for `A`.
fn number_of(letter: u8) -> i64 {
    let variable = i64::from(letter.to_ascii_lowercase() - b'a') + 1;
    if letter.is_ascii_uppercase() {
        -variable
    } else {
        variable
    }
}

/// The inverse of [`number_of`].
fn letter_of(number: i64) -> char {
    let first = if number < 0 { b'A' } else { b'a' };
    char::from(first + number.unsigned_abs() as u8 - 1)
}
