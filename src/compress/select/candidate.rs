//! Making a possible result of a proof: its file, checked, with its report and its rank.

use serde::{Deserialize, Serialize};

use crate::compress::context::Context;
use crate::compress::report::{CompressReport, Compressed};
use crate::compress::select::notes::{Note, closing_notes};
use crate::compress::select::ordering::{FILE_ORDER, Writable};
use crate::compress::select::ranking::{Measured, Promises, Rank, Standing};
use crate::compress::select::request::Request;
use crate::compress::select::unsat_core::write_core;
use crate::compress::select::verify::read_back;
use crate::format;
use crate::format::Format;
use crate::format::report::{CheckReport, Measures, check_report};
use crate::format::sat::deletions::Deleting;
use crate::pebble::optimal::bound;
use crate::pebble::{Ordered, Steps};
use crate::proof::Proof;
use crate::support::error::Result;

/// A file that has passed its check, and could be handed to the user as it is.
#[derive(Serialize, Deserialize)]
pub struct Candidate {
    #[serde(with = "CompressedFields")]
    pub result: Compressed,
    pub rank: Rank,
    pub standing: Standing,
    /// The proof as it was read back from the file.
    proof: Proof,
}

/// Lets a result travel between workers, without making that a part of the public API.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Compressed")]
struct CompressedFields {
    report: CompressReport,
    bytes: Vec<u8>,
    core: Option<Vec<u8>>,
}

impl Candidate {
    /// Writes a proof, reads it back, checks it and ranks it.
    pub fn write(
        request: Request,
        writable: &Writable,
        deleting: Deleting,
        context: &Context,
    ) -> Result<Self> {
        let origin = &*context.origin;
        let bytes = format::write(&writable.proof, origin, request.to, deleting);
        let written = read_back(request, origin, bytes, writable.has_barriers)?;
        let check = check_report(&written);

        let mut after = check.measures;
        // An order may load an input before its first use, and a trace in steps says so.
        if request.options.steps && request.to == Format::TraceCheck {
            after.space = after.held;
        }
        let measured = Measured {
            request,
            proof: &writable.proof,
            origin,
            deleting,
            after,
        };
        let standing = measured.standing();

        let mut notes = Vec::from_iter(writable.note.clone());
        match deleting {
            Deleting::All => {}
            Deleting::Used => notes.push(Note::UnusedClausesNotDeleted),
            Deleting::Nothing => notes.push(Note::NothingDeleted),
        }
        let report = CompressReport {
            passes: context.log.clone(),
            explanations: context.explanations,
            order: writable.order_name.clone(),
            ..basic_report(request, &check, after, &notes)
        };
        // Without deletions, a checker of DRAT may find its chains among other input clauses.
        let proof = written.reading.checked.proof;
        let core = match deleting {
            Deleting::Nothing => write_core(&proof, &written.reading.origin),
            _ => write_core(&writable.proof, origin),
        };
        Ok(Self {
            rank: measured.rank(standing),
            standing,
            result: Compressed {
                report,
                bytes: written.text.bytes,
                core,
            },
            proof,
        })
    }

    /// Whether it is no worse than the input in any measure that the objective looks after.
    pub fn keeps_promises(&self) -> bool {
        self.rank.promises != Promises::Broken
    }

    /// The result of a job whose best candidate this is. The search for a lower bound on its space
    /// ends by the context's deadline.
    pub fn into_result(self, request: Request, context: &mut Context) -> Compressed {
        // Recomputing gives up length on purpose, and its result is what was asked for.
        let recomputes = self.result.report.recomputed > 0;
        let keeps_promises =
            self.keeps_promises() || recomputes || request.options.pebbles.is_some();
        let mut result = self.result;
        let mut proof = &self.proof;
        if !keeps_promises {
            if let Some(bytes) = request.input_as_result() {
                result = unchanged_input(request, bytes, context);
                proof = request.proof();
            } else {
                let note = Note::PromisesBroken(self.standing);
                result.report.notes.push(note.to_string());
            }
        }
        let notes = closing_notes(request, &result.report, proof);
        result
            .report
            .notes
            .extend(notes.iter().map(Note::to_string));
        result.report.advice = notes.last().and_then(Note::advice);

        context.work.begin("bounding");
        let dag = Steps::new(proof).dag;
        if recomputes {
            let widths = dag.nodes().map(|step| dag.premises(step).len());
            result.report.lower_bound = widths.max().unwrap_or(0) + 1;
            return result;
        }
        let order = Ordered::new(&dag, dag.file_order());
        result.report.lower_bound =
            bound::lower_bound(&dag, &order, context.deadline, context.work);
        result
    }
}

/// The result that hands the input's own file back, whose `bytes` these are.
fn unchanged_input(request: Request, bytes: &[u8], context: &Context) -> Compressed {
    let after = Measures {
        bytes: bytes.len(),
        ..request.before.measures
    };
    Compressed {
        report: basic_report(request, request.before, after, &[Note::InputReturned]),
        bytes: bytes.to_vec(),
        core: write_core(request.proof(), &context.origin),
    }
}

/// The report on a file with this check and these measures, as if no pass or order had made it.
fn basic_report(
    request: Request,
    check: &CheckReport,
    after: Measures,
    notes: &[Note],
) -> CompressReport {
    CompressReport {
        before: request.before.measures,
        after,
        passes: Vec::new(),
        order: FILE_ORDER.into(),
        // A true bound is searched for only once, for the final result.
        lower_bound: 1,
        recomputed: 0,
        format: request.to,
        verdict: check.verdict,
        trusted: check.trusted,
        explanations: None,
        // Until the job ends, a result is only ever seen because the job was stopped.
        stopped: true,
        notes: notes.iter().map(Note::to_string).collect(),
        advice: None,
    }
}
