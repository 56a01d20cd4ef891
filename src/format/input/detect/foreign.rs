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
