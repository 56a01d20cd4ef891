//! Cutting a few binary steps out of a proof, as a small proof of their own.
//!
//! A *step* here is numbered as in [`Steps`]. Only the clauses of the steps that are cut out are
//! worked out, so the proof is never expanded.

use pebbler::unstable::{Link, Lit, Node, Proof, Rule, Steps, Var};

use crate::story::changes::picture::{FOLDED, Picture};

/// In a neighbourhood, a step with more premises than this is shown without them.
const MAX_PREMISES: usize = 4;

/// A proof with its binary steps.
pub struct Stepped<'a> {
    pub proof: &'a Proof,
    pub steps: Steps,
}

/// A resolution step: `right` holds the pivot, and `left` its complement.
#[derive(Clone, Copy)]
pub struct Resolution {
    pub step: Node,
    pub left: Node,
    pub right: Node,
    pub pivot: Lit,
}

pub struct Excerpt {
    pub proof: Proof,
    /// The step that each of its nodes is, rising.
    pub steps: Vec<Node>,
}

impl<'a> Stepped<'a> {
    pub fn new(proof: &'a Proof) -> Self {
        Self {
            proof,
            steps: Steps::new(proof),
        }
    }

    pub fn root(&self) -> Node {
        self.steps.last_step[self.proof.root()]
    }

    /// The step that resolves with the link at this place of a chain. The place must not be 0.
    pub fn resolution_at(&self, chain: Node, place: usize) -> Resolution {
        let last_step = &self.steps.last_step;
        let links = self.proof.links(chain);
        let step = last_step[chain].index() - (links.len() - 1 - place);
        Resolution {
            step: Node::new(step),
            left: match place {
                1 => last_step[links[0].node],
                _ => Node::new(step - 1),
            },
            right: last_step[links[place].node],
            pivot: links[place].pivot,
        }
    }

    /// `None` for an axiom, and for a step by another rule.
    pub fn resolution(&self, step: Node) -> Option<Resolution> {
        let (node, links_used) = self.steps.owner(self.proof, step);
        let is_chain = self.proof.is_chain(node);
        is_chain.then(|| self.resolution_at(node, links_used - 1))
    }

    /// The resolution steps of the nodes that `is_wanted` picks, from the axioms down.
    pub fn resolutions(
        &self,
        is_wanted: impl Fn(Node) -> bool,
    ) -> impl DoubleEndedIterator<Item = Resolution> {
        let nodes = self.proof.nodes();
        let chains = nodes.filter(move |&node| self.proof.is_chain(node) && is_wanted(node));
        chains.flat_map(move |chain| {
            let places = 1..self.proof.links(chain).len();
            places.map(move |place| self.resolution_at(chain, place))
        })
    }

    /// The last step on a variable, or the root if there is none, with its premises.
    pub fn last_step_on(&self, variable: Var) -> Picture {
        let mut steps = self.resolutions(|_| true);
        let last = steps.rfind(|step| step.pivot.var() == variable);
        let step = last.map_or(self.root(), |last| last.step);
        self.around(&[step], &[]).picture(&[step])
    }

    /// All steps.
    pub fn whole(&self) -> Excerpt {
        self.excerpt(self.steps.dag.nodes().collect(), |_| true)
    }

    /// The `opened` steps with their premises, and some `others` without.
    pub fn around(&self, opened: &[Node], others: &[Node]) -> Excerpt {
        let dag = &self.steps.dag;
        let is_open = |step| opened.contains(&step) && dag.premises(step).len() <= MAX_PREMISES;
        let mut steps = [opened, others].concat();
        for &step in opened.iter().filter(|&&step| is_open(step)) {
            steps.extend(dag.premises(step));
        }
        steps.sort_unstable();
        steps.dedup();
        self.excerpt(steps, is_open)
    }

    fn excerpt(&self, steps: Vec<Node>, is_open: impl Fn(Node) -> bool) -> Excerpt {
        let position = |step: Node| Node::new(steps.partition_point(|&other| other < step));
        let mut proof = self.proof.blank();
        let copy = |step: Node, clause: &[Lit]| {
            let (node, _) = self.steps.owner(self.proof, step);
            let premises = self.steps.dag.premises(step);
            if !is_open(step) && !premises.is_empty() {
                proof.push(Rule::Input, FOLDED, clause, []);
                return;
            }
            let links = match self.resolution(step) {
                Some(sides) => vec![
                    Link::plain(position(sides.left)),
                    Link {
                        node: position(sides.right),
                        pivot: sides.pivot,
                    },
                ],
                None => premises.iter().map(|&p| Link::plain(position(p))).collect(),
            };
            proof.push(self.proof.rule(node), self.proof.line(node), clause, links);
        };
        self.steps
            .visit_clauses(self.proof, steps.iter().copied(), copy);
        Excerpt { proof, steps }
    }

    /// Takes the free steps that `start` reaches through free steps alone, itself included, and
    /// lists them nearest first. This is how each node that goes is put down to one change.
    pub fn claim(&self, start: &[Node], is_free: &mut [bool]) -> Vec<Node> {
        let mut claimed = Vec::new();
        let mut reached = start;
        for next in 0.. {
            for &step in reached {
                if std::mem::take(&mut is_free[step]) {
                    claimed.push(step);
                }
            }
            match claimed.get(next) {
                Some(&step) => reached = self.steps.dag.premises(step),
                None => break,
            }
        }
        claimed
    }
}

impl Excerpt {
    /// The node for a step, if that is in the excerpt.
    pub fn node(&self, step: Node) -> Option<Node> {
        self.steps.binary_search(&step).ok().map(Node::new)
    }

    /// The clause of a step that is in the excerpt.
    pub fn clause(&self, step: Node) -> Vec<Lit> {
        let node = self.node(step).expect("the step was cut out");
        self.proof.clause(node).to_vec()
    }

    /// All of the excerpt, with those of these steps marked that it has.
    pub fn picture(self, marked: &[Node]) -> Picture {
        let nodes = marked.iter().filter_map(|&step| self.node(step)).collect();
        let mut picture = Picture {
            proof: self.proof,
            marked: Vec::new(),
        };
        picture.mark(nodes);
        picture
    }
}
