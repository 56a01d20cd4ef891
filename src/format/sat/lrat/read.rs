//! The syntax of LRAT.

use crate::check::event::{Event, Kind};
use crate::format::input::scan::{RecordKind, Scanner};
use crate::support::error::Result;

/// Reads the next record, if there is one.
pub fn read(scanner: &mut Scanner, event: &mut Event) -> Result<bool> {
    if !scanner.next_record() {
        return Ok(false);
    }
    // In text, a deletion begins with a number too. That means nothing, and may be 0.
    let first_number = if scanner.is_binary() {
        None
    } else {
        Some(scanner.number()?)
    };
    if scanner.record_kind()? == RecordKind::Deletion {
        event.kind = Kind::Deletion;
    } else {
        event.kind = Kind::Lemma;
        event.id = match first_number {
            Some(number) => scanner.as_id(number)?,
            None => scanner.id()?,
        };
        scanner.list_into(&mut event.literals)?;
    }
    scanner.list_into(&mut event.ids)?;
    Ok(true)
}
