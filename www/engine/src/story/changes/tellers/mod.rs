//! The ways to find what a pass has changed.
//!
//! | Entry | Passes | Where the changes come from |
//! | --- | --- | --- |
//! | `marks` | `rp`, `rpi`, lowering, `dagify` | What the pass marks before it repairs |
//! | `sweeps` | `subsume`, `ru`, `rr`, `combined` | It tells of each node that it does not copy |
//! | `rounds` | `split`, `factor` | It tells of each round |
//! | `comparison` | `rederive`, `reprove`, congruence | Its input and result, matched by clauses |
//!
//! `marks` lists `edits`, of which `one_by_one` makes the pictures.
//! `choice` says which serves which pass. A new pass can always be told by `comparison`.

mod choice;
mod comparison;
mod edits;
mod marks;
mod one_by_one;
mod rounds;
mod sweeps;

pub use crate::story::changes::tellers::choice::tell_afterwards;
