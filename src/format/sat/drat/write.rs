//! Writing DRAT.

use crate::check::numbered::Numbered;
use crate::format::kind::Format;
use crate::format::sat::deletions::{Deleting, Deletions};
use crate::format::sat::printer::Printer;
use crate::proof::{Lit, Proof, Rule};

/// Writes each lemma, and deletes each clause right after its last use.
pub fn write(proof: &Proof, origin: &Numbered, format: Format, deleting: Deleting) -> Vec<u8> {
    let deletions = Deletions::new(proof, origin);
    let mut writer = Writer {
        origin,
        out: Printer::new(format.is_binary()),
    };
    if deleting == Deleting::All {
        for &position in &deletions.unused {
            writer.delete(origin.formula.clauses.row(position));
        }
    }
    for node in proof.nodes() {
        if proof.rule(node) == Rule::Input || node == proof.root() {
            continue;
        }
        writer.add(proof.clause(node));
        if deleting == Deleting::Nothing {
            continue;
        }
        for &premise in &deletions.after[node] {
            writer.delete(proof.clause(premise));
        }
    }
    // The conclusion is written even if it is an input clause, and no deletion follows it.
    writer.add(proof.conclusion());
    writer.out.into_bytes()
}

struct Writer<'a> {
    origin: &'a Numbered,
    out: Printer,
}

impl Writer<'_> {
    fn add(&mut self, clause: &[Lit]) {
        self.out.begin_addition();
        self.finish_record(clause);
    }

    fn delete(&mut self, clause: &[Lit]) {
        self.out.mark(b'd');
        self.finish_record(clause);
    }

    fn finish_record(&mut self, clause: &[Lit]) {
        self.out.list(self.origin.formula.variables.numbers(clause));
        self.out.end_record();
    }
}
