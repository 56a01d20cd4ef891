//! Links, embedding and presenting.

use yew::prelude::*;

use crate::browser;
use crate::state::link;
use crate::state::route::{Mode, Move, OWN_PUZZLE, Route};
use crate::view::PageProps;
use crate::view::copying::{copied, site_address, use_copying};
use crate::view::panels::exports::Exports;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: PageProps,
    /// Whether the graph is small enough to be a puzzle.
    pub is_playable: bool,
}

/// The card that shares what is on the boards.
#[component]
pub fn Share(Props { page, is_playable }: &Props) -> Html {
    let (status, on_copy) = use_copying();
    let is_too_large = !link::is_shareable(&page.route.source);
    // Packing files into a link takes time, so the text is made only on a click.
    let button = |text: &'static str, text_of: fn(&Route) -> String| {
        let route = page.route.clone();
        let onclick = on_copy.reform(move |_| text_of(&route));
        html! { <button disabled={is_too_large} {onclick}>{ text }</button> }
    };
    html! {
        <section class="card">
            <h2>{ "Share" }</h2>
            <div class="row">
                { button("Copy link", site_address) }
                { button("Copy embed code", embed_code) }
                if *is_playable {
                    { button("Copy as homework", homework_address) }
                }
                <button
                    onclick={page.to(Move::Mode(Mode::Present))}
                >
                    { "Present" }
                </button>
                if is_too_large {
                    <span class="muted">{ "This proof is too large for a link." }</span>
                }
            </div>
            <Exports route={page.route.clone()} />
            { copied(status.as_ref()) }
        </section>
    }
}

fn homework_address(route: &Route) -> String {
    site_address(&route.after(Move::Puzzle(OWN_PUZZLE.into())).as_homework())
}

fn embed_code(route: &Route) -> String {
    let address = browser::address_with(&link::write_for_sharing(route, Mode::Embed));
    let escaped = address.replace('&', "&amp;");
    let attributes = r#"title="Pebbler" width="100%" height="700" style="border:0""#;
    format!(r#"<iframe src="{escaped}" {attributes}></iframe>"#)
}
