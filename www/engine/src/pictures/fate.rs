//! Which nodes compression removed, kept and added.
//!
//! The compressed proof is read back from its file, so it shares no numbering with the original.
//! Lines are therefore matched by their clauses, and variables by their names. A lemma is *kept* if
//! the other proof derives the same clause, however it does so. The match is by a 64-bit hash,
//! which is enough for a picture.

use std::hash::{DefaultHasher, Hash, Hasher};

use pebbler::unstable::{Kind, PicturedProof, Var};

/// Atoms are told apart by about this many characters.
const NAME_ROOM: usize = 1000;

/// The kind of each step of the two proofs. A step inside a chain shares the fate of its line.
pub fn fates(before: PicturedProof, after: PicturedProof) -> [Vec<Kind>; 2] {
    let old = line_hashes(before);
    let new = line_hashes(after);
    [
        against(before, &old, &new, [Kind::DroppedAxiom, Kind::Removed]),
        against(after, &new, &old, [Kind::NewAxiom, Kind::New]),
    ]
}

/// `unmatched` has the kinds of an axiom and of a lemma whose hash is not among `others`.
fn against(proof: PicturedProof, own: &[u64], others: &[u64], unmatched: [Kind; 2]) -> Vec<Kind> {
    let mut others = others.to_vec();
    others.sort_unstable();
    let [lone_axiom, lone_lemma] = unmatched;
    proof.kinds_by_line(|line| {
        let is_in_both = others.binary_search(&own[line]).is_ok();
        match (proof.kind_of_line(line).is_axiom(), is_in_both) {
            (true, true) => Kind::Axiom,
            (true, false) => lone_axiom,
            (false, true) => Kind::Kept,
            (false, false) => lone_lemma,
        }
    })
}

/// Per line, a hash of whether it is an axiom, and of its literals in any order.
fn line_hashes(pictured: PicturedProof) -> Vec<u64> {
    let PicturedProof { proof, origin, .. } = pictured;
    let mut of_literal = proof.per_literal(0);
    for var in (0..proof.variables()).map(Var::new) {
        let name = hash(origin.show_variable(var, NAME_ROOM));
        for is_negative in [false, true] {
            of_literal[var.lit(is_negative)] = hash((name, is_negative));
        }
    }
    let of_line = |line| {
        let start = u64::from(pictured.kind_of_line(line).is_axiom());
        let literals = proof.clause(line).iter().map(|&lit| of_literal[lit]);
        literals.fold(start, u64::wrapping_add)
    };
    proof.nodes().map(of_line).collect()
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
