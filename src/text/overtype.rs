//! Applies carriage returns and backspaces, with which a progress meter overwrites its line.

use unicode_normalization::char::is_combining_mark;

pub const BACKSPACE: char = '\u{8}';

/// Returns the text without CR and backspace. A CR erases the line only if more text follows it.
pub fn overtyped(chars: impl Iterator<Item = char>) -> impl Iterator<Item = char> {
    let mut chars = chars.fuse();
    let mut line = String::new();
    let mut taken = 0;
    std::iter::from_fn(move || {
        if taken == line.len() {
            taken = 0;
            read_line(&mut chars, &mut line);
        }
        line[taken..].chars().next().inspect(|c| taken += c.len_utf8())
    })
}

fn read_line(chars: &mut impl Iterator<Item = char>, line: &mut String) {
    line.clear();
    let mut has_returned = false;
    for c in chars {
        match c {
            '\n' => return line.push(c),
            '\r' => has_returned = true,
            BACKSPACE if has_returned => {}
            BACKSPACE => while line.pop().is_some_and(is_combining_mark) {},
            _ => {
                if std::mem::take(&mut has_returned) {
                    line.clear();
                }
                line.push(c);
            }
        }
    }
}
