//! Errors that carry their exit status and their cure.

use std::fmt;

pub const SYSTEM_FAILED: u8 = 1;
pub const BAD_INPUT: u8 = 2;

#[derive(Debug)]
struct Problem {
    status: u8,
    cause: String,
    hint: String,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Problem {}

fn problem(status: u8, cause: String, hint: String) -> anyhow::Error {
    Problem { status, cause, hint }.into()
}

/// The arguments, the input or the pin map are wrong.
pub fn bad_input(cause: impl Into<String>, hint: impl Into<String>) -> anyhow::Error {
    problem(BAD_INPUT, cause.into(), hint.into())
}

/// The device or the system failed.
pub fn failure(cause: impl Into<String>, hint: impl Into<String>) -> anyhow::Error {
    problem(SYSTEM_FAILED, cause.into(), hint.into())
}

pub fn status(error: &anyhow::Error) -> u8 {
    error.downcast_ref::<Problem>().map_or(SYSTEM_FAILED, |problem| problem.status)
}

pub fn hint(error: &anyhow::Error) -> &str {
    error.downcast_ref::<Problem>().map_or("", |problem| &problem.hint)
}

/// The cause, then what to do about it.
pub fn describe(error: &anyhow::Error) -> String {
    match error.downcast_ref::<Problem>() {
        Some(problem) => format!("{error:#}\nhint: {}", problem.hint),
        None => format!("{error:#}"),
    }
}

/// An offending value in quotes, short enough to read.
pub fn quote(value: &str) -> String {
    const LONGEST: usize = 60;
    match value.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("\"{}…\"", &value[..end]),
        None => format!("\"{value}\""),
    }
}

pub fn is_root() -> bool {
    nix::unistd::geteuid().is_root()
}

/// What a hint must put before a command that needs root.
pub fn sudo() -> &'static str {
    if is_root() { "" } else { "sudo " }
}
