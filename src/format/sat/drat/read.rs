//! The syntax of DRAT.

use crate::check::event::{Event, Kind};
use crate::format::input::scan::{RecordKind, Scanner};
use crate::support::error::Result;

/// Reads the next record, if there is one.
pub fn read(scanner: &mut Scanner, event: &mut Event) -> Result<bool> {
    if !scanner.next_record() {
        return Ok(false);
    }
    event.kind = match scanner.record_kind()? {
        RecordKind::Addition => Kind::Lemma,
        RecordKind::Deletion => Kind::Deletion,
    };
    scanner.list_into(&mut event.literals)?;
    Ok(true)
}
