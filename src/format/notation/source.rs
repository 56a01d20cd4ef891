//! A text in the notation while it is read: its statements, its names and places in it.

use rustc_hash::FxHashMap;

use crate::format::input::text::Text;
use crate::support::error::{Error, Result};

/// Longer names would not fit on a node.
const MAX_NAME_CHARACTERS: usize = 40;

/// The lines that are neither blank nor comments, trimmed, each with its number from 0.
pub fn statements(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = text.lines().map(str::trim).enumerate();
    lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
}

pub struct Source<'a> {
    file_name: &'a str,
    pub text: &'a str,
    /// The names of variables or nodes, in the order in which they first appear.
    pub names: Vec<&'a str>,
    numbers: FxHashMap<&'a str, usize>,
}

impl<'a> Source<'a> {
    pub fn new(file_name: &'a str, text: &'a str) -> Self {
        Self {
            file_name,
            text,
            names: Vec::new(),
            numbers: FxHashMap::default(),
        }
    }

    /// An error at the start of `part`, which must be a slice of the text.
    pub fn error(&self, part: &str, message: &str) -> Error {
        let offset = part.trim_start().as_ptr().addr() - self.text.as_ptr().addr();
        let file = Text {
            name: self.file_name.into(),
            bytes: self.text.into(),
            binary: false,
        };
        file.error(offset, message)
    }

    /// The number of a name, from 0. `separator` is what should stand between two names.
    pub fn number(&mut self, name: &'a str, separator: &str) -> Result<usize> {
        if name.is_empty() {
            return Err(self.error(name, "a name is missing here"));
        }
        if let Some(blank) = name.find(|c: char| c.is_whitespace() || c.is_control()) {
            let message = format!("expected {separator} between two names");
            return Err(self.error(&name[blank..], &message));
        }
        // Two names that differ only in such characters would become one.
        if name.contains(char::REPLACEMENT_CHARACTER) {
            return Err(self.error(name, "this name is not UTF-8. Save the file as UTF-8"));
        }
        if name.chars().count() > MAX_NAME_CHARACTERS {
            let message = format!("a name may have at most {MAX_NAME_CHARACTERS} characters");
            return Err(self.error(name, &message));
        }
        if let Some(&known) = self.numbers.get(name) {
            return Ok(known);
        }
        self.numbers.insert(name, self.names.len());
        self.names.push(name);
        Ok(self.names.len() - 1)
    }
}
