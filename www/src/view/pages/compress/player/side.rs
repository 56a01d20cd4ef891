//! The picture on one side of a change, and the same in words for screen readers.

use pebbler::unstable::Drawing;
use pebbler_engine::MarkedDrawing;
use yew::prelude::*;

use crate::hooks::Same;
use crate::state::story::marked_steps;
use crate::view::boards::graph::{Graph, Paint};

/// `drawing` is that of the picture, in the form that a graph takes.
pub fn side(title: &'static str, picture: &MarkedDrawing, drawing: Same<Drawing>) -> Html {
    let paint = Paint {
        marked: picture.marked.clone(),
        folded: picture.folded.clone(),
        ..Paint::default()
    };
    let row = |[clause, premises]: [String; 2]| {
        html! {
            <tr>
                <th scope="row">{ clause }</th>
                <td>{ premises }</td>
            </tr>
        }
    };
    html! {
        <figure>
            <figcaption>{ title }</figcaption>
            <Graph {drawing} label={title} {paint} />
            <div class="unseen">
                <table aria-label={title}>
                    <tr>
                        <th scope="col">{ "Marked clause" }</th>
                        <th scope="col">{ "Comes from" }</th>
                    </tr>
                    { for marked_steps(picture).into_iter().map(row) }
                </table>
            </div>
        </figure>
    }
}
