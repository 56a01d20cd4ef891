//! The syntax of TraceCheck.

use crate::check::event::{Event, Kind};
use crate::format::input::scan::Scanner;
use crate::support::error::Result;

/// Reads the next record, if there is one.
pub fn read(scanner: &mut Scanner, event: &mut Event) -> Result<bool> {
    if !scanner.next_record() {
        return Ok(false);
    }
    event.id = scanner.id()?;
    let is_starred = scanner.take(b'*');
    if !is_starred {
        scanner.list_into(&mut event.literals)?;
    }
    scanner.list_into(&mut event.ids)?;
    // With a 0 missing, the literals of the next line end up here.
    if event.ids.iter().any(|&id| id < 0) {
        let message = "a premise's id cannot be negative. Is a 0 missing from this line?";
        return Err(scanner.record_error(message));
    }
    event.kind = match (is_starred, event.ids.is_empty()) {
        (true, true) => {
            return Err(scanner.record_error("`*` needs premises to take its literals from"));
        }
        (true, false) => Kind::Resolvent,
        (false, true) => Kind::Input,
        (false, false) => Kind::Lemma,
    };
    Ok(true)
}
