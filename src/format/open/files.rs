//! Which of the given files is the proof, and whether it is one at all.

use crate::format::input::detect::{Content, detect};
use crate::format::input::text::Text;
use crate::format::kind::Format;
use crate::support::error::{Advice, Error, ErrorKind, Result};

/// The files of one job, by their roles. Neither is yet known to be fit for its role.
pub struct Files {
    pub proof: Text,
    /// What the proof is checked against: a formula or an SMT problem.
    pub companion: Option<Text>,
}

impl Files {
    /// The proof is the last file, unless only that one looks like a formula or problem.
    pub fn new(mut texts: Vec<Text>) -> Result<Self> {
        if !(1..=2).contains(&texts.len()) {
            return Err(Error::usage(
                "give one proof, and with it at most one formula or problem",
            ));
        }
        if let [first, second] = &texts[..]
            && is_formula_or_problem(second)
            && !is_formula_or_problem(first)
        {
            texts.swap(0, 1);
        }
        let proof = texts.pop().expect("there is a text");
        let companion = texts.pop();
        Ok(Self { proof, companion })
    }

    /// What the proof file holds. That is never a formula or a problem: those are errors here.
    pub fn proof_content(&self, from: Option<Format>) -> Result<Content> {
        let content = match from {
            Some(format) => content_as(&self.proof, format),
            None => detect(&self.proof)?,
        };
        match (content, &self.companion) {
            (Content::Formula | Content::Problem, Some(companion))
                if is_formula_or_problem(companion) =>
            {
                Err(Error::usage(format!(
                    "neither {} nor {} is a proof.",
                    companion.name, self.proof.name
                )))
            }
            (Content::Formula, _) => {
                let message = "is a formula. Give its proof too.";
                let error = self.proof.refusal(ErrorKind::MissingProof, message);
                Err(error.advising(Advice::Solve))
            }
            (Content::Problem, _) => Err(self.proof.refusal(
                ErrorKind::MissingProof,
                "is an SMT problem. Give its Alethe or veriT proof too.",
            )),
            // An empty file can be a DRAT proof of a formula, but never a proof of a problem.
            (Content::Empty, Some(companion))
                if matches!(detect(companion), Ok(Content::Problem)) =>
            {
                Err(self.empty_proof())
            }
            _ => Ok(content),
        }
    }

    /// The error for a proof file without steps.
    pub fn empty_proof(&self) -> Error {
        self.proof.refusal(
            ErrorKind::Unreadable,
            "is empty: it has no proof step. Was the solver asked to write a proof?",
        )
    }
}

/// Whether a file is what a proof is checked against: a formula or an SMT problem.
pub fn is_formula_or_problem(text: &Text) -> bool {
    matches!(detect(text), Ok(Content::Formula | Content::Problem))
}

/// What a file holds whose format the caller has named. The caller is believed unless the file is
/// plainly no proof. Whether it is text or binary is always taken from the file.
fn content_as(text: &Text, format: Format) -> Content {
    let has_header = || text.lines().any(|line| line.bytes.starts_with(b"p "));
    match detect(text) {
        Ok(Content::Empty) => Content::Empty,
        Ok(Content::Problem) => Content::Problem,
        Ok(Content::Formula) if has_header() => Content::Formula,
        _ => Content::Proof(format.with_binary(text.binary)),
    }
}
