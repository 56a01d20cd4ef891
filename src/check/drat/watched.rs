//! Unit propagation over all held clauses, with two watched literals and the core first.
//!
//! A clause watches its first two literals, and is looked at only when one of them becomes false.
//! The invariant is that if a watch is false and has been propagated, the clause has a true literal
//! from the same round of propagation or an earlier one. A *round* is an assumption with all that
//! it forces. Rounds are undone whole, so that needs no repair.
//!
//! Soundness does not rest on that invariant, as breaking it could only hide a conflict. A literal
//! is forced, or a conflict reported, only after the clause's other literals were seen to be false.
//!
//! Clauses of the core are watched apart from the others, which are tried only when the core gives
//! nothing. Conflicts then tend to use lemmas that are checked anyway, so the core stays small.

use crate::check::trail::Trail;
use crate::proof::Lit;
use crate::support::index::Node;
use crate::support::rows::Rows;

/// Which watches `visit` goes through.
const IN_CORE: bool = true;
const OUTSIDE_CORE: bool = false;

/// How often a lemma's hints are gone through, forward and backward in turn. Hints in order or in
/// reverse need one round or two, and the limit keeps any other order from taking quadratic time.
const HINT_ROUNDS: usize = 16;

/// A deleted clause is searched for among this many of a list's newest watches. If it is not there,
/// the list is tidied before its next visit. So deleting all of a long list takes linear time.
const SEARCHED_WATCHES: usize = 2000;

#[derive(Clone, Copy)]
struct Watch {
    clause: Node,
    /// Another literal of the clause. While it is true, the clause need not be looked at.
    blocker: Lit,
}

/// Per literal, the clauses that watch it.
type WatchLists = Vec<Vec<Watch>>;

/// How a visit to the watches of a false literal ended.
enum Visit {
    Finished,
    /// A clause outside the core forced a literal, so the core has its turn again.
    Paused {
        resume_at: usize,
    },
    Conflict(Node),
}

/// All clauses of a DRAT proof, of which those that are held take part in propagation.
pub struct Watched {
    pub trail: Trail,
    clauses: Rows<Lit>,
    is_held: Vec<bool>,
    in_core: Vec<bool>,
    core_watches: WatchLists,
    other_watches: WatchLists,
    /// Per literal, whether its lists may have watches that are out of date.
    is_untidy: Vec<bool>,
    /// Watches looked at since [`Self::take_visits`]. This is the measure of work.
    pub visits: usize,
}

impl Watched {
    /// At first no clause is held, and the core is empty.
    pub fn new(clauses: Rows<Lit>, variables: usize) -> Self {
        let mut trail = Trail::default();
        trail.allow_variables(variables);
        Self {
            trail,
            is_held: vec![false; clauses.len()],
            in_core: vec![false; clauses.len()],
            clauses,
            core_watches: vec![Vec::new(); 2 * variables],
            other_watches: vec![Vec::new(); 2 * variables],
            is_untidy: vec![false; 2 * variables],
            visits: 0,
        }
    }

    /// The same clauses, as they were at first.
    pub fn with_nothing_held(&self) -> Self {
        Self::new(self.clauses.clone(), self.variables())
    }

    pub fn variables(&self) -> usize {
        self.core_watches.len() / 2
    }

    pub fn clause_count(&self) -> usize {
        self.clauses.len()
    }

    pub fn clause(&self, clause: Node) -> &[Lit] {
        &self.clauses[clause]
    }

    pub fn is_held(&self, clause: Node) -> bool {
        self.is_held[clause]
    }

    pub fn in_core(&self, clause: Node) -> bool {
        self.in_core[clause]
    }

    pub fn take_visits(&mut self) -> usize {
        std::mem::take(&mut self.visits)
    }

    /// Adds and holds a clause that is too short for watches: a unit, or the empty clause.
    pub fn push_short(&mut self, literal: Option<Lit>) -> Node {
        self.clauses.push(literal);
        self.is_held.push(true);
        self.in_core.push(false);
        Node::new(self.clauses.len() - 1)
    }

    /// Moves up to two literals that are not false to the front, and tells how many it found.
    pub fn choose_watches(&mut self, clause: Node) -> usize {
        let literals = self.clauses.row_mut(clause.index());
        let mut found = 0;
        for at in 0..literals.len() {
            if found < 2 && !self.trail.is_false(literals[at]) {
                literals.swap(found, at);
                found += 1;
            }
        }
        found
    }

    /// Lets the clause take part in propagation, watching its first two literals.
    pub fn attach(&mut self, clause: Node) {
        self.is_held[clause] = true;
        let [first, second, ..] = self.clauses[clause] else {
            return;
        };
        let lists = self.lists_for(clause);
        lists[first].push(Watch {
            clause,
            blocker: second,
        });
        lists[second].push(Watch {
            clause,
            blocker: first,
        });
    }

    /// Takes the clause out of propagation.
    pub fn detach(&mut self, clause: Node) {
        self.is_held[clause] = false;
        let [first, second, ..] = self.clauses[clause] else {
            return;
        };
        for lit in [first, second] {
            // In an untidy list, finding one of the clause's watches would not find them all.
            let searched = if self.is_untidy[lit] {
                0
            } else {
                SEARCHED_WATCHES
            };
            let list = &mut self.lists_for(clause)[lit];
            let back = list
                .iter()
                .rev()
                .take(searched)
                .position(|watch| watch.clause == clause);
            match back {
                Some(back) => _ = list.swap_remove(list.len() - 1 - back),
                None => self.is_untidy[lit] = true,
            }
            self.visits += back.unwrap_or(searched);
        }
    }

    /// Drops a literal's watches that are out of date, and those that are there twice.
    #[cold]
    fn tidy(&mut self, lit: Lit) {
        for (lists, of_core) in [
            (&mut self.core_watches, true),
            (&mut self.other_watches, false),
        ] {
            let list = &mut lists[lit];
            self.visits += list.len();
            list.retain(|&Watch { clause, .. }| {
                let watches = self.clauses[clause][..2].contains(&lit);
                watches && self.is_held[clause] && self.in_core[clause] == of_core
            });
            list.sort_by_key(|watch| watch.clause);
            list.dedup_by_key(|watch| watch.clause);
        }
        self.is_untidy[lit] = false;
    }

    pub fn move_to_core(&mut self, clause: Node) {
        if self.is_held[clause] {
            // Its watches have to change lists.
            self.detach(clause);
            self.in_core[clause] = true;
            self.attach(clause);
        } else {
            self.in_core[clause] = true;
        }
    }

    fn lists_for(&mut self, clause: Node) -> &mut WatchLists {
        if self.in_core[clause] {
            &mut self.core_watches
        } else {
            &mut self.other_watches
        }
    }

    /// [`Trail::assume_false`] for the literals of a clause other than `except`.
    pub fn assume_false(&mut self, clause: Node, except: Lit) -> Option<Lit> {
        let literals = self.clauses[clause].iter().copied();
        self.trail
            .assume_false(literals.filter(|&lit| lit != except))
    }

    /// Propagates only these clauses, if they are held, and returns one that became false. The
    /// watches are left alone, so [`Self::propagate`] can go on from where the trail was before.
    pub fn propagate_hints(&mut self, hints: &[Node]) -> Option<Node> {
        let mut waiting = hints.to_vec();
        for _ in 0..HINT_ROUNDS {
            self.visits += waiting.len();
            let mut still_waiting = Vec::new();
            for hint in waiting.into_iter().filter(|&hint| self.is_held[hint]) {
                let literals = self.clauses[hint].iter();
                let mut open = literals.filter(|&&lit| !self.trail.is_false(lit));
                match (open.next(), open.next()) {
                    (None, _) => return Some(hint),
                    (Some(&lit), None) if self.trail.is_true(lit) => {}
                    (Some(&lit), None) => self.trail.force(lit, hint),
                    (Some(_), Some(_)) => still_waiting.push(hint),
                }
            }
            if still_waiting.is_empty() {
                break;
            }
            still_waiting.reverse();
            waiting = still_waiting;
        }
        None
    }

    /// Propagates the trail from position `from`, and returns a clause that became false.
    pub fn propagate(&mut self, from: usize) -> Option<Node> {
        // How far along the trail each kind of clause has come.
        let mut core_position = from;
        let mut other_position = from;
        // How far the list of the literal at `other_position` has been visited.
        let mut next_watch = 0;
        loop {
            while let Some(entry) = self.trail.forced().get(core_position) {
                core_position += 1;
                if let Visit::Conflict(conflict) = self.visit::<IN_CORE>(!entry.pivot, 0) {
                    return Some(conflict);
                }
            }
            // Once the other clauses have reached the end of the trail too, there is no conflict.
            let entry = self.trail.forced().get(other_position)?;
            match self.visit::<OUTSIDE_CORE>(!entry.pivot, next_watch) {
                Visit::Conflict(conflict) => return Some(conflict),
                Visit::Paused { resume_at } => next_watch = resume_at,
                Visit::Finished => {
                    other_position += 1;
                    next_watch = 0;
                }
            }
        }
    }

    /// Goes through the watches of a false literal from index `at` on, in the core or outside it.
    ///
    /// Checking DRAT spends nearly all its time here, which is why `CORE` is a constant.
    fn visit<const CORE: bool>(&mut self, falsified: Lit, mut at: usize) -> Visit {
        // A clause that is not held must force nothing, so soundness rests on this.
        if self.is_untidy[falsified] {
            self.tidy(falsified);
        }
        let lists = if CORE {
            &mut self.core_watches
        } else {
            &mut self.other_watches
        };
        // The list is taken out so that watches can move from it to the other lists.
        let mut list = std::mem::take(&mut lists[falsified]);
        let outcome = loop {
            let Some(&Watch { clause, blocker }) = list.get(at) else {
                break Visit::Finished;
            };
            self.visits += 1;
            if self.trail.is_true(blocker) {
                at += 1;
                continue;
            }

            let literals = self.clauses.row_mut(clause.index());
            let other = other_watch(literals, falsified);
            if self.trail.is_true(other) {
                list[at].blocker = other;
                at += 1;
                continue;
            }

            if let Some(replacement) = replace_watch(literals, falsified, other, &self.trail) {
                lists[replacement].push(Watch {
                    clause,
                    blocker: other,
                });
                list.swap_remove(at);
                continue;
            }

            // Every literal but `other` is false.
            if self.trail.is_false(other) {
                break Visit::Conflict(clause);
            }
            self.trail.force(other, clause);
            at += 1;
            if !CORE {
                break Visit::Paused { resume_at: at };
            }
        };
        lists[falsified] = list;
        outcome
    }
}

/// The one of the first two literals that is not `watch`. The exclusive or avoids a branch.
#[inline]
fn other_watch(literals: &[Lit], watch: Lit) -> Lit {
    Lit(literals[0].0 ^ literals[1].0 ^ watch.0)
}

/// Swaps the watch `falsified` for an unwatched literal that is not false, if there is one.
#[inline]
fn replace_watch(literals: &mut [Lit], falsified: Lit, other: Lit, trail: &Trail) -> Option<Lit> {
    let at = 2 + literals[2..].iter().position(|&lit| !trail.is_false(lit))?;
    let replacement = literals[at];
    literals[at] = falsified;
    literals[0] = other;
    literals[1] = replacement;
    Some(replacement)
}
