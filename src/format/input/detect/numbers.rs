//! Telling apart the text files of numbers: DRAT, LRAT, TraceCheck, and DIMACS without its header.
//!
//! ```text
//! 1 -2 0              DRAT, or a clause of a formula
//! 7 1 -2 0 3 4 0      a step of LRAT or TraceCheck
//! 3 1 5 0 0           an input clause of TraceCheck, or a RAT step of LRAT without hints
//! 7 d 3 4 0           LRAT only
//! 7 * 3 4 0           TraceCheck only
//! ```
//!
//! A `d` or a `*` settles the matter. Without one, the lines are a guide, and so is whether the ids
//! make sense. The verdict never is: a wrong proof could pass by chance as one in another format.

use crate::format::input::chatter::is_chatter;
use crate::format::input::detect::content::Content;
use crate::format::input::detect::steps::{Mark, Step, first_mark, steps};
use crate::format::input::scan::first_record;
use crate::format::input::text::{Text, TextLine, first_word, words};
use crate::format::kind::Format;

/// How many lines or steps decide. One would do, were it never the damaged one.
const SAMPLED: usize = 20;

/// Extensions that say how a file is compressed, and not what it is.
const COMPRESSION_EXTENSIONS: [&str; 4] = ["gz", "xz", "bz2", "zst"];

/// Whether a line is mostly numbers. Rows of CSV and the items of a list only begin with one.
pub fn may_be_record(line: TextLine) -> bool {
    let is_number = |word: &[u8]| {
        let digits = word.strip_prefix(b"-").unwrap_or(word);
        word == b"d"
            || word == b"*"
            || (!digits.is_empty() && digits.iter().all(u8::is_ascii_digit))
    };
    let (numbers, others): (Vec<_>, Vec<_>) =
        line.words().take(SAMPLED).partition(|word| is_number(word));
    (line.begins_with_number() || first_word(line.bytes) == b"d") && numbers.len() > others.len()
}

/// Whether a file of numbers has several lines, and no list that ends in 0.
pub fn is_table(text: &Text) -> bool {
    let has_zero = words(&text.bytes).any(|word| word == b"0");
    !has_zero
        && text
            .lines()
            .filter(|&line| may_be_record(line))
            .nth(1)
            .is_some()
}

/// What a file of numbers holds.
pub fn detect(text: &Text) -> Content {
    match first_mark(text) {
        Some(Mark::AfterId) => return Content::Numbered,
        Some(Mark::BeforeClause) => return Content::Proof(Format::Drat),
        None => {}
    }
    if counts_up(text) {
        return Content::Numbered;
    }
    // Without its header, a formula looks like DRAT.
    if extension(&text.name) == "cnf" && !lists_input_clauses(text) {
        return Content::Formula;
    }
    // A badly damaged or wrapped trace looks like DRAT too, and then its name is the better guide.
    let is_trace = named_format(text) == Some(Format::TraceCheck)
        && text.lines().any(|line| Step(line.bytes).lacks_premises());
    if is_trace || most_lines(text, looks_numbered) || begins_with_input_clauses(text) {
        return Content::Numbered;
    }
    Content::Proof(Format::Drat)
}

/// Whether most of the first lines pass the test.
fn most_lines(text: &Text, test: fn(TextLine) -> bool) -> bool {
    let start = first_record(text);
    let sample = text
        .lines()
        .filter(|line| line.offset >= start && !is_chatter(line.bytes))
        .take(SAMPLED);
    let mut lead = 0;
    for line in sample {
        lead += if test(line) { 1 } else { -1 };
    }
    lead > 0
}

/// DRAT ends a line with its only 0. The numbered formats go on after a 0, or have a `*` or a `d`
/// after the id.
fn looks_numbered(line: TextLine) -> bool {
    let mut after_id = line.words().skip(1);
    let zeros = after_id.clone().filter(|&word| word == b"0").count();
    let goes_on = zeros > 1 || (zeros == 1 && !line.bytes.ends_with(b"0"));
    goes_on || after_id.any(|word| word == b"*" || word == b"d")
}

fn is_one_step(line: TextLine) -> bool {
    let zeros = line.words().filter(|&word| word == b"0").count();
    let has_mark = matches!(Step(line.bytes).mark(), Some(b"d" | b"*"));
    zeros == if has_mark { 1 } else { 2 } && line.bytes.ends_with(b"0")
}

/// Whether the file begins with several steps whose ids rise, and that cite only earlier ones.
/// Clauses hardly do that by chance.
fn counts_up(text: &Text) -> bool {
    let sample: Vec<Step> = steps(text).take(SAMPLED).collect();
    let ids_rise = sample.is_sorted_by(|one, next| one.id() < next.id());
    sample.len() > 1 && ids_rise && sample.iter().all(|step| step.cites_earlier_ids(1))
}

/// Whether a step without premises has another after it. In DRAT, its two zeros would be the end.
fn lists_input_clauses(text: &Text) -> bool {
    let mut from_input = steps(text).skip_while(|step| !step.lacks_premises());
    from_input.nth(1).is_some_and(|next| next.id() > 0)
}

fn begins_with_input_clauses(text: &Text) -> bool {
    let inputs = steps(text).take(2).filter(|step| step.lacks_premises());
    inputs.count() == 2
}

fn named_format(text: &Text) -> Option<Format> {
    Format::from_extension(extension(&text.name))
}

/// The last extension that says what a file is, such as `tc` in `hole6.tc.gz`.
fn extension(name: &str) -> &str {
    name.split('.')
        .skip(1)
        .filter(|part| !COMPRESSION_EXTENSIONS.contains(part))
        .last()
        .unwrap_or_default()
}

/// The format of a [`Content::Numbered`] file, given how many clauses the formula has.
pub fn numbered_format(text: &Text, formula_size: Option<usize>) -> Format {
    if has_clauses_sharing_lines(text, formula_size) {
        return Format::Drat;
    }
    if !most_lines(text, is_one_step) {
        return trace_or_lrat(steps(text), formula_size);
    }
    // The whole file may have to be gone through, and its lines are found faster than its numbers.
    let lines = text.lines().filter(|line| line.bytes[0].is_ascii_digit());
    trace_or_lrat(lines.map(|line| Step(line.bytes)), formula_size)
}

/// Whether the file is DRAT after all, because half of what look like its steps make no sense.
fn has_clauses_sharing_lines(text: &Text, formula_size: Option<usize>) -> bool {
    let sample: Vec<Step> = steps(text).take(SAMPLED).collect();
    let named = named_format(text);
    let makes_sense = |step: Step| {
        let is_above_formula = formula_size.is_some_and(|size| step.id() > size as i64);
        match named {
            _ if step.id() <= 0 => false,
            _ if is_above_formula => true,
            Some(Format::Drat) => false,
            Some(Format::Lrat | Format::TraceCheck) => true,
            _ if formula_size.is_none() => true,
            // This could be a proof of another formula, or a trace of a single input clause.
            _ => step.cites_earlier_ids(2) || (sample.len() == 1 && step.lacks_premises()),
        }
    };
    let senseless = sample.iter().filter(|&&step| !makes_sense(step)).count();
    senseless > 0
        && 2 * senseless >= sample.len()
        && first_mark(text).is_none()
        && !lists_input_clauses(text)
}

/// A trace lists its input clauses, as steps without premises. LRAT leaves them to the formula, and
/// numbers its own steps above those.
fn trace_or_lrat<'a>(steps: impl Iterator<Item = Step<'a>>, formula_size: Option<usize>) -> Format {
    let is_in_formula = |id: u64| formula_size.is_none_or(|size| id <= size as u64);
    let mut has_line_without_premises = false;
    let mut has_line_with_premises = false;
    let mut cites_formula = false;
    for step in steps {
        match step.mark() {
            Some(b"d") => return Format::Lrat,
            Some(b"*") => return Format::TraceCheck,
            _ => {}
        }
        if step.lacks_premises() {
            if is_in_formula(step.id().unsigned_abs()) {
                return Format::TraceCheck;
            }
            has_line_without_premises = true;
        } else {
            cites_formula = cites_formula || step.premises().any(is_in_formula);
            has_line_with_premises = true;
        }
    }
    // Past the formula's ids, a line without premises is a RAT step without hints or an input with
    // a sparse id. It is an input if the other steps never cite the formula.
    if has_line_without_premises && has_line_with_premises && !cites_formula {
        Format::TraceCheck
    } else {
        Format::Lrat
    }
}
