//! From a sort as a file spells it to the sort that it stands for.
//!
//! A name is looked for among the sort parameters, then the problem's sorts, then the theories'.

use rustc_hash::FxHashMap;

use crate::smt::budget::TooLarge;
use crate::smt::meaning::names::{index_of, name_of};
use crate::smt::meaning::signature::Signature;
use crate::smt::sorts::{Sort, SortHead, Sorts};
use crate::smt::terms::{Term, Terms};

impl Signature {
    /// `parameters` are those of the alias or datatype that the sort is written in.
    pub fn resolve_sort(
        &mut self,
        source: &Terms,
        sorts: &mut Sorts,
        root: Term,
        parameters: &[&str],
    ) -> Result<Sort, TooLarge> {
        let mut done: FxHashMap<Term, Sort> = FxHashMap::default();
        let mut pending = vec![root];
        while let Some(&term) = pending.last() {
            let (head, written) = match source.parts(term) {
                [head, written @ ..] => (*head, written),
                [] => (term, &[][..]),
            };
            sorts.budget.spend(written.len() + parameters.len())?;
            let sort = if let Some(&sort) = done.get(&term) {
                sort
            } else if source.text(head) == Some("_") {
                sorts.make(indexed(source, written), &[])
            } else {
                let arguments = written.iter().map(|part| done.get(part).copied());
                let Some(arguments) = arguments.collect::<Option<Vec<Sort>>>() else {
                    // This sort comes up again after its arguments.
                    pending.extend(written.iter().filter(|part| !done.contains_key(part)));
                    continue;
                };
                match name_of(source, head) {
                    Some(name) => self.named_sort(sorts, name, &arguments, parameters)?,
                    None => Sort::UNKNOWN,
                }
            };
            done.insert(term, sort);
            pending.pop();
        }
        Ok(done[&root])
    }

    pub fn named_sort(
        &mut self,
        sorts: &mut Sorts,
        name: &str,
        arguments: &[Sort],
        parameters: &[&str],
    ) -> Result<Sort, TooLarge> {
        let position = parameters.iter().position(|&parameter| parameter == name);
        let head = match (position, self.sort_definition(name)) {
            (Some(position), _) if arguments.is_empty() => SortHead::Parameter(position),
            (None, Some(definition)) if definition.parameters == arguments.len() => {
                match definition.body {
                    Some(body) => return sorts.instantiate(body, arguments),
                    None => SortHead::Declared(self.name(name)),
                }
            }
            (None, None) => of_a_theory(name, arguments.len())
                .unwrap_or_else(|| SortHead::Undeclared(self.name(name))),
            _ => return Ok(Sort::UNKNOWN),
        };
        Ok(sorts.make(head, arguments))
    }
}

fn of_a_theory(name: &str, arguments: usize) -> Option<SortHead> {
    Some(match (name, arguments) {
        ("Bool", 0) => SortHead::Bool,
        ("Int", 0) => SortHead::Int,
        ("Real", 0) => SortHead::Real,
        ("String", 0) => SortHead::String,
        ("RegLan", 0) => SortHead::RegLan,
        ("RoundingMode", 0) => SortHead::RoundingMode,
        ("Float16", 0) => SortHead::Float(5, 11),
        ("Float32", 0) => SortHead::Float(8, 24),
        ("Float64", 0) => SortHead::Float(11, 53),
        ("Float128", 0) => SortHead::Float(15, 113),
        ("Array", 2) => SortHead::Array,
        _ => return None,
    })
}

/// For `(_ BitVec 8)` and its like, without the `_`.
fn indexed(source: &Terms, identifier: &[Term]) -> SortHead {
    let Some((&name, indices)) = identifier.split_first() else {
        return SortHead::Unknown;
    };
    let indices = indices.iter().map(|&index| index_of(source, index));
    let indices: Option<Vec<u32>> = indices.collect();
    match (source.text(name), indices.as_deref()) {
        (Some("BitVec"), Some(&[width @ 1..=u32::MAX])) => SortHead::BitVec(width),
        (Some("FloatingPoint"), Some(&[exponent, significand])) => {
            SortHead::Float(exponent, significand)
        }
        _ => SortHead::Unknown,
    }
}
