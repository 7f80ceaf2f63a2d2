//! Layouts: templates whose placeholders are filled with values.
//!
//! This module does no I/O. [`arrange`] is a pure function of the templates, the values and the time.

mod arrange;
mod filters;
mod format;
mod graph;
mod operand;
mod placeholder;
mod plain_text;
mod row_end;
mod style;
mod template;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use anyhow::Result;

use crate::error::{bad_input, quote};
use crate::hd44780::Geometry;
use crate::values::Item;
pub use arrange::{Drawing, Widget, arrange, find_cut_text};
pub use filters::FILTERS;
pub use graph::Graph;
pub use placeholder::Placeholder;
pub use plain_text::{to_line, to_text, to_value};
pub use template::Template;

/// The template of each row that has one.
pub type Layout = BTreeMap<usize, Template>;
/// The item of each row that belongs to a list. A row for which the list has no item stays blank.
pub type RowItems = BTreeMap<usize, Option<Item>>;

/// Checks that the templates fit on the display if the first one is on `first_row`.
pub fn check_fit(templates: &[Template], first_row: usize, geometry: Geometry) -> Result<()> {
    let size = geometry.size();
    let last_row = geometry.rows - 1;
    for (row, template) in (first_row..).zip(templates) {
        let text = quote(template.source());
        if row > last_row {
            let cause =
                format!("{text} would be on row {row}, but a {size} display has no such row");
            return Err(bad_input(
                cause,
                format!("use fewer rows; they count from 0, so the last is {last_row}"),
            ));
        }
        if row == last_row && template.has_big_digits() {
            let cause = format!("{text} is on the last row, but big digits need the next row too");
            return Err(bad_input(cause, "move the big digits up a row, or remove `|big`"));
        }
    }
    Ok(())
}
