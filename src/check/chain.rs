//! Turning a conflict into a chain of resolution steps.
//!
//! To check `c` against `a c`, `¬a b` and `¬b c`, assume `¬c`. The first premise forces `a`, the
//! second forces `b`, and the third is false. Going back along the trail from there, `¬b c` resolves
//! with the reason of `b` to `¬a c`, and that with the reason of `a` to `c`.

use crate::check::trail::is_assumption;
use crate::proof::{Link, Lit};
use crate::support::index::Node;

/// Finds one chain after another. Its tables are kept between them.
#[derive(Default)]
pub struct ChainFinder {
    /// What the latest chain gives.
    pub resolvent: Vec<Lit>,
    /// Per literal, whether the resolvent so far holds it. All false outside [`Self::append`].
    in_resolvent: Vec<bool>,
}

impl ChainFinder {
    /// Makes room for literals over the first `count` variables.
    pub fn allow_variables(&mut self, count: usize) {
        if self.in_resolvent.len() < 2 * count {
            self.in_resolvent.resize(2 * count, false);
        }
    }

    /// Appends to `links` the chain that starts at the clause `start`, and resolves away each false
    /// literal that has a reason in `forced`, which is the end of a trail.
    ///
    /// A reason brings in only literals that were false before it forced its own, so one walk from
    /// the newest literal to the oldest meets them all.
    pub fn append<'a>(
        &mut self,
        start: Node,
        forced: &[Link],
        clause_of: impl Fn(Node) -> &'a [Lit],
        links: &mut Vec<Link>,
    ) {
        let resolvent = &mut self.resolvent;
        let in_resolvent = &mut self.in_resolvent[..];
        resolvent.clear();
        links.push(Link::plain(start));
        add_literals(clause_of(start), Lit::NONE, resolvent, in_resolvent);

        for entry in forced.iter().rev() {
            if in_resolvent[!entry.pivot] && !is_assumption(entry) {
                in_resolvent[!entry.pivot] = false;
                links.push(*entry);
                add_literals(clause_of(entry.node), entry.pivot, resolvent, in_resolvent);
            }
        }

        // The literals that were resolved away have lost their mark, but are still listed.
        resolvent.retain(|&lit| in_resolvent[lit]);
        for &lit in resolvent.iter() {
            in_resolvent[lit] = false;
        }
    }
}

/// Lists and marks the literals of `premise`, other than `pivot`, that are not marked yet.
#[inline]
fn add_literals(premise: &[Lit], pivot: Lit, resolvent: &mut Vec<Lit>, in_resolvent: &mut [bool]) {
    for &lit in premise {
        if !in_resolvent[lit] && lit != pivot {
            in_resolvent[lit] = true;
            resolvent.push(lit);
        }
    }
}
