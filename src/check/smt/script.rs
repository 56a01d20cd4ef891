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
use crate::check::smt::assumptions::first_unasserted;
use crate::check::smt::judge::{Judge, Validity};
use crate::check::smt::rules::Argument;
use crate::check::smt::warnings::{Lookout, Warning};
use crate::proof::{Line, Link, Lit, Proof, Rule};
use crate::smt::exprs::Head;
use crate::smt::script::{Role, Script};
use crate::smt::terms::Term;
use crate::smt::trust::{Doubt, Trust};
use crate::support::error::Error;
use crate::support::index::Node;
use crate::support::work::Work;

/// Checks the script, which must have a step, and marks the steps that it has to trust. Also gives
/// the warnings about its terms.
pub fn check(script: &mut Script, work: &mut Work) -> Result<(Checked, Vec<Warning>), Error> {
    if let Some(line) = first_unasserted(script, work)?
        && script.flaw.as_ref().is_none_or(|(first, _)| line < *first)
    {
        let reason = "the assumption is not an assertion of the problem";
        script.flaw = Some((line, reason.into()));
    }

    let mut checker = ScriptChecker::new(script);
    let outcome = checker.check_steps(work);
    let warnings = checker.lookout.warnings(checker.script);
    let checked = match outcome {
        Ok(None) => return Err(Error::stopped()),
        Ok(Some(root)) => {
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
    open_subproofs: Vec<Vec<Term>>,
    resolution: StepChecker,
    judge: Judge,
    lookout: Lookout,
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
            judge: Judge::default(),
            lookout: Lookout::default(),
            constant_axioms: Vec::new(),
        }
    }

    /// Returns the root: the first empty clause outside every subproof, or else the last step.
    /// There is none if the observer has said stop.
    fn check_steps(&mut self, work: &mut Work) -> Result<Option<Node>, Flaw> {
        let mut root = None;
        let mut next = 0;
        while next < self.node_of.len() {
            if work.stopped() {
                return Ok(None);
            }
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
            let expansions = self.script.meanings.exprs.steps_spent();
            let node = if is_anchor {
                self.trust_subproof(line, &clause)?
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
            let expansions = self.script.meanings.exprs.steps_spent() - expansions;
            let propagation = self.resolution.take_work();
            work.spend(60 + 20 * clause.len() + expansions + propagation);
            next = line.index() + 1;
        }
        Ok(Some(root.expect("the last step is outside every subproof")))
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

    /// Adds the step that closes a subproof which is not looked into.
    fn trust_subproof(&mut self, line: Line, clause: &[Lit]) -> Result<Node, Flaw> {
        let anchor = self.script.steps[line].partner;
        let reason = match self.script.steps[anchor].arguments {
            Some(_) => Trust::BoundVariables,
            None => Trust::UncheckedRule,
        };
        self.add_smt_step(line, clause, Validity::Trusted(reason))
    }

    /// Checks a step that is no anchor, and adds it to the proof.
    fn check_step(&mut self, line: Line, clause: &[Lit]) -> Result<Node, Flaw> {
        self.lookout.look_at(self.script, line);
        let step = &self.script.steps[line];
        if step.role == Role::Assume {
            return self.assume(line, clause);
        }
        let validity = match Argument::of(self.script.rule(line)) {
            _ if step.closes_a_subproof() => self.close_subproof(line),
            // Nothing can be checked against a premise that the file never states.
            _ if !step.unprinted.is_empty() => Validity::Trusted(Trust::UnprintedPremise),
            None => Validity::Trusted(Trust::UncheckedRule),
            Some(Argument::Resolution) => return self.check_resolution(line, clause),
            Some(argument) => match self.by_argument(line, argument) {
                Validity::Wrong => self.excuse(line).map_or(Validity::Wrong, Validity::Trusted),
                validity => validity,
            },
        };
        self.add_smt_step(line, clause, validity)
    }

    fn by_argument(&mut self, line: Line, argument: Argument) -> Validity {
        let steps = &self.script.steps;
        let stated = |&line: &Line| steps[line].clause.clone();
        // Citing a wide premise over and over must not cost a copy each time.
        let mut cited = steps[line].premises.clone();
        cited.sort_unstable();
        cited.dedup();
        let premises: Vec<Vec<Term>> = cited.iter().map(stated).collect();
        let clause = stated(&line);
        self.judge.step(self.script, argument, &premises, &clause)
    }

    /// Why an equation that fails by its rule may be right all the same, if it may.
    fn excuse(&mut self, line: Line) -> Option<Trust> {
        let script = &mut *self.script;
        let [formula] = script.steps[line].clause[..] else {
            return None;
        };
        let formula = script.meanings.resolve(&script.terms, formula).ok()?;
        let exprs = &script.meanings.exprs;
        let (left, right) = exprs.equation(formula)?;
        match script.rule(line) {
            // This rule is how a proof uses the problem's definitions.
            "refl" if script.problem.is_none() => Some(Trust::UnseenDefinition),
            // cvc5 rewrites each case of a `match` as a term, which in SMT-LIB it is not.
            "cong" if exprs.head(left) == Head::Match && exprs.head(right) == Head::Match => {
                Some(Trust::Term(Doubt::UnknownSyntax))
            }
            _ => None,
        }
    }

    /// An assumption outside every subproof has been matched with the problem already.
    fn assume(&mut self, line: Line, clause: &[Lit]) -> Result<Node, Flaw> {
        if let Some(negated_assumptions) = self.open_subproofs.last_mut() {
            let &[lit] = clause else {
                let reason = "an assumption in a subproof must be one formula".into();
                return Err(Flaw { line, reason });
            };
            negated_assumptions.push(self.script.term(!lit));
        }
        Ok(self.proof.push(Rule::Input, line, clause, []))
    }

    /// Ends the innermost subproof, whose closing step is on `line`.
    fn close_subproof(&mut self, line: Line) -> Validity {
        let mut needed = self.open_subproofs.pop().unwrap_or_default();
        let last_step = &self.script.steps[line.index() - 1];
        if last_step.role == Role::Anchor {
            return Validity::Wrong;
        }
        needed.extend(&last_step.clause);
        let stated = self.script.steps[line].clause.clone();
        self.judge
            .step(self.script, Argument::Resolution, &[needed], &stated)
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
            Follows::Trivially => self.add_smt_step(line, clause, Validity::Checked),
            Follows::No => match self.by_argument(line, Argument::Resolution) {
                Validity::Wrong => {
                    let reason = DOES_NOT_FOLLOW.into();
                    Err(Flaw { line, reason })
                }
                validity => self.add_smt_step(line, clause, validity),
            },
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

    /// Adds a step that is neither an assumption nor a chain, unless it is wrong.
    fn add_smt_step(
        &mut self,
        line: Line,
        clause: &[Lit],
        validity: Validity,
    ) -> Result<Node, Flaw> {
        self.script.steps[line].trusted = match validity {
            Validity::Checked => None,
            Validity::Trusted(reason) => Some(reason),
            Validity::Wrong => {
                let rule = self.script.rule(line);
                let reason = format!("the clause does not follow by the rule {rule}");
                return Err(Flaw { line, reason });
            }
        };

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
