//! The proofs that one round leaves for the next.

use serde::{Deserialize, Serialize};

use crate::compress::report::{Explanations, PassReport};
use crate::compress::search::schedule::Stage;
use crate::proof::Proof;

/// A proof, and how it came about.
#[derive(Serialize, Deserialize)]
pub struct Find {
    pub proof: Proof,
    pub log: Vec<PassReport>,
    pub explanations: Option<Explanations>,
    /// By the measure of the stage that found it. Lower is better.
    pub cost: f64,
}

/// The two cheapest finds of one kind.
#[derive(Default)]
pub struct Shortlist(Vec<Find>);

impl Shortlist {
    fn add(&mut self, find: Find) {
        let place = self.0.partition_point(|other| other.cost <= find.cost);
        self.0.insert(place, find);
        self.0.truncate(2);
    }

    pub fn best(&self) -> Option<&Find> {
        self.0.first()
    }

    /// The second best, or the best if there is no other.
    pub fn other(&self) -> Option<&Find> {
        self.0.last()
    }
}

#[derive(Default)]
pub struct Finds {
    /// The input as it came, if an aimed round may want it. The opening widens its lemmas.
    pub original: Option<Find>,
    /// The input after the opening. Only a job that has no round lacks it.
    input: Option<Find>,
    /// The solver's proofs, which no descent has touched.
    pub fresh: Shortlist,
    /// What descents gave before any factoring. It is the best to start from, as factoring blocks
    /// other gains.
    pub unfactored: Shortlist,
    pub factored: Shortlist,
    /// The best by the objective's own measure.
    pub aimed: Shortlist,
}

impl Finds {
    pub fn starting_with(original: Option<Find>, input: Find) -> Self {
        Self {
            original,
            input: Some(input),
            ..Self::default()
        }
    }

    pub fn input(&self) -> &Find {
        self.input.as_ref().expect("rounds follow an opening")
    }

    /// The cheapest proof that is not factored.
    pub fn best_unfactored(&self) -> &Find {
        let found = self.unfactored.best().into_iter().chain(self.fresh.best());
        let all = found.chain([self.input()]);
        all.min_by(|one, other| one.cost.total_cmp(&other.cost))
            .expect("there is the input")
    }

    pub fn add(&mut self, stage: Stage, find: Find) {
        match stage {
            Stage::Explore => self.fresh.add(find),
            Stage::Shorten | Stage::Mix => self.unfactored.add(find),
            Stage::Factor => self.factored.add(find),
            Stage::Aim | Stage::Refine => self.aimed.add(find),
        }
    }

    /// Frees the memory of what no stage that is still to come will start from.
    pub fn keep_only_what_serves(&mut self, stages_left: Vec<Stage>) {
        if !stages_left.contains(&Stage::Aim) {
            self.original = None;
            self.factored = Shortlist::default();
        }
        if !stages_left.contains(&Stage::Factor) && !stages_left.contains(&Stage::Aim) {
            self.unfactored.0.truncate(1);
        }
    }
}
