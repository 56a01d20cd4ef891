//! The graph of an LRAT proof whose formula is not at hand.

use std::sync::Arc;

use crate::api::dag::graph::Dag;
use crate::api::input_file::{InputFile, OpenOptions};
use crate::compress::observer::Observer;
use crate::format::open::open_unchecked;
use crate::support::error::Result;
use crate::support::labels::Labels;
use crate::support::work::Work;

impl Dag {
    /// Takes the hints of an LRAT file, text or binary, as a graph. **Nothing is checked**: the
    /// file may be no proof of anything.
    ///
    /// As in [`Document::dag`](crate::Document::dag), the nodes are the binary steps that the
    /// conclusion depends on, and are named by their ids. An id that no line defines is an input
    /// clause. Fails for any other format, and if a step cites itself or a later one.
    ///
    /// ```
    /// use pebbler::{Dag, InputFile, OpenOptions};
    ///
    /// let file = InputFile::new("lean.lrat", "5 2 0 1 2 0\n6 0 5 3 4 0\n");
    /// let dag = Dag::from_lrat(file, &OpenOptions::default(), &mut ())?;
    /// assert_eq!(dag.len(), 7);
    /// # Ok::<(), pebbler::Error>(())
    /// ```
    pub fn from_lrat(
        file: InputFile,
        options: &OpenOptions,
        observer: &mut dyn Observer,
    ) -> Result<Self> {
        let work = &mut Work::new(observer, 0);
        work.begin("reading");
        let hints = open_unchecked(file.decoded()?, options.from, work)?;
        let mut names = Labels::default();
        for step in hints.dag().nodes() {
            names.push(&hints.id(step).unwrap_or_default());
        }
        let mut dag = Self::new(hints.dag().clone(), names);
        dag.hints = Some(Arc::new(hints));
        Ok(dag)
    }
}
