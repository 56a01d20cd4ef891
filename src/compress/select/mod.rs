//! Turning proofs into checked files, and keeping the best of them.
//!
//! A price only estimates what a proof is worth. So each proof that might become the result is
//! ordered, written, read back and checked, and is then ranked by the measures of that very file.
//!
//! | Entry | What it is for |
//! | --- | --- |
//! | [`selector`] | Taking a proof through the steps below, and keeping the best. Start here. |
//! | [`request`] | The input, and what the user asked to have done with it |
//! | [`ordering`] | Putting a proof in the order in which it is written |
//! | [`arrange`](mod@arrange) | The graph that is ordered for it, and the way back to the proof |
//! | [`cut_chains`] | An order of binary steps, joined into chains that hold no more |
//! | [`candidate`] | Writing it, and making its report |
//! | [`verify`] | Reading the file back, and holding it against the input |
//! | [`ranking`] | What each objective promises, and which of two results it prefers |
//! | [`notes`] | What a report says about anything unusual |
//! | [`bases`] | The proofs that recomputation may start from |
//! | [`unsat_core`] | The input clauses that a result uses |

mod arrange;
mod bases;
mod candidate;
mod cut_chains;
mod notes;
mod ordering;
mod ranking;
mod request;
mod selector;
mod unsat_core;
mod verify;

pub use crate::compress::select::arrange::{Arranged, arrange};
pub use crate::compress::select::bases::{Base, Bases};
pub use crate::compress::select::candidate::Candidate;
pub use crate::compress::select::ordering::Writable;
pub use crate::compress::select::ranking::Standing;
pub use crate::compress::select::request::{Granularity, Input, Request};
pub use crate::compress::select::selector::Selector;
