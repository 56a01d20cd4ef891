//! A text for each node of a graph.

use serde::{Deserialize, Serialize};

use crate::support::index::Node;

/// The texts are kept in one string, as a drawing may have very many and is sent whole from the
/// site's worker to its page.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Labels {
    text: String,
    /// Per node, where its label ends in `text`, and so where the next one begins.
    ends: Vec<u32>,
}

impl Labels {
    /// Adds the label of the next node.
    pub fn push(&mut self, label: &str) {
        self.text.push_str(label);
        self.ends.push(self.text.len() as u32);
    }

    /// The text of a node.
    pub fn get(&self, node: Node) -> &str {
        let start = match node.index() {
            0 => 0,
            index => self.ends[index - 1],
        };
        &self.text[start as usize..self.ends[node] as usize]
    }
}
