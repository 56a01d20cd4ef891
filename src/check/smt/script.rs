//! Checking the steps of a veriT or Alethe proof in order, and building its graph.
//!
//! The invariant is that each step's clause follows from the problem, the trusted steps, and the
//! assumptions of the subproofs that are open at that step. A step cannot cite into a subproof that
//! has closed, as [`Scopes`](crate::smt::script::Scopes) hides those names from it.
//!
//! The step that closes a subproof is accepted if its clause holds the negation of each of the
//! subproof's assumptions, and the subproof's last clause. Either an assumption is false, or all
//! are true and that last clause follows, so the step no longer depends on them. A subproof that
//! binds or substitutes variables is not looked into, and its closing step is trusted.
//!
//! In the graph, a subproof is one node whose premises are the steps outside it that it cites.

use crate::check::checked::Checked;
use crate::check::resolution::{DOES_NOT_FOLLOW, Follows, StepChecker};
use crate::check::smt::assumptions::{first_unasserted, given_formulas};
use crate::check::smt::resolution::check_by_meaning;
use crate::check::smt::rules::{RuleChecker, Validity};
use crate::check::smt::sorting::Sorting;
use crate::proof::{Line, Link, Lit, Proof, Rule};
use crate::smt::script::{Role, Script};
use crate::smt::terms::Term;
use crate::support::error::Error;
use crate::support::index::Node;
use crate::support::work::Work;

/// Rules that say no more than resolution does, once clauses are sets and double negations cancel.
const RESOLUTION_RULES: [&str; 6] = [
    "resolution",
    "th_resolution",
    "strict_resolution",
    "contraction",
    "reordering",
    "weakening",
];

/// Checks the script, which must have a step, and marks the steps that it has to trust. Also gives
/// the warnings about its terms.
pub fn check(script: &mut Script, work: &mut Work) -> Result<(Checked, Vec<String>), Error> {
    if let Some(line) = first_unasserted(script)?
        && script.flaw.as_ref().is_none_or(|(first, _)| line < *first)
    {
        let reason = "the assumption is not an assertion of the problem";
        script.flaw = Some((line, reason.into()));
    }

    let given = given_formulas(script);
    script.meanings.learn_from(&given);

    let mut checker = ScriptChecker::new(script);
    let outcome = checker.check_steps(work);
    let warnings = checker.sorting.warnings(checker.script);
    let checked = match outcome {
        Ok(root) => {
            let weakened = checker.resolution.saw_weakening;
            Checked::sound(checker.proof, root, weakened)
        }
        Err(Flaw { line, reason }) => {
            let clause = checker.clause(line);
            let premises = checker.premises(line);
            let proof = checker.proof;
            Checked::wrong(proof, line, &clause, &premises, reason)
        }
    };
    Ok((checked, warnings))
}

/// A wrong step, and what is wrong with it.
struct Flaw {
    line: Line,
    reason: String,
}

struct ScriptChecker<'a> {
    script: &'a mut Script,
    proof: Proof,
    /// Per line of the file, its node once it has been checked.
    node_of: Vec<Node>,
    /// For each open subproof, the negations of its assumptions so far.
    open_subproofs: Vec<Vec<Lit>>,
    resolution: StepChecker,
    rules: RuleChecker,
    sorting: Sorting,
    /// The axioms `true` and `(not false)`, once a step has needed them without citing them.
    constant_axioms: Vec<Node>,
}

impl<'a> ScriptChecker<'a> {
    fn new(script: &'a mut Script) -> Self {
        Self {
            node_of: vec![Node::NONE; script.steps.len()],
            script,
            proof: Proof::default(),
            open_subproofs: Vec::new(),
            resolution: StepChecker::default(),
            rules: RuleChecker::default(),
            sorting: Sorting::default(),
            constant_axioms: Vec::new(),
        }
    }

    /// Returns the root: the first empty clause outside every subproof, or else the last step.
    fn check_steps(&mut self, work: &mut Work) -> Result<Node, Flaw> {
        let mut root = None;
        let mut next = 0;
        while next < self.node_of.len() {
            let mut line = Line::new(next);
            let is_anchor = self.script.steps[line].role == Role::Anchor;
            if is_anchor && self.only_discharges_assumptions(line) {
                self.open_subproofs.push(Vec::new());
                next += 1;
                continue;
            }
            // Any other subproof is skipped, and the step that closes it is trusted.
            if is_anchor {
                line = self.script.steps[line].partner;
            }

            self.ensure_no_known_flaw_up_to(line)?;
            let clause = self.clause(line);
            let node = if is_anchor {
                self.add_smt_step(line, &clause, Validity::Unknown)?
            } else {
                self.check_step(line, &clause)?
            };
            self.node_of[line] = node;

            // Inside a subproof, even the empty clause refutes nothing.
            let is_refuted = root.is_some_and(|root| self.proof.clause(root).is_empty());
            if self.open_subproofs.is_empty() && !is_refuted {
                root = Some(node);
            }
            // A step costs some fixed work, and a few look-ups in hash tables for each literal.
            work.spend(60 + 20 * clause.len());
            next = line.index() + 1;
        }
        Ok(root.expect("the last step is outside every subproof"))
    }

    /// Whether the subproof at this anchor binds and substitutes nothing, and closes by `subproof`.
    fn only_discharges_assumptions(&self, anchor: Line) -> bool {
        let anchor = &self.script.steps[anchor];
        anchor.arguments.is_none() && self.script.rule(anchor.partner) == "subproof"
    }

    /// A flaw that was found beforehand waits for its turn, as an earlier step may be wrong too.
    fn ensure_no_known_flaw_up_to(&self, line: Line) -> Result<(), Flaw> {
        match &self.script.flaw {
            Some((flawed, reason)) if *flawed <= line => Err(Flaw {
                line: *flawed,
                reason: reason.clone(),
            }),
            _ => Ok(()),
        }
    }

    /// Checks a step that is no anchor, and adds it to the proof.
    fn check_step(&mut self, line: Line, clause: &[Lit]) -> Result<Node, Flaw> {
        let is_well_sorted = self.sorting.is_well_sorted(self.script, line);
        let step = &self.script.steps[line];
        if step.closes_a_subproof() {
            let validity = self.close_subproof(line, clause);
            return self.add_smt_step(line, clause, validity);
        }
        // Nothing can be checked against a premise that the file never states.
        if !step.unprinted.is_empty() {
            return self.add_smt_step(line, clause, Validity::Unknown);
        }
        if step.role == Role::Assume {
            return self.assume(line, clause);
        }
        if RESOLUTION_RULES.contains(&self.script.rule(line)) {
            return self.check_resolution(line, clause);
        }
        let mut validity = self.rules.check(self.script, line);
        if validity == Validity::Valid && !(is_well_sorted && self.has_well_sorted_premises(line)) {
            validity = Validity::Unknown;
        }
        self.add_smt_step(line, clause, validity)
    }

    fn has_well_sorted_premises(&mut self, line: Line) -> bool {
        let mut premises = self.script.steps[line].premises.clone().into_iter();
        premises.all(|premise| self.sorting.is_well_sorted(self.script, premise))
    }

    /// An assumption outside every subproof has been matched with the problem already.
    fn assume(&mut self, line: Line, clause: &[Lit]) -> Result<Node, Flaw> {
        if let Some(negated_assumptions) = self.open_subproofs.last_mut() {
            let &[lit] = clause else {
                let reason = "an assumption in a subproof must be one formula".into();
                return Err(Flaw { line, reason });
            };
            negated_assumptions.push(!lit);
        }
        Ok(self.proof.push(Rule::Input, line, clause, []))
    }

    /// Ends the innermost subproof, whose closing step is on `line` and has a sorted `clause`.
    fn close_subproof(&mut self, line: Line, clause: &[Lit]) -> Validity {
        let negated_assumptions = self.open_subproofs.pop().unwrap_or_default();
        // In a subproof without steps, the line before is the anchor, which has no node.
        let Some(last_step) = self.node_of[line.index() - 1].present() else {
            return Validity::Invalid;
        };
        let is_stated = |lit: &Lit| clause.binary_search(lit).is_ok();
        // Leaving `false` out of a clause does not change its meaning.
        let falsum = self.script.find_literal(Term::FALSE);
        let is_stated_or_false = |lit: &Lit| is_stated(lit) || Some(*lit) == falsum;

        let last_clause = self.proof.clause(last_step);
        if negated_assumptions.iter().all(is_stated) && last_clause.iter().all(is_stated_or_false) {
            return Validity::Valid;
        }
        // The clause may hold the same literals under other names.
        let needed = negated_assumptions.iter().chain(last_clause);
        let needed = needed.map(|&lit| self.script.term(lit)).collect();
        let stated = self.script.steps[line].clause.clone();
        check_by_meaning(self.script, &[needed], &stated)
    }

    fn check_resolution(&mut self, line: Line, clause: &[Lit]) -> Result<Node, Flaw> {
        let mut premises = self.premises(line);
        let mut follows = self.resolution.derive(&self.proof, clause, &premises);
        if follows == Follows::No {
            // cvc5 1.0 drops `false` from a resolvent without a premise for it.
            premises.extend(self.constant_axioms());
            follows = self.resolution.derive(&self.proof, clause, &premises);
        }
        match follows {
            Follows::ByChain => {
                let links = self.resolution.links.iter().copied();
                Ok(self.proof.push(Rule::Chain, line, clause, links))
            }
            Follows::Trivially => self.add_smt_step(line, clause, Validity::Valid),
            Follows::No => self.check_resolution_by_meaning(line, clause),
        }
    }

    fn check_resolution_by_meaning(&mut self, line: Line, clause: &[Lit]) -> Result<Node, Flaw> {
        let steps = &self.script.steps;
        let stated = |&line: &Line| steps[line].clause.clone();
        let premises: Vec<Vec<Term>> = steps[line].premises.iter().map(stated).collect();
        let conclusion = stated(&line);
        match check_by_meaning(self.script, &premises, &conclusion) {
            Validity::Invalid => {
                let reason = DOES_NOT_FOLLOW.into();
                Err(Flaw { line, reason })
            }
            validity => self.add_smt_step(line, clause, validity),
        }
    }

    /// The unit clauses `true` and `(not false)`. They are valid, so any step may use them.
    fn constant_axioms(&mut self) -> &[Node] {
        if self.constant_axioms.is_empty() {
            let not_false = self.script.terms.list(&[Term::NOT, Term::FALSE]);
            for (rule, formula) in [("true", Term::TRUE), ("false", not_false)] {
                let line = self.script.add_axiom(rule, vec![formula]);
                let clause = self.clause(line);
                let node = self.proof.push(Rule::Smt, line, &clause, []);
                self.constant_axioms.push(node);
            }
        }
        &self.constant_axioms
    }

    /// Adds a step that is neither an assumption nor a chain, unless it is invalid.
    fn add_smt_step(
        &mut self,
        line: Line,
        clause: &[Lit],
        validity: Validity,
    ) -> Result<Node, Flaw> {
        if validity == Validity::Invalid {
            let rule = self.script.rule(line);
            let reason = format!("the clause does not follow by the rule {rule}");
            return Err(Flaw { line, reason });
        }
        self.script.steps[line].trusted = validity == Validity::Unknown;

        // Only the outermost subproof becomes part of the graph, so only it needs its premises.
        let is_inner_subproof =
            self.script.steps[line].closes_a_subproof() && !self.open_subproofs.is_empty();
        let premises = if is_inner_subproof {
            Vec::new()
        } else {
            self.nodes(&self.script.outer_premises(line))
        };
        let links = premises.into_iter().map(Link::plain);
        Ok(self.proof.push(Rule::Smt, line, clause, links))
    }

    /// A step's clause as sorted literals. The proof gets room for any new variables in it.
    fn clause(&mut self, line: Line) -> Vec<Lit> {
        let clause = self.script.literals(line);
        self.proof.allow_variables(self.script.variables());
        clause
    }

    fn premises(&self, line: Line) -> Vec<Node> {
        self.nodes(&self.script.steps[line].premises)
    }

    /// The nodes of the lines that have one. Those in a subproof that was skipped have none.
    fn nodes(&self, lines: &[Line]) -> Vec<Node> {
        lines
            .iter()
            .filter_map(|&line| self.node_of[line].present())
            .collect()
    }
}
