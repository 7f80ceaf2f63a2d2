//! Bytes to characters, for every input: text, pin maps and glyph files.

use std::io::{self, Read};

use anyhow::Result;
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use crate::error::bad_input;

pub const INPUT_LIMIT: usize = 1 << 20;

/// UTF-8, or UTF-16 after its mark. Bytes that are neither are Windows-1252. Lines end in LF.
pub fn decode(mut bytes: Vec<u8>) -> String {
    let text = match Encoding::for_bom(&bytes) {
        Some((utf16, _)) if utf16 != UTF_8 => utf16.decode(&bytes).0.into_owned(),
        mark => {
            bytes.drain(..mark.map_or(0, |(_, length)| length));
            String::from_utf8(bytes).unwrap_or_else(|error| decode_mixed(error.as_bytes()))
        }
    };
    if !text.contains('\r') {
        return text;
    }
    let mut unified = String::with_capacity(text.len());
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        if c != '\r' || chars.peek() != Some(&'\n') {
            unified.push(if c == '\r' { '\n' } else { c });
        }
    }
    unified
}

/// Logs mix encodings, so one stray byte must not spoil the UTF-8 around it.
fn decode_mixed(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
    text
}

/// Stops reading as soon as there is too much. `name` is for the errors.
pub fn read_limited(source: io::Result<impl Read>, name: &str) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.and_then(|source| source.take(INPUT_LIMIT as u64 + 1).read_to_end(&mut bytes)).map_err(
        |error| bad_input(format!("cannot read {name}: {error}"), "check its name and permissions"),
    )?;
    if bytes.len() > INPUT_LIMIT {
        return Err(bad_input(
            format!("{name} is longer than 1 MiB"),
            "shorten it with `head` or `tail`; for a stream of text, use `print --follow`",
        ));
    }
    Ok(bytes)
}

pub fn read_stdin() -> Result<Vec<u8>> {
    read_limited(Ok(io::stdin().lock()), "standard input")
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
            assert_eq!(decode(bytes.into()), "€ é\n", "{bytes:x?}");
        }
    }

    #[test]
    fn endless_input_is_refused() {
        assert!(read_limited(Ok(io::repeat(b'y')), "x").is_err());
        assert!(read_limited(Ok(io::repeat(b'y').take(1 << 20)), "x").is_ok());
    }
}
