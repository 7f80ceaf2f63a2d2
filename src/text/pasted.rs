//! Helpers for text that people type or paste into arguments, config files and glyph files.

use std::time::Duration;

/// Removes the no-break spaces and invisible marks that come from web pages, editors and joined
/// files.
pub fn strip_pasted_characters(text: &str) -> String {
    text.replace('\u{A0}', " ").replace(['\u{FEFF}', '\u{200B}', '\u{1A}'], "")
}

/// Reads a duration as humantime does, and also accepts both Unicode signs for micro.
pub fn duration(text: &str) -> Option<Duration> {
    humantime::parse_duration(&text.replace(['µ', 'μ'], "u")).ok()
}
