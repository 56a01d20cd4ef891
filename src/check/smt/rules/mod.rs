//! Checking one step on its resolved terms: equality, Boolean clausification, or resolution.
//!
//! Nothing here is given a term as a file spells it, only [`Expr`](crate::smt::exprs::Expr)s and
//! their table, which holds no names. So an `=` here is equality, and equal heads are one function.
//!
//! A step other than resolution is accepted if one clause is valid: its own literals, together with
//! the negation of each premise. Whenever the premises are true, that leaves one of the step's own
//! literals to be true, so the premises imply its clause.
//!
//! A rule is checked by its meaning and not its layout, because veriT's versions and cvc5 order and
//! number its parts differently. Its name only picks the argument that is tried. Each of those is
//! sound for any step, so no name can make a wrong step pass as checked.
//!
//! - `argument` says which argument a rule gets, and `checker` tries it.
//! - `clause` is the clause that must be valid.
//! - `connectives`, `equality` and `resolution` are the arguments.

mod argument;
mod checker;
mod clause;
mod connectives;
mod equality;
mod resolution;

pub use argument::{Argument, Finding};
pub use checker::RuleChecker;
