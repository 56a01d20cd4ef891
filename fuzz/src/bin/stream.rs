//! LRAT as a stream, which must give the report of the same bytes as a document.

#![no_main]

use std::io::{self, Read};

use libfuzzer_sys::fuzz_target;
use pebbler::{Document, Format, InputFile, LratStream, OpenOptions, Verdict};
use pebbler_fuzz::{SEPARATOR, unless_refused};

/// Empty deletions, as text and in binary. They fill the head of the stream, which is read at once.
const HEADS: [&[u8]; 2] = [b"1 d 0\n", b"d\0"];

/// Gives a few bytes at a time, so that the window moves within every record.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = buffer.len().min(1 + self.0.len() % 37);
        self.0.read(&mut buffer[..count])
    }
}

fuzz_target!(|input: &[u8]| {
    let mut parts = input.splitn(2, |&byte| byte == SEPARATOR);
    let formula = InputFile::new("formula", parts.next().unwrap_or_default());
    let steps = parts.next().unwrap_or_default();
    let mut options = OpenOptions::default();
    options.from = Some(Format::Lrat);
    // Only without a head can the steps be compressed.
    let bare = LratStream::new(formula.clone(), "proof", Trickle(steps));
    unless_refused(bare.check(&options, &mut ()));

    let head = HEADS[usize::from(steps.contains(&0))].repeat(1100);
    let proof = [&head, steps].concat();
    let stream = LratStream::new(formula.clone(), "proof", head.chain(Trickle(steps)));
    let measured = unless_refused(stream.measure(&options, &mut ()));
    let files = vec![formula, InputFile::new("proof", proof)];
    let document = unless_refused(Document::open(files, &options, &mut ()));
    if let (Some(measured), Some(document)) = (measured, document) {
        let report = document.report();
        assert_eq!(measured.verdict, report.verdict);
        assert!(report.verdict == Verdict::Invalid || measured == *report);
    }
});
