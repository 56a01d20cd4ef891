//! Unit propagation over premises that come in any order.
//!
//! Call a literal open if it is not false. A premise with no open literal is a conflict, and one
//! with a single open literal forces it. Any other premise waits, watching two of its open
//! literals. When one of those becomes false, the premise looks for another to watch.
//!
//! Nothing is undone during a step, so a false literal stays false. Each premise is therefore
//! scanned once from left to right, and the whole step takes linear time. The invariant is that
//! every scanned literal of a premise is false, apart from the two that it watches. So when the
//! scan finds no replacement for one of the two, all literals but the other are false.

use crate::check::trail::Trail;
use crate::proof::{Lit, Proof};
use crate::support::index::Node;

/// The end of a list of watches.
const NO_WATCH: u32 = u32::MAX;

/// A premise that is being scanned.
#[derive(Clone, Copy)]
struct Premise {
    node: Node,
    /// How many of its literals have been looked at.
    scanned: u32,
    /// The two open literals that it waits on, in either order.
    watched: [Lit; 2],
}

impl Premise {
    fn new(node: Node) -> Self {
        Self {
            node,
            scanned: 0,
            watched: [Lit::NONE; 2],
        }
    }

    /// Scans on to the next literal that is not false.
    fn next_open(&mut self, trail: &Trail, proof: &Proof, looks: &mut usize) -> Option<Lit> {
        let unscanned = &proof.clause(self.node)[self.scanned as usize..];
        let Some(at) = unscanned.iter().position(|&lit| !trail.is_false(lit)) else {
            *looks += unscanned.len() + 1;
            self.scanned += unscanned.len() as u32;
            return None;
        };
        *looks += at + 1;
        self.scanned += at as u32 + 1;
        Some(unscanned[at])
    }

    fn other_watched(&self, lit: Lit) -> Lit {
        let [first, second] = self.watched;
        if first == lit { second } else { first }
    }
}

/// An entry in the list of the premises that watch a literal.
#[derive(Clone, Copy)]
struct Watch {
    lit: Lit,
    /// An index into [`UnorderedPropagator::waiting`].
    premise: u32,
    /// The next watch of the same literal.
    next: u32,
}

/// The lists of all literals are linked through one vector, so a step allocates nothing and is
/// cleaned up in time linear in its own size.
#[derive(Default)]
pub struct UnorderedPropagator {
    waiting: Vec<Premise>,
    watches: Vec<Watch>,
    /// Per literal, where its list starts in `watches`.
    first_watch: Vec<u32>,
    /// How many literals and watches have been looked at. This is the measure of work.
    pub looks: usize,
}

impl UnorderedPropagator {
    /// Extends the trail until a premise is false, and returns that premise if there is one.
    pub fn propagate(
        &mut self,
        trail: &mut Trail,
        proof: &Proof,
        premises: &[Node],
    ) -> Option<Node> {
        if self.first_watch.len() < 2 * proof.variables() {
            self.first_watch.resize(2 * proof.variables(), NO_WATCH);
        }
        let conflict = self.find_conflict(trail, proof, premises);
        for watch in self.watches.drain(..) {
            self.first_watch[watch.lit] = NO_WATCH;
        }
        self.waiting.clear();
        conflict
    }

    /// A chain propagates from its last premise to its first. Taking them in that order means that
    /// no premise of a well-ordered chain has to wait, and that the same chain comes out again.
    fn find_conflict(
        &mut self,
        trail: &mut Trail,
        proof: &Proof,
        premises: &[Node],
    ) -> Option<Node> {
        let mut propagated = trail.position();
        for &node in premises.iter().rev() {
            let mut premise = Premise::new(node);
            let Some(first) = premise.next_open(trail, proof, &mut self.looks) else {
                return Some(node);
            };
            if let Some(second) = premise.next_open(trail, proof, &mut self.looks) {
                premise.watched = [first, second];
                self.wait(premise);
            } else if !trail.is_true(first) {
                trail.force(first, node);
            }

            while propagated < trail.position() {
                let falsified = !trail.forced()[propagated].pivot;
                propagated += 1;
                if let Some(conflict) = self.visit_watches(trail, proof, falsified) {
                    return Some(conflict);
                }
            }
        }
        None
    }

    /// Revisits the premises that watch `falsified`, and returns one that has become false.
    fn visit_watches(&mut self, trail: &mut Trail, proof: &Proof, falsified: Lit) -> Option<Node> {
        let mut next = self.first_watch[falsified];
        while next != NO_WATCH {
            let watch = self.watches[next as usize];
            next = watch.next;

            let premise = &mut self.waiting[watch.premise as usize];
            let other = premise.other_watched(falsified);
            if let Some(replacement) = premise.next_open(trail, proof, &mut self.looks) {
                premise.watched = [other, replacement];
                self.watch(replacement, watch.premise);
            } else if trail.is_false(other) {
                return Some(premise.node);
            } else if !trail.is_true(other) {
                trail.force(other, premise.node);
            }
        }
        None
    }

    fn wait(&mut self, premise: Premise) {
        let index = self.waiting.len() as u32;
        for lit in premise.watched {
            self.watch(lit, index);
        }
        self.waiting.push(premise);
    }

    fn watch(&mut self, lit: Lit, premise: u32) {
        let next = self.first_watch[lit];
        self.first_watch[lit] = self.watches.len() as u32;
        self.watches.push(Watch { lit, premise, next });
    }
}
