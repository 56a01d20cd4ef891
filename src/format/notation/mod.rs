//! The editor's notation: clauses over named variables, with or without a proof, or a graph.
//!
//! ```text
//! # a comment
//! a | ~b            a clause; they are numbered from 1
//! 7: a from 1 2     a clause that follows from others, here with a number of its own
//! false from 7 3    the empty clause
//! x, y -> z         edges from premises to their child
//! ```
//!
//! Nothing is checked here. `clauses` translates into TraceCheck or DIMACS, which the usual readers
//! then take, and `graph` builds the graph. `source` holds what both need: lines, names and places.

mod clauses;
mod graph;
mod source;
#[cfg(test)]
mod tests;

use crate::format::input::text::Text;
use crate::format::notation::clauses::Translation;
use crate::format::notation::source::{Source, statements};
use crate::pebble::Dag;
use crate::support::error::Result;
use crate::support::labels::Labels;

/// The name of the text in the site's editor, which needs no mark to be taken for this notation.
pub const EDITOR: &str = "editor";

/// What a text stands for. `names` are those of the variables 1, 2, ….
pub enum Written {
    /// A proof as TraceCheck, line for line, so that a place in one is a place in the other.
    Proof { trace: String, names: Vec<String> },
    /// Clauses alone.
    Formula { dimacs: String, names: Vec<String> },
    /// A plain graph, with each node's name.
    Graph { dag: Dag, labels: Labels },
}

/// A file's text as [`read`] takes it: UTF-8, in which every line ends with a line feed.
pub fn plain(file: &Text) -> String {
    let text = String::from_utf8_lossy(&file.bytes);
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Whether text is in this notation: no line is a solver's, and some line has a mark of ours.
pub fn is_notation(name: &str, text: &str) -> bool {
    let mut is_marked = name == EDITOR;
    // The text need not be `plain` yet, so a carriage return ends a line too.
    for (_, line) in text.split_inclusive(['\r', '\n']).flat_map(statements) {
        if is_from_a_solver(line) {
            return false;
        }
        is_marked |= line.contains(['|', '~', '¬', '∨']);
        is_marked |= line.contains("->") || line.contains(" from ");
    }
    is_marked
}

fn is_from_a_solver(line: &str) -> bool {
    const SMT_COMMANDS: [&str; 6] = ["assume ", "step ", "set ", "set-", "declare-", "assert "];
    if let Some(inside) = line.strip_prefix('(') {
        let inside = inside.trim_start_matches(['(', ' ']);
        if SMT_COMMANDS.iter().any(|name| inside.starts_with(name)) {
            return true;
        }
    }
    // A graph may well have a node that is called 0.
    let ends_a_list = line.ends_with(" 0") && !line.contains("->");
    line.starts_with("p cnf") || ends_a_list
}

/// Reads a text. A single arrow makes it a graph.
pub fn read(name: &str, text: &str) -> Result<Written> {
    let mut source = Source::new(name, text);
    if statements(text).next().is_none() {
        let message = "there is nothing to draw yet. Type a clause such as `a | ~b`";
        return Err(source.error(text, message));
    }
    if statements(text).any(|(_, line)| line.contains("->")) {
        let (dag, labels) = graph::read(&mut source)?;
        return Ok(Written::Graph { dag, labels });
    }
    let translation = clauses::translate(&mut source)?;
    let names = source.names.iter().map(|name| name.to_string()).collect();
    Ok(match translation {
        Translation::Trace(trace) => Written::Proof { trace, names },
        Translation::Dimacs(dimacs) => Written::Formula { dimacs, names },
    })
}
