//! Writing results, so that a failed run leaves an existing file as it was.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{self, Path};

use flate2::Compression;
use flate2::write::GzEncoder;
use pebbler::{Error, ErrorKind};
use tempfile::NamedTempFile;

use crate::files::names::{COMPRESSION_EXTENSIONS, extension, is_standard};
use crate::files::paths::{folder_of, is_same_file, target_of};

/// The extension of the one compression that is written.
const GZIP: &str = "gz";

/// Writes a file, with gzip if its name ends in `.gz`, or writes to standard output.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    ensure_writable(path)?;
    let outcome = if is_standard(path) {
        write_to_standard_output(bytes)
    } else if is_device_or_pipe(path) {
        fs::write(path, bytes)
    } else {
        replace(path, bytes)
    };
    outcome.map_err(|cause| cannot_write(path, cause))
}

/// Refuses before a long job what would fail after it.
pub fn ensure_writable(path: &Path) -> Result<(), Error> {
    if is_standard(path) {
        return Ok(());
    }
    if path.is_dir() || path.to_string_lossy().ends_with(path::is_separator) {
        return Err(cannot_write(path, "it is a folder"));
    }
    let extension = extension(path);
    if extension != GZIP && COMPRESSION_EXTENSIONS.contains(&extension) {
        let cause = "the only compression that Pebbler writes is gzip (.gz)";
        return Err(cannot_write(path, cause));
    }
    if is_device_or_pipe(path) {
        return Ok(());
    }
    let target = target_of(path);
    if !folder_of(&target).is_dir() {
        return Err(cannot_write(path, "its folder does not exist"));
    }
    // Looking a file up fails in other ways if its name is too long, or its links form a circle.
    if let Err(cause) = fs::metadata(path)
        && cause.kind() != io::ErrorKind::NotFound
    {
        return Err(cannot_write(path, cause));
    }
    ensure_takes_files(folder_of(&target))
}

/// Refuses a folder in which no file can be made. Permissions do not tell that, as its disk may be
/// read-only, so a draft is made and removed again.
pub fn ensure_takes_files(folder: &Path) -> Result<(), Error> {
    if let Err(cause) = draft_in(folder) {
        // The cause's own text would name the draft, which the user knows nothing of.
        let reason = match cause.kind() {
            io::ErrorKind::NotFound => "it takes no new files".into(),
            kind => kind.to_string(),
        };
        let message = format!(
            "cannot write into the folder {}: {reason}",
            folder.display()
        );
        return Err(Error::new(ErrorKind::Usage, message));
    }
    Ok(())
}

/// Refuses an output that is one of the inputs.
pub fn ensure_apart(output: &Path, inputs: &[impl AsRef<Path>]) -> Result<(), Error> {
    for input in inputs {
        let input = input.as_ref();
        if is_same_file(input, output) {
            let message = format!("this would overwrite the input {}", input.display());
            return Err(Error::new(ErrorKind::Usage, message));
        }
    }
    Ok(())
}

/// These cannot be replaced, and so are written into.
fn is_device_or_pipe(path: &Path) -> bool {
    path.exists() && !path.is_file()
}

fn write_to_standard_output(bytes: &[u8]) -> io::Result<()> {
    let mut stdout = io::stdout();
    stdout.write_all(bytes)?;
    stdout.flush()
}

/// Writes a draft beside the file, and renames it to the file once it is complete and on disk.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A symbolic link stays, and the file that it leads to is replaced.
    let target = target_of(path);
    let mut draft = draft_in(folder_of(&target))?;

    if extension(path) == GZIP {
        let mut encoder = GzEncoder::new(&mut draft, Compression::default());
        encoder.write_all(bytes)?;
        encoder.finish()?;
    } else {
        draft.write_all(bytes)?;
    }

    if let Ok(existing) = fs::metadata(&target) {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    draft.as_file().sync_all()?;
    draft.persist(&target)?;
    Ok(())
}

/// A new file, which is removed when it is dropped.
fn draft_in(folder: &Path) -> io::Result<NamedTempFile> {
    tempfile::Builder::new()
        .prefix(".pebbler-")
        .make_in(folder, |draft| File::create_new(draft))
}

fn cannot_write(path: &Path, cause: impl Display) -> Error {
    let message = format!("cannot write {}: {cause}", path.display());
    Error::new(ErrorKind::Usage, message)
}
