//! The functions and sorts that have been declared or defined.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::smt::budget::TooLarge;
use crate::smt::exprs::{Expr, Exprs, Head};
use crate::smt::sorts::{Name, Rank, Sort};
use crate::smt::theories::Operator;
use crate::smt::trust::Doubt;

/// Why a command cannot be taken in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    TooLarge,
    /// The name already means something else.
    Taken(String),
    /// The definition of this name uses the name.
    Recursive(String),
    /// The command does not have the parts that SMT-LIB gives it.
    Malformed,
    /// The command is not known, so it may change what any term means.
    NotUnderstood,
}

impl From<TooLarge> for Refusal {
    fn from(_: TooLarge) -> Self {
        Self::TooLarge
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Declared,
    Constructor,
    /// In `body`, the parameters are the free variables of level 1.
    Defined {
        body: Expr,
    },
}

#[derive(Clone, Debug)]
pub struct Function {
    /// Tells it from all other functions.
    pub number: usize,
    pub kind: Kind,
    pub rank: Rank,
}

/// What a sort's name stands for, in terms of its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SortDefinition {
    pub parameters: usize,
    /// `None` for a declared sort, which is no other.
    pub body: Option<Sort>,
}

#[derive(Clone, Debug, Default)]
pub struct Signature {
    /// As in cvc5, a name may have several ranks.
    functions: FxHashMap<String, Vec<Function>>,
    functions_added: usize,
    sorts: FxHashMap<String, SortDefinition>,
    names: FxHashMap<String, Name>,
    /// In a logic that has reals but no integers, a numeral such as `5` is a real.
    pub numerals_are_reals: bool,
    /// The functions that have been used without a declaration.
    pub undeclared: BTreeSet<String>,
}

/// The name under which `(_ is cons)` is declared. No file can spell it, as it holds a bar.
pub fn tester_name(constructor: &str) -> String {
    format!("is|{constructor}")
}

/// Declaring. Saying the same thing twice is harmless.
impl Signature {
    pub fn add_sort(&mut self, name: &str, definition: SortDefinition) -> Result<(), Refusal> {
        if name == "Bool" || *self.sorts.entry(name.into()).or_insert(definition) != definition {
            return Err(Refusal::Taken(name.into()));
        }
        Ok(())
    }

    pub fn add_function(
        &mut self,
        exprs: &mut Exprs,
        name: &str,
        kind: Kind,
        rank: Rank,
    ) -> Result<Function, Refusal> {
        if Operator::find(name, &[]).is_some_and(Operator::is_core) {
            return Err(Refusal::Taken(name.into()));
        }
        let overloads = self.functions.entry(name.into()).or_default();
        exprs.budget.spend(overloads.len())?;
        match overloads.iter().find(|function| function.rank == rank) {
            Some(twin) if twin.kind == kind => Ok(twin.clone()),
            Some(_) => Err(Refusal::Taken(name.into())),
            None => {
                self.functions_added += 1;
                let number = self.functions_added;
                let function = Function { number, kind, rank };
                overloads.push(function.clone());
                Ok(function)
            }
        }
    }
}

/// Looking up.
impl Signature {
    pub fn overloads(&self, name: &str) -> &[Function] {
        self.functions.get(name).map_or(&[], Vec::as_slice)
    }

    /// Whether the name is a function, of the problem or of a theory.
    pub fn knows(&self, name: &str) -> bool {
        !self.overloads(name).is_empty() || Operator::find(name, &[]).is_some()
    }

    pub fn sort_definition(&self, name: &str) -> Option<SortDefinition> {
        self.sorts.get(name).copied()
    }

    /// The number that stands for a spelling.
    pub fn name(&mut self, spelling: &str) -> Name {
        if let Some(&name) = self.names.get(spelling) {
            return name;
        }
        let name = Name::new(self.names.len());
        self.names.insert(spelling.into(), name);
        name
    }

    /// A term of unknown sort that stands in for what could not be resolved. It keeps the shape, so
    /// that an assumption can still be told from the assertions that it is not.
    pub fn unresolved(
        &mut self,
        exprs: &mut Exprs,
        spelling: &str,
        arguments: &[Expr],
        doubt: Doubt,
    ) -> Expr {
        let head = Head::Unresolved(self.name(spelling), doubt);
        exprs.make(head, arguments, Sort::UNKNOWN)
    }

    /// The sorts of a constructor's fields, if it builds values of that sort.
    pub fn fields(
        &self,
        exprs: &mut Exprs,
        name: &str,
        datatype: Sort,
    ) -> Result<Option<Vec<Sort>>, TooLarge> {
        for Function { kind, rank, .. } in self.overloads(name) {
            exprs.budget.spend(1 + rank.arguments.len())?;
            let any = vec![Sort::UNKNOWN; rank.arguments.len()];
            if *kind == Kind::Constructor
                && let Some(instance) = rank.instance(&mut exprs.sorts, &any, datatype)?
            {
                return Ok(Some(instance.arguments));
            }
        }
        Ok(None)
    }
}
