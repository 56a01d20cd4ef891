//! A chain that is resolved link by link, and repaired where a premise has changed.
//!
//! When a pass strengthens a clause, a step below it may find that its pivot is gone. A premise
//! that has lost its pivot is a subset of the old resolvent, so it can stand in for the step:
//!
//! ```text
//! before:  (a ∨ b) ⊙ (¬a ∨ c)  gives  b ∨ c
//! after:   (b)     ⊙ (¬a ∨ c)  is just  b
//! ```
//!
//! This is `fixNode` (Fellner's thesis, Algorithm 3.14), applied to each step along a chain.

use crate::proof::graph::{Link, Proof};
use crate::proof::lit::Lit;
use crate::support::index::Node;

pub struct OpenChain {
    links: Vec<Link>,
    /// What the chain gives so far. It stays empty until there is a second link, so that
    /// restarting a chain costs nothing.
    resolvent: Resolvent,
}

impl OpenChain {
    /// A chain without links, over the variables of `like`.
    pub fn new(like: &Proof) -> Self {
        Self {
            links: Vec::new(),
            resolvent: Resolvent {
                listed: Vec::new(),
                marks: like.per_literal(Mark::Absent),
                width: 0,
            },
        }
    }

    pub fn clear(&mut self) {
        self.links.clear();
        self.resolvent.clear();
    }

    /// Begins anew at `node`.
    pub fn restart(&mut self, node: Node) {
        self.clear();
        self.links.push(Link::plain(node));
    }

    /// Adds a step, or the first premise.
    #[inline]
    pub fn resolve<'a>(&mut self, link: Link, clause_of: impl Fn(Node) -> &'a [Lit]) {
        let Some(first) = self.links.first() else {
            return self.restart(link.node);
        };
        if self.resolvent.listed.is_empty() {
            self.resolvent.add(clause_of(first.node), Lit::NONE);
        }
        let premise = clause_of(link.node);
        let chain_has_pivot = self.resolvent.contains(!link.pivot);
        let premise_has_pivot = premise.contains(&link.pivot);
        match (chain_has_pivot, premise_has_pivot) {
            (true, true) => {
                self.resolvent.remove(!link.pivot);
                self.resolvent.add(premise, link.pivot);
                self.links.push(link);
            }
            // The side that has lost its pivot stands in for the step. If both have, the
            // narrower one does.
            (true, false) => self.restart(link.node),
            (false, false) if premise.len() < self.resolvent.width => self.restart(link.node),
            (false, _) => {}
        }
    }

    /// How many literals the resolvent has. A chain of one link has none yet.
    pub fn width(&self) -> usize {
        self.resolvent.width
    }

    /// The links, and their resolvent if there are two or more. The chain must be cleared next.
    pub fn finish(&mut self) -> (&[Link], &[Lit]) {
        (&self.links, self.resolvent.finish())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Absent,
    Present,
    /// Resolved away, but still listed.
    Removed,
}

/// A set of literals in which adding, removing and looking up all take constant time.
struct Resolvent {
    /// Every literal that has been in the set, in the order in which they came.
    listed: Vec<Lit>,
    /// Per literal.
    marks: Vec<Mark>,
    /// The number of literals that are present.
    width: usize,
}

impl Resolvent {
    fn contains(&self, lit: Lit) -> bool {
        self.marks[lit] == Mark::Present
    }

    /// Adds a clause's literals, but for `except`.
    fn add(&mut self, clause: &[Lit], except: Lit) {
        for &lit in clause {
            let mark = &mut self.marks[lit];
            if *mark == Mark::Present || lit == except {
                continue;
            }
            if *mark == Mark::Absent {
                self.listed.push(lit);
            }
            *mark = Mark::Present;
            self.width += 1;
        }
    }

    fn remove(&mut self, lit: Lit) {
        self.marks[lit] = Mark::Removed;
        self.width -= 1;
    }

    /// The literals that are present. The set must be cleared before its next use.
    fn finish(&mut self) -> &[Lit] {
        let marks = &mut self.marks;
        self.listed.retain(|&lit| {
            let is_present = marks[lit] == Mark::Present;
            marks[lit] = Mark::Absent;
            is_present
        });
        &self.listed
    }

    fn clear(&mut self) {
        for &lit in &self.listed {
            self.marks[lit] = Mark::Absent;
        }
        self.listed.clear();
        self.width = 0;
    }
}
