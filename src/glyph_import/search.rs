//! Decides which of a file's tables are glyphs.

use std::collections::BTreeSet;

use anyhow::Result;

use super::brackets::{self, FoundTables};
use super::listing::{Candidate, Listing, Selection};
use super::number::{Radix, could_be_hexadecimal};
use super::table::{Table, is_value};
use super::{MIN_ROWS, runs, syntax};
use crate::error::bad_input;
use crate::hd44780::Font;

/// Each call is compared with every table, so their number is limited.
const MAX_CALLS: usize = 300;
/// A list of positions has at most one entry for each row of the display.
const MAX_POSITIONS: usize = 4;

pub fn search(text: &str, font: Font) -> Result<Listing> {
    let program = syntax::parse(text)?;
    let mut found_tables = brackets::find(&program.nodes)?;
    let cuts_a_table = |line| found_tables.tables.last().is_none_or(|table| table.line == line);
    if let Some((bracket, line)) = program.unclosed.filter(|&(_, line)| cuts_a_table(line)) {
        let cause = format!("the {bracket} on line {line} is never closed");
        return Err(bad_input(cause, "check that the file contains the whole table"));
    }
    let runs = runs::find(text, &program.nodes, found_tables.tables.is_empty(), font);
    let words = || runs.tables.iter().flat_map(Table::words);
    let radix_of_file = runs.is_bare.then(|| Radix::of(words()));
    let may_be_hexadecimal = runs.is_bare && could_be_hexadecimal(words());
    found_tables.tables.extend(runs.tables);
    found_tables.tables.sort_by_key(|table| table.line);

    let has_unresolved_call = follow_calls(&mut found_tables);
    let FoundTables { mut tables, has_code, .. } = found_tables;
    if !runs.is_bare {
        tables.iter_mut().for_each(|table| table.allows_high_bits = table.has_high_bits());
    }
    let radix = |table: &Table| radix_of_file.unwrap_or_else(|| Radix::of(table.words()));
    let is_likely = |table: &Table| table.looks_like_glyphs(radix(table));
    let any_is_passed = tables.iter().any(|table| table.is_passed);
    let is_wanted = |table: &&Table| if any_is_passed { table.is_passed } else { is_likely(table) };
    let classifier = Classifier {
        any_is_passed,
        has_unresolved_call,
        expects_prefixes: has_code
            && tables
                .iter()
                .any(|table| is_likely(table) && !table.is_decimal() && !table.allows_high_bits),
        alternatives: tables.iter().filter(is_wanted).flat_map(choices).collect(),
    };
    let longest = tables.iter().map(|table| table.items.len()).max();
    let mut listing = Listing { candidates: Vec::new(), may_be_hexadecimal };
    for table in &tables {
        let selection = if runs.is_bare {
            Selection::Selected
        } else if is_likely(table) {
            classifier.classify(table)
        } else if table.is_passed {
            Selection::Selected
        } else if Some(table.items.len()) == longest && listing.candidates.is_empty() {
            // If no glyph is found, the error explains what is wrong with the longest table.
            Selection::NotAGlyph
        } else {
            continue;
        };
        let candidate = |(line, glyph)| Candidate::new(&table.names, line, glyph, selection);
        listing.add(table.glyphs(font, radix(table)).into_iter().map(candidate))?;
    }
    Ok(listing)
}

/// Marks the tables that are passed to a call by name. Returns whether some call's table was not
/// found.
fn follow_calls(FoundTables { tables, calls, aliases, .. }: &mut FoundTables) -> bool {
    let names: BTreeSet<_> = tables.iter().flat_map(|table| table.names.clone()).collect();
    // A list of the names of other tables is not a table itself.
    tables.retain(|table| {
        table.words().any(is_value)
            || !table.words().any(|word| names.contains(word.trim_start_matches('&')))
    });
    let mut has_unresolved_call = false;
    let distinct: BTreeSet<_> = calls.iter().collect();
    for call in distinct.into_iter().take(MAX_CALLS) {
        let direct: BTreeSet<_> = call.iter().collect();
        let indirect: BTreeSet<_> = aliases
            .iter()
            .filter(|(alias, _)| direct.contains(alias))
            .map(|(_, name)| name)
            .collect();
        let is_named = |table: &&mut Table| {
            table.names.iter().any(|name| direct.contains(name) || indirect.contains(name))
        };
        let mut named: Vec<_> = tables.iter_mut().filter(is_named).collect();
        if named.iter().any(|table| table.items.len() >= MIN_ROWS) {
            // A short table that is passed together with a glyph holds slots or positions.
            named.retain(|table| table.items.len() > MAX_POSITIONS);
        }
        named.iter_mut().for_each(|table| table.is_passed = true);
        let is_found = named.iter().any(|table| !may_be_a_buffer(table));
        has_unresolved_call |= !is_found;
    }
    has_unresolved_call || calls.len() > MAX_CALLS
}

/// A table of zeros may be a buffer, into which the program copies its real glyphs.
fn may_be_a_buffer(table: &Table) -> bool {
    let name = table.names.concat().to_lowercase();
    table.is_blank() && !["blank", "empty", "space", "clear"].iter().any(|word| name.contains(word))
}

/// Uses the rest of a program to decide whether a table that looks like glyphs should be loaded.
struct Classifier<'a> {
    any_is_passed: bool,
    has_unresolved_call: bool,
    /// Whether the program writes its glyphs in binary or hexadecimal.
    expects_prefixes: bool,
    /// Each choice that `#if` makes between glyphs, with the line of each branch that has one.
    alternatives: BTreeSet<(Choice<'a>, usize)>,
}

/// A reason why only one of several tables is compiled.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Choice<'a> {
    /// They are in different branches of the `#if` on this line.
    Directive(usize),
    /// They have the same name.
    Name(&'a str),
}

/// Returns the choices that a table takes part in, each with the line of the table's branch.
fn choices<'a>(table: &Table<'a>) -> impl Iterator<Item = (Choice<'a>, usize)> {
    let by_name = table.names.first().zip(table.branches.last());
    let by_directive =
        table.branches.iter().map(|&(line, branch)| (Choice::Directive(line), branch));
    by_directive.chain(by_name.map(|(name, &(_, branch))| (Choice::Name(name), branch)))
}

impl<'a> Classifier<'a> {
    fn classify(&self, table: &Table<'a>) -> Selection {
        let name = table.names.last().copied().unwrap_or_default();
        let has_rival = |&(choice, _): &(Choice<'a>, usize)| {
            self.alternatives.range((choice, 0)..=(choice, usize::MAX)).nth(1).is_some()
        };
        let may_be_used = table.is_passed || !self.any_is_passed;
        let conditional = if may_be_used { choices(table).find(has_rival) } else { None };
        if let Some((_, branch)) = conditional {
            Selection::Conditional { branch }
        } else if table.is_passed {
            Selection::Selected
        } else if names_pins(name) && table.has_no_repeats() {
            Selection::Skipped("seems to be a list of pins")
        } else if table.is_glyph_codes() && table.has_no_repeats() {
            Selection::Skipped("seems to be text that shows glyphs")
        } else if self.any_is_passed && self.has_unresolved_call {
            Selection::Ambiguous("is not passed to createChar by name, as others are")
        } else if self.any_is_passed {
            Selection::Skipped("is not passed to createChar")
        } else if table.allows_high_bits {
            Selection::Ambiguous("has values over 31")
        } else if table.is_padded() && table.is_decimal() {
            Selection::Ambiguous("has fewer values than rows")
        } else if self.expects_prefixes && table.is_decimal() && table.has_no_repeats() {
            Selection::Ambiguous("is written unlike the other tables")
        } else {
            Selection::Selected
        }
    }
}

/// Recognises names such as `keyPins` and `DATA_GPIOS`, but not `spinner`.
fn names_pins(name: &str) -> bool {
    let letters: Vec<_> = name.chars().collect();
    let words = letters.chunk_by(|a, b| {
        a.is_alphabetic() && b.is_alphabetic() && !(a.is_lowercase() && b.is_uppercase())
    });
    let mut words = words.map(|word| String::from_iter(word).to_lowercase());
    words
        .any(|word| ["pin", "gpio"].contains(&word.trim_end_matches('s')) || word.ends_with("pins"))
}
