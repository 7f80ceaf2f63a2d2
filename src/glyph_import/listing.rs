//! What was found in a glyph file, and choosing from it.

use anyhow::Result;

use super::Glyph;
use crate::error::{self, bad_input, quote};

/// A font of every character has fewer.
const MOST_ENTRIES: usize = 4096;
const PICK: &str = "pick the glyphs with --name NAME or --name LINE; --list draws them all";

pub struct Listing {
    /// In the file's order.
    pub entries: Vec<Entry>,
    /// Its decimal rows would be other valid dots in hexadecimal.
    pub may_be_a_dump: bool,
}

pub struct Entry {
    /// Its own last, after those of the tables that it is in.
    names: Vec<String>,
    line: usize,
    pub glyph: Result<Glyph>,
    pub standing: Standing,
}

/// Whether it is loaded when no names are given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    Counts,
    /// Only the user can tell, for this reason.
    Doubtful(&'static str),
    /// One of several by its name, of which `#if` leaves one.
    Twin,
    LeftOut(&'static str),
    /// It is nothing like a glyph.
    Unlike,
}

impl Entry {
    pub fn new(names: &[&str], line: usize, glyph: Result<Glyph>, standing: Standing) -> Self {
        Self { names: names.iter().map(|name| name.to_string()).collect(), line, glyph, standing }
    }

    pub fn label(&self) -> String {
        format!("{} (line {})", self.names.last().map_or("the glyph", String::as_str), self.line)
    }

    pub fn rows(&self) -> Result<Glyph> {
        self.glyph
            .as_ref()
            .cloned()
            .map_err(|flaw| bad_input(format!("{}: {flaw:#}", self.label()), error::hint(flaw)))
    }
}

impl Listing {
    pub fn add(&mut self, entries: impl Iterator<Item = Entry>) -> Result<()> {
        self.entries.extend(entries.take(MOST_ENTRIES + 1));
        if self.entries.len() > MOST_ENTRIES {
            let cause = format!("there are more than {MOST_ENTRIES} tables that could be glyphs");
            return Err(bad_input(cause, "copy those that you want into a file of their own"));
        }
        Ok(())
    }

    /// Tells the glyphs of one table apart, as `font[0]` and `font[1]`.
    pub fn number_namesakes(&mut self) {
        for run in self.entries.chunk_by_mut(|a, b| a.names == b.names).filter(|run| run.len() > 1)
        {
            for (index, entry) in run.iter_mut().enumerate() {
                entry.names.extend(entry.names.last().map(|name| format!("{name}[{index}]")));
            }
        }
    }

    /// The named ones in that order; with no names, all that count.
    pub fn choose(&self, names: &[String]) -> Result<Vec<&Entry>> {
        if !names.is_empty() {
            return Ok(names
                .iter()
                .map(|name| self.named(name))
                .collect::<Result<Vec<_>>>()?
                .concat());
        }
        let mut chosen = Vec::new();
        for entry in &self.entries {
            match (entry.standing, &entry.glyph) {
                (Standing::Doubtful(reason), _) => {
                    return Err(bad_input(format!("{} {reason}", entry.label()), PICK));
                }
                (Standing::Twin, _) => {
                    return Err(bad_input(
                        format!("{} is one of several under #if", entry.label()),
                        PICK,
                    ));
                }
                (Standing::Counts, Err(flaw)) if self.entries.len() > 1 => {
                    let hint = format!("{}; or {PICK}", error::hint(flaw));
                    return Err(bad_input(format!("{}: {flaw:#}", entry.label()), hint));
                }
                (Standing::Counts, _) => chosen.push(entry),
                (Standing::LeftOut(_) | Standing::Unlike, _) => {}
            }
        }
        if chosen.is_empty() { Err(self.why_none()) } else { Ok(chosen) }
    }

    pub fn why_none(&self) -> anyhow::Error {
        match self.entries.last().map(|entry| (entry, entry.standing, entry.rows())) {
            Some((entry, Standing::LeftOut(reason), _)) => {
                bad_input(format!("there is no glyph: {} {reason}", entry.label()), PICK)
            }
            Some((.., Err(flaw))) => flaw,
            _ => bad_input("there is no glyph", "give 7 or 8 rows, such as `.#.#.` or `0x0A`"),
        }
    }

    fn named(&self, name: &str) -> Result<Vec<&Entry>> {
        let is_it = |entry: &&Entry| {
            entry.names.iter().any(|own| own == name) || name.parse() == Ok(entry.line)
        };
        let found: Vec<_> = self.entries.iter().filter(is_it).collect();
        match found[..] {
            [] => Err(bad_input(
                format!("there is no glyph {}", quote(name)),
                format!(
                    "choose from {}",
                    labels(self.entries.iter().filter(|entry| entry.glyph.is_ok()))
                ),
            )),
            [first, _, ..] if first.standing == Standing::Twin => Err(bad_input(
                format!("{} could be {}", quote(name), labels(found.into_iter())),
                "pick one with --name LINE",
            )),
            _ => Ok(found),
        }
    }
}

/// The first twenty.
pub fn labels<'a>(mut entries: impl Iterator<Item = &'a Entry>) -> String {
    let first: Vec<_> = entries.by_ref().take(20).map(Entry::label).collect();
    first.join(", ") + if entries.next().is_some() { ", …" } else { "" }
}
