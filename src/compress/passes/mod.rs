//! The passes. Each is a function from a proof to a proof of the same clause, or of a stronger one.
//!
//! | Entry | Passes | Idea |
//! | --- | --- | --- |
//! | `merge` | `dagify`, `subsume` | Derive no clause that is there already |
//! | `recycle` | `ru`, `rp`, `rpi` | Resolve no literal away that is resolved away elsewhere |
//! | `lower` | `lu`, `luniv`, and those with `rpi` | Resolve a much used node once, at the root |
//! | `split` | `split` | Derive a variable and its negation apart |
//! | `reduce` | `rr`, `combined` | Rewrite two steps at a time |
//! | `rederive` | `rederive` | Find each lemma a cheaper chain |
//! | `reprove` | `reprove` | Prove the whole, or a costly lemma, afresh |
//! | `factor` | `factor` | Make a lemma of a step that many chains share |
//! | `congruence` | `congruence`, `congruence-forest` | Shorten equality explanations |
//!
//! The safe literals that RPI, Rederive and the congruence passes rest on are explained and
//! computed in `analysis/safe_literals.rs`.
//!
//! # Adding a pass
//!
//! 1. Write its function in a new file here, and declare the module below. This is a whole pass,
//!    though all it does is work out each resolvent again:
//!
//!    ```text
//!    use crate::compress::context::Context;
//!    use crate::proof::Proof;
//!
//!    pub fn copy(proof: &Proof, _: &mut Context) -> Proof {
//!        proof.rebuild(|builder, node, new_of| builder.copy(proof, node, new_of))
//!    }
//!    ```
//!
//! 2. Add a variant to `PassKind` in `table/kind.rs`.
//! 3. Give the variant its row, which is one match arm in `PassKind::row`.
//!
//! That puts it in `--passes`, in `--help`, on the page and in the property tests. Whether it also
//! runs by default is up to `search/common.rs`.
//!
//! A pass that takes more than linear time counts its work with `Work::spend`, and ends once
//! `Context::has_time` says no. No pass may add a literal to a node that is `Proof::pinned`. A
//! longer result does no harm, since `Pass::run` then keeps the input.

pub(super) mod congruence;
pub(super) mod factor;
pub mod lower;
pub mod merge;
pub mod recycle;
pub(super) mod rederive;
pub(super) mod reduce;
pub(super) mod reprove;
pub(super) mod split;
