//! SMT problems and proofs.
//!
//! - `alethe`: the format of cvc5 and of recent veriT
//! - `verit`: veriT's earlier format
//! - `pivots`: written Alethe, held against a checker that wants the pivots of resolution
//! - `rules`: a right and a wrong step for each rule that is checked
//! - `problems`: which of a problem's formulas a proof may assume
//! - `spellings`: which terms are the same, by scopes, definitions and the values of constants
//! - `sorts`: which terms are formulas, and what becomes of a step that needs to know
//! - `lookalikes`: proofs of satisfiable problems, by terms that only look the same
//! - `trust`: why a step is trusted, and when a proof is fully checked
//! - `results`: what a written or compressed proof keeps of its input
//! - `stopping`: a check that its observer ends

mod alethe;
mod lookalikes;
mod pivots;
mod problems;
mod results;
mod rules;
mod sorts;
mod spellings;
mod stopping;
mod trust;
mod verit;
