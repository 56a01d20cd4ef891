//! The outcome of checking a whole file.

use crate::check::verdict::Verdict;
use crate::proof::{Line, Link, Lit, Proof, Rule};
use crate::support::index::Node;

/// What checking a file's steps found.
pub struct Checked {
    /// All that the conclusion depends on. In an invalid proof, the root is the wrong step.
    pub proof: Proof,
    /// Why the root is wrong, if it is.
    pub flaw: Option<String>,
    /// Whether the conclusion, as the file states it, is the empty clause.
    pub refutes: bool,
}

impl Checked {
    pub fn verdict(&self) -> Verdict {
        if self.flaw.is_some() {
            Verdict::Invalid
        } else if self.refutes {
            Verdict::Valid
        } else {
            Verdict::Incomplete
        }
    }

    /// The outcome when every step passed.
    ///
    /// A file may state a clause with more literals than its chain gives, and `weakened` says that
    /// this one may have. Such clauses are cut down to their resolvents, which the passes rely on.
    pub fn sound(proof: Proof, root: Node, weakened: bool) -> Self {
        let refutes = proof.clause(root).is_empty();
        let mut proof = proof.into_trimmed(root);
        // A RAT step can fail once a clause around it is stronger, so such a proof stays as stated.
        if weakened && proof.count(Rule::Rat) == 0 {
            proof = proof.tightened();
        }
        Self {
            proof,
            flaw: None,
            refutes,
        }
    }

    /// The outcome when the step on `line` is wrong. It becomes the root, so that it can be shown.
    pub fn wrong(
        mut proof: Proof,
        line: Line,
        clause: &[Lit],
        premises: &[Node],
        flaw: impl Into<String>,
    ) -> Self {
        let links = premises.iter().copied().map(Link::plain);
        let root = proof.push(Rule::Wrong, line, clause, links);
        Self {
            proof: proof.into_trimmed(root),
            flaw: Some(flaw.into()),
            refutes: false,
        }
    }
}
