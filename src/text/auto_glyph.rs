//! Automatic glyphs, which lcdctl loads into free slots for characters that the ROM does not have.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

const FULL_ROW: u8 = 0x1F;

/// The typeface from which letters are drawn.
static LETTERS: LazyLock<Vec<(char, &str)>> = LazyLock::new(|| {
    let lines = include_str!("typeface.txt").lines().filter(|line| !line.starts_with("//"));
    lines.filter_map(|line| line.chars().next().map(|c| (c, &line[c.len_utf8()..]))).collect()
});

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum AutoGlyph {
    Character(char),
    /// This and the following variants are the strokes of big digits.
    TopStroke,
    BottomStroke,
    BothStrokes,
    MiddleDot,
    BottomDot,
}

impl AutoGlyph {
    /// The last cell of a bar, with one to four columns of dots.
    pub const PARTIAL_BLOCKS: [char; 4] = ['▏', '▍', '▋', '▊'];

    pub fn of(c: char) -> Option<Self> {
        (matches!(c, '▀'..='▏' | '⠁'..='⣿') || is_in_typeface(c)).then_some(Self::Character(c))
    }

    /// Returns the rows from the top. Bit 4 of a row is its leftmost dot.
    pub fn rows(self, height: usize) -> Vec<u8> {
        let band = |dots: u8, lit: &dyn Fn(usize) -> bool| -> Vec<u8> {
            (0..height).map(|row| if lit(row) { dots } else { 0 }).collect()
        };
        let eighths_below_full = |c: char| (c as usize).abs_diff('█' as usize);
        match self {
            Self::Character('▀') => band(FULL_ROW, &|row| row < height / 2),
            Self::Character(c @ '▁'..='█') => {
                band(FULL_ROW, &|row| row >= eighths_below_full(c) * height / 8)
            }
            Self::Character(c @ '▉'..='▏') => {
                let columns = (((8 - eighths_below_full(c)) * 5 + 4) / 8).min(4);
                band(FULL_ROW << (5 - columns) & FULL_ROW, &|_| true)
            }
            Self::Character(c @ '⠁'..='⣿') => {
                // Unicode numbers the upper six dots column by column, and then the two in the
                // bottom row.
                const BITS: [[u32; 2]; 4] = [[0, 3], [1, 4], [2, 5], [6, 7]];
                let dot = |bit: u32, dots: u8| if u32::from(c) >> bit & 1 == 1 { dots } else { 0 };
                let rows = BITS
                    .into_iter()
                    .flat_map(|[left, right]| [dot(left, 0x18) | dot(right, 0x03), 0]);
                rows.chain(std::iter::repeat(0)).take(height).collect()
            }
            Self::Character(c) => {
                typeface_rows(c).chain(std::iter::repeat(0)).take(height).collect()
            }
            Self::TopStroke => band(FULL_ROW, &|row| row < 3),
            Self::BottomStroke => band(FULL_ROW, &|row| row >= height - 3),
            Self::BothStrokes => band(FULL_ROW, &|row| row < 3 || row >= height - 3),
            Self::MiddleDot => band(0x0E, &|row| (3..6).contains(&row)),
            Self::BottomDot => band(0x0E, &|row| row >= height - 3),
        }
    }

    /// Returns the character that represents the glyph in a terminal.
    pub fn appearance(self) -> char {
        match self {
            Self::Character(c) => c,
            Self::TopStroke => '▀',
            Self::BottomStroke => '▄',
            Self::BothStrokes => '≡',
            Self::MiddleDot => '•',
            Self::BottomDot => '▖',
        }
    }

    /// Returns a similar ASCII character for a shape. Letters return `None`, because they are
    /// transliterated.
    pub fn ascii_fallback(self) -> Option<char> {
        match self {
            Self::TopStroke | Self::Character('▀' | '▃' | '▄') => Some('-'),
            Self::BottomStroke | Self::Character('▁' | '▂') => Some('_'),
            Self::BothStrokes | Self::Character('▅' | '▆') => Some('='),
            Self::MiddleDot | Self::BottomDot => Some('.'),
            Self::Character('▇'..='▉') => Some('#'),
            Self::Character('▊'..='▏') => Some('|'),
            Self::Character('⠁'..='⣿') => Some(':'),
            Self::Character(_) => None,
        }
    }
}

fn typeface_art(c: char) -> Option<&'static str> {
    LETTERS.binary_search_by_key(&c, |&(letter, _)| letter).ok().map(|index| LETTERS[index].1)
}

fn is_in_typeface(c: char) -> bool {
    typeface_art(c).is_some()
}

/// Returns the rows from the top. Bit 4 of a row is its leftmost dot.
fn typeface_rows(c: char) -> impl Iterator<Item = u8> {
    let row = |dots: &str| dots.bytes().fold(0, |row, dot| row << 1 | u8::from(dot == b'#'));
    typeface_art(c).unwrap_or_default().split_whitespace().map(row)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn braille_has_its_dots_in_their_places() {
        assert_eq!(AutoGlyph::Character('⢋').rows(8), [0x1B, 0, 0x18, 0, 0, 0, 0x03, 0]);
    }

    #[test]
    fn blocks_grow_in_even_steps() {
        let lit_rows =
            |c| AutoGlyph::Character(c).rows(8).iter().filter(|&&row| row == FULL_ROW).count();
        assert_eq!(('▁'..='█').map(lit_rows).collect::<Vec<_>>(), [1, 2, 3, 4, 5, 6, 7, 8]);
        let top_row = |c| AutoGlyph::Character(c).rows(8)[0];
        assert_eq!(AutoGlyph::PARTIAL_BLOCKS.map(top_row), [0x10, 0x18, 0x1C, 0x1E]);
    }

    #[test]
    fn the_typeface_is_sorted_and_every_glyph_is_5x8() {
        assert!(LETTERS.is_sorted_by(|a, b| a.0 < b.0));
        for (c, art) in LETTERS.iter() {
            let widths: Vec<_> = art.split_whitespace().map(str::len).collect();
            assert!(widths == [5; 8] && art.contains('#'), "{c}");
        }
    }

    #[test]
    fn the_promised_alphabets_are_complete() {
        let alphabets = ['¡'..='¬', '®'..='ſ', 'Α'..='Ρ', 'Σ'..='ώ', 'Ѐ'..='џ', '←'..='↙'];
        let missing: String =
            alphabets.into_iter().flatten().filter(|&c| !is_in_typeface(c)).collect();
        assert_eq!(missing, "");
    }
}
