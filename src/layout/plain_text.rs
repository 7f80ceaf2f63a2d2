//! Fills templates with values to make a text, which is not tied to the rows of a display.

use super::Template;
use super::format::Formatted;
use super::placeholder::{Placeholder, Width};
use super::style::Style;
use super::template::Part;
use crate::text::{Align, Text};
use crate::values::Lookup;

impl Template {
    /// Whether the template has a style or a `*` width, which a text cannot have.
    pub fn needs_a_row(&self) -> bool {
        self.placeholders().any(|placeholder| {
            placeholder.style != Style::Plain || placeholder.width() == Width::Share
        })
    }
}

/// Returns one line for each template. Bars and graphs are left out.
pub fn to_text(templates: &[Template], lookup: Lookup) -> Text {
    let spell = |part: &Part| match part {
        Part::Literal(text) => text.to_escaped(),
        Part::Placeholder(Placeholder { style: Style::Bar(_) | Style::Graph(_), .. }) => {
            String::new()
        }
        Part::Placeholder(placeholder) => padded_value(placeholder, lookup),
    };
    let lines =
        templates.iter().map(|template| String::from_iter(template.parts.iter().map(spell)));
    Text::from_line(&Vec::from_iter(lines).join("\n"), false)
}

/// A value that is wider than its field is not cut, because the text can be wrapped.
fn padded_value(placeholder: &Placeholder, lookup: Lookup) -> String {
    let format = placeholder.format;
    let value = Formatted::new(placeholder.expression.evaluate(lookup), format.decimals);
    let mut text = value.full_text().to_escaped();
    let Width::Fixed(width) = placeholder.width() else { return text };
    if let (true, Some(at)) = (format.pads_with_zeros, value.place_for_zeros(text.bytes())) {
        text.insert_str(at, &"0".repeat(width.saturating_sub(text.chars().count())));
    }
    match placeholder.alignment(&value) {
        Align::Left => format!("{text:<width$}"),
        Align::Center => format!("{text:^width$}"),
        Align::Right => format!("{text:>width$}"),
    }
}
