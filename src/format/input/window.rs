//! The part of a file that is in memory: all of it, or the piece of a stream that is being read.

use std::borrow::Cow;
use std::io::{ErrorKind::Interrupted, Read};

use crate::format::input::encoding::strip_end_mark;
use crate::format::input::text::Text;
use crate::support::error::{Error, ErrorKind, Place, Result};
use crate::support::limits::MAX_FILE_BYTES;

/// How many bytes a stream is asked for at a time. The window then fits a processor's cache.
const PIECE: usize = 1 << 17;

pub struct Window<'a> {
    pub text: Cow<'a, Text>,
    /// The rest of the file, until its end has been seen.
    source: Option<Box<dyn Read + 'a>>,
    /// How many bytes, lines, and characters of the first line have gone by.
    bytes_before: u64,
    lines_before: usize,
    columns_before: usize,
}

impl<'a> Window<'a> {
    pub fn whole(text: &'a Text) -> Self {
        Self::new(Cow::Borrowed(text), None)
    }

    /// A window on a stream, of which `head` has been read.
    pub fn sliding(head: Text, rest: Box<dyn Read + 'a>) -> Self {
        Self::new(Cow::Owned(head), Some(rest))
    }

    fn new(text: Cow<'a, Text>, source: Option<Box<dyn Read + 'a>>) -> Self {
        Self {
            text,
            source,
            bytes_before: 0,
            lines_before: 0,
            columns_before: 0,
        }
    }

    /// Whether the window reaches to the end of the file.
    pub fn is_last(&self) -> bool {
        self.source.is_none()
    }

    /// Where the window begins in the file.
    pub fn start(&self) -> u64 {
        self.bytes_before
    }

    /// Forgets the first `count` bytes, and reads on. What is left at least doubles, so that a long
    /// record is not scanned again and again.
    pub fn slide(&mut self, count: usize) -> Result<()> {
        let first_kept = self.in_file(self.text.place(count));
        self.bytes_before += count as u64;
        self.lines_before = first_kept.line.map_or(0, |line| line - 1);
        self.columns_before = first_kept.column.map_or(0, |column| column - 1);
        self.text.to_mut().bytes.drain(..count);

        let kept = self.text.bytes.len();
        if kept > MAX_FILE_BYTES / 2 {
            let message = format!(
                "this step is longer than the limit of {} MiB",
                MAX_FILE_BYTES >> 21
            );
            return Err(Error::new(ErrorKind::TooLarge, message).at(first_kept));
        }
        while !self.is_last() && self.text.bytes.len() <= 2 * kept {
            self.read_piece()?;
        }
        Ok(())
    }

    /// Appends what the stream has ready, and waits only if that is nothing.
    pub fn read_piece(&mut self) -> Result<()> {
        let Some(source) = &mut self.source else {
            return Ok(());
        };
        let text = self.text.to_mut();
        let length = text.bytes.len();
        text.bytes.resize(length + PIECE, 0);
        let outcome = source.read(&mut text.bytes[length..]);
        text.bytes
            .truncate(length + outcome.as_ref().map_or(0, |&count| count));
        match outcome {
            Ok(0) => {
                self.source = None;
                if !text.binary {
                    strip_end_mark(&mut text.bytes);
                }
            }
            Err(cause) if cause.kind() != Interrupted => return Err(text.unreadable(&cause)),
            _ => {}
        }
        Ok(())
    }

    /// An offset in the file as a person would look for it. Of one that has gone by, nothing more is
    /// known.
    pub fn place(&self, offset: u64) -> Place {
        match offset.checked_sub(self.bytes_before) {
            Some(in_window) => self.in_file(self.text.place(in_window as usize)),
            None => Place {
                file: self.text.name.clone(),
                line: None,
                column: None,
                offset: saturating(offset),
                text: String::new(),
            },
        }
    }

    /// A place in the window as one in the file.
    pub fn in_file(&self, place: Place) -> Place {
        let columns_before = if place.line == Some(1) {
            self.columns_before
        } else {
            0
        };
        Place {
            offset: saturating(self.bytes_before + place.offset as u64),
            line: place
                .line
                .map(|line| line.saturating_add(self.lines_before)),
            column: place
                .column
                .map(|column| column.saturating_add(columns_before)),
            ..place
        }
    }
}

/// In WebAssembly, a stream can be longer than a `usize` counts.
fn saturating(offset: u64) -> usize {
    usize::try_from(offset).unwrap_or(usize::MAX)
}
