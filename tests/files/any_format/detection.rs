//! Telling a file's format from its content, and saying what is wrong if there is none.

use pebbler::{Advice, Document, ErrorKind, Format, InputFile, Notation, OpenOptions, Verdict};

use crate::support::opening::{Files, open, open_as, refusal, refused, unreadable, valid};
use crate::support::samples::{
    ALETHE, BINARY_DRAT, BINARY_LRAT, LRAT, PROBLEM, SQUARE, TEXTS, TRACE,
};

#[test]
fn content_tells_the_format_in_either_order() {
    let texts = TEXTS.map(|(formula, proof, format)| (formula, proof.as_bytes(), format));
    let binary = [
        (SQUARE, BINARY_LRAT, Format::LratBinary),
        (SQUARE, BINARY_DRAT, Format::DratBinary),
    ];
    let misleading_names = [
        "wrong.tc",
        "wrong.lrat",
        "wrong.drat",
        "wrong.alethe",
        "formula.cnf.proof",
    ];
    for (formula, proof, format) in texts.into_iter().chain(binary) {
        assert_eq!(valid(&[&formula, &proof]).format, format);
        assert_eq!(valid(&[&proof, &formula]).format, format);
        for name in misleading_names {
            let files = vec![
                InputFile::new(name, proof),
                InputFile::new("wrong.lrat", formula),
            ];
            let document = Document::open(files, &OpenOptions::default(), &mut ()).unwrap();
            assert_eq!(document.report().format, format);
        }
    }
}

#[test]
fn a_given_format_overrides_the_content() {
    let files: Files = &[&SQUARE, &"2 0 0\n"];
    assert_eq!(open(files).report().format, Format::TraceCheck);
    let as_drat = open_as(files, Some(Format::Drat)).unwrap();
    assert_eq!(as_drat.report().format, Format::Drat);
    assert_eq!(as_drat.report().verdict, Verdict::Valid);
}

#[test]
fn an_empty_or_cut_file_is_called_so() {
    unreadable(&[&""], "is empty");
    unreadable(&[&SQUARE, &"c nothing\n"], "is empty");
    unreadable(&[&"", &LRAT], "file1 is empty");
    unreadable(&[&"", &ALETHE], "file1 is empty");
    unreadable(&[&PROBLEM, &"unsat\n"], "is empty");

    for (formula, proof, format) in TEXTS {
        let cut = match format {
            // Without its last line, DRAT is still whole.
            Format::Drat => "2 0\nd 1 2",
            _ => &proof[..proof.len() - 3],
        };
        let place = unreadable(&[&formula, &cut], "cut short").place.unwrap();
        assert_eq!(place.file, "file2");
        assert_eq!(place.line, Some(cut.lines().count()));
    }

    let cut = &BINARY_LRAT[..15];
    let place = unreadable(&[&SQUARE, &cut], "cut short").place.unwrap();
    assert_eq!((place.line, place.offset), (None, 11));
}

#[test]
fn other_kinds_of_file_are_named() {
    for (content, name) in [
        ("s SATISFIABLE\nv 1 -2 0\n", "satisfiable"),
        ("SAT\n1 -2 0\n", "satisfiable"),
        ("sat\n((define-fun p () Bool true))\n", "satisfiable"),
        ("p idrup\ni 1 2 0\nq 0\n", "IDRUP"),
        ("i 1 2 0\nl 2 0\n", "IDRUP"),
        ("CL: 5 <= 0 1\nVAR: 2 L: 0 V: 1 A: 5 Lits: 4\n", "zChaff"),
        ("unsat\n(proof\n(let (cls_1 p)\n", "OpenSMT"),
        ("p dnf 2 1\n1 2 0\n", "`p dnf`"),
        ("1:(input (p))\n", "SMTCoq"),
        ("pseudo-Boolean proof version 2.0\n", "VeriPB"),
        ("unsat\n(check\n(% p (term Bool)", "LFSC"),
        ("unsat\n((proof (asserted false)))", "Z3"),
        (
            "unsat\n(\n(declare-const p Bool)\n(assume @p1 p)\n)",
            "cvc5's own format",
        ),
        (
            "(assume a p)\n(step t (let ((x p)) (cl x)) :rule hole)",
            "--dag-thresh=0",
        ),
        ("p wcnf 1 1 2\n", "MaxSAT"),
        ("PK\x03\x04\0\0", "archive"),
    ] {
        refused(&[&content], ErrorKind::Unsupported, name);
    }
    unreadable(&[&"Dear reader,\n"], "Pebbler reads TraceCheck");
    unreadable(&[&b"\x89PNG\0\0"], "Pebbler reads TraceCheck");
}

#[test]
fn tables_pictures_and_documents_are_called_no_proof() {
    let markdown = "# Notes\n\n1. First a | b\n- then\n\n    1 2 0\n    -1 0\n";
    let files: [(&str, &[u8], &str); 9] = [
        (
            "people",
            b"id,name\n1,Ann\n2,Bo\n",
            "neither a proof nor a formula",
        ),
        ("people.csv", b"1;Ann\n2;Bo\n", "no proof, but a table"),
        ("times", b"1\t20\t3\n2\t50\t6\n", "no proof, but a table"),
        (
            "list",
            b"# Notes\n\n1. First\n- second\n2024 was long\n",
            "neither a proof",
        ),
        (
            "notes.md",
            markdown.as_bytes(),
            "no proof, but a Markdown document",
        ),
        (
            "photo",
            b"\xff\xd8\xff\xe0\0\x10JFIF\0",
            "no proof, but a picture",
        ),
        (
            "plot",
            b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR",
            "no proof, but a picture",
        ),
        ("paper", b"%PDF-1.7\n1 0 obj\n", "no proof, but a PDF"),
        (
            "program",
            b"\x7fELF\x02\x01\x01\0",
            "no proof, but some other binary file",
        ),
    ];
    for (name, content, message) in files {
        let file = InputFile::new(name, content);
        for files in [
            vec![file.clone()],
            vec![InputFile::new("a.cnf", SQUARE), file],
        ] {
            let outcome = Document::open(files, &OpenOptions::default(), &mut ());
            refusal(outcome, ErrorKind::Unreadable, message);
        }
    }
    let typed = Notation::read(InputFile::new("notes.md", markdown), &mut ());
    refusal(typed, ErrorKind::Unreadable, "a Markdown document");
    let misnamed = Document::open(
        vec![InputFile::new("proof.csv", LRAT)],
        &OpenOptions::default(),
        &mut (),
    );
    refusal(misnamed, ErrorKind::MissingFormula, ".cnf");
}

#[test]
fn xor_clauses_are_unsupported() {
    for formula in ["p cnf 2 2\n1 0\nx 1 2 0\n", "p cnf 2 1\nx-1 2 0\n"] {
        refused(&[&formula, &"0\n"], ErrorKind::Unsupported, "XOR");
    }
    for record in ["o x 7 1 2 0", "a x 7 1 2 0 l 1 0", "i 7 1 2 0 l 1 0"] {
        let proof = format!("o 1 1 2 0\n{record}\n");
        let error = refused(&[&SQUARE, &proof], ErrorKind::Unsupported, "XOR");
        assert_eq!(error.place.unwrap().line, Some(2));
    }
}

#[test]
fn a_solvers_own_error_is_shown() {
    for (output, said) in [
        (
            "(error \"Symbol 'q' is\nnot declared\")\n",
            "Symbol 'q' is not declared",
        ),
        ("unsat\n(error \"proofs are off\")\n", "proofs are off"),
        (
            "solver: error: cannot read 'x.cnf'\n",
            "cannot read 'x.cnf'",
        ),
    ] {
        refused(&[&PROBLEM, &output], ErrorKind::Unsupported, said);
    }
}

#[test]
fn answers_to_earlier_queries_are_passed_over() {
    let output = format!("sat\n((define-fun p () Bool true))\nunsat\n{ALETHE}");
    assert_eq!(valid(&[&output]).format, Format::Alethe);
}

#[test]
fn a_step_with_a_witness_is_unsupported_and_not_wrong() {
    let formula = "p cnf 3 2\n1 2 0\n1 3 0\n";
    for (proof, name) in [
        ("-1 -1 2 3 0\n", "is PR"),
        ("3 -1 -1 2 3 0 0\n", "is LPR"),
        ("-1 -1 2 -1 2 3 3 2 0\n", "is SR"),
        ("3 -1 -1 2 -1 2 3 3 2 0 0\n", "LSR"),
    ] {
        let error = refused(&[&formula, &proof], ErrorKind::Unsupported, name);
        assert_eq!(error.place.unwrap().line, Some(1));
    }
    // A plain clause may repeat its first literal too.
    valid(&[&SQUARE, &"2 2 0\n0\n"]);
}

#[test]
fn clauses_and_steps_may_share_a_line() {
    for (formula, proof, format) in TEXTS {
        let [formula, proof] = [formula, proof].map(|text| text.replace('\n', " "));
        assert_eq!(valid(&[&formula, &proof]).format, format);
    }
}

#[test]
fn a_missing_or_unfit_partner_is_asked_for() {
    let lrat = refused(&[&LRAT], ErrorKind::MissingFormula, ".cnf");
    assert_eq!(lrat.advice, Some(Advice::ReadAsGraph));
    let drat = refused(&[&BINARY_DRAT], ErrorKind::MissingFormula, ".cnf");
    assert_eq!(drat.advice, None);
    let formula = refused(&[&SQUARE], ErrorKind::MissingProof, "Give its proof");
    assert_eq!(formula.advice, Some(Advice::Solve));
    refused(&[&PROBLEM], ErrorKind::MissingProof, "Alethe");
    refused(&[&SQUARE, &SQUARE], ErrorKind::Usage, "neither");
    refused(&[&SQUARE, &ALETHE], ErrorKind::Usage, ".smt2");
    refused(&[&PROBLEM, &LRAT], ErrorKind::Usage, "no SMT proof");
    refused(&[&TRACE, &LRAT], ErrorKind::Usage, "not a DIMACS formula");
}
