//! A sentence for each kind of change.

use pebbler::unstable::{Lit, LocalRule, Rewrite};
use serde::{Deserialize, Serialize};

use crate::story::changes::Deed;
use crate::story::naming::Names;

/// A piece of a sentence.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Phrase {
    /// Plain words.
    Words(String),
    /// A clause, a literal or a variable, in the file's names.
    Clause(String),
}

/// `is_refutation` says whether the conclusion is the empty clause.
pub fn sentence(deed: &Deed, names: &Names, is_refutation: bool) -> Vec<Phrase> {
    let clause = |clause: &[Lit]| names.clause(clause);
    match deed {
        Deed::Cut {
            safe,
            resolvent,
            kept,
        } => {
            let or_stated = if is_refutation {
                ""
            } else {
                ", or is in the conclusion"
            };
            let template = format!(
                "The literal _ is safe at _: it is resolved away again on every path \
                 below{or_stated}. So this step is needless, and its premise _ takes its place."
            );
            fill(
                &template,
                &[names.literal(*safe), clause(resolvent), clause(kept)],
            )
        }
        Deed::Lowered {
            clause,
            literal,
            steps,
            is_rejoined,
        } => lowered(clause, *literal, *steps, *is_rejoined, names),
        Deed::Merged { clause: twice } => fill(
            "The proof has _ twice. The steps that used the second copy now use the first.",
            &[clause(twice)],
        ),
        Deed::Subsumed { clause: weaker, by } => fill(
            "The proof already has _, which says more than _, and so takes its place.",
            &[clause(by), clause(weaker)],
        ),
        Deed::UnitUsed {
            unit,
            before,
            after,
        } => {
            let opening = "The proof already has the unit _, so that replaces a premise of _.";
            let mut phrases = fill(opening, &[names.literal(*unit), clause(before)]);
            phrases.extend(strengthening(before, after, names));
            phrases
        }
        Deed::Rewritten {
            rewrite,
            before,
            after,
        } => {
            let mut phrases = rewritten(rewrite, before, names);
            phrases.extend(strengthening(before, after, names));
            phrases
        }
        Deed::Split {
            variable,
            steps,
            is_joined,
        } => {
            let ending = match is_joined {
                true => "and one last step joins them",
                false => "and one of them turns out to be enough",
            };
            let template = format!(
                "The proof resolves on _ in {}. It is split into a half that keeps _ and a half \
                 that keeps _, {ending}.",
                counted(*steps, "step")
            );
            let [kept, negated] = [false, true].map(|sign| names.literal(variable.lit(sign)));
            fill(&template, &[kept.clone(), kept, negated])
        }
        Deed::Factored {
            pair: [one, other],
            lemma,
            chains,
        } => {
            let template = format!(
                "{} resolve both _ and _. The two are now resolved once, and the chains share the \
                 new lemma _.",
                counted(*chains, "chain")
            );
            fill(&template, &[clause(one), clause(other), clause(lemma)])
        }
        Deed::DerivedAnew {
            clause: derived,
            is_conclusion,
            gone,
            new,
        } => fill(
            &derived_anew(*is_conclusion, *gone, *new),
            &[clause(derived)],
        ),
    }
}

fn lowered(
    clause: &[Lit],
    literal: Lit,
    steps: usize,
    is_rejoined: bool,
    names: &Names,
) -> Vec<Phrase> {
    let mut phrases = match clause {
        [_] => fill("The unit _ moves to the end.", &[names.literal(literal)]),
        _ => fill(
            "Given the nodes lowered before it, _ is as good as the unit _, and moves to the end.",
            &[names.clause(clause), names.literal(literal)],
        ),
    };
    let ending = match is_rejoined {
        true => "and one step at the end does that instead",
        false => "and in the end none is needed",
    };
    let verb = if steps == 1 { "is" } else { "are" };
    let template = format!(
        " {} that removed _ {verb} dropped, {ending}.",
        counted(steps, "step")
    );
    phrases.extend(fill(&template, &[names.literal(!literal)]));
    phrases
}

fn rewritten(rewrite: &Rewrite, before: &[Lit], names: &Names) -> Vec<Phrase> {
    let (s, t) = rewrite.pivots();
    let [on_s, on_t] = [s, t].map(|pivot| names.variable(pivot.var()));
    let (what, clauses) = match rewrite.rule {
        LocalRule::A1 | LocalRule::A2 | LocalRule::B2 => {
            ("the steps on _ and _ change places", vec![on_s, on_t])
        }
        LocalRule::A1Inverse => (
            "both premises resolve on _ with the same clause, so that is done once, after the step \
             on _",
            vec![on_t, on_s],
        ),
        LocalRule::B1 | LocalRule::B2Prime => (
            "the step on _ brings back the _ that the step before it removed, so that earlier \
             step is dropped",
            vec![on_t, names.literal(s)],
        ),
        LocalRule::B3 => (
            "the step on _ brings back the _ that the step before it removed, so the premise that \
             had it replaces both steps",
            vec![on_t, names.literal(!s)],
        ),
    };
    let template = format!("Rule {} at _: {what}.", rule_name(rewrite.rule));
    fill(&template, &[vec![names.clause(before)], clauses].concat())
}

/// Nothing, unless the clause has lost a literal.
fn strengthening(before: &[Lit], after: &[Lit], names: &Names) -> Vec<Phrase> {
    if after.len() >= before.len() {
        return Vec::new();
    }
    fill(" That leaves the stronger _.", &[names.clause(after)])
}

fn derived_anew(is_conclusion: bool, gone: usize, new: usize) -> String {
    let subject = if is_conclusion { "conclusion" } else { "lemma" };
    let without = match gone {
        0 => String::new(),
        _ => format!(
            " It does without {} of the old proof.",
            counted(gone, "node")
        ),
    };
    let with = match new {
        0 => "from clauses that the proof has anyway".into(),
        _ => format!("with {}", counted(new, "new node")),
    };
    format!("The {subject} _ is derived in another way, {with}.{without}")
}

/// A rule as Rollini, Bruttomesso and Sharygina call it.
pub fn rule_name(rule: LocalRule) -> &'static str {
    match rule {
        LocalRule::A1 => "A1",
        LocalRule::A1Inverse => "A1′",
        LocalRule::A2 => "A2",
        LocalRule::B1 => "B1",
        LocalRule::B2 => "B2",
        LocalRule::B2Prime => "B2′",
        LocalRule::B3 => "B3",
    }
}

/// The template, with one of the clauses in place of each underscore.
fn fill(template: &str, clauses: &[String]) -> Vec<Phrase> {
    let mut clauses = clauses.iter().cloned();
    let mut phrases = Vec::new();
    for words in template.split('_') {
        phrases.push(Phrase::Words(words.into()));
        phrases.extend(clauses.next().map(Phrase::Clause));
    }
    phrases
}

/// A number with commas between its thousands, and its noun.
fn counted(number: usize, noun: &str) -> String {
    let mut digits = number.to_string();
    for comma in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(comma, ',');
    }
    format!("{digits} {noun}{}", if number == 1 { "" } else { "s" })
}
