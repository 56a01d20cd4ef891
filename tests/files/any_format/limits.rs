//! Input that is huge or deep. A test thread's stack is small, and quadratic work would be over a
//! thousand million units.

use pebbler::{ErrorKind, Format};

use crate::support::opening::{Files, incomplete, open, refused, unreadable, valid, wrong};
use crate::support::samples::{ALETHE, DRAT, LRAT, PROBLEM, PROPOSITIONAL, SQUARE, TRACE, VERIT};
use crate::support::watching::valid_within;
use crate::support::writing::{convert, gzip, written};

const DEEP: usize = 50_000;

/// The lines for the numbers from 1 to `count`.
fn repeated(count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).map(line).collect()
}

/// Asserts that the proof can be written, and does not blow up by that.
#[track_caller]
fn survives(files: Files, format: Format) {
    let result = convert(&open(files), format);
    assert!(result.bytes.len() < 3 * result.report.before.bytes);
}

#[test]
fn a_decompression_bomb_is_refused() {
    let megabyte = gzip(&vec![b' '; 1 << 20]);
    let bomb = gzip(&megabyte.repeat(70));
    refused(&[&bomb], ErrorKind::TooLarge, "decompress it first");
}

#[test]
fn compression_is_undone_three_times_at_most() {
    let thrice = gzip(&gzip(&gzip(TRACE.as_bytes())));
    valid(&[&thrice]);
    refused(
        &[&gzip(&thrice)],
        ErrorKind::TooLarge,
        "compressed more than 3 times",
    );
}

#[test]
fn a_number_beyond_63_bits_is_refused() {
    unreadable(&[&"1 9223372036854775808 0 0\n"], "2^63 - 1");
    let binary = [&b"a"[..], &[0xff; 12], b"\0"].concat();
    unreadable(&[&SQUARE, &binary], "2^63 - 1");
}

#[test]
fn a_header_reserves_no_memory() {
    let formula = SQUARE.replace("2 4", &format!("{0} {0}", u64::MAX));
    valid(&[&formula, &LRAT]);
}

#[test]
fn nesting_beyond_a_million_is_refused() {
    let proof = format!("(assume h {}", "(".repeat(1_000_001));
    refused(&[&proof], ErrorKind::TooLarge, "limit of 1000000");
}

#[test]
fn a_deep_term_is_read_matched_shown_and_written() {
    let term = format!("{}a{}", "(f ".repeat(DEEP), ")".repeat(DEEP));
    let deepen = |text: &str| {
        text.replace(" p)", &format!(" {term})"))
            .replace("(p)", &format!("({term})"))
    };
    survives(&[&deepen(PROBLEM), &deepen(ALETHE)], Format::Alethe);
    survives(&[&deepen(VERIT)], Format::Verit);
    let step = wrong(&[&PROBLEM, &deepen(ALETHE)], "h1", "not an assertion");
    assert!(step.stated.len() < 1000);
}

#[test]
fn deep_lets_are_expanded() {
    let lets = repeated(DEEP, |at| format!("(let ((x{at} x{})) ", at - 1));
    let ends = ")".repeat(DEEP);
    let problem = format!("(assert (let ((x0 p)) {lets} x{DEEP} {ends})) (assert (not p))");
    valid(&[&problem, &ALETHE]);
}

#[test]
fn deep_quantifiers_and_definitions_are_unfolded() {
    let nested = |name: &str| {
        let binders = repeated(DEEP, |at| format!("(forall (({name}{at} Int)) "));
        format!("{binders}(f{DEEP} {name}{DEEP}){}", ")".repeat(DEEP))
    };
    let definitions = repeated(DEEP, |at| {
        format!("(define-fun f{at} ((n Int)) Bool (f{} n))\n", at - 1)
    });
    let problem = format!(
        "(declare-fun f0 (Int) Bool) {definitions} (assert {})",
        nested("x")
    );
    incomplete(&[&problem, &format!("(assume h {})", nested("y"))]);
}

#[test]
fn deep_subproofs_are_checked_and_written() {
    let anchors = repeated(DEEP, |at| format!("(anchor :step t{at})\n"));
    let ends = repeated(DEEP, |at| {
        format!("(step t{} (cl p) :rule subproof)\n", DEEP + 1 - at)
    });
    let proof = format!(
        "(assume h1 p) (assume h2 (not p))
        {anchors} (step s (cl p) :rule reordering :premises (h1)) {ends}
        (step end (cl) :rule resolution :premises (t1 h2))"
    );
    survives(&[&proof], Format::Alethe);
}

#[test]
fn many_shared_negations_cost_little() {
    let steps = repeated(DEEP, |at| {
        let last = at - 1;
        let literal = format!("(! (not (not @{last})) :named @{at})");
        format!("(step t{at} (cl {literal}) :rule refl :premises (t{last}))\n")
    });
    let proof = format!(
        "(assume t0 (! (P a) :named @0)) (assume h (not @0)) {steps}
        (step end (cl) :rule resolution :premises (t{DEEP} h))"
    );
    valid_within(&[&proof], 20);
}

#[test]
fn a_term_that_doubles_stays_shared() {
    let doubling = repeated(100, |at| {
        format!("(define-fun x{at} () U (f x{0} x{0}))\n", at - 1)
    });
    let used_in_steps = ALETHE.replace(" p)", " x100)");
    let used_in_a_definition = format!("(define-fun g ((y U)) U (f y x100))\n{ALETHE}");
    for rest in [used_in_steps, used_in_a_definition] {
        survives(&[&format!("{doubling}{rest}")], Format::Alethe);
    }
}

#[test]
fn an_endless_definition_is_refused() {
    let others = " q".repeat(1000);
    let problem = format!("(define-fun p () Bool (and p{others}))\n(assert p)");
    refused(&[&problem, &ALETHE], ErrorKind::TooLarge, "are recursive");
}

#[test]
fn a_deep_trace_may_refer_forward_all_the_way() {
    // Each variable is derived from the next one, by an input which says that the next implies it.
    let steps = repeated(DEEP, |variable| {
        let next = variable + 1;
        let id = 2 * variable;
        let input_id = id + 1;
        let next_id = id + 2;
        format!("{id} {variable} 0 {next_id} {input_id} 0\n{input_id} {variable} -{next} 0 0\n")
    });
    let last = DEEP + 1;
    let last_id = 2 * last;
    let unit_id = last_id + 1;
    let trace = format!("1 0 2 {unit_id} 0\n{steps}{last_id} {last} 0 0\n{unit_id} -1 0 0\n");
    assert_eq!(valid(&[&trace]).measures.length, 2 * DEEP + 3);
    survives(&[&trace], Format::TraceCheck);
}

#[test]
fn a_long_chain_in_the_worst_order_costs_little() {
    let implications = repeated(DEEP, |at| format!("{} -{at} {} 0 0\n", at + 2, at + 1));
    // Multiplying by a prime permutes the ids of the implications.
    let scrambled = repeated(DEEP, |at| format!("{} ", at * 7919 % DEEP + 3));
    let last = DEEP + 1;
    let root_id = DEEP + 3;
    let trace = format!("1 1 0 0\n2 -{last} 0 0\n{implications}{root_id} 0 1 2 {scrambled}0\n");
    valid_within(&[&trace], 10);
}

#[test]
fn deleting_many_clauses_that_share_their_watches_costs_little() {
    let idle = repeated(DEEP, |at| format!("3 4 {} 0\n", 4 + at));
    let deletions = repeated(DEEP, |at| format!("d 3 4 {} 0\n", 4 + at));
    valid_within(
        &[&format!("{SQUARE}{idle}"), &format!("{deletions}{DRAT}")],
        10,
    );
}

#[test]
fn a_clause_that_is_deleted_from_a_long_list_of_watches_is_gone() {
    // With 1 and 2 false, the first clause would be the conflict.
    let idle = repeated(5000, |at| format!("1 2 {} 0\n", 2 + at));
    let formula = format!("{SQUARE}{idle}");
    valid(&[&formula, &DRAT]);
    wrong(
        &[&formula, &format!("d 1 2 0\n{DRAT}")],
        "5005",
        "but for the deletion",
    );
}

#[test]
fn definitions_that_also_follow_by_a_long_propagation_cost_little() {
    // Variable 1 implies all up to the last, which fails. Each is reached through a new variable.
    let [up, down] = [DEEP + 1, DEEP + 2];
    let implications = repeated(DEEP - 1, |at| format!("-{at} {} 0\n", at + 1));
    let ends = format!("1 {up} 0\n1 -{up} 0\n-{DEEP} {down} 0\n-{DEEP} -{down} 0\n");
    let formula = format!("p cnf {down} {}\n{implications}{ends}", DEEP + 3);
    let steps = repeated(DEEP - 1, |at| {
        let (next, new) = (at + 1, down + at);
        let definition = format!("{new} -{at} 0\n-{new} {next} 0\nd -{at} {next} 0\n");
        format!("{definition}-1 {next} 0\nd {new} -{at} 0\nd -{new} {next} 0\nd -1 {at} 0\n")
    });
    valid_within(&[&formula, &format!("{steps}1 0\n0\n")], 40);
}

#[test]
fn huge_ids_and_variables_are_kept() {
    let big = i64::MAX;
    let trace = format!("{big} {big} 0 0\n7 -{big} 0 0\n4000000000 0 {big} 7 0\n");
    let again = written(&[&trace], Format::TraceCheck);
    assert!(again.contains(&format!("{big} {big} 0 0\n")), "{again}");
    valid(&[&again]);

    let formula = format!("p cnf {big} 2\n{big} 0\n-{big} 0\n");
    let document = open(&[&formula, &format!("{big} 0 1 2 0\n")]);
    for format in PROPOSITIONAL {
        let proof = convert(&document, format).bytes;
        assert_eq!(valid(&[&formula, &proof]).measures.length, 3);
    }
}
