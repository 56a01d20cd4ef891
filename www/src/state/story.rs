//! A pass being played change by change: the way through its changes, and the words around them.

use pebbler_engine::{MarkedDrawing, PlayedPass};

use crate::state::race::playback::{Command, Playback};
use crate::state::words::{count, counted, percent};

/// A step of the playback is a change, counted from 0.
pub fn after_command(playback: Playback, command: Command) -> Playback {
    Playback {
        step: playback.step_after(command).unwrap_or(playback.step),
        is_playing: playback.is_playing_after(command),
        ..playback
    }
}

/// Where playing goes once a change has been shown for long enough. It stops at the last.
pub fn after_reading(playback: Playback) -> Playback {
    let step = (playback.step + 1).min(playback.steps);
    Playback {
        step,
        is_playing: step < playback.steps,
        ..playback
    }
}

/// What the pass gains in all, and which of its changes are shown.
pub fn outcome(played: &PlayedPass) -> String {
    let [before, after] = played.lengths;
    let shown = played.changes.len();
    if shown == 0 {
        return "This pass finds nothing to shorten in this proof. Try another.".into();
    }
    let gain = format!(
        "On its own, this pass takes the proof from {} nodes to {} ({}).",
        count(before),
        count(after),
        percent(after as f64 / before as f64 - 1.0)
    );
    let total = counted(played.total, "change", "changes");
    let which = match (played.total == shown, played.is_in_order) {
        (true, _) if shown == 1 => "It makes one change.".into(),
        (true, true) => format!("It makes {total}."),
        (true, false) => format!("It makes {total}, and the one that saves most comes first."),
        (false, _) if shown == 1 => format!("Of its {total}, this one saves most."),
        (false, true) => format!("These are {shown} of its {total}."),
        (false, false) => format!("Of its {total}, these {shown} save most, the largest first."),
    };
    format!("{gain} {which}")
}

/// What one change gains.
pub fn saving(gain: isize) -> String {
    let nodes = counted(gain.unsigned_abs(), "node", "nodes");
    match gain {
        0 => "This saves nothing by itself.".into(),
        1.. => format!("This saves {nodes}."),
        _ => format!("This adds {nodes}."),
    }
}

/// The clause of each marked node, and where it comes from.
pub fn marked_steps(picture: &MarkedDrawing) -> Vec<[String; 2]> {
    let drawing = &picture.drawing;
    let mut rows = Vec::new();
    for &node in &picture.marked {
        let premises = drawing.dag.premises(node).iter();
        let clauses: Vec<&str> = premises.map(|&node| drawing.labels.get(node)).collect();
        let source = if picture.folded.contains(&node) {
            "steps that are not shown".into()
        } else if clauses.is_empty() {
            "nothing, as it is an axiom".into()
        } else {
            clauses.join(" and ")
        };
        rows.push([drawing.labels.get(node).into(), source]);
    }
    rows
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn playing_stops_at_the_last_change_and_starts_over_from_there() {
        let start = Playback {
            step: 0,
            steps: 2,
            is_playing: false,
        };
        let second = after_reading(after_command(start, Command::PlayOrPause));
        assert_eq!((second.step, second.is_playing), (1, true));
        let last = after_reading(second);
        assert_eq!((last.step, last.is_playing), (2, false));
        assert_eq!(after_command(last, last.step_forward()).step, 2);
        let again = after_command(last, Command::PlayOrPause);
        assert_eq!((again.step, again.is_playing), (0, true));
    }

    #[test]
    fn a_gain_reads_as_a_sentence() {
        assert_eq!(saving(1200), "This saves 1,200 nodes.");
        assert_eq!(saving(-1), "This adds 1 node.");
    }
}
