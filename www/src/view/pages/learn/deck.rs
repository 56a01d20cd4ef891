//! A lesson on a projector, one screen at a time.

use yew::prelude::*;

use crate::hooks::use_clicker_for_screens;
use crate::lessons::COURSE;
use crate::state::route::{Move, Stage};
use crate::state::screens::screens;
use crate::view::pages::learn::block::set_block;
use crate::view::pages::learn::prose::Prose;
use crate::view::{PageProps, icon_button};

const BACK_ICON: &str = "M10 3L5 8l5 5";
const FORWARD_ICON: &str = "M6 3l5 5-5 5";

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Its route says which screen is shown.
    pub page: PageProps,
    /// The lesson's place in the course.
    pub lesson: usize,
    pub prose: Prose,
}

#[component]
pub fn Deck(props: &Props) -> Html {
    let Props { page, prose, .. } = props;
    let lesson = &COURSE.lessons[props.lesson];
    let screens = screens(lesson.blocks);
    let current = page.route.stage.screen.min(screens.len() - 1);
    let on_turn = turn(page, props.lesson, current);
    use_clicker_for_screens(on_turn.clone());

    let screen = &screens[current];
    html! {
        <article class="lesson deck">
            <div class="deck-head">
                <h1>
                    { lesson.title }
                    if let Some(heading) = screen.heading {
                        { ": " }
                        { prose.spans(heading) }
                    }
                </h1>
                { icon_button("Previous screen", BACK_ICON, on_turn.reform(|_| -1)) }
                <span class="position" data-testid="screen">
                    { format!("{} / {}", current + 1, screens.len()) }
                </span>
                { icon_button("Next screen", FORWARD_ICON, on_turn.reform(|_| 1)) }
            </div>
            <>
                <div class="screen" key={format!("{} {current}", lesson.id)}>
                    { for screen.blocks.iter().map(|block| set_block(block, prose)) }
                </div>
            </>
        </article>
    }
}

/// Goes one screen back or on, and beyond either end into the neighbouring lesson.
fn turn(page: &PageProps, lesson: usize, screen: usize) -> Callback<isize> {
    let (go, stage) = (page.go.clone(), page.route.stage);
    let count = |lesson: usize| screens(COURSE.lessons[lesson].blocks).len();
    Callback::from(move |turn| {
        let (lesson, screen) = match screen.checked_add_signed(turn) {
            Some(next) if next < count(lesson) => (lesson, next),
            Some(_) if lesson + 1 < COURSE.lessons.len() => (lesson + 1, 0),
            None if lesson > 0 => (lesson - 1, count(lesson - 1) - 1),
            _ => return,
        };
        go.emit(Move::Lesson(COURSE.lessons[lesson].id.into()));
        go.emit(Move::Stage(Stage { screen, ..stage }));
    })
}
