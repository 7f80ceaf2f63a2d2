//! Converts characters to cells. A character comes from the ROM if possible, and otherwise becomes
//! an automatic glyph, a transliteration or `?`.

use std::collections::VecDeque;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::clean::Unit;
use super::emoji::{ascii_substitute, is_emoji};
use super::rom::look_alikes;
use super::script::{is_greek_or_cyrillic, is_ideograph};
use super::{AutoGlyph, Rom, Text};

/// A longer transliteration is the name of a symbol, which would push other text off the display.
const LONGEST_TRANSLITERATION: usize = 6;
/// A longer run of letters is handled in pieces, so that it needs no more memory.
const MAX_WORD_LENGTH: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell {
    /// A blank cell at which a line may be broken.
    Space,
    Code(u8),
    Auto(AutoGlyph),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symbol {
    Cell(Cell),
    Tab,
    Newline,
}

impl Cell {
    pub fn full_block(rom: Rom) -> Self {
        rom.exact_code('█').map_or(Self::Auto(AutoGlyph::Character('█')), Self::Code)
    }

    pub fn is_digit(&self) -> bool {
        matches!(self, Self::Code(b'0'..=b'9'))
    }

    /// Returns the cell that shows a character exactly, if there is one.
    fn of(c: char, rom: Rom) -> Option<Self> {
        match c {
            '\u{A0}' | '\u{2007}' | '\u{202F}' | '\u{2800}' => Some(Self::Code(b' ')),
            _ if c.is_whitespace() => Some(Self::Space),
            _ => rom.code(c).map(Self::Code).or_else(|| {
                AutoGlyph::of(c).or_else(|| look_alikes(c).find_map(AutoGlyph::of)).map(Self::Auto)
            }),
        }
    }
}

impl Text {
    /// Encodes lazily, so that a long text needs no extra memory. Glyphs in `refused` are
    /// transliterated.
    pub fn symbols<'a>(
        &'a self,
        rom: Rom,
        refused: &'a [AutoGlyph],
    ) -> impl Iterator<Item = Symbol> + 'a {
        let mut encoder = CellEncoder::new(self, self.units(), rom);
        std::iter::from_fn(move || encoder.next(refused))
    }

    /// Encodes the text as one row, in which a tab or a newline is one space.
    pub fn cells<'a>(
        &'a self,
        rom: Rom,
        refused: &'a [AutoGlyph],
    ) -> impl Iterator<Item = Cell> + 'a {
        self.symbols(rom, refused).map(|symbol| match symbol {
            Symbol::Cell(cell) => cell,
            Symbol::Tab | Symbol::Newline => Cell::Space,
        })
    }

    /// Returns the first character that cannot be shown exactly, however many slots are free.
    pub fn first_approximation(&self, rom: Rom) -> Option<char> {
        let mut encoder = CellEncoder::new(self, self.units(), rom);
        while encoder.approximated.is_none() && encoder.next(&[]).is_some() {}
        encoder.approximated
    }
}

struct CellEncoder<'a, I: Iterator> {
    text: &'a Text,
    /// This is worked out only when the first ideograph appears.
    is_japanese: Option<bool>,
    units: std::iter::Peekable<I>,
    rom: Rom,
    /// The remaining cells of a character that takes several.
    queue: VecDeque<Cell>,
    approximated: Option<char>,
    /// The character that is being encoded, and the one before it.
    current: char,
    previous: char,
    /// A cache. Finding a look-alike is slow, and even a long text has few different letters.
    recent: [Option<(char, Option<Cell>)>; 128],
}

impl<'a, I: Iterator<Item = Unit>> CellEncoder<'a, I> {
    fn new(text: &'a Text, units: I, rom: Rom) -> Self {
        Self {
            text,
            is_japanese: None,
            units: units.peekable(),
            rom,
            queue: VecDeque::new(),
            approximated: None,
            current: ' ',
            previous: ' ',
            recent: [None; 128],
        }
    }

    fn next(&mut self, refused: &[AutoGlyph]) -> Option<Symbol> {
        loop {
            match self.queue.pop_front() {
                Some(Cell::Auto(auto_glyph)) if refused.contains(&auto_glyph) => {
                    let codes =
                        self.replacement(auto_glyph.appearance(), substitute(auto_glyph, self.rom));
                    codes
                        .into_iter()
                        .rev()
                        .for_each(|code| self.queue.push_front(Cell::Code(code)));
                }
                Some(cell) => return Some(Symbol::Cell(cell)),
                None => match self.next_unit()? {
                    Unit::Character('\n') => return Some(Symbol::Newline),
                    Unit::Character('\t') => return Some(Symbol::Tab),
                    Unit::Character(c) if is_greek_or_cyrillic(c) => self.encode_word(c, refused),
                    Unit::Character(c) => self.encode(c),
                    Unit::Code(code) => return Some(Symbol::Cell(Cell::Code(code))),
                },
            }
        }
    }

    fn next_unit(&mut self) -> Option<Unit> {
        let unit = self.units.next()?;
        let c = if let Unit::Character(c) = unit { c } else { ' ' };
        self.previous = std::mem::replace(&mut self.current, c);
        Some(unit)
    }

    fn cell_of(&mut self, c: char) -> Option<Cell> {
        let place = &mut self.recent[c as usize % 128];
        place.take_if(|&mut (other, _)| other != c);
        place.get_or_insert_with(|| (c, Cell::of(c, self.rom))).1
    }

    /// Draws or transliterates a Greek or Cyrillic word as a whole, because a mix of alphabets is
    /// unreadable.
    fn encode_word(&mut self, first: char, refused: &[AutoGlyph]) {
        let rom = self.rom;
        let mut word = vec![first];
        let goes_on =
            |c: char| is_greek_or_cyrillic(c) || is_combining_mark(c) || "'’ʼ".contains(c);
        while let Some(&Unit::Character(c)) = self.units.peek() {
            if word.len() >= MAX_WORD_LENGTH || !goes_on(c) {
                break;
            }
            self.units.next();
            word.push(c);
        }
        let cells: Vec<_> = word.iter().map(|&c| self.cell_of(c)).collect();
        let missing = word.iter().zip(&cells).filter(|(_, cell)| cell.is_none()).map(|(&c, _)| c);
        self.approximated = self.approximated.or(missing.clone().next());
        let lacks_slot = |cell: &Cell| matches!(cell, Cell::Auto(glyph) if refused.contains(glyph));
        if missing.clone().all(is_combining_mark) && !cells.iter().flatten().any(lacks_slot) {
            return self.queue.extend(cells.into_iter().flatten());
        }
        let is_capitals = word.len() > 1 && !word.iter().any(|c| c.is_lowercase());
        let codes =
            word.iter().filter(|&&c| !is_combining_mark(c)).flat_map(|&c| transliterate(c, rom));
        self.queue
            .extend(codes.map(|code| {
                Cell::Code(if is_capitals { code.to_ascii_uppercase() } else { code })
            }));
    }

    fn encode(&mut self, c: char) {
        let rom = self.rom;
        let ligature = match self.units.peek() {
            Some(&Unit::Character(second)) => rom.ligature(c, second),
            _ => None,
        };
        if let Some(code) = ligature {
            self.units.next();
            self.queue.push_back(Cell::Code(code));
        } else if let Some(cell) = self.cell_of(c) {
            self.queue.push_back(cell);
        } else if let Some(codes) = rom.kana(c) {
            self.queue.extend(codes.into_iter().map(Cell::Code));
        } else if let Some(cells) = other_width(c, rom) {
            self.queue.extend(cells);
        } else {
            self.approximated.get_or_insert(c);
            if !is_combining_mark(c) {
                let codes = self.replacement(c, transliterate(c, rom));
                self.queue.extend(codes.into_iter().map(Cell::Code));
            }
        }
    }

    /// Returns the codes for a character that cannot be shown. This is its transliteration, unless
    /// that would be misleading here.
    fn replacement(&mut self, c: char, mut transliteration: Vec<u8>) -> Vec<u8> {
        if is_emoji(self.current) {
            return vec![ascii_substitute(self.current) as u8];
        }
        // An ideograph's transliteration is its Mandarin reading, which means nothing in Japanese.
        if is_ideograph(c) && *self.is_japanese.get_or_insert_with(|| self.text.is_japanese()) {
            return vec![b'?'];
        }
        // Without a separator, 10³ would become 103 and 1½ would become 11/2.
        if self.previous.is_ascii_digit() && transliteration.first().is_some_and(u8::is_ascii_digit)
        {
            let is_superscript = matches!(c, '¹' | '²' | '³' | '⁰'..='⁹');
            transliteration.insert(0, if is_superscript { b'^' } else { b' ' });
        }
        transliteration
    }
}

/// Decomposes full-width Latin letters, `℃`, `℉` and `ﬁ`, which are other ways to write ordinary
/// characters.
fn other_width(c: char, rom: Rom) -> Option<Vec<Cell>> {
    let same = matches!(c, '！'..='～' | '￠'..='￦' | '℃' | '℉' | 'ﬀ'..='ﬄ');
    same.then(|| c.nfkc().map(|part| Cell::of(part, rom)).collect())?
}

/// Returns the ROM codes that replace a glyph that has no slot. There is always at least one.
pub fn substitute(auto_glyph: AutoGlyph, rom: Rom) -> Vec<u8> {
    match auto_glyph.ascii_fallback() {
        // The Cyrillic ROM has no `|`.
        Some(shape) => vec![rom.exact_code(shape).unwrap_or(b'!')],
        None => Some(transliterate(auto_glyph.appearance(), rom))
            .filter(|codes| !codes.is_empty())
            .unwrap_or(vec![b'?']),
    }
}

fn transliterate(c: char, rom: Rom) -> Vec<u8> {
    let ascii = match c {
        '↑' | '↗' | '↖' => "^",
        '↓' | '↘' | '↙' => "v",
        'ь' | 'Ь' => "'",
        '‰' => "o/oo",
        '‱' => "o/ooo",
        _ => match deunicode::deunicode_char(c) {
            // Some letters, such as the Arabic alef, have no Latin counterpart.
            Some("") if c.is_alphabetic() => return Vec::new(),
            ascii => ascii.unwrap_or_default().trim(),
        },
    };
    let usable = (1..=LONGEST_TRANSLITERATION).contains(&ascii.len()) && ascii != "[?]";
    let codes: Option<Vec<u8>> = ascii.chars().map(|letter| rom.exact_code(letter)).collect();
    match codes {
        Some(codes) if usable => codes,
        _ => vec![b'?'],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn encoded(text: &str, refused: &str) -> String {
        let refused: Vec<_> = refused.chars().map(AutoGlyph::Character).collect();
        let show = |symbol| match symbol {
            Symbol::Cell(Cell::Code(code)) => Rom::A00.character(code).to_string(),
            Symbol::Cell(Cell::Auto(auto_glyph)) => format!("<{}>", auto_glyph.appearance()),
            _ => " ".into(),
        };
        Text::new(text.into()).symbols(Rom::A00, &refused).map(show).collect()
    }

    #[test]
    fn each_character_takes_the_best_way_left() {
        assert_eq!(encoded("°é€\\ 21℃ Ａ", ""), "°<é><€><\\> 21°C A");
        assert_eq!(encoded("°é€\\Ж▂", "é€\\Ж▂"), "°eEUR?Zh_");
        assert_eq!(encoded("ệ\u{E000}q\u{301}🧑\u{200D}", ""), "e?q*");
    }

    #[test]
    fn every_emoji_takes_one_cell() {
        assert_eq!(encoded("a😊b👨‍👩‍👧c👍🏽d🇩🇪e❤️‍🔥f1️⃣", ""), "a<☺>b*c*d*e<♥>f1");
        assert_eq!(encoded("❤✅⚠️", "♥✓⚠"), "*v!");
        let is_skin_tone = |c| matches!(c, '\u{1F3FB}'..='\u{1F3FF}');
        for c in ('\u{80}'..'\u{20000}').filter(|&c| is_emoji(c) && !is_skin_tone(c)) {
            assert_eq!(Text::new(c.to_string().into()).symbols(Rom::A00, &[]).count(), 1, "{c}");
        }
    }

    #[test]
    fn a_transliteration_does_not_change_a_number_or_add_question_marks() {
        assert_eq!(encoded("5‰ 10³ m² 1½ سلام", "³²½"), "5o/oo 10^3 m2 1 1/2 slm");
    }

    #[test]
    fn a_word_stays_in_one_alphabet() {
        assert_eq!(encoded("сад, жара; ЖАРА м’яч", "жЖя"), "ca<д>, zhara; ZHARA m'iach");
        assert_eq!(encoded("καλά қала 5μs", "λ"), "kala k'ala 5µs");
    }

    #[test]
    fn an_ideograph_has_its_mandarin_reading_only_without_kana() {
        assert_eq!([encoded("夜の列車 5円", ""), encoded("北京", "")], ["?ﾉ?? 5円", "BeiJing"]);
    }

    #[test]
    fn only_real_changes_count_as_approximations() {
        let first = |text: &str| Text::new(text.into()).first_approximation(Rom::A00);
        assert_eq!(first("it’s 5 μs⁻¹ – x̄ é ガ"), None);
        assert_eq!(first("Việt"), Some('ệ'));
    }

    #[test]
    fn no_character_reaches_a_glyph_code() {
        for (_, rom) in Rom::ALL {
            let everything =
                Text::new(('\0'..'\u{3100}').flat_map(|c| [c, '\n']).collect::<String>().into());
            assert!(
                !everything
                    .symbols(rom, &[])
                    .any(|symbol| matches!(symbol, Symbol::Cell(Cell::Code(0..16))))
            );
        }
    }
}
