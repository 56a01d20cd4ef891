//! The pebbles in use over time, with a curve for each board.

use std::fmt::Write;

use pebbler::unstable::{Anchor, BOARD_COLOURS, Sheet, count, round_numbers};

const SIZE: [u32; 2] = [900, 320];
/// The edges of the plot on the sheet.
const LEFT: u32 = 60;
const TOP: u32 = 50;
const WIDTH: u32 = 810;
const HEIGHT: u32 = 220;
const KEY_SPACING: u32 = 400;

/// The text of an SVG file. Each board has the name of its order, and its pebbles at each step.
pub fn chart_svg(boards: &[(&str, &[u32])]) -> String {
    let profiles = || boards.iter().map(|&(_, profile)| profile);
    let steps = profiles().map(<[u32]>::len).max().unwrap_or(1);
    let most = profiles().flatten().copied().max().unwrap_or(1);
    let x = |step: usize| LEFT + (u64::from(WIDTH) * step as u64 / steps as u64) as u32;
    let y = |pebbles: u32| {
        TOP + HEIGHT - (u64::from(HEIGHT) * u64::from(pebbles) / u64::from(most)) as u32
    };

    let mut sheet = Sheet::new(SIZE, "Pebbles in use at each step");
    for pebbles in round_numbers(0, most, 5) {
        sheet.rule(&format!("M{LEFT} {}h{WIDTH}", y(pebbles)));
        sheet.note(
            [LEFT - 8, y(pebbles) + 4],
            Anchor::End,
            &count(pebbles as usize),
        );
    }
    for step in round_numbers(0, steps as u32, 10).map(|step| step as usize) {
        sheet.note([x(step), y(0) + 18], Anchor::Middle, &count(step));
    }
    sheet.note(
        [LEFT + WIDTH / 2, y(0) + 38],
        Anchor::Middle,
        "Pebbles in use at each step",
    );

    // A point stands for the fullest of the steps in its pixel, so no peak is lost.
    let stride = steps.div_ceil(WIDTH as usize);
    for (index, (&(name, profile), colour)) in (0..).zip(boards.iter().zip(BOARD_COLOURS)) {
        let key_left = LEFT + index * KEY_SPACING;
        let mut path = format!("M{key_left} 19h24M{} {}", x(0), y(0));
        let mut step = 0;
        for part in profile.chunks(stride) {
            step += part.len();
            _ = write!(
                path,
                "L{} {}",
                x(step),
                y(part.iter().copied().max().unwrap_or(0))
            );
        }
        // As on the page, the first curve is dashed, so that they differ without colour too.
        sheet.curve(&path, colour, index == 0);
        let peak = count(profile.iter().copied().max().unwrap_or(0) as usize);
        sheet.heading(
            [key_left + 32, 24],
            Anchor::Start,
            &format!("{name}, peak {peak}"),
        );
    }
    sheet.finish(None)
}
