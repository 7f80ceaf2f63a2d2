//! A view for people and for scripts: as a sketch, as JSON or as a picture.

mod picture;
mod terminal;
mod text;

use serde_json::{Value, json};

use crate::backlight::DARK;
use crate::hd44780::Visibility;
use crate::scene::View;
pub use picture::png;
pub use terminal::Terminal;
pub use text::{sketch, sketch_glass};

pub fn json(View { screen, glow, page, is_alert }: &View) -> Value {
    let (row, col) = screen.cursor();
    let Visibility { display, underline, blink } = screen.visibility();
    json!({
        "rows": (0..screen.geometry.rows).map(|row| screen.row_text(row)).collect::<Vec<_>>(),
        "cursor": { "row": row, "col": col, "underline": underline, "blink": blink },
        "display": display,
        "backlight": *glow != DARK,
        "page": page.to_string(),
        "alert": is_alert,
    })
}
