//! Generated proofs with RAT steps of both kinds.

use oorandom::Rand32;
use pebbler::{Document, Format, Verdict};

use crate::support::formulas::{Clause, clauses_of, dimacs, pigeonhole, refutation};
use crate::support::opening::open;
use crate::support::text::{list, numbers, text};
use crate::support::writing::convert;

/// A DRAT proof in which, for a while, another literal stands for one of the formula's.
struct Disguiser {
    held: Vec<Clause>,
    proof: String,
    /// The literal, and the one that stands for it.
    disguise: Option<(i64, i64)>,
    /// The clause by which the stand-in implies that literal.
    link: Clause,
}

impl Disguiser {
    fn add(&mut self, clause: Clause) {
        self.proof += &format!("{}\n", list(&clause));
        self.held.push(clause);
    }

    fn delete(&mut self, clause: &Clause) {
        self.proof += &format!("d {}\n", list(clause));
        let at = self.held.iter().position(|held| held == clause);
        self.held.swap_remove(at.unwrap());
    }

    /// Puts `new` for `old` in each clause that has it, as its first literal.
    fn replace(&mut self, old: i64, new: i64, except: &Clause) {
        let mut clauses = self.held.clone();
        clauses.retain(|clause| clause.contains(&old) && clause != except);
        for clause in &clauses {
            self.add(replaced(clause, old, new));
        }
        for clause in &clauses {
            self.delete(clause);
        }
    }

    /// Each clause that gets the stand-in is a RAT step, whose one partner needs a hint. With a
    /// `padding`, that partner is weaker than its derivation, by a variable that is defined after it.
    fn begin_disguise(&mut self, literal: i64, stand_in: i64, padding: Option<i64>) {
        let mut link = vec![-stand_in, literal];
        self.add(link.clone());
        if let Some(padding) = padding {
            self.add(vec![padding]);
            self.add(vec![-stand_in, literal, -padding]);
            self.delete(&link);
            link.push(-padding);
        }
        self.replace(literal, stand_in, &link);
        self.disguise = Some((literal, stand_in));
        self.link = link;
    }

    fn end_disguise(&mut self) {
        if let Some((literal, stand_in)) = self.disguise.take() {
            let link = std::mem::take(&mut self.link);
            self.replace(stand_in, literal, &link);
            self.delete(&link);
        }
    }

    fn add_lemma(&mut self, lemma: Clause) {
        match self.disguise {
            Some((old, new)) if lemma.contains(&old) => self.add(replaced(&lemma, old, new)),
            _ => self.add(lemma),
        }
    }
}

fn replaced(clause: &Clause, old: i64, new: i64) -> Clause {
    let others = clause.iter().copied().filter(|&literal| literal != old);
    [new].into_iter().chain(others).collect()
}

/// A formula and its proof. A stand-in that is used only once has definitions. One that is used
/// again for another literal, with either sign, has barriers.
fn disguised(random: &mut Rand32) -> (String, String) {
    let mut clauses = clauses_of(&pigeonhole(4));
    for at in 1..clauses.len() {
        clauses.swap(at, random.rand_range(0..at as u32 + 1) as usize);
    }
    let formula = dimacs(&clauses);
    let plain = text(convert(&refutation(&formula), Format::Drat).bytes);
    let mut disguiser = Disguiser {
        held: clauses,
        proof: String::new(),
        disguise: None,
        link: Clause::new(),
    };

    let stand_ins = [1, 3, 1000][random.rand_range(0..3) as usize];
    let lemmas = plain.lines().filter(|line| !line.starts_with('d'));
    for (line, fresh_variable) in lemmas.zip(2000..) {
        if random.rand_range(0..6) == 0 {
            let padding = (random.rand_range(0..3) == 0).then_some(fresh_variable);
            let mut literal = |variables| {
                let sign = [1, -1][random.rand_range(0..2) as usize];
                sign * i64::from(random.rand_range(variables))
            };
            disguiser.end_disguise();
            disguiser.begin_disguise(literal(1..21), literal(21..21 + stand_ins), padding);
        }
        let mut lemma = numbers(line);
        lemma.pop();
        disguiser.add_lemma(lemma);
    }
    (formula, disguiser.proof)
}

/// So many valid proofs with RAT steps, each with its formula. Half of them are LRAT.
pub fn proofs(count: usize, random: &mut Rand32) -> Vec<(String, Document)> {
    let mut proofs = Vec::new();
    while proofs.len() < count {
        let (formula, proof) = disguised(random);
        let mut document = open(&[&formula, &proof]);
        // DRAT cannot delete a unit, so a stand-in that has become one is spoilt for another use.
        if document.report().verdict != Verdict::Valid || document.report().rat_steps == 0 {
            continue;
        }
        if proofs.len() % 2 == 0 {
            document = open(&[&formula, &convert(&document, Format::Lrat).bytes]);
        }
        proofs.push((formula, document));
    }
    proofs
}
