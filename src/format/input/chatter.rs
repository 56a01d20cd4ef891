//! What a solver prints around its proof: comments and status lines.
//!
//! A proof is often the solver's whole standard output, so these lines can come before, between
//! and after the steps, even in a binary proof.

use crate::format::input::text::first_word;

/// The first words of status lines, as in `s UNSATISFIABLE`.
const STATUS_WORDS: [&[u8]; 7] = [
    b"s",
    b"unsat",
    b"UNSAT",
    b"UNSATISFIABLE",
    b"success",
    b"unsupported",
    b"unknown",
];

/// Glucose announces a proof on its standard output with `o proof DRUP`.
const ANNOUNCEMENT: &[u8] = b"o proof";

/// How far a zero byte is looked for after a line that may be chatter.
const LONGEST_COMMENT_OF_LINES: usize = 1000;

/// Whether a line is a comment or a status line. Only its beginning counts, which must not be a
/// blank.
pub fn is_chatter(line: &[u8]) -> bool {
    matches!(line[0], b'c' | b'%')
        || line.starts_with(ANNOUNCEMENT)
        || STATUS_WORDS.contains(&first_word(line))
}

/// Whether a comment or a status line begins here, in a binary proof. It cannot be taken for a
/// record, as those begin with other letters.
#[inline]
pub fn is_binary_chatter(bytes: &[u8]) -> bool {
    matches!(bytes, [b'c' | b's', b' ' | b'\n' | b'\r', ..]) || bytes.starts_with(ANNOUNCEMENT)
}

/// Skips the chatter that stands at `at` in a binary proof, and tells where it ends.
pub fn skip_binary_chatter(bytes: &[u8], mut at: usize) -> usize {
    while is_binary_chatter(&bytes[at..]) {
        at = comment_end(bytes, at);
    }
    at
}

/// Where the chatter at `at` in a binary proof ends: after a line feed, or a zero byte.
pub fn comment_end(bytes: &[u8], at: usize) -> usize {
    memchr::memchr2(b'\n', 0, &bytes[at..]).map_or(bytes.len(), |length| at + length + 1)
}

/// Where the comment at `at` in binary FRAT ends. FRAT's own comments end at a zero byte, and may
/// have several lines. A solver's line of chatter is known by the record that comes before the zero.
pub fn frat_comment_end(bytes: &[u8], at: usize) -> usize {
    let rest = &bytes[at..];
    let is_text = |byte: &u8| !byte.is_ascii_control() || byte.is_ascii_whitespace();
    if !is_binary_chatter(rest) {
        return memchr::memchr(0, rest).map_or(bytes.len(), |length| at + length + 1);
    }
    let mut ahead = rest.iter().take(LONGEST_COMMENT_OF_LINES);
    match ahead.position(|byte| !is_text(byte)) {
        Some(length) if rest[length] == 0 => at + length + 1,
        _ => comment_end(bytes, at),
    }
}
