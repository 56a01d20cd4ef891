//! Keeping the best of the proofs that are submitted.

use crate::compress::context::Context;
use crate::compress::objective::Objective;
use crate::compress::rat::restore;
use crate::compress::report::Compressed;
use crate::compress::select::bases::{Base, Bases};
use crate::compress::select::candidate::Candidate;
use crate::compress::select::cut_chains::joined_within_peak;
use crate::compress::select::notes::Note;
use crate::compress::select::ordering::{FILE_ORDER, Writable, order_for_writing};
use crate::compress::select::ranking::Standing;
use crate::compress::select::request::{Granularity, Request};
use crate::compress::tuning::binary_steps;
use crate::format;
use crate::format::sat::deletions::Deleting;
use crate::pebble::Order;
use crate::proof::Proof;
use crate::support::error::{ErrorKind, Result};
use crate::support::work::Deadline;

/// Takes the proofs that a job or a lane finds, and gives the best of them in the end.
pub struct Selector<'a> {
    request: Request<'a>,
    best: Option<Candidate>,
    /// Shows the observer each new best result.
    announce: Option<&'a dyn Fn(&Compressed)>,
    /// Gathered only for a job that will recompute.
    pub bases: Bases,
}

impl<'a> Selector<'a> {
    /// A selector that shows the observer each new best result at once, so that a job which is ended
    /// without warning still leaves a checked file.
    pub fn announcing(
        request: Request<'a>,
        best: Option<Candidate>,
        announce: &'a dyn Fn(&Compressed),
    ) -> Self {
        Self {
            request,
            best,
            // With a budget of pebbles, only the last part of the job can tell what it would return.
            announce: request.options.pebbles.is_none().then_some(announce),
            bases: Bases::default(),
        }
    }

    /// A selector for a lane, whose best need not be the job's.
    pub fn silent(request: Request<'a>) -> Self {
        Self {
            request,
            best: None,
            announce: None,
            bases: Bases::default(),
        }
    }

    /// What the results are selected for.
    pub fn request(&self) -> Request<'a> {
        self.request
    }

    pub fn into_best(self) -> Option<Candidate> {
        self.best
    }

    /// Orders, writes and checks a proof, and keeps it if it is the best so far. The search for its
    /// order ends by the deadline.
    pub fn submit(
        &mut self,
        proof: &Proof,
        deadline: Deadline,
        context: &mut Context,
    ) -> Result<Standing> {
        context.work.begin("ordering");
        let granularity = self.request.granularity();
        let writable =
            order_for_writing(proof, granularity, &self.order(), deadline, context.work)?;
        // The result of named passes is what was asked for, whatever came before it.
        if self.request.options.passes.is_some() {
            self.best = None;
            self.bases = Bases::default();
        }
        let standing = self.write(writable, context)?;
        // Named passes leave one proof. In its own order, its games are those of `pebble`.
        if self.request.options.passes.is_some()
            && granularity == Granularity::Steps
            && let [base] = &mut self.bases.0[..]
        {
            base.proof = proof.clone();
        }
        Ok(standing)
    }

    /// Submits a proof whose binary steps are ordered, and then joined as far as held allows.
    pub fn submit_with_chains_cut(
        &mut self,
        proof: &Proof,
        deadline: Deadline,
        context: &mut Context,
    ) -> Result<()> {
        if proof.expanded_literals() > binary_steps::MAX_LITERALS {
            self.submit(proof, deadline, context)?;
            return Ok(());
        }
        context.work.begin("ordering");
        let inputs_preloaded = self.request.to.needs_formula();
        let granularity = if inputs_preloaded {
            Granularity::LinesAfterInputs
        } else {
            Granularity::Lines
        };
        let steps = proof.expanded();
        let mut writable =
            order_for_writing(&steps, granularity, &self.order(), deadline, context.work)?;
        writable.proof = joined_within_peak(&writable.proof, inputs_preloaded);
        self.write(writable, context)?;
        Ok(())
    }

    /// Submits a proof that is only there in case the job is stopped. It gets a quick order,
    /// whichever was asked for.
    pub fn submit_provisional(&mut self, proof: &Proof, context: &mut Context) -> Result<()> {
        context.work.begin("ordering");
        let (granularity, now) = (self.request.granularity(), context.work.after(0));
        let writable = order_for_writing(proof, granularity, &Order::auto(), now, context.work)?;
        self.write(writable, context)?;
        Ok(())
    }

    /// Keeps a candidate unless it is worse than the best so far.
    pub fn consider(&mut self, candidate: Candidate) {
        if self
            .best
            .as_ref()
            .is_some_and(|best| best.rank < candidate.rank)
        {
            return;
        }
        // The observer is shown only what the job would return, and that may be the input instead.
        let would_be_returned =
            candidate.keeps_promises() || self.request.input_as_result().is_none();
        if let Some(announce) = self.announce
            && would_be_returned
        {
            announce(&candidate.result);
        }
        self.best = Some(candidate);
    }

    fn order(&self) -> Order {
        self.request
            .options
            .order
            .clone()
            .unwrap_or_else(Order::auto)
    }

    /// Writes and checks an ordered proof, and notes it for recomputation if that is to come.
    fn write(&mut self, writable: Writable, context: &mut Context) -> Result<Standing> {
        let proof = self
            .request
            .options
            .recomputes()
            .then(|| writable.proof.clone());
        let standing = self.write_with_rat_steps(writable, context)?;
        if let Some(proof) = proof {
            let (log, memory) = (context.log.clone(), standing.memory);
            self.bases.add(Base { proof, log, memory });
        }
        Ok(standing)
    }

    fn write_with_rat_steps(
        &mut self,
        mut writable: Writable,
        context: &mut Context,
    ) -> Result<Standing> {
        let request = self.request;
        context.work.begin("checking");
        context
            .work
            .spend(request.work_to_check(&writable.proof) as usize);
        if let Some(hidden) = request.rat_steps {
            writable.has_barriers = hidden.has_barriers(&writable.proof);
            writable.proof = restore(&writable.proof, hidden, request.proof());
        }
        match self.write_each_way(&writable, context) {
            // A pass may have derived a unit that DRAT cannot delete before a barrier.
            Err(error) if error.kind == ErrorKind::Unsupported => {
                let log = std::mem::take(&mut context.log);
                let as_it_was = Writable {
                    proof: request.proof().clone(),
                    order_name: FILE_ORDER.into(),
                    note: Some(Note::OnlyTrimmed),
                    has_barriers: true,
                };
                let standing = self.write_each_way(&as_it_was, context);
                context.log = log;
                standing
            }
            outcome => outcome,
        }
    }

    /// Writes a file with all deletions, and one with fewer where bytes call for that. For a short
    /// proof of a large formula, deleting the unused clauses is most of the file.
    fn write_each_way(&mut self, writable: &Writable, context: &mut Context) -> Result<Standing> {
        let request = self.request;
        let mut candidates = vec![Candidate::write(request, writable, Deleting::All, context)?];
        let mut standing = candidates[0].standing;

        let is_free_to_choose = request.options.passes.is_none();
        if request.to.needs_formula() && !writable.has_barriers {
            let from = request.input.format.for_comparing_sizes();
            let size =
                |deleting| format::write(&writable.proof, &context.origin, from, deleting).len();
            let input_size = request.before.measures.bytes;
            if is_free_to_choose && !standing.is_no_larger && size(Deleting::Used) <= input_size {
                let leaving = Candidate::write(request, writable, Deleting::Used, context)?;
                if leaving.standing.is_balanced() {
                    standing = leaving.standing;
                }
                candidates.push(leaving);
            }
            let aims_at_bytes =
                request.to.is_drat() && request.options.objective == Objective::Bytes;
            // Checking DRAT is slow, and a file that is larger than the input would not be kept.
            let would_be_dropped =
                || is_free_to_choose && from == request.to && size(Deleting::Nothing) > input_size;
            if aims_at_bytes && !would_be_dropped() {
                candidates.push(Candidate::write(
                    request,
                    writable,
                    Deleting::Nothing,
                    context,
                )?);
            }
        }
        let best = candidates
            .into_iter()
            .min_by_key(|candidate| candidate.rank);
        self.consider(best.expect("one was written"));
        Ok(standing)
    }
}
