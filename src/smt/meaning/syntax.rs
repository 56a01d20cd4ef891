//! The forms that a term can take (SMT-LIB 2.6, section 3.6).

use crate::smt::meaning::names::{bindings, name_of, names};
use crate::smt::terms::{Term, Terms};

/// What a term of a file is, by its outermost shape.
pub enum Syntax<'a> {
    /// A constant or a keyword.
    Constant(&'a str),
    /// `f`, `(f a b)`, `(as f S)` or `((as f S) a b)`.
    Call(Call<'a>),
    /// `(_ bv5 8)` or `((_ extract 3 0) v)`.
    Indexed {
        /// The name and its indices.
        identifier: &'a [Term],
        arguments: &'a [Term],
    },
    /// `(! term :named name …)`. Only the names among the attributes have a meaning.
    Annotated {
        term: Term,
        names: Vec<&'a str>,
    },
    Let {
        bindings: Vec<(&'a str, Term)>,
        body: Term,
    },
    /// A quantifier, `lambda` or `choice`, or a binder of some solver's own.
    Binder {
        head: &'a str,
        variables: Vec<(&'a str, Term)>,
        bodies: &'a [Term],
    },
    Match {
        term: Term,
        cases: Vec<Case<'a>>,
    },
    /// A term such as a `lambda`, and then the arguments that it is applied to.
    Apply(&'a [Term]),
    /// Any other list.
    Unknown,
}

#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub name: &'a str,
    /// The sort after `as`.
    pub claimed: Option<Term>,
    pub arguments: &'a [Term],
}

/// `((cons x xs) body)`, or `(name body)` where the name is a constructor or a variable.
pub struct Case<'a> {
    pub name: &'a str,
    pub fields: Vec<&'a str>,
    pub body: Term,
}

/// `is_function` tells the names that are in use as functions, and so start no binder.
pub fn syntax(terms: &Terms, term: Term, is_function: impl Fn(&str) -> bool) -> Syntax<'_> {
    if let Some(text) = terms.text(term) {
        return call(terms, term, &[]).map_or(Syntax::Constant(text), Syntax::Call);
    }
    let parts = terms.parts(term);
    let Some((&head, rest)) = parts.split_first() else {
        return Syntax::Unknown;
    };
    let syntax = match (terms.text(head), rest) {
        (Some("_"), _) => indexed(terms, term, &[]),
        (Some("as"), _) => call(terms, term, &[]).map(Syntax::Call),
        (Some("!"), [term, attributes @ ..]) => Some(annotated(terms, *term, attributes)),
        (Some("let"), &[list, body]) => {
            bindings(terms, list).map(|bindings| Syntax::Let { bindings, body })
        }
        (Some("match"), &[term, list]) => {
            cases(terms, list).map(|cases| Syntax::Match { term, cases })
        }
        (_, []) => None,
        (Some(_), _) if head.is_special_head() => binder(terms, head, rest, is_function),
        (Some(_), _) => binder(terms, head, rest, is_function)
            .or_else(|| call(terms, head, rest).map(Syntax::Call)),
        (None, _) => indexed(terms, head, rest)
            .or_else(|| call(terms, head, rest).map(Syntax::Call))
            .or(Some(Syntax::Apply(parts))),
    };
    syntax.unwrap_or(Syntax::Unknown)
}

fn call<'a>(terms: &'a Terms, head: Term, arguments: &'a [Term]) -> Option<Call<'a>> {
    let (name, claimed) = match *terms.parts(head) {
        [keyword, name, sort] if terms.text(keyword) == Some("as") => (name, Some(sort)),
        _ => (head, None),
    };
    Some(Call {
        name: name_of(terms, name)?,
        claimed,
        arguments,
    })
}

fn indexed<'a>(terms: &'a Terms, head: Term, arguments: &'a [Term]) -> Option<Syntax<'a>> {
    let (&keyword, identifier) = terms.parts(head).split_first()?;
    (terms.text(keyword) == Some("_")).then_some(Syntax::Indexed {
        identifier,
        arguments,
    })
}

/// A list of pairs cannot be an argument. So whatever is followed by one binds its names, even if
/// it is not known here, as with cvc5's `set.comprehension`.
fn binder<'a>(
    terms: &'a Terms,
    head: Term,
    rest: &'a [Term],
    is_function: impl Fn(&str) -> bool,
) -> Option<Syntax<'a>> {
    let (&list, bodies) = rest.split_first()?;
    let variables = bindings(terms, list)?;
    let is_binder = head.is_special_head() || !is_function(name_of(terms, head)?);
    (is_binder && !bodies.is_empty()).then_some(Syntax::Binder {
        head: terms.text(head)?,
        variables,
        bodies,
    })
}

fn annotated<'a>(terms: &'a Terms, term: Term, attributes: &[Term]) -> Syntax<'a> {
    let mut names = Vec::new();
    for pair in attributes.windows(2) {
        if terms.text(pair[0]) == Some(":named") {
            names.extend(name_of(terms, pair[1]));
        }
    }
    Syntax::Annotated { term, names }
}

fn cases(terms: &Terms, list: Term) -> Option<Vec<Case<'_>>> {
    let mut cases = Vec::new();
    for &case in terms.parts(list) {
        let &[pattern, body] = terms.parts(case) else {
            return None;
        };
        let words = match name_of(terms, pattern) {
            Some(name) => vec![name],
            None => names(terms, pattern)?,
        };
        let (&name, fields) = words.split_first()?;
        let fields = fields.to_vec();
        cases.push(Case { name, fields, body });
    }
    (!cases.is_empty()).then_some(cases)
}
