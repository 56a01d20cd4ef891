//! `check --stream`, and the plain check of LRAT that takes the same path.

use crate::command_line::folder::Folder;
use crate::support::samples::{LRAT, SQUARE};
use crate::support::writing::gzip;

#[test]
fn a_stream_may_be_a_file_or_a_pipe_in_either_order() {
    let folder = Folder::new();
    folder.write("packed", gzip(LRAT.as_bytes()));
    let expected = folder.json("check --stream a.cnf a.lrat");
    assert_eq!(
        (&expected["verdict"], &expected["held"]),
        (&"valid".into(), &5.into())
    );
    assert!(
        ["length", "core", "space"]
            .iter()
            .all(|name| expected.get(name).is_none())
    );

    assert_eq!(folder.json("check --stream packed a.cnf"), expected);
    for (piped, files) in [
        (LRAT, "a.cnf -"),
        (LRAT, "- a.cnf"),
        (SQUARE, "a.lrat -"),
        (SQUARE, "- packed"),
    ] {
        let run = folder.pipe(piped, &format!("check --stream --json {files}"));
        assert_eq!(run.exits(0).json(), expected, "{files}");
    }
}

#[test]
fn a_stream_has_the_usual_statuses_and_notations() {
    let folder = Folder::new();
    folder.write("a.wrong.lrat", "5 2 0 1 0\n");
    let text = folder.run("check --stream a.cnf a.lrat").exits(0).out;
    assert!(
        text.starts_with("valid: this LRAT proof") && text.contains("lemmas"),
        "{text}"
    );
    let table = folder
        .run("check --stream --each a.lrat a.wrong.lrat")
        .exits(1)
        .out;
    assert!(
        table.starts_with(
            "file,verdict,format,bytes,held,lemmas,error\na.lrat,valid,lrat,34,5,2,\n"
        ),
        "{table}"
    );
    folder.fails("check --stream a.lrat", ".cnf file");
    folder.fails("check --stream a.cnf a.drat", "only LRAT");
}

#[test]
fn a_plain_check_says_the_same_of_a_file_as_of_a_pipe() {
    let folder = Folder::new();
    for proof in [
        LRAT,
        "5 2 0 1 2 0\n6 2 1 0 5 0\n",
        "4 d 1 0\n5 2 0 1 2 0\n",
        "5 2 0 1 2",
        "2 0\n0\n",
    ] {
        folder.write("proof", proof);
        let piped = folder.pipe(proof, "check a.cnf - --json").out;
        assert_eq!(
            folder.run("check a.cnf proof --json").out,
            piped.replace("standard input", "proof")
        );
    }
}

#[test]
fn solve_warns_of_a_formula_that_was_cut_short() {
    let folder = Folder::new();
    folder.write("cut.cnf", SQUARE.replace("-1 -2 0\n", ""));
    let run = folder.run("solve cut.cnf --json").exits(0);
    assert!(run.err.contains("declares 4 clauses, but there are 3"));
    assert_eq!(run.json()["warnings"].as_array().unwrap().len(), 1);
}
