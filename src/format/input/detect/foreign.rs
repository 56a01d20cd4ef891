//! Files that people take for proofs but that Pebbler does not read.
//!
//! Each message continues a sentence that begins with the file's name. It says what the file is,
//! and what would work instead.

use crate::format::input::text::{Text, TextLine, first_word, words};
use crate::support::error::{Advice, Error, ErrorKind, printable};

/// Ends a message about a file that was not recognised at all.
pub const READABLE: &str =
    "Pebbler reads TraceCheck, LRAT, DRAT, FRAT, veriT and Alethe proofs, and DIMACS formulas.";

pub const IDRUP: &str = "is an incremental proof, in IDRUP or LIDRUP. Check it with idrup-check or \
    lidrup-check, or have the solver write LRAT or DRAT for a single query.";
pub const CVC5: &str = "is a proof in cvc5's own format. Run cvc5 with --proof-format-mode=alethe.";
pub const ARCHIVE: &str = "is an archive. Unpack it, and give Pebbler the files in it.";
const SMTCOQ: &str =
    "is a proof in the veriT format of SMTCoq. Have veriT write Alethe (--proof=-).";
const VERIPB: &str = "is a VeriPB proof. Have the solver write LRAT or DRAT.";
const LFSC: &str = "is an LFSC proof. Run cvc5 with --proof-format-mode=alethe.";
const Z3: &str = "is a Z3 proof. Use veriT, or cvc5 with --proof-format-mode=alethe.";
const OPENSMT: &str = "is an OpenSMT proof. Use veriT, or cvc5 with --proof-format-mode=alethe.";
const ZCHAFF: &str = "is a zChaff trace. Have a solver write LRAT or DRAT.";
const MAXSAT: &str = "is a MaxSAT instance. Pebbler reads plain `p cnf` formulas.";
const INCREMENTAL: &str = "is an incremental formula. Pebbler reads plain `p cnf` formulas.";
const MODEL: &str = "says that the formula is satisfiable, so there is no refutation to check.";

/// How a foreign file's first line begins, and what to say about the file.
const BEGINNINGS: &[(&str, &str)] = &[
    ("1:(", SMTCOQ),
    ("pseudo-Boolean proof", VERIPB),
    ("(check", LFSC),
    ("((proof", Z3),
    ("((set-logic", Z3),
    ("(proof", Z3),
    ("s SATISFIABLE", MODEL),
    ("v ", MODEL),
];

/// How the lines of a zChaff trace begin.
const ZCHAFF_BEGINNINGS: [&[u8]; 3] = [b"CL:", b"VAR:", b"CONF:"];

/// OpenSMT begins a proof as Z3 does, but names its first clause within this many words.
const OPENSMT_FIRST_WORDS: usize = 4;

/// How many bytes of an unknown header's second word are quoted.
const QUOTED_KIND: usize = 20;

/// The error for a text file that has this line before any step, if that makes it foreign.
pub fn foreign_refusal(text: &Text, line: TextLine) -> Option<Error> {
    let refusal = |message| text.refusal(ErrorKind::Unsupported, message);
    let begins_line = |beginning| line.bytes.starts_with(beginning);
    if ZCHAFF_BEGINNINGS.into_iter().any(begins_line) {
        return Some(refusal(ZCHAFF).advising(Advice::Solve));
    }
    foreign_message(text, line).map(refusal)
}

fn foreign_message(text: &Text, line: TextLine) -> Option<&'static str> {
    if is_opensmt(&text.bytes[line.offset..]) {
        return Some(OPENSMT);
    }
    for (beginning, message) in BEGINNINGS {
        if line.bytes.starts_with(beginning.as_bytes()) {
            return Some(message);
        }
    }
    match (first_word(line.bytes), text.record_letter(line)) {
        (b"sat" | b"SAT" | b"SATISFIABLE", _) => Some(MODEL),
        (_, Some(b'i' | b'q' | b'l')) => Some(IDRUP),
        (_, Some(b'h')) => Some(MAXSAT),
        _ => None,
    }
}

fn is_opensmt(bytes: &[u8]) -> bool {
    let names_clause = |word: &[u8]| word.starts_with(b"(cls_") || word.starts_with(b"cls_");
    bytes.starts_with(b"(proof") && words(bytes).take(OPENSMT_FIRST_WORDS).any(names_clause)
}

/// What to say about a file whose header has this word in place of the `cnf` of `p cnf`.
pub fn header_message(kind: &[u8]) -> String {
    match kind {
        b"idrup" | b"lidrup" => IDRUP.into(),
        b"wcnf" => MAXSAT.into(),
        b"icnf" | b"inccnf" => INCREMENTAL.into(),
        _ => format!(
            "has the header `p {}`, so its lines are not plain clauses. Pebbler reads `p cnf` \
             formulas.",
            printable(&kind[..kind.len().min(QUOTED_KIND)])
        ),
    }
}

/// Whether the bytes have the magic number of a zip or a tar file.
pub fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.get(257..262) == Some(b"ustar")
}

/// What a binary file is, if it has the magic number of a picture or a document.
pub fn by_magic(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] | [b'G', b'I', b'F', b'8', ..] => {
            Some("a picture")
        }
        _ if bytes.starts_with(b"RIFF") && bytes.get(8..12) == Some(b"WEBP") => Some("a picture"),
        _ if bytes.starts_with(b"%PDF-") => Some("a PDF document"),
        _ => None,
    }
}

/// The error for a file that is `what`, such as "a picture".
pub fn no_proof(text: &Text, what: &str) -> Error {
    text.refusal(
        ErrorKind::Unreadable,
        &format!("is no proof, but {what}. {READABLE}"),
    )
}

/// The error for a text that failed as a proof, if its name says that it was never meant as one. A
/// document may well quote some clauses, or have the marks of the editor's notation.
pub fn named_otherwise(text: &Text) -> Option<Error> {
    let (_, extension) = text.name.rsplit_once('.')?;
    let what = match extension.to_ascii_lowercase().as_str() {
        "csv" | "tsv" => "a table",
        "md" | "markdown" => "a Markdown document",
        "html" | "htm" => "a web page",
        "svg" => "a picture",
        _ => return None,
    };
    // Content decides, so a file that begins with a whole record is a proof with an odd name.
    let ends_in_zero = |line: TextLine| line.bytes.ends_with(b" 0");
    let begins_as_proof = text.binary || text.lines().next().is_some_and(ends_in_zero);
    (!begins_as_proof).then(|| no_proof(text, what))
}
