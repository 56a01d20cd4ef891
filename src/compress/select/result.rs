//! What a job returns: its best candidate, or the input if that candidate breaks a promise.

use crate::compress::context::Context;
use crate::compress::report::Compressed;
use crate::compress::select::candidate::{Candidate, basic_report};
use crate::compress::select::notes::{Note, closing_notes};
use crate::compress::select::request::Request;
use crate::compress::select::unsat_core::write_core;
use crate::compress::select::verify::read_back;
use crate::format::report::check_report;
use crate::format::sat::drat;
use crate::format::{self, Origin};
use crate::pebble::optimal::bound;
use crate::pebble::{Ordered, Steps};
use crate::support::error::Result;

/// The result, with its last notes. The search for a lower bound on its space ends by the context's
/// deadline.
pub fn final_result(
    request: Request,
    best: Candidate,
    context: &mut Context,
) -> Result<Compressed> {
    // Recomputing gives up length on purpose, and its result is what was asked for.
    let recomputes = best.result.report.recomputed > 0;
    let keeps_promises =
        best.rank.keeps_promises() || recomputes || request.options.pebbles.is_some();
    let mut result = best.result;
    let mut proof = &best.proof;
    if !keeps_promises {
        if request.may_return_input() {
            result = unchanged_input(request, &context.origin)?;
            proof = request.proof();
        } else {
            let note = Note::PromisesBroken(best.standing);
            result.report.notes.push(note.to_string());
        }
    }
    let notes = closing_notes(request, &result.report, proof);
    let report = &mut result.report;
    report.notes.extend(notes.iter().map(Note::to_string));
    report.advice = notes.last().and_then(Note::advice);

    context.work.begin("bounding");
    let dag = Steps::new(proof).dag;
    report.lower_bound = if recomputes {
        let widths = dag.nodes().map(|step| dag.premises(step).len());
        widths.max().unwrap_or(0) + 1
    } else {
        let order = Ordered::new(&dag, dag.file_order());
        bound::lower_bound(&dag, &order, context.deadline, context.work)
    };
    Ok(result)
}

/// The result that hands the input's own records back.
fn unchanged_input(request: Request, origin: &Origin) -> Result<Compressed> {
    let (input, to) = (request.input, request.to);
    let (check, bytes) = if input.format == to {
        let bytes = format::without_banner(&input.text, to).to_vec();
        (request.before.clone(), bytes)
    } else {
        let has_barriers = false;
        let recoded = read_back(
            request,
            origin,
            drat::recoded(&input.text, to),
            has_barriers,
        )?;
        (check_report(&recoded), recoded.text.bytes)
    };
    let mut after = check.measures;
    after.bytes = bytes.len();
    Ok(Compressed {
        report: basic_report(request, &check, after, &[Note::InputReturned]),
        bytes,
        core: write_core(request.proof(), origin),
    })
}
