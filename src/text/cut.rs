//! Cuts a text to the width of a field, so that what is left cannot be read as a different value.

use std::net::Ipv6Addr;

use super::clean::Unit;
use super::number::{Numeral, numerals, to_half_width, unit};
use super::script::{is_ideograph, is_kana};
use super::{AutoGlyph, Cell, Rom, Text};

/// This replaces the digits of a number that cannot be shown completely.
pub const HIDDEN_DIGIT: Cell = Cell::Code(b'#');
/// The signs that can separate thousands, apart from the point.
const GROUP_SEPARATORS: &str = ", \u{A0}\u{2009}\u{202F}'’_";
/// Git shortens a commit id to this length.
const SHORTEST_ID: usize = 7;
/// A word of this length after a number is not a unit, as in `Disk 2 overheating`.
const LONG_WORD: usize = 6;
/// The same for a text that is only a number and a word, such as `99 Luftballons`.
const LONG_WORD_ALONE: usize = 10;
/// With fewer letters, any word could be read as a unit such as `m` or `ms`.
const LEAST_OF_A_WORD: usize = 3;

/// Cuts texts to one width. A number that would be cut becomes `#`, and the letters of a unit are
/// shown completely or not at all.
#[derive(Clone, Copy)]
pub struct Cutter<'a> {
    pub width: usize,
    pub rom: Rom,
    pub refused: &'a [AutoGlyph],
}

/// What must happen to the part of a text that fits. The offsets are in bytes.
enum Cut {
    /// Everything from this offset becomes `#`.
    HideFrom(usize),
    EndAt(usize),
}

impl Cutter<'_> {
    /// Returns the cells of a text that fits.
    pub fn whole(self, text: &Text) -> Option<Vec<Cell>> {
        Some(self.cells(text, self.width + 1)).filter(|cells| cells.len() <= self.width)
    }

    /// Cuts a text that may have numbers, units and names.
    pub fn cut(self, text: &Text) -> Vec<Cell> {
        let cells = self.cells(text, self.width + 1);
        match cells.get(self.width).and_then(|&next| cut_ipv6_group(&cells[..self.width], next)) {
            Some(start) => self.hide_from(cells, start),
            None => self.apply(text, cut_of_text),
        }
    }

    /// Cuts a formatted time, in which every run of digits is a number of its own.
    pub fn cut_time(self, text: &Text) -> Vec<Cell> {
        self.apply(text, |text, visible| {
            cut_half_day(text, visible).or_else(|| cut_digits(text, visible).map(Cut::HideFrom))
        })
    }

    /// Returns how many cells may be shown of a text that follows a number, and so may begin with its
    /// unit. Returns `None` if the number would be wrong without the part that is cut.
    pub fn length_of_unit(self, text: &Text) -> Option<usize> {
        let (characters, visible) = self.split(text);
        let find_cut = |rest: &str, visible| cut_letters(rest, visible, LONG_WORD).map(Cut::EndAt);
        (visible >= unit::essential_length(&characters)).then(|| self.apply(text, find_cut).len())
    }

    fn apply(self, text: &Text, find_cut: fn(&str, usize) -> Option<Cut>) -> Vec<Cell> {
        if let Some(cells) = self.whole(text) {
            return cells;
        }
        let cells = self.cells(text, self.width);
        let (characters, visible) = self.split(text);
        let cells_before = |offset: usize| self.length(text, characters[..offset].chars().count());
        match find_cut(&characters, visible) {
            // The first digit is counted, because `length` leaves out the spaces before it.
            Some(Cut::HideFrom(start)) => {
                self.hide_from(cells, cells_before(start + 1).saturating_sub(1))
            }
            Some(Cut::EndAt(end)) => self.cells(text, cells_before(end).min(self.width)),
            None => cells,
        }
    }

    /// Returns the characters, and the length in bytes of those that fit. The rules look at characters
    /// and not at cells, because `€12` may be shown as `EUR12`.
    fn split(self, text: &Text) -> (String, usize) {
        let character = |unit| if let Unit::Character(c) = unit { to_half_width(c) } else { '?' };
        let characters: String = text.units().map(character).collect();
        let starts: Vec<_> = characters.char_indices().enumerate().collect();
        let fitting =
            starts.partition_point(|&(index, _)| self.length(text, index + 1) <= self.width);
        let visible = starts.get(fitting).map_or(characters.len(), |&(_, (offset, _))| offset);
        (characters, visible)
    }

    /// Returns the number of cells that the first characters need, without final spaces.
    fn length(self, text: &Text, characters: usize) -> usize {
        self.cells(&text.first_characters(characters), self.width + 1).len()
    }

    fn cells(self, text: &Text, most: usize) -> Vec<Cell> {
        text.cells(self.rom, self.refused).take(most).collect()
    }

    fn hide_from(self, mut cells: Vec<Cell>, start: usize) -> Vec<Cell> {
        cells.truncate(start.min(self.width));
        cells.resize(self.width, HIDDEN_DIGIT);
        cells
    }
}

/// `visible` is the length of the part that fits.
fn cut_of_text(text: &str, visible: usize) -> Option<Cut> {
    if let Some(cut) = cut_half_day(text, visible) {
        return Some(cut);
    }
    for numeral in numerals(text) {
        let end = text.len() - numeral.rest.len();
        let start = end - numeral.digits.len();
        if start >= visible {
            break;
        }
        if is_in_name(text, start) {
            continue;
        }
        if visible < start + indivisible_length(&numeral, &text[start..]) {
            return Some(Cut::HideFrom(start));
        }
        let is_alone = numeral.before.is_empty() && !numeral.rest.trim().contains(' ');
        let long_word = if is_alone { LONG_WORD_ALONE } else { LONG_WORD };
        let room = visible.checked_sub(end);
        if let Some(length) = room.and_then(|room| cut_letters(numeral.rest, room, long_word)) {
            return Some(Cut::EndAt(end + length));
        }
    }
    let start = cut_digits(text, visible)?;
    let is_like_a_letter = text[..start].ends_with(is_letter) && is_in_name(text, start);
    (!is_like_a_letter).then_some(Cut::HideFrom(start))
}

/// Returns the start of the run of digits that is cut, if there is one.
fn cut_digits(text: &str, visible: usize) -> Option<usize> {
    let start = text[..visible].trim_end_matches(is_digit).len();
    (start < visible && text[visible..].starts_with(is_digit)).then_some(start)
}

/// Without its PM, `3:55` is a time in the night. The first letter is enough.
fn cut_half_day(text: &str, visible: usize) -> Option<Cut> {
    let in_time = |c| is_digit(c) || ":.".contains(c);
    let before = text[..visible].trim_end().trim_end_matches(in_time);
    let time = text[before.len()..].trim_start_matches([' ', ':', '.']);
    let rest = time.trim_start_matches(in_time);
    let start = text.len() - time.len();
    let is_cut = visible < text.len() - rest.len() + unit::half_day_length(rest)?;
    (is_cut && start < visible && time.starts_with(is_digit)).then_some(Cut::HideFrom(start))
}

/// Returns where the text after a number must end, if only some letters of its unit fit.
fn cut_letters(rest: &str, visible: usize, long_word: usize) -> Option<usize> {
    let place = unit::find(rest);
    let unit = &rest[place.clone()];
    let first_letter = place.start + unit.find(is_letter).unwrap_or(unit.len());
    let is_ordinary_word = unit.chars().all(is_letter)
        && unit.chars().count() >= long_word
        && rest[first_letter.min(visible)..visible].chars().count() >= LEAST_OF_A_WORD
        && !unit::is_spelled_out(unit);
    // The first character that does not fit may have several cells, such as the EUR of €.
    let end = first_letter.min(visible).max(unit::essential_length(rest));
    let is_cut = place.contains(&visible) && end <= visible;
    (is_cut && !is_ordinary_word && !unit.starts_with(is_cjk)).then_some(end)
}

/// Returns the length of the part of a number that must not be cut. `text` begins with the number.
fn indivisible_length(numeral: &Numeral, text: &str) -> usize {
    let Numeral { digits, rest, .. } = *numeral;
    let suffix = unit::essential_length(rest);
    if suffix > 0 || digits.contains(is_letter) {
        return digits.len() + suffix;
    }
    // 21.4 can lose its decimal, but 0.95 is not 0.
    let rounds_up = |(_, decimals): &(char, &str)| *decimals >= "5" && numeral.meanings().is_some();
    match numeral.decimals().filter(rounds_up) {
        Some((_, decimals)) => grouped_length(numeral, text).max(digits.len() - decimals.len() + 1),
        None => grouped_length(numeral, text),
    }
}

/// Returns the length up to the end of the last group of thousands, or 0 if there is no such group.
fn grouped_length(numeral: &Numeral, text: &str) -> usize {
    let digit_count = |text: &str| text.len() - text.trim_start_matches(is_digit).len();
    let first = digit_count(text);
    let Some(separator) = text[first..].chars().next() else { return 0 };
    let has_grouping_points =
        numeral.meanings().is_some() && numeral.decimals().is_none_or(|(point, _)| point == ',');
    // The end of a date or a time, as in `12:30 100%`, does not begin a number.
    let ends_a_time = numeral.before.trim_end_matches([':', '/']).ends_with(is_digit);
    let is_separator = match separator {
        '.' => has_grouping_points,
        _ => GROUP_SEPARATORS.contains(separator) && !ends_a_time,
    };
    if !is_separator || !(1..=3).contains(&first) {
        return 0;
    }
    let (mut end, mut length) = (first, 0);
    while let Some(group) = text[end..].strip_prefix(separator) {
        end += separator.len_utf8() + digit_count(group);
        match digit_count(group) {
            3 => length = end,
            // India writes 12,34,567.
            2 if separator == ',' => {}
            _ => break,
        }
    }
    length
}

/// Whether the digit at this offset is part of a name such as `a1b2`, or of an id such as `3fa85f`.
/// In any other word, such as `1h30m` or `1920x1080`, the digits are numbers.
fn is_in_name(text: &str, offset: usize) -> bool {
    let is_in_word = |c| is_letter(c) || is_digit(c);
    let start = text[..offset].trim_end_matches(is_in_word).len();
    let word = text[start..].split(|c| !is_in_word(c)).next().unwrap_or_default();
    let after_digits = word.trim_start_matches(is_digit);
    let is_long_id = word.len() >= SHORTEST_ID && after_digits.starts_with(char::is_lowercase);
    let is_id = word.chars().all(|c| c.is_ascii_hexdigit())
        && (is_long_id || after_digits.contains(is_digit));
    word.starts_with(is_letter) || is_id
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

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

/// Chinese and Japanese have no spaces around a number, so their characters do not count.
fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !is_cjk(c)
}

fn is_cjk(c: char) -> bool {
    is_ideograph(c) || is_kana(c)
}
