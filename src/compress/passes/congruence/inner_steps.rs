//! The steps inside chains that are worth a node of their own.
//!
//! The thesis's nodes are binary steps. Here only the end of a chain has a clause, and only that
//! can be replaced by a sweep. So a chain is cut after each step that the thesis could improve:
//!
//! - the last of the steps among theory lemmas with which the chain begins, a low theory lemma;
//! - any later step whose resolvent follows from the axioms of equality, however it was derived.

use crate::compress::passes::congruence::prover::Prover;
use crate::compress::passes::congruence::sweep::SweepOptions;
use crate::compress::passes::congruence::theory_lemmas::theory_lemmas;
use crate::compress::tuning::congruence::INNER_STEPS_PERCENT;
use crate::pebble::Steps;
use crate::proof::{Line, Proof};
use crate::smt::script::Script;
use crate::support::work::Work;

/// The same steps, in chains that end at each lemma which a sweep with these options should try.
pub fn with_lemmas_apart(
    proof: &Proof,
    script: &Script,
    options: SweepOptions,
    work: &mut Work,
) -> Proof {
    let is_theory = theory_lemmas(proof, script);
    // Per link, whether its step gives a lemma and is not the last of its chain.
    let mut ends_lemma = vec![false; proof.link_count()];
    // Per chain, how many theory lemmas it begins with.
    let mut theory_links = vec![0; proof.node_count()];
    for chain in proof.nodes().filter(|&node| proof.is_chain(node)) {
        let count = proof
            .premises(chain)
            .take_while(|&node| is_theory[node])
            .count();
        theory_links[chain] = count;
        if count >= 2 && count < proof.links(chain).len() {
            ends_lemma[proof.link_span(chain).start + count - 1] = true;
        }
    }
    if options.low_lemmas_only {
        return cut_after(proof, &ends_lemma);
    }

    let steps = Steps::new(proof);
    let mut prover = Prover::new(options.structure);
    let deadline = work.share(options.deadline, INNER_STEPS_PERCENT);
    steps.visit_clauses(proof, steps.dag.nodes(), |step, clause| {
        let (node, links_used) = steps.owner(proof, step);
        let is_inner = links_used > theory_links[node] && links_used < proof.links(node).len();
        if is_inner && work.within(deadline) && prover.has_lemma_in(script, clause, work) {
            ends_lemma[proof.link_span(node).start + links_used - 1] = true;
        }
    });
    cut_after(proof, &ends_lemma)
}

/// Ends a chain after each marked link, and goes on from there in a new one.
fn cut_after(proof: &Proof, is_marked: &[bool]) -> Proof {
    proof.rebuild(|builder, node, new_of| {
        if !proof.is_chain(node) {
            return builder.copy(proof, node, new_of);
        }
        for (place, link) in proof.link_span(node).zip(proof.links(node)) {
            builder.resolve(link.renamed(new_of));
            if is_marked[place] {
                let lemma = builder.end(Line::NONE);
                builder.restart(lemma);
            }
        }
        builder.end(proof.line(node))
    })
}
