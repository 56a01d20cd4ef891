//! Results of many kinds: by each objective and pass, from proofs with RAT steps and without.

use oorandom::Rand32;
use pebbler::{CompressOptions, Compressed, Document, Format, Objective, Pass};

use crate::support::formulas::{Clause, dimacs, is_satisfiable, pigeonhole, refutation};
use crate::support::rat_proofs;
use crate::support::writing::{compress, fast};

/// An unsatisfiable formula with units, repeated literals, tautologies and unused clauses.
fn untidy_formula(random: &mut Rand32) -> Vec<Clause> {
    let mut clauses: Vec<Clause> = Vec::new();
    while is_satisfiable(&clauses) {
        let width =
            [1, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4][random.rand_range(0..16) as usize];
        let mut literal =
            || i64::from(random.rand_range(1..9)) * [1, -1][random.rand_range(0..2) as usize];
        clauses.push((0..width).map(|_| literal()).collect());
    }
    clauses
}

/// Each result with its formula.
pub fn results(to: Format) -> Vec<(String, Compressed)> {
    let random = &mut Rand32::new(3);
    let mut formulas = vec![pigeonhole(4); 8];
    formulas.extend((0..64).map(|_| dimacs(&untidy_formula(random))));
    let refuted = |formula: String| (formula.clone(), refutation(&formula));
    let mut proofs: Vec<(String, Document)> = formulas.into_iter().map(refuted).collect();
    proofs.extend(rat_proofs::proofs(24, random));

    let mut results = Vec::new();
    for ((formula, document), mut options) in proofs.into_iter().zip(ways().into_iter().cycle()) {
        options.to = Some(to);
        results.push((formula, compress(&document, &options)));
    }
    results
}

fn ways() -> Vec<CompressOptions> {
    let mut ways = Vec::new();
    for objective in [
        Objective::Length,
        Objective::Space,
        Objective::Bytes,
        Objective::Balanced,
    ] {
        let mut options = fast();
        options.objective = objective;
        options.steps = objective == Objective::Space;
        ways.push(options);
    }
    for passes in ["lu", "split(5)", "rr(5)", "factor"] {
        let mut options = fast();
        options.passes = Some(Pass::list(passes).unwrap());
        ways.push(options);
    }
    ways
}
