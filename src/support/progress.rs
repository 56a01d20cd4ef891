//! How a long job tells where it stands, and learns that it should stop.

/// Where a long job stands.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// What is running, such as the name of a pass.
    pub stage: &'a str,
    /// How much of the job is done, from 0 to 1, where that can be told.
    pub fraction: Option<f64>,
    /// The length of the proof being worked on, during `compress`.
    pub length: Option<usize>,
}

/// The part of the caller's [`Observer`](crate::Observer) that every job needs. `()` does nothing.
pub trait Watcher {
    fn progress(&mut self, _progress: &Progress) {}

    fn should_stop(&mut self) -> bool {
        false
    }

    /// Milliseconds since any fixed moment.
    fn clock_ms(&mut self) -> f64 {
        0.0
    }
}

impl Watcher for () {}

impl<Lent: Watcher + ?Sized> Watcher for &mut Lent {
    fn progress(&mut self, progress: &Progress) {
        Lent::progress(self, progress);
    }

    fn should_stop(&mut self) -> bool {
        Lent::should_stop(self)
    }

    fn clock_ms(&mut self) -> f64 {
        Lent::clock_ms(self)
    }
}
