//! DRAT before `rate`, a checker that honours the deletion of a unit clause.
//!
//! `make test` installs it, and runs these tests with it on the path.

use std::fs;
use std::process::Command;

use oorandom::Rand32;
use pebbler::Format;

use crate::judges::results::results;
use crate::support::formulas::{clauses_of, dimacs, pigeonhole, refutation};
use crate::support::opening::valid;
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
    for _ in 0..120 {
        // Some clauses are guarded by variable 9, which has a reason and now and then a second one.
        let mut clauses = clauses_of(&pigeonhole(2));
        for clause in &mut clauses {
            if random.rand_range(0..8) == 0 {
                clause.push(-9);
            }
        }
        let supports = [vec![7], vec![-7, 9], vec![8], vec![-8, 9]];
        clauses.extend_from_slice(&supports[..random.rand_range(2..5) as usize]);
        let formula = dimacs(&clauses);

        let plain = text(convert(&refutation(&formula), Format::Drat).bytes);
        let mut lines = Vec::from_iter(plain.lines().filter(|line| !line.starts_with('d')));
        let deletion = format!("d {}", list(&supports[random.rand_range(0..2) as usize]));
        lines.insert(random.rand_range(0..2) as usize, &deletion);
        let proof = lines.join("\n") + "\n";

        let is_accepted = rate_accepts(&formula, proof.as_bytes());
        let warnings = valid(&[&formula, &proof]).warnings;
        assert_eq!(warnings.is_empty(), is_accepted, "{formula}{proof}");
        counts[usize::from(is_accepted)] += 1;
    }
    assert!(counts.iter().all(|&count| count >= 10), "{counts:?}");
}
