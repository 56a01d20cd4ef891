//! Picking and repeating passes for an objective, when the user has named none.
//!
//! A lane works on one current proof, and submits it at the end of its round. What is submitted is
//! never lost, so a lane is free to try what may turn out worse.
//!
//! - [`schedule`] says which rounds a job has, and how much work each gets. Start reading here.
//! - [`common`] is the opening and the rounds that every objective goes through.
//! - [`aimed`] is the rounds that follow for an objective other than `balanced`.
//! - [`finds`] is the proofs that one round leaves for the next.
//! - [`descent`] lowers a price, with Rederive and the passes that help it.
//! - [`space`] lowers the number of clauses held at once.
//! - [`state`] holds a lane's current proof, and has the moves that all stages make.

mod aimed;
mod common;
mod descent;
mod finds;
mod schedule;
mod space;
mod state;

use crate::compress::context::Context;
pub use crate::compress::search::common::open;
pub use crate::compress::search::finds::{Find, Finds};
pub use crate::compress::search::schedule::Schedule;
use crate::compress::search::schedule::Stage;
pub use crate::compress::search::state::Search;
use crate::compress::select::Selector;
use crate::proof::Proof;
use crate::support::error::Result;

/// Runs one lane of a round until the context's deadline, and gives what later rounds may start from.
pub fn run_stage(
    stage: Stage,
    lane: usize,
    finds: &Finds,
    selector: &mut Selector,
    context: &mut Context,
) -> Result<Option<Find>> {
    let search = &mut Search::new(Proof::default(), selector, context);
    match stage {
        Stage::Explore => common::explore(search, finds, lane),
        Stage::Shorten => common::shorten_a_start(search, finds, lane).map(Some),
        Stage::Mix => common::mix(search, finds).map(Some),
        Stage::Factor => common::factor(search, finds, lane).map(Some),
        Stage::Aim => aimed::aim(search, finds, lane).map(Some),
        Stage::Refine => aimed::refine(search, finds, lane).map(Some),
    }
}
