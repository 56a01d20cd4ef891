//! A file that has been written but not checked, and what can be told of it without reading it.
//!
//! Writing tells its bytes, and in a SAT format its held. Its length is only what the proof says: a
//! checker of LRAT may need fewer steps, and one of DRAT finds chains of its own.

use crate::compress::objective::Objective;
use crate::compress::select::arrange::arrange;
use crate::compress::select::ranking::{InInputFormat, Rank, Standing};
use crate::compress::select::request::{Granularity, Request};
use crate::format::report::Measures;
use crate::format::sat::deletions::{Deleting, Deletions};
use crate::format::{self, Format, Origin};
use crate::pebble::Ordered;
use crate::proof::{Proof, Rule};

/// Nobody gets to see one. Only its check makes it a candidate.
pub struct Draft {
    pub deleting: Deleting,
    pub bytes: Vec<u8>,
    pub in_input_format: InInputFormat,
    expected: Measures,
    /// Its held if it deleted all that it can.
    least_held: usize,
}

impl Draft {
    /// Writes a proof in its own order.
    pub fn write(request: Request, proof: &Proof, origin: &Origin, deleting: Deleting) -> Self {
        let (from, to) = (request.input.format, request.to);
        let bytes = format::write(proof, origin, to, deleting);
        let held = |deleting| match origin {
            Origin::Sat(numbered) if to.needs_formula() => {
                Deletions::new(proof, numbered, to, deleting).held(proof, numbered)
            }
            _ => held_by_lines(proof, to),
        };
        let expected = request.as_reported(Measures {
            length: proof.length(),
            core: proof.count(Rule::Input),
            space: proof.file_space(),
            bytes: bytes.len(),
            held: held(deleting),
        });

        let compared = from.for_comparing_sizes();
        let in_input_format = InInputFormat {
            bytes: (compared != to && !request.options.steps)
                .then(|| format::write(proof, origin, compared, deleting).len()),
            // Formats differ in this only by whether a checker loads the formula before the proof.
            held: (from.needs_formula() != to.needs_formula()).then(|| held_by_lines(proof, from)),
        };
        Self {
            deleting,
            bytes,
            in_input_format,
            expected,
            least_held: held(Deleting::All),
        }
    }

    /// How the proof is expected to stand to the input.
    pub fn standing(&self, request: Request) -> Standing {
        let at_best = Measures {
            held: self.least_held,
            ..self.expected
        };
        Standing::new(request, at_best, self.in_input_format)
    }

    /// The rank by which to decide whether it is worth a check.
    ///
    /// `balanced` goes by the expected measures. Another objective must not miss a file that
    /// `balanced` takes, so it hopes for the best in all that only the check can tell.
    pub fn hoped_rank(&self, request: Request) -> Rank {
        let hoped = match request.options.objective {
            _ if request.to.is_smt() => Measures::default(),
            Objective::Balanced => self.expected,
            // Once idle RAT steps are found, the file is written again without them.
            Objective::Bytes if request.rat_steps.is_none() || request.to.is_drat() => Measures {
                bytes: self.expected.bytes,
                ..Measures::default()
            },
            _ => return Rank::BEST,
        };
        let standing = Standing::new(request, hoped, self.in_input_format);
        Rank::new(request, hoped, standing)
    }
}

/// What a checker of the format holds if each line goes after its last use.
fn held_by_lines(proof: &Proof, format: Format) -> usize {
    if !format.needs_formula() {
        let dag = proof.line_dag();
        return dag.space(&dag.file_order());
    }
    let arranged = arrange(proof, Granularity::LinesAfterInputs, |dag| {
        Ok(Ordered::new(dag, dag.file_order()))
    });
    arranged.map_or(usize::MAX, |arranged| arranged.order.space)
}
