//! Tools that know nothing of proofs: typed indices, flat tables, counted work, randomness, errors
//! and progress.

pub mod choice;
pub mod dominators;
pub mod effort;
pub mod error;
pub mod index;
pub mod labels;
pub mod limits;
pub mod number_map;
pub mod progress;
pub mod random;
pub mod rows;
pub mod traversal;
pub mod work;
