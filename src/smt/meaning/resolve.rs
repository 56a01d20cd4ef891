//! From a term as a file spells it to the term that it stands for.
//!
//! Each name is looked up in its scope, as SMT-LIB 2.6 says (section 3.6): `let`, binders and the
//! cases of `match` first, then the signature. Names from `let`, `define-fun` and `:named` give way
//! to their values, annotations go, and bound variables lose their names.
//!
//! The invariant: a value is resolved where it is written, before it is given a name. It has no
//! names left in it, so no later binder can capture one.
//!
//! Terms can be a million deep, so this is a machine with two stacks in place of a recursion.
//! Visiting a term pushes what is to be done with its parts, and then the parts themselves. Each
//! of those leaves one value, and the task beneath them finds the values on top.

use rustc_hash::FxHashMap;

use crate::smt::budget::TooLarge;
use crate::smt::exprs::{Binder, Constant, Expr, Exprs, Head};
use crate::smt::meaning::calls::constant_term;
use crate::smt::meaning::names::{is_negative_number, name_of};
use crate::smt::meaning::scope::Scope;
use crate::smt::meaning::signature::{Kind, Refusal, Signature};
use crate::smt::meaning::syntax::{Call, Case, Syntax, syntax};
use crate::smt::sorts::{Rank, Sort};
use crate::smt::terms::{Term, Terms};
use crate::smt::theories::common_sort;
use crate::smt::trust::Doubt;

/// Reading so many bytes of a constant counts as one step of the budget.
const BYTES_IN_A_STEP: usize = 128;

enum Task<'a> {
    Visit(Term),
    /// Notes the value on top as that of this term.
    Remember(Term),
    /// Applies a function to the values of its arguments.
    Call(Call<'a>),
    /// The same for an indexed identifier in this term, and so many values.
    CallIndexed(Term, &'a [Term], usize),
    /// Applies the lowest of so many values to the others.
    Apply(usize),
    /// Gives the value on top a name, from here on.
    Name(&'a str),
    /// Binds the names to the values on top.
    EnterLet(Vec<&'a str>),
    LeaveLet,
    /// Closes a binder with variables of these sorts, over so many bodies.
    LeaveBinder(Binder, Vec<Sort>, usize),
    /// Goes through the cases, given the matched term on top.
    EnterMatch(Vec<Case<'a>>),
    /// Opens a case, given the sort of the matched term.
    Case(Case<'a>, Sort),
    /// Joins the matched term and so many cases.
    LeaveMatch(usize),
}

/// Resolves one term of a file: outside all binders, or as the body of a definition.
pub struct Resolver<'a> {
    source: &'a Terms,
    exprs: &'a mut Exprs,
    signature: &'a mut Signature,
    /// The values of a proof's terms outside all binders. A problem's are not kept, as its next
    /// command may change what a name means.
    lasting: Option<&'a mut FxHashMap<Term, Expr>>,
    /// The values of all others, by the frame that they were met in.
    known_in_frame: FxHashMap<(Term, u32), Expr>,
    scope: Scope<'a>,
    tasks: Vec<Task<'a>>,
    values: Vec<Expr>,
}

impl<'a> Resolver<'a> {
    /// With `lasting` values the signature must stay as it is, so `:named` then declares nothing.
    pub fn new(
        source: &'a Terms,
        exprs: &'a mut Exprs,
        signature: &'a mut Signature,
        lasting: Option<&'a mut FxHashMap<Term, Expr>>,
    ) -> Self {
        Self {
            source,
            exprs,
            signature,
            lasting,
            known_in_frame: FxHashMap::default(),
            scope: Scope::default(),
            tasks: Vec::new(),
            values: Vec::new(),
        }
    }

    /// The parameters of a definition, with their sorts, become the free variables of level 1.
    pub fn resolve(
        mut self,
        term: Term,
        parameters: &[&'a str],
        sorts: &[Sort],
    ) -> Result<Expr, Refusal> {
        if !parameters.is_empty() {
            self.bind_variables(parameters.to_vec(), sorts);
        }
        self.tasks.push(Task::Visit(term));
        while let Some(task) = self.tasks.pop() {
            let waiting = self.tasks.len();
            self.perform(task)?;
            // Outside binders each term is visited once. Inside, a shared term is visited again
            // in each frame, which has no bound but this.
            if self.scope.id() != 0 {
                self.exprs.budget.spend(self.tasks.len() - waiting)?;
            }
        }
        Ok(self.top())
    }

    fn perform(&mut self, task: Task<'a>) -> Result<(), Refusal> {
        match task {
            Task::Visit(term) => self.visit(term)?,
            Task::Remember(term) => self.remember(term),
            Task::Call(call) => self.call(call)?,
            Task::CallIndexed(term, identifier, count) => {
                let arguments = self.take(count);
                let signature = &mut *self.signature;
                match signature.call_indexed(self.source, self.exprs, identifier, &arguments)? {
                    Some(value) => self.values.push(value),
                    None => self.give_up_on(term),
                }
            }
            Task::Apply(count) => {
                let parts = self.take(count);
                let value = self.signature.call_value(self.exprs, &parts);
                self.values.push(value);
            }
            Task::Name(name) => self.name(name)?,
            Task::EnterLet(names) => {
                let values = self.take(names.len());
                self.scope.enter(names, &values, self.scope.level());
            }
            Task::LeaveLet => self.scope.leave(),
            Task::LeaveBinder(binder, sorts, bodies) => {
                self.leave_binder(binder, &sorts, bodies)?
            }
            Task::EnterMatch(cases) => {
                let sort = self.exprs.sort(self.top());
                let cases = cases.into_iter().rev();
                self.tasks.extend(cases.map(|case| Task::Case(case, sort)));
            }
            Task::Case(case, sort) => self.case(case, sort)?,
            Task::LeaveMatch(cases) => self.leave_match(cases),
        }
        Ok(())
    }

    fn remember(&mut self, term: Term) {
        let value = self.top();
        match (&mut self.lasting, self.scope.id()) {
            (Some(lasting), 0) => lasting.insert(term, value),
            (_, frame) => self.known_in_frame.insert((term, frame), value),
        };
    }

    /// Tasks run in the reverse of the order in which they are pushed.
    fn visit(&mut self, term: Term) -> Result<(), TooLarge> {
        let known = match (&self.lasting, self.scope.id()) {
            (Some(lasting), 0) => lasting.get(&term),
            (_, frame) => self.known_in_frame.get(&(term, frame)),
        };
        if let Some(&value) = known {
            self.values.push(value);
            return Ok(());
        }
        self.tasks.push(Task::Remember(term));
        if let Some(text) = self.source.text(term)
            && is_negative_number(text)
            && !self.is_in_use(text)
        {
            return self.constant(term, text);
        }
        match syntax(self.source, term, |name| self.is_in_use(name)) {
            Syntax::Constant(text) => self.constant(term, text)?,
            Syntax::Call(call) => self.after(call.arguments, Task::Call(call)),
            // Solvers differ on whether a binder reaches the `cons` of `(_ is cons)`.
            Syntax::Indexed { identifier, .. }
                if identifier.iter().skip(1).any(|&index| self.is_bound(index)) =>
            {
                self.give_up_on(term);
            }
            Syntax::Indexed {
                identifier,
                arguments,
            } => {
                let call = Task::CallIndexed(term, identifier, arguments.len());
                self.after(arguments, call);
            }
            Syntax::Apply(parts) => self.after(parts, Task::Apply(parts.len())),
            Syntax::Annotated { term, names } => {
                self.tasks.extend(names.into_iter().map(Task::Name));
                self.tasks.push(Task::Visit(term));
            }
            Syntax::Let { bindings, body } => {
                let (names, values): (Vec<&str>, Vec<Term>) = bindings.into_iter().unzip();
                self.after(&[body], Task::LeaveLet);
                self.after(&values, Task::EnterLet(names));
            }
            Syntax::Binder {
                head,
                variables,
                bodies,
            } => self.enter_binder(head, variables, bodies)?,
            Syntax::Match { term, cases } => {
                self.tasks.push(Task::LeaveMatch(cases.len()));
                self.after(&[term], Task::EnterMatch(cases));
            }
            Syntax::Unknown => self.give_up_on(term),
        }
        Ok(())
    }

    fn constant(&mut self, term: Term, text: &str) -> Result<(), TooLarge> {
        // A long constant in a shared term is read again under each binder that it stands in.
        let mut cost = text.len() / BYTES_IN_A_STEP;
        if !text.starts_with(['"', '#']) {
            cost += Constant::arithmetic_cost(text.len().saturating_mul(4));
        }
        self.exprs.budget.spend(cost)?;
        let is_real = self.signature.numerals_are_reals || text.contains(['.', '/']);
        let numbers = if is_real { Sort::REAL } else { Sort::INT };
        match Constant::read(text) {
            Some(constant) => {
                let value = constant_term(self.exprs, constant, numbers);
                self.values.push(value);
            }
            None => self.give_up_on(term),
        }
        Ok(())
    }

    /// For what is no term of SMT-LIB. Its parts may be anything, so they are not looked at.
    fn give_up_on(&mut self, term: Term) {
        let spelling = format!("|{}", term.index());
        let signature = &mut *self.signature;
        let value = signature.unresolved(self.exprs, &spelling, &[], Doubt::UnknownSyntax);
        self.values.push(value);
    }

    fn call(&mut self, call: Call) -> Result<(), TooLarge> {
        let arguments = self.take(call.arguments.len());
        let claimed = match call.claimed {
            Some(sort) => self.sort(sort)?,
            None => Sort::UNKNOWN,
        };
        let (exprs, signature) = (&mut *self.exprs, &mut *self.signature);
        let mut value = match self.scope.get(call.name) {
            Some(value) if arguments.is_empty() => value,
            Some(function) => signature.call_value(exprs, &[&[function], &arguments[..]].concat()),
            None => signature.call(exprs, call.name, &arguments, claimed)?,
        };
        // Whatever an unknown sort after `as` stands for, it is not one that is known.
        let sort = exprs.sort(value);
        if call.claimed.is_some() && exprs.sorts.is_known(sort) && sort != claimed {
            value = signature.ill_sorted(exprs, &[value]);
        }
        self.values.push(value);
        Ok(())
    }

    /// A name is a definition without parameters, so a term with a free variable gets none.
    fn name(&mut self, name: &str) -> Result<(), Refusal> {
        let body = self.top();
        if self.lasting.is_none() && self.exprs.free_level(body) == 0 {
            let rank = Rank::new(Vec::new(), self.exprs.sort(body));
            self.signature
                .add_function(self.exprs, name, Kind::Defined { body }, rank)?;
        }
        Ok(())
    }

    fn enter_binder(
        &mut self,
        head: &str,
        variables: Vec<(&'a str, Term)>,
        bodies: &[Term],
    ) -> Result<(), TooLarge> {
        let binder = match (head, variables.len(), bodies.len()) {
            ("forall", _, 1) => Binder::Forall,
            ("exists", _, 1) => Binder::Exists,
            ("choice", 1, 1) => Binder::Choice,
            ("lambda", 1.., 1) => Binder::Lambda,
            _ => Binder::Unknown(self.signature.name(head)),
        };
        self.exprs.budget.spend(variables.len())?;
        let (mut names, mut sorts) = (Vec::new(), Vec::new());
        for (name, sort) in variables {
            names.push(name);
            sorts.push(self.sort(sort)?);
        }
        self.bind_variables(names, &sorts);
        self.after(bodies, Task::LeaveBinder(binder, sorts, bodies.len()));
        Ok(())
    }

    fn leave_binder(
        &mut self,
        binder: Binder,
        variables: &[Sort],
        bodies: usize,
    ) -> Result<(), TooLarge> {
        let mut bodies = self.take(bodies);
        if matches!(binder, Binder::Forall | Binder::Exists | Binder::Choice) {
            bodies[0] = self.signature.coerced(self.exprs, bodies[0], Sort::BOOL);
        }
        let body = self.exprs.sort(bodies[0]);
        let sort = match binder {
            Binder::Forall | Binder::Exists => Sort::BOOL,
            Binder::Choice => variables[0],
            Binder::Lambda => self.exprs.sorts.function(variables, body),
            Binder::Case(_) | Binder::Otherwise => body,
            Binder::Unknown(_) => Sort::UNKNOWN,
        };
        let level = self.scope.level();
        let value = self.exprs.bind(binder, level, variables, &bodies, sort)?;
        self.values.push(value);
        self.scope.leave();
        Ok(())
    }

    /// A lone name is a constructor if the matched sort has one by that name, and else a variable.
    fn case(&mut self, case: Case<'a>, matched: Sort) -> Result<(), TooLarge> {
        let is_known = self.exprs.sorts.is_known(matched);
        let fields = self.signature.fields(self.exprs, case.name, matched)?;
        let fields = fields.filter(|sorts| is_known && sorts.len() == case.fields.len());
        // While the sort is unknown, a seeming variable may be a constructor, and its name counts.
        let name = self.signature.name(case.name);
        // A constructor that a binder has hidden may be meant, or may not.
        let is_hidden = fields.is_some() && self.scope.get(case.name).is_some();
        let named = if is_hidden {
            Binder::Unknown(name)
        } else {
            Binder::Case(name)
        };
        let (binder, sorts, names) = match (fields, case.fields.len()) {
            (Some(sorts), _) => (named, sorts, case.fields),
            (None, 0) if is_known => (Binder::Otherwise, vec![matched], vec![case.name]),
            (None, 0) => (named, vec![matched], vec![case.name]),
            (None, count) => (named, vec![Sort::UNKNOWN; count], case.fields),
        };
        self.exprs.budget.spend(names.len())?;
        self.bind_variables(names, &sorts);
        self.after(&[case.body], Task::LeaveBinder(binder, sorts, 1));
        Ok(())
    }

    fn leave_match(&mut self, cases: usize) {
        let parts = self.take(1 + cases);
        let sorts = self.exprs.sorts_of(&parts[1..]);
        let value = match common_sort(&self.exprs.sorts, &sorts) {
            Some(sort) => self.exprs.make(Head::Match, &parts, sort),
            None => self.signature.ill_sorted(self.exprs, &parts),
        };
        self.values.push(value);
    }

    fn bind_variables(&mut self, names: Vec<&'a str>, sorts: &[Sort]) {
        let level = self.scope.level() + 1;
        let variables = self.exprs.free_variables(level, sorts);
        self.scope.enter(names, &variables, level);
    }

    fn sort(&mut self, sort: Term) -> Result<Sort, TooLarge> {
        let sorts = &mut self.exprs.sorts;
        self.signature.resolve_sort(self.source, sorts, sort, &[])
    }

    fn is_bound(&self, word: Term) -> bool {
        name_of(self.source, word).is_some_and(|name| self.scope.get(name).is_some())
    }

    fn is_in_use(&self, name: &str) -> bool {
        self.scope.get(name).is_some() || self.signature.knows(name)
    }

    /// Has the terms visited next, from left to right, and then the task done.
    fn after(&mut self, terms: &[Term], task: Task<'a>) {
        self.tasks.push(task);
        self.tasks
            .extend(terms.iter().rev().copied().map(Task::Visit));
    }

    fn top(&self) -> Expr {
        *self.values.last().expect("a visit leaves a value")
    }

    fn take(&mut self, count: usize) -> Vec<Expr> {
        self.values.split_off(self.values.len() - count)
    }
}
