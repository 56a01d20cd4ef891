//! Reading inputs.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use pebbler::{Advice, Error, ErrorKind, InputFile};

use crate::files::names::is_standard;

const STANDARD_INPUT: &str = "standard input";

const MAX_BYTES: u64 = InputFile::MAX_BYTES as u64;

/// Whether the file can be read and holds a DIMACS formula or an SMT problem, whatever its name.
pub fn holds_a_formula(path: &Path) -> bool {
    read(path).is_ok_and(InputFile::is_formula_or_problem)
}

/// Reads a whole file, or all of standard input.
pub fn read(path: &Path) -> Result<InputFile, Error> {
    if is_standard(path) {
        return read_to_limit(STANDARD_INPUT, io::stdin(), 0);
    }
    let name = path.display().to_string();
    let file = File::open(path).map_err(|cause| cannot_read(&name, &cause))?;
    let metadata = file
        .metadata()
        .map_err(|cause| cannot_read(&name, &cause))?;
    if metadata.len() > MAX_BYTES {
        let mebibytes = MAX_BYTES >> 20;
        let message = format!("{name} is larger than the limit of {mebibytes} MiB.");
        let mut error = Error::new(ErrorKind::TooLarge, message);
        error.advice = Some(Advice::Stream);
        return Err(error);
    }
    read_to_limit(&name, file, metadata.len() as usize)
}

/// Opens a file or standard input, to be read piece by piece, and gives what messages call it.
pub fn open_to_read(path: &Path) -> Result<(String, Box<dyn Read>), Error> {
    if is_standard(path) {
        return Ok((STANDARD_INPUT.into(), Box::new(io::stdin().lock())));
    }
    let name = path.display().to_string();
    let file = File::open(path).map_err(|cause| cannot_read(&name, &cause))?;
    Ok((name, Box::new(file)))
}

/// A pipe does not tell its size, and may have no end. Reading stops one byte past the limit, which
/// is enough for the library to refuse the input.
fn read_to_limit(name: &str, source: impl Read, expected_size: usize) -> Result<InputFile, Error> {
    let mut bytes = Vec::with_capacity(expected_size);
    source
        .take(MAX_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(|cause| cannot_read(name, &cause))?;
    Ok(InputFile::new(name, bytes))
}

fn cannot_read(name: &str, cause: &io::Error) -> Error {
    let message = format!("cannot read {name}: {cause}");
    Error::new(ErrorKind::Unreadable, message)
}
