//! Pebbling as a satisfiability problem (the paper's section 4, Definition 11).
//!
//! The formula is satisfiable exactly if k pebbles are enough. Its variable p(x, j, t) says that
//! pebble x is on node j in round t. There are as many rounds as nodes, and at most one pebble
//! lands in each, so every node is pebbled exactly once. With O(n³k²) clauses for n nodes, it is of
//! use only for tiny proofs.
//!
//! The paper states constraint 4 for the moves from round t to t + 1 with t from 1 to n. Here t
//! runs from 0 to n - 1, so that the first move is covered too.

use crate::pebble::game::{Dag, Ordered};
use crate::pebble::tuning::MAX_ENCODING_CLAUSES;
use crate::proof::{Lit, Var};
use crate::solve::{Answer, Strategy, solve};
use crate::support::error::{Error, ErrorKind, Result};
use crate::support::index::{Node, nodes};
use crate::support::rows::Rows;
use crate::support::work::{Deadline, Work};

/// Asks the solver for an order with as many pebbles as `best`, and then for fewer and fewer, until
/// it refutes that, or the lower bound does, or the deadline comes.
pub fn improve(dag: &Dag, best: &mut Ordered, deadline: Deadline, work: &mut Work) -> Result<()> {
    let mut pebbles = best.space;
    while pebbles >= best.lower_bound.max(1) {
        let encoding = Encoding::new(dag, pebbles)?;
        match encoding.solve(deadline, work) {
            Answer::Satisfiable(model) => best.consider(dag, encoding.decode(&model)),
            Answer::Unsatisfiable(_) => best.raise_lower_bound(pebbles + 1),
            Answer::Unknown => break,
        }
        pebbles = best.space.min(pebbles) - 1;
    }
    Ok(())
}

/// The question whether a graph can be pebbled with a number of pebbles.
pub struct Encoding<'a> {
    dag: &'a Dag,
    pebbles: usize,
}

impl<'a> Encoding<'a> {
    /// Refuses an encoding that would be too large.
    pub fn new(dag: &'a Dag, pebbles: usize) -> Result<Self> {
        // No order has a use for more pebbles than there are nodes.
        let pebbles = pebbles.min(dag.len());
        let encoding = Self { dag, pebbles };
        let clauses = encoding.clause_count();
        if clauses > MAX_ENCODING_CLAUSES {
            let message = format!(
                "the SAT encoding of {} nodes and {pebbles} pebbles would have {clauses} clauses, \
                 and the limit is {MAX_ENCODING_CLAUSES}. Use the order `exact` or `auto`.",
                dag.len()
            );
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        Ok(encoding)
    }

    /// How many clauses there would be, without making them.
    fn clause_count(&self) -> u128 {
        let n = self.dag.len() as u128;
        let k = self.pebbles as u128;
        let pairs = |count: u128| count * count.saturating_sub(1) / 2;

        let roots_pebbled = self.dag.roots().len() as u128;
        let empty_at_first = k * n;
        let on_one_node = k * n * pairs(n);
        let premises_pebbled = k * n * self.dag.edge_count() as u128;
        let one_lands = pairs(k).saturating_mul(n * n * n);
        one_lands.saturating_add(roots_pebbled + empty_at_first + on_one_node + premises_pebbled)
    }

    /// That p(x, j, t) is true. Pebbles and nodes count from 0.
    fn on(&self, pebble: usize, node: Node, round: usize) -> Lit {
        Var::new(pebble + self.pebbles * (node.index() + self.dag.len() * round)).lit(false)
    }

    /// Two literals that are both false exactly if the pebble lands on the node after `round`.
    fn does_not_land(&self, pebble: usize, node: Node, round: usize) -> [Lit; 2] {
        let was_there = self.on(pebble, node, round);
        let is_there = self.on(pebble, node, round + 1);
        [was_there, !is_there]
    }

    pub fn solve(&self, deadline: Deadline, work: &mut Work) -> Answer {
        let rounds = self.dag.len() + 1;
        let weights = vec![0.0; self.pebbles * self.dag.len() * rounds];
        solve(
            &self.clauses(),
            &Strategy::strongest(weights),
            deadline,
            work,
        )
    }

    pub fn clauses(&self) -> Rows<Lit> {
        let mut clauses = Rows::default();
        self.roots_are_pebbled(&mut clauses);
        for pebble in 0..self.pebbles {
            for node in self.dag.nodes() {
                // Constraint 2: no node is pebbled at first.
                clauses.push([!self.on(pebble, node, 0)]);
                for round in 0..self.dag.len() {
                    self.pebble_is_on_one_node(pebble, node, round + 1, &mut clauses);
                    self.premises_are_pebbled(pebble, node, round, &mut clauses);
                    self.no_other_pebble_lands(pebble, node, round, &mut clauses);
                }
            }
        }
        clauses
    }

    /// Constraint 1: the root is pebbled in the last round. Of several roots, each is pebbled in
    /// some round.
    fn roots_are_pebbled(&self, clauses: &mut Rows<Lit>) {
        let roots = self.dag.roots();
        let last_round = self.dag.len();
        let first_round = if roots.len() == 1 { last_round } else { 1 };
        for root in roots {
            let mut clause = Vec::new();
            for round in first_round..=last_round {
                clause.extend((0..self.pebbles).map(|pebble| self.on(pebble, root, round)));
            }
            clauses.push(clause);
        }
    }

    /// Constraint 3: a pebble on this node is on no other. Each pair of nodes is stated once.
    fn pebble_is_on_one_node(
        &self,
        pebble: usize,
        node: Node,
        round: usize,
        clauses: &mut Rows<Lit>,
    ) {
        let is_here = self.on(pebble, node, round);
        for other in nodes(node.index()) {
            clauses.push([!is_here, !self.on(pebble, other, round)]);
        }
    }

    /// Constraint 4, first half: if the pebble lands here, other pebbles were on the premises.
    fn premises_are_pebbled(
        &self,
        pebble: usize,
        node: Node,
        round: usize,
        clauses: &mut Rows<Lit>,
    ) {
        let not_here = self.does_not_land(pebble, node, round);
        for &premise in self.dag.premises(node) {
            let others = (0..self.pebbles).filter(|&other| other != pebble);
            let on_premise = others.map(|other| self.on(other, premise, round));
            clauses.push(not_here.into_iter().chain(on_premise));
        }
    }

    /// Constraint 4, second half: if the pebble lands here, no other lands anywhere. Each pair of
    /// pebbles is stated once.
    fn no_other_pebble_lands(
        &self,
        pebble: usize,
        node: Node,
        round: usize,
        clauses: &mut Rows<Lit>,
    ) {
        let not_here = self.does_not_land(pebble, node, round);
        for other_pebble in 0..pebble {
            for other_node in self.dag.nodes() {
                let not_there = self.does_not_land(other_pebble, other_node, round);
                clauses.push(not_here.into_iter().chain(not_there));
            }
        }
    }

    /// The nodes by the round in which a model first puts a pebble on them.
    fn decode(&self, model: &[bool]) -> Vec<Node> {
        let is_true = |on: Lit| model[on.var()];
        let is_pebbled = |node: Node, round: usize| {
            (0..self.pebbles).any(|pebble| is_true(self.on(pebble, node, round)))
        };
        let first_round = |&node: &Node| (1..=self.dag.len()).find(|&t| is_pebbled(node, t));

        let mut order: Vec<Node> = self.dag.nodes().collect();
        order.sort_by_cached_key(first_round);
        order
    }
}
