//! Standard output and standard error.
//!
//! Warnings and errors go to standard error. A report goes to standard output, unless a result is
//! written there.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::PathBuf;

use pebbler::Error;

use crate::files;
use crate::output::advice::with_flags;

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
        // A reader that has gone away, such as `head`, is no error.
        _ = match self {
            Self::Stdout => io::stdout().write_all(text.as_bytes()),
            Self::Stderr => io::stderr().write_all(text.as_bytes()),
        };
    }

    /// Prints the line in one piece, so that the lines of two threads do not mix.
    pub fn print_line(self, line: impl Display) {
        self.print(&format!("{line}\n"));
    }
}

pub fn print_warnings(warnings: &[String]) {
    for warning in warnings {
        Stream::Stderr.print_line(format_args!("warning: {warning}"));
    }
}

pub fn print_error(error: &Error) {
    Stream::Stderr.print_line(format_args!("error: {}", with_flags(error)));
}
