//! What comparing orders reports.

use serde::{Deserialize, Serialize};

/// How one order did.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OrderReport {
    /// As it was typed.
    pub name: String,
    /// The most nodes pebbled at once.
    pub space: usize,
    /// The time taken to find it.
    pub ms: f64,
    /// One minus its space over the mean of the orders compared (journal paper, Formula 1).
    pub relative_performance: f64,
    /// Whether its space meets the lower bound.
    pub optimal: bool,
    /// Whether `exact` or `sat` ran out of budget, so that this is only its best order so far.
    pub gave_up: bool,
}

/// The result of comparing orders.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PebbleReport {
    /// The number of nodes.
    pub length: usize,
    /// No order needs less space than this. It does not hold with recomputation.
    pub lower_bound: usize,
    /// In the order in which they were asked for.
    pub orders: Vec<OrderReport>,
    /// If it was asked for, the games that were found, by falling space and rising length. The first
    /// recomputes nothing.
    #[serde(default)]
    pub tradeoff: Vec<TradeoffPoint>,
}

/// A game in which nodes may be pebbled again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TradeoffPoint {
    /// The most nodes pebbled at once.
    pub space: usize,
    /// How many pebbles are placed in all.
    pub length: usize,
}
