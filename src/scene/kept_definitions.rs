//! Keeps the old tables of a config file that cannot be read completely.

use super::{AlertDefinition, PageDefinition};

/// A named table of a config file.
pub trait Definition: Clone {
    /// The word in the heading of the table.
    const SECTION: &str;

    fn name(&self) -> &str;
    /// Returns the name of the file in `config.d`, or `None` for the config file itself.
    fn file(&self) -> Option<&str>;
}

impl Definition for PageDefinition {
    const SECTION: &str = "page";

    fn name(&self) -> &str {
        self.name.as_str()
    }

    fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }
}

impl Definition for AlertDefinition {
    const SECTION: &str = "alert";

    fn name(&self) -> &str {
        self.id.as_str()
    }

    fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }
}

/// Returns the new definitions, followed by the kept ones. If both lists have the same name, the new
/// definition is used only if it comes from the same file as the kept one.
pub fn merge_definitions<'a, T: Definition + 'a>(
    new: &[T],
    kept: impl Iterator<Item = &'a T>,
) -> Vec<T> {
    let is_replaced =
        |old: &T| new.iter().any(|new| new.name() == old.name() && new.file() == old.file());
    let mut all = new.to_vec();
    for old in kept.filter(|old| !is_replaced(old)) {
        all.retain(|new| new.name() != old.name());
        all.push(old.clone());
    }
    all
}
