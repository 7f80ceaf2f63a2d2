//! A mistake in a config file that does not keep the rest from being used.

use std::path::{Path, PathBuf};

use anyhow::Error;

use crate::error::{self, Hint, bad_input};

#[derive(Clone, Debug, PartialEq)]
pub struct ConfigMistake {
    pub path: PathBuf,
    pub line: Option<usize>,
    /// This begins with the path and the line.
    cause: String,
    hint: Hint,
}

impl ConfigMistake {
    /// `problem` need not name the file or the line.
    pub(super) fn new(path: &Path, problem: &Error) -> Self {
        let (line, mut cause) = (error::line(problem), format!("{problem:#}"));
        let name = path.display().to_string();
        if !cause.contains(&name) {
            let place =
                line.map(|line| format!("line {line}")).filter(|place| !cause.starts_with(place));
            cause = format!("{name}: {}{cause}", place.map_or(String::new(), |place| place + ": "));
        }
        Self { path: path.into(), line, cause, hint: error::hint(problem) }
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
