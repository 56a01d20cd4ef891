//! What the default search promises: across lanes, efforts and objectives, and about its report.

use pebbler::{
    Advice, CompressOptions, Compressed, Document, Effort, Format, Lane, Objective, Observer,
    PebbleOptions,
};

use crate::support::formulas::{clauses_of, dimacs, pigeonhole, refutation, trace_of};
use crate::support::opening::{open, valid};
use crate::support::text::text;
use crate::support::writing::{compress, convert, fast};

fn aiming_at(objective: Objective) -> CompressOptions {
    let mut options = CompressOptions::default();
    options.objective = objective;
    options
}

/// A formula, and its proof in binary DRAT.
fn drat_proof(holes: i64) -> (String, Document) {
    let formula = pigeonhole(holes);
    let proof = convert(&refutation(&formula), Format::DratBinary).bytes;
    let document = open(&[&formula, &proof]);
    (formula, document)
}

fn has_note(result: &Compressed, words: &str) -> bool {
    result.report.notes.iter().any(|note| note.contains(words))
}

/// Runs all lanes but the first on threads, and counts them.
struct Threads(usize);

impl Observer for Threads {
    fn run_lanes(&mut self, lanes: &mut [Lane]) {
        std::thread::scope(|scope| {
            for lane in lanes.iter_mut().skip(1) {
                scope.spawn(|| lane.run(&mut ()));
                self.0 += 1;
            }
        });
    }
}

#[test]
fn the_result_is_the_same_however_the_lanes_are_run() {
    let (_, document) = drat_proof(5);
    let options = aiming_at(Objective::Length);
    let mut threads = Threads(0);
    let at_once = document.compress(&options, &mut threads).unwrap();
    assert!(threads.0 > 0);
    assert_eq!(at_once.bytes, compress(&document, &options).bytes);
}

#[test]
fn no_objective_loses_to_balanced_at_its_own_measure() {
    let document = open(&[&trace_of(&pigeonhole(5))]);
    let after = |objective| compress(&document, &aiming_at(objective)).report.after;
    let balanced = after(Objective::Balanced);
    assert!(after(Objective::Length).length <= balanced.length);
    assert!(after(Objective::Space).held <= balanced.held);
    assert!(after(Objective::Bytes).bytes <= balanced.bytes);
}

#[test]
fn more_effort_is_never_worse() {
    let document = open(&[&trace_of(&pigeonhole(3))]);
    let held = [Effort::Fast, Effort::Default, Effort::Max].map(|effort| {
        let mut options = aiming_at(Objective::Space);
        options.effort = effort;
        compress(&document, &options).report.after.held
    });
    assert!(held[0] >= held[1] && held[1] >= held[2], "{held:?}");
}

#[test]
fn the_order_auto_is_never_worse_at_more_effort() {
    let document = refutation(&pigeonhole(4));
    let space = [Effort::Fast, Effort::Default, Effort::Max].map(|effort| {
        let mut options = PebbleOptions::default();
        (options.orders, options.effort) = (vec!["auto".parse().unwrap()], effort);
        document.pebble(&options, &mut ()).unwrap().orders[0].space
    });
    assert!(space[0] >= space[1] && space[1] >= space[2], "{space:?}");
}

#[test]
fn a_wide_chain_is_cut_for_space() {
    // One chain resolves a wide clause with a unit for each of its literals.
    let units: String = (1..=20)
        .map(|unit| format!("{unit} {unit} 0 0\n"))
        .collect();
    let negated: String = (1..=20).map(|unit| format!("-{unit} ")).collect();
    let ids: String = (1..=20).map(|unit| format!("{unit} ")).collect();
    let document = open(&[&format!("{units}21 {negated}0 0\n22 0 21 {ids}0\n")]);
    let report = compress(&document, &aiming_at(Objective::Space)).report;
    assert_eq!((report.before.held, report.after.held), (22, 3));
    assert!(
        report
            .summary()
            .starts_with("86% fewer clauses held at once, but a file")
    );
}

#[test]
fn the_smallest_drat_has_no_deletions() {
    let (formula, document) = drat_proof(5);
    let mut options = aiming_at(Objective::Bytes);
    options.to = Some(Format::Drat);
    let result = compress(&document, &options);
    assert!(has_note(&result, "deletes no clause"));
    valid(&[&formula, &result.bytes]);
    assert!(!text(result.bytes).contains('d'));
}

#[test]
fn the_report_says_when_the_proof_was_found_afresh() {
    // The old proof goes through six pigeons, and overlooks that the formula has a smaller flock.
    let large = pigeonhole(5);
    let mut clauses = clauses_of(&large);
    for clause in clauses_of(&pigeonhole(3)) {
        clauses.push(
            clause
                .iter()
                .map(|literal| literal + 100 * literal.signum())
                .collect(),
        );
    }
    let proof = convert(&refutation(&large), Format::Drat).bytes;
    let document = open(&[&dimacs(&clauses), &proof]);
    let result = compress(&document, &CompressOptions::default());
    assert_eq!(result.report.after.core, 22);
    assert!(has_note(&result, "Little of the input's proof is left"));
}

#[test]
fn a_larger_file_gets_a_reason_and_the_advice_that_avoids_it() {
    let (_, document) = drat_proof(4);
    let mut options = fast();
    let as_lrat = compress(&document, &options);
    assert!(has_note(&as_lrat, "LRAT lists each step's premises"));
    assert_eq!(
        as_lrat.report.advice,
        Some(Advice::WriteAs("drat-binary".into()))
    );
    assert!(as_lrat.report.summary().contains("times the size"));

    options.to = Some(Format::DratBinary);
    assert!(!has_note(
        &compress(&document, &options),
        "larger than the input"
    ));
}

#[test]
fn a_result_without_a_gain_says_so() {
    let result = compress(&open(&[&"1 1 0 0\n2 -1 0 0\n3 0 1 2 0\n"]), &fast());
    assert!(result.report.summary().starts_with("Nothing was gained."));
}
