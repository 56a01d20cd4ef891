//! Which clauses each objective deletes, and how `balanced` chooses.

use oorandom::Rand32;
use pebbler::{CompressOptions, Compressed, Format, Objective, Observer, Pass};

use crate::support::formulas::{clauses_of, dimacs, pigeonhole, refutation};
use crate::support::opening::{open, valid};
use crate::support::rat_proofs::proofs;
use crate::support::text::text;
use crate::support::writing::{compress, convert, fast};

/// The square, and three clauses that no proof needs, of which the last is the shortest.
const CLUTTERED: &str = "p cnf 9 7\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n3 4 5 6 0\n5 6 7 0\n8 9 0\n";
/// It holds 8 clauses at most, and has a lemma that it does not need.
const CLUTTERED_DRAT: &str = "d 3 4 5 6 0\n1 2 3 4 5 0\nd 1 2 3 4 5 0\n2 0\n0\n";

fn writing(to: Format, objective: Objective) -> CompressOptions {
    let mut options = fast();
    (options.to, options.objective) = (Some(to), objective);
    options
}

#[test]
fn balanced_deletes_only_the_cheapest_that_its_promise_needs() {
    let document = open(&[&CLUTTERED, &CLUTTERED_DRAT]);
    let written = |to| text(compress(&document, &writing(to, Objective::Balanced)).bytes);
    let deletions = |proof: String| {
        let lines = proof.lines().filter(|line| line.contains('d'));
        Vec::from_iter(lines.map(String::from))
    };
    // Seven clauses and two lemmas are one more than the input holds.
    let report = compress(&document, &writing(Format::Drat, Objective::Balanced)).report;
    assert_eq!((report.before.held, report.after.held), (8, 8));
    assert!(report.after.bytes < report.before.bytes);
    assert_eq!(deletions(written(Format::Drat)), ["d 8 9 0"]);
    assert_eq!(deletions(written(Format::Lrat)), ["7 d 5 0"]);
}

#[test]
fn space_and_named_passes_delete_all_that_they_can() {
    let document = open(&[&CLUTTERED, &CLUTTERED_DRAT]);
    let mut named = writing(Format::Lrat, Objective::Balanced);
    named.passes = Some(Pass::list("rpi").unwrap());
    for options in [named, writing(Format::Lrat, Objective::Space)] {
        let result = compress(&document, &options);
        assert_eq!(result.report.after.held, 5);
        assert!(text(result.bytes).starts_with("7 d 5 6 7 0\n"));
    }
}

#[test]
fn few_deletions_keep_every_promise_across_rat_steps() {
    for (formula, document) in proofs(20, &mut Rand32::new(4)) {
        let to = document.report().format;
        let after = |objective| {
            let result = compress(&document, &writing(to, objective));
            valid(&[&formula, &result.bytes]).measures
        };
        let (before, balanced) = (document.report().measures, after(Objective::Balanced));
        assert!(balanced.length <= before.length);
        assert!(balanced.bytes <= before.bytes && balanced.held <= before.held);
        assert!(after(Objective::Length).length <= balanced.length);
        assert!(after(Objective::Bytes).bytes <= balanced.bytes);
        assert!(after(Objective::Space).held <= balanced.held);
    }
}

/// The product of length and bytes of each result that is announced.
struct Products(Vec<usize>);

impl Observer for Products {
    fn improved(&mut self, best: &Compressed) {
        self.0.push(best.report.after.length * best.bytes.len());
    }
}

#[test]
fn balanced_takes_the_least_product_of_length_and_bytes() {
    let mut products = Products(Vec::new());
    let document = refutation(&pigeonhole(5));
    let result = document.compress(&CompressOptions::default(), &mut products);
    let after = result.unwrap().report.after;
    assert!(products.0.len() > 1 && products.0.iter().rev().is_sorted());
    assert_eq!(products.0.last(), Some(&(after.length * after.bytes)));
}

#[test]
fn drat_for_drat_is_no_longer_as_text_or_in_binary() {
    let random = &mut Rand32::new(6);
    let mut clauses = clauses_of(&pigeonhole(4));
    for _ in 0..12 {
        for at in 1..clauses.len() {
            clauses.swap(at, random.rand_range(0..at as u32 + 1) as usize);
        }
        let formula = dimacs(&clauses);
        // A proof that has been shortened leaves the least to gain.
        let mut proof = convert(&refutation(&formula), Format::Drat).bytes;
        for to in [
            Format::Drat,
            Format::DratBinary,
            Format::Drat,
            Format::DratBinary,
        ] {
            let result = compress(
                &open(&[&formula, &proof]),
                &writing(to, Objective::Balanced),
            );
            proof = result.bytes;
            assert!(valid(&[&formula, &proof]).measures.length <= result.report.before.length);
        }
    }
}
