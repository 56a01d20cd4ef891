//! Where a path leads on the disk, through all its links.

use std::fs;
use std::path::{Path, PathBuf};

use crate::files::names::is_standard;

/// So many symbolic links are followed in a row, as they may form a circle.
const MAX_LINKS: usize = 40;

/// Whether both paths lead to one regular file.
pub fn is_same_file(one: &Path, other: &Path) -> bool {
    one.is_file() && !is_standard(one) && fs::canonicalize(one).ok() == fs::canonicalize(other).ok()
}

/// Whether two outputs are one, however they are spelled or linked. Neither need exist yet.
pub fn is_same_output(one: &Path, other: &Path) -> bool {
    if is_standard(one) || is_standard(other) {
        return one == other;
    }
    target_of(one) == target_of(other) || are_hard_links(one, other)
}

#[cfg(unix)]
fn are_hard_links(one: &Path, other: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;

    match (fs::metadata(one), fs::metadata(other)) {
        (Ok(one), Ok(other)) => {
            one.is_file() && (one.dev(), one.ino()) == (other.dev(), other.ino())
        }
        _ => false,
    }
}

/// Other systems do not tell. Nothing is lost there, as each name is given a new file.
#[cfg(not(unix))]
fn are_hard_links(_: &Path, _: &Path) -> bool {
    false
}

/// The one spelling of the file that a path leads to, whether or not that file exists.
pub fn target_of(path: &Path) -> PathBuf {
    if let Ok(existing) = fs::canonicalize(path) {
        return existing;
    }
    let mut target = path.to_path_buf();
    for _ in 0..MAX_LINKS {
        let Ok(next) = fs::read_link(&target) else {
            break;
        };
        target = folder_of(&target).join(next);
    }
    match (fs::canonicalize(folder_of(&target)), target.file_name()) {
        (Ok(folder), Some(name)) => folder.join(name),
        _ => target,
    }
}

pub fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(parent) if !parent.as_os_str().is_empty() => parent,
        _ => Path::new("."),
    }
}
