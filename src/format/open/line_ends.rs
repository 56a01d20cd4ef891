//! Recognising a binary proof whose line feeds were turned into CRLF.
//!
//! A solver that writes in text mode on Windows, or a tool that copies in it, puts 0x0D before each
//! 0x0A. In a binary proof those bytes are numbers, so the damage looks like a wrong step or a
//! broken record. The message about either then names the likely cause.

use crate::format::input::text::Text;
use crate::support::error::Error;

/// Continues a message that has no full stop of its own.
const LIKELY_CAUSE: &str = ". Every 0x0A byte in this binary file follows a 0x0D, so the likely \
    cause is a conversion of line ends to CRLF. Write or copy the proof in binary mode";

/// Adds the likely cause to an error that has a place in a file, if the proof was converted.
pub fn explain_error(proof: &Text, mut error: Error) -> Error {
    if error.place.is_some() && was_converted(proof) {
        let message = error.message.trim_end_matches(['.', '?']);
        error.message = format!("{message}{LIKELY_CAUSE}");
    }
    error
}

/// Adds the likely cause to the reason why a step is wrong, if the proof was converted.
pub fn explain_flaw(proof: &Text, flaw: &mut String) {
    if was_converted(proof) {
        flaw.push_str(LIKELY_CAUSE);
    }
}

/// Whether the file is binary and has line feeds, each of them after a carriage return.
fn was_converted(text: &Text) -> bool {
    let mut feeds = memchr::memchr_iter(b'\n', &text.bytes).peekable();
    let follows_return = |at: usize| text.bytes[..at].ends_with(b"\r");
    text.binary && feeds.peek().is_some() && feeds.all(follows_return)
}
