//! Hash-consed sorts. Aliases are expanded before they get here, so two known sorts are the same
//! exactly if their numbers are.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::smt::budget::{Budget, TooLarge};
use crate::support::index::index_type;

index_type! {
    /// A sort in the table of [`Sorts`].
    Sort
}

index_type! {
    /// Tells a name from all others, and says nothing of how it is spelled.
    Name
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SortHead {
    /// Nothing is known of the sort.
    Unknown,
    Bool,
    Int,
    Real,
    String,
    RegLan,
    RoundingMode,
    BitVec(u32),
    /// With the bits of the exponent and of the significand.
    Float(u32, u32),
    Array,
    /// Its parts are the sorts of the arguments, and then that of the result.
    Function,
    /// Its parts are the sorts of a binder's variables.
    Variables,
    Declared(Name),
    /// A name that could stand for any sort, but for the same one each time.
    Undeclared(Name),
    /// The parameter at this position of an alias or a datatype.
    Parameter(usize),
}

/// The first sorts of every table, in the order of the constants of [`Sort`].
const FIRST_SORTS: [SortHead; 8] = [
    SortHead::Unknown,
    SortHead::Bool,
    SortHead::Int,
    SortHead::Real,
    SortHead::String,
    SortHead::RegLan,
    SortHead::RoundingMode,
    SortHead::BitVec(1),
];

impl Sort {
    pub const UNKNOWN: Self = Self(0);
    pub const BOOL: Self = Self(1);
    pub const INT: Self = Self(2);
    pub const REAL: Self = Self(3);
    pub const STRING: Self = Self(4);
    pub const REG_LAN: Self = Self(5);
    pub const ROUNDING_MODE: Self = Self(6);
    pub const BIT: Self = Self(7);

    pub fn is_numeric(self) -> bool {
        self == Self::INT || self == Self::REAL
    }
}

#[derive(Clone, Debug)]
struct Entry {
    head: SortHead,
    parts: Arc<[Sort]>,
    is_known: bool,
    has_parameters: bool,
}

#[derive(Clone, Debug)]
pub struct Sorts {
    entries: Vec<Entry>,
    numbers: FxHashMap<(SortHead, Arc<[Sort]>), Sort>,
    pub budget: Budget,
}

impl Default for Sorts {
    fn default() -> Self {
        let mut sorts = Self {
            entries: Vec::new(),
            numbers: FxHashMap::default(),
            budget: Budget::default(),
        };
        for head in FIRST_SORTS {
            sorts.make(head, &[]);
        }
        sorts
    }
}

impl Sorts {
    pub fn make(&mut self, head: SortHead, parts: &[Sort]) -> Sort {
        let key = (head, Arc::from(parts));
        if let Some(&known) = self.numbers.get(&key) {
            return known;
        }
        let sort = Sort::new(self.entries.len());
        self.entries.push(Entry {
            head,
            parts: Arc::clone(&key.1),
            is_known: !matches!(head, SortHead::Unknown | SortHead::Undeclared(_))
                && parts.iter().all(|&part| self.is_known(part)),
            has_parameters: matches!(head, SortHead::Parameter(_))
                || parts.iter().any(|&part| self.has_parameters(part)),
        });
        self.numbers.insert(key, sort);
        sort
    }

    pub fn function(&mut self, arguments: &[Sort], result: Sort) -> Sort {
        self.make(SortHead::Function, &[arguments, &[result]].concat())
    }

    pub fn head(&self, sort: Sort) -> SortHead {
        self.entries[sort].head
    }

    pub fn parts(&self, sort: Sort) -> &[Sort] {
        &self.entries[sort].parts
    }

    /// Whether the sort and all its parts are declared, or belong to a known theory.
    pub fn is_known(&self, sort: Sort) -> bool {
        self.entries[sort].is_known
    }

    pub fn has_parameters(&self, sort: Sort) -> bool {
        self.entries[sort].has_parameters
    }

    /// Whether the two are one sort, as far as can be told.
    pub fn may_be_same(&self, one: Sort, other: Sort) -> bool {
        one == other || !self.is_known(one) || !self.is_known(other)
    }

    /// Whether a term of one sort may stand where the other is wanted, as far as can be told.
    /// Solvers let an integer stand for a real.
    pub fn fits(&self, sort: Sort, wanted: Sort) -> bool {
        self.may_be_same(sort, wanted) || (sort == Sort::INT && wanted == Sort::REAL)
    }

    pub fn all_fit(&self, sorts: &[Sort], wanted: &[Sort]) -> bool {
        let mut pairs = sorts.iter().zip(wanted);
        sorts.len() == wanted.len() && pairs.all(|(&sort, &wanted)| self.fits(sort, wanted))
    }

    /// The sort with `values` in place of its parameters.
    pub fn instantiate(&mut self, root: Sort, values: &[Sort]) -> Result<Sort, TooLarge> {
        let mut done: FxHashMap<Sort, Sort> = FxHashMap::default();
        let mut pending = vec![root];
        while let Some(&sort) = pending.last() {
            self.budget.spend(1)?;
            let instance = match self.head(sort) {
                _ if !self.has_parameters(sort) => sort,
                SortHead::Parameter(position) => values[position],
                head => {
                    self.budget.spend(self.parts(sort).len())?;
                    let parts = self.parts(sort);
                    let instances = parts.iter().map(|part| done.get(part).copied());
                    let Some(instances) = instances.collect::<Option<Vec<Sort>>>() else {
                        // This sort comes up again after its parts.
                        pending.extend(parts.iter().filter(|part| !done.contains_key(part)));
                        continue;
                    };
                    self.make(head, &instances)
                }
            };
            done.insert(sort, instance);
            pending.pop();
        }
        Ok(done[&root])
    }
}
