//! Standard output and standard error.
//!
//! Warnings and errors go to standard error. A report goes to standard output, unless a result is
//! written there.
//!
//! A script must not take a run for a success if its report was lost, as on a full disk. So the
//! first failure to print is kept, from whichever thread, and the program asks for it as it ends.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::OnceLock;

use pebbler::{Error, ErrorKind};

use crate::files;
use crate::output::advice::with_flags;

static FIRST_FAILURE: OnceLock<Error> = OnceLock::new();

#[derive(Clone, Copy)]
pub enum Stream {
    Stdout,
    Stderr,
}

impl Stream {
    /// The stream for the report of a command that writes its results to `outputs`.
    pub fn for_report<'a>(outputs: impl IntoIterator<Item = &'a PathBuf>) -> Self {
        if outputs.into_iter().any(|path| files::is_standard(path)) {
            Self::Stderr
        } else {
            Self::Stdout
        }
    }

    pub fn print(self, text: &str) {
        self.finish(match self {
            Self::Stdout => io::stdout().write_all(text.as_bytes()),
            Self::Stderr => io::stderr().write_all(text.as_bytes()),
        });
    }

    /// Flushes what was just written to the stream, and keeps the failure if there was one.
    pub fn finish(self, written: io::Result<()>) {
        let (name, flushed) = match self {
            Self::Stdout => ("standard output", io::stdout().flush()),
            Self::Stderr => ("standard error", io::stderr().flush()),
        };
        // A reader that has gone away, such as `head`, is no error.
        if let Err(cause) = written.and(flushed)
            && cause.kind() != io::ErrorKind::BrokenPipe
        {
            let message = format!("cannot write to {name}: {cause}");
            _ = FIRST_FAILURE.set(Error::new(ErrorKind::Usage, message));
        }
    }

    /// Prints the line in one piece, so that the lines of two threads do not mix.
    pub fn print_line(self, line: impl Display) {
        self.print(&format!("{line}\n"));
    }
}

/// Why something could not be printed, if that has happened.
pub fn first_failure() -> Option<&'static Error> {
    FIRST_FAILURE.get()
}

pub fn print_warnings(warnings: &[String]) {
    for warning in warnings {
        Stream::Stderr.print_line(format_args!("warning: {warning}"));
    }
}

pub fn print_error(error: &Error) {
    Stream::Stderr.print_line(format_args!("error: {}", with_flags(error)));
}
