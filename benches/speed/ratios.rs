//! What `compress` leaves of a proof, over what lrat-trim or drat-trim leaves.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Stdio;

use pebbler::{Format, Verdict};
use serde_json::Value;

use crate::case::Case;
use crate::support::{PEBBLER, print_header, print_row};

#[derive(Clone, Copy)]
struct Size {
    length: f64,
    bytes: f64,
}

/// A row for each LRAT and DRAT proof, and a last one with the geometric means.
pub fn print_table(cases: &[Case]) {
    let columns = [
        "Proof",
        "Length, `--for length`",
        "Bytes, `--for bytes`",
        "Length, default",
        "Bytes, default",
    ];
    print_header("compress over lrat-trim or drat-trim", &columns);
    let mut rows = Vec::new();
    for case in cases {
        let (peer, format) = match case.document.report().format {
            format @ (Format::Lrat | Format::LratBinary) => (by_lrat_trim(case), format),
            Format::Drat | Format::DratBinary => (by_drat_trim(case), Format::DratBinary),
            _ => continue,
        };
        let Some(peer) = peer else {
            eprintln!(
                "Left out: the peer for {} is not on PATH, or rejects it.",
                case.name
            );
            continue;
        };
        // Lengths are compared in LRAT, as DRAT's depends on the checker.
        let shortest = compressed(case, "length", Format::Lrat);
        let smallest = compressed(case, "bytes", format);
        let default = compressed(case, "balanced", format);
        let row = [
            shortest.length / peer.length,
            smallest.bytes / peer.bytes,
            default.length / peer.length,
            default.bytes / peer.bytes,
        ];
        print_ratios(&case.name, row);
        rows.push(row);
    }
    if !rows.is_empty() {
        let mean = |column: usize| {
            let logarithms: f64 = rows.iter().map(|row| row[column].ln()).sum();
            (logarithms / rows.len() as f64).exp()
        };
        print_ratios("Geometric mean", std::array::from_fn(mean));
    }
}

fn print_ratios(name: &str, ratios: [f64; 4]) {
    let [first, second, third, fourth] = ratios.map(|ratio| format!("{ratio:.2}"));
    print_row(&[&name, &first, &second, &third, &fourth]);
}

fn compressed(case: &Case, objective: &str, to: Format) -> Size {
    let arguments = [
        "compress",
        "--json",
        "--for",
        objective,
        "--to",
        &to.to_string(),
    ];
    let output = case
        .command(PEBBLER, &arguments)
        .stdout(Stdio::piped())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", case.name);
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    let [length, bytes] =
        ["length", "bytes"].map(|measure| report["after"][measure].as_f64().unwrap());
    Size { length, bytes }
}

/// The trimmed proof, in the input's format.
fn by_lrat_trim(case: &Case) -> Option<Size> {
    let trimmed = scratch_file("trimmed.lrat");
    let mut command = case.command("lrat-trim", &[]);
    if case.document.report().format == Format::Lrat {
        command.arg("--ascii");
    }
    command.arg(&trimmed).status().ok()?;
    Some(Size {
        bytes: bytes_of(&trimmed)?,
        length: length_of(case, &trimmed)?,
    })
}

/// The length of drat-trim's LRAT, and the bytes of the input or of its binary core if that has fewer.
fn by_drat_trim(case: &Case) -> Option<Size> {
    let (lrat, core) = (scratch_file("trimmed.lrat"), scratch_file("core.drat"));
    let drat_trim = || {
        let mut command = case.command("drat-trim", &[]);
        if case.document.report().format == Format::DratBinary {
            command.arg("-i");
        }
        command
    };
    drat_trim().arg("-L").arg(&lrat).status().ok()?;
    drat_trim().args(["-C", "-l"]).arg(&core).status().ok()?;
    let input_bytes = case.document.report().measures.bytes as f64;
    Some(Size {
        length: length_of(case, &lrat)?,
        bytes: bytes_of(&core)?.min(input_bytes),
    })
}

/// A path at which no file is left from the case before.
fn scratch_file(name: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    _ = fs::remove_file(&path);
    path
}

fn bytes_of(path: &Path) -> Option<f64> {
    Some(fs::metadata(path).ok()?.len() as f64)
}

/// The length of a peer's LRAT, if it wrote any and that refutes the case's formula.
fn length_of(case: &Case, lrat: &Path) -> Option<f64> {
    bytes_of(lrat)?;
    let trimmed = Case::of_files(vec![case.files[0].clone(), lrat.into()])?;
    let is_valid = trimmed.document.report().verdict == Verdict::Valid;
    is_valid.then(|| trimmed.length() as f64)
}
