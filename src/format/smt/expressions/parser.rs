//! Reading the commands of an SMT file, token by token and term by term.

use crate::format::input::text::Text;
use crate::format::smt::expressions::shared::SharedTerms;
use crate::format::smt::expressions::symbol::symbol;
use crate::format::smt::expressions::token::{Token, is_label};
use crate::smt::terms::{Term, Terms};
use crate::support::error::{Error, ErrorKind, Result};
use crate::support::work::Work;

/// Nothing here recurses, but what is nested deeper than this is not a solver's output.
pub const MAX_NESTING: usize = 1_000_000;

/// A solver's answers that may have a command after them on their line.
const STATUS_WORDS: [&[u8]; 2] = [b"unsat", b"success"];

/// A position in a file of S-expressions, and the names that the file has given to terms so far.
pub struct Parser<'a> {
    text: &'a Text,
    /// The offset of the next byte to read.
    at: usize,
    /// Where the last token began. Errors point there.
    token_start: usize,
    /// Where the current command began. If the file is cut short, the error points there.
    command_start: usize,
    /// How far the file had been read when the work was last counted.
    counted: usize,
    /// The terms that `:named`, a label or a definition gave a name.
    shared: SharedTerms<'a>,
    /// Whether `:named` shares a term, or stays in it as an annotation.
    shares_named_terms: bool,
}

/// A list whose `)` is still to come.
struct OpenList<'a> {
    /// Where its parts begin on the stack of parts.
    start: usize,
    /// The label that stood before its `(`.
    label: Option<&'a [u8]>,
}

/// Commands and tokens.
impl<'a> Parser<'a> {
    /// A parser for a proof.
    pub fn new(text: &'a Text) -> Self {
        Self {
            text,
            at: 0,
            token_start: 0,
            command_start: 0,
            counted: 0,
            shared: SharedTerms::default(),
            shares_named_terms: true,
        }
    }

    /// A parser for a problem. There `:named` defines a constant, which is more than an
    /// abbreviation, so the annotation is left for [`crate::smt::meaning`] to read.
    pub fn for_problem(text: &'a Text) -> Self {
        Self {
            shares_named_terms: false,
            ..Self::new(text)
        }
    }

    /// Where the current command began.
    pub fn command_start(&self) -> usize {
        self.command_start
    }

    /// Counts the work of reading up to here, and fails if the observer has said stop.
    pub fn count_work(&mut self, work: &mut Work) -> Result<()> {
        work.spend(self.at - self.counted);
        self.counted = self.at;
        if work.stopped() {
            return Err(Error::stopped());
        }
        Ok(())
    }

    /// Skips banners and status lines, and consumes the parenthesis that comes next. `None` at the
    /// end of the file.
    pub fn between_commands(&mut self) -> Option<Token<'a>> {
        loop {
            self.skip_blanks();
            self.token_start = self.at;
            self.command_start = self.at;
            let parenthesis = match self.text.bytes.get(self.at)? {
                b'(' => Token::Open,
                b')' => Token::Close,
                _ => {
                    self.skip_chatter();
                    continue;
                }
            };
            self.at += 1;
            return Some(parenthesis);
        }
    }

    /// Consumes a `(` if it is next, as the start of a command that stands within another.
    pub fn take_inner_command(&mut self) -> bool {
        let found = self.take(b'(');
        if found {
            self.command_start = self.at - 1;
        }
        found
    }

    /// Skips a status word, or else the whole line, as a banner may hold parentheses.
    fn skip_chatter(&mut self) {
        let rest = &self.text.bytes[self.at..];
        match STATUS_WORDS.iter().find(|word| rest.starts_with(word)) {
            Some(word) => self.at += word.len(),
            None => self.at = self.text.line_end(self.at),
        }
    }

    /// Skips white space and comments.
    fn skip_blanks(&mut self) {
        loop {
            match self.text.bytes.get(self.at) {
                Some(b';') => self.at = self.text.line_end(self.at),
                Some(byte) if byte.is_ascii_whitespace() => self.at += 1,
                _ => return,
            }
        }
    }

    /// Consumes `parenthesis` if it is next, and tells whether it was.
    pub fn take(&mut self, parenthesis: u8) -> bool {
        self.skip_blanks();
        let found = self.text.bytes.get(self.at) == Some(&parenthesis);
        if found {
            self.at += 1;
        }
        found
    }

    /// Reads the next token of the current command.
    pub fn token(&mut self) -> Result<Token<'a>> {
        self.skip_blanks();
        self.token_start = self.at;
        let Some(token) = Token::first_in(&self.text.bytes[self.at..]) else {
            return Err(self.text.cut_short(self.command_start, "command"));
        };
        self.at += token.length();
        Ok(token)
    }

    pub fn expect(&mut self, wanted: Token) -> Result<()> {
        let found = self.token()?;
        if found != wanted {
            return Err(self.error(format!("expected `{wanted}`, but found `{found}`")));
        }
        Ok(())
    }

    /// Reads a word. If there is none, the error says that `what` was expected.
    pub fn word(&mut self, what: &str) -> Result<&'a [u8]> {
        match self.token()? {
            Token::Word(word) => Ok(word),
            found => Err(self.error(format!("expected {what}, but found `{found}`"))),
        }
    }

    /// An error at the last token.
    pub fn error(&self, message: impl Into<String>) -> Error {
        self.text.error(self.token_start, message)
    }

    /// An error at the last token, about something that is well formed but not offered.
    pub fn unsupported(&self, message: &str) -> Error {
        Error::unsupported(message).at(self.text.place(self.token_start))
    }

    /// The error for a term or subproof beyond [`MAX_NESTING`].
    pub fn too_deep(&self) -> Error {
        let message = format!("this is nested deeper than the limit of {MAX_NESTING}");
        Error::new(ErrorKind::TooLarge, message).at(self.text.place(self.token_start))
    }

    /// The error for a `)` between commands.
    pub fn unmatched_close(&self) -> Error {
        self.error("this `)` closes nothing")
    }
}

/// Names and terms.
impl<'a> Parser<'a> {
    /// Reads the name of a step or a rule, which never stands for a shared term.
    pub fn name(&mut self, terms: &mut Terms, what: &str) -> Result<Term> {
        Ok(symbol(terms, self.word(what)?))
    }

    /// Reads the names of steps, in parentheses.
    pub fn step_names(&mut self, terms: &mut Terms) -> Result<Vec<Term>> {
        self.expect(Token::Open)?;
        let mut names = Vec::new();
        while !self.take(b')') {
            names.push(self.name(terms, "the name of a step")?);
        }
        Ok(names)
    }

    /// Reads terms up to and with the `)` that ends them.
    pub fn terms_until_close(&mut self, terms: &mut Terms) -> Result<Vec<Term>> {
        let mut list = Vec::new();
        while !self.take(b')') {
            list.push(self.term(terms)?);
        }
        Ok(list)
    }

    /// Skips the value of an attribute whose keyword has been read, if it has one.
    pub fn skip_value(&mut self, terms: &mut Terms) -> Result<()> {
        self.skip_blanks();
        if !matches!(self.text.bytes.get(self.at), Some(b':' | b')')) {
            self.term(terms)?;
        }
        Ok(())
    }

    /// Lets `name` stand for `term` from here on.
    pub fn define(&mut self, terms: &mut Terms, name: &'a [u8], term: Term) {
        self.shared.define(name, term);
        terms.mark_named(term);
    }

    /// Reads a term, with each name of a shared term replaced by that term.
    pub fn term(&mut self, terms: &mut Terms) -> Result<Term> {
        // In place of recursion, the parts of all open lists wait on one stack.
        let mut open: Vec<OpenList> = Vec::new();
        let mut parts: Vec<Term> = Vec::new();
        // The label for the next term that is complete.
        let mut label = None;
        loop {
            let term = match self.token()? {
                Token::Open if open.len() == MAX_NESTING => return Err(self.too_deep()),
                Token::Open => {
                    let start = parts.len();
                    let label = label.take();
                    open.push(OpenList { start, label });
                    continue;
                }
                Token::Close => {
                    let Some(list) = open.pop() else {
                        return Err(self.error("expected a term, but found `)`"));
                    };
                    label = list.label;
                    self.shared.list_ended(open.len());
                    pop_list(terms, &mut parts, list.start)
                }
                Token::Word([name @ .., b':']) if is_label(name) => {
                    label = Some(name);
                    continue;
                }
                Token::Word(word) => {
                    // In `(! term :named name)`, the term is the second part of its list.
                    if matches!(word, b":named")
                        && self.shares_named_terms
                        && let Some(list) = open.last()
                        && let Some(&named) = parts.get(list.start + 1)
                    {
                        let name = self.word("a name")?;
                        self.define(terms, name, named);
                        continue;
                    }
                    match self.shared.get(word) {
                        Some(term) if is_at_a_bound_name(terms, &open, &parts) => {
                            self.shared.rebind(word, term, open.len() - 2);
                            symbol(terms, word)
                        }
                        Some(term) => term,
                        None if is_label(word) => {
                            return Err(self.error("this shared term has not been defined"));
                        }
                        None => symbol(terms, word),
                    }
                }
            };
            if let Some(label) = label.take() {
                self.define(terms, label, term);
            }
            if open.is_empty() {
                return Ok(term);
            }
            parts.push(term);
        }
    }
}

/// Whether the next word is the `x` of `(forall ((x Int)) …)` or of `(let ((x 1)) …)`.
fn is_at_a_bound_name(terms: &Terms, open: &[OpenList], parts: &[Term]) -> bool {
    let [.., binder, variables, pair] = open else {
        return false;
    };
    let is_binder = |&head: &Term| {
        matches!(
            terms.text(head),
            Some("forall" | "exists" | "choice" | "lambda" | "let")
        )
    };
    pair.start == parts.len()
        && variables.start == binder.start + 1
        && parts.get(binder.start).is_some_and(is_binder)
}

/// Takes the parts from `start` on off the stack, and makes a term of them.
fn pop_list(terms: &mut Terms, parts: &mut Vec<Term>, start: usize) -> Term {
    let term = match parts[start..] {
        // An annotation that had nothing but names to give is just its term.
        [head, annotated] if terms.text(head) == Some("!") => annotated,
        _ => terms.list(&parts[start..]),
    };
    parts.truncate(start);
    term
}
