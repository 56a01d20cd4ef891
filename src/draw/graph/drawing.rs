//! The part of a graph that is shown, with its texts and its layout.

use serde::{Deserialize, Serialize};

use crate::draw::graph::first_literals::FirstLiterals;
use crate::draw::graph::layout::Layout;
use crate::draw::graph::selection::Selection;
use crate::draw::kind::Kind;
use crate::format::Origin;
use crate::pebble::{Dag, Steps};
use crate::proof::{Lit, Proof, Rule};
use crate::support::index::Node;
use crate::support::labels::Labels;

/// About how many characters of its clause a node shows.
const CLAUSE_CHARACTERS: usize = 26;
/// About how many characters of a pivot are shown.
const PIVOT_CHARACTERS: usize = 12;
/// The most characters of a rule's name that are shown.
const RULE_CHARACTERS: usize = 24;

/// All that is needed to paint a graph or to export it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Drawing {
    /// What each drawn node is in the whole graph, rising. All else is indexed by position in this.
    pub nodes: Vec<Node>,
    /// The edges between the drawn nodes.
    pub dag: Dag,
    /// The text inside each node. In a proof it is the clause.
    pub labels: Labels,
    /// The text above each node, which may be empty. In a proof it is the pivot or the rule.
    pub notes: Labels,
    /// What each node is. It is empty where the edges tell all that there is to tell.
    pub kinds: Vec<Kind>,
    /// The step at which an invalid proof goes wrong, if it is drawn.
    pub wrong: Option<Node>,
    /// Where the nodes and edges lie.
    pub layout: Layout,
}

impl Drawing {
    /// Lays out the selected nodes with these texts.
    pub fn new(selection: Selection, labels: Labels, notes: Labels) -> Self {
        let layout = Layout::new(&selection.dag, &labels);
        Self {
            nodes: selection.nodes,
            dag: selection.dag,
            labels,
            notes,
            kinds: Vec::new(),
            wrong: None,
            layout,
        }
    }

    /// Draws a selection of a proof's binary steps.
    pub fn of_proof(proof: &Proof, origin: &Origin, steps: &Steps, selection: Selection) -> Self {
        let mut labels = Labels::default();
        let mut notes = Labels::default();
        let mut position = 0;
        let selected = selection.nodes.iter().copied();
        let resolvent = FirstLiterals::new(origin, CLAUSE_CHARACTERS);
        steps.visit_resolvents(proof, resolvent, selected, |step, clause: &[Lit]| {
            let drawn_premises = selection.dag.premises(Node::new(position)).len();
            labels.push(&origin.show_clause(clause, CLAUSE_CHARACTERS));
            notes.push(&note(proof, origin, steps, step, drawn_premises));
            position += 1;
        });

        let mut drawing = Self::new(selection, labels, notes);
        // If a proof has a wrong step, that is its root.
        if proof.rule(proof.root()) == Rule::Wrong {
            drawing.wrong = drawing.position(steps.last_step[proof.root()]);
        }
        drawing
    }

    /// Whether a node of an outline has more to show: it is a lemma, and not the top one.
    pub fn can_unfold(&self, position: Node) -> bool {
        let is_lemma = self
            .kinds
            .get(position.index())
            .is_some_and(|kind| !kind.is_axiom());
        is_lemma && !self.dag.children(position).is_empty()
    }

    /// Where a node of the whole graph is among the drawn ones.
    pub fn position(&self, node: Node) -> Option<Node> {
        self.nodes.binary_search(&node).ok().map(Node::new)
    }
}

/// The text above a step: the pivot of a resolution, or the name of another rule.
fn note(
    proof: &Proof,
    origin: &Origin,
    steps: &Steps,
    step: Node,
    drawn_premises: usize,
) -> String {
    let (node, links_used) = steps.owner(proof, step);
    match proof.rule(node) {
        Rule::Input | Rule::Wrong => String::new(),
        // A whole chain that is drawn as one node has no one pivot.
        Rule::Chain if drawn_premises > 2 => String::new(),
        Rule::Chain => {
            let pivot = proof.links(node)[links_used - 1].pivot;
            origin.show_variable(pivot.var(), PIVOT_CHARACTERS)
        }
        Rule::Smt | Rule::Rat => {
            // The name comes from the file, so it may hold anything.
            let name = origin.rule_name(proof, node);
            let printable = name.chars().filter(|c| !c.is_control());
            printable.take(RULE_CHARACTERS).collect()
        }
    }
}
