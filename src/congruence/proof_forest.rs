//! The proof forest (thesis, Algorithms 3.10 and 3.11).
//!
//! Only the equalities that joined two classes are edges, so each class is a tree and two equal
//! terms have just one path between them. It is found without a search, but it is always the
//! explanation that came first, however short a later one is (Example 3.4.2).
//!
//! Later edges never change the path between two terms. The reason for a deduced edge therefore
//! uses only earlier edges, and cannot be circular.

use crate::congruence::closure::Closure;
use crate::congruence::currying::Curried;
use crate::congruence::path::Hop;

pub struct ProofForest<'a> {
    closure: &'a Closure,
    /// Per term, the hop to its parent. A root has none.
    to_parent: Vec<Option<Hop>>,
    visits: usize,
}

impl<'a> ProofForest<'a> {
    /// Inserts the edges of the closure in their order (Algorithm 3.10).
    pub fn new(closure: &'a Closure) -> Self {
        let term_count = closure.curried().count();
        let mut forest = Self {
            closure,
            to_parent: vec![None; term_count],
            visits: 0,
        };
        let mut trees = Trees::new(term_count);
        for (number, edge) in closure.edges().iter().enumerate() {
            let left = trees.find(edge.left);
            let right = trees.find(edge.right);
            if left == right {
                continue;
            }
            // The smaller tree hangs from the larger, so only O(n log n) edges are ever reversed.
            if trees.size[left] <= trees.size[right] {
                forest.attach(Hop::along(number));
                trees.join(left, right);
            } else {
                forest.attach(Hop::along(number).reversed());
                trees.join(right, left);
            }
        }
        forest
    }

    /// Whether an edge of the closure joined two trees.
    pub fn has_edge(&self, edge: usize) -> bool {
        self.to_parent.iter().flatten().any(|hop| hop.edge == edge)
    }

    /// How many edges all calls of [`Self::path`] have looked at.
    pub fn visits(&self) -> usize {
        self.visits
    }

    /// The path between two terms of one tree: up to their nearest common ancestor, and down again
    /// (Algorithm 3.11).
    pub fn path(&mut self, from: Curried, to: Curried) -> Vec<Hop> {
        let mut up = self.path_to_root(from);
        let mut down = self.path_to_root(to);
        self.visits += up.len() + down.len();
        // Above the nearest common ancestor, the two paths are the same.
        while !up.is_empty() && up.last() == down.last() {
            up.pop();
            down.pop();
        }
        up.extend(down.into_iter().rev().map(Hop::reversed));
        up
    }

    /// Makes the start of a hop a child of its end, and reverses the edges up to its old root.
    fn attach(&mut self, mut hop: Hop) {
        loop {
            let child = hop.start(self.closure);
            let to_old_parent = self.to_parent[child];
            self.to_parent[child] = Some(hop);
            match to_old_parent {
                Some(old) => hop = old.reversed(),
                None => return,
            }
        }
    }

    fn path_to_root(&self, mut term: Curried) -> Vec<Hop> {
        let mut path = Vec::new();
        while let Some(hop) = self.to_parent[term] {
            path.push(hop);
            term = hop.end(self.closure);
        }
        path
    }
}

/// A union-find structure that tells which tree a term is in while the forest grows. Walking up
/// the tree itself would tell too, but a tree can be as deep as it is large.
struct Trees {
    /// Per term, a step towards the term that names its tree. That one leads to itself.
    leader: Vec<Curried>,
    /// Per term that names a tree, the number of terms in it.
    size: Vec<u32>,
}

impl Trees {
    fn new(term_count: usize) -> Self {
        Self {
            leader: (0..term_count).map(Curried::new).collect(),
            size: vec![1; term_count],
        }
    }

    fn find(&self, mut term: Curried) -> Curried {
        while self.leader[term] != term {
            term = self.leader[term];
        }
        term
    }

    fn join(&mut self, small: Curried, large: Curried) {
        self.leader[small] = large;
        self.size[large] += self.size[small];
    }
}
