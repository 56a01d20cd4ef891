//! The names that are bound at the place in a term where resolving has got to.

use rustc_hash::FxHashMap;

use crate::smt::exprs::Expr;

/// One `let`, binder or case of a `match` that has been entered.
struct Frame<'a> {
    names: Vec<&'a str>,
    /// Tells this frame from all others. Inside one frame, equal terms mean the same.
    id: u32,
    /// How many frames up to this one bind variables, which a `let` does not.
    level: u32,
}

#[derive(Default)]
pub struct Scope<'a> {
    /// What each name stands for, the innermost binding last.
    values: FxHashMap<&'a str, Vec<Expr>>,
    frames: Vec<Frame<'a>>,
    frames_made: u32,
}

impl<'a> Scope<'a> {
    pub fn get(&self, name: &str) -> Option<Expr> {
        self.values.get(name)?.last().copied()
    }

    /// The innermost frame's id, or 0 outside all.
    pub fn id(&self) -> u32 {
        self.frames.last().map_or(0, |frame| frame.id)
    }

    /// The level of the innermost variables, or 0.
    pub fn level(&self) -> u32 {
        self.frames.last().map_or(0, |frame| frame.level)
    }

    /// Binds all names at once. `level` is one more than now if the values are new variables.
    pub fn enter(&mut self, names: Vec<&'a str>, values: &[Expr], level: u32) {
        for (&name, &value) in names.iter().zip(values) {
            self.values.entry(name).or_default().push(value);
        }
        self.frames_made += 1;
        let id = self.frames_made;
        self.frames.push(Frame { names, id, level });
    }

    pub fn leave(&mut self) {
        let frame = self.frames.pop().expect("a frame was entered");
        for name in frame.names {
            self.values.entry(name).or_default().pop();
        }
    }
}
