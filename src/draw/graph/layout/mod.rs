//! A layered layout, with premises above their children.
//!
//! It takes the three usual steps of Sugiyama's method, each in a file of its own:
//!
//! 1. `layers` gives each node a layer, and so its y.
//! 2. `crossings` orders each layer so that few edges cross.
//! 3. `placement` gives each node its x, keeping that order.
//!
//! Units are pixels at a font size of 15, and y grows downward.

mod crossings;
mod layers;
mod placement;
#[cfg(test)]
mod tests;

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use crate::draw::graph::layout::crossings::reduce_crossings;
use crate::draw::graph::layout::layers::Layers;
use crate::draw::graph::layout::placement::place;
use crate::pebble::Dag;
use crate::support::index::Node;
use crate::support::labels::Labels;
use crate::support::rows::Rows;

/// The height of every node's box.
pub const NODE_HEIGHT: f32 = 30.0;
const MIN_NODE_WIDTH: f32 = NODE_HEIGHT + 4.0;
/// How much wider a node is than its label.
const LABEL_PADDING: f32 = 18.0;
/// From the middle of one layer to the middle of the next.
const LAYER_HEIGHT: f32 = 76.0;
/// The empty border of the picture.
const MARGIN: f32 = 16.0;
/// From the top of the picture to the middle of the first layer, with some room for notes.
const FIRST_LAYER_Y: f32 = MARGIN + NODE_HEIGHT / 2.0 + 6.0;
/// An edge arrives at least this far from its child's corner.
const CORNER_CLEARANCE: f32 = 6.0;
/// An edge arrives at most this far from its child's middle.
const MAX_ARRIVAL_OFFSET: f32 = 24.0;

/// An x and a y.
pub type Point = [f32; 2];

/// Where the nodes and edges of a graph are drawn.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Layout {
    /// The width and height of the picture.
    pub size: Point,
    /// Per node, the middle of its box.
    pub centres: Vec<Point>,
    /// Per node, the width of its box.
    pub widths: Vec<f32>,
    /// Per edge, in the order of [`Dag::edges`], where it passes the layers between its ends.
    waypoints: Rows<Point>,
}

impl Layout {
    /// Lays out a graph whose nodes are wide enough for these labels.
    pub fn new(dag: &Dag, labels: &Labels) -> Self {
        let width_of_node = |node: Node| Self::width_of(labels.get(node));
        let widths: Vec<f32> = dag.nodes().map(width_of_node).collect();

        let mut layers = Layers::new(dag);
        reduce_crossings(&mut layers);
        let placement = place(&layers, &widths);

        // The placement may lie anywhere along the x axis, so it is moved into the picture.
        let left = placement.left - MARGIN;
        let right = placement.right + MARGIN;
        let centre = |vertex: Node| {
            let x = (placement.x[vertex] - left).round();
            let y = FIRST_LAYER_Y + layers.layer[vertex] as f32 * LAYER_HEIGHT;
            [x, y]
        };
        let mut waypoints = Rows::default();
        for vertices in layers.waypoints.iter() {
            waypoints.push(vertices.iter().copied().map(centre));
        }

        let width = (right - left).ceil();
        let height = 2.0 * FIRST_LAYER_Y + (layers.rows.len() - 1) as f32 * LAYER_HEIGHT;
        Self {
            size: [width, height],
            centres: dag.nodes().map(centre).collect(),
            widths,
            waypoints,
        }
    }

    /// Widens the border so that the picture has this size, which must be no less than its own.
    /// Two pictures of one size are shown on one scale.
    pub fn pad_to(&mut self, size: Point) {
        let right = ((size[0] - self.size[0]) / 2.0).round();
        let down = size[1] - self.size[1];
        let shift = |points: &mut [Point]| {
            for [x, y] in points {
                *x += right;
                *y += down;
            }
        };
        shift(&mut self.centres);
        for edge in 0..self.waypoints.len() {
            shift(self.waypoints.row_mut(edge));
        }
        self.size = size;
    }

    /// The width of a node with this label.
    pub fn width_of(label: &str) -> f32 {
        let text_width: f32 = label.chars().map(character_width).sum();
        (text_width + LABEL_PADDING).max(MIN_NODE_WIDTH).round()
    }

    /// The points of an edge, from the bottom of its premise to the top of its child. `edge` is its
    /// index in [`Dag::edges`].
    pub fn route(&self, edge: usize, premise: Node, child: Node) -> Vec<Point> {
        let half_height = NODE_HEIGHT / 2.0;
        let [premise_x, premise_y] = self.centres[premise];
        let mut points = vec![[premise_x, premise_y + half_height]];

        // An edge passes a layer straight down, between its nodes.
        let mut last_x = premise_x;
        for &[x, y] in self.waypoints.row(edge) {
            points.push([x, y - half_height]);
            points.push([x, y + half_height]);
            last_x = x;
        }

        // Edges arrive apart, on the side that they come from, which leaves room for the pivot.
        let [child_x, child_y] = self.centres[child];
        let reach = (self.widths[child] / 2.0 - CORNER_CLEARANCE).min(MAX_ARRIVAL_OFFSET);
        let offset = (last_x - child_x).clamp(-reach, reach);
        points.push([child_x + offset, child_y - half_height]);
        points
    }

    /// The same route as the data of an SVG path.
    pub fn path(&self, edge: usize, premise: Node, child: Node) -> String {
        let mut path = String::new();
        for [x, y] in self.route(edge, premise, child) {
            let command = if path.is_empty() { 'M' } else { 'L' };
            _ = write!(path, "{command}{} {}", x as i32, y as i32);
        }
        path
    }
}

/// A guess for a sans-serif font, since the viewer's is not known. It errs on the wide side.
fn character_width(character: char) -> f32 {
    match character {
        ' ' | ',' | '.' | 'i' | 'j' | 'l' => 4.4,
        '(' | ')' | 'f' | 't' | 'r' => 6.0,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '…' => 14.5,
        'a'..='z' | '0'..='9' | '_' => 9.0,
        // The East Asian scripts, whose characters are square, begin at U+2E80.
        ..'\u{2e80}' => 10.5,
        _ => 16.0,
    }
}
