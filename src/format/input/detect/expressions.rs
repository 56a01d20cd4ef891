//! Telling apart the files of S-expressions: veriT proofs, Alethe proofs and SMT-LIB problems.
//!
//! The first command that only one of them has decides. Nothing is parsed: whatever word follows a
//! `(` is taken for a command.

use crate::format::input::detect::content::Content;
use crate::format::input::detect::foreign::{CVC5, READABLE};
use crate::format::input::text::{Text, first_word};
use crate::format::kind::Format;
use crate::support::error::{ErrorKind, Result};

/// What a file holds whose first expression begins at the offset `start`.
pub fn detect(text: &Text, start: usize) -> Result<Content> {
    // cvc5's own format has Alethe's commands, but declares its symbols first.
    let mut has_declarations = false;
    for command in commands(text, start) {
        match command {
            b"set" => return Ok(Content::Proof(Format::Verit)),
            b"assume" | b"step" | b"anchor" if has_declarations => {
                return Err(text.refusal(ErrorKind::Unsupported, CVC5));
            }
            b"assume" | b"step" | b"anchor" => return Ok(Content::Proof(Format::Alethe)),
            b"assert" | b"set-logic" | b"set-info" => return Ok(Content::Problem),
            b"declare-fun" | b"declare-const" | b"declare-sort" | b"declare-type" => {
                has_declarations = true;
            }
            _ => {}
        }
    }
    let message = format!("there is no proof step or assertion here. {READABLE}");
    Err(text.error(start, message))
}

/// The word after each `(` from `start` on, outside comment lines.
fn commands(text: &Text, start: usize) -> impl Iterator<Item = &[u8]> {
    text.lines()
        .filter(move |line| line.offset >= start && !line.bytes.starts_with(b";"))
        .flat_map(|line| line.bytes.split(|&byte| byte == b'(').skip(1))
        .map(first_word)
}
