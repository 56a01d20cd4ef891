//! The costliest lemmas, and the most used axioms and variables.

use std::cmp::Reverse;

use pebbler::unstable::{Costs, Line, Measure, Node, Pictured};
use serde::{Deserialize, Serialize};

use crate::graphs::ProofSteps;

/// The first few rows of each table.
#[derive(Debug, Serialize, Deserialize)]
pub struct Tables {
    /// The lemmas that lead in any of the figures, so that the table can be sorted by each. The
    /// roots are left out, as they cost everything.
    pub lemmas: Vec<Line>,
    /// The axioms that most lines use, the most used first.
    pub axioms: Vec<Line>,
    /// The variables that are resolved on most often, and how often.
    pub pivots: Vec<(String, u32)>,
}

impl Tables {
    /// How many rows each table has, if there are enough.
    pub const ROWS: usize = 10;

    /// The tables of a whole proof or graph. Only a `proof` has pivots.
    pub fn new(costs: &Costs, subject: &dyn Pictured, proof: Option<&ProofSteps>) -> Self {
        let lines = &costs.lines;
        let uses = |line: Node| lines.children(line).len();
        let cost = |line: Node, measure| costs.cost(line, measure).round() as usize;
        let row = |line: Node| costs.describe(line, subject);

        let (axioms, lemmas): (Vec<Node>, Vec<Node>) = lines
            .nodes()
            .filter(|&line| uses(line) > 0)
            .partition(|&line| costs.kinds[line].is_axiom());
        let mut leading = [
            leaders(&lemmas, &|line| cost(line, Measure::Shared)),
            leaders(&lemmas, &|line| cost(line, Measure::Alone)),
            leaders(&lemmas, &|line| costs.own_steps(line) as usize),
            leaders(&lemmas, &uses),
        ]
        .concat();
        leading.sort_unstable();
        leading.dedup();
        Self {
            lemmas: leading.into_iter().map(row).collect(),
            axioms: leaders(&axioms, &uses).into_iter().map(row).collect(),
            pivots: proof.map_or_else(Vec::new, |proof| proof.top_pivots(Self::ROWS)),
        }
    }
}

/// The few lines with the greatest figures, the greatest first.
fn leaders(lines: &[Node], figure: &dyn Fn(Node) -> usize) -> Vec<Node> {
    let mut ranked: Vec<_> = lines
        .iter()
        .map(|&line| (Reverse(figure(line)), line))
        .collect();
    if ranked.len() > Tables::ROWS {
        ranked.select_nth_unstable(Tables::ROWS);
        ranked.truncate(Tables::ROWS);
    }
    ranked.sort_unstable();
    ranked.into_iter().map(|(_, line)| line).collect()
}
