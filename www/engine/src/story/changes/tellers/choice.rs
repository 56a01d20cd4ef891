//! Which teller serves which pass.

use pebbler::unstable::{
    Inherit, PairInChain, PassKind, Proof, Sweep, Var, Witness, in_binary_steps,
};

use crate::story::changes::record::Record;
use crate::story::changes::tellers::{comparison, marks, rounds, sweeps};

/// Adds the changes of a pass that has no need to tell of them as it runs.
pub fn tell_afterwards(kind: PassKind, proof: &Proof, result: &Proof, record: &mut Record) {
    match kind {
        PassKind::Dagify => marks::dagify(proof, record),
        PassKind::RecyclePivots => marks::recycle(proof, Inherit::FromOnlyChild, record),
        PassKind::Rpi => marks::recycle(proof, Inherit::Intersection, record),
        PassKind::LowerUnits => marks::lower_units(proof, result, record),
        PassKind::LowerUnivalents => marks::luniv(&in_binary_steps(proof), result, record),
        PassKind::LunivRpi => marks::luniv_rpi(&in_binary_steps(proof), result, record),
        PassKind::RpiLu => marks::rpilu(proof, result, record),
        PassKind::RpiLuniv => marks::rpiluniv(&in_binary_steps(proof), result, record),
        PassKind::Rederive
        | PassKind::Reprove
        | PassKind::Congruence
        | PassKind::CongruenceForest => comparison::tell(proof, result, record),
        // The record has been their witness. But they may have gained only by tidying up first.
        PassKind::Subsume
        | PassKind::RecycleUnits
        | PassKind::Split
        | PassKind::ReduceAndReconstruct
        | PassKind::CombinedReduction
        | PassKind::Factor => {}
    }
    if !record.has_a_gain() {
        comparison::tell(proof, result, record);
    }
}

impl Witness for Record {
    fn swept(&mut self, sweep: &Sweep) {
        sweeps::tell(sweep, self);
    }

    fn recycling(&mut self, proof: &Proof) {
        marks::recycle(proof, Inherit::FromOnlyChild, self);
    }

    fn split(&mut self, before: &Proof, after: &Proof, variable: Var) {
        rounds::split(before, after, variable, self);
    }

    fn factoring(&mut self, proof: &Proof, pairs: &[PairInChain]) {
        rounds::factor(proof, pairs, self);
    }
}
