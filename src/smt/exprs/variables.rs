//! Variables without names, so that nothing can be captured and renaming changes nothing.
//!
//! While a binder's body is being built, its variables are *free*, and are told apart by the
//! binder's *level*: how many binders are open around it, plus one. Closing the binder turns them
//! into *bound* ones, which say instead how many binders lie between them and their own:
//!
//! ```text
//! (forall ((x U)) (exists ((y U)) (R x y)))
//! (forall (U) (exists (U) (R  bound 1.0  bound 0.0)))
//! ```
//!
//! The second number is the position in the binder's list. This is the locally nameless
//! representation, with de Bruijn's indices. Its invariant: a finished term has no bound variable
//! without its binder. Such a term means the same wherever it is put, which is why `let` needs no
//! renaming.

use rustc_hash::FxHashMap;

use crate::smt::budget::TooLarge;
use crate::smt::exprs::head::{Binder, Head};
use crate::smt::exprs::table::{Expr, Exprs};
use crate::smt::sorts::{Sort, SortHead};

impl Exprs {
    /// The variables of the open binder at `level`, which have these sorts.
    pub fn free_variables(&mut self, level: u32, sorts: &[Sort]) -> Vec<Expr> {
        let mut variables = Vec::with_capacity(sorts.len());
        for (position, &sort) in sorts.iter().enumerate() {
            variables.push(self.make(Head::Free { level, position }, &[], sort));
        }
        variables
    }

    /// Closes the innermost binder, which is at `level`, into a term of this `sort`.
    pub fn bind(
        &mut self,
        binder: Binder,
        level: u32,
        variables: &[Sort],
        bodies: &[Expr],
        sort: Sort,
    ) -> Result<Expr, TooLarge> {
        let mut closed = Vec::with_capacity(bodies.len());
        for &body in bodies {
            closed.push(
                self.replace_variables(body, level, |exprs, position, binders| {
                    exprs.make(Head::Bound { binders, position }, &[], variables[position])
                })?,
            );
        }
        let variables = self.sorts.make(SortHead::Variables, variables);
        Ok(self.make(Head::Binder(binder, variables), &closed, sort))
    }

    /// The body of a definition, with `values` in place of its parameters, which are at level 1.
    pub fn instantiate(&mut self, body: Expr, values: &[Expr]) -> Result<Expr, TooLarge> {
        self.replace_variables(body, 1, |_, position, _| values[position])
    }

    /// Rebuilds `root` with something else for each free variable of `level`, which must be the
    /// innermost. `replacement` gets the variable's position, and how many binders lie between
    /// `root` and it.
    fn replace_variables(
        &mut self,
        root: Expr,
        level: u32,
        mut replacement: impl FnMut(&mut Self, usize, u32) -> Expr,
    ) -> Result<Expr, TooLarge> {
        if self.free_level(root) != level {
            return Ok(root);
        }
        let mut done: FxHashMap<(Expr, u32), Expr> = FxHashMap::default();
        let mut pending = vec![(root, 0)];
        let mut new_arguments = Vec::new();
        while let Some(&(expr, depth)) = pending.last() {
            self.budget.spend(2 + self.arguments(expr).len())?;
            if done.contains_key(&(expr, depth)) {
                pending.pop();
                continue;
            }
            let head = self.head(expr);
            if let Head::Free { position, .. } = head {
                done.insert((expr, depth), replacement(self, position, depth));
                continue;
            }
            let inner_depth = depth + u32::from(matches!(head, Head::Binder(..)));
            new_arguments.clear();
            for &argument in self.arguments(expr) {
                if self.free_level(argument) != level {
                    new_arguments.push(argument);
                } else if let Some(&new) = done.get(&(argument, inner_depth)) {
                    new_arguments.push(new);
                } else {
                    pending.push((argument, inner_depth));
                }
            }
            // If an argument is missing, it now lies on top, and this term comes up again after it.
            if new_arguments.len() == self.arguments(expr).len() {
                let new = self.make(head, &new_arguments, self.sort(expr));
                done.insert((expr, depth), new);
            }
        }
        Ok(done[&(root, 0)])
    }
}
