//! A check that its observer ends.

use pebbler::{Document, ErrorKind, InputFile, Observer, OpenOptions};

use crate::support::samples::{ALETHE, PROBLEM, VERIT};

/// Says stop once it has been asked so many times.
struct Patience(usize);

impl Observer for Patience {
    fn should_stop(&mut self) -> bool {
        self.0 = self.0.saturating_sub(1);
        self.0 == 0
    }
}

/// The kind of error, for an observer that says stop the first time that it is asked after the
/// start, and for one that never does.
fn errors(texts: &[&str]) -> [Option<ErrorKind>; 2] {
    [2, usize::MAX].map(|patience| {
        let files = texts.iter().map(|&text| InputFile::new("file", text));
        let observer = &mut Patience(patience);
        let opened = Document::open(files.collect(), &OpenOptions::default(), observer);
        opened.err().map(|error| error.kind)
    })
}

fn repeated(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

#[test]
fn reading_can_be_stopped_before_it_comes_to_damage_at_the_end() {
    let expected = [Some(ErrorKind::Stopped), Some(ErrorKind::Unreadable)];
    let problem = repeated(60_000, |at| format!("(assert (< {at} x y z))\n")) + ")";
    assert_eq!(errors(&[&problem, ALETHE]), expected);
    let alethe = repeated(60_000, |at| format!("(step s{at} (cl p) :rule hole)\n")) + ")";
    assert_eq!(errors(&[&alethe]), expected);
    let verit = repeated(60_000, |at| format!("(set s{at} (hole :conclusion (p)))\n"));
    assert_eq!(errors(&[&format!("{VERIT}{verit})")]), expected);
}

/// These files are read before the observer is first asked.
#[test]
fn matching_assumptions_and_checking_steps_can_be_stopped() {
    let expected = [Some(ErrorKind::Stopped), None];
    let assumptions = repeated(10_000, |at| format!("(assume a{at} p)\n"));
    assert_eq!(errors(&[PROBLEM, &assumptions]), expected);
    assert_eq!(errors(&[&assumptions]), expected);
    let steps = repeated(15_000, |at| format!("(step s{at} (cl true) :rule true)\n"));
    assert_eq!(errors(&[PROBLEM, &steps]), expected);
}
