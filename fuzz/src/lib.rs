//! What every fuzz target does with its input.
//!
//! Pebbler may refuse any input. What it may not do is panic, give an error of the kind
//! `Internal`, or turn a valid proof into one that is not.

use pebbler::{
    CompressOptions, Document, Effort, Error, ErrorKind, Format, InputFile, OpenOptions, Verdict,
};

/// An input is a formula or problem, this byte, and a proof. Without the byte it is just a proof.
pub const SEPARATOR: u8 = b'~';

/// Tries the input as a proof in `format`, or with `None` in the format that it seems to have.
pub fn try_proof(input: &[u8], format: Option<Format>) {
    let files = input
        .splitn(2, |&byte| byte == SEPARATOR)
        .map(|part| InputFile::new("input", part))
        .collect();
    try_files(files, format);
}

/// Opens the files. Unless the proof has a wrong step, it is then compressed and converted.
pub fn try_files(files: Vec<InputFile>, format: Option<Format>) {
    let mut options = OpenOptions::default();
    options.from = format;
    let Some(document) = unless_refused(Document::open(files, &options, &mut ())) else {
        return;
    };
    if document.report().verdict != Verdict::Invalid {
        compress(&document);
        write_in_every_format(&document);
    }
}

fn compress(document: &Document) {
    let mut options = CompressOptions::default();
    options.effort = Effort::Fast;
    unless_refused(document.compress(&options, &mut ()));
}

/// Pebbler reads back and checks all that it writes, so this tests each writer against its reader.
fn write_in_every_format(document: &Document) {
    let mut options = CompressOptions::default();
    options.effort = Effort::Fast;
    options.passes = Some(Vec::new());
    for &format in Format::ALL {
        options.to = Some(format);
        let Some(written) = unless_refused(document.compress(&options, &mut ())) else {
            continue;
        };
        if document.report().verdict == Verdict::Valid {
            assert_eq!(written.report.verdict, Verdict::Valid);
        }
    }
}

/// The result of a job, or `None` if Pebbler refused it. Panics if Pebbler admits to a bug.
pub fn unless_refused<T>(outcome: Result<T, Error>) -> Option<T> {
    if let Err(error) = &outcome {
        assert_ne!(error.kind, ErrorKind::Internal, "{error}");
    }
    outcome.ok()
}
