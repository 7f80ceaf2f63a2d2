//! Converts the bytes that people and programs produce into the cells of a display.

mod auto_glyph;
mod budget;
mod clean;
mod cut;
mod decode;
mod emoji;
mod encode;
mod lines;
pub mod number;
mod overtype;
pub mod pasted;
mod rom;
mod script;
mod strip;
mod wrap;

pub use auto_glyph::AutoGlyph;
pub use budget::SlotBudget;
pub use clean::Text;
pub use cut::{Cutter, HIDDEN_DIGIT};
pub use decode::{INPUT_LIMIT, decode, read_limited, read_stdin, to_utf8_if_utf16};
pub use encode::{Cell, Symbol, substitute};
pub use lines::LineSplitter;
pub use rom::Rom;
pub use strip::CellStrip;
pub use wrap::{Align, Keep, TextArea, Wrap, WrappedText};

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::hd44780::Font;

    fn any_bytes() -> impl Strategy<Value = Vec<u8>> {
        let piece = prop_oneof![
            any::<u8>().prop_map(|byte| vec![byte]),
            any::<char>().prop_map(|c| c.to_string().into_bytes()),
            r"[ \t\r\n\x08]|\x1B[\[\]P(]?[0-9;]{0,4}m?|\\x?[0-9nF]{0,2}|e\u{301}|ガ|[a-z]{1,9}"
                .prop_map(String::into_bytes),
        ];
        let mark =
            prop::sample::select(vec![&b""[..], b"", b"\xEF\xBB\xBF", b"\xFF\xFE", b"\xFE\xFF"]);
        (mark, prop::collection::vec(piece, 0..24))
            .prop_map(|(mark, pieces)| [mark, &pieces.concat()].concat())
    }

    proptest! {
        #![proptest_config(crate::seeded(2000))]

        #[test]
        fn any_bytes_stay_text_and_stay_in_their_frame(
            bytes in any_bytes(),
            (_, rom) in prop::sample::select(&Rom::ALL[..]),
            wrap in prop::sample::select(&[Wrap::Char, Wrap::Word, Wrap::None, Wrap::Scroll][..]),
            width in 1..20usize,
        ) {
            let text = Text::new(bytes.clone());
            let layout = TextArea::new(width, 3, wrap).wrap_text(text.symbols(rom, &[]));
            prop_assert!(layout.rows.len() <= 3 && layout.rows.iter().all(|row| row.len() <= width));
            prop_assert!(!layout.rows.iter().flatten().any(|cell| matches!(cell, Cell::Code(0..16))));
            if let Err(problem) = text.with_escapes(Font::Tall) {
                prop_assert_eq!(crate::error::status(&problem), 2);
            }
            let mut splitter = LineSplitter::default();
            bytes.chunks(width).for_each(|chunk| splitter.feed(chunk, &mut |line| assert!(!line.contains(&b'\n'))));
            prop_assert!(splitter.unfinished().iter().all(|line| !line.contains(&b'\r')));
        }
    }
}
