//! What a resolved term applies to its arguments.
//!
//! The invariant: equal heads are one function, unless they carry a doubt. So congruence needs to
//! know nothing else of them.

use crate::smt::sorts::{Name, Sort};
use crate::smt::theories::Operator;
use crate::smt::trust::Doubt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Head {
    Operator(Operator),
    /// The constant with this number in the table.
    Constant(usize),
    /// `(as const (Array Int Int))`, with that sort.
    ConstantArray(Sort),
    /// A declared function, by the number of its declaration and its sort as a function. So two
    /// overloads are two heads, and so are `cons` for integers and `cons` for reals.
    Declared(usize, Sort),
    /// Applies its first argument, such as a `lambda`, to the others.
    Apply,
    /// Binds variables of these sorts in its arguments.
    Binder(Binder, Sort),
    /// Its arguments are the matched term, and then a binder for each case.
    Match,
    /// A [variable](super::variables) whose binder is still being built.
    Free {
        level: u32,
        position: usize,
    },
    /// A variable with so many other binders between it and its own.
    Bound {
        binders: u32,
        position: usize,
    },
    /// A name or a piece of syntax that could not be resolved, and why.
    Unresolved(Name, Doubt),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binder {
    Forall,
    Exists,
    Choice,
    Lambda,
    /// The case of a `match` for this constructor.
    Case(Name),
    /// The case whose pattern is a variable.
    Otherwise,
    /// A binder of some solver's own, or one whose meaning is open.
    Unknown(Name),
}
