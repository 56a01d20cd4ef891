//! Making the plain proof, which has gates and stand-ins in place of RAT steps.
//!
//! Two things keep the passes from breaking a RAT step:
//!
//! - Each segment has variables of its own. No pass resolves or merges clauses that share none, so
//!   a clause gets into a later segment only by a stand-in that was there from the start.
//! - All definitions of a variable hang on one gate. A proof has no cycle, so no hint of theirs can
//!   come to depend on a clause with that variable.

use rustc_hash::FxHashMap;

use crate::check::formula::Formula;
use crate::compress::rat::groups::{Group, groups};
use crate::proof::{Line, Link, Lit, Proof, Rule, Var};
use crate::support::index::Node;

/// What it takes to put the RAT steps back. "Input" here is the proof that had them.
pub struct Hidden {
    pub(super) gates: Vec<Gate>,
    /// Per variable of the plain proof, its segment and what it is in the input.
    pub(super) variables: Vec<(usize, Var)>,
    input_nodes: usize,
}

pub(super) struct Gate {
    pub group: Group,
    /// The segment of its steps. A barrier is the first step of its segment.
    pub segment: usize,
    /// Per premise of the gate, the node of the input that it stands for.
    pub premises: Vec<Node>,
}

/// What a node of a plain proof with `Rule::Rat` is. Passes keep its line, so that can tell.
pub(super) enum Role<'a> {
    Gate(&'a Gate),
    /// For this node of the input.
    StandIn(Node),
}

impl Hidden {
    /// Whether a plain proof still needs a barrier, which may depend on the deletion of a clause.
    pub fn has_barriers(&self, plain: &Proof) -> bool {
        let is_barrier = |node| matches!(self.role(plain, node), Some(Role::Gate(gate)) if gate.group.is_barrier);
        plain.nodes().any(is_barrier)
    }

    /// What a variable of the plain proof is in the input. That of a gate is nothing there.
    pub fn variable_in_input(&self, variable: Var) -> Option<Var> {
        self.variables[variable].1.present()
    }

    pub(super) fn role(&self, plain: &Proof, node: Node) -> Option<Role<'_>> {
        if plain.rule(node) != Rule::Rat {
            return None;
        }
        let line = plain.line(node);
        Some(match line.index().checked_sub(self.input_nodes) {
            Some(gate) => Role::Gate(&self.gates[gate]),
            None => Role::StandIn(Node(line.0)),
        })
    }
}

/// The plain form of a proof with RAT steps.
pub fn hide(input: &Proof, formula: &Formula) -> (Proof, Hidden) {
    let mut hider = Hider {
        input,
        plain: input.blank(),
        hidden: Hidden {
            gates: Vec::new(),
            variables: (0..input.variables())
                .map(|var| (0, Var::new(var)))
                .collect(),
            input_nodes: input.node_count(),
        },
        segment: 0,
        home: vec![Node::NONE; input.node_count()],
        usable: vec![None; input.node_count()],
        renamed: FxHashMap::default(),
        defined_by: FxHashMap::default(),
    };
    let mut groups = groups(input, formula).into_iter().peekable();
    for node in input.nodes() {
        if input.rule(node) != Rule::Rat {
            hider.copy(node);
        } else if let Some(group) = groups.next_if(|group| group.steps.last() == Some(&node)) {
            hider.add_gate(group);
        }
    }
    let root = hider.in_this_segment(input.root());
    hider.plain.allow_variables(hider.hidden.variables.len());
    // The input has its clauses as they were stated, and the passes need them exact.
    (hider.plain.into_trimmed(root).tightened(), hider.hidden)
}

struct Hider<'a> {
    input: &'a Proof,
    plain: Proof,
    hidden: Hidden,
    segment: usize,
    /// Per node of the input, its copy, or its gate if it is a RAT step.
    home: Vec<Node>,
    /// Per node of the input, the latest segment that has its clause, and the node for it there.
    usable: Vec<Option<(usize, Node)>>,
    /// Per variable of the input, what it is in this segment, unless this is the first.
    renamed: FxHashMap<Var, Var>,
    /// Per variable that has definitions, the first of them.
    defined_by: FxHashMap<Var, Node>,
}

impl Hider<'_> {
    /// Copies an input clause or a chain. The input clauses come before every barrier.
    fn copy(&mut self, node: Node) {
        let mut links = Vec::new();
        for link in self.input.links(node) {
            links.push(Link {
                node: self.in_this_segment(link.node),
                pivot: link
                    .pivot
                    .present()
                    .map_or(Lit::NONE, |lit| self.rename(lit)),
            });
        }
        let clause = self.renamed_clause(node);
        let (rule, line) = (self.input.rule(node), self.input.line(node));
        self.home[node] = self.plain.push(rule, line, &clause, links);
        self.usable[node] = Some((self.segment, self.home[node]));
    }

    /// The node that has an input node's clause in this segment. A stand-in is made if none does.
    fn in_this_segment(&mut self, node: Node) -> Node {
        if let Some((segment, usable)) = self.usable[node]
            && segment == self.segment
        {
            return usable;
        }
        let clause = self.renamed_clause(node);
        let links = [Link::plain(self.home[node])];
        let stand_in = self.plain.push(Rule::Rat, Line(node.0), &clause, links);
        self.usable[node] = Some((self.segment, stand_in));
        stand_in
    }

    fn add_gate(&mut self, group: Group) {
        let input = self.input;
        let mut premises = Vec::new();
        for &step in &group.steps {
            let hints = input
                .links(step)
                .iter()
                .filter(|link| link.pivot == Lit::NONE);
            premises.extend(hints.map(|hint| hint.node));
            // A step that holds a defined variable must wait for all its definitions.
            let variables = input.clause(step).iter().map(|lit| lit.var());
            premises.extend(variables.filter_map(|var| self.defined_by.get(&var)));
        }
        premises.retain(|premise| group.steps.binary_search(premise).is_err());
        premises.sort_unstable();
        premises.dedup();

        let first = group.steps[0];
        if group.is_barrier {
            self.segment += 1;
            self.renamed.clear();
        } else {
            self.defined_by.insert(input.clause(first)[0].var(), first);
        }
        let line = Line::new(input.node_count() + self.hidden.gates.len());
        let unit = self.new_variable(Var::NONE).lit(false);
        let links = premises
            .iter()
            .map(|&premise| Link::plain(self.home[premise]));
        let gate = self.plain.push(Rule::Rat, line, &[unit], links);
        for &step in &group.steps {
            self.home[step] = gate;
        }
        self.hidden.gates.push(Gate {
            group,
            segment: self.segment,
            premises,
        });
    }

    fn renamed_clause(&mut self, node: Node) -> Vec<Lit> {
        let literals = self.input.clause(node).iter();
        literals.map(|&lit| self.rename(lit)).collect()
    }

    /// The first segment keeps the input's variables, so that it can take up the formula's clauses.
    fn rename(&mut self, lit: Lit) -> Lit {
        if self.segment == 0 {
            return lit;
        }
        if !self.renamed.contains_key(&lit.var()) {
            let new = self.new_variable(lit.var());
            self.renamed.insert(lit.var(), new);
        }
        self.renamed[&lit.var()].lit(lit.is_negative())
    }

    fn new_variable(&mut self, in_input: Var) -> Var {
        self.hidden.variables.push((self.segment, in_input));
        Var::new(self.hidden.variables.len() - 1)
    }
}
