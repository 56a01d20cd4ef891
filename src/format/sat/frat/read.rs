//! The syntax of FRAT.

use crate::check::event::{Event, Kind};
use crate::format::input::scan::Scanner;
use crate::support::error::Result;

/// Reads the next record, if there is one.
pub fn read(scanner: &mut Scanner, event: &mut Event) -> Result<bool> {
    scanner.skip_frat_comments();
    if !scanner.next_record() {
        return Ok(false);
    }
    let letter = scanner.letter();
    event.kind = match letter {
        b'o' => Kind::Input,
        b'a' => Kind::Lemma,
        b'd' => Kind::Deletion,
        b'r' => Kind::Renaming,
        b'f' | b't' => Kind::Nothing,
        b'i' | b'x' => return Err(scanner.xor_refusal()),
        b'l' => {
            let message = "hints must come right after their lemma, which begins with `a`";
            return Err(scanner.record_error(message));
        }
        _ => {
            let message = "a FRAT record must begin with `o`, `a`, `d`, `r`, `f` or `t`";
            return Err(scanner.record_error(message));
        }
    };
    if event.kind == Kind::Renaming {
        read_pairs(scanner, &mut event.ids)?;
        return Ok(true);
    }
    if !scanner.is_binary() && scanner.take(b'x') {
        return Err(scanner.xor_refusal());
    }
    event.id = scanner.unsigned()?;
    scanner.list_into(&mut event.literals)?;
    if event.kind == Kind::Lemma && scanner.take_hints_mark() {
        let outcome = scanner.list_into(&mut event.ids);
        // The proof ends with the empty clause, and the file may do so anywhere after that.
        if !event.literals.is_empty() {
            outcome?;
        }
    }
    Ok(true)
}

/// Reads each old id and its new one, up to a 0.
fn read_pairs(scanner: &mut Scanner, ids: &mut Vec<i64>) -> Result<()> {
    while let old @ 1.. = scanner.unsigned()? {
        let new = scanner.unsigned()?;
        if new == 0 {
            let message = "a relocation must give a new id after each old one";
            return Err(scanner.record_error(message));
        }
        ids.extend([old as i64, new as i64]);
    }
    Ok(())
}
