//! A bound on the work that the size of a file does not bound.
//!
//! Definitions can nest so that their expansion is exponential, in time and in memory.

const MAX_STEPS: usize = 20_000_000;

/// A budget has run out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLarge;

#[derive(Clone, Debug, Default)]
pub struct Budget {
    spent: usize,
}

impl Budget {
    pub fn spend(&mut self, steps: usize) -> Result<(), TooLarge> {
        self.spent = self.spent.saturating_add(steps);
        if self.spent > MAX_STEPS {
            return Err(TooLarge);
        }
        Ok(())
    }

    /// Gives back steps, for work that was in proportion to the file after all.
    pub fn refund(&mut self, steps: usize) {
        self.spent = self.spent.min(MAX_STEPS).saturating_sub(steps);
    }

    pub fn spent(&self) -> usize {
        self.spent
    }
}
