//! Opening a command's files as a formula and a stream of LRAT.

use std::path::{Path, PathBuf};

use pebbler::{Error, ErrorKind, Format, InputFile, LratStream};

use crate::files::names::{is_named_like_a_formula, is_standard, named_format};
use crate::files::reading::{open_to_read, read};
use crate::files::subject::ensure_one_standard_input;

/// Reads the formula, and opens the proof. They may come in either order.
pub fn open_stream(paths: &[PathBuf]) -> Result<LratStream<'static>, Error> {
    ensure_one_standard_input(paths)?;
    let Some((formula, proof)) = by_role(paths) else {
        let message = "--stream takes an LRAT proof and its formula. Give the .cnf file too.";
        return Err(Error::new(ErrorKind::MissingFormula, message));
    };
    let formula = read(formula)?;
    let (name, source) = open_to_read(proof)?;
    Ok(LratStream::new(formula, name, source))
}

/// Whether the paths may be a formula and its LRAT, and can be read again if they are not.
pub fn may_be_lrat_on_disk(paths: &[PathBuf]) -> bool {
    let is_within_limit = |path: &PathBuf| {
        let size = path.metadata().map(|metadata| metadata.len());
        is_on_disk(path) && size.is_ok_and(|size| size <= InputFile::MAX_BYTES as u64)
    };
    let may_be_lrat = |path: &PathBuf| named_format(path).is_none_or(|named| named == Format::Lrat);
    paths.len() == 2 && paths.iter().all(is_within_limit) && paths.iter().all(may_be_lrat)
}

/// The formula and the proof. A pipe can be read just once, so it is told by names alone.
fn by_role(paths: &[PathBuf]) -> Option<(&Path, &Path)> {
    let [first, second] = paths else {
        return None;
    };
    let proof_is_first = if is_on_disk(second) {
        open_to_read(second).is_ok_and(|(name, source)| LratStream::begins_as_formula(name, source))
    } else {
        is_named_like_a_formula(second) || named_format(first).is_some()
    };
    Some(if proof_is_first {
        (second, first)
    } else {
        (first, second)
    })
}

fn is_on_disk(path: &Path) -> bool {
    !is_standard(path) && path.is_file()
}
