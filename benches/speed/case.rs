//! A proof to measure on, and running a program on its files.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use pebbler::{Document, InputFile, OpenOptions};

pub struct Case {
    pub name: String,
    /// The formula if the proof needs one, and the proof.
    pub files: Vec<PathBuf>,
    pub document: Document,
}

impl Case {
    /// The proof with the formula of the same name, if it needs one.
    pub fn open(proof: &Path) -> Option<Self> {
        let mut files = Vec::new();
        if proof
            .extension()
            .is_some_and(|extension| extension == "lrat" || extension == "drat")
        {
            files.push(proof.with_extension("cnf"));
        }
        files.push(proof.into());
        Self::of_files(files)
    }

    /// Says so and gives `None` if Pebbler cannot read the files.
    pub fn of_files(files: Vec<PathBuf>) -> Option<Self> {
        let name = files.last()?.file_name()?.display().to_string();
        let inputs = files.iter().map(|path| read(path)).collect();
        match Document::open(inputs, &OpenOptions::default(), &mut ()) {
            Ok(document) => Some(Self {
                name,
                files,
                document,
            }),
            Err(error) => {
                eprintln!("Left out: {error}");
                None
            }
        }
    }

    pub fn length(&self) -> usize {
        self.document.report().measures.length
    }

    /// A program with some arguments and then the case's files, whose output is thrown away.
    pub fn command(&self, program: &str, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(arguments).args(&self.files);
        command.stdout(Stdio::null()).stderr(Stdio::null());
        command
    }
}

fn read(path: &Path) -> InputFile {
    let bytes = fs::read(path).unwrap_or_else(|cause| panic!("{}: {cause}", path.display()));
    InputFile::new(path.display().to_string(), bytes)
}
