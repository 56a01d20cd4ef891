//! `check` with `stream`, for `pebbler.js`: LRAT is read from its `Blob` a piece at a time.

use std::io::{self, BufReader, Read};

use js_sys::{Function, Uint8Array};
use pebbler::{Error, ErrorKind, InputFile, LratStream, Observer, OpenOptions, StreamReport};
use wasm_bindgen::JsValue;

/// Each read of a `Blob` is a round trip to the browser, so it asks for much.
const PIECE: usize = 4 << 20;

/// Checks a formula and its proof, in either order. `read(file, start, end)` gives some bytes of the
/// file that has that position in `names`.
pub fn check(
    names: &[String],
    read: &Function,
    options: &OpenOptions,
    observer: &mut dyn Observer,
) -> Result<StreamReport, Error> {
    if names.len() != 2 {
        let message = "`stream` takes an LRAT proof and its formula";
        return Err(Error::new(ErrorKind::MissingFormula, message));
    }
    let open = |file| BufReader::with_capacity(PIECE, BlobReader { read, file, at: 0 });
    let proof_is_first = LratStream::begins_as_formula(&names[1], open(1));
    let (formula, proof) = if proof_is_first { (1, 0) } else { (0, 1) };

    // One byte past the limit is enough for the library to refuse the formula.
    let mut bytes = Vec::new();
    let mut within_limit = open(formula).take(InputFile::MAX_BYTES as u64 + 1);
    if let Err(cause) = within_limit.read_to_end(&mut bytes) {
        let message = format!("cannot read {}: {cause}", names[formula]);
        return Err(Error::new(ErrorKind::Unreadable, message));
    }
    let formula = InputFile::new(&names[formula], bytes);
    LratStream::new(formula, &names[proof], open(proof)).check(options, observer)
}

struct BlobReader<'a> {
    read: &'a Function,
    file: usize,
    at: u64,
}

impl Read for BlobReader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let [file, start, end] = [self.file as u64, self.at, self.at + buffer.len() as u64]
            .map(|number| JsValue::from_f64(number as f64));
        let piece = self.read.call3(&JsValue::NULL, &file, &start, &end);
        let piece =
            Uint8Array::new(&piece.map_err(|_| io::Error::other("it has changed or gone"))?);
        let count = piece.length() as usize;
        piece.copy_to(&mut buffer[..count]);
        self.at += count as u64;
        Ok(count)
    }
}
