//! Fills templates with values to make a text, which is not tied to the rows of a display.

use super::Template;
use super::format::Formatted;
use super::placeholder::{Placeholder, Width};
use super::style::Style;
use super::template::Part;
use crate::text::{Align, Text};
use crate::values::Lookup;

impl Template {
    /// Whether the template has a bar, a graph or big digits.
    pub fn has_drawing(&self) -> bool {
        self.placeholders()
            .any(|placeholder| !matches!(placeholder.style, Style::Plain | Style::Scroll))
    }

    /// Whether the template has a style or a `*` width, which a text cannot have.
    pub fn needs_a_row(&self) -> bool {
        self.placeholders().any(|placeholder| {
            placeholder.style != Style::Plain || placeholder.width() == Width::Share
        })
    }
}

/// Returns one line for each template. Bars and graphs are left out.
pub fn to_text(templates: &[Template], lookup: Lookup) -> Text {
    let lines = templates.iter().map(|template| escaped_line(template, lookup, 0));
    Text::from_line(&Vec::from_iter(lines).join("\n"), false)
}

/// Returns the text of one template. Its `*` fields fill it up to `width` characters.
pub fn to_line(template: &Template, lookup: Lookup, width: usize) -> String {
    Text::from_line(&escaped_line(template, lookup, width), false).without_codes()
}

/// Returns a text for another program, in which the values are not padded or cleaned. Returns `None` if one of
/// them is unset.
pub fn to_value(template: &Template, lookup: Lookup) -> Option<String> {
    let spell = |part: &Part| match part {
        Part::Literal(text) => Some(text.without_codes()),
        Part::Placeholder(Placeholder { expression, format, .. }) => {
            let value = expression.evaluate(lookup)?;
            let rounded = format.decimals.and_then(|decimals| value.rounded(decimals));
            Some(rounded.unwrap_or(value.text().into()))
        }
    };
    template.parts.iter().map(spell).collect()
}

fn escaped_line(template: &Template, lookup: Lookup, width: usize) -> String {
    let spell = |part: &Part, extra| match part {
        Part::Literal(text) => text.to_escaped(),
        Part::Placeholder(Placeholder { style: Style::Bar(_) | Style::Graph(_), .. }) => {
            String::new()
        }
        Part::Placeholder(placeholder) => padded_value(placeholder, lookup, extra),
    };
    let is_share =
        |part: &&Part| matches!(part, Part::Placeholder(field) if field.width() == Width::Share);
    let mut shares = template.parts.iter().filter(is_share).count();
    let mut spare = 0;
    if shares > 0 {
        spare = width
            .saturating_sub(template.parts.iter().map(|part| spell(part, 0).chars().count()).sum());
    }
    let mut line = String::new();
    for part in &template.parts {
        let extra = if is_share(&part) { spare.div_ceil(shares) } else { 0 };
        (spare, shares) = (spare - extra, shares - usize::from(is_share(&part)));
        line += &spell(part, extra);
    }
    line
}

/// A value that is wider than its field is not cut, because the text can be wrapped or scrolled. A `*` field
/// gets `extra` more characters than its value has.
fn padded_value(placeholder: &Placeholder, lookup: Lookup, extra: usize) -> String {
    let format = placeholder.format;
    let value = Formatted::new(placeholder.expression.evaluate(lookup), format.decimals);
    let mut text = value.full_text().to_escaped();
    let width = match placeholder.width() {
        Width::Fixed(width) => width,
        Width::Share | Width::Natural => text.chars().count() + extra,
    };
    if let (true, Some(at)) = (format.pads_with_zeros, value.place_for_zeros(text.bytes())) {
        text.insert_str(at, &"0".repeat(width.saturating_sub(text.chars().count())));
    }
    match placeholder.alignment(&value) {
        Align::Left => format!("{text:<width$}"),
        Align::Center => format!("{text:^width$}"),
        Align::Right => format!("{text:>width$}"),
    }
}
