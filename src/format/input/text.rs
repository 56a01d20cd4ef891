//! A decoded input file, its lines, and errors that point into it.
//!
//! Readers keep only byte offsets. Lines and columns are counted when an error needs them, so that
//! reading a sound file pays nothing for good messages.

use std::io;

use crate::format::input::compression::Damage;
use crate::support::error::{Error, ErrorKind, Place, printable};

/// How many bytes of a line an error quotes on each side of its position.
const QUOTED_TEXT: usize = 50;

/// How many bytes of a binary file an error quotes, from its position on.
const QUOTED_BINARY: usize = 12;

/// A file after decompression and decoding. Its lines may end in LF, CRLF or CR.
#[derive(Clone, Debug, Default)]
pub struct Text {
    /// What messages call the file.
    pub name: String,
    /// Not always UTF-8, even in a text file: a comment may be in Latin-1.
    pub bytes: Vec<u8>,
    /// Whether the file is a binary proof, which has records in place of lines.
    pub binary: bool,
}

/// A line of a [`Text`] that is not blank.
#[derive(Clone, Copy, Debug)]
pub struct TextLine<'a> {
    /// Where `bytes` begin in the file.
    pub offset: usize,
    /// The line without the white space around it. It is never empty.
    pub bytes: &'a [u8],
}

impl Text {
    /// The lines that are not blank.
    pub fn lines(&self) -> impl Iterator<Item = TextLine<'_>> {
        let mut at = 0;
        std::iter::from_fn(move || {
            let rest = &self.bytes[at..];
            let offset = at + rest.iter().position(|byte| !byte.is_ascii_whitespace())?;
            at = self.line_end(offset);
            let bytes = self.bytes[offset..at].trim_ascii_end();
            Some(TextLine { offset, bytes })
        })
    }

    /// A copy of the start of a file. Unless that `is_whole`, a last line may be cut, and is left out.
    pub fn whole_lines(&self, is_whole: bool) -> Self {
        let mut copy = self.clone();
        match self.line_start(self.bytes.len()) {
            last_line @ 1.. if !is_whole && !self.binary => copy.bytes.truncate(last_line),
            _ => {}
        }
        copy
    }

    /// The letter that a line begins with, if that is a word of its own and a number comes next.
    /// Formats begin their records so, and banners hardly do.
    pub fn record_letter(&self, line: TextLine) -> Option<u8> {
        let mut words = words(&self.bytes[line.offset..]);
        let &[letter @ b'a'..=b'z'] = words.next()? else {
            return None;
        };
        parse_word::<i64>(words.next()?).map(|_| letter)
    }

    /// Where the line that holds `offset` ends.
    pub fn line_end(&self, offset: usize) -> usize {
        let rest = &self.bytes[offset..];
        offset + memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len())
    }

    /// Where the line that holds `offset` begins.
    pub fn line_start(&self, offset: usize) -> usize {
        memchr::memrchr2(b'\n', b'\r', &self.bytes[..offset]).map_or(0, |end| end + 1)
    }

    /// An error that says what is unreadable at `offset`.
    pub fn error(&self, offset: usize, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Unreadable, message).at(self.place(offset))
    }

    /// An error about the file as a whole. The file's name is the subject of `message`.
    pub fn refusal(&self, kind: ErrorKind, message: &str) -> Error {
        Error::new(kind, format!("{} {message}", self.name))
    }

    /// The error for a file whose bytes cannot be had.
    pub fn unreadable(&self, cause: &io::Error) -> Error {
        let message = match cause
            .get_ref()
            .and_then(|inner| inner.downcast_ref::<Damage>())
        {
            Some(damage) => format!("{} {damage}", self.name),
            None => format!("cannot read {}: {cause}", self.name),
        };
        Error::new(ErrorKind::Unreadable, message)
    }

    /// The error for a file that ends inside the `what` that began at `offset`.
    pub fn cut_short(&self, offset: usize, what: &str) -> Error {
        let message = format!(
            "the file ends inside this {what}. Was it cut short, or the solver stopped early?"
        );
        self.error(offset, message)
    }

    /// An offset as a person would look for it, with what stands there.
    pub fn place(&self, offset: usize) -> Place {
        let offset = offset.min(self.bytes.len());
        let file = self.name.clone();
        if self.binary {
            return Place {
                file,
                line: None,
                column: None,
                offset,
                text: self.quote_binary(offset),
            };
        }
        Place {
            file,
            line: Some(self.line_number(offset)),
            column: Some(self.column(offset)),
            offset,
            text: self.quote_line(offset),
        }
    }

    /// Counted from 1. A carriage return ends a line only if no line feed follows it.
    fn line_number(&self, offset: usize) -> usize {
        let before = &self.bytes[..offset];
        let feeds = memchr::memchr_iter(b'\n', before).count();
        let lone_returns = memchr::memchr_iter(b'\r', before)
            .filter(|&at| self.bytes.get(at + 1) != Some(&b'\n'))
            .count();
        1 + feeds + lone_returns
    }

    /// Counted in characters from 1.
    fn column(&self, offset: usize) -> usize {
        // In UTF-8, the bytes that continue a character have the form 10xxxxxx.
        let begins_character = |byte: u8| byte & 0xc0 != 0x80;
        let left = &self.bytes[self.line_start(offset)..offset];
        1 + left.iter().filter(|&&byte| begins_character(byte)).count()
    }

    /// The part of the line around `offset`, with dots where the line goes on.
    fn quote_line(&self, offset: usize) -> String {
        let line = self.line_start(offset)..self.line_end(offset);
        let start = line.start.max(offset.saturating_sub(QUOTED_TEXT));
        let end = line.end.min(offset + QUOTED_TEXT);
        let before = if start > line.start { "…" } else { "" };
        let after = if end < line.end { "…" } else { "" };
        let quoted = printable(&self.bytes[start..end]);
        format!("{before}{}{after}", quoted.trim())
    }

    /// The bytes from `offset` on, in hexadecimal.
    fn quote_binary(&self, offset: usize) -> String {
        let bytes = self.bytes[offset..].iter().take(QUOTED_BINARY);
        let digits: Vec<String> = bytes.map(|byte| format!("{byte:02x}")).collect();
        digits.join(" ")
    }
}

impl<'a> TextLine<'a> {
    pub fn words(self) -> impl DoubleEndedIterator<Item = &'a [u8]> + Clone {
        words(self.bytes)
    }

    /// Whether the line begins with a digit or a minus sign.
    pub fn begins_with_number(self) -> bool {
        matches!(self.bytes[0], b'0'..=b'9' | b'-')
    }
}

/// The runs of bytes between white space.
pub fn words(bytes: &[u8]) -> impl DoubleEndedIterator<Item = &[u8]> + Clone {
    bytes
        .split(u8::is_ascii_whitespace)
        .filter(|word| !word.is_empty())
}

/// The first of the [`words`], or nothing if there is none.
pub fn first_word(bytes: &[u8]) -> &[u8] {
    words(bytes).next().unwrap_or_default()
}

/// The number that a word spells, if it spells one that fits the type.
pub fn parse_word<Number: std::str::FromStr>(word: &[u8]) -> Option<Number> {
    std::str::from_utf8(word).ok()?.parse().ok()
}
