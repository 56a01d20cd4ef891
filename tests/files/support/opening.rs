//! Opening files, and asserting the verdict or the error.

use pebbler::{
    CheckReport, Document, Error, ErrorKind, Format, InputFile, OpenOptions, Verdict, WrongStep,
};

/// The contents of a proof, after those of its formula or problem if it has one.
pub type Files<'a> = &'a [&'a dyn AsRef<[u8]>];

/// The files are called `file1` and `file2`, so that only their content can tell their format.
pub fn inputs(files: Files) -> Vec<InputFile> {
    let input = |(number, bytes): (usize, &&dyn AsRef<[u8]>)| {
        InputFile::new(format!("file{number}"), bytes.as_ref())
    };
    (1..).zip(files).map(input).collect()
}

pub fn open_as(files: Files, from: Option<Format>) -> Result<Document, Error> {
    let mut options = OpenOptions::default();
    options.from = from;
    Document::open(inputs(files), &options, &mut ())
}

#[track_caller]
pub fn open(files: Files) -> Document {
    open_as(files, None).unwrap()
}

#[track_caller]
fn with_verdict(files: Files, verdict: Verdict) -> CheckReport {
    let report = open(files).report().clone();
    assert_eq!(report.verdict, verdict, "{:?}", report.wrong_step);
    report
}

/// Asserts that the proof is a refutation with no wrong step.
#[track_caller]
pub fn valid(files: Files) -> CheckReport {
    with_verdict(files, Verdict::Valid)
}

/// Asserts that the proof has no wrong step, but does not reach the empty clause.
#[track_caller]
pub fn incomplete(files: Files) -> CheckReport {
    with_verdict(files, Verdict::Incomplete)
}

/// Asserts which step is wrong, and a part of the reason.
#[track_caller]
pub fn wrong(files: Files, id: &str, reason: &str) -> WrongStep {
    let step = with_verdict(files, Verdict::Invalid).wrong_step.unwrap();
    assert!(step.id == id && step.reason.contains(reason), "{step:?}");
    step
}

/// Asserts the kind of an error, and a part of its message.
#[track_caller]
pub fn refusal<T>(outcome: Result<T, Error>, kind: ErrorKind, message: &str) -> Error {
    let Err(error) = outcome else {
        panic!("expected the error `{message}`")
    };
    assert!(
        error.kind == kind && error.message.contains(message),
        "{error:?}"
    );
    error
}

/// Asserts that the files do not open.
#[track_caller]
pub fn refused(files: Files, kind: ErrorKind, message: &str) -> Error {
    refusal(open_as(files, None), kind, message)
}

/// Asserts that the files do not open because their text is damaged.
#[track_caller]
pub fn unreadable(files: Files, message: &str) -> Error {
    refused(files, ErrorKind::Unreadable, message)
}
