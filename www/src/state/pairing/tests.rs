//! Files arrive one by one, and each test plays the worker's part.

use pebbler::{Advice, Error, ErrorKind};
use pebbler_engine::{Attached, Content, Source};

use crate::state::pairing::{Next, Opened, Pairing};

fn file(name: &str) -> Attached {
    Attached {
        name: name.into(),
        content: Content::Inline(name.into()),
    }
}

fn files(names: &[&str]) -> Source {
    Source::Files(names.iter().copied().map(file).collect())
}

fn fail(pairing: &mut Pairing, kind: ErrorKind) -> Next {
    pairing.failed(Error::new(kind, ""))
}

#[test]
fn a_proof_waits_for_its_formula() {
    let mut pairing = Pairing::default();
    pairing.arrive(vec![file("p.lrat")]);
    let next = fail(&mut pairing, ErrorKind::MissingFormula);
    assert!(matches!(next, Next::Ask(question) if question.text.contains(".cnf")));

    pairing.arrive(vec![file("f.cnf")]);
    let next = fail(&mut pairing, ErrorKind::MissingProof);
    assert_eq!(next, Next::Try(files(&["p.lrat", "f.cnf"])));
}

#[test]
fn a_proof_goes_on_waiting_after_a_wrong_formula() {
    let mut pairing = Pairing::default();
    pairing.arrive(vec![file("p.lrat")]);
    fail(&mut pairing, ErrorKind::MissingFormula);
    pairing.arrive(vec![file("f.cnf")]);
    fail(&mut pairing, ErrorKind::MissingProof);
    pairing.opened(Opened::InvalidProof);
    let doubt = pairing.doubt().unwrap();
    assert!(doubt.text.starts_with("p.lrat does not fit f.cnf"));

    pairing.arrive(vec![file("g.cnf")]);
    let next = fail(&mut pairing, ErrorKind::MissingProof);
    assert_eq!(next, Next::Try(files(&["p.lrat", "g.cnf"])));
}

#[test]
fn only_lrat_can_do_without_its_formula_and_it_still_takes_one() {
    let mut pairing = Pairing::default();
    pairing.arrive(vec![file("p.drat")]);
    let next = fail(&mut pairing, ErrorKind::MissingFormula);
    assert!(matches!(next, Next::Ask(question) if question.lrat.is_none()));

    pairing.arrive(vec![file("p.lrat")]);
    let mut error = Error::new(ErrorKind::MissingFormula, "");
    error.advice = Some(Advice::ReadAsGraph);
    let next = pairing.failed(error);
    assert!(matches!(next, Next::Ask(question) if question.lrat == Some(file("p.lrat"))));
    pairing.skip_formula(file("p.lrat"));
    pairing.opened(Opened::Other);
    assert_eq!(pairing.doubt(), None);

    pairing.arrive(vec![file("f.cnf")]);
    let next = fail(&mut pairing, ErrorKind::MissingProof);
    assert_eq!(next, Next::Try(files(&["p.lrat", "f.cnf"])));
}

#[test]
fn a_formula_is_solved_and_kept_for_a_later_proof() {
    let mut pairing = Pairing::default();
    pairing.arrive(vec![file("f.cnf")]);
    let next = fail(&mut pairing, ErrorKind::MissingProof);
    assert_eq!(next, Next::Try(Source::Solved(file("f.cnf"))));
    pairing.opened(Opened::Other);

    assert_eq!(pairing.arrive(vec![file("p.drat")]), files(&["p.drat"]));
    let next = fail(&mut pairing, ErrorKind::MissingFormula);
    assert_eq!(next, Next::Try(files(&["f.cnf", "p.drat"])));

    pairing.opened(Opened::InvalidProof);
    let doubt = pairing.doubt().unwrap();
    assert!(doubt.text.starts_with("p.drat does not fit f.cnf"));
}

#[test]
fn a_problem_asks_for_its_proof_and_lets_another_file_pass() {
    let mut pairing = Pairing::default();
    pairing.arrive(vec![file("q.smt2")]);
    fail(&mut pairing, ErrorKind::MissingProof);
    let next = fail(&mut pairing, ErrorKind::Unsupported);
    assert!(matches!(next, Next::Ask(_)));

    let first_guess = pairing.arrive(vec![file("t.tc")]);
    assert_eq!(first_guess, files(&["q.smt2", "t.tc"]));
    let next = fail(&mut pairing, ErrorKind::Usage);
    assert_eq!(next, Next::Try(files(&["t.tc"])));
}

#[test]
fn a_damaged_file_is_an_error() {
    let mut pairing = Pairing::default();
    pairing.arrive(vec![file("p.tc")]);
    let next = fail(&mut pairing, ErrorKind::Unreadable);
    assert!(matches!(next, Next::Fail(_)));
}
