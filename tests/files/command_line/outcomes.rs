//! How the command tells its outcome: by exit status, in words, and as JSON.

use crate::command_line::folder::Folder;

#[test]
fn the_exit_status_tells_the_verdict() {
    let folder = Folder::new();
    for (arguments, status, message) in [
        ("check a.tc", 0, "valid"),
        ("check a.drat a.cnf", 0, "valid"),
        ("check a.smt2 a.alethe", 0, "trusted"),
        ("check partial.tc", 1, "incomplete"),
        (
            "check wrong.tc",
            1,
            "wrong.tc, line 5, column 1: step 5 is wrong",
        ),
        ("pebble wrong.tc", 1, "they give"),
        ("compress wrong.tc", 1, "they give"),
        ("pebble partial.tc", 0, "length is 3"),
        ("compress partial.tc", 0, "incomplete"),
    ] {
        let run = folder.run(arguments).exits(status);
        assert!(run.out.contains(message), "{arguments}: {}", run.out);
    }
}

#[test]
fn bad_files_and_arguments_exit_with_status_2() {
    let folder = Folder::new();
    for (arguments, message) in [
        ("check garbage.tc", "neither a proof nor a formula"),
        ("check absent.tc", "cannot read absent.tc"),
        ("check a.lrat", "needs its formula"),
        ("check a.tc --from prose", "there is no format"),
        ("compress a.tc --to alethe", "cannot be written as Alethe"),
        ("compress a.tc --passes magic", "magic"),
        ("compress a.tc --time=-1", "seconds"),
        (
            "compress a.tc -o absent/out.tc",
            "its folder does not exist",
        ),
        ("compress a.tc -o out.tc.xz", "gzip"),
        ("compress a.alethe --core core.cnf", "DIMACS"),
        ("compress a.tc -o same --core same", "same file"),
        ("compress a.cnf a.lrat -o a.cnf", "overwrite"),
        ("solve a.cnf -o ./a.cnf", "overwrite"),
        ("check - -", "standard input"),
        ("check", "Usage"),
    ] {
        folder.fails(arguments, message);
    }
}

#[test]
fn without_a_proof_that_has_no_rat_step_nothing_is_written() {
    let folder = Folder::new();
    folder.write("open.cnf", "p cnf 2 1\n1 2 0\n");
    folder.write("blocked.lrat", "2 1 0 0\n");
    folder.fails(
        "compress open.cnf blocked.lrat --no-rat -o out.lrat",
        "no proof without RAT",
    );
    folder.fails("check open.cnf out.lrat", "cannot read out.lrat");
}

#[test]
fn the_json_of_check_has_the_promised_fields() {
    let report = Folder::new().json("check a.tc");
    assert_eq!(report["verdict"], "valid");
    assert_eq!(report["format"], "tracecheck");
    assert_eq!(report["length"], 7);
    assert_eq!(report["core"], 4);
    assert_eq!(report["space"], 4);
    assert_eq!(report["trusted"], 0);
}

#[test]
fn the_json_of_pebble_has_the_promised_fields() {
    let report = Folder::new().json("pebble a.tc --order file --order bottom-up:children");
    assert_eq!(report["length"], 7);
    assert!(report["lower_bound"].is_u64());
    let order = &report["orders"][1];
    assert_eq!(order["name"], "bottom-up:children");
    assert_eq!(order["space"], 4);
    assert!(order["ms"].is_number());
}

#[test]
fn the_json_of_compress_has_the_promised_fields() {
    let folder = Folder::new();
    let report = folder.json("compress a.tc -o out.tc --passes rpi,lu");
    let pass = &report["passes"][1];
    assert_eq!(pass["name"], "lu");
    assert_eq!(pass["length"], 7);
    assert!(pass["ms"].is_number());

    let before = folder.json("check a.tc");
    let after = folder.json("check out.tc");
    for measure in ["length", "core", "space", "bytes", "held"] {
        assert!(before[measure].is_u64());
        assert_eq!(report["before"][measure], before[measure]);
        assert_eq!(report["after"][measure], after[measure]);
    }
}

#[test]
fn json_also_reports_failure() {
    let folder = Folder::new();
    let wrong = folder.run("check wrong.tc --json").exits(1).json();
    assert_eq!(wrong["wrong_step"]["id"], "5");
    let garbage = folder.run("check garbage.tc --json").exits(2).json();
    assert_eq!(garbage["error"]["place"]["line"], 1);
    let problem = folder.run("solve a.smt2 --json").exits(2).json();
    assert_eq!(problem["error"]["kind"], "unsupported");
}
