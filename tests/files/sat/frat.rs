//! FRAT, as text and in binary.

use pebbler::{ErrorKind, Format};

use crate::support::opening::{incomplete, open, refusal, refused, unreadable, valid, wrong};
use crate::support::samples::{CUBE, DRAT, SQUARE};
use crate::support::writing::{compress, fast, try_convert};

/// The clauses of [`SQUARE`], in another order and under ids of the solver's own.
const ORIGINALS: &str = "o 14 -2 -1 0\no 11 1 2 0\no 12 -1 2 0\no 13 1 -2 0\n";

fn frat(records: &str) -> String {
    format!("{ORIGINALS}{records}")
}

#[test]
fn hints_may_be_missing_incomplete_wrong_or_in_any_order() {
    let expected = valid(&[&SQUARE, &DRAT]).measures.length;
    for hints in ["", "l 11 12 0", "l 12 11 0", "l 11 0", "l 14 99 0", "l 0"] {
        let proof = frat(&format!("a 20 2 0 {hints}\na 21 0\nf 21 0\n"));
        let report = valid(&[&SQUARE, &proof]);
        assert_eq!(report.format, Format::Frat, "{hints}");
        assert_eq!(report.measures.length, expected, "{hints}");
    }
}

#[test]
fn a_binary_proof_stores_its_ids_without_a_sign() {
    let proof = b"o\x01\x02\x04\0o\x02\x03\x04\0o\x03\x02\x05\0o\x04\x03\x05\0\
        a\x05\x04\0l\x02\x04\0d\x01\x02\x04\0a\x06\0f\x06\0";
    assert_eq!(valid(&[&SQUARE, proof]).format, Format::FratBinary);
    unreadable(&[&SQUARE, &&proof[..22]], "cut short");
}

#[test]
fn a_clause_is_deleted_under_the_id_that_it_was_moved_to() {
    valid(&[&SQUARE, &frat("r 11 30 0\nd 11 1 2 0\na 20 2 0\na 21 0\n")]);
    let too_early = frat("r 11 30 0\nd 30 1 2 0\na 20 2 0\na 21 0\n");
    wrong(&[&SQUARE, &too_early], "20", "deletion at file2, line 6");
}

#[test]
fn wrong_records_are_named() {
    for (records, id, reason) in [
        ("a 20 0 l 11 12 13 14 0\n", "20", "follows neither"),
        ("o 15 2 0\na 20 0\n", "15", "not in the formula"),
        ("a 11 2 0\n", "11", "defined twice"),
    ] {
        wrong(&[&SQUARE, &frat(records)], id, reason);
    }
    unreadable(&[&SQUARE, &frat("l 11 0\n")], "right after their lemma");
    refused(&[&ORIGINALS], ErrorKind::MissingFormula, ".cnf");
}

#[test]
fn a_rat_step_must_mind_the_clauses_that_the_proof_never_names() {
    let formula = "p cnf 2 2\n1 2 0\n1 -2 0\n";
    wrong(
        &[&formula, &"a 5 -1 0\no 1 1 2 0\n"],
        "5",
        "follows neither",
    );
    incomplete(&[&CUBE, &"a 9 -4 1 0\n"]);
}

#[test]
fn it_is_written_as_lrat_and_never_as_itself() {
    let document = open(&[&SQUARE, &frat("a 20 2 0\na 21 0\n")]);
    let result = compress(&document, &fast());
    assert_eq!(valid(&[&SQUARE, &result.bytes]).format, Format::Lrat);
    let outcome = try_convert(&document, Format::Frat);
    refusal(outcome, ErrorKind::Unsupported, "does not write");
}

#[test]
fn a_binary_comment_may_have_several_lines() {
    let [start, end]: [&[u8]; 2] = [b"o\x01\x02\x04\0", b"a\x05\x04\0a\x06\0"];
    let comments: [&[u8]; 3] = [b"cone\ntwo\0", b"c one\ntwo\0", b"c a solver's line\n"];
    for comment in comments {
        for parts in [[comment, start, end], [start, comment, end]] {
            assert_eq!(
                valid(&[&SQUARE, &parts.concat()]).format,
                Format::FratBinary
            );
        }
    }
}
