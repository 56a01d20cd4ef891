//! Every check of a propositional proof can be stopped by its observer.

use std::io::{Read, repeat};

use pebbler::{Dag, Document, ErrorKind, InputFile, LratStream, OpenOptions};

use crate::support::opening::{inputs, refusal};
use crate::support::samples::{DRAT, LRAT, SQUARE, TRACE};
use crate::support::watching::Polls;

/// Several million bytes of steps, each with an id of its own.
fn padding(step: impl Fn(usize) -> String) -> String {
    (100..300_000).map(step).collect()
}

/// An observer that lets the job begin, and stops it in the middle.
fn impatient() -> Polls {
    Polls {
        count: 0,
        stops_at: Some(2),
    }
}

#[test]
fn every_format_stops_in_the_middle() {
    let hinted = padding(|id| format!("{id} 2 0 1 2 0\n"));
    let options = &OpenOptions::default();
    for proof in [
        format!("{hinted}{LRAT}"),
        format!("{TRACE}{hinted}"),
        padding(|_| "1 2 0\nd 1 2 0\n".into()) + DRAT,
        padding(|id| format!("a {id} 1 2 0\n")),
    ] {
        let mut observer = impatient();
        let outcome = Document::open(inputs(&[&SQUARE, &proof]), options, &mut observer);
        refusal(outcome, ErrorKind::Stopped, "stopped");
        assert_eq!(observer.count, 2);
    }
    let graph = Dag::from_lrat(InputFile::new("proof", hinted), options, &mut impatient());
    refusal(graph, ErrorKind::Stopped, "stopped");
}

#[test]
fn a_stream_without_end_stops() {
    // The first has blanks for ever in its proof, and the second after it.
    let steps = padding(|id| format!("{id} 2 0 1 2 0\n"));
    for start in [steps.clone(), steps + LRAT] {
        let source = start.as_bytes().chain(repeat(b'\n'));
        let stream = LratStream::new(InputFile::new("formula", SQUARE), "proof", source);
        let mut observer = Polls {
            count: 0,
            stops_at: Some(20),
        };
        refusal(
            stream.check(&OpenOptions::default(), &mut observer),
            ErrorKind::Stopped,
            "stopped",
        );
    }
}
