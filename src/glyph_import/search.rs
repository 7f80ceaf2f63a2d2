//! Which of a file's tables are its glyphs.

use std::collections::BTreeSet;

use anyhow::Result;

use super::brackets::{self, Findings};
use super::listing::{Entry, Listing, Standing};
use super::number::{Radix, could_be_hexadecimal};
use super::table::{Table, is_value};
use super::{FEWEST_ROWS, runs, syntax};
use crate::error::bad_input;
use crate::hd44780::Font;

/// Each is looked for among all the tables.
const MOST_CALLS: usize = 300;
/// A display has no more rows.
const MOST_POSITIONS: usize = 4;

pub fn search(text: &str, font: Font) -> Result<Listing> {
    let program = syntax::parse(text)?;
    let mut findings = brackets::find(&program.nodes)?;
    let cuts_a_table = |line| findings.tables.last().is_none_or(|table| table.line == line);
    if let Some((bracket, line)) = program.unclosed.filter(|&(_, line)| cuts_a_table(line)) {
        let cause = format!("the {bracket} on line {line} is never closed");
        return Err(bad_input(cause, "paste the whole listing"));
    }
    let runs = runs::find(text, &program.nodes, findings.tables.is_empty(), font);
    let words = || runs.tables.iter().flat_map(Table::words);
    let radix_of_file = runs.is_bare.then(|| Radix::of(words()));
    let may_be_a_dump = runs.is_bare && could_be_hexadecimal(words());
    findings.tables.extend(runs.tables);
    findings.tables.sort_by_key(|table| table.line);

    let has_loose_call = follow_calls(&mut findings);
    let Findings { tables, has_code, .. } = findings;
    let radix = |table: &Table| radix_of_file.unwrap_or_else(|| Radix::of(table.words()));
    let is_likely = |table: &Table| table.looks_like_glyphs(radix(table));
    let jury = Jury {
        any_is_passed: tables.iter().any(|table| table.is_passed),
        has_loose_call,
        expects_prefixes: has_code
            && tables.iter().any(|table| is_likely(table) && !table.is_decimal()),
        conditional: tables
            .iter()
            .filter(|table| table.is_conditional)
            .filter_map(|table| Some((*table.names.last()?, table.line)))
            .collect(),
    };
    let longest = tables.iter().map(|table| table.items.len()).max();
    let mut listing = Listing { entries: Vec::new(), may_be_a_dump };
    for table in &tables {
        let standing = match is_likely(table) {
            _ if runs.is_bare => Standing::Counts,
            true => jury.weigh(table),
            false if table.is_passed => Standing::Counts,
            // If nothing else is found, this one's flaw is the best that can be said.
            false if Some(table.items.len()) == longest && listing.entries.is_empty() => {
                Standing::Unlike
            }
            false => continue,
        };
        let entry = |(line, glyph)| Entry::new(&table.names, line, glyph, standing);
        listing.add(table.glyphs(font, radix(table)).into_iter().map(entry))?;
    }
    Ok(listing)
}

/// Marks the tables that calls name. Returns whether some call's glyph is not to be found that way.
fn follow_calls(Findings { tables, calls, aliases, .. }: &mut Findings) -> bool {
    let names: BTreeSet<_> = tables.iter().flat_map(|table| table.names.clone()).collect();
    // A list of other tables is none itself.
    tables.retain(|table| {
        table.words().any(is_value)
            || !table.words().any(|word| names.contains(word.trim_start_matches('&')))
    });
    let mut has_loose_call = false;
    let distinct: BTreeSet<_> = calls.iter().collect();
    for call in distinct.into_iter().take(MOST_CALLS) {
        let direct: BTreeSet<_> = call.iter().collect();
        let indirect: BTreeSet<_> =
            aliases.iter().filter(|it| direct.contains(&it.0)).map(|it| &it.1).collect();
        let is_named = |table: &&mut Table| {
            table.names.iter().any(|name| direct.contains(name) || indirect.contains(name))
        };
        let mut named: Vec<_> = tables.iter_mut().filter(is_named).collect();
        if named.iter().any(|table| table.items.len() >= FEWEST_ROWS) {
            // Beside a glyph, a short one holds slots or positions.
            named.retain(|table| table.items.len() > MOST_POSITIONS);
        }
        named.iter_mut().for_each(|table| table.is_passed = true);
        let is_found = named.iter().any(|table| !may_be_a_buffer(table));
        has_loose_call |= !is_found;
    }
    has_loose_call || calls.len() > MOST_CALLS
}

/// Into which the program copies its other tables.
fn may_be_a_buffer(table: &Table) -> bool {
    let name = table.names.concat().to_lowercase();
    table.is_blank() && !["blank", "empty", "space", "clear"].iter().any(|it| name.contains(it))
}

/// What the rest of a program says about a table that looks like glyphs.
struct Jury<'a> {
    any_is_passed: bool,
    has_loose_call: bool,
    /// The program writes its glyphs in binary or hexadecimal.
    expects_prefixes: bool,
    /// The names and lines of the tables under an `#if`.
    conditional: BTreeSet<(&'a str, usize)>,
}

impl Jury<'_> {
    fn weigh(&self, table: &Table) -> Standing {
        let name = table.names.last().copied().unwrap_or_default();
        let has_twin = self.conditional.range((name, 0)..=(name, usize::MAX)).nth(1).is_some();
        if has_twin && table.names.len() == 1 && (table.is_passed || !self.any_is_passed) {
            Standing::Twin
        } else if table.is_passed {
            Standing::Counts
        } else if names_pins(name) && table.has_no_repeats() {
            Standing::LeftOut("seems to be a list of pins")
        } else if table.is_glyph_codes() && table.has_no_repeats() {
            Standing::LeftOut("seems to be text that shows glyphs")
        } else if self.any_is_passed && self.has_loose_call {
            Standing::Doubtful("is not passed to createChar by name, as others are")
        } else if self.any_is_passed {
            Standing::LeftOut("is not passed to createChar")
        } else if self.expects_prefixes && table.is_decimal() && table.has_no_repeats() {
            Standing::Doubtful("is written unlike the other tables")
        } else {
            Standing::Counts
        }
    }
}

/// `keyPins` and `DATA_GPIOS` do, and `spinner` does not.
fn names_pins(name: &str) -> bool {
    let letters: Vec<_> = name.chars().collect();
    let words = letters.chunk_by(|a, b| {
        a.is_alphabetic() && b.is_alphabetic() && !(a.is_lowercase() && b.is_uppercase())
    });
    let mut words = words.map(|word| String::from_iter(word).to_lowercase());
    words
        .any(|word| ["pin", "gpio"].contains(&word.trim_end_matches('s')) || word.ends_with("pins"))
}
