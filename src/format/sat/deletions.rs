//! Which clauses LRAT and DRAT delete, and when.
//!
//! Deletions are what lets a checker profit from an order that needs little space. Each one takes
//! a pebble off the proof, at the price of its bytes: in DRAT, as many as the clause took to add.
//!
//! A clause is *dead* after its last use. Under a bound on what is held, a dead clause is deleted
//! only when the next lemma would break the bound. Any dead clause will do then, and it stays dead,
//! so taking the cheapest each time costs least in all.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::check::numbered::Numbered;
use crate::format::kind::Format;
use crate::proof::{Lit, Proof, Rule};
use crate::support::index::Node;
use crate::support::rows::Rows;

/// Which clauses an LRAT or DRAT file deletes.
#[derive(Clone, Copy, PartialEq)]
pub enum Deleting {
    /// Every clause right after its last use, and first of all the formula's unused ones.
    All,
    /// Enough for a checker to hold no more than this, or as few as it can if that is more. A dead
    /// clause that would be a partner of a RAT step goes in any case.
    ToHold(usize),
}

impl Deleting {
    /// Only what RAT steps need.
    pub const LEAST: Self = Self::ToHold(usize::MAX);
}

/// When each clause of a proof is deleted, for a checker that holds the formula from the start.
pub struct Deletions {
    /// Per node, the nodes that are deleted right after it.
    pub after: Rows<Node>,
    /// The positions of the formula's clauses that are deleted before the first lemma.
    pub unused: Vec<usize>,
}

/// A dead clause. Of two in this order, the first has the smaller id in LRAT.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Dead {
    /// By its position in the formula.
    Unused(usize),
    Used(Node),
}

impl Deletions {
    pub fn new(proof: &Proof, origin: &Numbered, format: Format, deleting: Deleting) -> Self {
        let all = Self::after_last_use(proof, origin);
        let Deleting::ToHold(bound) = deleting else {
            return all;
        };
        let bound = bound.max(all.held(proof, origin));
        let needed = all.needed_within(bound, proof, origin, format);
        if format.is_lrat() {
            return needed.gathered_within(bound, proof, origin);
        }
        needed
    }

    /// The most clauses that a checker holds.
    pub fn held(&self, proof: &Proof, origin: &Numbered) -> usize {
        let mut held = origin.formula.clauses.len() - self.unused.len();
        let mut peak = 0;
        for line in lines(proof) {
            peak = peak.max(held + 1);
            held = held + 1 - self.after[line].len();
        }
        peak
    }

    fn after_last_use(proof: &Proof, origin: &Numbered) -> Self {
        // Two inputs of a trace can be one clause of the formula, which must be deleted only once
        // and only when both are done with. So the first of them represents both.
        let mut first_input = vec![Node::NONE; origin.formula.clauses.len()];
        let mut representative: Vec<Node> = proof.nodes().collect();
        for node in proof.nodes() {
            let Some(position) = origin.position(proof, node) else {
                continue;
            };
            if first_input[position] == Node::NONE {
                first_input[position] = node;
            }
            representative[node] = first_input[position];
        }

        let mut last_child = vec![Node::NONE; proof.node_count()];
        for node in proof.nodes() {
            for premise in proof.premises(node) {
                last_child[representative[premise]] = node;
            }
        }

        let by_last_child = proof.nodes().filter_map(|node| {
            let child = last_child[node].present()?;
            Some((child.index(), node))
        });
        let unused = (0..first_input.len()).filter(|&position| first_input[position] == Node::NONE);
        Self {
            after: Rows::grouped(proof.node_count(), by_last_child),
            unused: unused.collect(),
        }
    }

    /// Those of these deletions that the bound or a RAT step needs.
    fn needed_within(
        &self,
        bound: usize,
        proof: &Proof,
        origin: &Numbered,
        format: Format,
    ) -> Self {
        let mut last_opposed_at = proof.per_literal(None);
        for step in proof.nodes().filter(|&node| proof.rule(node) == Rule::Rat) {
            last_opposed_at[!proof.clause(step)[0]] = Some(step);
        }
        let clause_of = |dead| match dead {
            Dead::Unused(position) => origin.formula.clauses.row(position),
            Dead::Used(node) => proof.clause(node),
        };

        let mut chosen = Vec::new();
        let mut spare = BinaryHeap::new();
        let mut newly_dead = Vec::from_iter(self.unused.iter().copied().map(Dead::Unused));
        for (added, line) in (origin.formula.clauses.len() + 1..).zip(lines(proof)) {
            let opposes_a_step = |lit: &Lit| last_opposed_at.get(lit.index()) >= Some(&Some(line));
            for dead in newly_dead.drain(..) {
                let clause = clause_of(dead);
                if clause.iter().any(opposes_a_step) {
                    chosen.push(dead);
                } else {
                    let literals_to_write = if format.is_drat() { clause.len() } else { 0 };
                    spare.push(Reverse((literals_to_write, dead)));
                }
            }
            while added - chosen.len() > bound {
                let Reverse((_, cheapest)) = spare.pop().expect("deleting all keeps the bound");
                chosen.push(cheapest);
            }
            newly_dead.extend(self.after[line].iter().copied().map(Dead::Used));
        }

        let mut unused = Vec::new();
        let mut is_chosen = vec![false; proof.node_count()];
        for dead in chosen {
            match dead {
                Dead::Unused(position) => unused.push(position),
                Dead::Used(node) => is_chosen[node] = true,
            }
        }
        unused.sort_unstable();
        let mut after = Rows::default();
        for used_up in self.after.iter() {
            after.push(used_up.iter().copied().filter(|&node| is_chosen[node]));
        }
        Self { after, unused }
    }

    /// The same deletions, put off until the bound or a RAT step forces them. A record of LRAT
    /// deletes any number of clauses, so this takes the fewest records.
    fn gathered_within(self, bound: usize, proof: &Proof, origin: &Numbered) -> Self {
        let mut held = origin.formula.clauses.len() - self.unused.len();
        let mut waiting = Vec::new();
        let mut pairs = Vec::new();
        for (line, next) in lines(proof).zip(lines(proof).skip(1)) {
            held += 1;
            waiting.extend_from_slice(&self.after[line]);
            if held >= bound || proof.rule(next) == Rule::Rat {
                held -= waiting.len();
                pairs.extend(waiting.drain(..).map(|node| (line.index(), node)));
            }
        }
        Self {
            after: Rows::grouped(proof.node_count(), pairs.iter().copied()),
            unused: self.unused,
        }
    }
}

/// The nodes that the file adds. The conclusion is one of them even if it is an input clause.
fn lines(proof: &Proof) -> impl Iterator<Item = Node> {
    let is_added = |&node: &Node| proof.rule(node) != Rule::Input || node == proof.root();
    proof.nodes().filter(is_added)
}
