//! Watching a pass at work, so that the page can play it change by change.
//!
//! A pass builds a new proof and keeps no record of why. Where the reason cannot be worked out
//! afterwards, the pass tells it to the [`Witness`] of its context. Usually there is none. A witness
//! only looks, so the pass does the same work and gives the same result either way.

use crate::compress::local_rules::Rewrite;
use crate::proof::{Builder, Link, Lit, Proof, Var};
use crate::support::index::Node;

/// Hears of the changes that a pass keeps, in their order.
pub trait Witness {
    /// A pass has gone over a proof from the axioms down.
    fn swept(&mut self, sweep: &Sweep);
    /// RecyclePivots is about to run on this proof, as part of another pass.
    fn recycling(&mut self, proof: &Proof);
    /// A split has made a proof shorter.
    fn split(&mut self, before: &Proof, after: &Proof, variable: Var);
    /// A round of Factor is about to make a lemma of each of these pairs.
    fn factoring(&mut self, proof: &Proof, pairs: &[PairInChain]);
}

/// The witness of a pass, if it has one.
pub type Watcher<'a> = Option<&'a mut (dyn Witness + 'static)>;

/// Two premises of a chain that are to be resolved with each other first.
#[derive(Clone, Copy)]
pub struct PairInChain {
    pub chain: Node,
    pub holder: Node,
    pub remover: Link,
}

/// Why a node was not simply copied. The nodes are those of [`Sweep::built`].
#[derive(Clone, Copy)]
pub enum Cause {
    /// An earlier node has a subset of its literals.
    Subsumed,
    /// The unit clause of this literal has taken the place of a premise.
    Unit(Lit),
    /// A local rule applies.
    Rule(Rewrite),
}

/// A node that a sweep has built in another way.
pub struct Departure {
    pub cause: Cause,
    /// The node of the old proof.
    pub at: Node,
    /// What copying it would have given.
    pub copy: Node,
    /// The first node that was built for it, if any was.
    pub first_new: Node,
}

/// A proof, and all that one sweep has built from it.
pub struct Sweep<'a> {
    pub old: &'a Proof,
    /// It has the nodes that are not needed too.
    pub built: &'a Proof,
    /// What each old node has become.
    pub new_of: &'a [Node],
    pub departures: &'a [Departure],
}

/// As [`Proof::rebuild`], but `build` also says why it did not copy a node.
///
/// The witness hears nothing of a sweep that lengthens the proof, since no pass keeps that.
pub fn rebuild_watched(
    old: &Proof,
    witness: Watcher,
    mut build: impl FnMut(&mut Builder, Node, &[Node]) -> (Node, Option<Cause>),
) -> Proof {
    let mut builder = Builder::new(old);
    let mut new_of = Vec::with_capacity(old.node_count());
    let mut departures = Vec::new();
    for at in old.nodes() {
        let first_new = Node::new(builder.proof().node_count());
        let (built, cause) = build(&mut builder, at, &new_of);
        if let Some(cause) = cause
            && witness.is_some()
        {
            departures.push(Departure {
                cause,
                at,
                copy: builder.copy(old, at, &new_of),
                first_new,
            });
        }
        new_of.push(built);
    }
    let root = new_of[old.root()];
    let Some(witness) = witness else {
        return builder.finish(root);
    };

    let built = builder.into_untrimmed();
    let result = built.clone().into_trimmed(root);
    if result.length() <= old.length() {
        witness.swept(&Sweep {
            old,
            built: &built,
            new_of: &new_of,
            departures: &departures,
        });
    }
    result
}
