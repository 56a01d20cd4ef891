//! The operators of SMT-LIB's theories.
//!
//! Core, Ints, Reals, ArraysEx, FixedSizeBitVectors, FloatingPoint and Strings are known. So are
//! cvc5's real functions, its total divisions, and the two operators with which it takes a bit
//! vector apart into formulas and puts it together. Any other operator is an unknown symbol, which
//! is safe: a step that has one is trusted.
//!
//! The integers are taken for a part of the reals. So each operator here is one function, whatever
//! the sorts of its arguments: `+` gives the same on `1` as on `1.0`. An operator for which that is
//! not so, such as cvc5's `set.singleton`, must not be listed.
//!
//! - `operators` is the table of their names, and of what each takes and gives.
//! - `typing` works out the sort of an application from that.

mod operators;
mod typing;

pub use operators::{Grouping, Operator, Slot};
pub use typing::{common_sort, result_sort};
