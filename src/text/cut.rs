//! Cuts a text to the width of a field, so that the rest cannot be read as a different value.

use std::net::Ipv6Addr;

use super::clean::Unit;
use super::script::{is_ideograph, is_kana};
use super::{AutoGlyph, Cell, Rom, Text};

/// This replaces the digits of a number that cannot be shown completely.
pub const HIDDEN_DIGIT: Cell = Cell::Code(b'#');

impl Text {
    /// Returns at most `width` cells. If the text is cut inside a number, the visible digits become
    /// `#`.
    pub fn cut_to(&self, width: usize, rom: Rom, refused: &[AutoGlyph]) -> Vec<Cell> {
        let mut cells: Vec<_> = self.cells(rom, refused).take(width + 1).collect();
        let Some(first_cut) = cells.get(width).copied() else { return cells };
        cells.truncate(width);
        let hidden_from = cut_ipv6_group(&cells, first_cut)
            .or_else(|| self.cut_digits(width, rom, refused))
            .unwrap_or(width);
        cells[hidden_from..].fill(HIDDEN_DIGIT);
        cells
    }

    /// Returns the first cell of the run of digits that does not fit, if there is one.
    ///
    /// This looks at characters and not at cells, because `€12` may be shown as `EUR12`.
    fn cut_digits(&self, width: usize, rom: Rom, refused: &[AutoGlyph]) -> Option<usize> {
        let character = |unit| if let Unit::Character(c) = unit { c } else { ' ' };
        let characters: Vec<char> = self.units().map(character).collect();
        let mut end = 0;
        for run in characters.chunk_by(|a, b| is_digit(a) == is_digit(b)) {
            let start = end;
            end += run.len();
            if !is_digit(&run[0]) {
                continue;
            }
            let end_cell = self.first_characters(end).cells(rom, refused).count();
            if end_cell < width {
                continue;
            }
            let is_cut = end_cell > width || begins_with_thousands(&characters[end..]);
            let is_in_word = characters[..start].last().is_some_and(|&c| is_letter(c));
            return (is_cut && !is_in_word).then(|| end_cell.saturating_sub(run.len()).min(width));
        }
        None
    }
}

/// A part of an IPv6 address can be another valid address, even if it ends in a letter. Returns the
/// first cell of the last group in that case.
fn cut_ipv6_group(visible: &[Cell], first_cut: Cell) -> Option<usize> {
    let in_address = |cell: &Cell| match *cell {
        Cell::Code(code) if code.is_ascii_hexdigit() || code == b':' => Some(char::from(code)),
        _ => None,
    };
    in_address(&first_cut)?;
    let start = visible.iter().rposition(|cell| in_address(cell).is_none()).map_or(0, |at| at + 1);
    let word: String = visible[start..].iter().filter_map(in_address).collect();
    let follows_letter =
        matches!(visible[..start].last(), Some(Cell::Code(code)) if code.is_ascii_alphabetic());
    // After a letter, the first colon ends a label such as `IP:`.
    let address = if follows_letter { word.split_once(':')?.1 } else { &word };
    address.parse::<Ipv6Addr>().ok()?;
    Some(visible.len() - address.rsplit(':').next()?.len().max(1))
}

/// Whether a number goes on with a group of three digits, as 1,250 does after its 1.
fn begins_with_thousands(rest: &[char]) -> bool {
    let digits = rest.iter().skip(1).take_while(|c| is_digit(c));
    rest.first() == Some(&',') && digits.count() == 3
}

fn is_digit(c: &char) -> bool {
    matches!(c, '0'..='9' | '０'..='９')
}

/// Chinese and Japanese have no space before a number, so their characters do not count.
fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !is_ideograph(c) && !is_kana(c)
}
