//! The tokens of S-expressions: parentheses, and the words between them.

use std::fmt;

use crate::support::error::printable;

/// How many bytes of a word a message quotes.
const QUOTED_WORD: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Open,
    Close,
    /// A symbol, keyword, number or string, with its quotes if it has any.
    Word(&'a [u8]),
}

impl<'a> Token<'a> {
    /// The token at the start of `rest`, which must not be white space or a comment. `None` if
    /// `rest` is empty or ends inside quotes.
    #[inline(always)]
    pub fn first_in(rest: &'a [u8]) -> Option<Self> {
        match rest.first()? {
            b'(' => Some(Self::Open),
            b')' => Some(Self::Close),
            b'"' | b'|' => Some(Self::Word(&rest[..quoted_length(rest)?])),
            _ => Some(Self::Word(&rest[..plain_length(rest)])),
        }
    }

    /// How many bytes the token has in the file.
    pub fn length(self) -> usize {
        match self {
            Self::Open | Self::Close => 1,
            Self::Word(word) => word.len(),
        }
    }
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Open => f.write_str("("),
            Self::Close => f.write_str(")"),
            Self::Word(word) => f.write_str(&printable(&word[..word.len().min(QUOTED_WORD)])),
        }
    }
}

/// Whether a word is one of veriT's labels for shared terms: `#1`, `#2` and so on.
pub fn is_label(word: &[u8]) -> bool {
    match word {
        [b'#', digits @ ..] => !digits.is_empty() && digits.iter().all(u8::is_ascii_digit),
        _ => false,
    }
}

/// The length of a word without quotes.
#[inline(always)]
fn plain_length(rest: &[u8]) -> usize {
    if rest[0] != b'#' {
        let end = rest.iter().position(|&byte| ends_word(byte));
        return end.unwrap_or(rest.len());
    }
    // No blank parts a label from its term, as in `#1:a`, so the colon is its last byte.
    let end = rest
        .iter()
        .position(|&byte| byte == b':' || ends_word(byte));
    match end {
        Some(colon) if rest[colon] == b':' => colon + 1,
        _ => end.unwrap_or(rest.len()),
    }
}

fn ends_word(byte: u8) -> bool {
    byte.is_ascii_whitespace() || matches!(byte, b'(' | b')' | b';' | b'"' | b'|')
}

/// The length of a `"string"` or a `|symbol|` with its quotes, if it is closed.
fn quoted_length(rest: &[u8]) -> Option<usize> {
    let quote = rest[0];
    let mut opening = 0;
    loop {
        let inside = opening + 1;
        let closing = inside + memchr::memchr(quote, &rest[inside..])?;
        // In a string, a doubled quote stands for one, so the second of the two opens it again.
        let is_doubled = quote == b'"' && rest.get(closing + 1) == Some(&b'"');
        if !is_doubled {
            return Some(closing + 1);
        }
        opening = closing + 1;
    }
}
