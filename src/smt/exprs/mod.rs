//! Terms whose names are resolved: each symbol has one meaning, and each term one sort.
//!
//! In a file, `=` means whatever the nearest `let` says, and `f` may be several functions. An
//! [`Expr`] has no names left, so nothing that reads one can be misled by a spelling.
//!
//! - `head`: what a term can apply.
//! - `table`: the terms, each with its sort and its doubt. Start here.
//! - `constants`: the values of numbers, bit vectors and strings.
//! - `variables`: binding variables, and putting terms in their place.
//! - `normal`: the forms in which terms that a solver has reprinted can be compared.
//! - `evidence`: telling formulas by their use, where no declaration does.

mod constants;
mod evidence;
mod head;
mod normal;
mod table;
mod variables;

pub use constants::Constant;
pub use head::{Binder, Head};
pub use normal::Form;
pub use table::{Expr, Exprs, Literal};
