//! A run of `compress`, as the page follows it through the worker's replies.
//!
//! Two type parameters keep the browser out. A `File` holds the bytes of a result, and a `Ticket`
//! keeps the worker at its job until it is dropped.

use std::rc::Rc;

use pebbler::{CompressReport, Error};
use pebbler_engine::options::Compression;
use pebbler_engine::{Reply, Source};

use crate::state::words::verdict;

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    NotStarted,
    Running,
    /// The worker has sent its last reply, which may have been an error.
    Ended,
    Cancelled,
}

/// The length of the best saved result at one moment of a run, or of the input until there is one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    /// Counted from the start of the run.
    pub ms: f64,
    pub length: usize,
}

/// A compressed proof that the worker has written, read back and checked.
pub struct Checked<File> {
    pub report: Rc<CompressReport>,
    pub proof: File,
    /// The input clauses that the proof uses, as DIMACS. An SMT proof has none.
    pub core: Option<File>,
}

pub struct Run<File, Ticket> {
    /// What it was started with. The form may have changed since.
    pub options: Compression,
    /// How much of the work is done, from 0 to 1.
    pub fraction: f64,
    pub lengths: Vec<Sample>,
    pub error: Option<Error>,
    phase: Phase,
    /// What the worker is doing, in its own words.
    stage: String,
    best: Option<Checked<File>>,
    ticket: Option<Ticket>,
}

impl<File, Ticket> Run<File, Ticket> {
    fn not_started() -> Self {
        Self {
            options: Compression::default(),
            fraction: 0.0,
            lengths: Vec::new(),
            error: None,
            phase: Phase::NotStarted,
            stage: String::new(),
            best: None,
            ticket: None,
        }
    }

    /// Begins afresh on a proof of this length, and forgets any earlier result.
    pub fn start(&mut self, options: Compression, length: usize) {
        *self = Self {
            options,
            lengths: vec![Sample { ms: 0.0, length }],
            phase: Phase::Running,
            stage: "reading".into(),
            ..Self::not_started()
        };
    }

    /// Keeps the worker at the run that has been started.
    pub fn hold(&mut self, ticket: Ticket) {
        self.ticket = Some(ticket);
    }

    /// Takes in a reply and its attached files, which came `ms` after the start.
    pub fn receive(&mut self, reply: Reply, files: Vec<File>, ms: f64) {
        if reply.is_last() {
            self.phase = Phase::Ended;
        }
        match reply {
            Reply::Progress { stage, fraction } => {
                self.stage = stage;
                // A worker that takes a second lane of a round begins at that round's start again.
                self.fraction = self.fraction.max(fraction.unwrap_or(0.0));
                let so_far = self.lengths.last().map(|&last| Sample { ms, ..last });
                self.lengths.extend(so_far);
            }
            Reply::Improved(report) | Reply::Compressed(report) => {
                let length = report.after.length;
                self.lengths.push(Sample { ms, length });
                let mut files = files.into_iter();
                let proof = files.next().expect("a result comes with its proof");
                let core = files.next();
                self.best = Some(Checked {
                    report,
                    proof,
                    core,
                });
            }
            Reply::Failed(error) => self.error = Some(error),
            _ => {}
        }
    }

    /// Stops the worker. The best result that it has checked by then stays.
    pub fn cancel(&mut self) {
        self.phase = Phase::Cancelled;
        drop(self.ticket.take());
    }

    pub fn is_running(&self) -> bool {
        self.phase == Phase::Running
    }

    pub fn is_cancelled(&self) -> bool {
        self.phase == Phase::Cancelled
    }

    /// The best result so far. It can be saved while the run goes on to look for a better one.
    pub fn best(&self) -> Option<&Checked<File>> {
        self.best.as_ref()
    }

    /// The result, once no better one can come.
    pub fn result(&self) -> Option<&Checked<File>> {
        self.best().filter(|_| !self.is_running())
    }

    /// How things stand, for a user whose form would run with the `chosen` options.
    pub fn status(&self, chosen: &Compression) -> String {
        let Some(best) = self.result() else {
            return self.status_without_result();
        };
        if self.options != *chosen {
            return "The options have changed. Compress again to use them.".into();
        }
        let opening = if self.is_cancelled() {
            "Cancelled. This is the best result until then. It"
        } else if self.error.is_some() {
            "Stopped by an error. This is the best result until then. It"
        } else if best.report.stopped {
            "The time is up. This is the best result until then. It"
        } else {
            "Done. The result"
        };
        let verdict = verdict(best.report.verdict, best.report.trusted);
        format!("{opening} was read back and checked: {verdict}.")
    }

    fn status_without_result(&self) -> String {
        match self.phase {
            Phase::NotStarted => {
                "Makes the proof shorter and reorders it. Nothing leaves your browser.".into()
            }
            Phase::Running if self.best.is_some() => {
                format!(
                    "This result is checked and can be saved. Looking for a better one: {}",
                    self.stage
                )
            }
            Phase::Running => format!("Working: {}", self.stage),
            Phase::Ended => "Stopped by an error before there was a result.".into(),
            Phase::Cancelled => "Cancelled before there was a result.".into(),
        }
    }
}

/// The latest run on each source.
///
/// A result can be put on the boards, where it is a source of its own. Going back from there must
/// find the run that made it.
pub struct Runs<File, Ticket>(Vec<(Source, Run<File, Ticket>)>);

impl<File, Ticket> Runs<File, Ticket> {
    pub fn new() -> Self {
        Self(Vec::new())
    }

    /// A source that was never compressed gets a run that has not started.
    pub fn on(&mut self, source: &Source) -> &mut Run<File, Ticket> {
        let known = self.0.iter().position(|(other, _)| other == source);
        if known.is_none() {
            self.0.push((source.clone(), Run::not_started()));
        }
        let index = known.unwrap_or(self.0.len() - 1);
        &mut self.0[index].1
    }
}
