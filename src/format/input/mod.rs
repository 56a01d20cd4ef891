//! What happens to a file before a reader sees it, and the tools that readers share.
//!
//! - `decode` turns a file's bytes into a `Text`, within limits on its size.
//! - `compression` undoes gzip, bzip2, xz and zstd for it.
//! - `encoding` undoes UTF-16, UTF-32 and byte-order marks for it.
//! - `text` is the decoded file, with its lines and the places that errors point to.
//! - `stream` decodes a file that does not fit in memory, and `window` is the part of it that does.
//! - `detect` tells from the content what a file is.
//! - `chatter` recognises what a solver prints around its proof.
//! - `answers` recognises what it prints in place of one.
//! - `scan` reads the numbers of the propositional formats, and `short_numbers` the usual ones fast.

pub(super) mod answers;
pub(super) mod chatter;
mod compression;
pub mod decode;
pub(super) mod detect;
mod encoding;
pub(super) mod scan;
mod short_numbers;
pub(super) mod stream;
pub mod text;
pub(super) mod window;
