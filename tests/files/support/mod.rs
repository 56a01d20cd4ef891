//! What the tests share.
//!
//! - `samples`: small formulas and proofs, in every format
//! - `formulas`: generated formulas, and brute force to check them by
//! - `rat_proofs`: generated proofs with RAT steps
//! - `opening`: opening files, and asserting the verdict or the error
//! - `watching`: measuring counted work, and stopping it
//! - `writing`: compressing and converting proofs
//! - `text`: numbers in lines, and one format rewritten as another

pub mod formulas;
pub mod opening;
pub mod rat_proofs;
pub mod samples;
pub mod text;
pub mod watching;
pub mod writing;
