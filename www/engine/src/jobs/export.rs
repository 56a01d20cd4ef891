//! The files that a user can save from the boards.

use std::fmt::Write;
use std::rc::Rc;

use pebbler::unstable::{BOARD_COLOURS, Board, Drawing, beamer, count, export};
use pebbler::{Error, ErrorKind, Picture};

use crate::game::Replay;
use crate::pictures::chart_svg;
use crate::protocol::{Export, Run};

/// LaTeX sets the whole frame once for each overlay, so more would take it minutes.
const MAX_OVERLAYS: u32 = 200;

/// A board that is to be exported.
pub struct Game<'a> {
    /// 0 for the first board, and 1 for the second.
    pub index: usize,
    pub order: &'a str,
    pub run: Run,
}

impl Game<'_> {
    fn at(&self, step: u32) -> Board {
        let step = step.min(self.run.steps);
        let [now, peak] = [self.run.in_use(step), self.run.peak_until(step)];
        Board {
            title: format!("{}, step {step}: now {now}, peak {peak}", self.order),
            colour: BOARD_COLOURS[self.index % BOARD_COLOURS.len()],
            states: self.run.states(step),
        }
    }
}

/// The boards at some step. Without any, the picture is of the proof alone.
pub fn picture(
    drawing: &Drawing,
    games: &[Game],
    step: u32,
    format: Export,
) -> Result<String, Error> {
    let picture = match format {
        Export::Svg => Picture::Svg,
        Export::Dot => Picture::Dot,
        Export::Tikz => Picture::Tikz,
        Export::Beamer => return overlays(drawing, games),
    };
    let boards: Vec<Board> = games.iter().map(|game| game.at(step)).collect();
    Ok(export(drawing, &boards, picture))
}

fn overlays(drawing: &Drawing, games: &[Game]) -> Result<String, Error> {
    let steps = games.iter().map(|game| game.run.steps).max().unwrap_or(0);
    if steps > MAX_OVERLAYS {
        let message = format!(
            "Slides can have up to {MAX_OVERLAYS} steps, and this game has {}. Choose a smaller proof.",
            count(steps as usize)
        );
        return Err(Error::new(ErrorKind::TooLarge, message));
    }
    let every_step = |game: &Game| (0..=steps).map(|step| game.at(step)).collect();
    let games: Vec<Vec<Board>> = games.iter().map(every_step).collect();
    Ok(beamer(drawing, &games))
}

/// The pebbles in use as SVG, with a curve for each of the named orders.
pub fn chart_as_svg(names: &[String], replays: &[Rc<Replay>]) -> String {
    let profiles = replays.iter().map(|replay| replay.profile());
    let boards: Vec<(&str, &[u32])> = names.iter().map(String::as_str).zip(profiles).collect();
    chart_svg(&boards)
}

/// The pebbles in use as CSV, with a row for each step and a column for each of the named orders.
pub fn chart_as_csv(names: &[String], replays: &[Rc<Replay>]) -> String {
    let mut csv = String::from("step");
    for name in names {
        csv.push(',');
        csv += &text_cell(name);
    }
    csv.push('\n');
    let longest = replays.iter().map(|replay| replay.profile().len()).max();
    for index in 0..longest.unwrap_or(0) {
        _ = write!(csv, "{}", index + 1);
        for replay in replays {
            csv.push(',');
            if let Some(in_use) = replay.profile().get(index) {
                _ = write!(csv, "{in_use}");
            }
        }
        csv.push('\n');
    }
    csv
}

/// Text as a cell of CSV. A link can choose an order's name, and a spreadsheet runs a cell that
/// looks like a formula unless an apostrophe comes first.
fn text_cell(text: &str) -> String {
    let looks_like_a_formula = text.starts_with(['=', '+', '-', '@', '\t', '\r']);
    let apostrophe = if looks_like_a_formula { "'" } else { "" };
    format!("\"{apostrophe}{}\"", text.replace('"', "\"\""))
}

#[cfg(test)]
mod tests {
    use pebbler::DagBuilder;
    use pebbler::unstable::Pictured;

    use super::*;

    #[test]
    fn names_stay_text_in_the_chart_and_numbers_stay_numbers() {
        let mut builder = DagBuilder::new();
        let axiom = builder.node(&[]);
        builder.node(&[axiom]);
        let graph = builder.finish().unwrap();
        let replays = [Rc::new(Replay::new(graph.dag(), "file", &mut ()).unwrap())];
        let chart = |name: &str| chart_as_csv(&[name.into()], &replays);

        assert_eq!(chart("file"), "step,\"file\"\n1,1\n2,2\n");
        assert_eq!(chart("a\",b"), "step,\"a\"\",b\"\n1,1\n2,2\n");
        for name in ["=1", "+1", "-1", "@a", "\tfile", "\rfile"] {
            assert_eq!(chart(name), format!("step,\"'{name}\"\n1,1\n2,2\n"));
        }
    }
}
