//! The table of the proof's measures, before compression and after it.

use pebbler::{CompressReport, Format, Measures};
use yew::prelude::*;

use crate::state::advice::advised;
use crate::state::words::{against_bound, count, counted, percent};

struct Row {
    /// What the command line calls the measure.
    name: &'static str,
    meaning: &'static str,
    value: fn(Measures) -> usize,
}

static ROWS: [Row; 5] = [
    Row {
        name: "length",
        meaning: "steps, or nodes",
        value: |measures| measures.length,
    },
    Row {
        name: "core",
        meaning: "input clauses used",
        value: |measures| measures.core,
    },
    Row {
        name: "space",
        meaning: "pebbles needed",
        value: |measures| measures.space,
    },
    Row {
        name: "bytes",
        meaning: "file size, unpacked",
        value: |measures| measures.bytes,
    },
    Row {
        name: "held",
        meaning: "clauses in a checker",
        value: |measures| measures.held,
    },
];

/// Until there is a report, the last two columns are empty.
pub fn measures_table(before: Measures, report: Option<&CompressReport>) -> Html {
    html! {
        <>
            <table class="figures">
                <thead>
                    <tr>
                        <th>{ "Measure" }</th>
                        <th>{ "Before" }</th>
                        <th>{ "After" }</th>
                        <th>{ "Change" }</th>
                    </tr>
                </thead>
                <tbody>{ for ROWS.iter().map(|row| table_row(row, before, report)) }</tbody>
            </table>
            if let Some(report) = report {
                <p class="muted">{ remarks(report) }</p>
            }
        </>
    }
}

fn table_row(row: &Row, before: Measures, report: Option<&CompressReport>) -> Html {
    let before = (row.value)(before);
    let after = report.map(|report| (row.value)(report.after));
    // The input's bytes and held count lemmas that the result lacks, and losing those is no gain.
    let lacks_lemmas = report.is_some_and(|report| report.left_out > 0);
    let is_comparable = !lacks_lemmas || !matches!(row.name, "bytes" | "held");
    html! {
        <tr>
            <th scope="row">
                { row.name }
                { " " }
                <span class="muted wide-only">{ row.meaning }</span>
            </th>
            { value_cell(row.name, "before", before) }
            if let Some(after) = after {
                { value_cell(row.name, "after", after) }
                if is_comparable || after > before {
                    { change_cell(before, after) }
                } else {
                    <td />
                }
            } else {
                <td />
                <td />
            }
        </tr>
    }
}

fn value_cell(name: &str, when: &str, value: usize) -> Html {
    let test_id = format!("{name}-{when}");
    html! { <td data-testid={test_id} data-value={value.to_string()}>{ count(value) }</td> }
}

fn change_cell(before: usize, after: usize) -> Html {
    let change = percent(after as f64 / before.max(1) as f64 - 1.0);
    if after > before {
        return html! { <td class="worse">{ format!("{change}, worse") }</td> };
    }
    let class = (after < before).then_some("best");
    html! { <td {class}>{ change }</td> }
}

fn counts_deletions(format: Format) -> bool {
    use Format::{Drat, DratBinary, Lrat, LratBinary};
    matches!(format, Lrat | LratBinary | Drat | DratBinary)
}

/// What the numbers leave unsaid.
fn remarks(report: &CompressReport) -> String {
    let mut remarks = String::new();
    if !report.stopped && report.recomputed == 0 {
        let space = against_bound(report.after.space, report.lower_bound);
        remarks += &format!("The result needs {space} ");
    }
    if counts_deletions(report.format) {
        remarks += "Held counts what a checker of this format keeps: the whole formula and the \
                    lemmas, each until the file deletes it. ";
    }
    if report.trusted > 0 {
        let trusted = counted(report.trusted, "trusted step", "trusted steps");
        remarks += &format!("It keeps {trusted} of the input, unchecked. ");
    }
    remarks + &advised(&report.notes.join(" "), report.advice.as_ref())
}
