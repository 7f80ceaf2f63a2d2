//! The screen as characters, for people and for scripts.

use serde_json::{Value, json};

use super::{Screen, Slot};
use crate::hd44780::Visibility;

const USER_GLYPHS: [char; 8] = ['⓪', '①', '②', '③', '④', '⑤', '⑥', '⑦'];

impl Screen {
    /// What the display holds, in a frame, even while it is switched off.
    pub fn sketch(&self) -> String {
        self.framed(|row| self.row_text(row))
    }

    /// What someone who looks at the glass sees, in a frame.
    pub fn sketch_glass(&self) -> String {
        self.framed(|row| match self.controllers[self.locate(row, 0).0].visibility.display {
            true => self.row_text(row),
            false => " ".repeat(self.geometry.columns),
        })
    }

    pub fn to_json(&self) -> Value {
        let (row, col) = self.cursor();
        let model = &self.controllers[self.active];
        let Visibility { display, underline, blink } = model.visibility;
        json!({
            "rows": (0..self.geometry.rows).map(|row| self.row_text(row)).collect::<Vec<_>>(),
            "cursor": { "row": row, "col": col, "underline": underline, "blink": blink },
            "display": display,
            "backlight": self.backlight,
        })
    }

    pub(super) fn row_text(&self, row: usize) -> String {
        let character = |code| match self.font.slot_shown_by(code) {
            Some(slot) => match self.slots[slot] {
                Slot::Auto(drawing) => drawing.appearance(),
                Slot::User | Slot::Free => USER_GLYPHS[slot],
            },
            None => self.rom.character(code),
        };
        let columns = 0..self.geometry.columns;
        columns.map(|column| self.code_at(row, column).map_or(' ', character)).collect()
    }

    fn framed(&self, text: impl Fn(usize) -> String) -> String {
        let edge = "─".repeat(self.geometry.columns);
        let mut lines = vec![format!("┌{edge}┐")];
        lines.extend((0..self.geometry.rows).map(|row| format!("│{}│", text(row))));
        lines.push(format!("└{edge}┘"));
        let notes = self.notes();
        if !notes.is_empty() {
            lines.push(notes.join(", "));
        }
        lines.join("\n")
    }

    /// What characters cannot show.
    fn notes(&self) -> Vec<String> {
        let Visibility { display, underline, blink } = self.controllers[self.active].visibility;
        let (row, column) = self.cursor();
        let notes = [
            (!display, "display off".into()),
            (!self.backlight, "backlight off".into()),
            (underline || blink, format!("cursor at row {row} column {column}")),
        ];
        notes.into_iter().filter_map(|(applies, note)| applies.then_some(note)).collect()
    }
}
