//! The names of values.

use std::collections::BTreeMap;

use anyhow::Result;

use super::built_in::Query;
use super::list::{ITEM, needs_item};
use crate::error::{Mistake, bad_input, quote};
use crate::text::Text;

const MAX_NAME_LENGTH: usize = 128;
const NAME_RULE: &str = "a name has 1 to 128 characters, which may be letters, digits, _, - and .";

pub fn is_valid_name(name: &str) -> bool {
    (1..=MAX_NAME_LENGTH).contains(&name.chars().count()) && name.chars().all(is_allowed)
}

/// Checks the name of a value that a user wants to set or remove.
pub fn check_name(name: &str) -> Result<()> {
    if is_valid_name(name) {
        return Ok(());
    }
    let hint = if name.starts_with('@') {
        "names with @ are built-in values, which cannot be changed; choose another name"
    } else {
        NAME_RULE
    };
    Err(bad_input(format!("{} is not the name of a value", quote(name)), hint))
}

/// Fails if one of the names has `@item`. This is for templates and conditions that have no item.
pub fn refuse_item<'a>(mut names: impl Iterator<Item = &'a str>) -> Result<()> {
    let Some(name) = names.find(|name| needs_item(name)) else { return Ok(()) };
    let hint = "use it in a table of the config file that has a line such as each = 'disks'";
    Err(bad_input(format!("{name} has a meaning only for an item of a list"), hint))
}

/// Reads a name in a template, where it may also be the name of a built-in value, or have `@item`.
pub fn read_name(escaped: &str) -> Result<String, Mistake> {
    let name = escaped.trim();
    if needs_item(name) && is_valid_name(&name.replace(ITEM, "0")) {
        let is_part = |part: &str| part == ITEM || !part.contains('@');
        if name.split('.').all(is_part) {
            return Ok(name.into());
        }
    }
    if name.contains(ITEM) && !name.contains('/') {
        let hint = "@item must be a whole part of a stored name, as in {rain.@item}; a built-in value cannot use it";
        return Err(Mistake::new(format!("{} is not the name of a value", quote(name)), hint));
    }
    if name.starts_with('@') {
        return Query::parse(&Text::from_line(name, false).without_codes())
            .map(|query| query.to_string());
    }
    if is_valid_name(name) {
        return Ok(name.into());
    }
    let converted = name_from_key(name);
    let without_brackets = name.replace('[', ".").replace(']', "");
    let is_calculation = name
        .rsplit_once(['/', '*', '+'])
        .is_some_and(|(_, operand)| operand.trim().parse::<f64>().is_ok());
    let advice = if is_valid_name(&without_brackets) {
        format!(
            "the items of a list follow a dot, as in {}",
            without_brackets.trim_start_matches('.')
        )
    } else if is_calculation {
        "to calculate, use the filters multiply, divide and add, as in {milli|divide 1000}".into()
    } else if is_valid_name(&converted) && name.contains(char::is_alphanumeric) {
        format!("{NAME_RULE}, so `lcdctl set` stores such a key as {converted}")
    } else {
        NAME_RULE.into()
    };
    let hint = format!("{advice}; write {{{{ and }}}} to show braces");
    Err(Mistake::new(format!("{} is not the name of a value", quote(name)), hint))
}

/// Replaces the characters in another program's key that a name cannot have.
pub(super) fn name_from_key(key: &str) -> String {
    let convert = |c| match c {
        '/' => '.',
        _ if is_allowed(c) => c,
        _ => '_',
    };
    key.chars().map(convert).collect()
}

/// Returns the names in the map that begin with `parent` and a dot.
pub(super) fn under<'a, T>(
    map: &'a BTreeMap<String, T>,
    parent: &str,
) -> impl Iterator<Item = &'a String> + use<'a, T> {
    // The slash is the character after the dot.
    map.range(format!("{parent}.")..format!("{parent}/")).map(|(name, _)| name)
}

/// Returns the names in the map in which an index below `length` follows the prefix.
pub(super) fn items<'a, T>(
    map: &'a BTreeMap<String, T>,
    prefix: &str,
    length: usize,
) -> Vec<&'a String> {
    // The colon is the character after 9.
    let numbered = map.range(format!("{prefix}0")..format!("{prefix}:"));
    let is_item =
        |name: &&String| list_index(&name[prefix.len()..]).is_some_and(|index| index < length);
    numbered.map(|(name, _)| name).filter(is_item).collect()
}

/// Returns the 3 of `3` and of `3.title`.
pub(super) fn list_index(name: &str) -> Option<usize> {
    let first_part = name.split('.').next()?;
    first_part.parse().ok().filter(|index: &usize| index.to_string() == first_part)
}

fn is_allowed(c: char) -> bool {
    c.is_alphanumeric() || "_-.".contains(c)
}
