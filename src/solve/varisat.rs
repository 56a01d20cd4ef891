//! The solver varisat, which solves formulas for `solve`. Its answers are checked, not trusted.
//!
//! A link of version 1 may hold a formula and moves on the graph of its proof. Those fit only the
//! proof that varisat finds, so another solver can take its place only with a migration.

use std::io::{
    Write, {self},
};

use varisat::solver::SolverError;
use varisat::{ExtendFormula, Lit, ProofFormat, Solver};

use crate::support::error::{Error, ErrorKind, Result};
use crate::support::rows::Rows;
use crate::support::work::{Deadline, Work};

/// The solver needs about this many units of work for each byte of proof that it writes.
const WORK_PER_BYTE: usize = 60;
const MAX_PROOF_BYTES: usize = crate::support::limits::MAX_FILE_BYTES;

pub enum Answer {
    /// The value of each variable, from variable 1 on.
    Satisfiable(Vec<bool>),
    /// With a proof in binary DRAT.
    Unsatisfiable(Vec<u8>),
    /// The deadline came first.
    Unknown,
}

/// Solves clauses of DIMACS numbers. Memory follows the largest variable, so they should be dense.
pub fn solve(clauses: &Rows<i64>, deadline: Deadline, work: &mut Work) -> Result<Answer> {
    let mut log = ProofLog {
        bytes: Vec::new(),
        deadline,
        work,
        interrupted: false,
    };
    let mut solver = Solver::new();
    solver.write_proof(&mut log, ProofFormat::BinaryDrat);
    for clause in clauses.iter() {
        let literal = |&number: &i64| Lit::from_dimacs(number as isize);
        let literals: Vec<Lit> = clause.iter().map(literal).collect();
        solver.add_clause(&literals);
    }
    let outcome = model_or_refutation(solver);
    match outcome {
        Ok(Some(model)) => Ok(Answer::Satisfiable(values_of(&model, clauses))),
        Ok(None) => Ok(Answer::Unsatisfiable(log.bytes)),
        Err(_) if log.bytes.len() > MAX_PROOF_BYTES => {
            let limit = MAX_PROOF_BYTES >> 20;
            let message = format!("the solver's proof grew past the limit of {limit} MiB");
            Err(Error::new(ErrorKind::TooLarge, message))
        }
        Err(_) if log.interrupted => Ok(Answer::Unknown),
        Err(cause) => {
            let message = format!("the solver failed: {cause}");
            Err(Error::new(ErrorKind::Internal, message))
        }
    }
}

/// The true literals, or `None` once the whole refutation has been written.
fn model_or_refutation(mut solver: Solver) -> std::result::Result<Option<Vec<Lit>>, SolverError> {
    solver.solve()?;
    let model = solver.model();
    solver.close_proof()?;
    Ok(model)
}

/// The value of each variable up to the largest in the clauses.
fn values_of(model: &[Lit], clauses: &Rows<i64>) -> Vec<bool> {
    let variables = clauses.items().iter().map(|number| number.unsigned_abs());
    let mut values = vec![false; variables.max().unwrap_or(0) as usize];
    for lit in model {
        values[lit.index()] = lit.is_positive();
    }
    values
}

/// Takes the solver's proof, and counts its work by it.
///
/// The solver has no way to be stopped, except that it gives up when its proof cannot be written.
/// So once the deadline has passed, writing fails.
struct ProofLog<'a, 'b> {
    bytes: Vec<u8>,
    deadline: Deadline,
    work: &'a mut Work<'b>,
    interrupted: bool,
}

impl Write for ProofLog<'_, '_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.interrupted |= !self.work.within(self.deadline) || self.bytes.len() > MAX_PROOF_BYTES;
        if self.interrupted {
            return Err(io::Error::other("stopped"));
        }
        self.work.spend(WORK_PER_BYTE * bytes.len());
        self.bytes.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
