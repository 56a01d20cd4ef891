//! All that is known of the meaning of one proof's terms.

use rustc_hash::FxHashMap;

use crate::smt::budget::TooLarge;
use crate::smt::exprs::{Expr, Exprs};
use crate::smt::meaning::commands::Command;
use crate::smt::meaning::names::name_of;
use crate::smt::meaning::resolve::Resolver;
use crate::smt::meaning::signature::{Refusal, Signature};
use crate::smt::terms::{Term, Terms};

/// The methods take the table of terms as written, `source`, which must be the same each time.
#[derive(Clone, Debug, Default)]
pub struct Meanings {
    pub exprs: Exprs,
    signature: Signature,
    /// The meaning of each term of the proof that has been asked for. Once a term has one, it keeps
    /// it, so one spelling is one atom throughout the proof.
    resolved: FxHashMap<Term, Expr>,
}

impl Meanings {
    /// Carries out a command of the problem, and gives the formulas that it asserts.
    pub fn run_command(
        &mut self,
        source: &Terms,
        command: &str,
        arguments: &[Term],
    ) -> Result<Vec<Expr>, Refusal> {
        let mut runner = Command {
            source,
            exprs: &mut self.exprs,
            signature: &mut self.signature,
        };
        runner.run(command, arguments)
    }

    /// Takes in a proof's own `define-fun`, by its arguments, before any term of the proof is
    /// resolved. It may name something new, but cannot change what the problem's names mean.
    pub fn define_in_proof(&mut self, source: &Terms, arguments: &[Term]) {
        let name = arguments.first().and_then(|&word| name_of(source, word));
        if name.is_some_and(|name| !self.signature.knows(name)) {
            // If the definition is refused, its name stays undeclared, which proves nothing.
            _ = self.run_command(source, "define-fun", arguments);
        }
    }

    /// What a term of the proof means.
    pub fn resolve(&mut self, source: &Terms, term: Term) -> Result<Expr, TooLarge> {
        if let Some(&known) = self.resolved.get(&term) {
            return Ok(known);
        }
        let lasting = Some(&mut self.resolved);
        let resolver = Resolver::new(source, &mut self.exprs, &mut self.signature, lasting);
        // A proof's term declares nothing, so only its size can be refused.
        resolver.resolve(term, &[], &[]).map_err(|_| TooLarge)
    }

    /// The names that were used without a declaration since this was last asked.
    pub fn take_undeclared(&mut self) -> impl Iterator<Item = String> + use<> {
        std::mem::take(&mut self.signature.undeclared).into_iter()
    }
}
