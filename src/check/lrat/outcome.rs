//! Running the judge of LRAT, and gathering what it found.

use rustc_hash::FxHashMap;

use crate::check::checked::Checked;
use crate::check::event::{Event, Reader};
use crate::check::formula::Formula;
use crate::check::judged::{Judged, no_clause};
use crate::check::lrat::blame;
use crate::check::lrat::consumer::Consumer;
use crate::check::lrat::graph::Graph;
use crate::check::lrat::judge::Judge;
use crate::check::numbered::Numbered;
use crate::check::remark::Remarks;
use crate::proof::{Line, Lit, Proof, Rule};
use crate::support::error::{Place, Result};
use crate::support::index::Node;
use crate::support::work::Work;

/// Checks a proof, and keeps all that there is to know of it.
pub fn check(formula: &Formula, reader: &mut dyn Reader, work: &mut Work) -> Result<Judged> {
    let mut judge = Judge::new(formula)?;
    let mut graph = Graph::new(formula.clone(), Some(Numbered::starting_with(formula)));
    let wrong = run(&mut judge, reader, &mut graph, work)?;

    let mut numbered = graph.numbered.take().expect("the graph was given one");
    if wrong.is_some() {
        numbered.add_entry(judge.event.id, judge.event.offset);
    }
    numbered.formula.variables = judge.variables.clone();
    let (held, forced_a_repeat) = (judge.held_count.peak(), graph.forced_a_repeat);
    let remarks = std::mem::take(&mut judge.remarks);
    let stated_rat_steps = judge.rat_steps as usize;
    let checked = finish(graph, judge, wrong.map(|(reason, _)| reason));
    Ok(Judged {
        remarks,
        forced_a_repeat,
        stated_rat_steps,
        ..Judged::new(checked, numbered, held)
    })
}

/// What is known of a proof that has gone by.
pub struct Streamed {
    /// The last clause alone, or a wrong step with its hints as input clauses.
    pub ending: Checked,
    /// What the clauses of the `ending` are called.
    pub numbered: Numbered,
    /// The record of a wrong step, and where it stands.
    pub wrong: Option<(Event, Place)>,
    /// The whole proof, if it was to be measured.
    pub graph: Option<Checked>,
    pub held: usize,
    pub lemmas: u64,
    pub rat_steps: u64,
    pub remarks: Remarks,
}

/// Checks a proof that can be read only once. Unless `keeps_graph`, only held clauses are kept.
pub fn check_stream(
    formula: Formula,
    reader: &mut dyn Reader,
    keeps_graph: bool,
    work: &mut Work,
) -> Result<Streamed> {
    let mut judge = Judge::new(&formula)?;
    let mut graph = keeps_graph.then(|| Graph::new(formula, None));
    let wrong = match &mut graph {
        Some(graph) => run(&mut judge, reader, graph, work)?,
        None => run(&mut judge, reader, &mut (), work)?,
    };

    let (reason, place) = wrong.unzip();
    let (ending, mut numbered) = ending(&judge, reason.clone());
    numbered.formula.variables = judge.variables.clone();
    Ok(Streamed {
        ending,
        numbered,
        wrong: place.map(|place| (judge.event.clone(), place)),
        held: judge.held_count.peak(),
        lemmas: judge.lemmas,
        rat_steps: judge.rat_steps,
        remarks: std::mem::take(&mut judge.remarks),
        graph: graph.map(|graph| finish(graph, judge, reason)),
    })
}

/// Runs the judge. If a step is wrong, this tells why and where.
fn run(
    judge: &mut Judge,
    reader: &mut dyn Reader,
    consumer: &mut impl Consumer,
    work: &mut Work,
) -> Result<Option<(String, Place)>> {
    let flaw = match judge.run(reader, consumer, work)? {
        Some(flaw) => flaw,
        None if judge.inputs + judge.lemmas == 0 => return Err(no_clause(reader)),
        None => return Ok(None),
    };
    let place = reader.place(judge.event.offset);
    Ok(Some((blame::reason(judge, flaw, reader, work)?, place)))
}

/// The graph of a proof that has ended, with the `reason` if that was at a wrong step.
fn finish(graph: Graph, judge: Judge, reason: Option<String>) -> Checked {
    let Some(reason) = reason else {
        // Trimming the graph takes memory of its own, which the judge no longer needs.
        let refutes = judge.has_empty_clause;
        drop(judge);
        return graph.into_sound(refutes);
    };
    let premises = Vec::from_iter(held_hints(&judge).map(|(_, node, _)| node));
    graph.into_wrong(&judge.clause, judge.variables.count(), &premises, reason)
}

/// The little that a report shows of a proof's end.
fn ending(judge: &Judge, reason: Option<String>) -> (Checked, Numbered) {
    let mut proof = Proof::default();
    proof.allow_variables(judge.variables.count());
    let mut numbered = Numbered::default();
    let Some(reason) = reason else {
        let conclusion: &[Lit] = if judge.has_empty_clause {
            &[]
        } else {
            &judge.clause
        };
        let root = proof.push(Rule::Input, Line::NONE, conclusion, []);
        return (Checked::sound(proof, root, false), numbered);
    };
    // A step may cite one wide clause very often, so each is copied once.
    let mut copies = FxHashMap::default();
    let mut premises = Vec::new();
    for (id, _, clause) in held_hints(judge) {
        let copy = || proof.push(Rule::Input, numbered.add_entry(id, 0), clause, []);
        premises.push(*copies.entry(id).or_insert_with(copy));
    }
    let line = numbered.add_entry(judge.event.id, 0);
    let wrong = Checked::wrong(proof, line, &judge.clause, &premises, reason);
    (wrong, numbered)
}

/// The id, the node and the clause of each hint of the latest lemma that is held.
fn held_hints(judge: &Judge) -> impl Iterator<Item = (u64, Node, &[Lit])> {
    judge.event.ids.iter().filter_map(|hint| {
        let id = hint.unsigned_abs();
        let (node, clause) = judge.held.get(judge.held.find(id)?);
        Some((id, node, clause))
    })
}
