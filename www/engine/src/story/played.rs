//! A pass on the open proof, in the form that the page plays.

use pebbler::unstable::{budget_of, origin_of, proof_of};
use pebbler::{Document, Effort, Error, ErrorKind, Observer, Pass};
use serde::{Deserialize, Serialize};

use crate::story::changes::tell;
use crate::story::naming::{MarkedDrawing, Names};
use crate::story::sentence::{Phrase, sentence};

/// What one pass does to a proof.
#[derive(Debug, Serialize, Deserialize)]
pub struct PlayedPass {
    /// The proof's length before the pass, and after it.
    pub lengths: [usize; 2],
    /// Whether the changes are in the order in which they are made. If not, the largest is first.
    pub is_in_order: bool,
    /// How many changes the pass makes.
    pub total: usize,
    /// Those that save most. There are none if the pass does not shorten the proof.
    pub changes: Vec<PlayedChange>,
}

/// One change of a [`PlayedPass`].
#[derive(Debug, Serialize, Deserialize)]
pub struct PlayedChange {
    /// What happens, and why.
    pub sentence: Vec<Phrase>,
    /// How many nodes it saves.
    pub gain: isize,
    /// The place before the change, and after it.
    pub pictures: [MarkedDrawing; 2],
}

/// Runs a pass alone, and tells what it does. It fails if the proof has a wrong step.
pub fn play_pass(
    document: &Document,
    pass: &Pass,
    observer: &mut dyn Observer,
) -> Result<PlayedPass, Error> {
    if document.report().wrong_step.is_some() {
        return Err(Error::new(
            ErrorKind::Usage,
            "a proof with a wrong step cannot be shortened.",
        ));
    }
    let proof = proof_of(document);
    let budget = budget_of(Effort::Default, proof.length());
    let story = tell(proof, origin_of(document), pass, budget, observer);
    let origin = story.own_origin.as_ref().unwrap_or(origin_of(document));
    let mut changes = Vec::new();
    for change in &story.changes {
        let names = Names::new(origin, &story, change);
        changes.push(PlayedChange {
            sentence: sentence(&change.deed, &names, proof.conclusion().is_empty()),
            gain: change.gain,
            pictures: change.pictures.each_ref().map(|side| names.draw(side)),
        });
    }
    Ok(PlayedPass {
        lengths: [proof.length(), story.length],
        is_in_order: story.is_whole,
        total: story.total,
        changes,
    })
}
