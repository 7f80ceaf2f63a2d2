//! The names of values.

const MAX_NAME_LENGTH: usize = 128;
pub const NAME_RULE: &str =
    "a name has 1 to 128 characters, which may be letters, digits, _, - and .";

pub fn is_valid_name(name: &str) -> bool {
    (1..=MAX_NAME_LENGTH).contains(&name.chars().count())
        && name.chars().all(|c| c.is_alphanumeric() || "_-.".contains(c))
}

/// Whether `name` is `parent`, or a name under it such as `parent.title`.
pub(super) fn is_within(name: &str, parent: &str) -> bool {
    name.strip_prefix(parent).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}
