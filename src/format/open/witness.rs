//! Recognising PR and LPR, which look like DRAT and LRAT until a step fails.
//!
//! A step of those formats may have a *witness*: an assignment that follows the clause, and begins
//! with the clause's first literal again. See Heule, Kiesl and Biere, "Short Proofs Without New
//! Variables", 2017.
//!
//! ```text
//! -3 -10   -3 -10 1 12   0
//! clause   witness
//! ```
//!
//! A plain clause may also repeat its first literal. So a proof is read as plain first, and looked
//! at again only if that makes it invalid.

use crate::format::input::scan::Scanner;
use crate::format::input::text::Text;
use crate::format::kind::Format;
use crate::format::reading::{Origin, Reading};
use crate::support::error::{Error, ErrorKind, Result};

/// Refuses an invalid proof that may be so only because a witness was taken for part of a clause.
pub fn ensure_none_is_to_blame(text: &Text, format: Format, reading: &Reading) -> Result<()> {
    let Origin::Sat(numbered) = &reading.origin else {
        return Ok(());
    };
    if reading.checked.flaw.is_none() || format == Format::TraceCheck {
        return Ok(());
    }
    let proof = &reading.checked.proof;
    let wrong = reading.origin.offset(proof, proof.root());
    for offset in numbered.entries.iter().filter_map(|entry| entry.offset) {
        let offset = offset as usize;
        let is_wrong = Some(offset) == wrong;
        let literals = lemma_at(text, format, offset)?;
        if let Some((clause, witness)) = split_at_witness(&literals) {
            // A witness of one literal makes a RAT step, and that has been tried.
            let says_more_than_rat = witness.iter().any(|&literal| literal != clause[0]);
            // An earlier step passed, but may have left a weaker clause than was meant.
            if (is_wrong && says_more_than_rat) || adds_literals(clause, witness) {
                return Err(unsupported(format).at(text.place(offset)));
            }
        }
        if is_wrong {
            break;
        }
    }
    Ok(())
}

/// The literals of the step at `offset` as the file has them, or none if it is no lemma.
fn lemma_at(text: &Text, format: Format, offset: usize) -> Result<Vec<i64>> {
    let mut scanner = Scanner::starting_at(text, offset);
    let mut literals = Vec::new();
    let has_letter = text.binary || format.is_frat();
    if has_letter && scanner.letter() != b'a' {
        return Ok(literals);
    }
    if !format.is_drat() {
        scanner.unsigned()?;
    }
    scanner.list(|literal| literals.push(literal))?;
    Ok(literals)
}

/// The clause and the witness, if the first literal comes again.
fn split_at_witness(literals: &[i64]) -> Option<(&[i64], &[i64])> {
    let (first, others) = literals.split_first()?;
    let again = 1 + others.iter().position(|literal| literal == first)?;
    Some(literals.split_at(again))
}

fn adds_literals(clause: &[i64], witness: &[i64]) -> bool {
    let mut clause = clause.to_vec();
    clause.sort_unstable();
    let is_new = |literal| clause.binary_search(literal).is_err();
    witness.iter().any(is_new)
}

fn unsupported(format: Format) -> Error {
    let name = if format.is_lrat() { "LPR" } else { "PR" };
    let message = format!(
        "this step has a witness, which begins where its first literal comes again. That is \
         {name}, which Pebbler does not check, and as plain {} the proof does not hold. Use \
         dpr-trim and cake_lpr, or convert PR to DRAT with pr2drat",
        format.title()
    );
    Error::new(ErrorKind::Unsupported, message)
}
