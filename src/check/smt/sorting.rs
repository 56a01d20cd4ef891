//! Going through the sorts of each step's terms, and saying what was amiss.
//!
//! A term that is not well sorted has no meaning in SMT-LIB, so no rule about its parts can be
//! known to hold. It may also come from an extension of some solver's that is not known here. So it
//! makes a step trusted, with a warning, and not wrong.

use crate::check::smt::forms::Form;
use crate::proof::Line;
use crate::smt::script::Script;
use crate::smt::sorts::TooLarge;
use crate::smt::terms::Term;
use crate::support::error::printable;

/// How many undeclared names a warning lists.
const LISTED_NAMES: usize = 8;
/// About how many characters of a name or a term it shows.
const ROOM: usize = 60;

#[derive(Default)]
pub struct Sorting {
    /// The first formula that is not well sorted, and its step.
    first_ill_sorted: Option<(Line, Term)>,
    has_too_large: bool,
}

impl Sorting {
    /// Whether the step's clause is free of sort errors.
    pub fn is_well_sorted(&mut self, script: &mut Script, line: Line) -> bool {
        let mut is_well_sorted = true;
        for at in 0..script.steps[line].clause.len() {
            let formula = script.steps[line].clause[at];
            match Form::Unfolded.of(script, formula) {
                Ok(unfolded) if !script.meanings.is_ill_sorted(unfolded) => continue,
                Ok(_) => _ = self.first_ill_sorted.get_or_insert((line, formula)),
                Err(TooLarge) => self.has_too_large = true,
            }
            is_well_sorted = false;
        }
        is_well_sorted
    }

    /// What the user should know of the steps that were gone through.
    pub fn warnings(&self, script: &mut Script) -> Vec<String> {
        let mut warnings = Vec::from_iter(undeclared_names(script));
        if let Some((line, formula)) = self.first_ill_sorted {
            let step = script.terms.show(script.steps[line].name, ROOM);
            let formula = script.terms.show(formula, ROOM);
            warnings.push(format!(
                "In step {step}, the sorts in {formula} do not fit together. \
                 Rules other than resolution are trusted on such terms."
            ));
        }
        if self.has_too_large {
            warnings.push(
                "Some terms expand beyond the limit of 20 million steps. \
                 Rules other than resolution are trusted on them."
                    .into(),
            );
        }
        warnings
    }
}

/// Such a name is often the sign of a proof that belongs to another problem.
fn undeclared_names(script: &mut Script) -> Option<String> {
    script.problem.as_ref()?;
    // SMT-LIB keeps `@` for names that a solver makes up, and theories put a dot in theirs.
    let is_suspect = |name: &String| !name.starts_with('@') && !name.contains('.');
    let names: Vec<String> = script
        .meanings
        .take_undeclared()
        .filter(is_suspect)
        .collect();
    if names.is_empty() {
        return None;
    }
    let mut listed = Vec::new();
    for name in names.iter().take(LISTED_NAMES) {
        listed.push(printable(&name.as_bytes()[..name.len().min(ROOM)]));
    }
    if names.len() > LISTED_NAMES {
        listed.push(format!("and {} more", names.len() - LISTED_NAMES));
    }
    Some(format!(
        "The proof uses names that are not declared in the problem: {}.",
        listed.join(", ")
    ))
}
