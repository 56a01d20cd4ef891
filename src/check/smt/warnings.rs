//! What the user should know of a proof's terms, whether or not the conclusion needs them.

use std::fmt;

use crate::check::smt::judge::doubt_as_formula;
use crate::proof::Line;
use crate::smt::budget::TooLarge;
use crate::smt::script::Script;
use crate::smt::terms::Term;
use crate::smt::trust::Doubt;
use crate::support::error::printable;

/// How many undeclared names a warning lists.
const LISTED_NAMES: usize = 8;
/// About how many characters of a name or a term it shows.
const ROOM: usize = 60;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Warning {
    /// Such names are often the sign of a proof that belongs to another problem.
    Undeclared(Vec<String>),
    /// The first formula that has a sort error.
    IllSorted {
        step: String,
        formula: String,
    },
    TooLarge,
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Undeclared(names) => {
                let mut listed = Vec::new();
                for name in names.iter().take(LISTED_NAMES) {
                    listed.push(printable(&name.as_bytes()[..name.len().min(ROOM)]));
                }
                if names.len() > LISTED_NAMES {
                    listed.push(format!("and {} more", names.len() - LISTED_NAMES));
                }
                write!(
                    f,
                    "The proof uses names that are not declared in the problem: {}.",
                    listed.join(", ")
                )
            }
            Self::IllSorted { step, formula } => write!(
                f,
                "In step {step}, the sorts in {formula} do not fit together. \
                 Rules other than resolution are trusted on such terms."
            ),
            Self::TooLarge => f.write_str(
                "Some terms expand beyond the limit of 20 million steps. \
                 Rules other than resolution are trusted on them.",
            ),
        }
    }
}

/// Looks at the steps that the checker goes through.
#[derive(Default)]
pub struct Lookout {
    first_ill_sorted: Option<(Line, Term)>,
    has_too_large: bool,
}

impl Lookout {
    pub fn look_at(&mut self, script: &mut Script, line: Line) {
        for &formula in &script.steps[line].clause {
            match script.meanings.resolve(&script.terms, formula) {
                Ok(expr) => {
                    if doubt_as_formula(&script.meanings.exprs, expr) == Some(Doubt::IllSorted) {
                        self.first_ill_sorted.get_or_insert((line, formula));
                    }
                }
                Err(TooLarge) => self.has_too_large = true,
            }
        }
    }

    pub fn warnings(&self, script: &mut Script) -> Vec<Warning> {
        let mut warnings = Vec::new();
        // SMT-LIB keeps `@` for names that a solver makes up, and theories put a dot in theirs.
        let is_suspect = |name: &String| !name.starts_with('@') && !name.contains('.');
        let undeclared = script.meanings.take_undeclared();
        let names: Vec<String> = undeclared.filter(is_suspect).collect();
        if script.problem.is_some() && !names.is_empty() {
            warnings.push(Warning::Undeclared(names));
        }
        if let Some((line, formula)) = self.first_ill_sorted {
            warnings.push(Warning::IllSorted {
                step: script.terms.show(script.steps[line].name, ROOM),
                formula: script.terms.show(formula, ROOM),
            });
        }
        if self.has_too_large {
            warnings.push(Warning::TooLarge);
        }
        warnings
    }
}
