//! Opening LRAT without its formula. What comes of it is a graph, and no checked proof.

use crate::format::input::detect::{Content, numbered_format};
use crate::format::input::scan::Scanner;
use crate::format::input::text::Text;
use crate::format::kind::Format;
use crate::format::open::files::Files;
use crate::format::open::line_ends;
use crate::format::sat::lrat::HintGraph;
use crate::support::error::{ErrorKind, Result};
use crate::support::work::Work;

/// Reads the graph of a file that must be LRAT. Its content decides that, unless `from` does.
pub fn open_unchecked(text: Text, from: Option<Format>, work: &mut Work) -> Result<HintGraph> {
    let files = Files::new(vec![text])?;
    let text = &files.proof;
    let format = match files.proof_content(from)? {
        Content::Proof(format) => format,
        Content::Numbered => numbered_format(text, likely_formula_size(text)),
        _ => return Err(files.empty_proof()),
    };
    if !format.is_lrat() {
        let reason = if format.is_drat() {
            "has no hints to take as a graph. Check it against its .cnf file."
        } else {
            "can be checked as it is. Only LRAT is taken as an unchecked graph."
        };
        let message = format!("is a proof in {}, which {reason}", format.title());
        return Err(text.refusal(ErrorKind::Usage, &message));
    }
    HintGraph::read(text, work).map_err(|error| line_ends::explain_error(text, error))
}

/// LRAT numbers its lemmas on from the formula's clauses. With no size at all, a RAT step without
/// hints would pass for an input clause of TraceCheck.
fn likely_formula_size(text: &Text) -> Option<usize> {
    let first_id = Scanner::new(text).id().ok()?;
    usize::try_from(first_id - 1).ok()
}
