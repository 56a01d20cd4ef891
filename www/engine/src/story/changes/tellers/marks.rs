//! The edits of the passes that first mark and then repair.
//!
//! The marks depend on the proof alone, so they are asked for once more, from the pass's own code.

use pebbler::unstable::{
    Cuts, Inherit, Link, Node, Proof, Univalents, axioms_first, clause_hash, cuts_with_lowered,
    dagified, find_cuts, lowered_by_repair, recycle_pivots, recycle_with_lowered, regroup,
    shared_unit_links, shared_units,
};
use rustc_hash::FxHashMap;

use crate::story::changes::excerpt::Stepped;
use crate::story::changes::record::Record;
use crate::story::changes::tellers::edits::{Edits, Kind};
use crate::story::changes::tellers::rounds;

/// RecyclePivots and RPI.
pub fn recycle(proof: &Proof, inherit: Inherit, record: &mut Record) {
    let stepped = Stepped::new(proof);
    let mut edits = Edits::new(&stepped);
    add_cuts(&mut edits, &find_cuts(proof, inherit));
    edits.tell(None, record);
}

/// Each node gives way to the first with its clause, after the regrouping if that pays.
pub fn dagify(proof: &Proof, record: &mut Record) {
    let mut pairs = Vec::new();
    let (built, root) = regroup(proof, |pair| pairs.push(pair));
    let other = built.clone().into_trimmed(root);
    let prefers_other = dagified(&other).length() < dagified(proof).length();
    if prefers_other {
        rounds::factor(&built, &pairs, record);
    }
    let proof = axioms_first(if prefers_other { &other } else { proof });
    let stepped = Stepped::new(&proof);

    let mut first_with = FxHashMap::default();
    let mut repeats = Vec::new();
    let steps = &stepped.steps;
    steps.visit_clauses(&proof, steps.dag.nodes(), |step, clause| {
        let first = *first_with.entry(clause_hash(clause)).or_insert(step);
        if first != step {
            repeats.push((step, first));
        }
    });
    let mut edits = Edits::new(&stepped);
    for (step, first) in repeats.into_iter().rev() {
        let edit = edits.begin(Kind::Merge);
        edits.replace(edit, step, first);
    }
    edits.tell(None, record);
}

/// LowerUnits. The last unit is told first, so that each is still a unit when its turn comes.
pub fn lower_units(proof: &Proof, result: &Proof, record: &mut Record) {
    let pinned = proof.pinned();
    let is_lowered = shared_units(proof, &pinned);
    let stepped = Stepped::new(proof);
    let mut edits = Edits::new(&stepped);
    let mut edit_of = FxHashMap::default();
    for node in proof.nodes().rev().filter(|&node| is_lowered[node]) {
        let step = stepped.steps.last_step[node];
        let literal = proof.clause(node)[0];
        edit_of.insert(step, edits.begin(Kind::Lower { step, literal }));
    }
    for sides in stepped.resolutions(|chain| !pinned[chain]) {
        if let Some(&edit) = edit_of.get(&sides.right) {
            edits.replace(edit, sides.step, sides.left);
        } else if let Some(&edit) = edit_of.get(&sides.left) {
            edits.replace(edit, sides.step, sides.right);
        }
    }
    edits.tell(Some(result), record);
}

/// LowerUnivalents.
pub fn luniv(proof: &Proof, result: &Proof, record: &mut Record) {
    let is_idle = Univalents::of(proof).is_idle;
    let lowered = lowered_by_repair(proof, &Cuts::none(proof), |node| !is_idle[node]);
    let stepped = Stepped::new(proof);
    let mut edits = Edits::new(&stepped);
    add_lowered(&mut edits, &lowered);
    edits.tell(Some(result), record);
}

/// LUnivRPI.
pub fn luniv_rpi(proof: &Proof, result: &Proof, record: &mut Record) {
    let cuts = find_cuts(proof, Inherit::Intersection);
    let stepped = Stepped::new(proof);
    let mut edits = Edits::new(&stepped);
    add_cuts(&mut edits, &cuts);
    add_lowered(&mut edits, &lowered_by_repair(proof, &cuts, |_| true));
    edits.tell(Some(result), record);
}

/// RPILU, in whichever of its two ways gave the result.
pub fn rpilu(proof: &Proof, result: &Proof, record: &mut Record) {
    if !tell_lowered_first(proof, &shared_unit_links(proof), result, record) {
        lower_units(&tell_rpi(proof, record), result, record);
    }
}

/// RPILUniv, likewise.
pub fn rpiluniv(proof: &Proof, result: &Proof, record: &mut Record) {
    if !tell_lowered_first(proof, &Univalents::of(proof).useful, result, record) {
        luniv(&tell_rpi(proof, record), result, record);
    }
}

/// Tells the published algorithm if that gave the result, and says whether it did.
fn tell_lowered_first(
    proof: &Proof,
    lowered: &[Link],
    result: &Proof,
    record: &mut Record,
) -> bool {
    if recycle_with_lowered(proof, lowered).length() > result.length() {
        return false;
    }
    let stepped = Stepped::new(proof);
    let mut edits = Edits::new(&stepped);
    add_lowered(&mut edits, lowered);
    let (_, cuts) = cuts_with_lowered(proof, lowered);
    add_cuts(&mut edits, &cuts);
    edits.tell(Some(result), record);
    true
}

/// Tells RPI, and returns its result.
fn tell_rpi(proof: &Proof, record: &mut Record) -> Proof {
    recycle(proof, Inherit::Intersection, record);
    recycle_pivots(proof, Inherit::Intersection)
}

/// An edit for each step that has lost a side. They go from the root up, as RPI finds them: a
/// literal may be safe only thanks to the cuts below it.
fn add_cuts(edits: &mut Edits, cuts: &Cuts) {
    let stepped = edits.stepped;
    let proof = stepped.proof;
    for chain in proof.nodes().rev().filter(|&node| proof.is_chain(node)) {
        let first = cuts.first_remaining(proof, chain);
        for place in (first.max(1)..proof.links(chain).len()).rev() {
            let sides = stepped.resolution_at(chain, place);
            let (safe, kept) = if place == first {
                (sides.pivot, sides.right)
            } else if cuts.of_chain(proof, chain)[place] {
                (!sides.pivot, sides.left)
            } else {
                continue;
            };
            let edit = edits.begin(Kind::Cut { safe });
            edits.replace(edit, sides.step, kept);
        }
    }
}

/// An edit for each lowered node, which drops the later steps on its variable.
fn add_lowered(edits: &mut Edits, lowered: &[Link]) {
    let stepped = edits.stepped;
    // Per literal, the step and the edit of the first node that is lowered with it.
    let mut lowered_as = stepped.proof.per_literal((Node::NONE, 0));
    for link in lowered {
        let step = stepped.steps.last_step[link.node];
        let literal = link.pivot;
        let edit = edits.begin(Kind::Lower { step, literal });
        lowered_as[literal] = lowered_as[literal].min((step, edit));
    }
    let pinned = stepped.proof.pinned();
    for sides in stepped.resolutions(|chain| !pinned[chain]) {
        for (literal, other_side) in [(sides.pivot, sides.left), (!sides.pivot, sides.right)] {
            let (step, edit) = lowered_as[literal];
            if step < sides.step {
                edits.replace(edit, sides.step, other_side);
            }
        }
    }
}
