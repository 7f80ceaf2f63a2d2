//! Makes each emoji take exactly one cell.

use unicode_properties::UnicodeEmoji;

const ZERO_WIDTH_JOINER: char = '\u{200D}';
const WHITE_FLAG: char = '🏳';

/// Digits, `#` and `*` are emoji only in a keycap sequence, where they can stand for themselves.
pub fn is_emoji(c: char) -> bool {
    !c.is_ascii() && c.is_emoji_char()
}

/// Replaces a joined sequence by its first emoji, and a country's flag by a plain flag.
pub fn simplify_sequences(chars: impl Iterator<Item = char>) -> impl Iterator<Item = char> {
    let mut chars = chars.peekable();
    let mut follows_emoji = false;
    std::iter::from_fn(move || {
        loop {
            let c = chars.next()?;
            if c == ZERO_WIDTH_JOINER && follows_emoji {
                chars.next_if(|&next| is_emoji(next));
                continue;
            }
            follows_emoji = is_emoji(c) || follows_emoji && is_variation_selector(c);
            if is_regional_indicator(c) {
                chars.next_if(|&next| is_regional_indicator(next));
                return Some(WHITE_FLAG);
            }
            return Some(c);
        }
    })
}

/// Returns the ASCII character to show when neither the ROM nor a glyph slot has the emoji.
pub fn ascii_substitute(c: char) -> char {
    match c {
        '✅' | '✔' | '☑' | '⬇' => 'v',
        '❌' | '✖' | '❎' => 'x',
        '⚠' | '❗' | '❕' | '‼' | '⁉' | '🚨' => '!',
        '❓' | '❔' => '?',
        '➕' => '+',
        '➖' => '-',
        '▶' | '➡' | '⏩' | '⏭' => '>',
        '◀' | '⬅' | '⏪' | '⏮' => '<',
        '⬆' | '↗' | '↖' => '^',
        '↘' | '↙' => 'v',
        '©' => 'c',
        '®' => 'R',
        'ℹ' => 'i',
        _ => '*',
    }
}

fn is_variation_selector(c: char) -> bool {
    matches!(c, '\u{FE00}'..='\u{FE0F}')
}

fn is_regional_indicator(c: char) -> bool {
    matches!(c, '\u{1F1E6}'..='\u{1F1FF}')
}
