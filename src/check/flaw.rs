//! Why a step of a propositional proof is wrong, and what may have led to that.

use std::fmt;

use crate::check::resolution::DOES_NOT_FOLLOW;
use crate::support::error::Place;

/// At most this many ids are listed.
const LISTED_IDS: usize = 20;

/// What is wrong with a step. It displays as a sentence without its full stop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// Its id is that of a clause that is held.
    DefinedTwice(u64),
    /// A trace gives it no premises, and it is not in the formula.
    NotInFormula,
    /// FRAT calls it original, and it is not in the formula.
    NotOriginal,
    UndefinedPremise(u64),
    DependsOnItself,
    /// Its premises, in any order, do not give it.
    DoesNotFollow,
    /// No held clause has this id, and the file cannot be read again to see why.
    HintNotHeld(u64),
    UndefinedHint(u64),
    DeletedHint(u64, Place),
    /// This hint has no true literal, and two or more that are unassigned.
    HintNotUnit(u64),
    NoConflict,
    /// Its resolvent with the clause that has this id does not follow.
    PartnerFails(u64),
    /// It names no premises, and none were found.
    NeitherImpliedNorRat,
}

/// A finding that helps to mend a wrong step. It never changes the verdict.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lead {
    /// Its clause does follow from these clauses, in the order in which its format cites them.
    FollowsFrom(Vec<u64>),
    /// It would follow but for this deletion, or if it is not alone, for that and later ones.
    EarlyDeletion { place: Place, is_alone: bool },
    /// The hint that it lacks stands here.
    DefinedLater(Place),
    /// The file seems to begin with the proof's last step.
    Reversed,
}

impl Flaw {
    /// The flaw and its leads, as sentences of which the last has no full stop.
    pub fn with(&self, leads: &[Lead]) -> String {
        let mut text = self.to_string();
        for lead in leads {
            text += &format!(". {lead}");
        }
        text
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::DefinedTwice(id) => write!(f, "id {id} is defined twice"),
            Self::NotInFormula => f.write_str("the clause is assumed, but is not in the formula"),
            Self::NotOriginal => {
                f.write_str("the clause is called original, but is not in the formula")
            }
            Self::UndefinedPremise(id) => write!(f, "premise {id} is not defined"),
            Self::DependsOnItself => f.write_str("the step depends on itself"),
            Self::DoesNotFollow => f.write_str(DOES_NOT_FOLLOW),
            Self::HintNotHeld(id) => write!(f, "hint {id} is not defined, or has been deleted"),
            Self::UndefinedHint(id) => write!(f, "hint {id} is not defined"),
            Self::DeletedHint(id, place) => write!(f, "hint {id} has been deleted, at {place}"),
            Self::HintNotUnit(id) => write!(f, "hint {id} is not unit in its turn"),
            Self::NoConflict => f.write_str("the hints reach no conflict"),
            Self::PartnerFails(id) => write!(
                f,
                "the clause is no RAT step: its resolvent with clause {id} does not follow"
            ),
            Self::NeitherImpliedNorRat => f.write_str(
                "the clause follows neither by unit propagation nor as a RAT step on its first \
                 literal",
            ),
        }
    }
}

impl fmt::Display for Lead {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::FollowsFrom(ids) => {
                f.write_str("The clause does follow if it cites")?;
                for id in ids.iter().take(LISTED_IDS) {
                    write!(f, " {id}")?;
                }
                if ids.len() > LISTED_IDS {
                    write!(f, " and {} more", ids.len() - LISTED_IDS)?;
                }
                Ok(())
            }
            Self::EarlyDeletion { place, is_alone } => {
                let others = if *is_alone { "" } else { " and later ones" };
                write!(f, "It would follow but for the deletion at {place}{others}")
            }
            Self::DefinedLater(place) => write!(f, "It is defined only later, at {place}"),
            Self::Reversed => f.write_str("The lines seem to be in reverse order"),
        }
    }
}
