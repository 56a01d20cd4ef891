//! What a pass does, told in pictures and sentences.
//!
//! - `played` is any pass on any proof, change by change.
//! - `changes` runs the pass, and finds out what it changes.
//! - `sentence` says what one change is, and `naming` puts its clauses and pictures into text.
//! - `lessons` has the simpler stories of the lessons, on their small proofs.

mod changes;
mod lessons;
mod naming;
mod played;
mod sentence;

pub use crate::story::lessons::{Change, RuleChange, Snapshot, apply_local_rules, apply_pass};
pub use crate::story::naming::MarkedDrawing;
pub use crate::story::played::{PlayedChange, PlayedPass, play_pass};
pub use crate::story::sentence::Phrase;
