//! The sorts of SMT-LIB 2.6 (section 3.5).
//!
//! - `table` stores each sort once.
//! - `rank` is what a declared function takes and gives, which may involve sort parameters.

mod rank;
mod table;

pub use rank::Rank;
pub use table::{Name, Sort, SortHead, Sorts};
