//! What each line of a proof costs, by two measures.
//!
//! *Alone*, a line costs what would go if it went: its own steps, and those of the lines that it
//! dominates. That is the retained size of a heap profiler. Each line has one place in the
//! dominator tree, so this gives the plainer picture, and is the usual one.
//!
//! But it charges nobody for a lemma that many others use, and a solver's proof can be mostly
//! those. *Shared*, a line costs its own steps, and a part of each premise's cost, which is split
//! evenly among that premise's users.
//!
//! By either measure the root costs the whole length, and a line costs no less than its parts.

use std::cell::OnceCell;

use serde::{Deserialize, Serialize};

use crate::draw::graph::Selection;
use crate::draw::kind::Kind;
use crate::draw::subject::Pictured;
use crate::pebble::Dag;
use crate::support::dominators::{dominators, retained};
use crate::support::index::Node;
use crate::support::rows::Rows;

/// About how many characters of a clause are shown.
const CLAUSE_ROOM: usize = 48;

/// The graph of a proof's lines, with their costs. Inside this folder, a *line* is a node of that
/// graph, and a *step* is a node of the whole.
pub struct Costs {
    /// For each line, the step that ends it.
    pub last_step: Vec<Node>,
    pub lines: Dag,
    pub kinds: Vec<Kind>,
    pub shared: Vec<f64>,
    /// It takes longer to find, and the outline does without it.
    tree: OnceCell<DominatorTree>,
}

struct DominatorTree {
    /// For each line, those that it dominates immediately. A last row has those that none does.
    dominated: Rows<Node>,
    alone: Vec<usize>,
}

/// Who pays for a lemma that several lines use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Measure {
    /// The nearest line through which all its uses go.
    #[default]
    Alone,
    /// Each of its users, in equal parts.
    Shared,
}

impl Measure {
    /// How to read a flame chart by this measure.
    pub fn explanation(self) -> &'static str {
        match self {
            Self::Alone => {
                "A bar is as wide as the steps that only its lemma needs. \
                 Under it are the lemmas that serve only that one."
            }
            Self::Shared => {
                "Under a bar are the lemmas that it uses. One with several users has a bar under \
                 each, and these add up to its cost."
            }
        }
    }
}

/// A line as a picture names it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Line {
    /// The step that ends it.
    pub node: Node,
    /// What it is.
    pub kind: Kind,
    /// What the file calls it, if anything.
    pub id: String,
    /// Its clause.
    pub text: String,
    /// What it costs alone, in steps.
    pub alone: u32,
    /// What it costs with its share of its premises, in steps, rounded.
    pub shared: u32,
    /// The steps of its own chain.
    pub own: u32,
    /// How many lines use it.
    pub uses: u32,
}

impl Line {
    /// What it costs, in steps.
    pub fn cost(&self, measure: Measure) -> u32 {
        match measure {
            Measure::Alone => self.alone,
            Measure::Shared => self.shared,
        }
    }

    /// Its kind and its id, as in "lemma 12".
    pub fn name(&self) -> String {
        format!("{} {}", self.kind.noun(), self.id)
            .trim_end()
            .into()
    }
}

impl Costs {
    /// `kinds` has an entry for each step of the subject.
    pub fn new(subject: &dyn Pictured, kinds: &[Kind]) -> Self {
        let Selection { nodes, dag } = subject.lines();
        let mut costs = Self {
            kinds: nodes.iter().map(|&step| kinds[step]).collect(),
            shared: Vec::with_capacity(nodes.len()),
            tree: OnceCell::new(),
            last_step: nodes,
            lines: dag,
        };
        for line in costs.lines.nodes() {
            let premises = costs.lines.premises(line).iter();
            let shares: f64 = premises.map(|&premise| costs.share(premise)).sum();
            costs.shared.push(f64::from(costs.own_steps(line)) + shares);
        }
        costs
    }

    /// The number of steps in the whole.
    pub fn length(&self) -> u32 {
        self.last_step.last().map_or(0, |step| step.0 + 1)
    }

    pub fn own_steps(&self, line: Node) -> u32 {
        match line.index() {
            0 => self.last_step[0].0 + 1,
            index => self.last_step[index].0 - self.last_step[index - 1].0,
        }
    }

    /// What a line costs each of its users.
    fn share(&self, line: Node) -> f64 {
        self.shared[line] / self.lines.children(line).len() as f64
    }

    fn tree(&self) -> &DominatorTree {
        self.tree.get_or_init(|| {
            let lines = &self.lines;
            let parents = dominators(lines.len(), |line| lines.premises(line).iter().copied());
            let edges = lines.nodes().map(|line| (parents[line].index(), line));
            DominatorTree {
                dominated: Rows::grouped(lines.len() + 1, edges),
                alone: retained(&parents, |line| self.own_steps(line) as usize),
            }
        })
    }

    pub fn cost(&self, line: Node, measure: Measure) -> f64 {
        match measure {
            Measure::Alone => self.tree().alone[line] as f64,
            Measure::Shared => self.shared[line],
        }
    }

    /// The lines that a line pays for, and how much. Without a line, those that make up the whole.
    pub(super) fn parts(&self, line: Option<Node>, measure: Measure) -> Vec<(Node, f64)> {
        let in_full = |&part: &Node| (part, self.cost(part, measure));
        match (measure, line) {
            (Measure::Alone, _) => {
                let row = line.map_or(self.lines.len(), Node::index);
                self.tree().dominated.row(row).iter().map(in_full).collect()
            }
            (Measure::Shared, None) => self.lines.roots().iter().map(in_full).collect(),
            (Measure::Shared, Some(line)) => {
                let premises = self.lines.premises(line).iter();
                premises.map(|&part| (part, self.share(part))).collect()
            }
        }
    }

    /// The line that a step is part of. A number beyond the last stands for the last.
    pub fn line_of(&self, step: Node) -> Node {
        let index = self.last_step.partition_point(|&last| last < step);
        Node::new(index.min(self.last_step.len() - 1))
    }

    pub fn describe(&self, line: Node, subject: &dyn Pictured) -> Line {
        let node = self.last_step[line];
        Line {
            node,
            kind: self.kinds[line],
            id: subject.id(node),
            text: subject.text(node, CLAUSE_ROOM),
            alone: self.tree().alone[line] as u32,
            shared: self.shared[line].round() as u32,
            own: self.own_steps(line),
            uses: self.lines.children(line).len() as u32,
        }
    }

    /// How many lines there are of a kind.
    pub fn count(&self, kind: Kind) -> usize {
        self.kinds.iter().filter(|&&other| other == kind).count()
    }
}
