//! The terms and steps of SMT proofs, apart from any file format.
//!
//! A term has two types. A [`Term`](terms::Term) is how a file spells it, and is what pictures show
//! and writers write. An [`Expr`](exprs::Expr) is what it means, and is all that a rule gets to see.
//!
//! - [`terms`] stores each S-expression once.
//! - [`sorts`] and [`theories`] are what SMT-LIB gives every problem.
//! - [`exprs`] stores terms whose names are resolved, each with its sort.
//! - [`meaning`] leads from the one kind of term to the other, by a problem's declarations.
//! - [`problem`] is what an SMT-LIB problem asserts.
//! - [`script`] is a proof's steps as its file states them.
//! - [`trust`] has the reasons why a step may go unchecked.
//! - [`budget`] bounds the work that a small file can ask for.

pub mod budget;
pub mod exprs;
pub mod meaning;
pub mod problem;
pub mod script;
pub mod sorts;
pub mod terms;
pub mod theories;
pub mod trust;
