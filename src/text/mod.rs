//! From the bytes that people and programs produce to the cells of a display.

mod clean;
mod decode;
mod drawing;
mod font;
pub mod glyph_file;
mod layout;
mod lines;
mod rom;
mod spelling;

pub use clean::Text;
pub use decode::{INPUT_LIMIT, decode, read_limited, read_stdin};
pub use drawing::Drawing;
pub use layout::{Align, Frame, Keep, Layout, Wrap};
pub use lines::LineSplitter;
pub use rom::Rom;
pub use spelling::{Cell, Symbol, substitute};
