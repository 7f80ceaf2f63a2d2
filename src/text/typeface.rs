//! The font from which automatic glyphs are drawn.

use std::sync::LazyLock;

static LETTERS: LazyLock<Vec<(char, &str)>> = LazyLock::new(|| {
    let lines = include_str!("typeface.txt").lines().filter(|line| !line.starts_with("//"));
    lines.filter_map(|line| line.chars().next().map(|c| (c, &line[c.len_utf8()..]))).collect()
});

fn art(c: char) -> Option<&'static str> {
    LETTERS.binary_search_by_key(&c, |&(letter, _)| letter).ok().map(|index| LETTERS[index].1)
}

pub fn has(c: char) -> bool {
    art(c).is_some()
}

/// Returns the rows from the top. Bit 4 of a row is its leftmost dot.
pub fn rows(c: char) -> impl Iterator<Item = u8> {
    let row = |dots: &str| dots.bytes().fold(0, |row, dot| row << 1 | u8::from(dot == b'#'));
    art(c).unwrap_or_default().split_whitespace().map(row)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_file_is_sorted_and_every_glyph_is_5x8() {
        assert!(LETTERS.is_sorted_by(|a, b| a.0 < b.0));
        for (c, art) in LETTERS.iter() {
            let widths: Vec<_> = art.split_whitespace().map(str::len).collect();
            assert!(widths == [5; 8] && art.contains('#'), "{c}");
        }
    }

    #[test]
    fn the_promised_alphabets_are_complete() {
        let alphabets = ['¡'..='¬', '®'..='ſ', 'Α'..='Ρ', 'Σ'..='ώ', 'Ѐ'..='џ', '←'..='↙'];
        let missing: String = alphabets.into_iter().flatten().filter(|&c| !has(c)).collect();
        assert_eq!(missing, "");
    }
}
