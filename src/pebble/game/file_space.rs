//! The space of a proof's binary steps in the order in which they stand.
//!
//! Every check reports this figure. Pebbling [`Steps`] in the file's order
//! gives the same, but building that graph would take as long as the check. So the game is played
//! on the chains themselves, with counts in place of pebbles.

use crate::pebble::game::steps::Steps;
use crate::proof::{Link, Proof};

/// Set in the count of an axiom that has not been loaded yet.
const NOT_LOADED: u32 = 1 << 31;

impl Proof {
    /// The space of the file's order, with each axiom loaded at its first use.
    pub fn file_space(&self) -> usize {
        let mut count = PebbleCount::new(self);
        for node in self.nodes() {
            match (self.links(node), self.is_chain(node)) {
                ([], _) => {}
                // This is no step, but stands for its premise. Only a proof with RAT steps has any.
                ([_], true) => {
                    let dag = Steps::new(self).dag;
                    return dag.space(&dag.file_order());
                }
                // A chain's first step takes two premises, and each later step one.
                (links, true) => {
                    count.first_step(&links[..2]);
                    count.later_steps(&links[2..]);
                }
                (links, false) => count.first_step(links),
            }
        }
        count.peak as usize
    }
}

/// Which premises are loaded or lifted cannot be predicted, so they are counted without a branch.
struct PebbleCount {
    /// Per node, its uses that are still to come, and [`NOT_LOADED`].
    uses_left: Vec<u32>,
    held: u32,
    peak: u32,
}

impl PebbleCount {
    fn new(proof: &Proof) -> Self {
        let mut uses_left = proof.uses();
        for axiom in proof.nodes().filter(|&node| proof.is_axiom(node)) {
            uses_left[axiom] |= NOT_LOADED;
        }
        Self {
            uses_left,
            held: 0,
            peak: 1,
        }
    }

    /// Loads the premises that are new axioms, counts the result beside all that is held, and
    /// lifts the pebbles of the premises that have no use left.
    fn first_step(&mut self, links: &[Link]) {
        let mut lifted = 0;
        for link in links {
            lifted += self.take_up(link);
        }
        self.peak = self.peak.max(self.held + 1);
        self.held = self.held + 1 - lifted;
    }

    /// The same for steps whose resolvent takes the place of the one before it.
    fn later_steps(&mut self, links: &[Link]) {
        for link in links {
            let lifted = self.take_up(link);
            self.peak = self.peak.max(self.held + 1);
            self.held -= lifted;
        }
    }

    /// Loads a premise if need be, and counts a use. Gives 1 if that was its last.
    #[inline(always)]
    fn take_up(&mut self, link: &Link) -> u32 {
        let entry = &mut self.uses_left[link.node];
        self.held += u32::from(*entry >= NOT_LOADED);
        *entry = (*entry & !NOT_LOADED) - 1;
        u32::from(*entry == 0)
    }
}
