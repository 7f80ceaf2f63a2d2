//! The rows in a frame, with notes on what characters cannot show.

use crate::backlight::{self, DARK, WHITE};
use crate::hd44780::Visibility;
use crate::scene::{PageName, View};

/// What the display holds, even while it is switched off.
pub fn sketch(view: &View) -> String {
    framed(view, |row| view.screen.row_text(row))
}

/// What someone who looks at the glass sees.
pub fn sketch_glass(view @ View { screen, .. }: &View) -> String {
    framed(view, |row| match screen.is_row_on(row) {
        true => screen.row_text(row),
        false => " ".repeat(screen.geometry.columns),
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

fn notes(View { screen, glow, page, is_alert }: &View) -> Vec<String> {
    let Visibility { display, underline, blink } = screen.visibility();
    let (row, column) = screen.cursor();
    let light = if *glow == DARK { "off".into() } else { backlight::name_of(*glow) };
    let notes = [
        (*is_alert, "alert".into()),
        (!is_alert && *page != PageName::main(), format!("page {page}")),
        (!display, "display off".into()),
        (*glow != WHITE, format!("backlight {light}")),
        (underline || blink, format!("cursor at row {row} column {column}")),
    ];
    notes.into_iter().filter_map(|(applies, note)| applies.then_some(note)).collect()
}
