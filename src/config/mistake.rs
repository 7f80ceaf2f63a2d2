//! A mistake in a config file that does not keep the rest from being used.

use std::path::{Path, PathBuf};

use anyhow::Error;

use crate::error::{self, Hint, bad_input};

#[derive(Clone, Debug, PartialEq)]
pub struct ConfigMistake {
    pub path: PathBuf,
    pub line: Option<usize>,
    /// This includes the path, and the line if it is known.
    cause: String,
    hint: Hint,
}

impl ConfigMistake {
    /// Puts the path and the line before the message of `problem`.
    pub(super) fn new(path: &Path, problem: &Error) -> Self {
        let mistake = Self::with_own_message(path, problem);
        let line = mistake.line.map(|line| format!("line {line}"));
        let line = line.filter(|line| !mistake.cause.starts_with(line));
        let line = line.map_or(String::new(), |line| line + ": ");
        Self { cause: format!("{}: {line}{}", path.display(), mistake.cause), ..mistake }
    }

    /// For a problem whose message already names the file.
    pub(super) fn with_own_message(path: &Path, problem: &Error) -> Self {
        let (line, hint) = (error::line(problem), error::hint(problem));
        Self { path: path.into(), line, cause: format!("{problem:#}"), hint }
    }

    pub fn to_error(&self) -> Error {
        bad_input(self.cause.clone(), self.hint.clone())
    }

    /// Returns the file's name and the line's number, as in `config.toml:12`.
    pub fn place(&self) -> String {
        let name = self.path.file_name().unwrap_or_default().to_string_lossy();
        self.line.map_or(name.to_string(), |line| format!("{name}:{line}"))
    }
}
