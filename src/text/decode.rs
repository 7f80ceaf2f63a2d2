//! Decodes bytes into characters. This is used for all input: text, config files and glyph files.

use std::io::{self, Read};
use std::ops::Range;

use anyhow::Result;

use crate::error::bad_input;

pub const INPUT_LIMIT: usize = 1 << 20;

const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

/// The characters 0x80 to 0x9F of Windows-1252. Its other bytes are equal to their code points.
const WINDOWS_1252_EXTRAS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

/// Decodes UTF-8, or UTF-16 after a byte order mark. Bytes that are not valid UTF-8 are read as
/// Windows-1252.
pub fn characters(bytes: &[u8]) -> Box<dyn Iterator<Item = char> + '_> {
    match Utf16::detect(bytes) {
        Some((utf16, rest)) => Box::new(utf16.characters(rest)),
        None => Box::new(mixed(bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes))),
    }
}

/// Decodes a file, and converts CRLF and CR to LF.
pub fn decode(bytes: &[u8]) -> impl Iterator<Item = char> {
    let mut chars = characters(bytes).peekable();
    std::iter::from_fn(move || match chars.next()? {
        '\r' => chars.next_if_eq(&'\n').or(Some('\n')),
        c => Some(c),
    })
}

/// The byte order of UTF-16 input.
#[derive(Clone, Copy)]
pub enum Utf16 {
    LittleEndian,
    BigEndian,
}

impl Utf16 {
    /// Recognises a byte order mark, and returns the bytes that follow it.
    pub fn detect(bytes: &[u8]) -> Option<(Self, &[u8])> {
        match bytes {
            [0xFF, 0xFE, rest @ ..] => Some((Self::LittleEndian, rest)),
            [0xFE, 0xFF, rest @ ..] => Some((Self::BigEndian, rest)),
            _ => None,
        }
    }

    pub fn characters(self, bytes: &[u8]) -> impl Iterator<Item = char> {
        let units = bytes.chunks(2).map(move |pair| self.code_unit(pair));
        char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    /// Returns how many bytes at the start of `bytes` form complete characters.
    pub fn complete_length(self, bytes: &[u8]) -> usize {
        const HIGH_SURROGATES: Range<u16> = 0xD800..0xDC00;
        let even = bytes.len() - bytes.len() % 2;
        match bytes[..even].rchunks(2).next() {
            Some(last) if HIGH_SURROGATES.contains(&self.code_unit(last)) => even - 2,
            _ => even,
        }
    }

    fn code_unit(self, pair: &[u8]) -> u16 {
        match (self, pair.try_into()) {
            (Self::LittleEndian, Ok(pair)) => u16::from_le_bytes(pair),
            (Self::BigEndian, Ok(pair)) => u16::from_be_bytes(pair),
            // `echo >> FILE` appends a single byte, which is meant as a whole character.
            (_, Err(_)) => pair[0].into(),
        }
    }
}

/// Converts UTF-16 to UTF-8, and drops a byte order mark. Other bytes stay as they are.
pub fn to_utf8_if_utf16(bytes: Vec<u8>) -> Vec<u8> {
    match Utf16::detect(&bytes) {
        Some((utf16, rest)) => String::from_iter(utf16.characters(rest)).into(),
        None => bytes.strip_prefix(UTF8_MARK).unwrap_or(&bytes).into(),
    }
}

/// Logs can mix encodings, so an invalid byte must not affect the valid UTF-8 around it.
fn mixed(bytes: &[u8]) -> impl Iterator<Item = char> {
    let legacy = |byte: &u8| {
        WINDOWS_1252_EXTRAS.chars().nth(usize::from(byte & 0x7F)).unwrap_or(char::from(*byte))
    };
    bytes
        .utf8_chunks()
        .flat_map(move |chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(legacy)))
}

/// Reads up to 1 MiB, and fails as soon as there is more. `name` and `hint` are used in the errors.
pub fn read_limited(input: io::Result<impl Read>, name: &str, hint: &str) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.and_then(|input| input.take(INPUT_LIMIT as u64 + 1).read_to_end(&mut bytes)).map_err(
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
