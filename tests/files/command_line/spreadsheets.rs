//! A spreadsheet must not take any text in a CSV for a formula.

use crate::command_line::folder::Folder;
use crate::support::samples::TRACE;

fn rows(table: &str) -> Vec<csv::StringRecord> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(table.as_bytes());
    reader.records().map(Result::unwrap).collect()
}

#[test]
fn a_name_like_a_formula_stays_text_and_the_numbers_stay_numbers() {
    let folder = Folder::new();
    let length = folder.json("check a.tc")["length"].to_string();
    for name in ["=1+1.tc", "+1.tc", "-1.tc", "@a.tc", "\ta.tc", "\ra.tc"] {
        folder.write(name, TRACE);
        for job in ["check", "pebble", "compress --effort fast"] {
            let table = rows(&folder.run(&format!("{job} --csv -- {name}")).exits(0).out);
            assert_eq!(table[1][0], format!("'{name}"));
            assert!(table[1].iter().any(|cell| cell == length), "{table:?}");
        }
    }
}

#[test]
fn errors_and_headings_stay_text_too() {
    let folder = Folder::new();
    folder.write("=bad.tc", "Dear reader,\n");
    let table = rows(
        &folder
            .run("pebble a.tc =bad.tc --order \tfile")
            .exits(2)
            .out,
    );
    assert_eq!(&table[0][3], "'\tfile");
    assert_eq!(&table[1][0], "a.tc");
    let error = table[2].iter().next_back().unwrap();
    assert!(error.starts_with("'=bad.tc, line 1"), "{error}");
}
