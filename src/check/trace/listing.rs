//! Gathering the lines of a trace, and looking up the ids that they cite.

use crate::check::event::{Event, Kind, Reader};
use crate::check::flaw::Flaw;
use crate::check::numbered::Numbered;
use crate::proof::Lit;
use crate::support::error::Result;
use crate::support::index::{Node, nodes};
use crate::support::number_map::NumberMap;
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
    pub flaw: Option<(Node, Flaw)>,
}

impl Listing {
    /// Takes all lines of a trace, and notes its ids and variables in `numbered`.
    pub fn gather(
        reader: &mut dyn Reader,
        numbered: &mut Numbered,
        work: &mut Work,
    ) -> Result<Self> {
        let mut gatherer = Gatherer::default();
        let mut event = Event::default();
        while reader.advance(&mut event, work)? {
            if matches!(event.kind, Kind::Input | Kind::Lemma | Kind::Resolvent) {
                gatherer.add_line(&event, numbered);
            }
        }
        Ok(gatherer.finish())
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

    /// Keeps the flaw if no earlier line has one.
    pub fn note_flaw(&mut self, line: Node, flaw: Flaw) {
        if self.flaw.as_ref().is_none_or(|&(first, _)| line < first) {
            self.flaw = Some((line, flaw));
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
struct Gatherer {
    listing: Listing,
    /// Per id, the first line that has it.
    line_of: NumberMap,
    forward: Vec<ForwardReference>,
    /// The current line's literals and premises. These buffers serve all lines.
    clause: Vec<Lit>,
    premises: Vec<Node>,
}

impl Gatherer {
    fn add_line(&mut self, event: &Event, numbered: &mut Numbered) {
        let line = Node(numbered.add_entry(event.id, event.offset).0);
        numbered
            .formula
            .variables
            .translate(&event.literals, &mut self.clause);
        self.premises.clear();
        for (index, id) in event.ids.iter().map(|&id| id as u64).enumerate() {
            let premise = self.line_of.get(id).map_or(Node::NONE, Node);
            if premise == Node::NONE {
                self.forward.push(ForwardReference { line, index, id });
            }
            self.premises.push(premise);
        }

        let listing = &mut self.listing;
        match self.line_of.get(event.id) {
            Some(_) => listing.note_flaw(line, Flaw::DefinedTwice(event.id)),
            None => self.line_of.insert(event.id, line.0),
        }
        listing.clauses.push_slice(&self.clause);
        listing.starred.push(event.kind == Kind::Resolvent);
        listing.premises.push_slice(&self.premises);
    }

    /// Fills in the forward references, now that every id is known.
    fn finish(self) -> Listing {
        let mut listing = self.listing;
        for ForwardReference { line, index, id } in self.forward {
            match self.line_of.get(id) {
                Some(premise) => listing.premises.row_mut(line.index())[index] = Node(premise),
                None => listing.note_flaw(line, Flaw::UndefinedPremise(id)),
            }
        }
        listing
    }
}
