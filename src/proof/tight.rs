//! Trimming a proof that has just been read, and cutting its clauses down to their resolvents.
//!
//! This gives the steps of [`Proof::tightened`], but few of a solver's chains are loose, and the
//! proof may be as large as memory allows. So it works in place, and resolves a chain again only if
//! that is loose or has a premise that changed. A repair never adds a link or a literal, so it fits
//! the front of the rows that the chain has.

use crate::proof::graph::{Proof, Rule};
use crate::proof::open_chain::OpenChain;
use crate::support::index::Node;

impl Proof {
    /// The proof of `root` alone, in which every chain gives exactly its clause. Only the `loose`
    /// chains may give less now, or have a single link.
    ///
    /// A RAT step can fail once a clause around it is stronger, so such a proof is only trimmed.
    pub fn into_tight(mut self, root: Node, loose: &[Node]) -> Proof {
        let needed = self.cone(|node| node == root);
        let has_rat_step = self
            .nodes()
            .any(|node| needed[node] && self.rule(node) == Rule::Rat);
        if has_rat_step || !loose.iter().any(|&node| needed[node]) {
            self.retain(&needed);
            return self;
        }

        // Per node, whether it must be repaired, and after its turn whether its clause has changed.
        let mut changes = vec![false; self.node_count()];
        for &node in loose {
            changes[node] = true;
        }
        let mut stand_in = Vec::from_iter(self.nodes());
        let mut widths = vec![0; self.node_count()];
        let mut link_counts = vec![0; self.node_count()];
        let mut chain = OpenChain::new(&self);
        for node in self.nodes().filter(|&node| needed[node]) {
            widths[node] = self.clause(node).len() as u32;
            link_counts[node] = self.links(node).len() as u32;
            if !changes[node] && !self.premises(node).any(|premise| changes[premise]) {
                continue;
            }
            for link in self.links(node) {
                let clause_of = |premise| &self.clause(premise)[..widths[premise] as usize];
                chain.resolve(link.renamed(&stand_in), clause_of);
            }
            let (links, clause) = chain.finish();
            if let [only] = links {
                stand_in[node] = only.node;
                changes[node] = true;
            } else {
                changes[node] = clause.len() < widths[node] as usize;
                (widths[node], link_counts[node]) = (clause.len() as u32, links.len() as u32);
                self.overwrite(node, clause, links);
            }
            chain.clear();
        }
        self.shorten(&widths, &link_counts);
        self.into_trimmed(stand_in[root])
    }
}
