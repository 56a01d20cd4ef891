//! A possible result: a file that has been checked, with its report and its rank.

use serde::{Deserialize, Serialize};

use crate::compress::context::Context;
use crate::compress::rat::{has_idle_rat_step, trimmed};
use crate::compress::report::{CompressReport, Compressed};
use crate::compress::select::draft::Draft;
use crate::compress::select::notes::Note;
use crate::compress::select::ordering::{FILE_ORDER, Writable};
use crate::compress::select::ranking::{Rank, Standing};
use crate::compress::select::request::Request;
use crate::compress::select::unsat_core::write_core;
use crate::compress::select::verify::read_back;
use crate::format;
use crate::format::report::{CheckReport, Measures, check_report};
use crate::format::sat::deletions::Deleting;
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
    pub proof: Proof,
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
    /// Reads back the draft of a proof, checks it and ranks it.
    pub fn check(
        request: Request,
        writable: &Writable,
        draft: Draft,
        context: &Context,
    ) -> Result<Self> {
        let origin = &*context.origin;
        let mut written = read_back(request, origin, draft.bytes, writable.has_barriers)?;
        // Strict hints may do without a premise. That can leave a RAT step idle, or a tautology,
        // which counts as one. Each turn has fewer of them.
        while has_idle_rat_step(&written.reading) {
            let (proof, its_origin) = (&written.reading.checked.proof, &written.reading.origin);
            let needed = trimmed(proof, proof.root());
            let bytes = format::write(&needed, its_origin, request.to, draft.deleting);
            written = read_back(request, origin, bytes, writable.has_barriers)?;
        }
        let check = check_report(&written);
        let after = request.as_reported(check.measures);
        let standing = Standing::new(request, after, draft.in_input_format);

        let mut notes = Vec::from_iter(writable.note.clone());
        if draft.deleting == Deleting::LEAST {
            let has_rat_steps = check.rat_steps > 0;
            notes.push(Note::NothingDeleted { has_rat_steps });
        }
        if !request.left_out.is_empty() {
            notes.push(Note::LeftOut(request.left_out.to_vec()));
        }
        let report = CompressReport {
            passes: context.log.clone(),
            explanations: context.explanations,
            order: writable.order_name.clone(),
            left_out: request.left_out.len(),
            ..basic_report(request, &check, after, &notes)
        };
        // A checker of DRAT may find its chains among any input clauses that are not deleted.
        let proof = written.reading.checked.proof;
        let core = if request.to.is_drat() && draft.deleting != Deleting::All {
            write_core(&proof, &written.reading.origin)
        } else {
            write_core(&writable.proof, origin)
        };
        Ok(Self {
            rank: Rank::new(request, after, standing),
            standing,
            result: Compressed {
                report,
                bytes: written.text.bytes,
                core,
            },
            proof,
        })
    }
}

/// The report on a file with this check and these measures, as if no pass or order had made it.
pub fn basic_report(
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
        left_out: 0,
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
