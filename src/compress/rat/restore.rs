//! Putting the RAT steps back into a plain proof that passes and orders have changed.
//!
//! The segments are written in turn, and each keeps the order that its nodes have. A gate becomes
//! its RAT steps, with the hints that they had. A hint may have become stronger, which does no harm.
//! But a stronger partner has a stronger resolvent, for which the hints may not be enough. So a
//! partner is stated again as the input had it. That happens only right before its barrier: the
//! literals that it gets back may be on a defined variable, and any earlier it could stand in the
//! way of the definitions.

use rustc_hash::FxHashMap;

use crate::compress::rat::hide::{Gate, Hidden, Role};
use crate::compress::rat::trim::trimmed;
use crate::proof::{Line, Link, Lit, OpenChain, Proof, Rule};
use crate::support::index::Node;
use crate::support::rows::Rows;

/// The proof with RAT steps that `plain` stands for. `hidden` came from `input`.
pub fn restore(plain: &Proof, hidden: &Hidden, input: &Proof) -> Proof {
    let mut restorer = Restorer {
        plain,
        hidden,
        input,
        result: input.blank(),
        new_of: vec![Node::NONE; plain.node_count()],
        carriers: FxHashMap::default(),
        chain: OpenChain::new(input),
    };
    let wanted = wanted_clauses(plain, hidden);
    for node in by_segment(plain, hidden) {
        restorer.add(node);
        for &original in &wanted[node] {
            restorer.carry(node, original);
        }
    }
    trimmed(&restorer.result, restorer.new_of[plain.root()])
}

/// The nodes by segment, with each barrier first in its own.
fn by_segment(plain: &Proof, hidden: &Hidden) -> Vec<Node> {
    // A segment has two places: one for its barrier, and one for the rest.
    let mut places: Vec<usize> = Vec::with_capacity(plain.node_count());
    for node in plain.nodes() {
        places.push(match hidden.role(plain, node) {
            Some(Role::Gate(gate)) => 2 * gate.segment + usize::from(!gate.group.is_barrier),
            Some(Role::StandIn(_)) => 2 * hidden.variables[plain.clause(node)[0].var()].0 + 1,
            None => plain.premises(node).next().map_or(1, |first| places[first]),
        });
    }
    let mut order: Vec<Node> = plain.nodes().collect();
    order.sort_by_key(|&node| places[node]);
    order
}

/// Per node, the nodes of the input that gates and stand-ins take it for.
fn wanted_clauses(plain: &Proof, hidden: &Hidden) -> Rows<Node> {
    let mut pairs = Vec::new();
    for node in plain.nodes() {
        let premises = plain.premises(node).map(Node::index);
        match hidden.role(plain, node) {
            Some(Role::Gate(gate)) => pairs.extend(premises.zip(gate.premises.iter().copied())),
            Some(Role::StandIn(original)) => pairs.extend(premises.zip([original])),
            None => {}
        }
    }
    Rows::grouped(plain.node_count(), pairs.iter().copied())
}

/// A node of the result that has the clause of a node of the input, or a harmless subset of it.
#[derive(Clone, Copy)]
struct Carrier {
    /// The node of the plain proof that it comes from.
    from: Node,
    node: Node,
}

struct Restorer<'a> {
    plain: &'a Proof,
    hidden: &'a Hidden,
    input: &'a Proof,
    result: Proof,
    /// Per node of the plain proof but the gates, what it has become.
    new_of: Vec<Node>,
    /// Per node of the input. A pass may have left it more than one derivation.
    carriers: FxHashMap<Node, Vec<Carrier>>,
    chain: OpenChain,
}

impl Restorer<'_> {
    fn add(&mut self, node: Node) {
        let plain = self.plain;
        match self.hidden.role(plain, node) {
            Some(Role::Gate(gate)) => self.add_steps(node, gate),
            Some(Role::StandIn(original)) => {
                let carrier = self.carrier(plain.links(node)[0].node, original);
                self.new_of[node] = carrier.expect("a premise comes first");
            }
            None => self.new_of[node] = self.copy(node),
        }
    }

    /// Adds an input clause or a chain. A clause from an earlier segment may be stronger than its
    /// stand-in says, and then the chain does without the steps that have become idle.
    fn copy(&mut self, node: Node) -> Node {
        let plain = self.plain;
        let in_input = |lit: Lit| self.hidden.variables[lit.var()].1.lit(lit.is_negative());
        let clause: Vec<Lit> = plain.clause(node).iter().copied().map(in_input).collect();
        self.chain.clear();
        for link in plain.links(node) {
            let link = Link {
                node: self.new_of[link.node],
                pivot: link.pivot.present().map_or(Lit::NONE, in_input),
            };
            self.chain
                .resolve(link, |premise| self.result.clause(premise));
        }
        let links = self.chain.finish().0.iter().copied();
        self.result
            .push(plain.rule(node), plain.line(node), &clause, links)
    }

    /// Adds the steps of a gate. Each lists all that may be its partners, needed later or not.
    fn add_steps(&mut self, node: Node, gate: &Gate) {
        let input = self.input;
        for &step in &gate.group.steps {
            self.weaken_partners(step);
            let hint = |link: &Link| {
                let from = match gate.premises.binary_search(&link.node) {
                    Ok(at) => self.plain.links(node)[at].node,
                    Err(_) => node,
                };
                Link::plain(self.carrier(from, link.node).expect("a hint comes first"))
            };
            let mut links = Vec::new();
            for part in input
                .links(step)
                .chunk_by(|_, next| next.pivot == Lit::NONE)
            {
                let Some(pivot) = part[0].pivot.present() else {
                    links.extend(part.iter().map(hint));
                    continue;
                };
                for &Carrier { node, .. } in self.carriers.get(&part[0].node).into_iter().flatten()
                {
                    if self.result.clause(node).contains(&pivot) {
                        links.push(Link { node, pivot });
                        links.extend(part[1..].iter().map(hint));
                    }
                }
            }
            let added = self
                .result
                .push(Rule::Rat, input.line(step), input.clause(step), links);
            self.note_carrier(node, step, added);
        }
    }

    /// States each partner of a step again as the input had it, if it has become stronger. From
    /// here on only the weak clause is used, so the strong one is not held across the step.
    fn weaken_partners(&mut self, step: Node) {
        for partner in self.input.links(step) {
            let Some(pivot) = partner.pivot.present() else {
                continue;
            };
            let stated = self.input.clause(partner.node);
            for carrier in self.carriers.get_mut(&partner.node).into_iter().flatten() {
                let clause = self.result.clause(carrier.node);
                if clause.len() < stated.len() && clause.contains(&pivot) {
                    let links = [Link::plain(carrier.node)];
                    carrier.node = self.result.push(Rule::Chain, Line::NONE, stated, links);
                }
            }
        }
    }

    /// Lets a node that has just been added be taken for a node of the input.
    fn carry(&mut self, from: Node, original: Node) {
        if self.carrier(from, original).is_none() {
            self.note_carrier(from, original, self.new_of[from]);
        }
    }

    fn note_carrier(&mut self, from: Node, original: Node, node: Node) {
        let carriers = self.carriers.entry(original).or_default();
        carriers.push(Carrier { from, node });
    }

    fn carrier(&self, from: Node, original: Node) -> Option<Node> {
        let mut carriers = self.carriers.get(&original)?.iter();
        Some(carriers.find(|carrier| carrier.from == from)?.node)
    }
}
