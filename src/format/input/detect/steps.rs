//! A file of numbers as the steps of LRAT or TraceCheck, however it is broken into lines.
//!
//! Steps may share a line or span several, and so may the clauses of DRAT. Then only the order of
//! the words tells the formats apart. Two clauses of DRAT look just like one step:
//!
//! ```text
//! 7 1 0 3 4 0         the clauses `7 1` and `3 4`, or step 7 with the premises 3 and 4
//! ```

use crate::format::input::chatter::is_chatter;
use crate::format::input::scan::{Scanner, first_record};
use crate::format::input::text::{Text, parse_word, words};
use crate::support::error::Result;

/// How many words are searched for a `d` or a `*`.
const SAMPLED_WORDS: usize = 5000;

/// The text of what may be one step: `id literals 0 premises 0`, or its forms with `d` and `*`.
#[derive(Clone, Copy)]
pub struct Step<'a>(pub &'a [u8]);

impl<'a> Step<'a> {
    /// 0 if it does not begin with a number.
    pub fn id(self) -> i64 {
        words(self.0).next().and_then(parse_word).unwrap_or(0)
    }

    /// The word after the id, which may be a `d` or a `*`.
    pub fn mark(self) -> Option<&'a [u8]> {
        words(self.0).nth(1)
    }

    /// The ids that it cites, last first.
    pub fn premises(self) -> impl Iterator<Item = u64> {
        let cited = words(self.0).rev().skip(1).take_while(|&word| word != b"0");
        cited.filter_map(parse_word).map(i64::unsigned_abs)
    }

    pub fn lacks_premises(self) -> bool {
        words(self.0).rev().take(2).eq([b"0", b"0"])
    }

    /// Whether it cites at least so many ids, and only ones below its own.
    pub fn cites_earlier_ids(self, at_least: usize) -> bool {
        let is_earlier = |premise| i64::try_from(premise).is_ok_and(|premise| premise < self.id());
        self.premises().count() >= at_least && self.premises().all(is_earlier)
    }
}

/// The steps, up to the first that is not well formed.
pub fn steps(text: &Text) -> impl Iterator<Item = Step<'_>> {
    let mut scanner = Scanner::new(text);
    std::iter::from_fn(move || {
        if !scanner.next_record() {
            return None;
        }
        skip_step(&mut scanner).ok()?;
        let rest = &text.bytes[scanner.record_start()..];
        Some(Step(&rest[..scanner.record_length()]))
    })
}

/// A lone 0, which is DRAT's empty clause, passes as a step with the id 0.
fn skip_step(scanner: &mut Scanner) -> Result<()> {
    let id = scanner.number()?;
    if scanner.take(b'd') || scanner.take(b'*') {
        return scanner.list_into(&mut Vec::new());
    }
    if id != 0 {
        scanner.list_into(&mut Vec::new())?;
        scanner.list_into(&mut Vec::new())?;
    }
    Ok(())
}

/// Where a `d` or a `*` stands. Either place settles whether a file is DRAT.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    AfterId,
    BeforeClause,
}

/// The first mark among the first words that leaves no doubt.
pub fn first_mark(text: &Text) -> Option<Mark> {
    let start = first_record(text);
    let sample = text
        .lines()
        .filter(|line| line.offset >= start && !is_chatter(line.bytes))
        .flat_map(|line| line.words())
        .take(SAMPLED_WORDS);
    // Whether each of the last two words was a 0. The file begins as if after the end of a clause.
    let mut were_zero = (false, true);
    for word in sample {
        match (were_zero, word) {
            ((true, false), b"d" | b"*") => return Some(Mark::AfterId),
            // After two zeros, the second could be the number that a deletion of LRAT begins with.
            ((false, true), b"d") => return Some(Mark::BeforeClause),
            _ => were_zero = (were_zero.1, word == b"0"),
        }
    }
    None
}
