//! The changes of a story are those that the pass makes.

use pebbler::unstable::{Lit, Proof, Random, Rule, SECOND, origin_of, proof_of, run_alone, sorted};
use pebbler::{Document, InputFile, OpenOptions, Pass, Solution, solve};

use crate::story::changes::{Change, Deed, Story, tell};
use crate::story::played::play_pass;
use crate::story::sentence::Phrase;

const BUDGET: u64 = SECOND / 200;

/// The passes whose pictures of a small proof are whole proofs, each following from the last.
const STEPWISE: [&str; 13] = [
    "dagify",
    "subsume",
    "ru",
    "rp",
    "rpi",
    "lu",
    "luniv",
    "rpilu",
    "rpiluniv",
    "lunivrpi",
    "split",
    "rr(3)",
    "combined(3)",
];

fn trace(lines: &str) -> Document {
    let files = vec![InputFile::new("a.tc", lines)];
    Document::open(files, &OpenOptions::default(), &mut ()).unwrap()
}

/// So many refutations of random formulas with three literals a clause.
fn refutations(count: usize, variables: usize, clauses: usize) -> Vec<Document> {
    let mut random = Random::new(0);
    let mut literal = || {
        let sign = ["", "-"][random.below(2)];
        format!("{sign}{}", 1 + random.below(variables))
    };
    let mut found = Vec::new();
    while found.len() < count {
        let mut dimacs = format!("p cnf {variables} {clauses}\n");
        for _ in 0..clauses {
            dimacs += &format!("{} {} {} 0\n", literal(), literal(), literal());
        }
        match solve(InputFile::new("a.cnf", dimacs), &mut ()).unwrap() {
            Solution::Unsatisfiable(document) => found.push(*document),
            Solution::Satisfiable(_) => {}
        }
    }
    found
}

fn story(document: &Document, pass: &str) -> Story {
    let pass = pass.parse().unwrap();
    tell(
        proof_of(document),
        origin_of(document),
        &pass,
        BUDGET,
        &mut (),
    )
}

fn has_clause(proof: &Proof, clause: &[Lit]) -> bool {
    let mut nodes = proof.nodes();
    nodes.any(|node| sorted(proof.clause(node)) == sorted(clause))
}

/// Asserts that the clauses which a change names are in its pictures, and stand as it says.
fn assert_true_to_its_pictures(change: &Change, pass: &str) {
    let [before, after] = &change.pictures;
    let is_subset = |part: &[Lit], all: &[Lit]| part.iter().all(|lit| all.contains(lit));
    let (old, new): (&[Lit], &[Lit]) = match &change.deed {
        Deed::Cut {
            safe,
            resolvent,
            kept,
        } => {
            assert!(
                kept.contains(safe) && !resolvent.contains(safe),
                "{pass}: {:?}",
                change.deed
            );
            assert!(has_clause(&before.proof, kept), "{pass}");
            return assert!(has_clause(&before.proof, resolvent), "{pass}");
        }
        Deed::Lowered {
            clause, literal, ..
        } => {
            assert!(clause.contains(literal), "{pass}: {:?}", change.deed);
            return assert!(
                has_clause(&before.proof, clause) || has_clause(&after.proof, clause),
                "{pass}"
            );
        }
        Deed::Split { variable, .. } => return assert!(!before.steps_on(*variable).is_empty()),
        Deed::Factored { lemma, .. } => return assert!(has_clause(&after.proof, lemma)),
        Deed::Merged { clause } | Deed::DerivedAnew { clause, .. } => (clause, clause),
        Deed::Subsumed { clause, by } => (clause, by),
        Deed::UnitUsed { before, after, .. } | Deed::Rewritten { before, after, .. } => {
            (before, after)
        }
    };
    assert!(is_subset(new, old), "{pass}: {:?}", change.deed);
    assert!(has_clause(&before.proof, old), "{pass}: {:?}", change.deed);
    assert!(has_clause(&after.proof, new), "{pass}: {:?}", change.deed);
}

#[test]
fn a_watched_pass_gives_the_same_length_and_tells_its_largest_gain_first() {
    let documents = refutations(6, 30, 170);
    for pass in Pass::all().filter(|pass| !pass.name.starts_with("congruence")) {
        let mut told = 0;
        for document in &documents {
            let (proof, origin) = (proof_of(document), origin_of(document));
            let unwatched = run_alone(proof, origin, &pass.name.parse().unwrap(), BUDGET);
            let story = story(document, pass.name);
            assert!(!story.is_whole);
            assert_eq!(story.length, unwatched.length(), "{}", pass.name);
            assert_eq!(story.changes.is_empty(), story.length == proof.length());
            assert!(story.changes.is_sorted_by_key(|change| -change.gain));
            for change in &story.changes {
                assert_true_to_its_pictures(change, pass.name);
                assert!(
                    change
                        .pictures
                        .iter()
                        .all(|side| side.proof.node_count() < 25)
                );
            }
            told += story.changes.len();
        }
        assert!(told > 0 || pass.name == "ru", "{}", pass.name);
    }
}

#[test]
fn a_small_proof_goes_through_refutations_to_the_result_of_the_pass() {
    let documents = refutations(150, 9, 60);
    for pass in STEPWISE {
        let mut whole_stories = 0;
        for document in &documents {
            let story = story(document, pass);
            let Some(last) = story.changes.last().filter(|_| story.is_whole) else {
                continue;
            };
            for change in &story.changes {
                assert_true_to_its_pictures(change, pass);
                let is_whole = !matches!(change.deed, Deed::Factored { .. });
                assert!(
                    !is_whole || change.pictures[1].proof.conclusion().is_empty(),
                    "{pass}"
                );
            }
            // The picture of a shared pair has only that pair and its chains.
            if matches!(last.deed, Deed::Factored { .. }) {
                continue;
            }
            whole_stories += 1;
            assert_eq!(last.pictures[1].proof.length(), story.length, "{pass}");
        }
        assert!(whole_stories > 0, "{pass}");
    }
}

#[test]
fn a_cut_names_its_safe_literal() {
    let document = trace(
        "1 16 17 0 0\n2 -16 15 0 0\n3 17 15 0 1 2 0\n4 16 -17 0 0\n\
        5 16 15 0 3 4 0\n6 -16 15 0 0\n7 15 0 5 6 0\n8 -15 0 0\n9 0 7 8 0\n",
    );
    let story = story(&document, "rpi");
    let [
        Change {
            deed: Deed::Cut { safe, kept, .. },
            gain: 2,
            ..
        },
    ] = &story.changes[..]
    else {
        panic!("one cut saves two nodes");
    };
    let show = |clause: &[Lit]| origin_of(&document).show_clause(clause, 20);
    assert_eq!([show(&[*safe]), show(kept)], ["x16", "x16 ∨ x17"]);
}

#[test]
fn the_gains_of_factor_and_of_a_search_add_up() {
    let pairs = "1 1 -24 0 0\n2 24 2 0 0\n3 -1 16 0 0\n4 -1 17 0 0\n5 -1 18 0 0\n\
        6 2 16 0 3 1 2 0\n7 2 17 0 4 1 2 0\n8 2 18 0 5 1 2 0\n9 -16 -17 -18 0 0\n\
        10 2 0 9 6 7 8 0\n";
    let wasteful = "1 1 0 0\n2 -1 2 0 0\n3 -2 3 0 0\n4 -3 4 0 0\n5 4 0 1 2 3 4 0\n\
        6 -2 -4 5 0 0\n7 5 0 1 2 5 6 0\n8 -1 -2 -5 0 0\n9 0 1 2 7 8 0\n";
    for (lines, pass, saved) in [(pairs, "factor", 2), (wasteful, "rederive", 4)] {
        let story = story(&trace(lines), pass);
        let gains = story.changes.iter().map(|change| change.gain);
        assert_eq!(gains.sum::<isize>(), saved, "{pass}");
    }
}

#[test]
fn a_proof_with_rat_steps_is_told_in_its_own_variables() {
    // Steps 5 and 6 define variable 3, and the unit of step 9 is used twice.
    let formula = "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n";
    let steps = "5 -3 2 0 0\n6 3 -2 0 -5 0\n7 2 0 1 2 0\n8 3 0 7 6 0\n9 2 0 8 5 0\n\
                 10 1 0 9 3 0\n11 0 9 10 4 0\n";
    let files = vec![
        InputFile::new("a.cnf", formula),
        InputFile::new("a.lrat", steps),
    ];
    let document = Document::open(files, &OpenOptions::default(), &mut ()).unwrap();
    let pass = "lu".parse().unwrap();
    let result = run_alone(proof_of(&document), origin_of(&document), &pass, BUDGET);
    assert_eq!(result.count(Rule::Rat), 2);

    let played = play_pass(&document, &pass, &mut ()).unwrap();
    assert_eq!(played.lengths, [result.length() + 1, result.length()]);
    assert!(
        played.changes[0]
            .sentence
            .contains(&Phrase::Clause("x2".into()))
    );
}
