//! What [`decode`](crate::format::input::decode) does for a file, for a stream of any length.

use std::io::{BufReader, Cursor, Read};

use crate::format::input::compression::Compression;
use crate::format::input::decode::ensure_few_layers;
use crate::format::input::encoding::{WideEncoding, strip_byte_order_marks, strip_end_mark};
use crate::format::input::text::Text;
use crate::format::input::window::Window;
use crate::support::error::Result;

/// These many bytes tell a compression or a wide encoding.
const SIGNATURE: u64 = 16;

/// The head of a stream is long enough to tell its format once it has so many ends of lists.
const HEAD_LISTS: usize = 1000;

/// It is not read beyond so many bytes.
const MAX_HEAD: usize = 32 << 20;

/// A window on the plain bytes of a stream, which at first shows enough of them to tell the format.
pub fn open<'a>(name: String, mut source: Box<dyn Read + 'a>) -> Result<Window<'a>> {
    // Until the head has been seen, a last byte must not be taken for a mark in a text.
    let nothing_yet = Text {
        name,
        bytes: Vec::new(),
        binary: true,
    };
    for layers in 1.. {
        let mut signature = Vec::new();
        let outcome = source.by_ref().take(SIGNATURE).read_to_end(&mut signature);
        outcome.map_err(|cause| nothing_yet.unreadable(&cause))?;
        let (compression, encoding) = (Compression::of(&signature), WideEncoding::of(&signature));
        source = Box::new(Cursor::new(signature).chain(source));
        if let Some(method) = compression {
            ensure_few_layers(&nothing_yet, layers)?;
            source = Box::new(method.decompress(BufReader::new(source)));
            continue;
        }
        if let Some(encoding) = encoding {
            source = Box::new(encoding.narrow_stream(source));
        }
        break;
    }

    let mut window = Window::sliding(nothing_yet, source);
    let mut lists = 0;
    while !window.is_last() && lists < HEAD_LISTS && window.text.bytes.len() < MAX_HEAD {
        let seen = window.text.bytes.len();
        window.read_piece()?;
        lists += ends_of_lists(&window.text.bytes[seen..]);
    }
    let is_whole = window.is_last();
    let head = window.text.to_mut();
    head.binary = head.bytes.contains(&0);
    if !head.binary {
        strip_byte_order_marks(&mut head.bytes);
    }
    if !head.binary && is_whole {
        strip_end_mark(&mut head.bytes);
    }
    Ok(window)
}

/// Counts the zeros, in binary or as words of a text.
fn ends_of_lists(bytes: &[u8]) -> usize {
    let is_end = |around: &&[u8]| match **around {
        [_, 0, _] => true,
        [before, b'0', after] => before.is_ascii_whitespace() && after.is_ascii_whitespace(),
        _ => false,
    };
    bytes.windows(3).filter(is_end).take(HEAD_LISTS).count()
}
