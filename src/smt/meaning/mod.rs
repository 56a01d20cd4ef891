//! From the terms that a problem and its proof spell to what those mean.
//!
//! This is the only place that looks a name up. What it cannot resolve is not dropped, and not
//! guessed at: it becomes a term with a [`Doubt`](crate::smt::trust::Doubt).
//!
//! - `meanings`: the way in, for the readers and the checker.
//! - `names` and `syntax` take terms apart.
//! - `commands` and `sort_commands` take in declarations.
//! - `signature` and `scope` hold what each name stands for.
//! - `sort_names` resolves a sort, `calls` the use of a function, and `resolve` a whole term.

mod calls;
mod commands;
mod meanings;
mod names;
mod resolve;
mod scope;
mod signature;
mod sort_commands;
mod sort_names;
mod syntax;

pub use meanings::Meanings;
pub use signature::Refusal;
