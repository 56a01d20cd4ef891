//! The exit statuses, which scripts rely on.

use pebbler::{Error, ErrorKind, Verdict};

/// How a run ended, from best to worst. A run on many proofs ends with the worst of theirs.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    /// The proof is a valid refutation, or the job was done.
    Success = 0,
    /// The proof is invalid or incomplete, or has a trusted step that `--strict` refuses.
    Rejected = 1,
    /// The input cannot be read or the output written, a feature is not supported, or the call is wrong.
    Failure = 2,
    /// A second Ctrl-C ended the program. Shells use this number for death by that signal.
    Interrupted = 130,
}

impl Status {
    pub fn of_verdict(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Valid => Self::Success,
            Verdict::Invalid | Verdict::Incomplete => Self::Rejected,
        }
    }

    pub fn of_error(error: &Error) -> Self {
        match error.kind {
            ErrorKind::InvalidProof => Self::Rejected,
            _ => Self::Failure,
        }
    }

    pub fn code(self) -> u8 {
        self as u8
    }
}
