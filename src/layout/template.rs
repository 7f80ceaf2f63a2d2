//! Parses the template of one row.

use std::fmt;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

use super::format::MISSING;
use super::placeholder::Placeholder;
use super::style::Style;
use crate::error::{Mistake, PlacedMistake, bad_input, quote};
use crate::text::Text;
use crate::values::refuse_item;

/// The most characters in one row's template.
const MAX_LENGTH: usize = 1024;

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub struct Template {
    /// The template in the form that [`Text::to_escaped`] gives, which is how it is stored.
    source: String,
    pub(super) parts: Vec<Part>,
}

#[derive(Clone)]
pub(super) enum Part {
    Literal(Text),
    Placeholder(Placeholder),
}

impl Template {
    /// Parses each line of the text. `first_row` is only used in error messages.
    pub fn parse_lines(text: &Text, first_row: usize) -> Result<Vec<Self>> {
        Self::parse_lines_with(Self::parse, text, first_row)
    }

    /// Parses the rows of an item of a list, which may use `@item`.
    pub fn parse_lines_for_item(text: &Text) -> Result<Vec<Self>> {
        Self::parse_lines_with(Self::parse_for_item, text, 0)
    }

    fn parse_lines_with(
        parse: fn(&str, usize) -> Result<Self>,
        text: &Text,
        first_row: usize,
    ) -> Result<Vec<Self>> {
        /// One more than the tallest display has, so that the caller can report an extra row.
        const MAX_ROWS: usize = 5;
        let escaped = text.to_escaped();
        let lines = escaped.split('\n').take(MAX_ROWS);
        (first_row..).zip(lines).map(|(row, line)| parse(line, row)).collect()
    }

    pub fn parse(source: &str, row: usize) -> Result<Self> {
        let template = Self::parse_for_item(source, row)?;
        refuse_item(template.names()).with_context(|| format!("row {row}"))?;
        Ok(template)
    }

    pub fn parse_for_item(source: &str, row: usize) -> Result<Self> {
        if Text::from_line(source, false).is_longer_than(MAX_LENGTH) {
            let cause = format!("the template of row {row} is longer than 1,024 characters");
            return Err(bad_input(
                cause,
                "put long text in a value, and show it with {NAME|scroll}",
            ));
        }
        let parts = parse_parts(source).map_err(|(offset, Mistake { problem, hint })| {
            let character = source[..offset].chars().count() + 1;
            bad_input(
                format!("row {row}, character {character} of {}: {problem}", quote(source)),
                hint,
            )
        })?;
        Ok(Self { source: source.into(), parts })
    }

    pub fn source(&self) -> &str {
        &self.source
    }

    pub fn is_blank(&self) -> bool {
        self.source.trim().is_empty()
    }

    pub fn placeholders(&self) -> impl Iterator<Item = &Placeholder> {
        self.parts.iter().filter_map(|part| match part {
            Part::Placeholder(placeholder) => Some(placeholder),
            Part::Literal(_) => None,
        })
    }

    /// Returns the name of every value that is needed to draw the row.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.placeholders().flat_map(Placeholder::names)
    }

    pub fn has_big_digits(&self) -> bool {
        self.placeholders().any(|placeholder| placeholder.style == Style::Big)
    }
}

/// A stored template that cannot be parsed keeps its source, and its row shows an unset value.
impl From<String> for Template {
    fn from(source: String) -> Self {
        let unset = || vec![Part::Literal(Text::from_line(MISSING, false))];
        Self { parts: parse_parts(&source).unwrap_or_else(|_| unset()), source }
    }
}

impl From<Template> for String {
    fn from(template: Template) -> Self {
        template.source
    }
}

impl PartialEq for Template {
    fn eq(&self, other: &Self) -> bool {
        self.source == other.source
    }
}

impl fmt::Debug for Template {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.source.fmt(f)
    }
}

fn parse_parts(source: &str) -> Result<Vec<Part>, PlacedMistake> {
    let mut parts = Vec::new();
    let mut literal = String::new();
    let mut rest = source;
    while let Some(start) = rest.find(['{', '}']) {
        literal += &rest[..start];
        rest = &rest[start..];
        let offset = source.len() - rest.len();
        if rest.starts_with("{{") || rest.starts_with("}}") {
            literal += &rest[..1];
            rest = &rest[2..];
            continue;
        }
        let Some(inside) = rest.strip_prefix('{') else {
            return Err((offset, Mistake::new("this } has no {", "write }} to show a brace")));
        };
        let Some((inside, after)) =
            inside.split_once('}').filter(|(inside, _)| !inside.contains('{'))
        else {
            let hint = "end the placeholder with }, or write {{ to show a brace";
            return Err((offset, Mistake::new("this { is never closed", hint)));
        };
        push_literal(&mut parts, &mut literal);
        parts.push(Part::Placeholder(
            Placeholder::parse(inside).map_err(|(at, mistake)| (offset + at, mistake))?,
        ));
        rest = after;
    }
    literal += rest;
    push_literal(&mut parts, &mut literal);
    Ok(parts)
}

fn push_literal(parts: &mut Vec<Part>, literal: &mut String) {
    if !literal.is_empty() {
        parts.push(Part::Literal(Text::from_line(&std::mem::take(literal), false)));
    }
}
