//! Proving a clause of given literals from equality axioms (thesis, Algorithm 3.13, lines 3 to 10).
//!
//! To prove a clause, its negative literals are taken as hypotheses. Their equations go into a
//! congruence closure, and a positive literal that follows is the conclusion: an equation between
//! equal terms, or an atom such as `p(b)` that is congruent to a hypothesis `p(a)`. The lemma holds
//! the conclusion and just those hypotheses that its explanation uses.

use crate::check::smt::is_checked_axiom;
use crate::compress::tuning::congruence::{AXIOM_WEIGHT, MAX_CLOSURE_SIZE, MAX_GOALS};
use crate::congruence::{Axiom, Closure, Goal, Graph, Structure, produce};
use crate::proof::{Line, Lit, sorted};
use crate::smt::script::Script;
use crate::smt::terms::Term;
use crate::support::work::Work;

/// A literal that a lemma may hold, and what holding it costs.
#[derive(Clone, Copy)]
pub struct Allowed {
    pub lit: Lit,
    pub weight: u32,
}

/// A clause, with the chain of equality axioms that proves it.
pub struct Lemma {
    pub axioms: Vec<AxiomClause>,
    pub clause: Vec<Lit>,
}

/// An equality axiom as a link in a lemma's chain.
pub struct AxiomClause {
    rule: &'static str,
    /// In the order that the rule asks for, so the literal that the axiom gives is the last.
    pub literals: Vec<Lit>,
    /// That last literal, or [`Lit::NONE`] if the axiom starts the chain.
    pub pivot: Lit,
}

impl AxiomClause {
    /// Adds the axiom to the script as a step, and returns its line.
    pub fn add_to(&self, script: &mut Script) -> Line {
        script.add_axiom(self.rule, self.terms(script))
    }

    /// The closure goes by spellings. It takes two overloads of a name for one function, and does
    /// not know which terms are in doubt, so the checker may not accept what it finds.
    fn is_checked(&self, script: &mut Script) -> bool {
        is_checked_axiom(script, self.rule, &self.terms(script))
    }

    fn terms(&self, script: &Script) -> Vec<Term> {
        self.literals.iter().map(|&lit| script.term(lit)).collect()
    }
}

/// The negative literals among the allowed ones.
#[derive(Default)]
struct Hypotheses {
    /// In the order in which the closure numbers them.
    equations: Vec<Allowed>,
    other_atoms: Vec<Allowed>,
}

/// A positive literal that follows from the hypotheses.
struct Conclusion {
    lit: Lit,
    goal: Goal,
    /// The weight of the literal, with that of the atom which implies it if there is one.
    weight: u32,
}

pub struct Prover {
    structure: Structure,
    /// Kept between calls for its memory.
    closure: Closure,
}

impl Prover {
    pub fn new(structure: Structure) -> Self {
        Self {
            structure,
            closure: Closure::default(),
        }
    }

    /// Light lemmas of allowed literals, one for each of the lightest conclusions that follow.
    /// The script gains the equalities that their axioms mention.
    pub fn lemmas(
        &mut self,
        script: &mut Script,
        allowed: &[Allowed],
        work: &mut Work,
    ) -> Vec<Lemma> {
        let (hypotheses, mut conclusions) = self.close(script, allowed, work);
        if conclusions.is_empty() || self.closure.size() > MAX_CLOSURE_SIZE {
            return Vec::new();
        }

        conclusions.sort_by_key(|conclusion| conclusion.weight);
        let equations = hypotheses.equations;
        let weights = equations.iter().map(|equation| equation.weight).collect();
        let mut graph =
            Graph::new(&self.closure, self.structure, weights).weighing_axioms(AXIOM_WEIGHT);
        let mut lemmas = Vec::new();
        for conclusion in conclusions.iter().take(MAX_GOALS) {
            let (from, to) = conclusion.goal.terms();
            if let Some(explanation) = graph.explain(from, to)
                && let Some(axioms) = produce(&graph, conclusion.goal, &explanation)
            {
                let lemma = lemma_of(script, &axioms, conclusion.lit, &equations);
                if lemma.axioms.iter().all(|axiom| axiom.is_checked(script)) {
                    lemmas.push(lemma);
                }
            }
        }
        // This counts building the graph, searching it, and writing down the lemmas.
        work.spend(4 * self.closure.size() + 10 * graph.visits() + 150 * lemmas.len());
        lemmas
    }

    /// Whether some of the clause's own literals make a lemma.
    pub fn has_lemma_in(&mut self, script: &Script, clause: &[Lit], work: &mut Work) -> bool {
        let weightless = |&lit| Allowed { lit, weight: 0 };
        let allowed: Vec<Allowed> = clause.iter().map(weightless).collect();
        let (_, conclusions) = self.close(script, &allowed, work);
        !conclusions.is_empty()
    }

    /// Builds the closure of the allowed literals, and lists those that follow from the others.
    fn close(
        &mut self,
        script: &Script,
        allowed: &[Allowed],
        work: &mut Work,
    ) -> (Hypotheses, Vec<Conclusion>) {
        self.closure.clear();
        let hypotheses = self.assume_negative_literals(script, allowed);
        let conclusions = self.conclusions(script, allowed, &hypotheses);
        work.spend(20 + 8 * self.closure.size());
        (hypotheses, conclusions)
    }

    /// Adds the atoms of the negative literals to the closure.
    fn assume_negative_literals(&mut self, script: &Script, allowed: &[Allowed]) -> Hypotheses {
        let mut hypotheses = Hypotheses::default();
        for &hypothesis in allowed {
            if !hypothesis.lit.is_negative() {
                continue;
            }
            let atom = script.atom(hypothesis.lit.var());
            if let Some((left, right)) = script.terms.equation(atom) {
                self.closure.add_equation(&script.terms, left, right);
                hypotheses.equations.push(hypothesis);
            } else {
                self.closure.add_term(&script.terms, atom);
                hypotheses.other_atoms.push(hypothesis);
            }
        }
        hypotheses
    }

    /// Adds the terms of the positive literals to the closure, and lists the literals that follow.
    fn conclusions(
        &mut self,
        script: &Script,
        allowed: &[Allowed],
        hypotheses: &Hypotheses,
    ) -> Vec<Conclusion> {
        let mut conclusions = Vec::new();
        for &Allowed { lit, weight } in allowed {
            if lit.is_negative() {
                continue;
            }
            let atom = script.atom(lit.var());
            if let Some((left, right)) = script.terms.equation(atom) {
                self.closure.add_term(&script.terms, left);
                self.closure.add_term(&script.terms, right);
                if self.closure.are_equal(left, right) {
                    let goal = Goal::Equal(left, right);
                    conclusions.push(Conclusion { lit, goal, weight });
                }
            } else if !hypotheses.other_atoms.is_empty() {
                self.closure.add_term(&script.terms, atom);
                for hypothesis in &hypotheses.other_atoms {
                    let cause = script.atom(hypothesis.lit.var());
                    if self.closure.are_equal(cause, atom) {
                        let goal = Goal::Implies(cause, atom);
                        let weight = weight + hypothesis.weight;
                        conclusions.push(Conclusion { lit, goal, weight });
                    }
                }
            }
        }
        conclusions
    }
}

/// Turns axioms on terms into clauses, and resolves them in their order. The first axiom gives
/// `conclusion`, and `equations` are the literals of the closure's input equations.
fn lemma_of(
    script: &mut Script,
    axioms: &[Axiom],
    conclusion: Lit,
    equations: &[Allowed],
) -> Lemma {
    let mut chain = Vec::new();
    let mut resolvent = vec![conclusion];
    for axiom in axioms {
        let is_first = chain.is_empty();
        let mut literals = negated_assumptions(script, axiom, equations);
        let gives = match axiom.gives {
            Goal::Equal(left, right) if !is_first => equality_literal(script, left, right),
            _ => conclusion,
        };
        resolvent.retain(|&lit| lit != !gives);
        resolvent.extend(&literals);
        literals.push(gives);
        chain.push(AxiomClause {
            rule: axiom.rule.into(),
            literals,
            pivot: if is_first { Lit::NONE } else { gives },
        });
    }
    Lemma {
        axioms: chain,
        clause: sorted(&resolvent),
    }
}

/// All literals of an axiom's clause but the one that it gives.
fn negated_assumptions(script: &mut Script, axiom: &Axiom, equations: &[Allowed]) -> Vec<Lit> {
    let mut literals = Vec::with_capacity(axiom.assumes.len() + 2);
    for assumed in &axiom.assumes {
        literals.push(match assumed.input {
            Some(number) => equations[number].lit,
            None => !equality_literal(script, assumed.left, assumed.right),
        });
    }
    if let Goal::Implies(cause, _) = axiom.gives {
        literals.push(!script.literal(cause));
    }
    literals
}

/// The literal for an equality between two terms, which is added to the script if it is new.
///
/// To resolution, `a = b` and `b = a` are different atoms. The literal faces the way that the proof
/// already has it, so that it can meet the proof's own clauses.
pub fn equality_literal(script: &mut Script, left: Term, right: Term) -> Lit {
    let low = left.min(right);
    let high = left.max(right);
    for parts in [[Term::EQUALS, low, high], [Term::EQUALS, high, low]] {
        if let Some(atom) = script.terms.find_list(&parts)
            && let Some(lit) = script.find_literal(atom)
        {
            return lit;
        }
    }
    let atom = script.terms.list(&[Term::EQUALS, low, high]);
    script.literal(atom)
}
