//! Draws the rows in a frame, followed by a line about the cursor, the backlight and the page.

use crate::backlight::{self, BLACK, WHITE};
use crate::hd44780::Visibility;
use crate::scene::{Name, View};

/// Draws the text that the display holds, even if the display is switched off.
pub fn draw_text(view: &View) -> String {
    framed(view, |row| view.screen.row_text(row))
}

/// Draws what a person sees, which is nothing if the display is switched off.
pub fn draw_visible_text(view @ View { screen, .. }: &View) -> String {
    framed(view, |row| {
        if screen.is_row_on(row) {
            screen.row_text(row)
        } else {
            " ".repeat(screen.geometry.columns)
        }
    })
}

fn framed(view: &View, text: impl Fn(usize) -> String) -> String {
    let geometry = view.screen.geometry;
    let edge = "─".repeat(geometry.columns);
    let mut lines = vec![format!("┌{edge}┐")];
    lines.extend((0..geometry.rows).map(|row| format!("│{}│", text(row))));
    lines.push(format!("└{edge}┘"));
    lines.extend(Some(notes(view).join(", ")).filter(|notes| !notes.is_empty()));
    lines.join("\n")
}

fn notes(View { screen, color, page, screen_number, is_alert, is_paused }: &View) -> Vec<String> {
    let Visibility { display, underline, blink } = screen.visibility();
    let (row, column) = screen.cursor();
    let backlight = if *color == BLACK { "off".into() } else { backlight::name_of(*color) };
    let (number, screens) = screen_number.unwrap_or_default();
    let notes = [
        (*is_alert, "alert".into()),
        (!is_alert && *page != Name::main(), format!("page {page}")),
        (screens > 1, format!("screen {number} of {screens}")),
        (screen_number.is_some() && screens == 0, "no items".into()),
        (*is_paused, "paused".into()),
        (!display, "display off".into()),
        (*color != WHITE, format!("backlight {backlight}")),
        (underline || blink, format!("cursor at row {row} column {column}")),
    ];
    notes.into_iter().filter_map(|(applies, note)| applies.then_some(note)).collect()
}
