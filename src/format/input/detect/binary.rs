//! Telling binary DRAT, LRAT and FRAT apart.
//!
//! FRAT begins with an `o`, for its first original clause.
//!
//! In the other two, a record is `a` or `d` and then lists that each end in a zero byte. A deletion
//! has one list. An addition has one in DRAT and two in LRAT. Read with the wrong count, a file
//! soon has a record that begins with neither letter, so the reading that gets further wins.

use crate::format::input::chatter::{frat_comment_end, is_binary_chatter, skip_binary_chatter};
use crate::format::input::detect::content::Content;
use crate::format::input::detect::foreign::{ARCHIVE, IDRUP, is_archive, no_proof};
use crate::format::input::text::Text;
use crate::format::kind::Format;
use crate::support::error::{Error, ErrorKind, Result};

/// A reading that fits this many records is taken to fit the whole file.
const SAMPLED_RECORDS: usize = 200;

const DRAT_LISTS_PER_ADDITION: usize = 1;
const LRAT_LISTS_PER_ADDITION: usize = 2;

/// The reach of a reading that fits as far as it was tried.
const THROUGHOUT: usize = usize::MAX;

/// What a file with zero bytes holds.
pub fn detect(text: &Text) -> Result<Content> {
    let records = &text.bytes[skip_binary_chatter(&text.bytes, 0)..];
    // An archive begins with the name of a file, and that can begin with any letter.
    if is_archive(&text.bytes) {
        return Err(text.refusal(ErrorKind::Unsupported, ARCHIVE));
    }
    let after_comments = &text.bytes[frat_comments_end(&text.bytes)..];
    if is_frat(records) || (after_comments.starts_with(b"o") && !is_binary_chatter(after_comments))
    {
        return Ok(Content::Proof(Format::FratBinary));
    }
    if !matches!(records.first(), Some(b'a' | b'd')) {
        return Err(not_a_proof(text, records));
    }
    if reach(records, DRAT_LISTS_PER_ADDITION) >= reach(records, LRAT_LISTS_PER_ADDITION) {
        Ok(Content::Proof(Format::DratBinary))
    } else {
        Ok(Content::Proof(Format::LratBinary))
    }
}

fn frat_comments_end(bytes: &[u8]) -> usize {
    let mut at = 0;
    while bytes.get(at) == Some(&b'c') {
        at = frat_comment_end(bytes, at);
    }
    at
}

/// Whether an original clause comes first, but for FRAT's comments and marks for statistics.
fn is_frat(records: &[u8]) -> bool {
    let lists = records.split(|&byte| byte == 0);
    let mut letters = lists.filter_map(|list| list.first());
    letters.find(|letter| !matches!(letter, b'c' | b't')) == Some(&b'o')
}

/// How many bytes make sense as records, if an addition has that many lists.
fn reach(records: &[u8], lists_per_addition: usize) -> usize {
    let mut at = 0;
    for _ in 0..SAMPLED_RECORDS {
        let lists = match records.get(at) {
            Some(b'a') => lists_per_addition,
            Some(b'd') => 1,
            // The records end with the file, or where the solver's chatter begins.
            None | Some(b'c' | b's') => return THROUGHOUT,
            Some(_) => return at,
        };
        match memchr::memchr_iter(0, &records[at..]).nth(lists - 1) {
            Some(last_zero) => at += last_zero + 1,
            // The record is cut short, but its letter made sense.
            None => return at + 1,
        }
    }
    THROUGHOUT
}

/// The error for a file that has no record at `start`, which is what follows its chatter.
fn not_a_proof(text: &Text, start: &[u8]) -> Error {
    // IDRUP begins with its header, an input clause or a query.
    let beginnings: [&[u8]; 4] = [b"p idrup", b"p lidrup", b"i", b"q"];
    if beginnings.iter().any(|first| start.starts_with(first)) {
        return text.refusal(ErrorKind::Unsupported, IDRUP);
    }
    no_proof(text, "some other binary file")
}
