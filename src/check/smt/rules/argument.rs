//! The rules that are checked, and the argument that each gets.

use strum::EnumString;

use crate::smt::trust::Doubt;

/// Why the clause of a rule follows from its premises.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Argument {
    Resolution,
    Tautology,
    Connective(Case),
    Transitivity,
    Congruence,
}

/// A connective, and the truth value that its formula is supposed to have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Case {
    pub connective: Connective,
    pub is_true: bool,
}

/// It parses from the word that the names of its rules use.
#[derive(Clone, Copy, PartialEq, Eq, EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Connective {
    And,
    Or,
    Implies,
    Equiv,
    Xor,
    Ite,
}

/// What came of an argument.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Finding {
    Holds,
    Fails,
    /// It would hold but for this doubt.
    Unsure(Doubt),
}

impl From<bool> for Finding {
    fn from(holds: bool) -> Self {
        if holds { Self::Holds } else { Self::Fails }
    }
}

impl Argument {
    /// `None` if the rule is not one that is checked.
    pub fn of(rule: &str) -> Option<Self> {
        Some(match rule {
            // The last three say no more than resolution does, once clauses are sets.
            "resolution" | "th_resolution" | "strict_resolution" => Self::Resolution,
            "contraction" | "reordering" | "weakening" => Self::Resolution,
            "true" | "false" | "not_not" => Self::Tautology,
            "eq_reflexive" | "eq_symmetric" | "eq_transitive" => Self::Transitivity,
            "refl" | "symm" | "not_symm" | "trans" => Self::Transitivity,
            "eq_congruent" | "eq_congruent_pred" | "cong" => Self::Congruence,
            "and_intro" => Self::Connective(connective_case("and_neg")?),
            _ => Self::Connective(connective_case(rule)?),
        })
    }
}

/// The rules `ite1` and `ite_pos1` are about a true `ite`, and `not_ite1` and `ite_neg1` about a
/// false one. The other connectives follow the same pattern. The number does not matter.
fn connective_case(rule: &str) -> Option<Case> {
    let family = rule.trim_end_matches(['1', '2']);
    if let Some(word) = family.strip_prefix("not_").or(family.strip_suffix("_neg")) {
        return Some(Case {
            connective: word.parse().ok()?,
            is_true: false,
        });
    }
    let word = family.strip_suffix("_pos").unwrap_or(family);
    Some(Case {
        connective: word.parse().ok()?,
        is_true: true,
    })
}
