//! Reading the commands of an Alethe proof into a script.

use crate::format::input::text::Text;
use crate::format::smt::expressions::{MAX_NESTING, Parser, Token, symbol};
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
        outer_parenthesis: None,
    };
    reader.read_commands(work)?;

    if let Some(anchor) = reader.scopes.innermost()
        && let Some(offset) = reader.script.steps[anchor].offset
    {
        return Err(text.cut_short(offset as usize, "subproof"));
    }
    if let Some(offset) = reader.outer_parenthesis {
        return Err(text.cut_short(offset, "proof"));
    }
    Ok(())
}

struct Reader<'a> {
    parser: Parser<'a>,
    script: &'a mut Script,
    scopes: Scopes,
    /// Where the parenthesis around the whole proof stands, for as long as it is open.
    outer_parenthesis: Option<usize>,
}

impl Reader<'_> {
    fn read_commands(&mut self, work: &mut Work) -> Result<()> {
        while let Some(parenthesis) = self.parser.between_commands() {
            if parenthesis == Token::Close {
                if self.outer_parenthesis.is_none() {
                    return Err(self.parser.unmatched_close());
                }
                self.outer_parenthesis = None;
                continue;
            }
            // Of two parentheses in a row before the first step, the first encloses the proof.
            let offset = self.parser.command_start();
            let may_enclose = self.outer_parenthesis.is_none() && self.script.steps.is_empty();
            if may_enclose && self.parser.take_inner_command() {
                self.outer_parenthesis = Some(offset);
            }
            self.read_command()?;
            self.parser.count_work(work)?;
        }
        Ok(())
    }

    /// Reads a command after its `(`.
    fn read_command(&mut self) -> Result<()> {
        let mut step = match self.parser.word("a command")? {
            b"assume" => self.read_assumption()?,
            b"step" => self.read_derivation()?,
            b"anchor" => self.read_anchor()?,
            b"define-fun" => return self.read_definition(),
            other => {
                let found = Token::Word(other);
                let message = format!(
                    "expected `assume`, `step`, `anchor` or `define-fun`, but found `{found}`"
                );
                return Err(self.parser.error(message));
            }
        };
        self.read_attributes(&mut step)?;
        let closes_subproof = self.anchor_closed_by(&step).is_some();
        self.scopes.add(self.script, step, closes_subproof);
        Ok(())
    }

    /// Reads `NAME TERM`.
    fn read_assumption(&mut self) -> Result<Step> {
        let mut step = self.begin_step(Role::Assume)?;
        step.clause.push(self.parser.term(&mut self.script.terms)?);
        Ok(step)
    }

    /// Reads `NAME (cl TERMS) :rule RULE`.
    fn read_derivation(&mut self) -> Result<Step> {
        let mut step = self.begin_step(Role::Derive)?;
        if !self.parser.take(b'(') || self.parser.token()? != Token::Word(b"cl") {
            return Err(self.parser.unsupported(
                "a step's conclusion must be a clause, `(cl …)`. If this is from cvc5 1.0, run it \
                 with --proof-format-mode=alethe --dag-thresh=0 --simplification=none \
                 --proof-granularity=theory-rewrite",
            ));
        }
        let terms = &mut self.script.terms;
        step.clause = self.parser.terms_until_close(terms)?;
        self.parser.expect(Token::Word(b":rule"))?;
        step.rule = self.parser.name(terms, "the name of a rule")?;
        Ok(step)
    }

    /// Reads `:step NAME`.
    fn read_anchor(&mut self) -> Result<Step> {
        if self.scopes.depth() == MAX_NESTING {
            return Err(self.parser.too_deep());
        }
        self.parser.expect(Token::Word(b":step"))?;
        self.begin_step(Role::Anchor)
    }

    /// Reads a name, and makes a step that has nothing else yet.
    fn begin_step(&mut self, role: Role) -> Result<Step> {
        let terms = &mut self.script.terms;
        let name = self.parser.name(terms, "the step's name")?;
        let offset = self.parser.command_start() as u32;
        Ok(Step::new(role, name, Some(offset)))
    }

    /// Reads `NAME PARAMETERS SORT BODY)`.
    fn read_definition(&mut self) -> Result<()> {
        let terms = &mut self.script.terms;
        let name = self.parser.word("a name")?;
        let [parameters, sort, body] = self.parser.terms_until_close(terms)?[..] else {
            let message = "`define-fun` takes a name, parameters, a sort and a body";
            return Err(self.parser.error(message));
        };
        // Without parameters, a definition is one more way to share a term.
        if terms.parts(parameters).is_empty() {
            self.parser.define(terms, name, body);
            return Ok(());
        }
        let keyword = terms.symbol("define-fun");
        let name = symbol(terms, name);
        let command = terms.list(&[keyword, name, parameters, sort, body]);
        self.script.definitions.push(command);
        let arguments = [name, parameters, sort, body];
        self.script.meanings.define_in_proof(terms, &arguments);
        Ok(())
    }

    /// Reads the rest of a step, with its `)`.
    fn read_attributes(&mut self, step: &mut Step) -> Result<()> {
        while !self.parser.take(b')') {
            match (self.parser.word("an attribute or `)`")?, step.role) {
                (b":premises", Role::Derive) => step.premises = self.read_premises()?,
                (b":discharge", Role::Derive) => step.discharge = Some(self.read_discharge(step)?),
                (b":args", Role::Derive | Role::Anchor) => {
                    step.arguments = Some(self.parser.term(&mut self.script.terms)?);
                }
                (b":premises" | b":discharge" | b":args" | b":rule", _) => {
                    return Err(self.parser.error("this attribute cannot stand here"));
                }
                // Alethe lets a solver add attributes of its own. No rule here depends on them.
                ([b':', ..], _) => self.parser.skip_value(&mut self.script.terms)?,
                _ => {
                    let message = "expected `:premises`, another attribute or `)`";
                    return Err(self.parser.error(message));
                }
            }
        }
        Ok(())
    }

    fn read_premises(&mut self) -> Result<Vec<Line>> {
        let names = self.parser.step_names(&mut self.script.terms)?;
        let mut premises = Vec::with_capacity(names.len());
        for name in names {
            if let Some(premise) = self.scopes.cite(self.script, name) {
                premises.push(premise);
            }
        }
        Ok(premises)
    }

    /// Reads the assumptions that `step` discharges. They must be in the subproof that it closes.
    fn read_discharge(&mut self, step: &Step) -> Result<Vec<Line>> {
        let mut assumptions = Vec::new();
        for name in self.parser.step_names(&mut self.script.terms)? {
            let name = self.qualified(step.name, name).unwrap_or(name);
            if let Some(assumption) = self.scopes.cite(self.script, name) {
                assumptions.push(assumption);
            }
        }

        let anchor = self.anchor_closed_by(step);
        let is_inside = |&assumption: &Line| anchor.is_some_and(|anchor| assumption >= anchor);
        if !assumptions.iter().all(is_inside) {
            let line = Line::new(self.script.steps.len());
            let flaw = "it discharges an assumption that is not in a subproof which it closes";
            self.script.flaw.get_or_insert((line, flaw.into()));
        }
        Ok(assumptions)
    }

    /// The name `SUBPROOF.NAME`, if a step of that name can be cited here.
    fn qualified(&self, subproof: Term, name: Term) -> Option<Term> {
        let terms = &self.script.terms;
        let spelling = format!("{}.{}", terms.text(subproof)?, terms.text(name)?);
        let qualified = terms.find_symbol(&spelling)?;
        self.scopes.find(qualified).is_some().then_some(qualified)
    }

    /// The anchor of the innermost subproof, if it names `step` as the one that closes it.
    fn anchor_closed_by(&self, step: &Step) -> Option<Line> {
        let anchor = self.scopes.innermost()?;
        let closes = step.role == Role::Derive && self.script.steps[anchor].name == step.name;
        closes.then_some(anchor)
    }
}
