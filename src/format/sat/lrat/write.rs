//! Writing strict LRAT: ids rise, and each hint is unit in its turn.

use crate::check::formula::input_id;
use crate::check::numbered::Numbered;
use crate::format::kind::Format;
use crate::format::sat::deletions::{Deleting, Deletions};
use crate::format::sat::lrat::hints::Hints;
use crate::format::sat::printer::Printer;
use crate::proof::{Lit, Proof};
use crate::support::index::Node;

/// Writes each lemma, and the deletions that were asked for.
pub fn write(proof: &Proof, origin: &Numbered, format: Format, deleting: Deleting) -> Vec<u8> {
    let id_at = |position: usize| input_id(position) as i64;
    let id_in_formula = |node: Node| origin.position(proof, node).map(id_at);
    let deletions = Deletions::new(proof, origin, format, deleting);
    let input_ids = proof.nodes().map(id_in_formula).collect();
    let mut hints = Hints::new(proof, &origin.formula, input_ids);
    let mut writer = Writer {
        origin,
        out: Printer::new(format.is_binary()),
        next_id: id_at(origin.formula.clauses.len()),
    };

    writer.delete(deletions.unused.iter().copied().map(id_at));
    for node in proof.nodes() {
        let is_root = node == proof.root();
        let node_hints = match id_in_formula(node) {
            None => writer.prepare_lemma(proof, node, &mut hints),
            // Even a formula that holds the empty clause needs a line that says so.
            Some(id) if is_root => vec![id],
            Some(_) => continue,
        };
        writer.add(proof.clause(node), node_hints);
        if is_root {
            break;
        }
        let used_up = &deletions.after[node];
        writer.delete(used_up.iter().map(|&premise| hints.id(premise)));
        for &premise in used_up {
            hints.delete(premise);
        }
    }
    writer.out.into_bytes()
}

struct Writer<'a> {
    origin: &'a Numbered,
    out: Printer,
    /// The id that the next lemma gets.
    next_id: i64,
}

impl Writer<'_> {
    /// Restates the input clauses that a lemma needs restated, gives it the next id, and returns
    /// its hints.
    fn prepare_lemma(&mut self, proof: &Proof, lemma: Node, hints: &mut Hints) -> Vec<i64> {
        let mut found = hints.find(lemma);
        let first_id = self.next_id;
        while let Some(input) = hints.next_to_restate() {
            let old_id = hints.id(input);
            hints.restate(input, self.next_id);
            self.add(proof.clause(input), vec![old_id]);
            self.delete([old_id].into_iter());
        }
        if self.next_id > first_id {
            found = hints.find(lemma);
        }
        hints.add(lemma, self.next_id);
        found
    }

    fn add(&mut self, clause: &[Lit], hints: Vec<i64>) {
        self.out.begin_addition();
        self.out.number(self.next_id);
        self.out.list(self.origin.formula.variables.numbers(clause));
        self.out.list(hints);
        self.out.end_record();
        self.next_id += 1;
    }

    /// Writes nothing if there are no ids.
    fn delete(&mut self, ids: impl ExactSizeIterator<Item = i64>) {
        if ids.len() == 0 {
            return;
        }
        // By custom, the number that a deletion begins with in text is the newest id.
        if !self.out.is_binary() {
            self.out.number(self.next_id - 1);
        }
        self.out.mark(b'd');
        self.out.list(ids);
        self.out.end_record();
    }
}
