//! Finds the part of a config file that can be used despite a mistake.
//!
//! The tables that describe the display are never skipped, because lcdctl could then drive the wrong pins.

use anyhow::{Error, Result};

use super::section::has_heading;
use super::syntax;
use super::table::{Entry, Origin, Table, Value};
use crate::error::{self, at_line, most_similar};

const HARDWARE: [&str; 3] = ["i2c", "display", "pins"];

/// Returns the complete tables before the first one that is not valid TOML.
pub fn valid_toml(text: &str, mistakes: &mut Vec<Error>) -> Result<Table> {
    let text = syntax::repair(text);
    let mut problem = match syntax::parse(&text, Origin::File) {
        Ok(file) => return Ok(file),
        Err(problem) => problem,
    };
    let mut headings = syntax::headings(&text);
    loop {
        let Some(line) = error::line(&problem) else { return Err(problem) };
        let line_end: usize = text.split_inclusive('\n').take(line).map(str::len).sum();
        headings.retain(|&offset| offset < line_end);
        let Some(end) = headings.pop().filter(|&end| !text[end..].lines().any(begins_hardware))
        else {
            return Err(problem);
        };
        match syntax::parse(&text[..end], Origin::File) {
            Ok(file) => {
                mistakes.push(problem);
                return Ok(file);
            }
            Err(earlier) => problem = earlier,
        }
    }
}

/// Returns what `read` makes of the largest part of the file that it accepts.
pub fn valid_tables<T>(
    file: Table,
    read: impl Fn(&Table) -> Result<T>,
    mistakes: &mut Vec<Error>,
) -> Result<T> {
    if let Ok(result) = read(&file) {
        return Ok(result);
    }
    let (optional, entries) = file.entries.into_iter().partition::<Vec<_>, _>(may_skip);
    let mut valid = Table { entries, ..file };
    let mut result = read(&valid)?;
    for entry in optional {
        // If a list has a mistake, its tables are tried one by one.
        let mut untried = vec![entry];
        while let Some(entry) = untried.pop() {
            valid.entries.push(entry.clone());
            match (read(&valid), &entry.value) {
                (Ok(larger), _) => {
                    result = larger;
                    continue;
                }
                (Err(_), Value::List(items)) if items.len() > 1 => {
                    let alone = |item: &Entry| Entry {
                        value: Value::List(vec![item.clone()]),
                        ..item.clone()
                    };
                    untried.extend(items.iter().rev().map(alone));
                }
                (Err(problem), _) => mistakes.push(at_line(problem, entry.line)),
            }
            valid.entries.pop();
        }
    }
    Ok(result)
}

pub fn may_skip(entry: &Entry) -> bool {
    has_heading(entry) && !is_hardware(&entry.key)
}

/// A misspelt name counts too.
fn is_hardware(name: &str) -> bool {
    most_similar(name, HARDWARE.into_iter()).is_some()
}

fn begins_hardware(line: &str) -> bool {
    let heading = line.split('#').next().unwrap_or_default().trim();
    let is_bracket_or_space = |c: char| "[]".contains(c) || c.is_whitespace();
    heading.starts_with('[') && is_hardware(heading.trim_matches(is_bracket_or_space))
}
