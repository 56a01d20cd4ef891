//! Undoing what editors and shells do to text.
//!
//! PowerShell's `>` writes UTF-16, and other Windows tools put a byte-order mark before UTF-8.
//! Readers should see the same bytes as in the clean file.

use std::char::REPLACEMENT_CHARACTER;
use std::collections::VecDeque;
use std::io::{self, Read};

const UTF8_BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();
const DOS_END_OF_FILE: u8 = 0x1a;

/// UTF-16 without a byte-order mark is recognised by this many characters at its start.
const SAMPLED_CHARACTERS: usize = 8;

/// A shorter file is too short to tell from a binary proof.
const MIN_SAMPLED_BYTES: usize = 8;

/// How many bytes of a stream are converted at a time.
const WIDE_PIECE: u64 = 1 << 16;

#[derive(Clone, Copy)]
enum ByteOrder {
    Little,
    Big,
}

impl ByteOrder {
    /// The code units of a text that has `width` bytes for each.
    fn units(self, bytes: &[u8], width: usize) -> impl Iterator<Item = u32> {
        let shift_in = |value: u32, &byte: &u8| (value << 8) | u32::from(byte);
        bytes.chunks_exact(width).map(move |unit| match self {
            Self::Big => unit.iter().fold(0, shift_in),
            Self::Little => unit.iter().rev().fold(0, shift_in),
        })
    }
}

/// How many bytes each code unit of a text has, and in which order.
#[derive(Clone, Copy)]
pub struct WideEncoding(usize, ByteOrder);

impl WideEncoding {
    /// Recognises UTF-16, with or without a byte-order mark, and UTF-32 with one.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        use ByteOrder::{Big, Little};
        match bytes {
            [0xff, 0xfe, 0, 0, ..] => Some(Self(4, Little)),
            [0, 0, 0xfe, 0xff, ..] => Some(Self(4, Big)),
            [0xff, 0xfe, ..] => Some(Self(2, Little)),
            [0xfe, 0xff, ..] => Some(Self(2, Big)),
            _ if begins_as_utf16(bytes, Little) => Some(Self(2, Little)),
            _ if begins_as_utf16(bytes, Big) => Some(Self(2, Big)),
            _ => None,
        }
    }

    /// The text as UTF-8.
    pub fn narrow(self, bytes: &[u8]) -> Vec<u8> {
        match self {
            Self(2, order) => from_utf16(bytes, order).into_bytes(),
            Self(_, order) => from_utf32(bytes, order).into_bytes(),
        }
    }

    /// The same for a stream. It is converted in pieces of whole code units, so a character of two
    /// units may be lost. Only a comment can have one.
    pub fn narrow_stream<'a>(self, source: impl Read + 'a) -> impl Read + 'a {
        Narrowing {
            encoding: self,
            source,
            ready: VecDeque::new(),
        }
    }
}

struct Narrowing<Source> {
    encoding: WideEncoding,
    source: Source,
    ready: VecDeque<u8>,
}

impl<Source: Read> Read for Narrowing<Source> {
    fn read(&mut self, narrow: &mut [u8]) -> io::Result<usize> {
        if self.ready.is_empty() {
            let mut wide = Vec::new();
            self.source
                .by_ref()
                .take(WIDE_PIECE)
                .read_to_end(&mut wide)?;
            self.ready = self.encoding.narrow(&wide).into();
        }
        self.ready.read(narrow)
    }
}

/// Whether the first characters are plain ASCII when the bytes are read as UTF-16.
fn begins_as_utf16(bytes: &[u8], order: ByteOrder) -> bool {
    let is_plain = |unit: u32| {
        u8::try_from(unit).is_ok_and(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace())
    };
    let mut sample = order.units(bytes, 2).take(SAMPLED_CHARACTERS);
    bytes.len() >= MIN_SAMPLED_BYTES && sample.all(is_plain)
}

fn from_utf16(bytes: &[u8], order: ByteOrder) -> String {
    let units = order.units(bytes, 2).map(|unit| unit as u16);
    char::decode_utf16(units)
        .map(|character| character.unwrap_or(REPLACEMENT_CHARACTER))
        .collect()
}

fn from_utf32(bytes: &[u8], order: ByteOrder) -> String {
    order
        .units(bytes, 4)
        .map(|unit| char::from_u32(unit).unwrap_or(REPLACEMENT_CHARACTER))
        .collect()
}

/// Drops the byte-order marks at the start of a text.
pub fn strip_byte_order_marks(bytes: &mut Vec<u8>) {
    let mut start = 0;
    while bytes[start..].starts_with(UTF8_BYTE_ORDER_MARK) {
        start += UTF8_BYTE_ORDER_MARK.len();
    }
    bytes.drain(..start);
}

/// Drops DOS's end-of-file mark at the end of a text.
pub fn strip_end_mark(bytes: &mut Vec<u8>) {
    if bytes.last() == Some(&DOS_END_OF_FILE) {
        bytes.pop();
    }
}
