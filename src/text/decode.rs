//! Bytes to characters, for every input: text, pin maps and glyph files.

use std::io::{self, Read};
use std::sync::LazyLock;

use anyhow::Result;
use encoding_rs::WINDOWS_1252;

use crate::error::bad_input;

pub const INPUT_LIMIT: usize = 1 << 20;

static UPPER_HALF_OF_1252: LazyLock<Vec<char>> = LazyLock::new(|| {
    let bytes: Vec<u8> = (0x80..=0xFF).collect();
    WINDOWS_1252.decode_without_bom_handling(&bytes).0.chars().collect()
});

/// UTF-8, or UTF-16 after its mark. Bytes that are neither are Windows-1252.
pub fn characters(bytes: &[u8]) -> Box<dyn Iterator<Item = char> + '_> {
    match bytes {
        [0xFF, 0xFE, rest @ ..] => Box::new(utf16(rest, u16::from_le_bytes)),
        [0xFE, 0xFF, rest @ ..] => Box::new(utf16(rest, u16::from_be_bytes)),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => Box::new(mixed(rest)),
    }
}

/// The characters of a file, with every kind of line end as LF.
pub fn decode(bytes: &[u8]) -> impl Iterator<Item = char> {
    let mut chars = characters(bytes).peekable();
    std::iter::from_fn(move || match chars.next()? {
        '\r' => chars.next_if_eq(&'\n').or(Some('\n')),
        c => Some(c),
    })
}

fn utf16(bytes: &[u8], join: fn([u8; 2]) -> u16) -> impl Iterator<Item = char> {
    // `echo >>` leaves an odd byte, which is a whole character to whoever wrote it.
    let unit = move |pair: &[u8]| pair.try_into().map_or(pair[0].into(), join);
    char::decode_utf16(bytes.chunks(2).map(unit)).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER))
}

/// Logs mix encodings, so one stray byte must not spoil the UTF-8 around it.
fn mixed(bytes: &[u8]) -> impl Iterator<Item = char> {
    let legacy = |byte: &u8| UPPER_HALF_OF_1252[usize::from(byte & 0x7F)];
    bytes
        .utf8_chunks()
        .flat_map(move |chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(legacy)))
}

/// Stops reading as soon as there is too much. `name` and `hint` are for the errors.
pub fn read_limited(source: io::Result<impl Read>, name: &str, hint: &str) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.and_then(|source| source.take(INPUT_LIMIT as u64 + 1).read_to_end(&mut bytes)).map_err(
        |error| bad_input(format!("cannot read {name}: {error}"), "check its name and permissions"),
    )?;
    if bytes.len() > INPUT_LIMIT {
        return Err(bad_input(format!("{name} is longer than 1 MiB"), hint));
    }
    Ok(bytes)
}

pub fn read_stdin(hint: &str) -> Result<Vec<u8>> {
    read_limited(Ok(io::stdin().lock()), "standard input", hint)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        for bytes in [
            "€ é\n".as_bytes(),
            b"\xEF\xBB\xBF\xE2\x82\xAC \xC3\xA9\r\n",
            b"\x80 \xE9\r",
            b"\xE2\x82\xAC \xE9\n",
            b"\xFF\xFE\xAC\x20 \0\xE9\0\r\0\n\0",
            b"\xFE\xFF\x20\xAC\0 \0\xE9\0\n",
        ] {
            assert_eq!(decode(bytes).collect::<String>(), "€ é\n", "{bytes:x?}");
        }
    }

    #[test]
    fn endless_input_is_refused() {
        assert!(read_limited(Ok(io::repeat(b'y')), "x", "").is_err());
        assert!(read_limited(Ok(io::repeat(b'y').take(1 << 20)), "x", "").is_ok());
    }
}
