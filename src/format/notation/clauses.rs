//! Translating clauses such as `7: a | ~b from 1 2` into a solver's format.

use crate::format::notation::source::{Source, statements};
use crate::support::error::Result;

const NEGATIONS: [char; 4] = ['~', '¬', '!', '-'];

pub enum Translation {
    /// Some clause follows from others.
    Trace(String),
    /// No clause does.
    Dimacs(String),
}

/// One statement. Its lists are as a solver writes them: numbers, and then a 0.
struct Clause {
    line_number: usize,
    id: u32,
    literals: String,
    premises: String,
    is_derived: bool,
}

pub fn translate(source: &mut Source) -> Result<Translation> {
    let mut clauses = Vec::new();
    for ((line_number, line), position) in statements(source.text).zip(1..) {
        let (id, rest) = split_off_id(line).unwrap_or((position, line));
        let (literals, premises) = rest.split_once(" from ").unwrap_or((rest, ""));
        let premises = read_premises(source, premises)?;
        clauses.push(Clause {
            line_number,
            id,
            literals: ended_by_zero(&read_literals(source, literals)?),
            premises: ended_by_zero(&premises),
            is_derived: !premises.is_empty(),
        });
    }
    if clauses.iter().any(|clause| clause.is_derived) {
        Ok(Translation::Trace(as_trace(&clauses)))
    } else {
        Ok(Translation::Dimacs(as_dimacs(&clauses, source.names.len())))
    }
}

fn parse_id(word: &str) -> Option<u32> {
    word.parse().ok().filter(|&id| id > 0)
}

fn split_off_id(line: &str) -> Option<(u32, &str)> {
    let (id, rest) = line.split_once(':')?;
    Some((parse_id(id.trim())?, rest))
}

fn read_premises(source: &Source, list: &str) -> Result<Vec<i64>> {
    let mut premises = Vec::new();
    for word in list.split([' ', '\t', ',']).filter(|word| !word.is_empty()) {
        let Some(id) = parse_id(word) else {
            return Err(source.error(word, "after `from` come the numbers of clauses"));
        };
        premises.push(i64::from(id));
    }
    Ok(premises)
}

fn read_literals<'a>(source: &mut Source<'a>, clause: &'a str) -> Result<Vec<i64>> {
    let mut literals = Vec::new();
    for literal in without_brackets(clause).split(['|', '∨']).map(str::trim) {
        if literal == "false" || literal == "⊥" {
            continue;
        }
        let name = literal.trim_start_matches(NEGATIONS);
        let negations = literal.chars().count() - name.chars().count();
        let variable = source.number(name.trim_start(), "`|`")? as i64 + 1;
        literals.push(if negations % 2 == 1 {
            -variable
        } else {
            variable
        });
    }
    Ok(literals)
}

fn without_brackets(clause: &str) -> &str {
    let opened = clause.trim().strip_prefix('(');
    opened
        .and_then(|rest| rest.strip_suffix(')'))
        .unwrap_or(clause)
}

fn ended_by_zero(numbers: &[i64]) -> String {
    let mut list = String::new();
    for number in numbers {
        list += &format!("{number} ");
    }
    list + "0"
}

/// Comments and blank lines become blank lines, so that each clause keeps its line number.
fn as_trace(clauses: &[Clause]) -> String {
    let mut trace = String::new();
    let mut lines_written = 0;
    for clause in clauses {
        trace += &"\n".repeat(clause.line_number - lines_written);
        trace += &format!("{} {} {}\n", clause.id, clause.literals, clause.premises);
        lines_written = clause.line_number + 1;
    }
    trace
}

fn as_dimacs(clauses: &[Clause], variables: usize) -> String {
    let mut dimacs = format!("p cnf {variables} {}\n", clauses.len());
    for clause in clauses {
        dimacs += &clause.literals;
        dimacs += "\n";
    }
    dimacs
}
