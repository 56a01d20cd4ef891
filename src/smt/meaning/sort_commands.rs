//! The commands that declare sorts and datatypes (SMT-LIB 2.6, section 4.2.3).

use crate::smt::meaning::commands::{Command, Result, exactly};
use crate::smt::meaning::names::{bindings, index_of, names};
use crate::smt::meaning::signature::{Kind, Refusal, SortDefinition, tester_name};
use crate::smt::sorts::{Rank, Sort, SortHead};
use crate::smt::terms::Term;

/// A datatype as it is written.
struct Datatype<'a> {
    name: &'a str,
    parameters: Vec<&'a str>,
    constructors: &'a [Term],
}

impl<'a> Command<'a> {
    pub(super) fn declare_sort(&mut self, arguments: &[Term]) -> Result<()> {
        let (name, arity) = match *arguments {
            [name] => (name, Some(0)),
            [name, arity] => (name, index_of(self.source, arity)),
            _ => return Err(Refusal::Malformed),
        };
        self.add_sort(self.name(name)?, arity.ok_or(Refusal::Malformed)? as usize)
    }

    pub(super) fn define_sort(&mut self, arguments: &[Term]) -> Result<()> {
        let [name, parameters, body] = exactly(arguments)?;
        let parameters = names(self.source, parameters).ok_or(Refusal::Malformed)?;
        let definition = SortDefinition {
            parameters: parameters.len(),
            body: Some(self.sort(body, &parameters)?),
        };
        self.signature.add_sort(self.name(name)?, definition)
    }

    pub(super) fn declare_datatype(&mut self, arguments: &[Term]) -> Result<()> {
        let [name, declaration] = exactly(arguments)?;
        let datatype = self.datatype(self.name(name)?, declaration)?;
        self.add_datatypes(&[datatype])
    }

    pub(super) fn declare_datatypes(&mut self, arguments: &[Term]) -> Result<()> {
        let [sorts, declarations] = exactly(arguments)?;
        let declarations = self.source.parts(declarations);
        // Before version 2.6, the first list held sort parameters, and each declaration began with
        // its name. That is understood only if there are no parameters.
        let sorts = bindings(self.source, sorts).ok_or(Refusal::NotUnderstood)?;
        if !sorts.is_empty() && sorts.len() != declarations.len() {
            return Err(Refusal::Malformed);
        }
        let mut datatypes = Vec::new();
        for (position, &declaration) in declarations.iter().enumerate() {
            datatypes.push(
                match (sorts.get(position), self.source.parts(declaration)) {
                    (Some(&(name, _arity)), _) => self.datatype(name, declaration)?,
                    (None, [name, constructors @ ..]) => Datatype {
                        name: self.name(*name)?,
                        parameters: Vec::new(),
                        constructors,
                    },
                    (None, []) => return Err(Refusal::Malformed),
                },
            );
        }
        self.add_datatypes(&datatypes)
    }

    fn add_sort(&mut self, name: &str, parameters: usize) -> Result<()> {
        let body = None;
        let definition = SortDefinition { parameters, body };
        self.signature.add_sort(name, definition)
    }

    fn datatype(&self, name: &'a str, declaration: Term) -> Result<Datatype<'a>> {
        let source = self.source;
        let (parameters, constructors) = match *source.parts(declaration) {
            [par, parameters, constructors] if source.text(par) == Some("par") => (
                names(source, parameters).ok_or(Refusal::Malformed)?,
                constructors,
            ),
            _ => (Vec::new(), declaration),
        };
        Ok(Datatype {
            name,
            parameters,
            constructors: source.parts(constructors),
        })
    }

    /// All sorts come first, as the datatypes may refer to each other.
    fn add_datatypes(&mut self, datatypes: &[Datatype]) -> Result<()> {
        for datatype in datatypes {
            self.add_sort(datatype.name, datatype.parameters.len())?;
        }
        for datatype in datatypes {
            let sorts = &mut self.exprs.sorts;
            let mut parameters = Vec::new();
            for position in 0..datatype.parameters.len() {
                parameters.push(sorts.make(SortHead::Parameter(position), &[]));
            }
            let head = SortHead::Declared(self.signature.name(datatype.name));
            let sort = sorts.make(head, &parameters);
            for &constructor in datatype.constructors {
                self.declare_constructor(constructor, sort, &datatype.parameters)?;
            }
        }
        Ok(())
    }

    /// `(cons (head T) (tail (List T)))` declares the constructor, its tester, and a selector for
    /// each field.
    fn declare_constructor(
        &mut self,
        declaration: Term,
        datatype: Sort,
        parameters: &[&str],
    ) -> Result<()> {
        let source = self.source;
        let (name, selectors) = match source.parts(declaration) {
            [name, selectors @ ..] => (self.name(*name)?, selectors),
            [] => (self.name(declaration)?, &[][..]),
        };
        let rank = |arguments: Vec<Sort>, result: Sort| Rank {
            parameters: parameters.len(),
            arguments,
            result,
        };
        let mut fields = Vec::new();
        for &selector in selectors {
            let [selector, sort] = exactly(source.parts(selector))?;
            let (selector, field) = (self.name(selector)?, self.sort(sort, parameters)?);
            self.add(selector, Kind::Declared, rank(vec![datatype], field))?;
            fields.push(field);
        }
        self.add(name, Kind::Constructor, rank(fields, datatype))?;
        let test = rank(vec![datatype], Sort::BOOL);
        self.add(&tester_name(name), Kind::Declared, test)?;
        Ok(())
    }
}
