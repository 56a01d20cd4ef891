//! Parsing a trace into its lines, and looking up the ids that they cite.

use crate::format::input::scan::Scanner;
use crate::format::input::text::Text;
use crate::format::sat::numbering::{NumberMap, Numbered};
use crate::proof::Lit;
use crate::support::error::Result;
use crate::support::index::{Node, nodes};
use crate::support::rows::Rows;
use crate::support::work::Work;

/// The file's lines before any is checked. Here a line's number serves as a [`Node`].
#[derive(Default)]
pub struct Listing {
    /// Per line, its literals. A starred line has none here.
    pub clauses: Rows<Lit>,
    /// Per line, whether it has `*` in place of its literals.
    pub starred: Vec<bool>,
    /// Per line, the lines that it cites, with [`Node::NONE`] for an id that no line has.
    pub premises: Rows<Node>,
    /// The first line that is known to be wrong without checking any resolution.
    pub flaw: Option<Flaw>,
}

/// A wrong line, and why it is wrong.
pub struct Flaw {
    pub line: Node,
    pub reason: String,
}

impl Listing {
    /// Parses a trace, and notes its ids and variables in `origin`.
    pub fn parse(text: &Text, origin: &mut Numbered, work: &mut Work) -> Result<Self> {
        let mut scanner = Scanner::new(text);
        let mut parser = Parser::default();
        while scanner.next_record() {
            parser.read_line(&mut scanner, origin)?;
            // Work is counted by the bytes read.
            work.spend(scanner.record_length() / 4);
        }
        Ok(parser.finish())
    }

    pub fn line_count(&self) -> usize {
        self.starred.len()
    }

    pub fn lines(&self) -> impl Iterator<Item = Node> + use<> {
        nodes(self.line_count())
    }

    pub fn is_input(&self, line: Node) -> bool {
        self.premises[line].is_empty()
    }

    /// Keeps the flaw if no earlier line has one. Only then is its reason put into words.
    pub fn note_flaw(&mut self, line: Node, reason: impl FnOnce() -> String) {
        if self.flaw.as_ref().is_none_or(|first| line < first.line) {
            let reason = reason();
            self.flaw = Some(Flaw { line, reason });
        }
    }
}

/// A premise that was cited before any line had its id.
struct ForwardReference {
    line: Node,
    /// Which of the line's premises it is.
    index: usize,
    id: u64,
}

#[derive(Default)]
struct Parser {
    listing: Listing,
    /// Per id, the first line that has it.
    line_of: NumberMap,
    forward: Vec<ForwardReference>,
    /// The current line's literals and premises. These buffers serve all lines.
    clause: Vec<Lit>,
    premises: Vec<Node>,
}

impl Parser {
    fn read_line(&mut self, scanner: &mut Scanner, origin: &mut Numbered) -> Result<()> {
        let id = scanner.id()?;
        let line = Node(origin.add_entry(id, scanner.record_start()).0);
        let starred = scanner.take(b'*');
        if starred {
            self.clause.clear();
        } else {
            let variables = &mut origin.formula.variables;
            variables.read_clause(scanner, &mut self.clause)?;
        }
        self.read_premises(scanner, line)?;
        if starred && self.premises.is_empty() {
            return Err(scanner.record_error("`*` needs premises to take its literals from"));
        }

        let listing = &mut self.listing;
        match self.line_of.get(id) {
            Some(_) => listing.note_flaw(line, || format!("id {id} is defined twice")),
            None => self.line_of.insert(id, line.0),
        }
        listing.clauses.push_slice(&self.clause);
        listing.starred.push(starred);
        listing.premises.push_slice(&self.premises);
        Ok(())
    }

    fn read_premises(&mut self, scanner: &mut Scanner, line: Node) -> Result<()> {
        let mut has_negative = false;
        self.premises.clear();
        scanner.list(|id| {
            has_negative |= id < 0;
            let id = id as u64;
            if let Some(premise) = self.line_of.get(id) {
                self.premises.push(Node(premise));
            } else {
                let index = self.premises.len();
                self.forward.push(ForwardReference { line, index, id });
                self.premises.push(Node::NONE);
            }
        })?;
        // With a 0 missing, the literals of the next line end up here.
        if has_negative {
            let message = "a premise's id cannot be negative. Is a 0 missing from this line?";
            return Err(scanner.record_error(message));
        }
        Ok(())
    }

    /// Fills in the forward references, now that every id is known.
    fn finish(self) -> Listing {
        let mut listing = self.listing;
        for ForwardReference { line, index, id } in self.forward {
            match self.line_of.get(id) {
                Some(premise) => listing.premises.row_mut(line.index())[index] = Node(premise),
                None => listing.note_flaw(line, || format!("premise {id} is not defined")),
            }
        }
        listing
    }
}
