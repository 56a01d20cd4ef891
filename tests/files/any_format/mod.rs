//! What holds for files of every format.
//!
//! - `decoding`: compression, encodings and noise, none of which changes a report
//! - `detection`: telling the format, and saying what is wrong with a file that has none
//! - `reports`: errors, wrong steps and the verdicts other than "valid"
//! - `limits`: input that is huge or deep
//! - `stopping`: an observer that says stop

mod decoding;
mod detection;
mod limits;
mod reports;
mod stopping;
