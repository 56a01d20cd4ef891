//! The changes of a pass that decides as it builds, from the axioms down.
//!
//! Each decision rests on clauses that earlier ones may have strengthened. So the pictures are cut
//! from what the sweep built, where each changed node stands beside the copy that it would have been.

use pebbler::unstable::{Builder, Cause, Departure, Lit, Node, Sweep};

use crate::story::changes::excerpt::Stepped;
use crate::story::changes::picture::{Picture, contrasted, nodes_saved};
use crate::story::changes::record::{Change, Deed, Record};

pub fn tell(sweep: &Sweep, record: &mut Record) {
    let stepped = Stepped::new(sweep.built);
    let gains = gains(sweep, &stepped);
    let is_whole = record.is_whole;
    record.add(&gains, |at| {
        let departure = &sweep.departures[at];
        let deed = deed(sweep, departure);
        if !is_whole {
            return Some(Change {
                deed,
                gain: gains[at],
                pictures: neighbourhoods(sweep, &stepped, departure),
            });
        }
        let before = whole(sweep, departure.at, departure.copy);
        // The repair after an earlier change may have left the node out of use.
        if before.marked.is_empty() {
            return None;
        }
        let after = whole(sweep, departure.at, sweep.new_of[departure.at]);
        let pictures = contrasted(before, after);
        Some(Change {
            deed,
            gain: nodes_saved(&pictures),
            pictures,
        })
    });
}

fn deed(sweep: &Sweep, departure: &Departure) -> Deed {
    let clause = |node| -> Vec<Lit> { sweep.built.clause(node).to_vec() };
    let before = clause(departure.copy);
    let after = clause(sweep.new_of[departure.at]);
    match departure.cause {
        Cause::Subsumed if before.len() == after.len() => Deed::Merged { clause: before },
        Cause::Subsumed => Deed::Subsumed {
            clause: before,
            by: after,
        },
        Cause::Unit(unit) => Deed::UnitUsed {
            unit,
            before,
            after,
        },
        Cause::Rule(rewrite) => Deed::Rewritten {
            rewrite,
            before,
            after,
        },
    }
}

/// Per departure, the steps that only its copy needed, less those that were built for it. The last
/// one claims first, since it may have dropped what an earlier one still kept.
fn gains(sweep: &Sweep, stepped: &Stepped) -> Vec<isize> {
    let last_step = &stepped.steps.last_step;
    let mut is_free = vec![true; stepped.steps.dag.len()];
    stepped.claim(&[last_step[sweep.new_of[sweep.old.root()]]], &mut is_free);

    let mut gains = vec![0; sweep.departures.len()];
    for (gain, departure) in gains.iter_mut().zip(sweep.departures).rev() {
        // What the new node still needed is not its gain, even if a later repair drops it.
        stepped.claim(&[last_step[sweep.new_of[departure.at]]], &mut is_free);
        let gone = stepped.claim(&[last_step[departure.copy]], &mut is_free);
        *gain = gone.len() as isize - new_steps(sweep, stepped, departure).len() as isize;
    }
    gains
}

/// The steps that were built for a departure, and that it uses.
fn new_steps(sweep: &Sweep, stepped: &Stepped, departure: &Departure) -> Vec<Node> {
    let last_step = &stepped.steps.last_step;
    let built = sweep.new_of[departure.at];
    if built < departure.first_new {
        return Vec::new();
    }
    let earlier = last_step[..departure.first_new.index()].last();
    let first = earlier.map_or(0, |step| step.index() + 1);
    (first..=last_step[built].index()).map(Node::new).collect()
}

fn neighbourhoods(sweep: &Sweep, stepped: &Stepped, departure: &Departure) -> [Picture; 2] {
    let last_step = &stepped.steps.last_step;
    let copy = last_step[departure.copy];
    let built = last_step[sweep.new_of[departure.at]];
    let mut old_steps = vec![copy];
    let mut new_steps = new_steps(sweep, stepped, departure);
    let mut in_both = Vec::new();
    match departure.cause {
        Cause::Rule(rewrite) => old_steps.extend(rewrite.deltas.map(|delta| last_step[delta])),
        Cause::Subsumed => in_both.push(built),
        // Where the proof is too large to expand, this is a whole chain.
        Cause::Unit(_) => new_steps = new_steps.last().copied().into_iter().collect(),
    }

    let before = stepped.around(&[&old_steps[..], &in_both].concat(), &[]);
    let after = stepped.around(&[&new_steps[..], &in_both].concat(), &[built]);
    new_steps.push(built);
    [before.picture(&old_steps), after.picture(&new_steps)]
}

/// The proof if the sweep ended at the old node `at`, which becomes `built`, and only repaired the
/// rest. That node is marked.
fn whole(sweep: &Sweep, at: Node, built: Node) -> Picture {
    let mut builder = Builder::new(sweep.built);
    // What has been built needs no repair, so each of its nodes keeps its number.
    let same: Vec<Node> = sweep.built.nodes().collect();
    for node in sweep.built.nodes() {
        builder.copy(sweep.built, node, &same);
    }
    let mut new_of = sweep.new_of[..at.index()].to_vec();
    new_of.push(built);
    for node in sweep.old.nodes().skip(new_of.len()) {
        new_of.push(builder.copy(sweep.old, node, &new_of));
    }
    Picture::of(builder.proof(), &[new_of[sweep.old.root()]], &[built])
}
