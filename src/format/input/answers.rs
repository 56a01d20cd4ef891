//! What a solver may say in place of a proof, or before it: an error, or answers to other queries.

use crate::format::input::text::{Text, TextLine, first_word};
use crate::support::error::{Error, ErrorKind, printable};

/// How an SMT solver begins an error. The message is the string that this opens.
const SMT_ERROR: &[u8] = b"(error \"";

/// How many bytes of a solver's error are shown.
const QUOTED_ERROR: usize = 400;

/// A solver's name and the like may stand before the word "error", in at most this many words.
const WORDS_BEFORE_ERROR: usize = 2;

/// Blanks what an SMT solver said between an answer that has no proof and its next `unsat`, such as
/// a model. Line ends stay, so all places are still those of the file.
pub fn blank_earlier_answers(text: &mut Text) {
    let Some(first) = first_answer_without_proof(text) else {
        return;
    };
    let is_next_unsat = |line: &TextLine| line.offset > first && first_word(line.bytes) == b"unsat";
    let Some(unsat) = text.lines().find(is_next_unsat).map(|line| line.offset) else {
        return;
    };
    for byte in &mut text.bytes[first..unsat] {
        if !byte.is_ascii_whitespace() {
            *byte = b' ';
        }
    }
}

/// Where `sat` or `unknown` stands, if that comes before anything that could be a step.
fn first_answer_without_proof(text: &Text) -> Option<usize> {
    text.lines()
        .take_while(|line| !line.begins_with_number() && !line.bytes.starts_with(b"("))
        .find(|line| matches!(line.bytes, b"sat" | b"unknown"))
        .map(|line| line.offset)
}

/// The first error that a solver printed into the file, in the solver's own words.
pub fn solver_error(text: &Text) -> Option<Error> {
    if text.binary {
        return None;
    }
    let said = text.lines().find_map(|line| error_on(text, line))?;
    let dots = if said.len() > QUOTED_ERROR { "…" } else { "" };
    let mut quoted = said[..said.len().min(QUOTED_ERROR)].to_vec();
    for byte in quoted.iter_mut().filter(|byte| byte.is_ascii_whitespace()) {
        *byte = b' ';
    }
    let message = format!(
        "holds a solver's error message instead of a proof: {}{dots}",
        printable(&quoted).trim()
    );
    Some(text.refusal(ErrorKind::Unsupported, &message))
}

/// The error message that begins on this line, if one does.
fn error_on<'a>(text: &'a Text, line: TextLine<'a>) -> Option<&'a [u8]> {
    if line.bytes.starts_with(b";") || first_word(line.bytes) == b"c" {
        return None;
    }
    if let Some(at) = memchr::memmem::find(line.bytes, SMT_ERROR) {
        // The string may run over several lines.
        let rest = &text.bytes[line.offset + at + SMT_ERROR.len()..];
        let length = memchr::memmem::find(rest, b"\")").unwrap_or(rest.len());
        return Some(&rest[..length]);
    }
    let says_error = |word: &[u8]| {
        let spellings: [&[u8]; 3] = [b"error", b"error:", b"error!"];
        spellings.iter().any(|one| word.eq_ignore_ascii_case(one))
    };
    let is_prose = !line.bytes.starts_with(b"(");
    let mut first_words = line.words().take(WORDS_BEFORE_ERROR + 1);
    (is_prose && first_words.any(says_error)).then_some(line.bytes)
}
