//! The proofs that recomputation may start from: those that no other beats in both length and memory.

use serde::{Deserialize, Serialize};

use crate::compress::report::PassReport;
use crate::proof::Proof;

/// The most that are kept. Each takes a share of the effort.
const MOST: usize = 3;

/// A proof in a good order, without its RAT steps.
#[derive(Serialize, Deserialize)]
pub struct Base {
    pub proof: Proof,
    pub log: Vec<PassReport>,
    /// Its held, or its space in binary steps.
    pub memory: usize,
}

/// By rising length, and so by falling memory.
#[derive(Default, Serialize, Deserialize)]
pub struct Bases(pub Vec<Base>);

impl Bases {
    pub fn add(&mut self, base: Base) {
        let beats = |one: &Base, other: &Base| {
            one.memory <= other.memory && one.proof.length() <= other.proof.length()
        };
        if self.0.iter().any(|other| beats(other, &base)) {
            return;
        }
        self.0.retain(|other| !beats(&base, other));
        self.0.push(base);
        self.0.sort_by_key(|base| base.proof.length());
        // The shortest and the narrowest always stay.
        if self.0.len() > MOST {
            self.0.remove(1);
        }
    }
}
