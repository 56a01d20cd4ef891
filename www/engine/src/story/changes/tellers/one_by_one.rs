//! Making edits one at a time, for their pictures.
//!
//! The pass makes all its edits in one repair. Here, in a small proof, each is made after those
//! before it. In a large one each is made alone, in its neighbourhood.

use pebbler::unstable::{Builder, FileLine, Lit, Node, Proof};

use crate::story::changes::excerpt::{Excerpt, Stepped};
use crate::story::changes::picture::{Picture, contrasted, differing, nodes_saved};
use crate::story::changes::record::{Change, Deed, Record};
use crate::story::changes::tellers::edits::{Edit, Edits, Kind};

/// How far below a cut the step that makes its literal safe is looked for.
const MAX_STEPS_BELOW: usize = 3;
/// How many uses of a lowered node its neighbourhood shows.
const SHOWN_USES: usize = 2;

impl Edits<'_> {
    /// Adds the edits to the record. If any lowers a node, `result` must be what the pass gave.
    pub fn tell(mut self, result: Option<&Proof>, record: &mut Record) {
        let is_reached = self.reached();
        self.retain_reached(&is_reached);
        let gains = self.gains(&is_reached);

        if record.is_whole {
            let whole = self.stepped.whole();
            record.add(&gains, |at| self.in_whole(&whole, at));
        } else {
            let result = result.map(Stepped::new);
            record.add(&gains, |at| {
                let edit = &self.edits[at];
                let mut change = self.in_neighbourhood(edit, &is_reached, result.as_ref());
                change.gain = gains[at];
                Some(change)
            });
        }
    }

    fn in_whole(&self, whole: &Excerpt, at: usize) -> Option<Change> {
        let change = self.change(whole, &self.edits[..at], &self.edits[at]);
        // The repair after an earlier edit may have dropped the step already.
        let [before, after] = &change.pictures;
        let is_moot = change.gain == 0 && differing(&before.proof, &after.proof).is_empty();
        (!is_moot).then_some(change)
    }

    fn in_neighbourhood(
        &self,
        edit: &Edit,
        is_reached: &[bool],
        result: Option<&Stepped>,
    ) -> Change {
        let step = edit.steps[0];
        let opened = match edit.kind {
            Kind::Cut { safe } => self.path_below(step, Some(safe), is_reached),
            Kind::Merge => {
                let mut opened = self.path_below(step, None, is_reached);
                opened.push(self.replacement[step]);
                opened
            }
            Kind::Lower { step, literal } => {
                let result = result.expect("a pass that lowers hands in its result");
                return self.lowering(edit, step, literal, result);
            }
        };
        self.change(&self.stepped.around(&opened, &[]), &[], edit)
    }

    /// The root is far from the uses of a lowered node, so the second picture is of the result.
    fn lowering(&self, edit: &Edit, step: Node, literal: Lit, result: &Stepped) -> Change {
        let uses = &edit.steps[..edit.steps.len().min(SHOWN_USES)];
        let before = self.stepped.around(uses, &[step]);
        let after = result.last_step_on(literal.var());
        Change {
            deed: lowered(edit, before.clause(step), literal, &after),
            gain: 0,
            pictures: [before.picture(&[uses, &[step]].concat()), after],
        }
    }

    /// A step and one child, or the path on to the step that resolves `safe` away if that is near.
    fn path_below(&self, step: Node, safe: Option<Lit>, is_reached: &[bool]) -> Vec<Node> {
        let mut path = vec![step];
        while path.len() <= MAX_STEPS_BELOW {
            let children = self.stepped.steps.dag.children(path[path.len() - 1]);
            let reached = children.iter().filter(|&&child| is_reached[child]);
            let is_replaced = |&&child: &&Node| self.replacement[child] != Node::NONE;
            let Some(&child) = reached.min_by_key(is_replaced) else {
                break;
            };
            path.push(child);
            let pivot = self
                .stepped
                .resolution(child)
                .map(|sides| sides.pivot.var());
            if pivot == safe.map(Lit::var) && safe.is_some() {
                return path;
            }
        }
        path.truncate(2);
        path
    }

    /// What an edit does to an excerpt in which the `earlier` ones have been made.
    fn change(&self, excerpt: &Excerpt, earlier: &[Edit], edit: &Edit) -> Change {
        let before = self.edited(excerpt, earlier.iter(), edit);
        let after = self.edited(excerpt, earlier.iter().chain([edit]), edit);
        let clause = |step| before.clause(excerpt, step);
        let step = edit.steps[0];
        let deed = match edit.kind {
            Kind::Cut { safe } => Deed::Cut {
                safe,
                resolvent: clause(step),
                kept: clause(self.replacement[step]),
            },
            Kind::Merge => Deed::Merged {
                clause: clause(step),
            },
            Kind::Lower { step, literal } => lowered(edit, clause(step), literal, &after.picture),
        };
        let pictures = contrasted(before.picture, after.picture);
        Change {
            deed,
            gain: nodes_saved(&pictures),
            pictures,
        }
    }

    /// The excerpt after some edits and the repair, with the place of the `shown` edit marked.
    fn edited<'e>(
        &self,
        excerpt: &Excerpt,
        edits: impl Iterator<Item = &'e Edit> + Clone,
        shown: &Edit,
    ) -> Edited {
        let old = &excerpt.proof;
        let node_of = |step| excerpt.node(step).expect("an edit's steps are cut out");
        let mut builder = Builder::new(old);
        let mut new_of: Vec<Node> = Vec::new();
        for (node, &step) in old.nodes().zip(&excerpt.steps) {
            let built = if edits.clone().any(|edit| edit.steps.contains(&step)) {
                new_of[node_of(self.replacement[step])]
            } else {
                builder.copy(old, node, &new_of)
            };
            new_of.push(built);
        }

        let uses = old.uses();
        let old_roots = old.nodes().filter(|&node| uses[node] == 0);
        let mut roots: Vec<Node> = old_roots.map(|node| new_of[node]).collect();
        let mut lowered = Vec::new();
        for edit in edits {
            if let Kind::Lower { step, literal } = edit.kind {
                lowered.push((step, literal));
            }
        }
        // As in the passes, the newest lowered node is resolved first.
        lowered.sort_unstable();
        for &(step, literal) in lowered.iter().rev() {
            roots[0] = builder.step(FileLine::NONE, roots[0], new_of[node_of(step)], literal);
        }

        let place = match shown.kind {
            Kind::Lower { step, .. } => step,
            Kind::Cut { .. } | Kind::Merge => shown.steps[0],
        };
        let built = builder.into_untrimmed();
        Edited {
            picture: Picture::of(&built, &roots, &[new_of[node_of(place)]]),
            built,
            new_of,
        }
    }
}

/// An excerpt after some edits.
struct Edited {
    built: Proof,
    /// What each node of the excerpt has become in `built`.
    new_of: Vec<Node>,
    picture: Picture,
}

impl Edited {
    fn clause(&self, excerpt: &Excerpt, step: Node) -> Vec<Lit> {
        let node = excerpt.node(step).expect("an edit's steps are cut out");
        self.built.clause(self.new_of[node]).to_vec()
    }
}

fn lowered(edit: &Edit, clause: Vec<Lit>, literal: Lit, after: &Picture) -> Deed {
    Deed::Lowered {
        clause,
        literal,
        steps: edit.steps.len(),
        is_rejoined: !after.steps_on(literal.var()).is_empty(),
    }
}
