//! Opening an SMT proof, with its problem if it has one.

use std::collections::BTreeMap;

use crate::check::held_count::held_until_last_use;
use crate::check::smt::script::check;
use crate::format::input::detect::{Content, detect};
use crate::format::input::text::Text;
use crate::format::kind::Format;
use crate::format::open::files::Files;
use crate::format::reading::{Origin, Reading};
use crate::format::smt::{alethe, problem, verit};
use crate::proof::{Line, Proof};
use crate::smt::script::Script;
use crate::smt::trust::Trust;
use crate::support::error::{ErrorKind, Result};
use crate::support::index::Node;
use crate::support::work::Work;

/// A note shows about this many characters of a step's name.
const NAME_ROOM: usize = 60;

/// Reads the problem and then the proof into one table of terms, so that they can be compared.
pub fn read(files: &Files, format: Format, work: &mut Work) -> Result<Reading> {
    let mut script = Script::default();
    if let Some(companion) = &files.companion {
        ensure_problem(companion, &files.proof)?;
        problem::read(companion, &mut script, work)?;
    }
    read_script(&files.proof, format, script, work)
}

fn ensure_problem(companion: &Text, proof: &Text) -> Result<()> {
    match detect(companion)? {
        Content::Problem => Ok(()),
        Content::Empty => Err(companion.refusal(ErrorKind::Unreadable, "is empty.")),
        _ => {
            let message = format!("is not the .smt2 problem that {} needs.", proof.name);
            Err(companion.refusal(ErrorKind::Usage, &message))
        }
    }
}

/// Reads and checks an SMT proof in a known format. Its terms join those that `script` has.
pub fn read_script(
    text: &Text,
    format: Format,
    mut script: Script,
    work: &mut Work,
) -> Result<Reading> {
    if format == Format::Verit {
        verit::read(text, &mut script, work)?;
    } else {
        alethe::read(text, &mut script, work)?;
    }
    if script.steps.is_empty() {
        let message = format!("has no {} step.", format.title());
        return Err(text.refusal(ErrorKind::Unreadable, &message));
    }

    let held = held_at_top_level(&script);
    let (checked, warnings) = check(&mut script, work)?;
    Ok(Reading {
        warnings: warnings.iter().map(ToString::to_string).collect(),
        unchecked: unchecked_parts(&script, &checked.proof),
        ..Reading::new(checked, Origin::Smt(Box::new(script)), held)
    })
}

/// The most steps that are held at once, where a whole subproof counts as one step.
fn held_at_top_level(script: &Script) -> usize {
    let mut order = Vec::new();
    let mut premises: Vec<Vec<Node>> = vec![Vec::new(); script.steps.len()];
    for line in script.top_level() {
        order.push(Node(line.0));
        let cited = script.outer_premises(line);
        premises[line] = cited.into_iter().map(|premise| Node(premise.0)).collect();
    }
    held_until_last_use(premises.len(), &order, |line| &premises[line])
}

/// What a valid verdict on this script does not cover, in sentences.
fn unchecked_parts(script: &Script, proof: &Proof) -> Vec<String> {
    let mut unchecked = Vec::new();
    if script.problem.is_none() {
        unchecked.push(
            "No .smt2 problem was given, so the assumptions were taken as the proof states them, \
             and sorts are known only from those."
                .into(),
        );
    }
    // Per reason, how many steps have it, and the first of them.
    let mut reasons: BTreeMap<Trust, (usize, Line)> = BTreeMap::new();
    for line in script.trusted_lines(proof) {
        if let Some(reason) = script.steps[line].trusted {
            let (count, first) = reasons.entry(reason).or_insert((0, line));
            *count += 1;
            *first = line.min(*first);
        }
    }
    for (reason, (count, first)) in reasons {
        let first = script.terms.show(script.steps[first].name, NAME_ROOM);
        unchecked.push(format!(
            "Steps that {reason} are trusted: {count}. The first is {first}."
        ));
    }
    unchecked
}
