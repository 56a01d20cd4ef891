//! DRAT before `rate`, a checker that honours the deletion of a unit clause.
//!
//! `make test` installs it, and runs these tests with it on the path.

use std::fs;
use std::process::Command;

use oorandom::Rand32;
use pebbler::{Format, Verdict};

use crate::judges::results::{results, untidy_formula};
use crate::support::formulas::{dimacs, refutation};
use crate::support::opening::{open, valid};
use crate::support::text::{list, text};
use crate::support::writing::convert;

fn rate_accepts(formula: &str, proof: &[u8]) -> bool {
    let folder = tempfile::tempdir().unwrap();
    let paths = ["a.cnf", "a.drat"].map(|name| folder.path().join(name));
    fs::write(&paths[0], formula).unwrap();
    fs::write(&paths[1], proof).unwrap();
    let output = Command::new("rate").args(paths).output();
    let printed = text(output.expect("rate is on the path").stdout);
    assert!(printed.contains("VERIFIED"), "{printed}");
    printed.lines().any(|line| line == "s VERIFIED")
}

#[test]
#[ignore = "needs the checker rate, which `make test` installs"]
fn rate_accepts_every_result() {
    for format in [Format::Drat, Format::DratBinary] {
        for (formula, result) in results(format) {
            assert!(rate_accepts(&formula, &result.bytes), "{formula}");
            assert_eq!(valid(&[&formula, &result.bytes]).warnings, [""; 0]);
        }
    }
}

#[test]
#[ignore = "needs the checker rate, which `make test` installs"]
fn the_warning_about_ignored_deletions_says_what_rate_says() {
    let random = &mut Rand32::new(5);
    let mut counts = [0; 2];
    while counts.iter().any(|&count| count < 30) {
        let mut clauses = untidy_formula(random);
        // A clause that repeats a literal would be deleted under another spelling than it has.
        for clause in &mut clauses {
            clause.sort_unstable();
            clause.dedup();
        }
        let formula = dimacs(&clauses);
        let short = Vec::from_iter(clauses.iter().filter(|clause| clause.len() < 3));
        let Some(deleted) = short.get(random.rand_range(0..8) as usize) else {
            continue;
        };
        let plain = text(convert(&refutation(&formula), Format::Drat).bytes);
        let lemmas: String = plain
            .split_inclusive('\n')
            .filter(|line| !line.starts_with('d'))
            .collect();
        let proof = format!("d {}\n{lemmas}", list(deleted));

        let report = open(&[&formula, &proof]).report().clone();
        if report.verdict == Verdict::Valid {
            let is_accepted = rate_accepts(&formula, proof.as_bytes());
            assert_eq!(report.warnings.is_empty(), is_accepted, "{formula}{proof}");
            counts[usize::from(is_accepted)] += 1;
        }
    }
}
