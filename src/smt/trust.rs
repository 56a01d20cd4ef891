//! Why a step is kept without being checked.

use std::fmt;

/// What keeps a term from having one known meaning. A term has the gravest doubt of all its parts,
/// and the graver ones come later here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Doubt {
    UnknownSort,
    /// A name that is neither declared nor a symbol of a known theory.
    UnknownSymbol,
    /// A name that could be any of several functions.
    Ambiguous,
    /// A list that is no term of SMT-LIB, or a binder that is not known.
    UnknownSyntax,
    /// A function whose arguments do not fit it, as in `(and p 1)`.
    IllSorted,
    /// The term could not be resolved within the [budget](crate::smt::budget).
    TooLarge,
}

impl Doubt {
    /// Whether only a declaration is missing. The term is then still known to apply its head to
    /// its arguments, which a graver doubt leaves open.
    pub fn is_lack_of_declaration(self) -> bool {
        self <= Self::UnknownSymbol
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Trust {
    UncheckedRule,
    /// It closes a subproof that binds or substitutes variables.
    BoundVariables,
    /// It cites a premise that the file never states.
    UnprintedPremise,
    /// It is `refl`, and may rest on a definition of a problem that was not given.
    UnseenDefinition,
    /// One of its terms is in doubt.
    Term(Doubt),
}

/// Completes "Steps that …".
impl fmt::Display for Trust {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::UncheckedRule => "use a rule which Pebbler does not check",
            Self::BoundVariables => "close a subproof which binds variables",
            Self::UnprintedPremise => "cite inputs which the file never prints",
            Self::UnseenDefinition => "may rest on a definition in the problem",
            Self::Term(Doubt::UnknownSort) => "have a term of unknown sort",
            Self::Term(Doubt::UnknownSymbol) => "have a symbol of unknown meaning",
            Self::Term(Doubt::Ambiguous) => "have a name which may be one of several functions",
            Self::Term(Doubt::UnknownSyntax) => "have a binder or other syntax which is not known",
            Self::Term(Doubt::IllSorted) => "have a sort error",
            Self::Term(Doubt::TooLarge) => "have terms which are too large to expand",
        })
    }
}
