//! Recognises HTML and XML. A server sends them in place of its data when it has a problem.

use anyhow::Result;

use crate::error::{bad_input, quote};

/// Checks a line that should have a name. `<none>: 5` is a name in brackets, as Docker prints it.
pub fn check_line(line: &str) -> Result<()> {
    let after_word = line.trim_start_matches('<').trim_start_matches(char::is_alphanumeric);
    let is_name =
        after_word.strip_prefix('>').is_some_and(|rest| rest.trim_start().starts_with([':', '=']));
    if begins_with_tag(line) && !is_name { Err(refusal(line)) } else { Ok(()) }
}

/// Checks lines of any text. A chat log has lines such as `<ann> hello`, but it never closes a tag.
pub fn check_text(text: &str) -> Result<()> {
    let is_markup = |line: &&str| {
        let is_declaration = ["<!", "<?", "</"].iter().any(|start| line.starts_with(start));
        let is_root = line.get(..5).is_some_and(|start| start.eq_ignore_ascii_case("<html"));
        begins_with_tag(line)
            && (is_declaration || is_root || line.contains("</") || line.contains("/>"))
    };
    text.lines().map(str::trim_start).find(is_markup).map_or(Ok(()), |line| Err(refusal(line)))
}

fn begins_with_tag(line: &str) -> bool {
    let name = line.strip_prefix('<').map(|tag| tag.trim_start_matches(['!', '?', '/', '[']));
    name.is_some_and(|name| {
        name.starts_with(|c: char| c.is_ascii_alphabetic()) || name.starts_with("--")
    })
}

fn refusal(line: &str) -> anyhow::Error {
    bad_input(
        format!("{} is HTML or XML, which lcdctl does not read", quote(line)),
        "if it is an error page, check the address and give curl the option --fail; otherwise ask the server for JSON",
    )
}
