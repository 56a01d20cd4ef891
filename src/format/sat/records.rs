//! The one reader of propositional proofs. Each format gives it the syntax of a record.
//!
//! A syntax sees only the window, which in a stream may end in the middle of a record, or of a
//! number. So what it reads near that end is not believed, but read again once the window has moved.

use crate::check::event::{Event, Kind, Reader};
use crate::format::input::scan::{Scanner, first_record};
use crate::format::input::text::Text;
use crate::format::input::window::Window;
use crate::support::error::{Place, Result};
use crate::support::work::Work;

/// No syntax looks further ahead than this to tell what a word is, or to quote it in an error.
const LOOKAHEAD: usize = 64;

/// Reads the next record into an empty event, or returns false at the end of the text.
pub type Syntax = fn(&mut Scanner, &mut Event) -> Result<bool>;

pub struct Records<'a> {
    window: Window<'a>,
    syntax: Syntax,
    /// Where in the window the next record is looked for.
    at: usize,
    /// Whether the window has always been the whole file.
    is_whole: bool,
}

impl<'a> Records<'a> {
    pub fn of(text: &'a Text, syntax: Syntax) -> Self {
        Self {
            is_whole: true,
            ..Self::through(Window::whole(text), syntax)
        }
    }

    /// The records of a stream. The window must reach past any banner.
    pub fn through(window: Window<'a>, syntax: Syntax) -> Self {
        Self {
            at: first_record(&window.text),
            window,
            syntax,
            is_whole: false,
        }
    }

    /// Reads to the end of the file, so that its checksum is verified and its writer not cut off.
    pub fn skip_rest(&mut self, work: &mut Work) -> Result<()> {
        while !self.window.is_last() {
            let length = self.window.text.bytes.len();
            self.window.slide(length)?;
            work.spend(length);
            work.ensure_not_stopped()?;
        }
        self.at = self.window.text.bytes.len();
        Ok(())
    }

    /// How many bytes of the file have been gone through.
    pub fn bytes_read(&self) -> u64 {
        self.window.start() + self.at as u64
    }
}

impl Reader for Records<'_> {
    fn read(&mut self, event: &mut Event) -> Result<bool> {
        event.literals.clear();
        event.ids.clear();
        let mut scanner = Scanner::starting_at(&self.window.text, self.at);
        let outcome = (self.syntax)(&mut scanner, event);
        if !self.window.is_last() && scanner.position() + LOOKAHEAD > self.window.text.bytes.len() {
            self.window.slide(scanner.resume_point())?;
            self.at = 0;
            (event.kind, event.offset) = (Kind::Nothing, self.window.start());
            return Ok(true);
        }
        self.at = scanner.position();
        event.offset = self.window.start() + scanner.record_start() as u64;
        outcome.map_err(|mut error| {
            error.place = error
                .place
                .map(|place| Box::new(self.window.in_file(*place)));
            error
        })
    }

    fn place(&self, offset: u64) -> Place {
        self.window.place(offset)
    }

    fn rewind(&mut self) -> bool {
        if self.is_whole {
            self.at = first_record(&self.window.text);
        }
        self.is_whole
    }
}
