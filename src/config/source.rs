//! The `[[source]]` tables.

use std::time::Duration;

use anyhow::Result;

use super::command::{CommandReader, check_quotes};
use super::motion::is_never;
use super::section::Section;
use super::table::Table;
use crate::error::{at_line, bad_input, quote};
use crate::scene::{Definition, SourceId};
use crate::shell::ShellCommand;
use crate::values::built_in::SHORT_NAMES;
use crate::values::check_name;
use crate::values::input::{Format, InputOptions};

pub const SECTION: Section = Section::list(
    "source",
    &[
        "name", "run", "every", "follow", "format", "by", "merge", "timeout", "expire", "user",
        "env",
    ],
);
pub const MAX_SOURCES: usize = 32;

const SHORTEST: Duration = Duration::from_millis(100);
const LONGEST: Duration = Duration::from_secs(365 * 24 * 3600);
const DURATION_HINT: &str = "give a time from 100ms to 365d with its unit, such as '30s' or '10m'";
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);
/// By default, values expire after this many intervals plus the timeout.
const INTERVALS_TO_EXPIRY: u32 = 3;

#[derive(Clone, PartialEq)]
pub struct SourceDefinition {
    pub id: SourceId,
    /// The name of the file in `config.d`, or `None` for the config file itself.
    pub file: Option<String>,
    pub owner: u32,
    pub command: ShellCommand,
    /// If this is `None` and the source does not follow, it runs until it has succeeded once.
    pub every: Option<Duration>,
    pub follows: bool,
    pub timeout: Duration,
    pub lifetime: Option<Duration>,
    format: Format<'static>,
    by: Option<String>,
    merges: bool,
}

impl SourceDefinition {
    pub fn input_options(&self) -> InputOptions<'_> {
        let format = self.by.as_deref().map_or(self.format, Format::Records);
        InputOptions { prefix: Some(&self.id.name), format, merges: self.merges }
    }
}

impl Definition for SourceDefinition {
    const SECTION: &str = "source";

    fn name(&self) -> &str {
        &self.id.name
    }

    fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }
}

/// `path` identifies the file that has the table.
pub(super) fn read(
    table: &Table,
    path: &str,
    commands: &CommandReader,
) -> Result<SourceDefinition> {
    let duration = |key| table.duration(key, SHORTEST..=LONGEST, DURATION_HINT);
    let conflict = |key, cause, hint| Err(at_line(bad_input(cause, hint), table.line_of(key)));
    let formats = [
        ("values", Format::Values),
        ("text", Format::Text),
        ("lines", Format::Lines),
        ("topics", Format::Topics),
    ];
    check_quotes(table)?;
    let name = table.required("name", "'weather'", name)?;
    let (every, follows) = (duration("every")?, table.flag("follow")?.unwrap_or(false));
    if table
        .entry("format")
        .is_some_and(|entry| entry.text().is_ok_and(|text| text.eq_ignore_ascii_case("json")))
    {
        return conflict(
            "format",
            "\"json\" is not a format",
            "remove this line, because JSON is recognised without it",
        );
    }
    let format = table.choice("format", &formats)?.unwrap_or_default();
    let by = table.entry("by").map(|entry| entry.text()).transpose()?;
    if follows && every.is_some() {
        let hint =
            "use every for a command that prints and ends, and follow for one that keeps printing";
        return conflict("follow", "every and follow cannot be used together", hint);
    }
    if follows && format == Format::Lines {
        let hint = "a list needs a command that ends, so use every; or use format = 'text' for the newest line";
        return conflict("format", "format = 'lines' cannot be used with follow", hint);
    }
    if by.is_some() && format != Format::Values {
        return conflict("by", "by is only for JSON records", "remove either by or format");
    }
    let timeout = duration("timeout")?.unwrap_or(DEFAULT_TIMEOUT);
    let lifetime = match table.entry("expire") {
        Some(entry) if is_never(&entry.text()?) => None,
        Some(_) => duration("expire")?,
        None => every.map(|every| INTERVALS_TO_EXPIRY * every + timeout),
    };
    Ok(SourceDefinition {
        id: SourceId { name, path: path.into() },
        file: None,
        owner: commands.owner(),
        merges: table.flag("merge")?.unwrap_or(false),
        command: commands.read(table, SECTION.keys)?,
        every,
        follows,
        timeout,
        lifetime,
        format,
        by,
    })
}

fn name(name: &str) -> Result<String> {
    check_name(name)?;
    if SHORT_NAMES.contains(&name) {
        let cause = format!(
            "{} is the name of a built-in value, which would be shown whenever the source fails",
            quote(name)
        );
        return Err(bad_input(cause, format!("choose another name, such as my_{name}")));
    }
    Ok(name.into())
}
