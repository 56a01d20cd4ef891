//! The changes of Split and of Factor, each of which touches many places at once.

use pebbler::unstable::{Builder, FileLine, Link, Node, PairInChain, Proof, Rule, Var};

use crate::story::changes::excerpt::Stepped;
use crate::story::changes::picture::{FOLDED, PARTIAL, Picture};
use crate::story::changes::record::{Change, Deed, Record};

/// How many of those places a picture shows.
const SHOWN_PLACES: usize = 2;

/// The steps on the variable, and then the one step that is left of them.
pub fn split(before: &Proof, after: &Proof, variable: Var, record: &mut Record) {
    let gain = before.length() as isize - after.length() as isize;
    let is_whole = record.is_whole;
    record.add(&[gain], |_| {
        let pinned = before.pinned();
        let old = Stepped::new(before);
        let new = Stepped::new(after);
        let resolutions = old.resolutions(|chain| !pinned[chain]);
        let on_variable = resolutions.filter(|sides| sides.pivot.var() == variable);
        let steps: Vec<Node> = on_variable.map(|sides| sides.step).collect();
        let root = new.root();
        let (old_part, new_part) = if is_whole {
            (old.whole(), new.whole())
        } else {
            let last_steps = &steps[steps.len().saturating_sub(SHOWN_PLACES)..];
            let opened = [&[root], new.steps.dag.premises(root)].concat();
            (old.around(last_steps, &[]), new.around(&opened, &[]))
        };
        let last_pivot = new.resolution(root).map(|sides| sides.pivot.var());
        Some(Change {
            deed: Deed::Split {
                variable,
                steps: steps.len(),
                is_joined: last_pivot == Some(variable),
            },
            gain,
            pictures: [old_part.picture(&steps), new_part.picture(&[root])],
        })
    });
}

/// A change for each pair that a round makes a lemma of.
pub fn factor(proof: &Proof, pairs: &[PairInChain], record: &mut Record) {
    let premises = |pair: &PairInChain| {
        let (one, other) = (pair.holder, pair.remover.node);
        (one.min(other), one.max(other))
    };
    let mut pairs = pairs.to_vec();
    pairs.sort_by_key(premises);
    let groups: Vec<&[PairInChain]> = pairs
        .chunk_by(|one, next| premises(one) == premises(next))
        .collect();
    let gains: Vec<isize> = groups.iter().map(|uses| uses.len() as isize - 1).collect();
    record.add(&gains, |at| Some(factored(proof, groups[at])));
}

/// The two premises may be far apart in a chain. So each chain is one node here, with no premises
/// but those.
fn factored(proof: &Proof, uses: &[PairInChain]) -> Change {
    let PairInChain {
        holder, remover, ..
    } = uses[0];
    let mut pair = proof.blank();
    for node in [holder, remover.node] {
        let (rule, line) = match proof.is_axiom(node) {
            true => (proof.rule(node), proof.line(node)),
            false => (Rule::Input, FOLDED),
        };
        pair.push(rule, line, proof.clause(node), []);
    }
    let both = [Node(0), Node(1)];
    let mut builder = Builder::new(&pair);
    for node in both {
        builder.copy(&pair, node, &[]);
    }
    let lemma = builder.step(FileLine::NONE, both[0], both[1], remover.pivot);

    let mut before = pair;
    let mut after = builder.into_untrimmed();
    for &PairInChain { chain, .. } in uses.iter().take(SHOWN_PLACES) {
        let clause = proof.clause(chain);
        let is_of_pair = |premise| premise == holder || premise == remover.node;
        if proof.premises(chain).all(is_of_pair) {
            // The chain is the lemma itself.
            before.push(
                Rule::Chain,
                FileLine::NONE,
                clause,
                after.links(lemma).to_vec(),
            );
        } else {
            before.push(Rule::Chain, PARTIAL, clause, both.map(Link::plain));
            after.push(Rule::Chain, PARTIAL, clause, [Link::plain(lemma)]);
        }
    }
    let picture = |proof, marked: &[Node]| Picture {
        proof,
        marked: marked.to_vec(),
    };
    Change {
        deed: Deed::Factored {
            pair: both.map(|node| before.clause(node).to_vec()),
            lemma: after.clause(lemma).to_vec(),
            chains: uses.len(),
        },
        gain: uses.len() as isize - 1,
        pictures: [picture(before, &both), picture(after, &[lemma])],
    }
}
