//! The few dozen lemmas that stand for a large proof in its graph.
//!
//! The outline grows from its top line in layers. Each layer has the premises of the layer before
//! whose shared cost is greatest. A solver's last lemmas nearly all depend on each other, and with all their
//! edges they would be drawn as one tall tangle. So each is joined only to the user that brought it
//! in, which makes the outline a tree. Every other line under the top is folded into a shown lemma
//! that needs it, and counted there.

use pebbler::unstable::{Costs, Drawing, Kind, Labels, Node, Pictured, Selection, count};

/// With these, labels can still be read when a board shows the whole outline.
const LAYERS: usize = 4;
const LINES_PER_LAYER: usize = 8;
const CLAUSE_ROOM: usize = 12;
const MAX_LABEL_CHARACTERS: usize = 16;

/// A line of the outline, and the one that brought it in.
#[derive(Clone, Copy)]
struct Shown {
    line: Node,
    user: Option<Node>,
}

/// The outline under the line that a step is part of, or else that of the whole.
pub fn outline(costs: &Costs, subject: &dyn Pictured, top: Option<Node>) -> Drawing {
    let mut shown = choose(costs, top);
    shown.sort_unstable_by_key(|one| one.line);
    let folded = folded_steps(costs, &shown);

    let mut labels = Labels::default();
    let mut notes = Labels::default();
    // Each node is made wide enough for its note too, or those of neighbours would run together.
    let mut widest = Labels::default();
    for (&Shown { line, .. }, folded) in shown.iter().zip(folded) {
        let step = costs.last_step[line];
        let label = shortened(subject.text(step, CLAUSE_ROOM));
        let note = note(costs.kinds[line], subject.id(step), folded);
        let is_note_wider = note.chars().count() > label.chars().count();
        widest.push(if is_note_wider { &note } else { &label });
        labels.push(&label);
        notes.push(&note);
    }

    let steps = shown.iter().map(|one| costs.last_step[one.line]).collect();
    let selection = Selection::among(steps, |step| {
        let is_user = move |user: Node| costs.last_step[user] == step;
        let premises = shown
            .iter()
            .filter(move |one| one.user.is_some_and(is_user));
        premises.map(|one| costs.last_step[one.line])
    });
    let mut drawing = Drawing::new(selection, widest, notes);
    drawing.labels = labels;
    drawing.kinds = shown.iter().map(|one| costs.kinds[one.line]).collect();
    drawing
}

fn choose(costs: &Costs, top: Option<Node>) -> Vec<Shown> {
    let mut shown: Vec<Shown> = Vec::new();
    let tops = match top {
        Some(step) => vec![costs.line_of(step)],
        None => costs.lines.roots(),
    };
    let tops = tops.into_iter();
    let mut candidates: Vec<Shown> = tops.map(|line| Shown { line, user: None }).collect();
    for _ in 0..LAYERS {
        // Axioms are shown only where there is nothing else.
        let is_lemma = |candidate: &Shown| !costs.kinds[candidate.line].is_axiom();
        if candidates.iter().any(is_lemma) {
            candidates.retain(is_lemma);
        }
        candidates
            .sort_by(|one, other| costs.shared[other.line].total_cmp(&costs.shared[one.line]));
        let layer_start = shown.len();
        for candidate in std::mem::take(&mut candidates) {
            if shown.len() == layer_start + LINES_PER_LAYER {
                break;
            }
            if shown.iter().all(|one| one.line != candidate.line) {
                shown.push(candidate);
            }
        }
        // Of several users the cheapest comes first, which spreads the next layer over this one.
        for user in shown[layer_start..].iter().rev() {
            for &line in costs.lines.premises(user.line) {
                let user = Some(user.line);
                candidates.push(Shown { line, user });
            }
        }
    }
    shown
}

/// For each shown line, how many steps are folded into it. A hidden line goes with its earliest
/// user under the top, so each step is counted once.
fn folded_steps(costs: &Costs, shown: &[Shown]) -> Vec<u32> {
    let mut folded = vec![0; shown.len()];
    let mut owners = vec![Node::NONE; costs.lines.len()];
    for line in costs.lines.nodes().rev() {
        let position = shown.binary_search_by_key(&line, |one| one.line).ok();
        let Some(owner) = position.map(Node::new).or(owners[line].present()) else {
            continue;
        };
        folded[owner] += costs.own_steps(line) - u32::from(position.is_some());
        for &premise in costs.lines.premises(line) {
            owners[premise] = owner;
        }
    }
    folded
}

/// A single literal of an SMT proof, or a plain node's name, can be of any length.
fn shortened(text: String) -> String {
    if text.chars().count() <= MAX_LABEL_CHARACTERS {
        return text;
    }
    let start = text.chars().take(MAX_LABEL_CHARACTERS - 1);
    start.chain(['…']).collect()
}

/// Such as "RAT 12 +340".
fn note(kind: Kind, id: String, folded: u32) -> String {
    let mut words = Vec::new();
    if kind == Kind::Rat {
        words.push("RAT".into());
    }
    if !id.is_empty() {
        words.push(shortened(id));
    }
    if folded > 0 {
        words.push(format!("+{}", count(folded as usize)));
    }
    words.join(" ")
}

#[cfg(test)]
mod tests {
    use pebbler::DagBuilder;
    use pebbler::unstable::Random;

    use super::*;

    /// A graph with up to three premises a node, and any number of roots.
    fn random_graph(random: &mut Random) -> pebbler::Dag {
        let mut builder = DagBuilder::new();
        let mut nodes = vec![builder.node(&[])];
        for _ in 0..random.below(400) {
            random.shuffle(&mut nodes);
            let premise_count = random.below(4).min(nodes.len());
            nodes.push(builder.node(&nodes[..premise_count]));
        }
        builder.finish().unwrap()
    }

    #[test]
    fn an_outline_shows_or_counts_each_node_under_its_top_once() {
        let random = &mut Random::new(1);
        for _ in 0..60 {
            let subject = random_graph(random);
            let top = Node::new(subject.len() - 1);
            let costs = Costs::new(&subject, &subject.kinds());
            let drawing = outline(&costs, &subject, Some(top));
            let mut counted = 0;
            for position in drawing.dag.nodes() {
                let folded = drawing.notes.get(position).split_once('+');
                counted += 1 + folded.map_or(0, |(_, count)| count.parse().unwrap());
            }
            let under_top = subject.dag().ancestors(top);
            assert_eq!(counted, under_top.iter().filter(|&&is| is).count());
            assert!(drawing.dag.len() <= 32);
        }
    }
}
