//! The lemmas that are lost from a proof without an empty clause.
//!
//! Such a proof's conclusion is taken to be its last lemma, and a result derives only that. But its
//! author may have meant every lemma that is *live*: not deleted by the end of the file. The graph
//! has only what the conclusion depends on, so the others are found by reading the file again.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::check::event::{Event, Kind, Reader};
use crate::format::Origin;
use crate::format::open::Opened;
use crate::format::sat::records::Records;
use crate::format::sat::syntax_of;

/// The ids of the live lemmas that the conclusion does not depend on, in the order of the file. A
/// refutation has none to miss.
pub fn left_out_lemmas(input: &Opened) -> Vec<u64> {
    let (checked, origin) = (&input.reading.checked, &input.reading.origin);
    let (Origin::Sat(numbered), false) = (origin, checked.refutes) else {
        return Vec::new();
    };
    let mut offsets = live_lemmas(input);
    for node in checked.proof.nodes() {
        if let Some(offset) = origin.offset(&checked.proof, node) {
            offsets.remove(&(offset as u64));
        }
    }
    let mut ids = Vec::new();
    for entry in &numbered.entries {
        if entry
            .offset
            .is_some_and(|offset| offsets.remove(&offset.into()))
        {
            ids.push(entry.id);
        }
    }
    ids
}

/// Where the live lemmas stand in the file.
fn live_lemmas(input: &Opened) -> FxHashSet<u64> {
    // A clause goes by the name that a deletion gives it: its literals in DRAT, and else its id.
    let name = |event: &Event| {
        if !input.format.is_drat() {
            return vec![event.id as i64];
        }
        let mut literals = event.literals.clone();
        literals.sort_unstable();
        literals.dedup();
        literals
    };
    let mut live: FxHashMap<Vec<i64>, Vec<u64>> = FxHashMap::default();
    let mut records = Records::of(&input.text, syntax_of(input.format));
    let mut event = Event::default();
    while records.read(&mut event) == Ok(true) {
        match event.kind {
            Kind::Lemma | Kind::Resolvent => {
                live.entry(name(&event)).or_default().push(event.offset);
            }
            Kind::Deletion if input.format.is_lrat() => {
                for &id in &event.ids {
                    live.remove(&[id][..]);
                }
            }
            Kind::Deletion => _ = live.get_mut(&name(&event)).and_then(Vec::pop),
            Kind::Renaming => {
                for pair in event.ids.chunks(2) {
                    let offsets = live.remove(&pair[..1]).unwrap_or_default();
                    live.insert(vec![pair[1]], offsets);
                }
            }
            Kind::Input | Kind::Nothing => {}
        }
    }
    live.into_values().flatten().collect()
}
