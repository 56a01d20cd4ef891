//! A checker of text LRAT that takes the strictest reading, and shares no code with the library.
//!
//! Ids count up without gaps. Each hint forces a new literal, and the last is a conflict. A RAT step
//! lists exactly its partners, by rising id. Only held clauses are deleted, and the empty clause ends
//! the file. Lean's checker has two more demands, which [`Demands::Lean`] adds.

use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Copy, PartialEq)]
pub enum Demands {
    /// No variable that the formula lacks, and a partner in each RAT step.
    Lean,
    /// RAT steps may define new variables.
    WithDefinitions,
}

type Literals = BTreeSet<i64>;
type Held = BTreeMap<i64, Literals>;

/// The error is the demand that the proof fails, and the line.
pub fn check(formula: &str, proof: &str, demands: Demands) -> Result<(), String> {
    let clauses = formula.lines().skip(1).map(|line| lists(line).remove(0));
    let mut held: Held = (1..).zip(clauses.map(Literals::from_iter)).collect();
    let variables = held.values().flatten().map(|literal| literal.abs()).max();
    let mut next_id = held.len() as i64 + 1;
    let mut is_refuted = false;
    for line in proof.lines() {
        let at_line = |demand: &str| format!("{demand}: {line}");
        demand(!is_refuted, "nothing follows the empty clause").map_err(at_line)?;
        let (id, rest) = line.split_once(' ').unwrap();
        if let Some(ids) = rest.strip_prefix("d ") {
            let are_held = lists(ids)[0].iter().all(|id| held.remove(id).is_some());
            demand(are_held, "a deleted clause is held").map_err(at_line)?;
            continue;
        }
        let [clause, hints] = lists(rest).try_into().unwrap();
        let are_known = clause
            .iter()
            .all(|literal| Some(literal.abs()) <= variables);
        demand(id.parse() == Ok(next_id), "ids have no gaps").map_err(at_line)?;
        demand(are_known || demands != Demands::Lean, "no variable is new").map_err(at_line)?;
        check_lemma(&clause, &hints, &held, demands).map_err(at_line)?;
        is_refuted = clause.is_empty();
        held.insert(next_id, Literals::from_iter(clause));
        next_id += 1;
    }
    demand(is_refuted, "there is an empty clause").map_err(String::from)
}

fn check_lemma(
    clause: &[i64],
    hints: &[i64],
    held: &Held,
    demands: Demands,
) -> Result<(), &'static str> {
    let first_group = hints.iter().position(|&hint| hint < 0);
    let (shared, groups) = hints.split_at(first_group.unwrap_or(hints.len()));
    let mut falsified = Literals::from_iter(clause.iter().copied());
    if reaches_conflict(shared, &mut falsified, held)? {
        return demand(groups.is_empty(), "no hint follows the conflict");
    }

    let opposite = -clause.first().ok_or("the hints reach a conflict")?;
    let groups = Vec::from_iter(groups.chunk_by(|_, &next| next > 0));
    let partners = held.iter().filter(|(_, other)| other.contains(&opposite));
    let are_listed = partners
        .map(|(id, _)| -id)
        .eq(groups.iter().map(|group| group[0]));
    demand(are_listed, "a RAT step lists its partners")?;
    demand(
        !groups.is_empty() || demands != Demands::Lean,
        "a RAT step has a partner",
    )?;
    for group in groups {
        let mut others = held[&-group[0]].clone();
        others.remove(&opposite);
        let mut resolvent = &falsified | &others;
        let is_tautology = others.iter().any(|literal| resolvent.contains(&-literal));
        let follows = is_tautology || reaches_conflict(&group[1..], &mut resolvent, held)?;
        demand(follows, "each resolvent follows")?;
    }
    Ok(())
}

fn reaches_conflict(
    hints: &[i64],
    falsified: &mut Literals,
    held: &Held,
) -> Result<bool, &'static str> {
    for (at, hint) in hints.iter().enumerate() {
        let open = Vec::from_iter(
            held.get(hint)
                .ok_or("a hint is held")?
                .difference(falsified)
                .copied(),
        );
        match open[..] {
            [] => {
                return demand(at + 1 == hints.len(), "no hint follows the conflict")
                    .map(|()| true);
            }
            [unit] => demand(falsified.insert(-unit), "a hint forces a new literal")?,
            _ => return Err("a hint is unit"),
        }
    }
    Ok(false)
}

fn demand(is_met: bool, what: &'static str) -> Result<(), &'static str> {
    if is_met { Ok(()) } else { Err(what) }
}

/// The lists of a line, without the 0 that ends each.
fn lists(line: &str) -> Vec<Vec<i64>> {
    let numbers = Vec::from_iter(line.split(' ').map(|word| word.parse::<i64>().unwrap()));
    let lists = numbers.split_inclusive(|&number| number == 0);
    lists.map(|list| list[..list.len() - 1].to_vec()).collect()
}
