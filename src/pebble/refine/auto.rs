//! The order `auto`: the best of the cheap orders, refined by local search.
//!
//! No greedy order is best on every proof, and each takes only near-linear time, so all are tried.
//! An order is replaced only by one that needs no more space, and every stage ends early once the
//! order meets a lower bound.

use strum::{EnumIter, IntoEnumIterator};

use crate::pebble::game::{Dag, Ordered};
use crate::pebble::greedy::Pebbler;
use crate::pebble::greedy::heuristic::{Fixed, Heuristic, Scorer};
use crate::pebble::optimal::exact;
use crate::pebble::optimal::tree::{tree_bound, tree_needs};
use crate::pebble::refine::anneal::anneal;
use crate::pebble::refine::eager::eager;
use crate::pebble::tuning::{AUTO_EXACT_BUDGET, AUTO_EXACT_MAX_NODES};
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::{Deadline, Work};

/// An order that is optimal on trees, and never worse than the file's order or than either pebbler
/// with Children or LastChild.
pub fn auto(dag: &Dag, deadline: Deadline, work: &mut Work) -> Ordered {
    let mut best = best_cheap_order(dag, deadline, work);
    if dag.len() <= AUTO_EXACT_MAX_NODES {
        exact::improve(dag, &[], &mut best, work.after(AUTO_EXACT_BUDGET), work);
    }
    refine(dag, &mut best, deadline, work);
    best
}

/// Improves an order until the deadline, or until it is known to be optimal.
pub fn refine(dag: &Dag, best: &mut Ordered, deadline: Deadline, work: &mut Work) {
    if best.is_optimal() || !work.within(deadline) {
        return;
    }
    anneal(dag, best, deadline, work);
    best.consider(dag, eager(dag, &best.nodes));
}

/// The best of the cheap orders, each as it is and made eager.
///
/// All are tried even after the deadline, but then only the file's order is also made eager.
pub fn best_cheap_order(dag: &Dag, deadline: Deadline, work: &mut Work) -> Ordered {
    let mut best = Ordered::new(dag, dag.file_order());
    best.raise_lower_bound(tree_bound(dag));
    for start in Start::iter() {
        let Ok(order) = start.order(dag, &best, work) else {
            break;
        };
        // Loading axioms late never costs a pebble. That and measuring are passes over the edges.
        work.spend(3 * dag.edge_count());
        best.consider(dag, dag.with_late_axioms(order.iter().copied()));

        // Being eager seldom costs one. It plays a whole game, and looks ahead at every move.
        if start == Start::File || work.within(deadline) {
            best.consider(dag, eager(dag, &order));
            work.spend(8 * dag.edge_count());
        }
        if best.is_optimal() || work.stopped() {
            break;
        }
    }
    best
}

/// The cheap orders, as they are tried. Of two with the same space, the later is kept.
#[derive(Clone, Copy, PartialEq, EnumIter)]
enum Start {
    File,
    BottomUpLastChild,
    BottomUpChildren,
    TopDownLastChild,
    TopDownChildren,
    /// The paper's "spacious subproof first" (section 5.4), with each subproof measured as if it
    /// were a tree. On a tree this is Sethi and Ullman's optimal order.
    SpaciousFirst,
}

impl Start {
    fn order(self, dag: &Dag, best: &Ordered, work: &mut Work) -> Result<Vec<Node>> {
        let by = |fixed: Fixed| Scorer::new(dag, &[Heuristic::Fixed(fixed)]);
        match self {
            // This start comes first, when the best order is still the file's.
            Self::File => Ok(best.nodes.clone()),
            Self::BottomUpLastChild => Pebbler::BottomUp.run(dag, by(Fixed::LastChild), work),
            Self::BottomUpChildren => Pebbler::BottomUp.run(dag, by(Fixed::Children), work),
            Self::TopDownLastChild => Pebbler::TopDown.run(dag, by(Fixed::LastChild), work),
            Self::TopDownChildren => Pebbler::TopDown.run(dag, by(Fixed::Children), work),
            Self::SpaciousFirst => {
                let needs = tree_needs(dag, |_, _| true);
                let scores = needs.into_iter().map(f64::from).collect();
                Pebbler::BottomUp.run(dag, Scorer::from_scores(scores), work)
            }
        }
    }
}
