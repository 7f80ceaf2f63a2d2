//! Finds a value by its name, among the stored values and the built-in values.

use std::borrow::Cow;
use std::sync::LazyLock;

use super::built_in::{Query, Snapshot};
use super::list::ITEM;
use super::{Item, Value, Values};

#[derive(Clone, Copy)]
pub struct Lookup<'a> {
    pub values: &'a Values,
    pub snapshot: &'a Snapshot,
    sees_unfinished_lines: bool,
    item: Option<&'a Item>,
}

impl<'a> Lookup<'a> {
    pub fn new(values: &'a Values, snapshot: &'a Snapshot) -> Self {
        Self { values, snapshot, sees_unfinished_lines: false, item: None }
    }

    /// Makes a lookup in which no built-in value has been read.
    pub fn of_stored(values: &'a Values) -> Self {
        static NOTHING_READ: LazyLock<Snapshot> = LazyLock::new(Snapshot::default);
        Self::new(values, &NOTHING_READ)
    }

    /// A progress meter ends its line only when the next reading begins, so a layout shows the line
    /// before that. Nothing else may use it, because the 9 of `93` is a different value.
    pub fn with_unfinished_lines(self) -> Self {
        Self { sees_unfinished_lines: true, ..self }
    }

    /// Makes names such as `.to` and `@item` refer to this item.
    pub fn with_item(self, item: Option<&'a Item>) -> Self {
        Self { item, ..self }
    }

    pub fn item(self) -> Option<&'a Item> {
        self.item
    }

    /// Returns the stored name that a name in a template or a condition stands for.
    pub fn resolve(self, name: &str) -> Cow<'_, str> {
        self.item.map_or(name.into(), |item| item.resolve(name))
    }

    /// A value that the user has set hides the built-in value of the same name.
    pub fn get(self, name: &str) -> Option<Value> {
        if name == ITEM {
            return Some(Value::from(self.item?.key.clone()));
        }
        let name = &*self.resolve(name);
        let unfinished = self.values.get_unfinished(name).filter(|_| self.sees_unfinished_lines);
        match unfinished.or_else(|| self.values.get(name)) {
            Some(text) => Some(Value::from(text.to_owned())),
            None => self.snapshot.get(&Query::named(name)?),
        }
    }

    /// Returns false for a built-in value that was not read, or whose reader has not answered yet.
    pub fn is_known(self, name: &str) -> bool {
        self.values.built_in(name).is_none_or(|query| self.snapshot.has_answer(&query))
    }
}
