//! Presents a view as text in a frame, as JSON or as a picture.

mod picture;
mod terminal;
mod text;

use serde_json::{Value, json};

use crate::backlight::BLACK;
use crate::hd44780::Visibility;
use crate::scene::View;
#[cfg(test)]
pub use picture::animated_png;
pub use picture::png;
pub use terminal::Terminal;
pub use text::{draw_text, draw_visible_text};

pub fn json(View { screen, color, page, is_alert, is_paused, .. }: &View) -> Value {
    let (row, col) = screen.cursor();
    let Visibility { display, underline, blink } = screen.visibility();
    json!({
        "rows": (0..screen.geometry.rows).map(|row| screen.row_text(row)).collect::<Vec<_>>(),
        "cursor": { "row": row, "col": col, "underline": underline, "blink": blink },
        "display": display,
        "backlight": *color != BLACK,
        "page": page.to_string(),
        "alert": is_alert,
        "paused": is_paused,
    })
}
