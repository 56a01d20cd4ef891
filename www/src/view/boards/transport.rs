//! Play, pause, step, scrub and speed.

use std::cell::Cell;

use gloo_timers::callback::Interval;
use yew::prelude::*;

use crate::browser::{came_from, now_ms};
use crate::hooks::{FIELDS, Sift, is_free, use_document_event, use_newest};
use crate::state::race::playback::{Command, Focus, Pace, Playback, StepClock};
use crate::state::words::count;
use crate::view::{choice, icon_button, on_typing, setter};

const NORMAL_PERCENT: u16 = 100;
/// The menu of speeds, each as a percentage of normal and by its text.
const SPEEDS: [(&str, &str); 6] = [
    ("25", "¼×"),
    ("50", "½×"),
    ("100", "1×"),
    ("200", "2×"),
    ("400", "4×"),
    ("1000", "10×"),
];
/// About thirty frames a second. At a higher speed, each frame takes several steps.
const FRAME_MS: u32 = 33;

const START_ICON: &str = "M4 3v10M12 3L7 8l5 5";
const BACK_ICON: &str = "M10 3L5 8l5 5";
const FORWARD_ICON: &str = "M6 3l5 5-5 5";
const END_ICON: &str = "M12 3v10M4 3l5 5-5 5";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub playback: Playback,
    pub pace: Pace,
    pub on_step: Callback<u32>,
    pub on_playing: Callback<bool>,
    /// More controls, for the end of the row.
    pub children: Html,
}

/// The controls of a race, with the keys and the timer that go with them. It owns only the speed.
#[component]
pub fn Transport(props: &Props) -> Html {
    let playback = props.playback;
    let speed = use_state_eq(|| NORMAL_PERCENT.to_string());
    let percent = speed.parse().unwrap_or(NORMAL_PERCENT);
    let steps_per_second = playback.steps_per_second(props.pace, percent);
    use_timer(playback.is_playing, steps_per_second, advance(props));

    let on_command = obey(props);
    use_keys(playback, on_command.clone());
    html! {
        <div class="transport">
            { buttons(playback, &on_command) }
            { scrubber(playback, &on_command) }
            { choice("Speed", SPEEDS, &speed, setter(&speed)) }
            { props.children.clone() }
        </div>
    }
}

/// Carries out the commands of the buttons, the slider and the keys.
fn obey(props: &Props) -> Callback<Command> {
    let playback = props.playback;
    let on_step = props.on_step.clone();
    let on_playing = props.on_playing.clone();
    Callback::from(move |command| {
        on_playing.emit(playback.is_playing_after(command));
        if let Some(step) = playback.step_after(command) {
            on_step.emit(step);
        }
    })
}

/// Takes the steps that the timer says are due, or stops playing if there are none left.
fn advance(props: &Props) -> Callback<u32> {
    let playback = props.playback;
    let on_step = props.on_step.clone();
    let on_playing = props.on_playing.clone();
    Callback::from(move |due: u32| {
        if playback.is_at_end() {
            on_playing.emit(false);
        } else {
            on_step.emit((playback.step + due).min(playback.steps));
        }
    })
}

/// While playing, tells `on_due` whenever whole steps are due. The timer starts again when playing
/// starts or the speed changes.
#[hook]
fn use_timer(is_playing: bool, steps_per_second: f64, on_due: Callback<u32>) {
    let on_due = use_newest(on_due);
    let speed = is_playing.then_some(steps_per_second);
    use_effect_with(speed, move |&speed| {
        let timer = speed.map(|speed| start_timer(speed, on_due));
        move || drop(timer)
    });
}

fn start_timer(steps_per_second: f64, on_due: Callback<u32>) -> Interval {
    let mut clock = StepClock::start(steps_per_second, now_ms());
    Interval::new(FRAME_MS, move || {
        let due = clock.tick(now_ms());
        if due > 0 {
            on_due.emit(due);
        }
    })
}

/// Listens on the whole document, so that the keys work without a click on the boards.
#[hook]
fn use_keys(playback: Playback, on_command: Callback<Command>) {
    // After a slow render Yew lets events in before the next one. So each key goes on from where the
    // key before it led, which the boards may not show yet.
    let playback = Cell::new(playback);
    let on_key = Callback::from(move |event: KeyboardEvent| {
        if !is_free(&event) {
            return;
        }
        if let Some(command) = playback
            .get()
            .command_for_key(&event.key(), focus_of(&event))
        {
            event.prevent_default();
            playback.set(playback.get().after(command));
            on_command.emit(command);
        }
    });
    use_document_event("keydown", on_key);
}

fn focus_of(event: &KeyboardEvent) -> Focus {
    if came_from(event, FIELDS) {
        Focus::Field
    } else if came_from(event, "button, summary, a, input") {
        Focus::Button
    } else {
        Focus::Elsewhere
    }
}

fn buttons(playback: Playback, on_command: &Callback<Command>) -> Html {
    let send = |command: Command| on_command.reform(move |_| command);
    let play_text = if playback.is_playing {
        "Pause"
    } else if playback.is_at_end() {
        "Replay"
    } else {
        "Play"
    };
    html! {
        <div class="buttons">
            { icon_button("To the start", START_ICON, send(Command::Seek(0))) }
            { icon_button("Step back", BACK_ICON, send(playback.step_back())) }
            <button class="primary play" data-testid="play" onclick={send(Command::PlayOrPause)}>
                { play_text }
            </button>
            { icon_button("Step forward", FORWARD_ICON, send(playback.step_forward())) }
            { icon_button("To the end", END_ICON, send(Command::Seek(playback.steps))) }
        </div>
    }
}

/// A slider over all the steps, and where it stands in figures.
fn scrubber(Playback { step, steps, .. }: Playback, on_command: &Callback<Command>) -> Html {
    let seek = on_command.sift(|text: String| text.parse().ok().map(Command::Seek));
    html! {
        <>
            <input
                type="range"
                aria-label="Step"
                min="0"
                max={steps.to_string()}
                value={step.to_string()}
                oninput={on_typing(seek)}
            />
            <span class="position" data-testid="step" data-value={step.to_string()}>
                { format!("{} / {}", count(step as usize), count(steps as usize)) }
            </span>
        </>
    }
}
