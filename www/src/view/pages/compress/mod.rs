//! The Compress page: one button, its progress, and what came of it.
//!
//! `runner` ties a run to the worker. The rest are the parts of the page:
//!
//! - The first card has the `downloads` and the `lrat_copy`, the `headline`, the table of `measures`
//!   and the form of `options`.
//! - The second card is the run's `history`.
//! - Below them are the `graphs` of the proof before and after.
//! - The last card is the `player`, which shows one pass change by change.

mod downloads;
mod graphs;
mod headline;
mod history;
mod lrat_copy;
mod measures;
mod options;
mod player;
mod runner;

use pebbler::Format;
use pebbler_engine::options::Compression;
use pebbler_engine::{Job, Reply, Source, View};
use yew::prelude::*;

use crate::hooks::use_reply;
use crate::state::compression::input::Input;
use crate::state::compression::options::{AIMS, for_download};
use crate::state::compression::output::proof_name;
use crate::state::route::Move;
use crate::view::messages::problem;
use crate::view::pages::compress::downloads::Downloads;
use crate::view::pages::compress::graphs::{Graphs, NamedBlob};
use crate::view::pages::compress::headline::headline;
use crate::view::pages::compress::history::history_card;
use crate::view::pages::compress::lrat_copy::LratCopy;
use crate::view::pages::compress::measures::measures_table;
use crate::view::pages::compress::options::options_form;
use crate::view::pages::compress::player::PassPlayer;
use crate::view::pages::compress::runner::{BrowserRun, use_runner};
use crate::view::setter;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: Source,
    pub go: Callback<Move>,
    /// The page stays alive behind the others, so that a run goes on there.
    pub visible: bool,
}

#[component]
pub fn CompressPage(props: &Props) -> Html {
    let source = &props.source;
    let options = use_state_eq(Compression::default);
    let runner = use_runner(source.clone());
    let shown = use_reply(source, props.visible.then(|| Job::Show(View::default())));
    // The workers start and read the proof while the user still looks at the page.
    let is_a_proof = matches!(&shown, Some(Reply::Scene(scene)) if Input::of(scene).is_ok());
    use_reply(source, is_a_proof.then_some(Job::Prepare));
    let Some(Reply::Scene(scene)) = shown else {
        return Html::default();
    };
    let input = match Input::of(&scene) {
        Ok(input) => input,
        Err(why) => return html! { <p class="message">{ why }</p> },
    };

    let to_run = for_download(&options, input.format, source);
    let on_start = runner.on_start(to_run.clone(), input.measures.length);
    let on_cancel = runner.on_cancel();
    let on_aim = |objective: &str| {
        let aimed = Compression {
            objective: objective.into(),
            ..(*options).clone()
        };
        let start = runner.on_start(
            for_download(&aimed, input.format, source),
            input.measures.length,
        );
        let options = options.clone();
        Callback::from(move |click| {
            options.set(aimed.clone());
            start.emit(click);
        })
    };
    let run = runner.run();
    let report = run.best().map(|best| &*best.report);
    let result = run.result().map(|result| NamedBlob {
        name: proof_name(source, result.report.format, run.options.gzip),
        blob: result.proof.clone(),
    });
    html! {
        <>
            <div class="panels">
                <section class="card">
                    <div class="row">
                        { main_button(&run, on_start, on_cancel) }
                        { downloads(&run, source) }
                    </div>
                    if let Some(best) = run.best() {
                        { headline(source, &scene, best) }
                    }
                    { status(&run, &to_run) }
                    if run.result().is_some() {
                        { aims(&run.options.objective, on_aim) }
                    }
                    { measures_table(input.measures, report) }
                    { options_form(&options, input.format, setter(&options)) }
                </section>
                { history_card(&run, source, input) }
            </div>
            <Graphs source={source.clone()} {result} go={&props.go} />
            <PassPlayer source={source.clone()} />
        </>
    }
}

fn main_button(
    run: &BrowserRun,
    on_start: Callback<MouseEvent>,
    on_cancel: Callback<MouseEvent>,
) -> Html {
    if run.is_running() {
        return html! {
            <button class="large" data-testid="cancel" onclick={on_cancel}>{ "Cancel" }</button>
        };
    }
    // Once there is a result, the main thing to do is to download it.
    let (class, text) = match run.result() {
        Some(_) => ("large", "Compress again"),
        None => ("large primary", "Compress"),
    };
    html! { <button {class} data-testid="compress" onclick={on_start}>{ text }</button> }
}

/// A button for each objective. The one that the result was made for is pressed.
fn aims(current: &str, on_aim: impl Fn(&str) -> Callback<MouseEvent>) -> Html {
    let button = |(objective, text): (&str, &'static str)| {
        let is_current = (objective == current).to_string();
        html! { <button aria-pressed={is_current} onclick={on_aim(objective)}>{ text }</button> }
    };
    html! {
        <div class="row aims" role="group" aria-label="Compress again, with an aim">
            <span class="muted">{ "Or aim for" }</span>
            { for AIMS.map(button) }
        </div>
    }
}

fn downloads(run: &BrowserRun, source: &Source) -> Html {
    let Some(result) = run.best() else {
        return Html::default();
    };
    let format = result.report.format;
    let name = proof_name(source, format, run.options.gzip);
    let proof = result.proof.clone();
    let offers_lrat = matches!(format, Format::Drat | Format::DratBinary) && !run.is_running();
    html! {
        <>
            <Downloads
                proof={proof.clone()}
                core={result.core.clone()}
                name={name.clone()}
                {format}
            />
            if offers_lrat {
                <LratCopy source={source.clone()} {proof} {name} />
            }
        </>
    }
}

/// How things stand in words, with a bar while the run goes on, and its error if it had one.
fn status(run: &BrowserRun, chosen: &Compression) -> Html {
    // A screen reader announces each change of a status, and a run makes several a second.
    let role = (!run.is_running()).then_some("status");
    let thousandths = (run.fraction * 1000.0) as u32;
    html! {
        <>
            <p class="muted" {role} data-testid="compress-status">{ run.status(chosen) }</p>
            if run.is_running() {
                <progress max="1000" value={thousandths.to_string()} aria-label="Progress" />
            }
            if let Some(error) = &run.error {
                { problem(error) }
            }
        </>
    }
}
