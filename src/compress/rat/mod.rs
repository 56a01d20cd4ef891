//! Letting passes and orders work across RAT steps.
//!
//! A RAT step on the pivot p is no consequence of the clauses before it. It is allowed because its
//! resolvent with each *partner*, a held clause with ¬p, follows from its *hints*. So the one rule
//! for changing such a proof is that no other clause with ¬p may be held across the step.
//!
//! The passes know nothing of that. They get a *plain* proof instead, whose shape leaves them no
//! way to break the rule, and which is turned back into a proof with RAT steps for writing.
//!
//! - [`groups`] sorts the RAT steps into two kinds, and says why each is safe.
//! - [`hide()`] makes the plain proof.
//! - [`restore()`] puts the RAT steps back.
//! - [`trim`] drops the partners that are no longer held, with their hints.
//!
//! A plain proof has two kinds of node with `Rule::Rat`, which passes treat as they do the steps of
//! SMT rules: they copy them, and add no literal to their premises.
//!
//! | Node | Clause | Premises |
//! | --- | --- | --- |
//! | A *gate* for each group of RAT steps | A unit on a variable of its own | Their hints |
//! | A *stand-in* for a RAT step | The step's | Its gate |
//! | A *stand-in* for a clause of an earlier segment | That clause | Its node there |

mod groups;
mod hide;
mod restore;
mod trim;

pub use crate::compress::rat::hide::{Hidden, hide};
pub use crate::compress::rat::restore::restore;
pub use crate::compress::rat::trim::{has_idle_rat_step, trimmed};
