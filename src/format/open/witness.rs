//! Recognising PR and SR, which look like DRAT and LRAT until a step fails.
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
//! In SR the first literal comes a third time, and a substitution follows. With hints, the two are
//! called LPR and LSR.
//!
//! A plain clause may also repeat its first literal. So a proof is read as plain first, and looked
//! at again only if that makes it invalid.

use crate::check::event::{Event, Kind, Reader};
use crate::format::input::text::Text;
use crate::format::kind::Format;
use crate::format::reading::Reading;
use crate::format::sat::records::Records;
use crate::format::sat::syntax_of;
use crate::support::error::{Error, Result};

/// Refuses an invalid proof that may be so only because a witness was taken for part of a clause.
pub fn ensure_none_is_to_blame(text: &Text, format: Format, reading: &Reading) -> Result<()> {
    if reading.checked.flaw.is_none() || format == Format::TraceCheck {
        return Ok(());
    }
    let proof = &reading.checked.proof;
    let wrong = reading.origin.offset(proof, proof.root()).unwrap_or(0) as u64;
    let mut records = Records::of(text, syntax_of(format));
    let mut event = Event::default();
    while event.offset < wrong || event.kind == Kind::Nothing {
        if !records.read(&mut event)? {
            break;
        }
        if let Some(error) = refusal(&event, event.offset == wrong, format) {
            return Err(error.at(records.place(event.offset)));
        }
    }
    Ok(())
}

/// The error for a step of an invalid proof, if it has a witness that may be to blame.
pub fn refusal(step: &Event, is_wrong: bool, format: Format) -> Option<Error> {
    let (clause, witness) =
        split_at_witness(&step.literals).filter(|_| step.kind == Kind::Lemma)?;
    // A witness of one literal makes a RAT step, and that has been tried.
    let says_more_than_rat = witness.iter().any(|&literal| literal != clause[0]);
    // An earlier step passed, but may have left a weaker clause than was meant.
    let is_to_blame = (is_wrong && says_more_than_rat) || adds_literals(clause, witness);
    let has_substitution = witness[1..].contains(&clause[0]);
    is_to_blame.then(|| unsupported(format, has_substitution))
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

fn unsupported(format: Format, has_substitution: bool) -> Error {
    let name = match (format.is_lrat(), has_substitution) {
        (false, false) => "PR",
        (true, false) => "LPR",
        (false, true) => "SR",
        (true, true) => "SR with hints, or LSR",
    };
    let tools = match has_substitution {
        true => "dsr-trim and lsr-check",
        false => "dpr-trim and cake_lpr, or convert PR to DRAT with pr2drat",
    };
    Error::unsupported(format!(
        "this step has a witness, which begins where its first literal comes again. That is \
         {name}, which Pebbler does not check, and as plain {} the proof does not hold. Use {tools}",
        format.title()
    ))
}
