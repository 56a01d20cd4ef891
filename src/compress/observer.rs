//! How long jobs talk to their caller.

use std::cell::RefCell;

use crate::compress::report::Compressed;
use crate::support::progress::{Progress, Watcher};

/// Hears how a long job is going, and can stop it. `()` is an observer that does nothing.
pub trait Observer {
    /// Called about a hundred times a second, and whenever the stage changes.
    fn progress(&mut self, _progress: &Progress) {}

    /// Asked as often. After `true`, a search ends with the best result that it has.
    fn should_stop(&mut self) -> bool {
        false
    }

    /// Milliseconds since any fixed moment. Only the timings in reports depend on it.
    fn clock_ms(&mut self) -> f64 {
        0.0
    }

    /// Called with each result that `compress` has checked and would return if stopped now.
    fn improved(&mut self, _best: &Compressed) {}

    /// Offers the lanes of a round of `compress`, which may be run at once on several threads.
    /// Those that are not run here are run afterwards, in turn. The result is the same either way.
    ///
    /// ```
    /// struct Threads;
    ///
    /// impl pebbler::Observer for Threads {
    ///     fn run_lanes(&mut self, lanes: &mut [pebbler::Lane]) {
    ///         std::thread::scope(|scope| {
    ///             for lane in lanes {
    ///                 scope.spawn(|| lane.run(&mut ()));
    ///             }
    ///         });
    ///     }
    /// }
    /// ```
    fn run_lanes(&mut self, _lanes: &mut [Lane]) {}
}

impl Observer for () {}

impl Watcher for dyn Observer + '_ {
    fn progress(&mut self, progress: &Progress) {
        Observer::progress(self, progress);
    }

    fn should_stop(&mut self) -> bool {
        Observer::should_stop(self)
    }

    fn clock_ms(&mut self) -> f64 {
        Observer::clock_ms(self)
    }
}

/// An observer that hears both of a job's work and of its results, in turns.
pub struct Shared<'a>(RefCell<&'a mut dyn Observer>);

impl<'a> Shared<'a> {
    pub fn new(observer: &'a mut dyn Observer) -> Self {
        Self(RefCell::new(observer))
    }

    pub fn improved(&self, best: &Compressed) {
        self.0.borrow_mut().improved(best);
    }
}

impl Watcher for &Shared<'_> {
    fn progress(&mut self, progress: &Progress) {
        Observer::progress(*self.0.borrow_mut(), progress);
    }

    fn should_stop(&mut self) -> bool {
        Observer::should_stop(*self.0.borrow_mut())
    }

    fn clock_ms(&mut self) -> f64 {
        Observer::clock_ms(*self.0.borrow_mut())
    }
}

/// The work of a [`Lane`].
type LaneWork<'a> = Box<dyn FnOnce(&mut dyn Observer) + Send + 'a>;

/// A part of a search that can run beside the others of its round.
pub struct Lane<'a>(Option<LaneWork<'a>>);

impl<'a> Lane<'a> {
    pub(crate) fn new(work: impl FnOnce(&mut dyn Observer) + Send + 'a) -> Self {
        Self(Some(Box::new(work)))
    }

    /// Runs the lane, unless that has been done. If the observer stops it, the whole job ends with
    /// this round.
    pub fn run(&mut self, observer: &mut dyn Observer) {
        if let Some(work) = self.0.take() {
            work(observer);
        }
    }
}
