//! The changes of a pass that searches, from its input and its result alone.
//!
//! Such a pass tries and discards far more than it keeps, so only its outcome is worth telling.
//! Steps of the two proofs with the same clause are matched. Any other step is gone, or new, and is
//! put down to the first matched step that it leads to. So the gains add up to that of the pass.

use pebbler::unstable::{Node, Proof, clause_hash};
use rustc_hash::FxHashMap;

use crate::story::changes::excerpt::{Excerpt, Stepped};
use crate::story::changes::record::{Change, Deed, Record};

/// How many steps of a derivation a neighbourhood shows with their premises.
const SHOWN_STEPS: usize = 3;

/// A clause of both proofs. Each list begins with its step there, and goes on with the unmatched
/// steps that are put down to it, nearest first.
struct Difference {
    old: Vec<Node>,
    new: Vec<Node>,
}

pub fn tell(before: &Proof, after: &Proof, record: &mut Record) {
    let old = Stepped::new(before);
    let new = Stepped::new(after);
    let differences = differences(&old, &new);
    let gain = |found: &Difference| found.old.len() as isize - found.new.len() as isize;
    let gains: Vec<isize> = differences.iter().map(gain).collect();

    let is_whole = record.is_whole;
    record.add(&gains, |at| {
        let found = &differences[at];
        let old_part = part(&old, &found.old, is_whole);
        let new_part = part(&new, &found.new, is_whole);
        Some(Change {
            deed: Deed::DerivedAnew {
                clause: old_part.clause(found.old[0]),
                is_conclusion: found.old[0] == old.root(),
                gone: found.old.len() - 1,
                new: found.new.len() - 1,
            },
            gain: gains[at],
            pictures: [old_part.picture(&found.old), new_part.picture(&found.new)],
        })
    });
}

fn part(stepped: &Stepped, steps: &[Node], is_whole: bool) -> Excerpt {
    if is_whole {
        return stepped.whole();
    }
    let dag = &stepped.steps.dag;
    let derived = steps.iter().copied().filter(|&step| !dag.is_axiom(step));
    let opened: Vec<Node> = derived.take(SHOWN_STEPS).collect();
    stepped.around(&opened, &steps[..1])
}

fn differences(old: &Stepped, new: &Stepped) -> Vec<Difference> {
    let matches = matching_steps(old, new);
    let mut is_gone = vec![true; old.steps.dag.len()];
    let mut is_new = vec![true; new.steps.dag.len()];
    for &(old_step, new_step) in &matches {
        is_gone[old_step] = false;
        is_new[new_step] = false;
    }

    let mut differences = Vec::new();
    for (old_step, new_step) in matches {
        is_gone[old_step] = true;
        is_new[new_step] = true;
        let found = Difference {
            old: old.claim(&[old_step], &mut is_gone),
            new: new.claim(&[new_step], &mut is_new),
        };
        if found.old.len() > 1 || found.new.len() > 1 {
            differences.push(found);
        }
    }
    differences
}

/// Pairs of an old and a new step with the same clause, in the old order. No step is in two pairs.
/// The roots are a pair even if the new one is stronger.
fn matching_steps(old: &Stepped, new: &Stepped) -> Vec<(Node, Node)> {
    let mut by_hash = FxHashMap::default();
    visit_hashes(new, |step, hash| {
        by_hash.entry(hash).or_insert(step);
    });
    let mut matches = Vec::new();
    visit_hashes(old, |step, hash| {
        matches.extend(by_hash.remove(&hash).map(|other| (step, other)));
    });
    matches.push((old.root(), new.root()));
    matches
}

/// Visits each step but the root, with the hash of its clause.
fn visit_hashes(stepped: &Stepped, mut visit: impl FnMut(Node, u64)) {
    let steps = &stepped.steps;
    let wanted = steps.dag.nodes().filter(|&step| step != stepped.root());
    steps.visit_clauses(stepped.proof, wanted, |step, clause| {
        visit(step, clause_hash(clause));
    });
}
