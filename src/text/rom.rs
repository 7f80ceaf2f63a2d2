//! What each character ROM holds.

use std::sync::OnceLock;

use unicode_normalization::UnicodeNormalization;

use super::Drawing;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Rom {
    /// Japanese, in nearly all modules.
    #[default]
    A00,
    /// European.
    A02,
}

/// In the runs below, a code that keeps its ASCII or Latin-1 meaning, or else has none.
const GAP: char = '.';
const A00_RUNS: &[(u8, &str)] = &[
    (0x5C, "¥"),
    (0x7E, "→←"),
    (0xA1, "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°"),
    (0xE0, "αäβεµσρg√.jˣ¢£ñöpqθ∞ΩüΣπ.y千万円÷ █"),
];
const A02_RUNS: &[(u8, &str)] = &[
    (0x10, "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼"),
    (0x7F, "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩‖.......ƒ...ЮЯ.‘....₧...ω"),
    (0xD8, "Φ"),
    (0xF8, "φ"),
];

/// A00's cells that Unicode writes as two characters: those, the code and the dots.
const LIGATURES: [([char; 2], u8, [u8; 7]); 2] = [
    (['⁻', '¹'], 0xE9, [0x01, 0x19, 0x01, 0x01, 0, 0, 0]),
    (['x', '\u{304}'], 0xF8, [0x1F, 0, 0x11, 0x0A, 0x04, 0x0A, 0x11]),
];

/// Each is a character, then those that look like it in five by seven dots.
#[rustfmt::skip]
const LOOK_ALIKES: &[&str] = &[
    "AΑА", "BΒВ", "CС", "EΕЕ", "HΗН", "IΙІ", "JЈ", "KΚК", "MΜМ", "NΝ", "OΟО", "PΡР", "SЅ", "TΤТ",
    "XΧХ", "YΥ", "ZΖ", "aа", "cс", "eе", "iі", "jј", "oοо", "pр", "sѕ", "yу", "xх", "µμ", "ΓГ",
    "ПΠ", "ΦФ", "ËЁ", "ëё", "ÏΪЇ", "ïї", "óό", "ÐĐ", "Σ∑", "Δ∆", "°º˚ﾟ", "'’‘‚‛′´ʼ", "\"“”„‟″",
    "-‐‑‒–—―−─━", "|│┃∣", "/⁄∕", "<‹", ">›", "^ˆ", "~˜∼〜", "*∗", ":∶", "·･•∙⋅", "･·•∙⋅", "▶►", "◀◄",
    "↲↵⏎", "♬♫", "♥❤", "✓✔✅", "✗✘✕✖❌", "→➜➔➡", "←⬅", "↑⬆", "↓⬇", "★⭐",
];

impl Rom {
    pub fn name(self) -> &'static str {
        if self == Self::A00 { "A00" } else { "A02" }
    }

    fn runs(self) -> impl Iterator<Item = (u8, char)> {
        let runs = if self == Self::A00 { A00_RUNS } else { A02_RUNS };
        runs.iter()
            .flat_map(|&(first, run)| (first..=u8::MAX).zip(run.chars()))
            .filter(|&(_, c)| c != GAP)
    }

    /// The character of every code; `None` where the ROM is blank or shows a slot.
    fn table(self) -> &'static [Option<char>; 256] {
        static TABLES: [OnceLock<[Option<char>; 256]>; 2] = [const { OnceLock::new() }; 2];
        TABLES[self as usize].get_or_init(|| {
            let is_latin = |code| (0x20..0x7F).contains(&code) || self == Self::A02 && code >= 0xA0;
            let mut table =
                std::array::from_fn(|code| is_latin(code).then_some(char::from(code as u8)));
            self.runs().for_each(|(code, c)| table[usize::from(code)] = Some(c));
            table
        })
    }

    /// The one character that best says what a code shows.
    pub fn character(self, code: u8) -> char {
        match (self, code) {
            (Self::A00, 0xA5) => '·',
            (Self::A00, 0xE9) => '¹',
            (Self::A00, 0xF8) => 'x',
            _ => self.table()[usize::from(code)].unwrap_or(' '),
        }
    }

    /// A likeness of a code's dots, from lcdctl's own font.
    pub fn rows(self, code: u8, height: usize) -> Vec<u8> {
        let mut rows =
            match LIGATURES.iter().find(|ligature| self == Self::A00 && ligature.1 == code) {
                Some((.., rows)) => rows.into(),
                None => Drawing::Character(self.character(code)).rows(height),
            };
        rows.resize(height, 0);
        rows
    }

    pub fn exact_code(self, c: char) -> Option<u8> {
        let table = self.table();
        let at_its_own_code =
            u8::try_from(c).ok().filter(|&code| table[usize::from(code)] == Some(c));
        at_its_own_code
            .or_else(|| table.iter().position(|&held| held == Some(c)).map(|code| code as u8))
    }

    /// The code of a character or of its look-alike.
    pub fn code(self, c: char) -> Option<u8> {
        self.exact_code(c).or_else(|| look_alikes(c).find_map(|alike| self.exact_code(alike)))
    }

    pub(super) fn ligature(self, first: char, second: char) -> Option<u8> {
        let found =
            LIGATURES.iter().find(|(pair, ..)| self == Self::A00 && *pair == [first, second]);
        found.map(|&(_, code, _)| code)
    }

    /// Full-width katakana and hiragana as A00's half-width forms; a voicing mark takes a cell.
    pub(super) fn kana(self, c: char) -> Option<Vec<u8>> {
        const FULL_WIDTH: &str = "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテト\
            ナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン\u{3099}\u{309A}";
        let code = |part: char| {
            let katakana = match part {
                'ぁ'..='ゖ' => char::from_u32(part as u32 + ('ァ' as u32 - 'ぁ' as u32))?,
                '゛' => '\u{3099}',
                '゜' => '\u{309A}',
                _ => part,
            };
            (0xA1..)
                .zip(FULL_WIDTH.chars())
                .find(|&(_, kana)| kana == katakana)
                .map(|(code, _)| code)
        };
        (self == Self::A00 && ('、'..='ー').contains(&c)).then(|| c.nfd().map(code).collect())?
    }
}

pub(super) fn look_alikes(c: char) -> impl Iterator<Item = char> {
    let groups =
        LOOK_ALIKES.iter().filter(move |group| group.chars().skip(1).any(|alike| alike == c));
    groups.filter_map(|group| group.chars().next())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[rustfmt::skip]
    fn characters_have_the_codes_of_the_hitachi_tables() {
        let a00 = [('}', 0x7D), ('¥', 0x5C), ('←', 0x7F), ('ｱ', 0xB1), ('°', 0xDF), ('·', 0xA5), ('•', 0xA5),
            ('√', 0xE8), ('ˣ', 0xEB), ('ö', 0xEF), ('θ', 0xF2), ('π', 0xF7), ('千', 0xFA), ('÷', 0xFD),
            ('█', 0xFF), ('g', 0x67), (' ', 0x20), ('.', 0x2E), ('μ', 0xE4), ('А', 0x41), ('–', 0x2D)];
        let a02 = [('▶', 0x10), ('▼', 0x1F), ('~', 0x7E), ('Б', 0x80), ('Э', 0x8F), ('🔔', 0x98), ('∩', 0x9F),
            ('‖', 0xA0), ('ƒ', 0xA8), ('Ю', 0xAC), ('Я', 0xAD), ('‘', 0xAF), ('₧', 0xB4), ('ω', 0xB8),
            ('Ф', 0xD8), ('φ', 0xF8), ('ÿ', 0xFF), ('Г', 0x92), ('μ', 0xB5), ('“', 0x12), ('ё', 0xEB)];
        for (rom, pairs) in [(Rom::A00, a00), (Rom::A02, a02)] {
            for (c, code) in pairs {
                assert_eq!(rom.code(c), Some(code), "{c} in {rom:?}");
            }
        }
    }

    #[test]
    fn displaced_characters_are_missing() {
        assert!("\\~é".chars().all(|c| Rom::A00.code(c).is_none()));
        assert!("¨¬¯¸Øø█".chars().all(|c| Rom::A02.code(c).is_none()));
    }

    #[test]
    fn kana_become_half_width() {
        assert_eq!(Rom::A00.kana('ガ'), Some(vec![0xB6, 0xDE]));
        assert_eq!(Rom::A00.kana('ぱ'), Some(vec![0xCA, 0xDF]));
        assert_eq!(Rom::A00.kana('ン'), Some(vec![0xDD]));
        assert_eq!(Rom::A02.kana('ン'), None);
    }

    #[test]
    fn every_character_of_both_roms_has_a_picture() {
        for rom in [Rom::A00, Rom::A02] {
            for code in (0..=255).filter(|&code| rom.character(code) != ' ') {
                assert_ne!(rom.rows(code, 8), [0; 8], "{code:#x} in {rom:?}");
            }
        }
    }
}
