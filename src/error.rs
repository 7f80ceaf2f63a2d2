//! Errors that carry an exit status and a hint that says what to do.

use std::fmt;

pub const SYSTEM_FAILED: u8 = 1;
pub const BAD_INPUT: u8 = 2;
pub const NO_ANSWER: u8 = 3;

/// The user made no choice, or the value is unset. This ends the command with its own exit status, and
/// without a message.
#[derive(Debug)]
pub struct NoAnswer;

impl fmt::Display for NoAnswer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("there is no answer")
    }
}

impl std::error::Error for NoAnswer {}

/// What the user can do about an error.
///
/// The lower layers do not know the names of commands, flags and config keys. If their advice needs one,
/// they choose a variant, and `cli::common::hints` turns that into text.
#[derive(Clone, Debug, PartialEq)]
pub enum Hint {
    Text(String),
    /// Two alternatives.
    Either(Box<[Hint; 2]>),
    AllowCutting,
    AllowTransliteration,
    FreeGlyphSlot,
    ShortenMarquee,
    RemovePage,
    /// `other_file` is `None` for the main config file.
    RenameTable {
        other_file: Option<String>,
    },
    ClearMainPage,
    ClearAlert,
    UnsetValue,
    ChooseInputFormat,
    SendRecords,
    ChoosePage {
        missing: String,
        existing: Vec<String>,
    },
    ChooseGlyphs,
    ChooseGlyphByLine,
    ChooseChip {
        existing: Vec<String>,
    },
    ChooseBus,
    UseSimulator,
    CheckTiming,
    CheckReadWiring,
    CheckI2cBoard,
    RestartAfterUpgrade,
    RunDoctor,
    WaitLonger,
}

impl Hint {
    pub fn or(self, other: impl Into<Self>) -> Self {
        Self::Either(Box::new([self, other.into()]))
    }
}

impl From<String> for Hint {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Hint {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

/// A problem and its hint, before the caller decides whether they are an error or a warning.
#[derive(Debug)]
pub struct Mistake {
    pub problem: String,
    pub hint: String,
}

/// A mistake, and its byte offset in the text that was parsed.
pub type PlacedMistake = (usize, Mistake);

impl Mistake {
    pub fn new(problem: impl Into<String>, hint: impl Into<String>) -> Self {
        Self { problem: problem.into(), hint: hint.into() }
    }
}

#[derive(Debug)]
struct UserError {
    status: u8,
    cause: String,
    hint: Hint,
    /// The line of the config file that has the mistake.
    line: Option<usize>,
}

impl fmt::Display for UserError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.cause)
    }
}

impl std::error::Error for UserError {}

/// Makes an error for wrong arguments, wrong input or a wrong config file.
pub fn bad_input(cause: impl Into<String>, hint: impl Into<Hint>) -> anyhow::Error {
    UserError { status: BAD_INPUT, cause: cause.into(), hint: hint.into(), line: None }.into()
}

/// Makes an error for a failure of the device or the system.
pub fn failure(cause: impl Into<String>, hint: impl Into<Hint>) -> anyhow::Error {
    UserError { status: SYSTEM_FAILED, cause: cause.into(), hint: hint.into(), line: None }.into()
}

/// Records the line of a mistake, unless a more exact one is known. This does not change the message.
pub fn at_line(mut error: anyhow::Error, line: usize) -> anyhow::Error {
    if let Some(error) = error.downcast_mut::<UserError>() {
        error.line.get_or_insert(line);
    }
    error
}

pub fn line(error: &anyhow::Error) -> Option<usize> {
    error.downcast_ref::<UserError>()?.line
}

pub fn status(error: &anyhow::Error) -> u8 {
    error.downcast_ref::<UserError>().map_or(SYSTEM_FAILED, |error| error.status)
}

/// Returns the error's hint. An unexpected system error gets general advice.
pub fn hint(error: &anyhow::Error) -> Hint {
    error.downcast_ref::<UserError>().map_or(Hint::RunDoctor, |error| error.hint.clone())
}

/// Puts a value in quotes for a message, and shortens it if it is long.
pub fn quote(value: &str) -> String {
    const LONGEST: usize = 60;
    match value.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("\"{}…\"", &value[..end]),
        None => format!("\"{value}\""),
    }
}

/// Returns the candidate of which `word` is most likely a misspelling.
pub fn most_similar<'a>(word: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let distances = candidates.map(|candidate| (strsim::osa_distance(candidate, &word), candidate));
    let (distance, nearest) = distances.min_by_key(|&(distance, _)| distance)?;
    (distance <= 2 && distance < word.len()).then_some(nearest)
}

pub fn is_root() -> bool {
    nix::unistd::geteuid().is_root()
}

/// Returns the prefix that a hint must put before a command that needs root.
pub fn sudo() -> &'static str {
    if is_root() && std::env::var_os("SUDO_USER").is_none() { "" } else { "sudo " }
}
