//! Changes that replace steps by earlier ones, all in one proof.
//!
//! A cut replaces a step by one of its premises, and a merge by a step with the same clause. To
//! lower a node is to replace each step that uses it by the other premise, and to resolve the root
//! with it.

use pebbler::unstable::{Lit, Node};

use crate::story::changes::excerpt::Stepped;

#[derive(Clone, Copy)]
pub enum Kind {
    Cut { safe: Lit },
    Merge,
    Lower { step: Node, literal: Lit },
}

pub struct Edit {
    pub kind: Kind,
    /// The steps that it replaces.
    pub steps: Vec<Node>,
}

pub struct Edits<'a> {
    pub stepped: &'a Stepped<'a>,
    pub edits: Vec<Edit>,
    /// Per step, the one that takes its place, if any does.
    pub replacement: Vec<Node>,
}

impl<'a> Edits<'a> {
    pub fn new(stepped: &'a Stepped<'a>) -> Self {
        Self {
            stepped,
            edits: Vec::new(),
            replacement: vec![Node::NONE; stepped.steps.dag.len()],
        }
    }

    /// Adds an edit that replaces nothing yet, and returns its number.
    pub fn begin(&mut self, kind: Kind) -> usize {
        let steps = Vec::new();
        self.edits.push(Edit { kind, steps });
        self.edits.len() - 1
    }

    /// Lets an edit replace a step, unless another has done so.
    pub fn replace(&mut self, edit: usize, step: Node, by: Node) {
        if self.replacement[step] == Node::NONE {
            self.replacement[step] = by;
            self.edits[edit].steps.push(step);
        }
    }

    /// Forgets the steps that go anyway, and the edits that have no others.
    pub fn retain_reached(&mut self, is_reached: &[bool]) {
        for edit in &mut self.edits {
            edit.steps.retain(|&step| is_reached[step]);
        }
        self.edits.retain(|edit| !edit.steps.is_empty());
    }

    /// Per step, whether anything still leads to it once all edits are made.
    pub fn reached(&self) -> Vec<bool> {
        let dag = &self.stepped.steps.dag;
        let mut is_reached = vec![false; dag.len()];
        is_reached[self.stepped.root()] = true;
        for edit in &self.edits {
            if let Kind::Lower { step, .. } = edit.kind {
                is_reached[step] = true;
            }
        }
        for step in dag.nodes().rev() {
            if !is_reached[step] {
                continue;
            }
            if let Some(by) = self.replacement[step].present() {
                is_reached[by] = true;
                continue;
            }
            for &premise in dag.premises(step) {
                is_reached[premise] = true;
            }
        }
        is_reached
    }

    /// Per edit, its own steps and those that only replaced steps needed.
    pub fn gains(&self, is_reached: &[bool]) -> Vec<isize> {
        let mut is_free: Vec<bool> = is_reached.iter().map(|&is_reached| !is_reached).collect();
        let mut gains = Vec::new();
        for edit in &self.edits {
            for &step in &edit.steps {
                is_free[step] = true;
            }
            let gone = self.stepped.claim(&edit.steps, &mut is_free).len();
            let new = matches!(edit.kind, Kind::Lower { .. });
            gains.push(gone as isize - isize::from(new));
        }
        gains
    }
}
