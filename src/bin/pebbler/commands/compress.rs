//! `pebbler compress`: shorten and reorder proofs, and write the results.
//!
//! A search can take minutes, so a wrong call is refused before any proof is checked.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use pebbler::{CompressOptions, Compressed, Document, Error, ErrorKind, Format, Pass};

use crate::arguments::{Compress, Inputs, Searching};
use crate::commands::batch;
use crate::commands::job::{self, Job};
use crate::files;
use crate::output::advice;
use crate::output::csv::CsvTable;
use crate::output::report::{Outcome, Report};
use crate::output::streams::Stream;
use crate::status::Status;
use crate::terminal::Terminal;

pub fn run(arguments: &Compress) -> Result<Status, Error> {
    let passes = arguments.passes.as_deref().map(Pass::list).transpose()?;
    refuse_output_without_its_flag(arguments)?;
    refuse_to_overwrite_a_formula(arguments)?;
    ensure_core_is_writable(arguments)?;

    if batch::is_wanted(&arguments.inputs) {
        let proofs = batch::proofs(&arguments.inputs)?;
        let job = CompressJob {
            arguments,
            passes,
            destination: prepare_folder(arguments, &proofs)?,
        };
        return Ok(batch::run(&job, &proofs));
    }

    let job = CompressJob {
        arguments,
        passes,
        destination: prepare_file(arguments)?,
    };
    let stream = Stream::for_report(arguments.output.iter().chain(&arguments.core));
    Ok(job::run_on_one_proof(&job, stream))
}

struct CompressJob<'a> {
    arguments: &'a Compress,
    passes: Option<Vec<Pass>>,
    destination: Destination<'a>,
}

/// Where results are written.
enum Destination<'a> {
    /// Without `-o` there is only the report.
    Nowhere,
    File(&'a Path),
    /// Each result gets the stem of its proof, and the extension of its format.
    Folder(&'a Path),
}

impl Job for CompressJob<'_> {
    fn inputs(&self) -> &Inputs {
        &self.arguments.inputs
    }

    fn searching(&self) -> Option<&Searching> {
        Some(&self.arguments.searching)
    }

    fn csv_table(&self) -> CsvTable {
        CsvTable::for_compress()
    }

    fn work_on(&self, document: &Document, proof: &Path, terminal: &mut Terminal) -> Outcome {
        if self.arguments.core.is_some() && files::is_smt(document.report().format) {
            let message = "--core writes DIMACS, and an SMT proof's assumptions are terms. \
                           They stand first in the result.";
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        let mut result = document.compress(&self.options(), terminal)?;
        advice::add_flags(&mut result.report);
        self.write_core(&mut result)?;
        self.write_proof(&result, proof)?;
        Ok(Report::Compress(result.report))
    }
}

impl CompressJob<'_> {
    fn options(&self) -> CompressOptions {
        let arguments = self.arguments;
        let mut options = CompressOptions::default();
        options.objective = arguments.objective;
        options.effort = arguments.searching.effort;
        options.seed = arguments.searching.seed;
        options.passes = self.passes.clone();
        options.order = arguments.order.clone();
        options.steps = arguments.steps;
        options.no_rat = arguments.no_rat;
        options.slack = arguments.slack;
        options.pebbles = arguments.pebbles;
        options.to = match self.destination {
            Destination::File(path) => arguments.to.or(files::named_format(path)),
            Destination::Nowhere | Destination::Folder(_) => arguments.to,
        };
        options
    }

    /// Writes the core if it was asked for, and notes in the report what it cannot be used for.
    fn write_core(&self, result: &mut Compressed) -> Result<(), Error> {
        let (Some(path), Some(core)) = (&self.arguments.core, &result.core) else {
            return Ok(());
        };
        files::write(path, core)?;
        if matches!(result.report.format, Format::Lrat | Format::LratBinary) {
            let note = "The LRAT cites clauses by their place in the whole formula, \
                        so check it against that, not the core.";
            result.report.notes.push(note.into());
        }
        Ok(())
    }

    fn write_proof(&self, result: &Compressed, original: &Path) -> Result<(), Error> {
        match self.destination {
            Destination::Nowhere => Ok(()),
            Destination::File(path) => files::write(path, &result.bytes),
            Destination::Folder(folder) => {
                let extension = result.report.format.extension();
                let name = format!("{}.{extension}", files::stem(original));
                files::write(&folder.join(name), &result.bytes)
            }
        }
    }
}

/// Catches `compress in.lrat out.lrat`, where the second proof is surely meant as the output.
fn refuse_output_without_its_flag(arguments: &Compress) -> Result<(), Error> {
    let inputs = &arguments.inputs;
    if arguments.output.is_some() || inputs.each || inputs.formulas.is_some() {
        return Ok(());
    }
    // Only a call with exactly two proofs looks like that.
    let [_, second] = batch::named_like_proofs(inputs)[..] else {
        return Ok(());
    };
    if files::is_standard(second) || second.exists() {
        return Ok(());
    }
    let name = second.display();
    Err(usage(format!(
        "{name} does not exist. To write the result there, use -o {name}"
    )))
}

/// A proof may be compressed in place, but its formula must survive.
fn refuse_to_overwrite_a_formula(arguments: &Compress) -> Result<(), Error> {
    let Some(output) = &arguments.output else {
        return Ok(());
    };
    // Only an input that is about to be overwritten is read to see what it holds.
    let inputs = arguments.inputs.files.iter();
    let formulas: Vec<&PathBuf> = inputs
        .filter(|input| files::is_same_file(input, output) && files::holds_a_formula(input))
        .collect();
    files::ensure_apart(output, &formulas)
}

fn ensure_core_is_writable(arguments: &Compress) -> Result<(), Error> {
    let Some(core) = &arguments.core else {
        return Ok(());
    };
    if let Some(output) = &arguments.output
        && files::is_same_output(output, core)
    {
        return Err(usage("--core and -o name the same file"));
    }
    files::ensure_apart(core, &arguments.inputs.files)?;
    files::ensure_writable(core)
}

/// The destination of a single proof's result.
fn prepare_file(arguments: &Compress) -> Result<Destination<'_>, Error> {
    let Some(path) = &arguments.output else {
        return Ok(Destination::Nowhere);
    };
    files::ensure_writable(path)?;
    Ok(Destination::File(path))
}

/// The destination of a batch's results. The folder is made if it does not exist.
fn prepare_folder<'a>(arguments: &'a Compress, proofs: &[&Path]) -> Result<Destination<'a>, Error> {
    if arguments.core.is_some() {
        return Err(usage("--core takes one proof"));
    }
    let Some(folder) = &arguments.output else {
        return Ok(Destination::Nowhere);
    };
    ensure_distinct_stems(proofs)?;

    let is_named_like_a_file = files::is_standard(folder) || files::named_format(folder).is_some();
    if is_named_like_a_file && !folder.is_dir() {
        return Err(usage("with many proofs, -o must name a folder"));
    }
    if let Err(cause) = fs::create_dir_all(folder) {
        let name = folder.display();
        return Err(usage(format!("cannot make the folder {name}: {cause}")));
    }
    files::ensure_takes_files(folder)?;
    Ok(Destination::Folder(folder))
}

fn ensure_distinct_stems(proofs: &[&Path]) -> Result<(), Error> {
    let mut seen = HashSet::new();
    for proof in proofs {
        let stem = files::stem(proof);
        if seen.contains(&stem) {
            return Err(usage(format!(
                "two proofs are called {stem}, so their results could overwrite each other"
            )));
        }
        seen.insert(stem);
    }
    Ok(())
}

fn usage(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Usage, message)
}
