//! The jobs that the site asks of its worker. This is plain Rust, so it is tested natively.
//!
//! Each [`Request`] names its source in full. The worker only caches, and so can be ended at any
//! moment and replaced by a new one: that is how the page cancels a job.
//!
//! | Entry | Job |
//! | --- | --- |
//! | `protocol` | The requests and the replies |
//! | `options` | The options of `compress`, as text |
//! | `advice` | The library's advice, in the words of the JavaScript API |
//! | `gallery` | The examples |
//! | `subject` | Opening a source as a proof, a plain graph or a model |
//! | `jobs` | Making each kind of reply from a subject |
//! | `session` | Answering requests, and keeping what the next one may need |
//! | `bin/engine` | The WebAssembly module, with the JavaScript API |

pub mod advice;
pub mod gallery;
mod jobs;
pub mod options;
mod protocol;
mod session;
mod subject;
#[cfg(test)]
mod tests;

pub use pebbler::unstable::{EDITOR, Equalities, Equality, Hint, Life, OrderKind, Reason, Tip};

pub use crate::protocol::{Cost, Diagram, DiagramJob, Part, Pick, PickedBand, Portrait, Timeline};

pub use crate::protocol::{
    Attached, Content, Details, Export, Frame, Job, Listing, Named, RECOMPUTE, Reply, Request, Run,
    Scene, Source, Story, View, decode, encode, recomputing,
};
pub use crate::session::{Outbox, Session};
