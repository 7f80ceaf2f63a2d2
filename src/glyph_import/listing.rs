//! The list of possible glyphs in a file, and the choice among them.

use anyhow::Result;

use super::Glyph;
use crate::error::{self, Hint, bad_input, quote};

/// Even a font with every character has fewer glyphs than this.
const MAX_CANDIDATES: usize = 4096;

pub struct Listing {
    /// The candidates are in the order in which the file has them.
    pub candidates: Vec<Candidate>,
    /// Whether the rows were read as decimal, but would also be valid in hexadecimal.
    pub may_be_hexadecimal: bool,
}

pub struct Candidate {
    /// The names of the tables around the glyph, and then its own name.
    names: Vec<String>,
    line: usize,
    pub glyph: Result<Glyph>,
    pub selection: Selection,
}

/// Decides whether a candidate is loaded when the user gives no names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Selection {
    Selected,
    /// The user must decide, for the given reason.
    Ambiguous(&'static str),
    /// `#if` chooses between this glyph and others. `branch` is the line on which its branch begins.
    Conditional {
        branch: usize,
    },
    Skipped(&'static str),
    /// The table does not look like a glyph. It is kept only to explain why nothing was found.
    NotAGlyph,
}

impl Candidate {
    pub fn new(names: &[&str], line: usize, glyph: Result<Glyph>, selection: Selection) -> Self {
        Self { names: names.iter().map(|name| name.to_string()).collect(), line, glyph, selection }
    }

    pub fn label(&self) -> String {
        format!("{} (line {})", self.names.last().map_or("the glyph", String::as_str), self.line)
    }

    pub fn rows(&self) -> Result<Glyph> {
        self.glyph
            .as_ref()
            .cloned()
            .map_err(|cause| bad_input(format!("{}: {cause:#}", self.label()), error::hint(cause)))
    }
}

impl Listing {
    pub fn add(&mut self, candidates: impl Iterator<Item = Candidate>) -> Result<()> {
        self.candidates.extend(candidates.take(MAX_CANDIDATES + 1));
        if self.candidates.len() > MAX_CANDIDATES {
            let cause = format!("there are more than {MAX_CANDIDATES} tables that could be glyphs");
            return Err(bad_input(cause, "copy the ones that you want into a file of their own"));
        }
        Ok(())
    }

    /// Gives the glyphs of one table separate names, such as `font[0]` and `font[1]`.
    pub fn number_duplicate_names(&mut self) {
        for run in
            self.candidates.chunk_by_mut(|a, b| a.names == b.names).filter(|run| run.len() > 1)
        {
            for (index, candidate) in run.iter_mut().enumerate() {
                candidate
                    .names
                    .extend(candidate.names.last().map(|name| format!("{name}[{index}]")));
            }
        }
    }

    /// Returns the named candidates in the order of the names. Without names, returns all selected
    /// ones.
    pub fn choose(&self, names: &[String]) -> Result<Vec<&Candidate>> {
        if !names.is_empty() {
            return Ok(names
                .iter()
                .map(|name| self.named(name))
                .collect::<Result<Vec<_>>>()?
                .concat());
        }
        let mut chosen = Vec::new();
        for candidate in &self.candidates {
            match (candidate.selection, &candidate.glyph) {
                (Selection::Ambiguous(reason), _) => {
                    return Err(bad_input(
                        format!("{} {reason}", candidate.label()),
                        Hint::ChooseGlyphs,
                    ));
                }
                (Selection::Conditional { .. }, _) => {
                    let is_conditional = |candidate: &&Candidate| {
                        matches!(candidate.selection, Selection::Conditional { .. })
                    };
                    let all = labels(self.candidates.iter().filter(is_conditional));
                    let cause = format!(
                        "{} is one of several glyphs that #if chooses between: {all}",
                        candidate.label()
                    );
                    return Err(bad_input(cause, Hint::ChooseGlyphs));
                }
                (Selection::Selected, Err(cause)) if self.candidates.len() > 1 => {
                    let hint = error::hint(cause).or(Hint::ChooseGlyphs);
                    return Err(bad_input(format!("{}: {cause:#}", candidate.label()), hint));
                }
                (Selection::Selected, _) => chosen.push(candidate),
                (Selection::Skipped(_) | Selection::NotAGlyph, _) => {}
            }
        }
        if chosen.is_empty() { Err(self.no_glyph_error()) } else { Ok(chosen) }
    }

    pub fn no_glyph_error(&self) -> anyhow::Error {
        match self
            .candidates
            .last()
            .map(|candidate| (candidate, candidate.selection, candidate.rows()))
        {
            Some((candidate, Selection::Skipped(reason), _)) => bad_input(
                format!("there is no glyph: {} {reason}", candidate.label()),
                Hint::ChooseGlyphs,
            ),
            Some((.., Err(cause))) => cause,
            _ => bad_input("there is no glyph", "give 7 or 8 rows, such as `.#.#.` or `0x0A`"),
        }
    }

    fn named(&self, name: &str) -> Result<Vec<&Candidate>> {
        let is_it = |candidate: &&Candidate| {
            candidate.names.iter().any(|own| own == name) || name.parse() == Ok(candidate.line)
        };
        let found: Vec<_> = self.candidates.iter().filter(is_it).collect();
        let glyphs = || self.candidates.iter().filter(|candidate| candidate.glyph.is_ok());
        match found[..] {
            [] if glyphs().next().is_none() => Err(self.no_glyph_error()),
            [] => Err(bad_input(
                format!("there is no glyph {}", quote(name)),
                format!("choose from {}", labels(glyphs())),
            )),
            [first, .., last]
                if matches!(first.selection, Selection::Conditional { .. })
                    && first.selection != last.selection =>
            {
                Err(bad_input(
                    format!("{} could be {}", quote(name), labels(found.into_iter())),
                    Hint::ChooseGlyphByLine,
                ))
            }
            _ => Ok(found),
        }
    }
}

/// Lists the first twenty candidates for a message.
pub fn labels<'a>(mut candidates: impl Iterator<Item = &'a Candidate>) -> String {
    let first: Vec<_> = candidates.by_ref().take(20).map(Candidate::label).collect();
    first.join(", ") + if candidates.next().is_some() { ", …" } else { "" }
}
