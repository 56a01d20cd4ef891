//! A table whose rows differ in length, such as the clauses of a proof or the premises of a graph.
//!
//! A `Vec<Vec<T>>` would make an allocation for each of millions of rows. Here all items lie end to
//! end in one vector, and a second says where each row starts.

use std::ops::{Index, Range};

use serde::{Deserialize, Serialize};

use crate::support::index::Node;

/// Rows of different lengths in one allocation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rows<T> {
    items: Vec<T>,
    /// Where each row starts in `items`, and at last where the last one ends.
    starts: Vec<u32>,
}

impl<T> Default for Rows<T> {
    fn default() -> Self {
        Self {
            items: Vec::new(),
            starts: vec![0],
        }
    }
}

impl<T: Copy> Rows<T> {
    /// An empty table with room for so many rows, and so many items in all.
    pub fn with_capacity(rows: usize, items: usize) -> Self {
        let mut starts = Vec::with_capacity(rows + 1);
        starts.push(0);
        Self {
            items: Vec::with_capacity(items),
            starts,
        }
    }

    /// So many rows without any item.
    pub fn of_empty(rows: usize) -> Self {
        Self {
            items: Vec::new(),
            starts: vec![0; rows + 1],
        }
    }

    /// Sorts `(row, item)` pairs into `rows` rows, keeping their order within a row.
    pub fn grouped(rows: usize, pairs: impl Iterator<Item = (usize, T)> + Clone) -> Self
    where
        T: Default,
    {
        // This is a counting sort. Row `r` is counted in `starts[r + 2]`, so that after summing,
        // `starts[r + 1]` is where it starts. Filling the row then moves that entry on to where
        // the row ends, which is what `starts[r + 1]` has to be.
        //
        // `pairs` is usually nested, and `for_each` compiles that to nested loops. A `for` loop
        // would ask it for one pair at a time, which optimises less well.
        let mut starts = vec![0u32; rows + 2];
        pairs.clone().for_each(|(row, _)| starts[row + 2] += 1);
        for row in 1..starts.len() {
            starts[row] += starts[row - 1];
        }
        let mut items = vec![T::default(); starts[rows + 1] as usize];
        pairs.for_each(|(row, item)| {
            let next_free = &mut starts[row + 1];
            items[*next_free as usize] = item;
            *next_free += 1;
        });
        starts.pop();
        Self { items, starts }
    }

    /// The number of rows.
    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Whether there is no row.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Every item of every row.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// Where a row lies in [`Self::items`].
    pub fn span(&self, row: usize) -> Range<usize> {
        self.starts[row] as usize..self.starts[row + 1] as usize
    }

    /// The items of a row.
    pub fn row(&self, row: usize) -> &[T] {
        &self.items[self.span(row)]
    }

    /// The items of a row, to be changed in place.
    pub fn row_mut(&mut self, row: usize) -> &mut [T] {
        let span = self.span(row);
        &mut self.items[span]
    }

    /// All rows, in order.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator + Clone {
        (0..self.len()).map(|row| self.row(row))
    }

    /// Adds a row.
    pub fn push(&mut self, row: impl IntoIterator<Item = T>) {
        self.items.extend(row);
        self.starts.push(self.items.len() as u32);
    }

    /// Adds a copy of a row.
    pub fn push_slice(&mut self, row: &[T]) {
        self.items.extend_from_slice(row);
        self.starts.push(self.items.len() as u32);
    }

    /// Drops and shortens rows, and moves the rest together without a second table. Given a row and
    /// its length, `kept` says how many of its first items stay, or `None` if the row goes.
    pub fn retain(&mut self, kept: impl Fn(usize, usize) -> Option<usize>) {
        let (mut rows, mut end, mut start) = (0, 0, 0);
        // Items that stay next to each other are moved at once. These have yet to be, up to `end`.
        let mut run = 0..0;
        for row in 0..self.len() {
            let next = self.starts[row + 1] as usize;
            if let Some(length) = kept(row, next - start) {
                if length > 0 && start != run.end {
                    self.items.copy_within(run.clone(), end - run.len());
                    run = start..start;
                }
                run.end += length;
                end += length;
                rows += 1;
                self.starts[rows] = end as u32;
            }
            start = next;
        }
        self.items.copy_within(run.clone(), end - run.len());
        self.truncate(rows);
    }

    /// Every item of every row, to be changed in place.
    pub fn items_mut(&mut self) -> &mut [T] {
        &mut self.items
    }

    /// Keeps only the first `rows` rows.
    pub fn truncate(&mut self, rows: usize) {
        self.starts.truncate(rows + 1);
        self.items.truncate(self.starts[self.len()] as usize);
    }
}

impl<T: Copy> Index<Node> for Rows<T> {
    type Output = [T];
    fn index(&self, node: Node) -> &[T] {
        self.row(node.index())
    }
}
