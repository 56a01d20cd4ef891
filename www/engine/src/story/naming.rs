//! The clauses and pictures of a story, in the file's own names.
//!
//! A solver's clauses are too wide to show in full, and neighbours differ in a literal or two. So
//! where a clause must be cut short, the literals that the change is about come first.

use pebbler::unstable::{Drawing, Labels, Lit, Node, Origin, Proof, Rule, Selection, Var, sorted};
use serde::{Deserialize, Serialize};

use crate::story::changes::{Change, Deed, FOLDED, PARTIAL, Picture, Story};

/// About how many characters of a clause are shown in a sentence, and in a node.
const SENTENCE_ROOM: usize = 60;
const LABEL_ROOM: usize = 20;
/// About how many characters are shown above a node.
const NOTE_ROOM: usize = 14;

/// How many of the literals that a change removes are put first.
const MAX_LOST: usize = 3;

/// What a gate is called, which stands for a group of RAT steps and has no clause of the input.
const GATE: &str = "RAT steps";

/// One side of a change.
#[derive(Debug, Serialize, Deserialize)]
pub struct MarkedDrawing {
    /// The whole proof, or the neighbourhood of the change.
    pub drawing: Drawing,
    /// The nodes that the change is about.
    pub marked: Vec<Node>,
    /// The nodes whose premises are left out.
    pub folded: Vec<Node>,
}

pub struct Names<'a> {
    origin: &'a Origin,
    story: &'a Story,
    /// The variables that the change is about, the most important first.
    focus: Vec<Var>,
}

impl<'a> Names<'a> {
    /// The names for one change of a story.
    pub fn new(origin: &'a Origin, story: &'a Story, change: &Change) -> Self {
        let mut focus = match &change.deed {
            Deed::Cut { safe: lit, .. } | Deed::Lowered { literal: lit, .. } => vec![lit.var()],
            Deed::Subsumed { clause, by } => lost_variables(clause, by),
            Deed::UnitUsed { before, after, .. } | Deed::Rewritten { before, after, .. } => {
                lost_variables(before, after)
            }
            _ => Vec::new(),
        };
        for Picture { proof, marked } in &change.pictures {
            for node in marked.iter().copied().chain(proof.nodes()) {
                let pivots = proof
                    .links(node)
                    .iter()
                    .filter_map(|link| link.pivot.present());
                focus.extend(pivots.map(Lit::var));
            }
        }
        Self {
            origin,
            story,
            focus,
        }
    }

    pub fn clause(&self, clause: &[Lit]) -> String {
        self.clause_within(clause, SENTENCE_ROOM)
    }

    pub fn literal(&self, lit: Lit) -> String {
        self.clause(&[lit])
    }

    pub fn variable(&self, variable: Var) -> String {
        self.literal(variable.lit(false))
    }

    pub fn draw(&self, Picture { proof, marked }: &Picture) -> MarkedDrawing {
        let mut labels = Labels::default();
        let mut notes = Labels::default();
        for node in proof.nodes() {
            labels.push(&self.clause_within(proof.clause(node), LABEL_ROOM));
            notes.push(&self.note(proof, node));
        }
        let drawing = Drawing::new(Selection::all(&proof.line_dag()), labels, notes);
        let folded = proof.nodes().filter(|&node| proof.line(node) == FOLDED);
        MarkedDrawing {
            drawing,
            marked: marked.clone(),
            folded: folded.collect(),
        }
    }

    fn clause_within(&self, clause: &[Lit], room: usize) -> String {
        let mut literals = clause.to_vec();
        let rank = |lit: &Lit| {
            self.focus
                .iter()
                .position(|&variable| variable == lit.var())
        };
        literals.sort_by_key(|lit| (rank(lit).unwrap_or(usize::MAX), *lit));
        for lit in &mut literals {
            match self.story.variable_in_input(lit.var()) {
                Some(variable) => *lit = variable.lit(lit.is_negative()),
                None => return GATE.into(),
            }
        }

        let full = self.origin.show_clause(&literals, room);
        if literals.len() < 2 || !full.ends_with('…') {
            return full;
        }
        // What cannot be shown in full is cut well short, which keeps the pictures narrow.
        let mut text = String::new();
        for &lit in &literals {
            let shown = self.origin.show_literal(lit, room);
            let width = text.chars().count() + shown.chars().count();
            if width > room * 2 / 3 && !text.is_empty() {
                break;
            }
            text += &shown;
            text += " ∨ ";
        }
        text + "…"
    }

    /// The pivot of a resolution, or the name of another rule.
    fn note(&self, proof: &Proof, node: Node) -> String {
        match (proof.rule(node), proof.links(node)) {
            (Rule::Input, _) => String::new(),
            (Rule::Chain, _) if proof.line(node) == PARTIAL => "with more premises".into(),
            (Rule::Chain, [.., last]) => {
                self.clause_within(&[last.pivot.var().lit(false)], NOTE_ROOM)
            }
            _ => {
                let name = self.origin.rule_name(proof, node);
                let printable = name.chars().filter(|c| !c.is_control());
                printable.take(2 * NOTE_ROOM).collect()
            }
        }
    }
}

/// The variables of `clause` that its subset lacks.
fn lost_variables(clause: &[Lit], subset: &[Lit]) -> Vec<Var> {
    let kept = sorted(subset);
    let lost = clause.iter().filter(|lit| kept.binary_search(lit).is_err());
    lost.take(MAX_LOST).map(|lit| lit.var()).collect()
}
