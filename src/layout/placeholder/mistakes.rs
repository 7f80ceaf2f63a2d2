//! Explains the usual mistakes in a placeholder.

use super::{FILTERS, Format, MAX_DECIMALS, MAX_WIDTH, STYLES, is_keyword, keywords, split_word};
use crate::error::{Mistake, most_similar, quote};
use crate::values::built_in::Query;

/// Recognises `divide 1000:.1` and `bytes:>5`.
pub fn misplaced_format(name: &str, step: &str) -> Option<Mistake> {
    let (filter, format) = step.trim().rsplit_once(':')?;
    // In `divide:10`, the number is meant for the filter.
    let is_only_digits = format.bytes().all(|byte| byte.is_ascii_digit());
    if !is_keyword(split_word(filter).0) || is_only_digits && !filter.contains(' ') {
        return None;
    }
    Format::parse(format)?;
    let hint =
        format!("put the format directly after the name, as in {{{name}:{format}|{filter}}}");
    Some(Mistake::new(format!("the format {} is in the wrong place", quote(format)), hint))
}

pub fn format_mistake(name: &str, format: &str) -> Mistake {
    let hint = if format.contains('%') || is_keyword(split_word(format).0) {
        format!("a filter or a style follows a |, as in {{{name}|{}}}", format.trim())
    } else if name.starts_with('@')
        && Query::parse(&format!("{name}({format})")).is_ok()
        && format.starts_with(|c: char| c == '/' || c.is_alphabetic())
    {
        format!("write {{{name}({format})}}")
    } else {
        format!(
            "write [<^>][WIDTH][.DECIMALS], as in {{{name}:>5.1}}; WIDTH is * or 1 to {MAX_WIDTH}, and DECIMALS is 0 to {MAX_DECIMALS}"
        )
    };
    Mistake::new(format!("{} is not a format", quote(format)), hint)
}

pub fn unknown_step(name: &str, word: &str) -> Mistake {
    let filters = Vec::from_iter(FILTERS.iter().map(|filter| filter.name)).join(", ");
    let all = format!(
        "the filters are {filters} and time formats such as %H:%M; the styles are {}",
        STYLES.join(", ")
    );
    // In `divide:10` and `default(0)`, only the punctuation is wrong.
    let letters = word.split(|c: char| !c.is_alphabetic()).next().unwrap_or(word);
    let suggestion = if Format::parse(word).is_some() && !word.is_empty() {
        format!("a width or decimals follow a colon, as in {{{name}:{word}}};")
    } else if ["subtract", "sub", "minus"].contains(&letters) {
        format!("to subtract, add a negative number, as in {{{name}|add -3}};")
    } else if let Some(keyword) = most_similar(letters, keywords()) {
        match FILTERS.iter().find(|filter| filter.name == keyword) {
            Some(filter) => format!("did you mean {keyword}, as in {}?", filter.example),
            None => format!("did you mean {{{name}|{keyword}}}?"),
        }
    } else {
        format!(
            "to round a number, write {{{name}:.1}}, and to convert it, write {{{name}|divide 10}};"
        )
    };
    Mistake::new(
        format!("{} is not a filter or a style", quote(word)),
        format!("{suggestion} {all}"),
    )
}
