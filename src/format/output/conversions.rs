//! Which formats a proof can be written in.
//!
//! An SMT proof stays in its own format. A propositional proof can move between TraceCheck, LRAT
//! and DRAT, as long as the target can express its steps and has a formula to refer to. FRAT
//! is only read.

use crate::format::kind::Format;
use crate::format::reading::Origin;
use crate::format::sat::numbering::Numbered;
use crate::proof::{Proof, Rule};
use crate::support::error::{Error, Result};

/// Refuses a conversion that could not be faithful.
pub fn ensure_writable(proof: &Proof, origin: &Origin, from: Format, to: Format) -> Result<()> {
    let obstacle = match origin {
        _ if to.is_frat() => Some("Pebbler reads that format, but does not write it"),
        Origin::Sat(numbered) => sat_obstacle(proof, numbered, to),
        Origin::Smt(_) => smt_obstacle(from, to),
    };
    let Some(reason) = obstacle else {
        return Ok(());
    };
    Err(Error::unsupported(format!(
        "this {} proof cannot be written as {}: {reason}.",
        from.title(),
        to.title()
    )))
}

/// Why a propositional proof cannot be written as `to`, if it cannot.
fn sat_obstacle(proof: &Proof, numbered: &Numbered, to: Format) -> Option<&'static str> {
    if to.is_smt() {
        return Some("it has no terms and no SMT problem");
    }
    if to == Format::TraceCheck && proof.count(Rule::Rat) > 0 {
        return Some("it has RAT steps, which are not resolution. Write LRAT or DRAT");
    }
    if to.needs_formula() && !numbered.has_formula {
        return Some(
            "that format refers to a formula. Give the .cnf file too, or write TraceCheck with \
             --core, and convert that with the core as its formula",
        );
    }
    None
}

/// Why an SMT proof cannot be written as `to`, if it cannot.
fn smt_obstacle(from: Format, to: Format) -> Option<&'static str> {
    if from == to {
        None
    } else if to.is_smt() {
        Some("the two formats have different rules, and steps that are kept cannot be translated")
    } else {
        Some("its theory steps would have to be passed off as input clauses")
    }
}
