//! The list of an SMT proof's steps, with its terms and the literals that stand for them.
//!
//! The proof graph knows only variables. So each atom, which is any formula that is no negation,
//! gets a variable the first time that it is needed as a literal.

use std::ops::RangeInclusive;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::proof::{Line, Lit, Proof, Rule, Var, sorted};
use crate::smt::budget::TooLarge;
use crate::smt::exprs::Expr;
use crate::smt::meaning::Meanings;
use crate::smt::problem::Problem;
use crate::smt::script::step::{Role, Step};
use crate::smt::terms::{Term, Terms};

#[derive(Clone, Debug, Default)]
pub struct Script {
    pub terms: Terms,
    /// In the file's order, with the steps of subproofs in place. Indexed by [`Line`].
    pub steps: Vec<Step>,
    /// `define-fun` commands with parameters, which are written back as they are.
    pub definitions: Vec<Term>,
    /// The problem that the proof refutes, if it was given.
    pub problem: Option<Problem>,
    /// What its terms stand for, by the problem's declarations and its own definitions.
    pub meanings: Meanings,
    /// The first step that is known to be wrong before any rule is checked, and why.
    pub flaw: Option<(Line, String)>,
    /// Per literal, its term with at most one negation.
    literal_terms: Vec<Term>,
    var_of_atom: FxHashMap<Term, Var>,
}

/// Terms and literals.
impl Script {
    /// A script with the same problem, terms and literals, but no steps.
    pub fn vocabulary(&self) -> Self {
        Self {
            terms: self.terms.clone(),
            problem: self.problem.clone(),
            meanings: self.meanings.clone(),
            literal_terms: self.literal_terms.clone(),
            var_of_atom: self.var_of_atom.clone(),
            ..Self::default()
        }
    }

    /// What these terms mean.
    pub fn resolve_all(&mut self, terms: &[Term]) -> Result<Vec<Expr>, TooLarge> {
        let resolve = |&term: &Term| self.meanings.resolve(&self.terms, term);
        terms.iter().map(resolve).collect()
    }

    /// How many atoms have a variable.
    pub fn variables(&self) -> usize {
        self.var_of_atom.len()
    }

    /// The literal of a formula, with a new variable if its atom has none. Double negations cancel.
    pub fn literal(&mut self, term: Term) -> Lit {
        if let Some(lit) = self.find_literal(term) {
            return lit;
        }
        let (atom, is_negative) = self.terms.atom(term);
        let var = Var::new(self.variables());
        self.var_of_atom.insert(atom, var);
        let negation = self.terms.list(&[Term::NOT, atom]);
        self.literal_terms.extend([atom, negation]);
        var.lit(is_negative)
    }

    /// The literal of a formula, if its atom has a variable.
    pub fn find_literal(&self, term: Term) -> Option<Lit> {
        let (atom, is_negative) = self.terms.atom(term);
        let var = self.var_of_atom.get(&atom)?;
        Some(var.lit(is_negative))
    }

    /// A step's clause, sorted and without repeats.
    pub fn literals(&mut self, line: Line) -> Vec<Lit> {
        let width = self.steps[line].clause.len();
        let mut literals = Vec::with_capacity(width);
        for at in 0..width {
            let term = self.steps[line].clause[at];
            literals.push(self.literal(term));
        }
        sorted(&literals)
    }

    /// The formula that a literal stands for.
    pub fn term(&self, lit: Lit) -> Term {
        self.literal_terms[lit]
    }

    /// The formula that a variable stands for.
    pub fn atom(&self, var: Var) -> Term {
        self.term(var.lit(false))
    }
}

/// Steps and subproofs.
impl Script {
    /// The name of a step's rule, or `assume` if it has none.
    pub fn rule(&self, line: Line) -> &str {
        let rule = self.steps[line].rule.present();
        rule.and_then(|rule| self.terms.text(rule))
            .unwrap_or("assume")
    }

    /// Adds a step that needs no premise.
    pub fn add_axiom(&mut self, rule: &str, clause: Vec<Term>) -> Line {
        let mut step = Step::new(Role::Derive, Term::NONE, None);
        step.rule = self.terms.symbol(rule);
        step.clause = clause;
        self.steps.push(step);
        Line::new(self.steps.len() - 1)
    }

    /// The steps outside every subproof. The step that closes an outermost subproof is one of them.
    pub fn top_level(&self) -> impl Iterator<Item = Line> {
        let first = self.skip_subproof(0);
        std::iter::successors(first, |line| self.skip_subproof(line.index() + 1))
    }

    /// The line at `index`, or if that is an anchor, the line that closes its subproof.
    fn skip_subproof(&self, index: usize) -> Option<Line> {
        let closing = self.steps.get(index)?.partner.present();
        Some(closing.unwrap_or(Line::new(index)))
    }

    /// The lines that make up a step: itself, after its subproof if it closes one.
    pub fn extent(&self, line: Line) -> RangeInclusive<usize> {
        let step = &self.steps[line];
        let first = if step.closes_a_subproof() {
            step.partner
        } else {
            line
        };
        first.index()..=line.index()
    }

    /// The steps before its extent that a step or its subproof cites, each once.
    pub fn outer_premises(&self, line: Line) -> Vec<Line> {
        let extent = self.extent(line);
        let first = Line::new(*extent.start());
        let mut premises = Vec::new();
        let mut seen = FxHashSet::default();
        for step in &self.steps[extent] {
            for &premise in &step.premises {
                if premise < first && seen.insert(premise) {
                    premises.push(premise);
                }
            }
        }
        premises
    }

    /// The trusted steps in a step's extent.
    pub fn trusted_in(&self, line: Line) -> impl Iterator<Item = Line> {
        self.extent(line)
            .map(Line::new)
            .filter(|&inner| self.steps[inner].trusted.is_some())
    }

    /// The trusted steps and assumptions that a proof of this script has, also inside subproofs.
    pub fn trusted_lines(&self, proof: &Proof) -> impl Iterator<Item = Line> {
        proof
            .nodes()
            .filter(|&node| matches!(proof.rule(node), Rule::Input | Rule::Smt))
            .flat_map(|node| self.trusted_in(proof.line(node)))
    }
}
