//! What a declared function takes and gives.
//!
//! The constructors and selectors of a datatype may have sort parameters, as `cons` takes a `T` and
//! a `(List T)`. Matching those patterns against the arguments' sorts gives a guess at `T`. The
//! guess need not be right, as the arguments are then held against the rank that it gives.

use rustc_hash::FxHashSet;

use crate::smt::budget::TooLarge;
use crate::smt::sorts::table::{Sort, SortHead, Sorts};

/// The sorts of a function's arguments and of its result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rank {
    /// How many sort parameters there are.
    pub parameters: usize,
    pub arguments: Vec<Sort>,
    pub result: Sort,
}

impl Rank {
    /// A rank without sort parameters.
    pub fn new(arguments: Vec<Sort>, result: Sort) -> Self {
        Self {
            parameters: 0,
            arguments,
            result,
        }
    }

    /// The instance that takes arguments of these sorts and gives the `claimed` one, if there is
    /// any. A parameter that they leave open becomes the unknown sort.
    pub fn instance(
        &self,
        sorts: &mut Sorts,
        arguments: &[Sort],
        claimed: Sort,
    ) -> Result<Option<Self>, TooLarge> {
        if arguments.len() != self.arguments.len() {
            return Ok(None);
        }
        let mut instance = Self::new(self.arguments.clone(), self.result);
        if self.parameters > 0 {
            let values = self.guess_parameters(sorts, arguments, claimed)?;
            for sort in instance.arguments.iter_mut().chain([&mut instance.result]) {
                *sort = sorts.instantiate(*sort, &values)?;
            }
        }
        let fits = sorts.all_fit(arguments, &instance.arguments)
            && sorts.may_be_same(instance.result, claimed);
        Ok(fits.then_some(instance))
    }

    /// Gives each parameter the first sort that is found in its place.
    fn guess_parameters(
        &self,
        sorts: &mut Sorts,
        arguments: &[Sort],
        claimed: Sort,
    ) -> Result<Vec<Sort>, TooLarge> {
        let patterns = self.arguments.iter().copied();
        let mut pending: Vec<(Sort, Sort)> = patterns.zip(arguments.iter().copied()).collect();
        // The stack is worked off from its end, and a bare `T` waits longest. So `(cons 1 reals)`
        // finds `T` to be `Real`, which `1` fits.
        pending.reverse();
        pending.sort_by_key(|&(pattern, _)| !matches!(sorts.head(pattern), SortHead::Parameter(_)));
        pending.push((self.result, claimed));

        sorts.budget.spend(self.parameters)?;
        let mut values = vec![Sort::UNKNOWN; self.parameters];
        // Aliases can make a sort that is exponentially large as a tree.
        let mut seen = FxHashSet::default();
        while let Some((pattern, sort)) = pending.pop() {
            sorts.budget.spend(1)?;
            if let SortHead::Parameter(position) = sorts.head(pattern) {
                if values[position] == Sort::UNKNOWN {
                    values[position] = sort;
                }
            } else if sorts.has_parameters(pattern) && seen.insert((pattern, sort)) {
                let patterns = sorts.parts(pattern).iter().copied();
                pending.extend(patterns.zip(sorts.parts(sort).iter().copied()));
            }
        }
        Ok(values)
    }
}
