//! The commands of a problem (SMT-LIB 2.6, section 4.2).
//!
//! A command is carried out, or is known to have no bearing on what is asserted, or is refused.
//! None is passed over for being unknown: `declare-sort-parameter`, for one, makes a function of
//! each later declaration into many.

use crate::smt::exprs::{Binder, Expr, Exprs};
use crate::smt::meaning::names::{bindings, name_of};
use crate::smt::meaning::resolve::Resolver;
use crate::smt::meaning::signature::{Function, Kind, Refusal, Signature};
use crate::smt::sorts::{Rank, Sort};
use crate::smt::terms::{Term, Terms};
use crate::smt::theories::Operator;

pub type Result<T> = std::result::Result<T, Refusal>;

/// Carries out one command.
pub struct Command<'a> {
    pub source: &'a Terms,
    pub exprs: &'a mut Exprs,
    pub signature: &'a mut Signature,
}

/// The start of a definition: `f ((x Int)) Bool`.
struct Header<'a> {
    name: &'a str,
    parameters: Vec<&'a str>,
    rank: Rank,
}

/// Whether a command only asks or tells the solver something.
fn changes_no_meaning(command: &str) -> bool {
    command.starts_with("get-")
        || matches!(
            command,
            "set-info" | "set-option" | "echo" | "push" | "check-sat"
        )
}

/// The arguments of a command that takes so many.
pub fn exactly<const COUNT: usize>(arguments: &[Term]) -> Result<[Term; COUNT]> {
    arguments.try_into().map_err(|_| Refusal::Malformed)
}

impl<'a> Command<'a> {
    /// Gives the formulas that the command adds to the problem. A definition adds its equation,
    /// which cvc5 assumes.
    pub fn run(&mut self, command: &str, arguments: &[Term]) -> Result<Vec<Expr>> {
        let source = self.source;
        match command {
            "assert" => self.formulas(&exactly::<1>(arguments)?),
            "check-sat-assuming" => {
                let [list] = exactly(arguments)?;
                self.formulas(source.parts(list))
            }
            "define-fun" => {
                let [name, parameters, sort, body] = exactly(arguments)?;
                let header = self.header(name, Some(parameters), sort)?;
                Ok(vec![self.define(header, body)?])
            }
            "define-const" => {
                let [name, sort, body] = exactly(arguments)?;
                let header = self.header(name, None, sort)?;
                Ok(vec![self.define(header, body)?])
            }
            "define-fun-rec" => {
                let [header @ .., body] = exactly::<4>(arguments)?;
                self.define_recursively(&[&header], &[body])
            }
            "define-funs-rec" => {
                let [headers, bodies] = exactly(arguments)?;
                let headers = source.parts(headers).iter();
                let headers: Vec<&[Term]> = headers.map(|&header| source.parts(header)).collect();
                self.define_recursively(&headers, source.parts(bodies))
            }
            _ => self.declare(command, arguments).map(|()| Vec::new()),
        }
    }

    /// Carries out a command that asserts nothing.
    fn declare(&mut self, command: &str, arguments: &[Term]) -> Result<()> {
        match command {
            "set-logic" => {
                let [logic] = exactly(arguments)?;
                let logic = self.name(logic)?;
                let has_reals = logic.contains("RA") || logic.contains("RDL");
                self.signature.numerals_are_reals = has_reals && !logic.contains("IRA");
                Ok(())
            }
            "declare-const" => {
                let [name, sort] = exactly(arguments)?;
                self.declare_function(name, &[], sort)
            }
            "declare-fun" => {
                let [name, arguments, sort] = exactly(arguments)?;
                self.declare_function(name, self.source.parts(arguments), sort)
            }
            "declare-sort" => self.declare_sort(arguments),
            "define-sort" => self.define_sort(arguments),
            "declare-datatype" => self.declare_datatype(arguments),
            "declare-datatypes" | "declare-codatatypes" => self.declare_datatypes(arguments),
            _ if changes_no_meaning(command) => Ok(()),
            _ => Err(Refusal::NotUnderstood),
        }
    }

    fn formulas(&mut self, terms: &[Term]) -> Result<Vec<Expr>> {
        let resolve = |&term: &Term| self.resolver().resolve(term, &[], &[]);
        terms.iter().map(resolve).collect()
    }

    fn declare_function(&mut self, name: Term, arguments: &[Term], result: Term) -> Result<()> {
        let rank = self.rank(arguments, result)?;
        self.add(self.name(name)?, Kind::Declared, rank)?;
        Ok(())
    }

    fn define(&mut self, header: Header, body: Term) -> Result<Expr> {
        // The name is not yet declared, so a use of it in the body shows up as undeclared.
        self.signature.undeclared.remove(header.name);
        let body = self.body(&header, body)?;
        if self.signature.undeclared.contains(header.name) {
            return Err(Refusal::Recursive(header.name.into()));
        }
        let function = self.add(header.name, Kind::Defined { body }, header.rank)?;
        let value = function.as_value(self.exprs)?;
        Ok(self.exprs.formula(Operator::EQUALS, &[value, value]))
    }

    /// A recursive definition is never expanded. It declares its functions, and asserts for each
    /// that `(f x)` equals the body for all `x`.
    fn define_recursively(&mut self, headers: &[&[Term]], bodies: &[Term]) -> Result<Vec<Expr>> {
        if headers.len() != bodies.len() {
            return Err(Refusal::Malformed);
        }
        let mut declared = Vec::new();
        for header in headers {
            let [name, parameters, sort] = exactly(header)?;
            let header = self.header(name, Some(parameters), sort)?;
            self.add(header.name, Kind::Declared, header.rank.clone())?;
            declared.push(header);
        }
        let mut axioms = Vec::new();
        for (header, &body) in declared.iter().zip(bodies) {
            let body = self.body(header, body)?;
            let (sorts, result) = (&header.rank.arguments, header.rank.result);
            let exprs = &mut *self.exprs;
            let variables = exprs.free_variables(1, sorts);
            let call = self
                .signature
                .call(exprs, header.name, &variables, result)?;
            let mut axiom = exprs.formula(Operator::EQUALS, &[call, body]);
            if !variables.is_empty() {
                axiom = exprs.bind(Binder::Forall, 1, sorts, &[axiom], Sort::BOOL)?;
            }
            axioms.push(axiom);
        }
        Ok(axioms)
    }

    fn header(&mut self, name: Term, parameters: Option<Term>, result: Term) -> Result<Header<'a>> {
        let pairs = match parameters {
            Some(list) => bindings(self.source, list).ok_or(Refusal::Malformed)?,
            None => Vec::new(),
        };
        let (parameters, sorts): (Vec<&str>, Vec<Term>) = pairs.into_iter().unzip();
        Ok(Header {
            name: self.name(name)?,
            parameters,
            rank: self.rank(&sorts, result)?,
        })
    }

    fn body(&mut self, header: &Header, body: Term) -> Result<Expr> {
        let rank = &header.rank;
        let resolver = self.resolver();
        let body = resolver.resolve(body, &header.parameters, &rank.arguments)?;
        Ok(self.signature.coerced(self.exprs, body, rank.result))
    }

    fn rank(&mut self, arguments: &[Term], result: Term) -> Result<Rank> {
        let mut sorts = Vec::new();
        for &argument in arguments {
            sorts.push(self.sort(argument, &[])?);
        }
        Ok(Rank::new(sorts, self.sort(result, &[])?))
    }

    pub(super) fn add(&mut self, name: &str, kind: Kind, rank: Rank) -> Result<Function> {
        self.signature.add_function(self.exprs, name, kind, rank)
    }

    pub(super) fn name(&self, word: Term) -> Result<&'a str> {
        name_of(self.source, word).ok_or(Refusal::Malformed)
    }

    fn resolver(&mut self) -> Resolver<'_> {
        Resolver::new(self.source, self.exprs, self.signature, None)
    }

    pub(super) fn sort(&mut self, sort: Term, parameters: &[&str]) -> Result<Sort> {
        let (signature, sorts) = (&mut *self.signature, &mut self.exprs.sorts);
        Ok(signature.resolve_sort(self.source, sorts, sort, parameters)?)
    }
}
