//! The proof that an explanation gives, as a list of equality axioms.

use pebbler_engine::EqualityStep;
use yew::prelude::*;

use crate::state::words::counted;

/// Nothing for a proof without axioms.
pub fn equality_proof(proof: &[EqualityStep]) -> Html {
    if proof.is_empty() {
        return Html::default();
    }
    // Each axiom but the last is resolved once, on the equation that it gives.
    let size = match proof.len() {
        1 => "Its proof is one use of a law of equality:".into(),
        axioms => {
            let steps = counted(axioms - 1, "resolution step", "resolution steps");
            format!("Its proof joins {axioms} uses of the laws of equality in {steps}:")
        }
    };
    html! {
        <div class="equality-proof" data-testid="equality-proof">
            <p class="muted">{ size }</p>
            <ol>{ for proof.iter().map(axiom) }</ol>
        </div>
    }
}

fn axiom(step: &EqualityStep) -> Html {
    let assumed = step.assumes.iter().enumerate().map(|(at, equation)| {
        html! {
            <>
                { if at == 0 { " from " } else { ", " } }
                <span class="clause">{ equation }</span>
            </>
        }
    });
    html! {
        <li>
            <b>{ &step.gives }</b>
            { format!(" by {}", step.rule) }
            { for assumed }
        </li>
    }
}
