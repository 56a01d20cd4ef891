//! Reports and results that have nowhere to go.
//!
//! Permissions do not stop root. But on Linux nobody can write to `/dev/full`, or make a file in
//! `/proc`.

use std::fs::{self, File};
use std::io;
use std::os::unix::fs::symlink;
use std::process::Stdio;

use crate::command_line::folder::{Folder, Run};
use crate::support::opening::valid;

/// Calls that print a report, each with its status if that is read.
const REPORTING: [(&str, i32); 14] = [
    ("check a.tc", 0),
    ("check a.tc --json", 0),
    ("check a.tc --csv", 0),
    ("check wrong.tc", 1),
    ("check a.tc wrong.tc", 1),
    ("pebble a.tc", 0),
    ("pebble a.lrat --no-formula --encode 3 -o game.cnf", 0),
    ("compress a.tc --effort fast", 0),
    ("compress a.tc a.drat --effort fast --json", 0),
    ("draw a.tc -o a.svg --json", 0),
    ("solve a.cnf", 0),
    ("--help", 0),
    ("check --help", 0),
    ("--version", 0),
];

fn full_disk() -> Stdio {
    File::options()
        .write(true)
        .open("/dev/full")
        .unwrap()
        .into()
}

#[test]
fn a_report_that_is_lost_is_an_error() {
    let folder = Folder::new();
    let results = ["completions bash", "draw a.tc -o -"];
    for command in REPORTING.map(|(command, _)| command).iter().chain(&results) {
        let run = Run::wait_for(folder.start_with(command, full_disk(), Stdio::piped())).exits(2);
        let count = run.err.matches("error: cannot write").count();
        assert_eq!(count, 1, "{command}: {}", run.err);
    }

    // The report goes to standard error when the result takes standard output.
    let child = folder.start_with("compress a.tc -o -", Stdio::piped(), full_disk());
    Run::wait_for(child).exits(2);
}

#[test]
fn a_reader_that_has_gone_away_is_no_error() {
    let folder = Folder::new();
    for (command, status) in REPORTING {
        let (reader, writer) = io::pipe().unwrap();
        drop(reader);
        let child = folder.start_with(command, writer.into(), Stdio::piped());
        assert_eq!(Run::wait_for(child).exits(status).err, "", "{command}");
    }
}

#[test]
fn a_folder_that_takes_no_files_is_refused_before_the_input_is_read() {
    let folder = Folder::new();
    symlink("/proc/out.tc", folder.path("link.tc")).unwrap();
    for command in [
        "compress garbage.tc -o /proc/out.tc",
        "compress garbage.tc -o link.tc",
        "compress garbage.tc --core /proc/core.cnf",
        "compress garbage.tc --each -o /proc",
        "solve garbage.tc -o /proc/out.tc",
        "draw garbage.tc -o /proc/out.svg",
        "pebble garbage.tc --encode 3 -o /proc/game.cnf",
    ] {
        let run = folder.run(command).exits(2);
        let expected = "error: cannot write into the folder /proc: it takes no new files\n";
        assert_eq!(run.err, expected, "{command}");
    }
}

#[test]
fn a_name_that_no_file_can_have_is_refused_before_the_input_is_read() {
    let folder = Folder::new();
    symlink("circle", folder.path("circle")).unwrap();
    for name in ["circle", "new/", "missing/out.tc", &"n".repeat(300)] {
        folder.fails(
            &format!("compress garbage.tc -o {name}"),
            &format!("cannot write {name}"),
        );
    }
}

#[test]
fn the_core_and_the_result_cannot_share_a_file() {
    let folder = Folder::new();
    fs::create_dir(folder.path("inner")).unwrap();
    symlink("z.tc", folder.path("link")).unwrap();
    symlink("../link", folder.path("inner/further")).unwrap();
    symlink(".", folder.path("here")).unwrap();
    let absolute = folder.path("z.tc").display().to_string();
    let assert_refused = |name: &str| {
        for flags in [
            format!("--core z.tc -o {name}"),
            format!("--core {name} -o z.tc"),
        ] {
            folder.fails(&format!("compress a.tc {flags}"), "name the same file");
        }
    };
    let spellings = [
        "z.tc",
        "./z.tc",
        "inner/../z.tc",
        &absolute,
        "link",
        "inner/further",
        "here/z.tc",
    ];
    spellings.into_iter().for_each(assert_refused);
    assert!(!folder.path("z.tc").exists());

    folder.write("z.tc", "old");
    fs::hard_link(folder.path("z.tc"), folder.path("hard")).unwrap();
    spellings
        .into_iter()
        .chain(["hard"])
        .for_each(assert_refused);
    assert_eq!(folder.read("z.tc"), b"old");

    folder
        .run("compress a.tc --core inner/z.tc -o z.tc")
        .exits(0);
    assert!(folder.read("inner/z.tc").starts_with(b"p cnf"));
}

#[test]
fn a_link_to_a_file_that_is_yet_to_be_made_stays_a_link() {
    let folder = Folder::new();
    symlink("z.tc", folder.path("link")).unwrap();
    folder.run("compress a.tc -o link").exits(0);
    assert!(folder.path("link").is_symlink());
    valid(&[&folder.read("z.tc")]);
}
