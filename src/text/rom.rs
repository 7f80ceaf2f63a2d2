//! The characters in each ROM.

use std::sync::OnceLock;

use unicode_normalization::UnicodeNormalization;

use super::AutoGlyph;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Rom {
    /// The Japanese ROM, which nearly all modules have.
    #[default]
    A00,
    /// The European ROM.
    A02,
    /// The ROM of the ST7066U-0B, also called Western.
    Western,
    /// The ROM of Cyrillic modules from Winstar and MELT.
    Cyrillic,
    /// The ROM of the ST7032, called 0D. It has kana and Western letters.
    St7032,
}

/// In the runs below, this marks a code that keeps its ASCII or Latin-1 meaning, or has no
/// character.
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

const WESTERN_RUNS: &[(u8, &str)] = &[
    (0x10, "±≡........≈∫..²³"),
    (0x80, "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨°`´½¼×÷≤≥«»≠√‾"),
    (0xC0, "⌠⌡∞◸↲↑↓→←┌┐└┘·®©™†§¶ΓΔΘΛΞΠΣΥΦΨΩαβγδεζηθικλμνξπρστυχψω▼▶◀.↤.⇥.━"),
];
const CYRILLIC_RUNS: &[(u8, &str)] = &[
    (0xA0, "БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя«»„”№¿.£"),
    (0xD9, "↑↓"),
    (0xE0, "ДЦЩдфцщ"),
    (0xF0, "¼⅓½¾"),
    (0xFF, "█"),
];

const ST7032_RUNS: &[(u8, &str)] = &[
    (0x10, "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"),
    (0x5C, "¥"),
    (0x7E, "→←ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜñÑªº¿"),
    (0xA1, "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°"),
    (0xE0, "áíóú¢£¥₧ƒ¡ÃãÕõØø˙¨°`´½¼×÷≤≥«»≠√‾"),
];

/// The cells of A00 that Unicode writes as two characters. Each entry has the characters, the code
/// and the dots.
const LIGATURES: [([char; 2], u8, [u8; 7]); 2] = [
    (['⁻', '¹'], 0xE9, [0x01, 0x19, 0x01, 0x01, 0, 0, 0]),
    (['x', '\u{304}'], 0xF8, [0x1F, 0, 0x11, 0x0A, 0x04, 0x0A, 0x11]),
];

/// The characters in each group look the same in five by seven dots. The first one is preferred.
#[rustfmt::skip]
const LOOK_ALIKES: &[&str] = &[
    "AΑА", "BΒВ", "CС", "EΕЕ", "HΗН", "IΙІ", "JЈ", "KΚК", "MΜМ", "NΝ", "OΟО", "PΡР", "SЅ", "TΤТ",
    "XΧХ", "YΥ", "ZΖ", "aа", "cс", "eе", "iі", "jј", "oοо", "pр", "sѕ", "yу", "xх", "µμ", "ΓГ",
    "ПΠ", "ΦФ", "ËЁ", "ëё", "ÏΪЇ", "ïї", "óό", "ÐĐ", "Σ∑", "Δ∆", "°º˚ﾟ", "'’‘‚‛′´ʼ", "\"“”„‟″",
    "-‐‑‒–—―−─━", "|│┃∣", "/⁄∕", "<‹", ">›", "^ˆ", "~˜∼〜", "*∗", ":∶", "·･•∙⋅", "･·•∙⋅", "▶►", "◀◄",
    "↲↵⏎", "♬♫🎶", "♥❤♡❣💓💖💙💚💛💜", "✓✔✅☑", "✗✘✕✖❌☒❎", "→➜➔➡", "←⬅", "↑⬆", "↓⬇", "★⭐✨🌟",
    "♪🎵", "■⏹", "☀☼🌞🌣", "⛅🌤🌥", "🌧🌦☔☂", "⛈🌩", "❄❅❆☃", "🌬💨", "🔊🔉🔈", "🔒🔐",
    "●⏺🌕⚫", "○🌑⚪", "🌘🌜", "🌒🌙🌛", "☺🙂😀😁😃😄😆😉😊😇😋😍😎😂🤣🥰🤗🥳",
    "☹🙁😞😟😢😭😔😕😠😡😣😩😫", "😐😑😶",
];

impl Rom {
    /// Each ROM with its name in the config file, in the order of the enum.
    pub const ALL: [(&str, Self); 5] = [
        ("A00", Self::A00),
        ("A02", Self::A02),
        ("0B", Self::Western),
        ("cyrillic", Self::Cyrillic),
        ("0D", Self::St7032),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].0
    }

    fn runs(self) -> impl Iterator<Item = (u8, char)> {
        let runs = [A00_RUNS, A02_RUNS, WESTERN_RUNS, CYRILLIC_RUNS, ST7032_RUNS][self as usize];
        runs.iter()
            .flat_map(|&(first, run)| (first..=u8::MAX).zip(run.chars()))
            .filter(|&(_, c)| c != GAP)
    }

    /// Returns the character of every code. An entry is `None` if the code is blank or shows a
    /// glyph slot.
    fn table(self) -> &'static [Option<char>; 256] {
        static TABLES: [OnceLock<[Option<char>; 256]>; Rom::ALL.len()] =
            [const { OnceLock::new() }; Rom::ALL.len()];
        TABLES[self as usize].get_or_init(|| {
            let is_latin = |code| match self {
                Self::Cyrillic => (0x20..=0x7A).contains(&code) && code != 0x5C,
                _ => (0x20..0x7F).contains(&code) || self == Self::A02 && code >= 0xA0,
            };
            let mut table =
                std::array::from_fn(|code| is_latin(code).then_some(char::from(code as u8)));
            self.runs().for_each(|(code, c)| table[usize::from(code)] = Some(c));
            table
        })
    }

    /// Returns the single character that best describes what a code shows.
    pub fn character(self, code: u8) -> char {
        match (self, code) {
            (Self::A00 | Self::St7032, 0xA5) => '·',
            (Self::A00, 0xE9) => '¹',
            (Self::A00, 0xF8) => 'x',
            _ => self.table()[usize::from(code)].unwrap_or(' '),
        }
    }

    /// Returns an approximation of a code's dots, taken from lcdctl's own font.
    pub fn rows(self, code: u8, height: usize) -> Vec<u8> {
        let mut rows =
            match LIGATURES.iter().find(|ligature| self == Self::A00 && ligature.1 == code) {
                Some((.., rows)) => rows.into(),
                None => AutoGlyph::Character(self.character(code)).rows(height),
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

    /// Returns the code of a character, or of one that looks the same.
    pub fn code(self, c: char) -> Option<u8> {
        let c = if (self, c) == (Self::Cyrillic, 'Ь') { 'b' } else { c };
        self.exact_code(c).or_else(|| look_alikes(c).find_map(|alike| self.exact_code(alike)))
    }

    pub(super) fn ligature(self, first: char, second: char) -> Option<u8> {
        let found =
            LIGATURES.iter().find(|(pair, ..)| self == Self::A00 && *pair == [first, second]);
        found.map(|&(_, code, _)| code)
    }

    /// Converts full-width katakana and hiragana to the ROM's half-width katakana. A voicing mark
    /// takes its own cell.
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
        (matches!(self, Self::A00 | Self::St7032) && ('、'..='ー').contains(&c))
            .then(|| c.nfd().map(code).collect())?
    }
}

pub(super) fn look_alikes(c: char) -> impl Iterator<Item = char> {
    LOOK_ALIKES.iter().filter(move |group| group.contains(c)).flat_map(|group| group.chars())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[rustfmt::skip]
    fn characters_have_the_codes_of_the_makers_tables() {
        let a00 = [('}', 0x7D), ('¥', 0x5C), ('←', 0x7F), ('ｱ', 0xB1), ('°', 0xDF), ('·', 0xA5), ('•', 0xA5),
            ('√', 0xE8), ('ˣ', 0xEB), ('ö', 0xEF), ('θ', 0xF2), ('π', 0xF7), ('千', 0xFA), ('÷', 0xFD),
            ('█', 0xFF), ('g', 0x67), (' ', 0x20), ('.', 0x2E), ('μ', 0xE4), ('А', 0x41), ('–', 0x2D)];
        let a02 = [('▶', 0x10), ('▼', 0x1F), ('~', 0x7E), ('Б', 0x80), ('Э', 0x8F), ('🔔', 0x98), ('∩', 0x9F),
            ('‖', 0xA0), ('ƒ', 0xA8), ('Ю', 0xAC), ('Я', 0xAD), ('‘', 0xAF), ('₧', 0xB4), ('ω', 0xB8),
            ('Ф', 0xD8), ('φ', 0xF8), ('ÿ', 0xFF), ('Г', 0x92), ('μ', 0xB5), ('“', 0x12), ('ё', 0xEB)];
        let western = [('±', 0x10), ('≈', 0x1A), ('³', 0x1F), ('\\', 0x5C), ('Å', 0x8F), ('¿', 0x9F), ('ø', 0xAF),
            ('°', 0xB2), ('‾', 0xBF), ('©', 0xCF), ('Г', 0xD4), ('α', 0xDF), ('µ', 0xEA), ('σ', 0xEF), ('⇥', 0xFB), ('━', 0xFD)];
        let cyrillic = [('Γ', 0xA1), ('Э', 0xAF), ('т', 0xBF), ('№', 0xCC), ('£', 0xCF), ('↓', 0xDA), ('щ', 0xE6),
            ('¾', 0xF3), ('█', 0xFF), ('Ь', 0x62), ('р', 0x70)];
        let st7032 = [('™', 0x10), ('α', 0x1F), ('¥', 0x5C), ('é', 0x82), ('¿', 0x9F), ('ｱ', 0xB1), ('á', 0xE0), ('‾', 0xFF)];
        for (rom, pairs) in [(Rom::St7032, &st7032[..]), (Rom::A00, &a00[..]), (Rom::A02, &a02), (Rom::Western, &western), (Rom::Cyrillic, &cyrillic)] {
            for &(c, code) in pairs {
                assert_eq!(rom.code(c), Some(code), "{c} in {rom:?}");
            }
        }
    }

    #[test]
    fn displaced_characters_are_missing() {
        assert!("\\~é".chars().all(|c| Rom::A00.code(c).is_none()));
        assert!("¨¬¯¸Øø█".chars().all(|c| Rom::A02.code(c).is_none()));
        assert!("\\{|}~°".chars().all(|c| Rom::Cyrillic.code(c).is_none()));
        assert!(('А'..='я').all(|c| Rom::Cyrillic.code(c).is_some()));
    }

    #[test]
    fn kana_become_half_width() {
        assert_eq!(Rom::A00.kana('ガ'), Some(vec![0xB6, 0xDE]));
        assert_eq!(Rom::A00.kana('ぱ'), Some(vec![0xCA, 0xDF]));
        assert_eq!(Rom::A00.kana('ン'), Some(vec![0xDD]));
        assert_eq!(Rom::A02.kana('ン'), None);
    }

    #[test]
    fn every_character_of_every_rom_has_a_picture() {
        for (_, rom) in Rom::ALL {
            for code in (0..=255).filter(|&code| rom.character(code) != ' ') {
                assert_ne!(rom.rows(code, 8), [0; 8], "{code:#x} in {rom:?}");
            }
        }
    }
}
