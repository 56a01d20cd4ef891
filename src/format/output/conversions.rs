//! Which formats a proof can be written in.
//!
//! An SMT proof stays in its own format. A propositional proof can move between TraceCheck, LRAT
//! and DRAT, as long as the target can express its steps and has a formula to refer to. FRAT
//! is only read.

use crate::format::kind::Format;
use crate::format::reading::Origin;
use crate::proof::{Proof, Rule};
use crate::support::error::{Advice, Error, Result};

/// Refuses a conversion that could not be faithful.
pub fn ensure_writable(proof: &Proof, origin: &Origin, from: Format, to: Format) -> Result<()> {
    let refusal = |reason: &str| {
        let (from, to) = (from.title(), to.title());
        Error::unsupported(format!(
            "this {from} proof cannot be written as {to}: {reason}."
        ))
    };
    let obstacle = match origin {
        _ if to.is_frat() => Some("Pebbler reads that format, but does not write it"),
        Origin::Sat(_) => sat_obstacle(proof, to),
        Origin::Smt(_) => smt_obstacle(from, to),
    };
    if let Some(reason) = obstacle {
        return Err(refusal(reason));
    }
    if let Origin::Sat(numbered) = origin
        && to.needs_formula()
        && !numbered.has_formula
    {
        let reason = "that format refers to a formula. Give the .cnf file too";
        return Err(refusal(reason).advising(Advice::WriteCore));
    }
    Ok(())
}

/// Why a propositional proof cannot be written as `to`, if it cannot.
fn sat_obstacle(proof: &Proof, to: Format) -> Option<&'static str> {
    if to.is_smt() {
        return Some("it has no terms and no SMT problem");
    }
    if to == Format::TraceCheck && proof.count(Rule::Rat) > 0 {
        return Some("it has RAT steps, which are not resolution. Write LRAT or DRAT");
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
