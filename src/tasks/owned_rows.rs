//! Clears the rows that a repeating command filled last time, if its new text has fewer lines.

use anyhow::Result;

use crate::hd44780::Field;
use crate::scene::{Canvas, Printer, Time};
use crate::screen::Target;
use crate::text::Text;

/// The fields that the last text filled, each with the characters that it left there.
#[derive(Clone, Default)]
pub struct OwnedRows(Vec<(Field, Option<String>)>);

impl OwnedRows {
    /// Prints the text, and clears the earlier fields below it. A field in which another command
    /// has written since then is left alone.
    pub fn print(
        &mut self,
        printer: &Printer,
        canvas: &mut Canvas,
        text: &Text,
        now: Time,
    ) -> Result<()> {
        let rows = printer.print(canvas, text, now)?.rows_filled;
        let Target::Field(first) = printer.placement.target else { return Ok(()) };
        for (field, left) in self.0.iter().skip(rows) {
            if canvas.screen.geometry.contains(*field) && contents(canvas, *field) == *left {
                canvas.edit(|screen| screen.fill_fields(&[(*field, Vec::new())]));
            }
        }
        let fields = (first.row..first.row + rows).map(|row| Field { row, ..first });
        self.0 = fields.map(|field| (field, contents(canvas, field))).collect();
        Ok(())
    }
}

/// Returns the field's text. For a marquee this is the whole text, which does not change as it moves.
fn contents(canvas: &Canvas, field: Field) -> Option<String> {
    match canvas.marquees.iter().find(|marquee| marquee.field.overlaps(field)) {
        Some(marquee) => (marquee.field == field).then(|| marquee.text.as_line()),
        None => {
            let row = canvas.screen.row_text(field.row);
            Some(row.chars().skip(field.column).take(field.width).collect())
        }
    }
}
