//! Reading the equations that a user types.
//!
//! ```text
//! # One equation a line, and one goal.
//! a = b
//! f(b, c) = d
//! goal f(a, c) = d
//! ```

use pebbler::Error;
use pebbler::unstable::{Term, Terms, Text};

use crate::equalities::graph::{Equalities, Equation, MAX_EQUATIONS};

/// Terms are read by recursion, which this keeps shallow.
const MAX_NESTING: usize = 20;

/// Explains the line such as `goal a = c` by the other lines, such as `f(a, b) = c`.
pub fn explain_typed(text: &str) -> Result<Equalities, Error> {
    let mut reader = Reader {
        text,
        rest: text,
        terms: Terms::default(),
    };
    let mut equations = Vec::new();
    let mut goal = None;
    for line in text.lines().map(str::trim) {
        if line.is_empty() || line.starts_with('#') {
            continue;
        }
        let after_goal = line.strip_prefix("goal ");
        reader.rest = after_goal.unwrap_or(line);
        if equations.len() == MAX_EQUATIONS {
            return Err(reader.error(&format!("at most {MAX_EQUATIONS} equations can be drawn")));
        }
        let equation = reader.equation()?;
        if after_goal.is_some() {
            goal = Some(equation);
        } else {
            equations.push(equation);
        }
    }
    let Some(goal) = goal else {
        reader.rest = &text[text.len()..];
        return Err(reader.error("add a line that says what to explain, such as `goal a = b`"));
    };
    Ok(Equalities::new(&reader.terms, &equations, goal))
}

struct Reader<'a> {
    text: &'a str,
    /// What is left of the current line. It is a slice of `text`, which gives errors their place.
    rest: &'a str,
    terms: Terms,
}

impl<'a> Reader<'a> {
    /// Reads the rest of the line.
    fn equation(&mut self) -> Result<Equation, Error> {
        let left = self.term(0)?;
        self.expect('=')?;
        let right = self.term(0)?;
        if !self.rest.is_empty() {
            return Err(self.error("expected the end of the line"));
        }
        Ok((left, right))
    }

    /// Reads a name, and its arguments if it has any. `depth` counts the brackets around it.
    fn term(&mut self, depth: usize) -> Result<Term, Error> {
        self.rest = self.rest.trim_start();
        let name = self.next_name();
        if name.is_empty() {
            return Err(self.error("expected a name"));
        }
        if depth > MAX_NESTING {
            return Err(self.error(&format!("terms may be nested at most {MAX_NESTING} deep")));
        }
        self.rest = self.rest[name.len()..].trim_start();
        let symbol = self.terms.symbol(name);
        if !self.accept('(') {
            return Ok(symbol);
        }

        let mut parts = vec![symbol, self.term(depth + 1)?];
        while self.accept(',') {
            parts.push(self.term(depth + 1)?);
        }
        self.expect(')')?;
        Ok(self.terms.list(&parts))
    }

    /// The name that comes next, without moving past it. It is empty if there is none.
    fn next_name(&self) -> &'a str {
        let ends_name = |c: char| c.is_whitespace() || "(),=".contains(c);
        let end = self.rest.find(ends_name).unwrap_or(self.rest.len());
        &self.rest[..end]
    }

    /// Moves past `mark` if it comes next, and says whether it did.
    fn accept(&mut self, mark: char) -> bool {
        let Some(rest) = self.rest.strip_prefix(mark) else {
            return false;
        };
        self.rest = rest.trim_start();
        true
    }

    fn expect(&mut self, mark: char) -> Result<(), Error> {
        if self.accept(mark) {
            Ok(())
        } else {
            Err(self.error(&format!("expected `{mark}`")))
        }
    }

    /// An error at the start of what is left.
    fn error(&self, message: &str) -> Error {
        let file = Text {
            name: "equations".into(),
            bytes: self.text.into(),
            binary: false,
        };
        let offset = self.rest.as_ptr().addr() - self.text.as_ptr().addr();
        file.error(offset, message)
    }
}
