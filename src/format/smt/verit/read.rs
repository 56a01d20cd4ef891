//! Reading the steps of a veriT proof into a script.
//!
//! A subproof holds its steps between its rule and its conclusion. A script is flat, so there it
//! becomes what it is in Alethe: an anchor, the inner steps, and a step that closes the anchor.

use crate::format::input::text::Text;
use crate::format::smt::expressions::{MAX_NESTING, Parser, Token};
use crate::proof::Line;
use crate::smt::script::{Role, Scopes, Script, Step};
use crate::smt::terms::Term;
use crate::support::error::Result;
use crate::support::work::Work;

/// Adds the file's steps to `script`. A name that leads nowhere is not an error but its flaw.
pub fn read(text: &Text, script: &mut Script, work: &mut Work) -> Result<()> {
    let mut reader = Reader {
        parser: Parser::new(text),
        script,
        scopes: Scopes::default(),
    };
    while let Some(parenthesis) = reader.parser.between_commands() {
        if parenthesis == Token::Close {
            return Err(reader.parser.unmatched_close());
        }
        reader.read_step()?;
        reader.read_open_subproofs(work)?;
        reader.parser.count_work(work)?;
    }
    Ok(())
}

struct Reader<'a> {
    parser: Parser<'a>,
    script: &'a mut Script,
    scopes: Scopes,
}

impl Reader<'_> {
    /// Reads a step after its `(`. Of a subproof it reads only the head, which opens a scope.
    fn read_step(&mut self) -> Result<()> {
        let mut step = self.read_head()?;
        if step.role != Role::Anchor {
            self.read_tail(&mut step)?;
        } else if self.scopes.depth() == MAX_NESTING {
            return Err(self.parser.too_deep());
        }
        let closes_subproof = false;
        self.scopes.add(self.script, step, closes_subproof);
        Ok(())
    }

    /// Reads on until no subproof is open. The scopes take the place of recursion.
    fn read_open_subproofs(&mut self, work: &mut Work) -> Result<()> {
        while let Some(anchor) = self.scopes.innermost() {
            if self.parser.take_inner_command() {
                self.read_step()?;
            } else {
                self.close_subproof(anchor)?;
            }
            self.parser.count_work(work)?;
        }
        Ok(())
    }

    /// Reads the tail of a subproof, as a step with the name and rule of its anchor.
    fn close_subproof(&mut self, anchor: Line) -> Result<()> {
        let mut step = self.script.steps[anchor].clone();
        step.role = Role::Derive;
        self.read_tail(&mut step)?;
        let closes_subproof = true;
        self.scopes.add(self.script, step, closes_subproof);
        Ok(())
    }

    /// Reads `set NAME (RULE`.
    fn read_head(&mut self) -> Result<Step> {
        let terms = &mut self.script.terms;
        self.parser.expect(Token::Word(b"set"))?;
        let name = self.parser.name(terms, "the step's name")?;
        self.parser.expect(Token::Open)?;
        let rule = self.parser.name(terms, "the name of a rule")?;
        let role = match terms.text(rule) {
            Some("input") => Role::Assume,
            Some("subproof") => Role::Anchor,
            _ => Role::Derive,
        };
        let offset = self.parser.command_start() as u32;
        let mut step = Step::new(role, name, Some(offset));
        step.rule = rule;
        Ok(step)
    }

    /// Reads `ATTRIBUTES :conclusion (TERMS)))`.
    fn read_tail(&mut self, step: &mut Step) -> Result<()> {
        loop {
            match self.parser.word("`:conclusion`")? {
                b":clauses" if step.role == Role::Derive => self.read_premises(step)?,
                b":args" | b":iargs" => {
                    step.arguments = Some(self.parser.term(&mut self.script.terms)?);
                }
                b":conclusion" => break,
                _ => {
                    let message = "expected `:clauses`, `:args` or `:conclusion`";
                    return Err(self.parser.error(message));
                }
            }
        }
        self.parser.expect(Token::Open)?;
        step.clause = self.parser.terms_until_close(&mut self.script.terms)?;
        self.parser.expect(Token::Close)?;
        self.parser.expect(Token::Close)
    }

    fn read_premises(&mut self, step: &mut Step) -> Result<()> {
        for name in self.parser.step_names(&mut self.script.terms)? {
            if self.is_unprinted_input(name) {
                step.unprinted.push(name);
            } else if let Some(premise) = self.scopes.cite(self.script, name) {
                step.premises.push(premise);
            }
        }
        Ok(())
    }

    /// Whether a name is that of an assertion for which there is no step. veriT's own names begin
    /// with `.c`, and one of those without a step is a flaw.
    fn is_unprinted_input(&self, name: Term) -> bool {
        let spelling = self.script.terms.text(name).unwrap_or_default();
        self.scopes.find(name).is_none() && !spelling.starts_with(".c")
    }
}
