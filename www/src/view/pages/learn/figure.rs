//! Brings the figures that the lessons name to life.

use pebbler_engine::gallery;
use yew::prelude::*;

use crate::lessons::Figure;
use crate::state::route::{Move, Page};
use crate::view::boards::race::RaceFigure;
use crate::view::figures::equalities::Explainer;
use crate::view::figures::steps::StepsFigure;
use crate::view::figures::story::StoryFigure;
use crate::view::panels::tradeoff::TradeoffCard;

pub fn live_figure(figure: &Figure, go: &Callback<Move>, is_presented: bool) -> Html {
    match *figure {
        Figure::Race {
            example,
            orders,
            max_size,
            step,
            is_timeline,
            shows_bound,
        } => {
            let source = gallery::example(example);
            html! {
                <RaceFigure
                    {source}
                    orders={orders.to_vec()}
                    {max_size}
                    {step}
                    {is_timeline}
                    {shows_bound}
                    {go}
                />
            }
        }
        Figure::Tradeoff { example } => {
            html! {
                <figure>
                    <TradeoffCard source={gallery::example(example)} {go} {is_presented} />
                </figure>
            }
        }
        Figure::Steps { example, label } => html! { <StepsFigure {example} {label} /> },
        Figure::Story { example, story } => html! { <StoryFigure {example} {story} /> },
        Figure::Explanations { text } => html! { <Explainer first_text={text} /> },
        Figure::CompressButton { example, label } => compress_button(example, label, go.clone()),
        Figure::Picture { address, label } => {
            html! {
                <figure class="picture">
                    <img src={address} alt={label} />
                </figure>
            }
        }
    }
}

fn compress_button(example: &'static str, label: &'static str, go: Callback<Move>) -> Html {
    let onclick = move |_| {
        go.emit(Move::Open(gallery::example(example)));
        go.emit(Move::Page(Page::Compress));
    };
    html! {
        <p class="site-only">
            <button {onclick}>{ label }</button>
        </p>
    }
}
