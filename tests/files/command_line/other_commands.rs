//! Solving a formula, encoding the pebbling game as one, and completions for shells.

use pebbler::Format;
use serde_json::json;

use crate::command_line::folder::Folder;
use crate::support::opening::valid;
use crate::support::samples::SQUARE;

#[test]
fn solve_writes_a_proof_or_prints_a_model() {
    let folder = Folder::new();
    let report = folder.json("solve a.cnf -o out.tc");
    assert_eq!(report["result"], "unsatisfiable");
    let proof = folder.read("out.tc");
    assert_eq!(valid(&[&SQUARE, &proof]).format, Format::TraceCheck);

    folder.write("easy.cnf", "p cnf 2 2\n1 2 0\n-1 0\n");
    let run = folder.run("solve easy.cnf -o none.lrat").exits(0);
    assert!(run.out.ends_with("v -1 2 0\n"));
    assert!(!folder.path("none.lrat").exists());
    let report = folder.json("solve easy.cnf");
    assert_eq!(
        report,
        json!({ "result": "satisfiable", "model": [-1, 2], "warnings": [] })
    );
}

#[test]
fn the_encoding_is_satisfiable_exactly_with_enough_pebbles() {
    let folder = Folder::new();
    for (pebbles, result) in [(3, "unsatisfiable"), (4, "satisfiable")] {
        let encode = format!("pebble a.tc --encode {pebbles} -o game.cnf");
        folder.run(&encode).exits(0);
        assert_eq!(folder.json("solve game.cnf")["result"], result);
    }
}

#[test]
fn completions_know_the_commands() {
    let folder = Folder::new();
    for shell in ["bash", "zsh", "fish", "powershell"] {
        let run = folder.run(&format!("completions {shell}")).exits(0);
        assert!(run.out.contains("compress"));
    }
}
