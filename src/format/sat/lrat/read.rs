//! Reading LRAT. Each lemma is checked as soon as it has been read.

use crate::check::Checked;
use crate::check::rat::{Occurrences, failing_partner};
use crate::check::resolution::{Hinted, StepChecker};
use crate::format::input::scan::{RecordKind, Scanner};
use crate::format::input::text::Text;
use crate::format::reading::held::HeldCount;
use crate::format::reading::{Origin, Reading};
use crate::format::sat::deletions::DeletionPlaces;
use crate::format::sat::lrat::rat::{RatHints, is_partner};
use crate::format::sat::numbering::{Formula, NumberMap, Numbered, input_id};
use crate::proof::{Line, Link, Lit, Proof, Rule};
use crate::support::error::Result;
use crate::support::index::Node;
use crate::support::work::Work;

/// The outcome of checking a step. The error is its flaw, which makes the proof invalid but not
/// unreadable.
type OrFlaw<T> = std::result::Result<T, String>;

const NO_CONFLICT: &str = "the hints reach no conflict";

/// Checks every step up to the first empty clause.
pub fn read(text: &Text, formula: &Formula, work: &mut Work) -> Result<Reading> {
    let mut reader = Reader::new(formula);
    let mut scanner = Scanner::new(text);
    let mut clause = Vec::new();
    while scanner.next_record() {
        let Some(id) = read_id(&mut scanner, text)? else {
            let offset = scanner.record_start();
            scanner.list(|id| reader.delete(id as u64, offset))?;
            continue;
        };

        reader.read_clause(&mut scanner, &mut clause)?;
        let missing_hint = reader.read_hints(&mut scanner, &clause)?;
        let line = reader.origin.add_entry(id, scanner.record_start());
        reader.held.add();
        if let Some(hint) = missing_hint {
            let flaw = reader.missing_hint_flaw(hint, text);
            return Ok(reader.finish_wrong(line, &clause, flaw));
        }
        if let Err(flaw) = reader.add(id, line, &clause) {
            return Ok(reader.finish_wrong(line, &clause, flaw));
        }
        if clause.is_empty() {
            break;
        }
        // Work is counted by the bytes read, which also stand for the hints that were followed.
        work.spend(scanner.record_length() / 2);
    }
    if reader.proof.node_count() == 0 {
        return Err(text.error(0, "neither the formula nor the proof has a clause"));
    }
    Ok(reader.finish_sound())
}

/// Reads a lemma's id. For a deletion it gives `None`, and stops before the ids that are listed.
pub fn read_id(scanner: &mut Scanner, text: &Text) -> Result<Option<u64>> {
    if text.binary {
        return match scanner.record_kind()? {
            RecordKind::Addition => scanner.id().map(Some),
            RecordKind::Deletion => Ok(None),
        };
    }
    // In text, both begin with a number. Before a `d` it means nothing, and may be 0.
    let number = scanner.number()?;
    match scanner.record_kind()? {
        RecordKind::Addition => scanner.as_id(number).map(Some),
        RecordKind::Deletion => Ok(None),
    }
}

/// The clauses so far. Each has a node, so a clause's node is also its [`Line`].
struct Reader {
    origin: Numbered,
    proof: Proof,
    /// Per id, the newest node that has it. An id may be used again once it has been deleted.
    node_of: NumberMap,
    /// Per node, whether it has not been deleted.
    is_held: Vec<bool>,
    held: HeldCount,
    deletions: DeletionPlaces,
    /// Whether a hint has forced a literal that the formula repeats in it.
    forced_a_repeat: bool,
    checker: StepChecker,
    occurrences: Occurrences,
    /// The current step's hints. A negative one has a pivot, as in a [`Rule::Rat`] node.
    hints: Vec<Link>,
}

impl Reader {
    fn new(formula: &Formula) -> Self {
        let mut proof = Proof::default();
        proof.allow_variables(formula.variables.count());
        let mut node_of = NumberMap::default();
        for (position, clause) in formula.clauses.iter().enumerate() {
            let node = proof.push(Rule::Input, Line::new(position), clause, []);
            node_of.insert(input_id(position), node.0);
        }
        Self {
            origin: Numbered::starting_with(formula),
            proof,
            node_of,
            is_held: vec![true; formula.clauses.len()],
            held: HeldCount::new(formula.clauses.len()),
            deletions: DeletionPlaces::default(),
            forced_a_repeat: false,
            checker: StepChecker::default(),
            occurrences: Occurrences::default(),
            hints: Vec::new(),
        }
    }

    /// The clause with this id, unless there is none or it has been deleted.
    #[inline]
    fn find_held(&self, id: u64) -> Option<Node> {
        let node = Node(self.node_of.get(id)?);
        self.is_held[node].then_some(node)
    }

    /// Deleting a clause that is not held does no harm, and is ignored.
    #[inline]
    fn delete(&mut self, id: u64, offset: usize) {
        if let Some(node) = self.find_held(id) {
            self.is_held[node] = false;
            self.held.delete(1);
            self.deletions.note(node, offset);
        }
    }

    /// Reads a lemma's literals, which may have new variables.
    fn read_clause(&mut self, scanner: &mut Scanner, clause: &mut Vec<Lit>) -> Result<()> {
        let variables = &mut self.origin.formula.variables;
        variables.read_clause(scanner, clause)?;
        self.proof.allow_variables(variables.count());
        Ok(())
    }

    /// Fills [`Self::hints`] with the hints that are held. If one is not, returns its id.
    fn read_hints(&mut self, scanner: &mut Scanner, clause: &[Lit]) -> Result<Option<u64>> {
        // The empty clause has no pivot and can be no RAT step. Any literal marks a partner there.
        let opposite = clause.first().map_or(Lit(0), |&pivot| !pivot);
        let mut first_missing = None;
        self.hints.clear();
        scanner.list(|hint| {
            let id = hint.unsigned_abs();
            let Some(node) = self.find_held(id) else {
                first_missing.get_or_insert(id);
                return;
            };
            let pivot = if hint < 0 { opposite } else { Lit::NONE };
            self.hints.push(Link { node, pivot });
        })?;
        Ok(first_missing)
    }

    fn missing_hint_flaw(&self, id: u64, text: &Text) -> String {
        match self.node_of.get(id) {
            Some(node) => {
                let place = self.deletions.place_of(Node(node), text);
                format!("hint {id} has been deleted, at {place}")
            }
            None => format!("hint {id} is not defined"),
        }
    }

    /// Checks the current step, and holds its clause under `id`.
    fn add(&mut self, id: u64, line: Line, clause: &[Lit]) -> OrFlaw<()> {
        if self.find_held(id).is_some() {
            return Err(format!("id {id} is defined twice"));
        }
        let node = self.derive(line, clause)?;
        self.note_forced_repeats();
        self.node_of.insert(id, node.0);
        self.is_held.push(true);
        Ok(())
    }

    fn note_forced_repeats(&mut self) {
        let repeats = &self.origin.formula.repeats;
        if !repeats.is_empty() {
            let is_repeat = |link: &Link| repeats.contains(&(link.node.index(), link.pivot));
            self.forced_a_repeat |= self.checker.trail.forced().iter().any(is_repeat);
        }
    }

    /// Adds the step's node: a chain if its hints reach a conflict, or else a RAT step.
    fn derive(&mut self, line: Line, clause: &[Lit]) -> OrFlaw<Node> {
        let is_tautology = !self.checker.begin(&self.proof, clause);
        if is_tautology {
            return Ok(self.proof.push(Rule::Rat, line, clause, []));
        }
        let shared = self.hints.iter().take_while(|hint| !is_partner(hint));
        let shared = shared.map(|hint| hint.node);
        match self.checker.follow_hints(&self.proof, shared) {
            Hinted::Conflict(conflict) => {
                let checker = &mut self.checker;
                checker.record_hinted_chain(&self.proof, clause, conflict);
                let links = checker.links.iter().copied();
                Ok(self.proof.push(Rule::Chain, line, clause, links))
            }
            Hinted::NotUnit(hint) => Err(format!("hint {} is not unit in its turn", self.id(hint))),
            Hinted::NoConflict => {
                self.check_rat(clause)?;
                let links = self.hints.iter().copied();
                Ok(self.proof.push(Rule::Rat, line, clause, links))
            }
        }
    }

    /// Checks the resolvent with each partner. The shared hints have been followed.
    fn check_rat(&mut self, clause: &[Lit]) -> OrFlaw<()> {
        let &pivot = clause.first().ok_or(NO_CONFLICT)?;
        let RatHints { shared, groups } = RatHints::new(&self.hints);
        let is_held = |node: Node| self.is_held[node];
        let partners = self.occurrences.of(&self.proof, !pivot, is_held);
        match failing_partner(&mut self.checker, &self.proof, pivot, groups, partners) {
            None => Ok(()),
            // A step with hints but no group was hardly meant as a RAT step.
            Some(_) if groups.is_empty() && !shared.is_empty() => Err(NO_CONFLICT.into()),
            Some(partner) => Err(format!(
                "the clause is no RAT step: its resolvent with clause {} does not follow",
                self.id(partner)
            )),
        }
    }

    fn id(&self, node: Node) -> u64 {
        self.origin.entries[node].id
    }

    /// The reading of a proof whose current step is wrong.
    fn finish_wrong(self, line: Line, clause: &[Lit], flaw: String) -> Reading {
        let premises: Vec<Node> = self.hints.iter().map(|hint| hint.node).collect();
        let checked = Checked::wrong(self.proof, line, clause, &premises, flaw);
        Reading::new(checked, Origin::Sat(self.origin), self.held.peak())
    }

    /// The reading of a proof without a wrong step. Its root is the newest empty clause, which may
    /// be one of the formula's, or else the last clause.
    fn finish_sound(self) -> Reading {
        let proof = self.proof;
        let empty = proof.nodes().rfind(|&node| proof.clause(node).is_empty());
        let root = empty.unwrap_or(proof.root());
        let checked = Checked::sound(proof, root, self.checker.saw_weakening);
        Reading {
            needs_rewriting: self.forced_a_repeat,
            ..Reading::new(checked, Origin::Sat(self.origin), self.held.peak())
        }
    }
}
