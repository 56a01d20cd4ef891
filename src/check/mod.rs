//! The checker: the code that has to be right for a verdict of "valid" to be right.
//!
//! A reader turns a file into [events](event), and decides nothing. The checker judges them, and
//! building a [`Proof`](crate::proof::Proof) is one use of what it accepted. It shares no logic with
//! the passes, whose results are checked by writing them and reading them back.
//!
//! Most steps are checked in one way, by reverse unit propagation. Assume that every literal of the
//! clause is false. A premise with all but one of its literals false then forces that last one to
//! be true. If some premise ends up with all its literals false, which is a conflict, then no
//! assignment satisfies the premises and falsifies the clause. So the premises imply it.
//!
//! Each module says what it accepts, and why that is sound. They are best read in this order:
//!
//! - [`event`] is what readers say, and [`formula`] with [`variables`] what a proof may assume.
//! - [`trail`] is the partial assignment, and [`chain`] turns a conflict into resolution steps.
//! - [`lrat`] checks steps whose premises come in the order in which they propagate.
//! - [`resolution`] checks a step whose premises come in any order, and [`trace`] a file of those.
//! - [`drat`] checks a proof that names no premises, and finds them.
//! - [`smt`] checks the steps of veriT and Alethe proofs.
//! - [`checked`] is the outcome of checking a whole file, and gives its [`verdict`].
//!
//! The rest only describes what was found: [`judged`] gathers it, [`numbered`] has the ids and places
//! of clauses, [`held_count`] the measure *held*, [`flaw`] why a step is wrong, and [`remark`] what
//! other checkers may object to.

mod chain;
mod checked;
pub mod drat;
pub mod event;
mod flaw;
pub mod formula;
pub mod held_count;
mod judged;
pub mod lrat;
pub mod numbered;
pub mod remark;
pub mod resolution;
pub mod smt;
pub mod trace;
pub mod trail;
mod variables;
mod verdict;

pub use crate::check::checked::Checked;
pub use crate::check::judged::Judged;
pub use crate::check::verdict::Verdict;
