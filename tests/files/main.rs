//! Reading, checking, compressing and writing files, through the public API and the command line.
//!
//! | Folder | What it tests |
//! | --- | --- |
//! | `any_format` | What holds for files of every format |
//! | `sat` | Formulas, and each format of propositional proofs |
//! | `smt` | Problems, each format of SMT proofs, and their rules |
//! | `generated` | Properties of generated proofs, against brute force |
//! | `judges` | Results, before checkers that share no code with Pebbler |
//! | `command_line` | The `pebbler` command |
//!
//! `support` holds the files and the assertions that they share.

mod any_format;
#[cfg(feature = "cli")]
mod command_line;
mod generated;
mod judges;
mod sat;
mod smt;
mod support;
