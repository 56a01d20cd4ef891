//! Pairing a proof with its formula or problem, whether they come together or one after the other.
//!
//! Only the worker can tell what a file is, so each decision is an attempt to open some files, and
//! the way in which that fails says what to try next. No source is tried twice. For example:
//!
//! | Event | Result |
//! | --- | --- |
//! | `p.lrat` arrives | Try it alone |
//! | That fails for want of a formula | Ask for one, and keep `p.lrat` waiting |
//! | `f.cnf` arrives | Try it alone |
//! | That fails for want of a proof | Try it with `p.lrat` |
//!
//! "Formula" stands for an SMT problem too, unless the two are told apart.

#[cfg(test)]
mod tests;

use pebbler::{Advice, Error, ErrorKind};
use pebbler_engine::{Attached, Source};

use crate::state::route::stem;

/// What to do after a failed attempt.
#[derive(Debug, PartialEq)]
pub enum Next {
    Try(Source),
    Ask(Question),
    Fail(Error),
}

/// A file is missing, and this asks for it.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub text: String,
    /// The proof whose formula is missing, if it can be shown without one.
    pub lrat: Option<Attached>,
}

/// What an attempt that succeeded has opened.
#[derive(Clone, Copy, PartialEq)]
pub enum Opened {
    /// A proof with a wrong step. It may only have been given the wrong formula.
    InvalidProof,
    /// Any other proof, a graph or a satisfiable formula.
    Other,
}

/// A file that came alone, and is kept in case its partner follows.
struct Single {
    file: Attached,
    /// Whether it still needs a partner. If not, it takes only one with the same stem.
    is_waiting: bool,
}

impl Single {
    fn waiting(file: Attached) -> Self {
        Self {
            file,
            is_waiting: true,
        }
    }

    fn not_waiting(file: Attached) -> Self {
        Self {
            file,
            is_waiting: false,
        }
    }

    fn accepts(&self, partner: &Attached) -> bool {
        self.is_waiting || are_named_alike(&self.file, partner)
    }
}

#[derive(Default)]
pub struct Pairing {
    /// The last formula that came alone. It waits once its proof has been asked for.
    formula: Option<Single>,
    /// The last proof that came alone. It waits while it has no formula that fits.
    proof: Option<Single>,
    /// The last proof that came alone and is LRAT, whose hints are a graph even without a formula.
    lrat: Option<Attached>,
    /// The file that is being opened, if it came alone.
    newest: Option<Attached>,
    /// The sources that have been tried since files last came.
    tried: Vec<Source>,
}

impl Pairing {
    /// What to try first for files that have just come.
    pub fn arrive(&mut self, files: Vec<Attached>) -> Source {
        self.newest = match files.as_slice() {
            [file] => Some(file.clone()),
            _ => None,
        };
        let first = self.newest_with_formula().unwrap_or(Source::Files(files));
        self.tried = vec![first.clone()];
        first
    }

    /// What to try if the user does without the formula of an LRAT proof.
    pub fn skip_formula(&mut self, lrat: Attached) -> Source {
        let source = Source::Unchecked(lrat);
        self.newest = None;
        self.tried = vec![source.clone()];
        source
    }

    /// A proof that is shown unchecked waits for its formula, also if it came from a link.
    pub fn shown(&mut self, source: &Source) {
        if let Source::Unchecked(lrat) = source {
            self.proof = Some(Single::waiting(lrat.clone()));
            self.lrat = Some(lrat.clone());
        }
    }

    /// The newest file taken as the proof of the kept formula, if that is likely.
    fn newest_with_formula(&self) -> Option<Source> {
        let newest = self.newest.as_ref()?;
        let formula = self.formula.as_ref()?;
        let is_likely = newest.name != formula.file.name && formula.accepts(newest);
        is_likely.then(|| pair(&formula.file, newest))
    }

    /// The last source that was tried has opened.
    pub fn opened(&mut self, opened: Opened) {
        if let Some(Source::Unchecked(_)) = self.tried.last() {
            return;
        }
        let Some(newest) = self.newest.take() else {
            // Files that came together make those from before irrelevant.
            self.formula = None;
            self.proof = None;
            return;
        };
        let is_invalid = opened == Opened::InvalidProof;
        let is_formula = matches!(&self.formula, Some(formula) if formula.file == newest);
        match self.tried.last() {
            // The newest file is kept as the proof. If it has a partner, that was only a guess, so
            // an invalid proof may just be waiting for its own formula.
            Some(Source::Files(files)) if !is_formula => {
                self.proof = Some(Single {
                    file: newest,
                    is_waiting: is_invalid && files.len() == 2,
                });
                if let Some(formula) = &mut self.formula {
                    formula.is_waiting = false;
                }
            }
            _ => {
                if let Some(proof) = &mut self.proof {
                    proof.is_waiting &= is_invalid;
                }
            }
        }
    }

    /// What to ask if the proof that has just opened is invalid, but its formula was only a guess.
    pub fn doubt(&self) -> Option<Question> {
        let proof = &self.proof.as_ref().filter(|proof| proof.is_waiting)?.file;
        let Some(Source::Files(files)) = self.tried.last() else {
            return None;
        };
        let [one, other] = files.as_slice() else {
            return None;
        };
        if are_named_alike(one, other) {
            return None;
        }
        let formula = if one == proof { other } else { one };
        let text = format!(
            "{} does not fit {}. If it is the proof of another formula, open that one.",
            proof.name, formula.name
        );
        Some(self.question_about(proof, text))
    }

    fn question_about(&self, proof: &Attached, text: String) -> Question {
        let lrat = self.lrat.clone().filter(|lrat| lrat == proof);
        Question { text, lrat }
    }

    /// The last source that was tried has failed.
    pub fn failed(&mut self, error: Error) -> Next {
        // Files that came together are not tried in any other way.
        let Some(newest) = self.newest.clone() else {
            return Next::Fail(error);
        };
        let alone = Source::Files(vec![newest.clone()]);
        let solved = Source::Solved(newest.clone());
        if error.advice == Some(Advice::ReadAsGraph) {
            self.lrat = Some(newest.clone());
        }
        let last = self.tried.last();
        let next = match error.kind {
            ErrorKind::MissingFormula => self.find_formula(newest),
            ErrorKind::MissingProof => self.find_proof(newest),
            // Only a formula can be solved, so this is an SMT problem.
            ErrorKind::Unsupported if last == Some(&solved) => self.ask_for_smt_proof(newest),
            // The two files of a guess do not go together, so the newest is opened by itself.
            ErrorKind::Usage if last != Some(&alone) => {
                let was_first_guess = self.tried.len() == 1;
                Next::Try(if was_first_guess { alone } else { solved })
            }
            _ => return Next::Fail(error),
        };
        if let Next::Try(source) = &next {
            if self.tried.contains(source) {
                return Next::Fail(error);
            }
            self.tried.push(source.clone());
        }
        next
    }

    /// A proof needs a formula, so it tries the kept one, whatever its name, or else asks.
    fn find_formula(&mut self, proof: Attached) -> Next {
        self.proof = Some(Single::waiting(proof.clone()));
        if let Some(formula) = &self.formula {
            let both = pair(&formula.file, &proof);
            if !self.tried.contains(&both) {
                return Next::Try(both);
            }
        }
        let name = &proof.name;
        let text = format!("{name} needs its formula to be checked. Drop or open the .cnf file.");
        Next::Ask(self.question_about(&proof, text))
    }

    /// A formula goes with the kept proof if that accepts it, and is solved otherwise.
    fn find_proof(&mut self, formula: Attached) -> Next {
        self.formula = Some(Single::not_waiting(formula.clone()));
        match &self.proof {
            Some(proof) if proof.accepts(&formula) => Next::Try(pair(&proof.file, &formula)),
            _ => Next::Try(Source::Solved(formula)),
        }
    }

    fn ask_for_smt_proof(&mut self, problem: Attached) -> Next {
        let name = &problem.name;
        let text = format!("{name} is an SMT problem. Drop or open its Alethe or veriT proof.");
        self.formula = Some(Single::waiting(problem));
        Next::Ask(Question { text, lrat: None })
    }
}

/// Two files in the order in which they came. The worker tells which is the proof.
fn pair(older: &Attached, newer: &Attached) -> Source {
    Source::Files(vec![older.clone(), newer.clone()])
}

/// Whether two names differ only in their extensions, as `f.cnf` and `f.drat` do.
fn are_named_alike(one: &Attached, other: &Attached) -> bool {
    stem(&one.name) == stem(&other.name) && one.name != other.name
}
