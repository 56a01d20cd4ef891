//! The report on a compression. `fields` is the report, and `summary` puts it in one sentence.
//!
//! Outside programs rely on its JSON: a field may be added, but none may be renamed or removed.

mod fields;
mod summary;

pub use crate::compress::report::fields::{CompressReport, Compressed, Explanations, PassReport};
