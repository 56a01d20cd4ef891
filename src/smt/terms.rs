//! Hash-consed S-expressions.
//!
//! Each symbol and each list is stored once, and a [`Term`] is its number. So two terms are equal
//! exactly if their numbers are, and a subterm costs nothing to share. A list is made after its
//! parts and has a higher number, so a loop over the numbers can stand in for recursion.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::support::error::printable;
use crate::support::index::index_type;

index_type! {
    /// A symbol, a constant or a list.
    Term
}

/// Heads of lists that are not function applications, so that congruence does not hold for them.
/// They are the first terms of every table.
const SPECIAL_HEADS: [&str; 10] = [
    "forall", "exists", "choice", "lambda", "let", "match", "!", "_", "as", ":=",
];

/// The terms that come next, in the order of the constants of [`Term`].
const LOGICAL_SYMBOLS: [&str; 4] = ["not", "=", "true", "false"];

/// Lists that are nested deeper than this are shown as `…`, which bounds the recursion.
const MAX_SHOWN_DEPTH: usize = 24;

impl Term {
    pub const NOT: Self = Self(SPECIAL_HEADS.len() as u32);
    pub const EQUALS: Self = Self(Self::NOT.0 + 1);
    pub const TRUE: Self = Self(Self::NOT.0 + 2);
    pub const FALSE: Self = Self(Self::NOT.0 + 3);

    /// Whether a list that starts with this symbol is a binder or other syntax, and no application.
    pub fn is_special_head(self) -> bool {
        self < Self::NOT
    }
}

/// Its content is shared with the key of the hash table that finds it.
#[derive(Clone, Debug)]
enum Shape {
    Symbol(Arc<str>),
    List(Arc<[Term]>),
}

/// The table of all terms. Its vectors have an entry for each.
#[derive(Clone, Debug)]
pub struct Terms {
    shapes: Vec<Shape>,
    /// Whether the file gave the term a name. Only those are shared when written.
    named: Vec<bool>,
    /// What [`Self::atom`] gives. It is stored because a shared term can hold many negations.
    atoms: Vec<(Term, bool)>,
    symbols: FxHashMap<Arc<str>, Term>,
    lists: FxHashMap<Arc<[Term]>, Term>,
}

impl Default for Terms {
    fn default() -> Self {
        let mut terms = Self {
            shapes: Vec::new(),
            named: Vec::new(),
            atoms: Vec::new(),
            symbols: FxHashMap::default(),
            lists: FxHashMap::default(),
        };
        for symbol in SPECIAL_HEADS.into_iter().chain(LOGICAL_SYMBOLS) {
            terms.symbol(symbol);
        }
        terms
    }
}

/// Making and finding terms.
impl Terms {
    pub fn count(&self) -> usize {
        self.shapes.len()
    }

    pub fn find_symbol(&self, text: &str) -> Option<Term> {
        self.symbols.get(text).copied()
    }

    pub fn find_list(&self, parts: &[Term]) -> Option<Term> {
        self.lists.get(parts).copied()
    }

    /// The symbol or constant with this text, which is added if it is new.
    pub fn symbol(&mut self, text: &str) -> Term {
        if let Some(term) = self.find_symbol(text) {
            return term;
        }
        let text: Arc<str> = text.into();
        let term = self.push(Shape::Symbol(text.clone()));
        self.symbols.insert(text, term);
        term
    }

    /// The list of these parts, which is added if it is new.
    pub fn list(&mut self, parts: &[Term]) -> Term {
        if let Some(term) = self.find_list(parts) {
            return term;
        }
        let parts: Arc<[Term]> = parts.into();
        let term = self.push(Shape::List(parts.clone()));
        self.lists.insert(parts, term);
        term
    }

    fn push(&mut self, shape: Shape) -> Term {
        let term = Term::new(self.count());
        self.shapes.push(shape);
        self.named.push(false);
        if let [Term::NOT, inner] = *self.parts(term) {
            let (atom, is_negative) = self.atom(inner);
            self.atoms.push((atom, !is_negative));
        } else {
            self.atoms.push((term, false));
        }
        term
    }

    /// Notes that the file gave the term a name. A symbol is not worth sharing, and stays unnamed.
    pub fn mark_named(&mut self, term: Term) {
        self.named[term] = matches!(self.shapes[term], Shape::List(_));
    }

    pub fn is_named(&self, term: Term) -> bool {
        self.named[term]
    }
}

/// Taking terms apart.
impl Terms {
    /// The text of a symbol or constant. A list has none.
    pub fn text(&self, term: Term) -> Option<&str> {
        match &self.shapes[term] {
            Shape::Symbol(text) => Some(text),
            Shape::List(_) => None,
        }
    }

    /// The parts of a list, head first. A symbol has none.
    pub fn parts(&self, term: Term) -> &[Term] {
        match &self.shapes[term] {
            Shape::Symbol(_) => &[],
            Shape::List(parts) => parts,
        }
    }

    /// The function and its arguments, if the term applies a function to one or more.
    pub fn application(&self, term: Term) -> Option<(Term, &[Term])> {
        let (&head, arguments) = self.parts(term).split_first()?;
        if head.is_special_head() || arguments.is_empty() {
            return None;
        }
        Some((head, arguments))
    }

    /// The left and right side, if the term is an equation of two.
    pub fn equation(&self, term: Term) -> Option<(Term, Term)> {
        match *self.parts(term) {
            [Term::EQUALS, left, right] => Some((left, right)),
            _ => None,
        }
    }

    /// The term under all leading negations, and whether their number is odd.
    pub fn atom(&self, term: Term) -> (Term, bool) {
        self.atoms[term]
    }
}

/// Showing terms to people.
impl Terms {
    /// A term as mathematics writes it, such as `f(a,b)=c`, cut to about `room` characters.
    pub fn show(&self, term: Term, room: usize) -> String {
        // Sharing can make a term exponentially long, so writing stops soon after the room is full.
        let max_bytes = room.saturating_mul(2);
        let mut text = String::new();
        self.show_into(term, 0, max_bytes, &mut text);
        match text.char_indices().nth(room) {
            Some((cut, _)) => format!("{}…", &text[..cut]),
            None => text,
        }
    }

    fn show_into(&self, term: Term, depth: usize, max_bytes: usize, out: &mut String) {
        if let Some(text) = self.text(term) {
            let shown = &text.as_bytes()[..text.len().min(max_bytes)];
            out.push_str(&printable(shown));
            return;
        }
        if depth > MAX_SHOWN_DEPTH {
            out.push('…');
            return;
        }

        let mut items = self.parts(term);
        let is_equation = self.equation(term).is_some();
        if let [head, arguments @ ..] = items
            && !arguments.is_empty()
        {
            if !is_equation {
                self.show_into(*head, depth + 1, max_bytes, out);
            }
            items = arguments;
        }

        let separator = if is_equation { '=' } else { ',' };
        let has_brackets = !is_equation || depth > 0;
        if has_brackets {
            out.push('(');
        }
        for (at, &item) in items.iter().enumerate() {
            if out.len() > max_bytes {
                return;
            }
            if at > 0 {
                out.push(separator);
            }
            self.show_into(item, depth + 1, max_bytes, out);
        }
        if has_brackets {
            out.push(')');
        }
    }
}
