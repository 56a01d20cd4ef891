//! What compressing a proof reports and gives.

use serde::{Deserialize, Serialize};

use crate::check::Verdict;
use crate::format::Format;
use crate::format::report::Measures;
use crate::support::error::Advice;

/// One run of a pass.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PassReport {
    /// As it was typed.
    pub name: String,
    /// The length that it left.
    pub length: usize,
    /// The time that it took.
    pub ms: f64,
}

/// What the congruence passes did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Explanations {
    /// Nodes for which an explanation was found.
    pub examined: usize,
    /// Those that were proved again from it.
    pub replaced: usize,
    /// Those whose clause became shorter by that.
    pub shortened: usize,
    /// By how many literals, in all.
    pub literals_removed: usize,
    /// How many literals those clauses had before, in all.
    #[serde(default)]
    pub literals_before: usize,
}

impl Explanations {
    pub(crate) fn add(&mut self, more: Self) {
        self.examined += more.examined;
        self.replaced += more.replaced;
        self.shortened += more.shortened;
        self.literals_removed += more.literals_removed;
        self.literals_before += more.literals_before;
    }
}

/// The result of compressing a proof.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct CompressReport {
    /// The input.
    pub before: Measures,
    /// The result, as it was read back and checked.
    pub after: Measures,
    /// The passes that led to the result, in order.
    pub passes: Vec<PassReport>,
    /// The order of the result, as it was typed.
    pub order: String,
    /// No order of the result's binary steps needs less space than this. If it recomputes, this is
    /// only what its widest step needs.
    pub lower_bound: usize,
    /// How much of its length derives or loads a clause again.
    #[serde(default)]
    pub recomputed: usize,
    /// How many live lemmas of a SAT proof without an empty clause the result leaves out, as its
    /// last lemma does not depend on them. A note names them.
    #[serde(default)]
    pub left_out: usize,
    /// The format of the result.
    pub format: Format,
    /// The verdict on the result: valid, or incomplete if the input was.
    pub verdict: Verdict,
    /// The result's trusted steps. All of them are the input's.
    pub trusted: usize,
    /// Set if a congruence pass ran on an SMT proof.
    pub explanations: Option<Explanations>,
    /// Whether the job was stopped before its effort was used up.
    pub stopped: bool,
    /// What was left out or done otherwise than usual, and why.
    pub notes: Vec<String>,
    /// What would give a smaller file, if the last note says that this one is larger than the input.
    #[serde(default)]
    pub advice: Option<Advice>,
}

impl CompressReport {
    /// For each pass that ran: its name, the nodes that it removed in all its runs, and their time.
    pub fn gains(&self) -> Vec<(&str, isize, f64)> {
        let mut gains: Vec<(&str, isize, f64)> = Vec::new();
        let mut length = self.before.length;
        for pass in &self.passes {
            let gain = length as isize - pass.length as isize;
            length = pass.length;
            match gains.iter_mut().find(|(name, ..)| *name == pass.name) {
                Some((_, total_gain, total_ms)) => {
                    *total_gain += gain;
                    *total_ms += pass.ms;
                }
                None => gains.push((&pass.name, gain, pass.ms)),
            }
        }
        gains
    }
}

/// A compressed proof that has been written, read back and checked.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Compressed {
    /// What was done.
    pub report: CompressReport,
    /// The proof file.
    pub bytes: Vec<u8>,
    /// The input clauses that it uses, as a DIMACS file. An SMT proof has none.
    pub core: Option<Vec<u8>>,
}
