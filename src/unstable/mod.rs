//! What the site and the benchmarks need beyond the public API. It may change in any release.
//!
//! Each entry serves one thing that they do. Proofs, terms and counted work stay behind it: what
//! comes out is graphs, pictures, numbers and text.
//!
//! | Entry | Serves |
//! | --- | --- |
//! | `opening` | Opening what compression gave, and keeping the names of typed variables |
//! | `report` | Sending a check's report to the page |
//! | `steps` | A proof's binary steps: their clauses, rules and places, and finding them |
//! | `plain_graph` | The same for a plain graph, or for LRAT without its formula |
//! | `game` | Replaying an order with its choices, recomputing, and the best way on from some moves |
//! | `story` | What a pass does, told change by change |
//! | `lanes` | Compression that several workers share |
//! | `equalities` | Explaining why two terms are equal |
//! | `benchmarks` | The jobs that the benchmarks time |

pub mod benchmarks;
mod equalities;
mod game;
mod lanes;
mod opening;
mod plain_graph;
mod report;
mod steps;
mod story;

pub use crate::unstable::equalities::{
    EdgeUse, Equalities, Equality, EqualityStep, Explained, explain_typed,
};
pub use crate::unstable::game::{
    Hint, Life, OrderKind, Reason, Replay, Tip, Tradeoff, best_way_on, fewest_moves_on,
};
pub use crate::unstable::lanes::{LaneOutcome, Rounds};
pub use crate::unstable::opening::{open_compressed, variable_names};
pub use crate::unstable::plain_graph::PlainGraph;
pub use crate::unstable::report::NestedReport;
pub use crate::unstable::steps::{ChainPosition, ProofSteps, Step};
pub use crate::unstable::story::{
    Change, MarkedDrawing, Phrase, PlayedChange, PlayedPass, RuleChange, Snapshot,
    apply_local_rules, apply_pass, play_pass,
};

// Graphs, and the game on them.
pub use crate::api::dag::pebbling_formula;
pub use crate::pebble::Dag;
pub use crate::pebble::compare::compare;
pub use crate::pebble::game::{Game, State};
pub use crate::support::index::Node;
pub use crate::support::rows::Rows;

// Pictures. The worker lays them out, and the page paints them.
pub use crate::draw::cost::{Bar, Costs, Flame, Line, Measure, Tables, cost_svg, outline};
pub use crate::draw::figures::{count, counted, round_numbers, share};
pub use crate::draw::kind::Kind;
pub use crate::draw::subject::{Pictured, PicturedProof, fates};
pub use crate::draw::timeline::{
    Bands, Held, Lifetimes, Paint, Peak, Stretch, Track, timeline_svg,
};
pub use crate::draw::{
    BOARD_COLOURS, Board, Drawing, Layout, MAX_DRAWN_NODES, NODE_HEIGHT, Point, Selection, beamer,
    chart_svg, export,
};
pub use crate::support::labels::Labels;

// The file name that marks a text as typed in the editor.
pub use crate::format::notation::EDITOR;

// The gallery's random formulas, which must be the same on every machine.
pub use crate::support::random::Random;
