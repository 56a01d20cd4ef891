//! Writing DRAT.

use crate::check::event::{Event, Kind, Reader};
use crate::check::numbered::Numbered;
use crate::format::input::text::Text;
use crate::format::kind::Format;
use crate::format::sat::deletions::{Deleting, Deletions};
use crate::format::sat::drat::read::read;
use crate::format::sat::printer::Printer;
use crate::format::sat::records::Records;
use crate::proof::{Lit, Proof, Rule};

/// Writes each lemma, and the deletions that were asked for.
pub fn write(proof: &Proof, origin: &Numbered, format: Format, deleting: Deleting) -> Vec<u8> {
    let deletions = Deletions::new(proof, origin, format, deleting);
    let mut writer = Writer {
        origin,
        out: Printer::new(format.is_binary()),
    };
    for &position in &deletions.unused {
        writer.delete(origin.formula.clauses.row(position));
    }
    for node in proof.nodes() {
        if proof.rule(node) == Rule::Input || node == proof.root() {
            continue;
        }
        writer.add(proof.clause(node));
        for &premise in &deletions.after[node] {
            writer.delete(proof.clause(premise));
        }
    }
    // The conclusion is written even if it is an input clause, and no deletion follows it.
    writer.add(proof.conclusion());
    writer.out.into_bytes()
}

/// The records of a file that has passed its check, up to its empty clause, as text or in binary.
pub fn recoded(text: &Text, format: Format) -> Vec<u8> {
    let mut out = Printer::new(format.is_binary());
    let (mut records, mut event) = (Records::of(text, read), Event::default());
    while records.read(&mut event) == Ok(true) {
        match event.kind {
            Kind::Deletion => out.mark(b'd'),
            _ => out.begin_addition(),
        }
        out.list(event.literals.iter().copied());
        out.end_record();
        if event.kind == Kind::Lemma && event.literals.is_empty() {
            break;
        }
    }
    out.into_bytes()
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
