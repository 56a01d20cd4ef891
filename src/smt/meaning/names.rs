//! Telling names from constants (SMT-LIB 2.6, section 3.1).

use crate::smt::terms::{Term, Terms};

/// The name that a word spells, without its bars: `|x|` and `x` are one name.
///
/// `None` for a list, a keyword, and a constant such as `5`, `#b01` or `"text"`. By the standard,
/// `-1` is a name. Solvers print it for a number, which it is taken for unless it is declared.
pub fn name_of(terms: &Terms, word: Term) -> Option<&str> {
    let text = terms.text(word)?;
    match text.chars().next()? {
        '|' => text[1..].strip_suffix('|'),
        '0'..='9' | '#' | '"' | ':' => None,
        _ => Some(text),
    }
}

/// The value of a numeral that is an index, as in `(_ extract 3 0)`.
pub fn index_of(terms: &Terms, word: Term) -> Option<u32> {
    let text = terms.text(word)?;
    let is_numeral = text.bytes().all(|byte| byte.is_ascii_digit());
    text.parse().ok().filter(|_| is_numeral)
}

/// Whether a word is a negative number as solvers print it, such as `-1` or `-1/2`.
pub fn is_negative_number(text: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    text.strip_prefix('-').is_some_and(|number| {
        number.starts_with(is_digit) && number.chars().all(|c| is_digit(c) || c == '.' || c == '/')
    })
}

/// The names and what stands beside them in a list such as `((x Int) (y Int))`, if it is one.
pub fn bindings(terms: &Terms, list: Term) -> Option<Vec<(&str, Term)>> {
    if terms.text(list).is_some() {
        return None;
    }
    let mut pairs = Vec::new();
    for &pair in terms.parts(list) {
        let &[name, value] = terms.parts(pair) else {
            return None;
        };
        pairs.push((name_of(terms, name)?, value));
    }
    Some(pairs)
}

/// The names in a list such as `(S T)`, if it is one.
pub fn names(terms: &Terms, list: Term) -> Option<Vec<&str>> {
    if terms.text(list).is_some() {
        return None;
    }
    terms
        .parts(list)
        .iter()
        .map(|&word| name_of(terms, word))
        .collect()
}
