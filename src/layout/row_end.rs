//! Keeps the end of a row from cutting the unit after a number, as in `{ping} ms` or `{size} {unit}`.

use super::arrange::{Arranger, Drawing, Widget};
use super::placeholder::Width;
use super::style::Style;
use super::template::Part;
use crate::hd44780::Field;
use crate::text::{Cell, HIDDEN_DIGIT, Text};

impl Arranger<'_> {
    /// Returns a widget that covers the letters of a unit that is cut. If the number would be wrong
    /// without its unit, as in `{free}G`, the widget covers the number too.
    ///
    /// `number` is what a placeholder has drawn, and `later` are the parts that follow it in the row.
    pub(super) fn cover_cut_unit(&self, number: &Widget, later: &[Part]) -> Option<Widget> {
        let Widget { field, drawing: Drawing::Cells(cells) } = number else { return None };
        // Digits after a letter end a name, such as `sda1`.
        let before_digits = cells.iter().rfind(|cell| !cell.is_digit());
        let is_name = matches!(before_digits, Some(Cell::Code(code)) if code.is_ascii_alphabetic());
        cells.last().filter(|cell| cell.is_digit() && !is_name)?;
        let column = field.columns().end;
        let room = Field { column, width: self.columns - column, ..*field };
        let cutter = self.cutter(room);
        let unit = self.text_after_number(later);
        if cutter.whole(&unit).is_some() {
            return None;
        }
        let (start, cells) = match cutter.length_of_unit(&unit) {
            Some(length) => (column + length, Vec::new()),
            None => {
                let hide = |cell: &Cell| if *cell == Cell::Space { *cell } else { HIDDEN_DIGIT };
                (field.column, cells.iter().map(hide).collect())
            }
        };
        let field = Field { column: start, width: self.columns - start, ..room };
        (field.width > 0).then_some(Widget { field, drawing: Drawing::Cells(cells) })
    }

    /// Returns the text up to the next part that is not a plain word. An `=` stands for that part, so
    /// that the T of `{humidity} T{temp}` is a label and not a unit.
    fn text_after_number(&self, parts: &[Part]) -> Text {
        let mut text = String::new();
        for part in parts {
            let word = match part {
                Part::Literal(literal) => Some(literal.clone()),
                Part::Placeholder(field)
                    if field.style == Style::Plain && field.width() == Width::Natural =>
                {
                    Some(self.formatted(field).full_text())
                        .filter(|word| !word.chars().any(char::is_numeric))
                }
                Part::Placeholder(_) => None,
            };
            let Some(word) = word else {
                if text.starts_with(' ') && text.ends_with(char::is_alphabetic) {
                    text.push('=');
                }
                break;
            };
            text += &word.to_escaped();
        }
        Text::from_line(&text, false)
    }
}
