//! Looking up the ids and variable numbers of a file.
//!
//! This happens for every number that is read. Nearly all files count up from 1, and a table serves
//! those. A hash map takes the numbers that would make the table too large.

use rustc_hash::FxHashMap;

/// Marks the slots of the table that have no value.
const ABSENT: u32 = u32::MAX;

/// How many slots the table may have however few entries there are.
const FREE_SLOTS: u64 = 1 << 16;

/// How many more slots it may have for each entry.
const SLOTS_PER_ENTRY: u64 = 16;

/// A map from a file's numbers to `u32`s. Memory follows the number of entries, not their size.
#[derive(Clone, Debug, Default)]
pub struct NumberMap {
    dense: Vec<u32>,
    /// The numbers that were too large for `dense` when they came. It may have grown past them.
    sparse: FxHashMap<u64, u32>,
    entries: usize,
}

impl NumberMap {
    #[inline(always)]
    pub fn get(&self, number: u64) -> Option<u32> {
        if let Ok(slot) = usize::try_from(number)
            && let Some(&value) = self.dense.get(slot)
            && value != ABSENT
        {
            return Some(value);
        }
        self.get_sparse(number)
    }

    #[cold]
    fn get_sparse(&self, number: u64) -> Option<u32> {
        self.sparse.get(&number).copied()
    }

    pub fn insert(&mut self, number: u64, value: u32) {
        self.entries += 1;
        let allowed_slots = FREE_SLOTS + SLOTS_PER_ENTRY * self.entries as u64;
        if number >= allowed_slots {
            self.sparse.insert(number, value);
            return;
        }
        let slot = number as usize;
        if slot >= self.dense.len() {
            self.dense.resize(slot + 1, ABSENT);
        }
        self.dense[slot] = value;
    }
}
