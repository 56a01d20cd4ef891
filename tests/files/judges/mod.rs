//! What Pebbler writes, as checkers see it that share no code with it.
//!
//! - `strict_lrat`: a small checker of LRAT, with the demands of Lean's
//! - `written_lrat`: results before that checker
//! - `written_drat`: results, and warnings about deletions, before the checker `rate`
//! - `results`: the results that both are given

mod results;
pub mod strict_lrat;
#[cfg(feature = "cli")]
mod written_drat;
mod written_lrat;
