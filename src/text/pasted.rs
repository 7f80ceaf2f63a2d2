//! What people type or paste into arguments, pin maps and glyph files alike.

use std::time::Duration;

/// Without the no-break spaces and marks that web pages, editors and joined files leave behind.
pub fn without_debris(text: &str) -> String {
    text.replace('\u{A0}', " ").replace(['\u{FEFF}', '\u{200B}', '\u{1A}'], "")
}

/// As humantime reads it, with either of the two signs for micro.
pub fn duration(text: &str) -> Option<Duration> {
    humantime::parse_duration(&text.replace(['µ', 'μ'], "u")).ok()
}
