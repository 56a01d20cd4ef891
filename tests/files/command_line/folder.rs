//! Running the command in a temporary folder of small files.

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

use crate::support::samples::{ALETHE, DRAT, LRAT, PROBLEM, SQUARE, TRACE};

pub struct Folder(tempfile::TempDir);

impl Folder {
    /// The files called `a` are valid, and the names of the others say what is wrong with them.
    pub fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        for (name, content) in [
            ("a.cnf", SQUARE),
            ("a.tc", TRACE),
            ("a.lrat", LRAT),
            ("a.drat", DRAT),
            ("a.smt2", PROBLEM),
            ("a.alethe", ALETHE),
            ("wrong.tc", &TRACE.replace("5 2 0", "5 1 0")),
            ("partial.tc", &TRACE.replace("7 0 5 6 0\n", "")),
            ("garbage.tc", "Dear reader,\n"),
        ] {
            folder.write(name, content);
        }
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn file_count(&self) -> usize {
        fs::read_dir(self.0.path()).unwrap().count()
    }

    /// Starts the command, with arguments that spaces separate.
    pub fn start(&self, arguments: &str) -> Child {
        self.start_with(arguments, Stdio::piped(), Stdio::piped())
    }

    /// The same, with these as its standard output and standard error.
    pub fn start_with(&self, arguments: &str, out: Stdio, err: Stdio) -> Child {
        Command::new(env!("CARGO_BIN_EXE_pebbler"))
            .args(arguments.split(' '))
            .current_dir(self.0.path())
            .stdin(Stdio::piped())
            .stdout(out)
            .stderr(err)
            .spawn()
            .unwrap()
    }

    pub fn run(&self, arguments: &str) -> Run {
        Run::wait_for(self.start(arguments))
    }

    /// Runs the command with text on its standard input.
    pub fn pipe(&self, input: &str, arguments: &str) -> Run {
        let mut child = self.start(arguments);
        let stdin = child.stdin.as_mut().unwrap();
        stdin.write_all(input.as_bytes()).unwrap();
        Run::wait_for(child)
    }

    /// Asserts that the command exits with status 2, and a part of its error.
    #[track_caller]
    pub fn fails(&self, arguments: &str, message: &str) {
        let run = self.run(arguments).exits(2);
        assert!(run.err.contains(message), "{arguments}: {}", run.err);
    }

    /// Asserts that the command succeeds with `--json`, and returns what it prints.
    #[track_caller]
    pub fn json(&self, arguments: &str) -> Value {
        self.run(&format!("{arguments} --json")).exits(0).json()
    }
}

/// A run of the command that has ended.
pub struct Run {
    status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Run {
    /// Closes the child's standard input, and reads all that it prints.
    pub fn wait_for(child: Child) -> Self {
        let output = child.wait_with_output().unwrap();
        Self {
            status: output.status.code(),
            out: String::from_utf8_lossy(&output.stdout).into(),
            err: String::from_utf8_lossy(&output.stderr).into(),
        }
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{}{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}
