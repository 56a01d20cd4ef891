//! The clauses that an LRAT proof holds at one moment, by their ids.
//!
//! Memory follows the held clauses, however many have come and gone. They lie end to end in one
//! vector, each behind a header with its id, and the gaps that deletions leave are closed from time
//! to time.
//!
//! Every hint is looked up here, so that has to be quick. The low bits of an id pick an entry of a
//! table, which suits ids that count up. When a newer clause wants an entry that is taken, the
//! older one moves to a hash map.
//!
//! The invariant: each entry of the table is [`NOWHERE`] or the slot of a held clause, and each held
//! clause is in the table or in the map. A slot is believed only if its header has the id.

use rustc_hash::FxHashMap;

use crate::proof::Lit;
use crate::support::error::{Error, ErrorKind, Result};
use crate::support::index::Node;

/// Where a clause's header begins. A slot lasts until the next deletion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot(u32);

/// The words of a header: the two halves of the id, the clause's node, and its number of literals.
const HEADER: usize = 4;

/// The id in the header of a deleted clause. No clause of a file has it.
const DELETED: u64 = 0;

/// The slot of a header that counts as deleted from the start, and never moves.
const NOWHERE: Slot = Slot(0);

/// The gaps may always have this many words.
const SLACK: usize = 1 << 16;

/// Up to this many entries, the table grows rather than displace a clause.
const ROOMY_TABLE: usize = 1 << 20;

pub struct Held {
    /// Headers and literals. A header's words are no literals, but this lets a clause be a slice.
    words: Vec<Lit>,
    /// How many of the words are those of deleted clauses.
    gaps: usize,
    count: usize,
    /// Its length is a power of two.
    table: Vec<Slot>,
    displaced: FxHashMap<u64, Slot>,
    /// Per literal, the clauses that hold it. Only RAT steps ask, so it is filled on demand.
    occurrences: Vec<Vec<Slot>>,
    /// The clauses before this word are in `occurrences`.
    listed: usize,
}

impl Held {
    /// No clause yet, and room for twice so many clauses and literals.
    pub fn new(clauses: usize, literals: usize) -> Self {
        let mut words = Vec::with_capacity(2 * (HEADER * clauses + literals));
        words.resize(HEADER, Lit(0));
        Self {
            words,
            gaps: 0,
            count: 0,
            table: vec![NOWHERE; (2 * clauses).next_power_of_two()],
            displaced: FxHashMap::default(),
            occurrences: Vec::new(),
            listed: HEADER,
        }
    }

    #[inline(always)]
    pub fn find(&self, id: u64) -> Option<Slot> {
        let slot = self.table[self.entry(id)];
        if self.id(slot) == id && id != DELETED {
            return Some(slot);
        }
        self.displaced.get(&id).copied()
    }

    /// Replaces `slots` by those of the hints, whatever their signs. The error is one that is not held.
    #[inline(never)]
    pub fn find_all(&self, hints: &[i64], slots: &mut Vec<Slot>) -> std::result::Result<(), u64> {
        slots.resize(hints.len(), NOWHERE);
        for (slot, hint) in slots.iter_mut().zip(hints) {
            *slot = self.find(hint.unsigned_abs()).ok_or(hint.unsigned_abs())?;
        }
        Ok(())
    }

    #[inline(always)]
    pub fn id(&self, slot: Slot) -> u64 {
        let [low, high, ..] = self.header(slot);
        u64::from(low.0) | (u64::from(high.0) << 32)
    }

    /// The node that the clause was added as, and its literals.
    #[inline(always)]
    pub fn get(&self, slot: Slot) -> (Node, &[Lit]) {
        let [.., node, width] = self.header(slot);
        let start = slot.0 as usize + HEADER;
        (Node(node.0), &self.words[start..start + width.index()])
    }

    /// The held clauses, oldest first.
    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        self.slots_from(HEADER)
    }

    /// Holds a clause under an id that is above 0, and that no held clause has.
    pub fn add(&mut self, id: u64, node: Node, clause: &[Lit]) -> Result<()> {
        assert_ne!(id, DELETED, "ids count from 1");
        if u32::try_from(self.words.len() + HEADER + clause.len()).is_err() {
            let message = "the clauses that are held at once take more than the limit of 16 GiB.";
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        let slot = Slot(self.words.len() as u32);
        let header = [id as u32, (id >> 32) as u32, node.0, clause.len() as u32];
        self.words.extend_from_slice(&header.map(Lit));
        self.words.extend_from_slice(clause);
        self.count += 1;
        let would_displace = self.table[self.entry(id)] != NOWHERE;
        if would_displace && self.table.len() < ROOMY_TABLE.max(2 * self.count) {
            self.grow_table();
        } else {
            self.enter(id, slot);
        }
        Ok(())
    }

    /// Deletes a clause, and tells whether it was held.
    pub fn delete(&mut self, id: u64) -> bool {
        let Some(slot) = self.find(id) else {
            return false;
        };
        let entry = self.entry(id);
        if self.table[entry] == slot {
            self.table[entry] = NOWHERE;
        } else {
            self.displaced.remove(&id);
        }
        self.words[slot.0 as usize..][..2].fill(Lit(DELETED as u32));
        self.count -= 1;
        self.gaps += self.end(slot) - slot.0 as usize;
        if self.gaps > SLACK + self.words.len() / 2 {
            self.close_gaps();
        }
        true
    }

    /// The held clauses that have `lit`, oldest first.
    pub fn with_literal(&mut self, lit: Lit) -> Vec<Slot> {
        let mut lists = std::mem::take(&mut self.occurrences);
        for slot in self.slots_from(self.listed) {
            for &other in self.get(slot).1 {
                list_of(&mut lists, other).push(slot);
            }
        }
        let list = list_of(&mut lists, lit);
        list.retain(|&slot| self.id(slot) != DELETED);
        let found = list.clone();
        self.occurrences = lists;
        self.listed = self.words.len();
        found
    }

    #[inline(always)]
    fn header(&self, slot: Slot) -> [Lit; HEADER] {
        let header = self.words[slot.0 as usize..].first_chunk();
        *header.expect("a slot has a header")
    }

    /// Where the next clause begins.
    fn end(&self, slot: Slot) -> usize {
        slot.0 as usize + HEADER + self.get(slot).1.len()
    }

    fn slots_from(&self, mut at: usize) -> impl Iterator<Item = Slot> {
        let all = std::iter::from_fn(move || {
            let slot = (at < self.words.len()).then_some(Slot(at as u32))?;
            at = self.end(slot);
            Some(slot)
        });
        all.filter(|&slot| self.id(slot) != DELETED)
    }

    #[inline(always)]
    fn entry(&self, id: u64) -> usize {
        id as usize & (self.table.len() - 1)
    }

    fn enter(&mut self, id: u64, slot: Slot) {
        let entry = self.entry(id);
        let older = std::mem::replace(&mut self.table[entry], slot);
        if older != NOWHERE {
            self.displaced.insert(self.id(older), older);
        }
    }

    /// Makes a larger table, and enters every held clause.
    fn grow_table(&mut self) {
        self.table = vec![NOWHERE; 4 * self.table.len()];
        self.displaced.clear();
        for slot in Vec::from_iter(self.slots()) {
            self.enter(self.id(slot), slot);
        }
    }

    /// Moves the held clauses together. A clause only moves down, over words that are done with.
    fn close_gaps(&mut self) {
        let (mut from, mut to) = (HEADER, HEADER);
        while from < self.words.len() {
            let (old, new) = (Slot(from as u32), Slot(to as u32));
            let (id, end) = (self.id(old), self.end(old));
            if id != DELETED {
                let entry = self.entry(id);
                if self.table[entry] == old {
                    self.table[entry] = new;
                } else {
                    self.displaced.insert(id, new);
                }
                self.words.copy_within(from..end, to);
                to += end - from;
            }
            from = end;
        }
        self.words.truncate(to);
        self.gaps = 0;
        self.occurrences.clear();
        self.listed = HEADER;
    }
}

fn list_of(lists: &mut Vec<Vec<Slot>>, lit: Lit) -> &mut Vec<Slot> {
    if lists.len() <= lit.index() {
        lists.resize(lit.index() + 1, Vec::new());
    }
    &mut lists[lit]
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::support::random::Random;

    /// The ids collide in the table, and there are enough of them to grow it and to close gaps.
    #[test]
    fn it_holds_what_a_plain_map_holds_and_in_bounded_memory() {
        let mut random = Random::new(1);
        let mut held = Held::new(0, 0);
        let mut plain = BTreeMap::new();
        for turn in 0..400_000 {
            let id = 1 + random.below(40_000) as u64 + ((random.below(2) as u64) << 40);
            let found = held.find(id).map(|slot| held.get(slot).1);
            assert_eq!(found, plain.get(&id).map(Vec::as_slice));
            if plain.remove(&id).is_some() {
                assert!(held.delete(id));
            } else {
                assert!(!held.delete(id));
                let clause =
                    Vec::from_iter((0..random.below(4) as u32).map(|at| Lit(turn % 90 + at)));
                held.add(id, Node(turn), &clause).unwrap();
                plain.insert(id, clause);
            }
            if turn % 20_000 == 0 {
                let slots = held.with_literal(Lit(7));
                let mut ids = Vec::from_iter(slots.iter().map(|&slot| held.id(slot)));
                ids.sort_unstable();
                let with_literal = plain.iter().filter(|(_, clause)| clause.contains(&Lit(7)));
                assert_eq!(ids, Vec::from_iter(with_literal.map(|(&id, _)| id)));
            }
        }
        let needed: usize = plain.values().map(|clause| HEADER + clause.len()).sum();
        assert!(held.words.len() < 2 * (needed + SLACK) + 20);
        assert!(held.table.len() == ROOMY_TABLE && held.find(DELETED).is_none());
    }
}
