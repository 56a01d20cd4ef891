//! Turning a proof into the bytes of a file.
//!
//! `conversions` says which formats a proof can be written in, and [`write()`] calls the writer.

mod conversions;

use crate::format::input::scan::first_record;
use crate::format::input::text::Text;
use crate::format::kind::Format;
pub use crate::format::output::conversions::ensure_writable;
use crate::format::reading::Origin;
use crate::format::sat::deletions::Deleting;
use crate::format::sat::{drat, lrat, tracecheck};
use crate::format::smt::{alethe, verit};
use crate::proof::Proof;

/// Writes the nodes in their order, in a format that [`ensure_writable`] has allowed.
pub fn write(proof: &Proof, origin: &Origin, format: Format, deleting: Deleting) -> Vec<u8> {
    match origin {
        Origin::Smt(script) if format == Format::Verit => verit::write(proof, script),
        Origin::Smt(script) => alethe::write(proof, script),
        Origin::Sat(numbered) if format.is_lrat() => lrat::write(proof, numbered, format, deleting),
        Origin::Sat(numbered) if format.is_drat() => drat::write(proof, numbered, format, deleting),
        Origin::Sat(numbered) => tracecheck::write(proof, numbered),
    }
}

/// The bytes to write when the result is the input itself. A propositional text proof is given
/// from its first step on, as other checkers stumble over a solver's banner.
pub fn without_banner(text: &Text, format: Format) -> &[u8] {
    if format.is_smt() {
        return &text.bytes;
    }
    &text.bytes[first_record(text)..]
}
