//! What several passes need to know about a proof.
//!
//! - [`safe_literals`] computes the literals that a node may gain at no harm, and says why it may.
//!   RPI, Rederive and the congruence passes all rest on it.
//! - [`cuts`] marks the edges that a pass removes, and repairs the steps around them.
//! - [`holding`] says what it costs to hold a clause for longer, where space is the objective.
//! - [`priced_proof`] keeps track of the exact price while chains are being replaced.

pub mod cuts;
pub mod holding;
pub mod priced_proof;
pub mod safe_literals;
