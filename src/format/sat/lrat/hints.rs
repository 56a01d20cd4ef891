//! Finding the hints of strict LRAT.
//!
//! Each hint must be unit in its turn, and the last one false. A chain's premises in reverse are
//! nearly that, but some may be satisfied by then, and the conflict may come early. So the hints
//! are found by doing what a checker will do, and keeping the premises that have an effect.
//!
//! A RAT step lists every partner by rising id, even those that need no hints: lrat-check insists
//! on it. It also counts a repeated literal twice, so it does not take `1 1 0` for a unit. An input
//! clause is therefore *restated*, with each literal once, before it forces one that it repeats.

use rustc_hash::FxHashMap;

use crate::check::formula::Formula;
use crate::check::trail::{Effect, Trail};
use crate::proof::{Link, Lit, Proof, Rule};
use crate::support::index::Node;

/// What a checker holds while it reads the lines that are being written.
pub struct Hints<'a> {
    proof: &'a Proof,
    formula: &'a Formula,
    /// Per node, its id once it has been written or if it is in the formula.
    ids: Vec<Option<i64>>,
    /// Per id of an input clause that has been restated, its new id.
    restated: FxHashMap<i64, i64>,
    /// The input clauses that force a repeated literal in the latest hints.
    to_restate: Vec<Node>,
    is_deleted: Vec<bool>,
    trail: Trail,
    /// Per literal, the written clauses that hold it. Only a proof with RAT steps has the lists.
    occurrences: Vec<Vec<Node>>,
}

impl<'a> Hints<'a> {
    /// `input_ids` has an entry for each node, which is `None` for a lemma.
    pub fn new(proof: &'a Proof, formula: &'a Formula, input_ids: Vec<Option<i64>>) -> Self {
        let mut trail = Trail::default();
        trail.allow_variables(proof.variables());
        let has_rat_steps = proof.count(Rule::Rat) > 0;
        let mut hints = Self {
            proof,
            formula,
            ids: input_ids,
            restated: FxHashMap::default(),
            to_restate: Vec::new(),
            is_deleted: vec![false; proof.node_count()],
            trail,
            occurrences: if has_rat_steps {
                proof.per_literal(Vec::new())
            } else {
                Vec::new()
            },
        };
        for node in proof.nodes() {
            if hints.ids[node].is_some() {
                hints.list(node);
            }
        }
        hints
    }

    /// The id of an input clause, or of a lemma that has been added.
    pub fn id(&self, node: Node) -> i64 {
        let id = self.ids[node].expect("premises are written first");
        self.restated.get(&id).copied().unwrap_or(id)
    }

    /// Gives a lemma its id, once it has been written.
    pub fn add(&mut self, node: Node, id: i64) {
        self.ids[node] = Some(id);
        self.list(node);
    }

    fn list(&mut self, node: Node) {
        for &lit in self.proof.clause(node) {
            if let Some(list) = self.occurrences.get_mut(lit.index()) {
                list.push(node);
            }
        }
    }

    /// An input clause that must be restated before the latest hints are of use, if one is left.
    pub fn next_to_restate(&mut self) -> Option<Node> {
        while let Some(input) = self.to_restate.pop() {
            if self.ids[input] == Some(self.id(input)) {
                return Some(input);
            }
        }
        None
    }

    /// Gives an input clause the id under which it has been restated.
    pub fn restate(&mut self, input: Node, id: i64) {
        self.restated.insert(self.id(input), id);
    }

    /// Notes that a clause is no partner of later RAT steps.
    pub fn delete(&mut self, node: Node) {
        self.is_deleted[node] = true;
    }

    /// The hints of a lemma that is about to be written.
    pub fn find(&mut self, node: Node) -> Vec<i64> {
        let proof = self.proof;
        let mut hints = Vec::new();
        let is_tautology = !self.trail.begin(proof.clause(node));
        if is_tautology {
            return hints;
        }
        if proof.is_chain(node) {
            self.propagate(proof.links(node).iter().rev(), &mut hints);
        } else {
            self.find_rat(node, &mut hints);
        }
        hints
    }

    /// Appends the shared hints of a RAT step, and then a group for each partner.
    fn find_rat(&mut self, node: Node, hints: &mut Vec<i64>) {
        let proof = self.proof;
        let is_partner = |link: &Link| link.pivot != Lit::NONE;
        let links = proof.links(node);
        let (shared, groups) =
            links.split_at(links.iter().position(is_partner).unwrap_or(links.len()));
        let hints_for: FxHashMap<Node, &[Link]> = groups
            .chunk_by(|_, next| !is_partner(next))
            .map(|group| (group[0].node, &group[1..]))
            .collect();

        self.propagate(shared, hints);
        let after_shared = self.trail.position();
        let opposite = !proof.clause(node)[0];
        for partner in self.held_clauses_with(opposite) {
            hints.push(-self.id(partner));
            self.trail.undo_to(after_shared);
            let literals = proof.clause(partner).iter().copied();
            let others = literals.filter(|&lit| lit != opposite);
            // If one of them is already true, the resolvent holds without hints.
            let already_true = self.trail.assume_false(others);
            if already_true.is_none()
                && let Some(&links) = hints_for.get(&partner)
            {
                self.propagate(links, hints);
            }
        }
    }

    /// The clauses with this literal that the checker holds, by rising id.
    fn held_clauses_with(&mut self, lit: Lit) -> Vec<Node> {
        self.occurrences[lit].retain(|&node| !self.is_deleted[node]);
        let mut held = self.occurrences[lit].clone();
        held.sort_unstable_by_key(|&node| (self.id(node), node));
        held
    }

    /// Appends the premises that force a literal, up to the one that is false.
    fn propagate(&mut self, links: impl IntoIterator<Item = &'a Link>, hints: &mut Vec<i64>) {
        for link in links {
            let clause = self.proof.clause(link.node);
            match self.trail.follow(clause, link.node) {
                Effect::Conflict => return hints.push(self.id(link.node)),
                Effect::Forced => hints.push(self.id(link.node)),
                Effect::Satisfied | Effect::Undecided => continue,
            }
            let forced = self.trail.forced()[self.trail.position() - 1].pivot;
            if self.repeats(link.node, forced) {
                self.to_restate.push(link.node);
            }
        }
    }

    /// Whether the clause is still held as the formula has it, and that is with `lit` twice.
    fn repeats(&self, node: Node, lit: Lit) -> bool {
        let position = self.id(node) as usize - 1;
        self.formula.repeats.contains(&(position, lit))
    }
}
