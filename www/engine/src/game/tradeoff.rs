//! Games that recompute, for any number of pebbles.
//!
//! Finding the orders that such games start from takes most of the time. So that is done once, and a
//! handle can then be dragged along the curve.

use pebbler::unstable::{
    Dag, MoveCosts, Planner, Work, budget_of, count, counted, longest_allowed, origin_of, proof_of,
    step_costs,
};
use pebbler::{Effort, Error, ErrorKind, Observer, TradeoffPoint};

use crate::game::replay::Replay;
use crate::graphs::ProofSteps;

/// On a graph with more nodes, the default effort would keep the user waiting.
const MAX_NODES_AT_DEFAULT_EFFORT: usize = 5000;

/// The games on one graph. They are those of `pebble --tradeoff` at [`Self::effort`].
pub struct Tradeoff {
    planner: Planner,
    curve: Vec<TradeoffPoint>,
}

impl Tradeoff {
    /// The effort that is spent on a graph of so many nodes.
    pub fn effort(nodes: usize) -> Effort {
        if nodes <= MAX_NODES_AT_DEFAULT_EFFORT {
            Effort::Default
        } else {
            Effort::Fast
        }
    }

    /// Finds the curve. If the graph is that of a `proof`, only what a file can state twice comes
    /// again.
    pub fn new(dag: &Dag, proof: Option<&ProofSteps>, observer: &mut dyn Observer) -> Self {
        let costs = match proof {
            Some(proof) => {
                let document = proof.document();
                step_costs(
                    proof_of(document),
                    origin_of(document),
                    proof.pictured().steps,
                )
            }
            None => MoveCosts::uniform(dag),
        };
        let work = &mut Work::new(observer, 0);
        let budget = budget_of(Self::effort(dag.len()), dag.len());
        let planner = Planner::new(dag, &costs, work.after(budget), work);
        let curve = planner
            .tradeoff(work)
            .iter()
            .map(TradeoffPoint::from)
            .collect();
        Self { planner, curve }
    }

    /// By falling space and rising length. The first point recomputes nothing.
    pub fn curve(&self) -> &[TradeoffPoint] {
        &self.curve
    }

    /// The shortest game that is found with so many pebbles, or else with the curve's fewest.
    pub fn replay(
        &self,
        dag: &Dag,
        pebbles: Option<usize>,
        observer: &mut dyn Observer,
    ) -> Result<Replay, Error> {
        let fewest = self.curve.last().map_or(0, |point| point.space);
        let pebbles = pebbles.unwrap_or(fewest);
        let longest = longest_allowed(dag.len());
        let Some(plan) = self
            .planner
            .within(pebbles, longest, &mut Work::new(observer, 0))
        else {
            let message = format!(
                "No game was found with {} and at most {} steps. There is one with {}.",
                counted(pebbles, "pebble", "pebbles"),
                count(longest),
                count(fewest),
            );
            return Err(Error::new(ErrorKind::TooLarge, message));
        };
        Ok(Replay::of_plan(dag, plan))
    }
}
