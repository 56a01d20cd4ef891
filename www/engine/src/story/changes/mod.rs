//! What a pass does to a proof, as a list of changes with a picture before and after each.
//!
//! The pass itself runs as it always does. Its changes are gathered beside it, in time linear in
//! the proofs that it goes through, and only the few that are kept get pictures.
//!
//! | Entry | What it is for |
//! | --- | --- |
//! | `run` | Running one pass alone, and choosing how its story is told. Start reading here. |
//! | `tellers` | The ways to find a pass's changes |
//! | `record` | A change, and the list of those that save most |
//! | `excerpt` | Cutting a few steps out of a large proof |
//! | `picture` | A small proof with some nodes marked |

mod excerpt;
mod picture;
mod record;
mod run;
mod tellers;
#[cfg(test)]
mod tests;

pub use crate::story::changes::picture::{FOLDED, PARTIAL, Picture, differing};
pub use crate::story::changes::record::{Change, Deed};
pub use crate::story::changes::run::{Story, tell};
