//! Characters to cells: from the ROM, else drawn, else transliterated, else `?`.

use std::collections::VecDeque;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::clean::Unit;
use super::rom::look_alikes;
use super::{Drawing, Rom, Text};

/// Longer ones are the names of emoji, which would push the message off the glass.
const LONGEST_TRANSLITERATION: usize = 6;
/// A longer run of letters is taken in pieces, so that it is never held whole.
const LONGEST_WORD: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell {
    /// A blank at which a line may break.
    Space,
    Code(u8),
    Drawn(Drawing),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symbol {
    Cell(Cell),
    Tab,
    Newline,
}

impl Cell {
    pub fn full_block(rom: Rom) -> Self {
        rom.exact_code('█').map_or(Self::Drawn(Drawing::Character('█')), Self::Code)
    }

    /// The cell that shows a character as it is, if there is one.
    fn of(c: char, rom: Rom) -> Option<Self> {
        match c {
            '\u{A0}' | '\u{2007}' | '\u{202F}' | '\u{2800}' => Some(Self::Code(b' ')),
            _ if c.is_whitespace() => Some(Self::Space),
            _ => rom.code(c).map(Self::Code).or_else(|| {
                Drawing::of(c).or_else(|| look_alikes(c).find_map(Drawing::of)).map(Self::Drawn)
            }),
        }
    }
}

impl Text {
    /// Lazy, so that long text costs no memory. What is `refused` a slot is transliterated.
    pub fn symbols<'a>(
        &'a self,
        rom: Rom,
        refused: &'a [Drawing],
    ) -> impl Iterator<Item = Symbol> + 'a {
        let mut speller = Speller::new(self, self.units(), rom);
        std::iter::from_fn(move || speller.next(refused))
    }

    pub(super) fn is_japanese(&self) -> bool {
        self.is_from_japanese
            || self.chars().any(|c| matches!(c, 'ぁ'..='ゖ' | 'ァ'..='ヺ' | 'ｦ'..='ﾝ'))
    }

    /// The first character that no number of free slots would show as it is.
    pub fn first_approximation(&self, rom: Rom) -> Option<char> {
        let mut speller = Speller::new(self, self.units(), rom);
        while speller.approximated.is_none() && speller.next(&[]).is_some() {}
        speller.approximated
    }
}

struct Speller<'a, I: Iterator> {
    text: &'a Text,
    /// Once an ideograph has raised the question.
    is_japanese: Option<bool>,
    units: std::iter::Peekable<I>,
    rom: Rom,
    /// The rest of a character that takes several cells.
    queue: VecDeque<Cell>,
    approximated: Option<char>,
    /// Finding a look-alike is slow, and a long text has few different letters.
    recent: [Option<(char, Option<Cell>)>; 128],
}

impl<'a, I: Iterator<Item = Unit>> Speller<'a, I> {
    fn new(text: &'a Text, units: I, rom: Rom) -> Self {
        Self {
            text,
            is_japanese: None,
            units: units.peekable(),
            rom,
            queue: VecDeque::new(),
            approximated: None,
            recent: [None; 128],
        }
    }

    fn next(&mut self, refused: &[Drawing]) -> Option<Symbol> {
        loop {
            match self.queue.pop_front() {
                Some(Cell::Drawn(drawing)) if refused.contains(&drawing) => {
                    let codes = self
                        .for_kanji(drawing.appearance())
                        .unwrap_or_else(|| substitute(drawing, self.rom));
                    codes
                        .into_iter()
                        .rev()
                        .for_each(|code| self.queue.push_front(Cell::Code(code)));
                }
                Some(cell) => return Some(Symbol::Cell(cell)),
                None => match self.units.next()? {
                    Unit::Character('\n') => return Some(Symbol::Newline),
                    Unit::Character('\t') => return Some(Symbol::Tab),
                    Unit::Character(c) if is_greek_or_cyrillic(c) => self.spell_word(c, refused),
                    Unit::Character(c) => self.spell(c),
                    Unit::Code(code) => return Some(Symbol::Cell(Cell::Code(code))),
                },
            }
        }
    }

    fn cell_of(&mut self, c: char) -> Option<Cell> {
        let place = &mut self.recent[c as usize % 128];
        place.take_if(|&mut (other, _)| other != c);
        place.get_or_insert_with(|| (c, Cell::of(c, self.rom))).1
    }

    /// A word in two alphabets can be read in neither.
    fn spell_word(&mut self, first: char, refused: &[Drawing]) {
        let (rom, mut word) = (self.rom, vec![first]);
        let goes_on =
            |c: char| is_greek_or_cyrillic(c) || is_combining_mark(c) || "'’ʼ".contains(c);
        while let Some(&Unit::Character(c)) =
            self.units.peek().filter(|_| word.len() < LONGEST_WORD)
        {
            if !goes_on(c) {
                break;
            }
            self.units.next();
            word.push(c);
        }
        let cells: Vec<_> = word.iter().map(|&c| self.cell_of(c)).collect();
        let missing = word.iter().zip(&cells).filter(|(_, cell)| cell.is_none()).map(|(&c, _)| c);
        self.approximated = self.approximated.or(missing.clone().next());
        let lacks_slot = |cell: &Cell| matches!(cell, Cell::Drawn(it) if refused.contains(it));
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

    fn spell(&mut self, c: char) {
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
                let codes = self.for_kanji(c).unwrap_or_else(|| transliterate(c, rom));
                self.queue.extend(codes.into_iter().map(Cell::Code));
            }
        }
    }

    /// An ideograph's transliteration is its Mandarin reading, which means nothing in Japanese.
    fn for_kanji(&mut self, c: char) -> Option<Vec<u8>> {
        let is_kanji =
            is_ideograph(c) && *self.is_japanese.get_or_insert_with(|| self.text.is_japanese());
        is_kanji.then(|| vec![b'?'])
    }
}

fn is_greek_or_cyrillic(c: char) -> bool {
    matches!(c, '\u{370}'..='\u{52F}' | '\u{1F00}'..='\u{1FFF}') && c.is_alphabetic()
}

pub(super) fn is_ideograph(c: char) -> bool {
    matches!(c, '々' | '\u{3400}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{3FFFF}')
}

/// Full-width Latin, `℃`, `℉` and `ﬁ` are other ways to write the same characters.
fn other_width(c: char, rom: Rom) -> Option<Vec<Cell>> {
    let same = matches!(c, '！'..='～' | '￠'..='￦' | '℃' | '℉' | 'ﬀ'..='ﬄ');
    same.then(|| c.nfkc().map(|part| Cell::of(part, rom)).collect())?
}

/// The ROM codes, at least one, that stand in for a drawing that got no slot.
pub fn substitute(drawing: Drawing, rom: Rom) -> Vec<u8> {
    match drawing.rough_shape() {
        // The Cyrillic ROM has no `|`.
        Some(shape) => vec![rom.exact_code(shape).unwrap_or(b'!')],
        None => transliterate(drawing.appearance(), rom),
    }
}

fn transliterate(c: char, rom: Rom) -> Vec<u8> {
    let ascii = match c {
        '↑' | '↗' | '↖' => "^",
        '↓' | '↘' | '↙' => "v",
        'ь' | 'Ь' => "'",
        _ => deunicode::deunicode_char(c).unwrap_or_default().trim(),
    };
    let usable = (1..=LONGEST_TRANSLITERATION).contains(&ascii.len()) && ascii != "[?]";
    let codes: Option<Vec<u8>> = ascii.chars().map(|letter| rom.exact_code(letter)).collect();
    codes.filter(|_| usable).unwrap_or_else(|| vec![b'?'])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spelled(text: &str, refused: &str) -> String {
        let refused: Vec<_> = refused.chars().map(Drawing::Character).collect();
        let show = |symbol| match symbol {
            Symbol::Cell(Cell::Code(code)) => Rom::A00.character(code).to_string(),
            Symbol::Cell(Cell::Drawn(drawing)) => format!("<{}>", drawing.appearance()),
            _ => " ".into(),
        };
        Text::new(text.into()).symbols(Rom::A00, &refused).map(show).collect()
    }

    #[test]
    fn each_character_takes_the_best_way_left() {
        assert_eq!(spelled("°é€\\ 21℃ Ａ", ""), "°<é><€><\\> 21°C A");
        assert_eq!(spelled("°é€\\Ж▂", "é€\\Ж▂"), "°eEUR?Zh_");
        assert_eq!(spelled("ệ\u{E000}q\u{301}🧑\u{200D}", ""), "e?qadult");
    }

    #[test]
    fn a_word_stays_in_one_alphabet() {
        assert_eq!(spelled("сад, жара; ЖАРА м’яч", "жЖя"), "ca<д>, zhara; ZHARA m'iach");
        assert_eq!(spelled("καλά қала 5μs", "λ"), "kala k'ala 5µs");
    }

    #[test]
    fn an_ideograph_has_its_mandarin_reading_only_without_kana() {
        assert_eq!([spelled("夜の列車 5円", ""), spelled("北京", "")], ["?ﾉ?? 5円", "BeiJing"]);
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
