//! What callers hold. Nothing else in the library imports from here.
//!
//! - `document`: a checked proof, the ways to get one, and the jobs that start from it.
//! - `dag`: a plain graph to pebble, and its builder.
//! - `input_file`: a file as the caller hands it over.
//! - `stream`: LRAT that is checked as it arrives.
//!
//! The options and the report of a job stand in the folder that does it, and `lib.rs` exports them.

pub mod dag;
pub mod document;
pub mod input_file;
pub mod stream;
