//! Congruence closure that explains and proves the equalities that it finds.
//!
//! This is sections 3.4 and 3.5 of Fellner's thesis, *Space & Congruence Compression of Proofs*
//! (2014), whose words and algorithm numbers are used throughout. An *explanation* of `s = t` is a
//! subset of the input equations that implies it. Finding a smallest one is NP-complete (section
//! 3.3), so the aim is a small one, found quickly.
//!
//! Equations go into a [`Closure`], a [`Graph`] over the closure explains a goal, and
//! [`produce()`] turns the explanation into the axioms of a resolution proof.
//!
//! | File | Job | Algorithms |
//! | --- | --- | --- |
//! | `currying` | Terms in which every function takes one argument | |
//! | `closure` | Which terms are equal, and the edges that say why | 3.1 to 3.5 |
//! | `path` | Paths along those edges | |
//! | `equation_graph` | Light paths, by a modified Dijkstra search | 3.8, 3.9 |
//! | `proof_forest` | The one path through a tree | 3.10, 3.11 |
//! | `graph` | Explanations, from either kind of path | 3.6, 3.7 |
//! | `produce` | Proofs, from explanations | 3.12 |

mod closure;
mod currying;
mod equation_graph;
mod graph;
mod path;
mod produce;
mod proof_forest;
#[cfg(test)]
mod tests;

pub use crate::congruence::closure::Closure;
pub use crate::congruence::graph::{Graph, Structure};
pub use crate::congruence::produce::{Axiom, EqualityRule, Goal, produce};
