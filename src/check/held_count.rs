//! The measure *held*: the most clauses that a line-by-line checker has in memory at once.
//!
//! LRAT and DRAT say when to delete a clause, so there it is counted on the way. The other formats
//! have no deletions, and there a line is taken to be held until its last use.

use crate::support::index::Node;

/// Counts the clauses that a checker holds while a file adds and deletes them.
pub struct HeldCount {
    current: usize,
    /// The largest count right after an addition.
    peak: usize,
}

impl HeldCount {
    /// Starts with the clauses of a formula. Those that are deleted before the first addition do
    /// not count towards the peak, as the proof never needs them.
    pub fn new(inputs: usize) -> Self {
        Self {
            current: inputs,
            peak: 0,
        }
    }

    pub fn add(&mut self) {
        self.current += 1;
        self.peak = self.peak.max(self.current);
    }

    pub fn delete(&mut self, clauses: usize) {
        self.current -= clauses;
    }

    /// The most clauses held at once. For a file that adds none, it is what is left of the formula.
    pub fn peak(&self) -> usize {
        self.peak.max(self.current)
    }
}

/// The most of `count` lines that are held at once, when they are read in `order` and each is held
/// until its last use. A premise that is [`Node::NONE`] is ignored.
pub fn held_until_last_use<'a>(
    count: usize,
    order: &[Node],
    premises: impl Fn(Node) -> &'a [Node],
) -> usize {
    // A line that nothing uses goes right after it has been read.
    let mut last_use = vec![0; count];
    for (time, &line) in order.iter().enumerate() {
        last_use[line] = time;
        for &premise in premises(line) {
            if premise != Node::NONE {
                last_use[premise] = time;
            }
        }
    }

    let mut deleted_at = vec![0; order.len()];
    for &line in order {
        deleted_at[last_use[line]] += 1;
    }

    let mut held = HeldCount::new(0);
    for deleted in deleted_at {
        held.add();
        held.delete(deleted);
    }
    held.peak()
}
