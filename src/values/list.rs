//! The items of a list, and the names that refer to an item.
//!
//! A list is not stored as such. Its items are the first parts of the names under it, so `disks.sda.size`
//! and `disks.sdb.size` make the list `disks` with the items `sda` and `sdb`.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::name::{list_index, under};
use super::{Condition, Lookup};

/// Stands for the name or the number of an item, alone or as a part of another name.
pub const ITEM: &str = "@item";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    list: String,
    pub(super) key: String,
}

/// Chooses items from a list.
#[derive(Clone, Copy)]
pub struct Selection<'a> {
    list: &'a str,
    /// The condition that an item must meet.
    filter: Option<&'a Condition>,
    limit: Option<usize>,
}

/// The result of a selection, which is kept until a value changes.
#[derive(Debug)]
pub(super) struct Selected {
    /// The offset of the time zone, and the second if the filter uses a built-in value.
    moment: (Option<i32>, Option<i64>),
    items: Rc<[Item]>,
}

/// Whether a name has `@item` as one of its parts. Such a name means nothing outside a list.
pub fn needs_item(name: &str) -> bool {
    name.split('.').any(|part| part == ITEM)
}

/// Whether a name refers to the item if it is used in a list.
pub fn refers_to_item(name: &str) -> bool {
    name.starts_with('.') || needs_item(name)
}

impl Item {
    pub fn is_numbered(&self) -> bool {
        list_index(&self.key).is_some()
    }

    /// Returns the name of the item's own value, such as `disks.sda`.
    pub fn name(&self) -> String {
        format!("{}.{}", self.list, self.key)
    }

    /// Returns the stored name that `name` stands for in this item. `@item` alone has none.
    pub fn resolve<'a>(&self, name: &'a str) -> Cow<'a, str> {
        if !refers_to_item(name) || name == ITEM {
            return name.into();
        }
        let parts = name.split('.').map(|part| if part == ITEM { &self.key } else { part });
        match Vec::from_iter(parts).join(".") {
            _ if name == "." => self.name(),
            member if name.starts_with('.') => self.name() + &member,
            whole => whole,
        }
        .into()
    }
}

impl<'a> Selection<'a> {
    /// `when` chooses items only if it has a name that refers to an item.
    pub fn new(list: &'a str, when: Option<&'a Condition>, limit: Option<usize>) -> Self {
        Self { list, filter: when.filter(|when| when.is_about_item()), limit }
    }
}

impl Lookup<'_> {
    /// Returns the numbered items in order, and then the others by name. Returns `None` if the filter needs
    /// a built-in value that is not known.
    pub fn items(self, Selection { list, filter, limit }: Selection) -> Option<Rc<[Item]>> {
        if !filter.into_iter().flat_map(Condition::names).all(|name| self.is_known(name)) {
            return None;
        }
        let mut subjects = filter.into_iter().flat_map(Condition::subjects);
        let has_built_in = subjects.any(|name| self.values.built_in(name).is_some());
        let clock = filter.and(self.snapshot.clock.as_ref());
        let moment = (
            clock.map(|clock| clock.offset().seconds()),
            clock.filter(|_| has_built_in).map(|clock| clock.timestamp().as_second()),
        );
        let question = format!("{list} {limit:?} {filter:?}");
        let mut answers = self.values.entries.selections().borrow_mut();
        if let Some(known) = answers.get(&question).filter(|known| known.moment == moment) {
            return Some(known.items.clone());
        }

        let mut keys = BTreeSet::new();
        for name in under(self.values.entries.map(), list) {
            let key = name[list.len() + 1..].split('.').next().unwrap_or_default();
            keys.insert((list_index(key).unwrap_or(usize::MAX), key));
        }
        let items = keys.into_iter().map(|(_, key)| Item { list: list.into(), key: key.into() });
        let is_chosen = |item: &Item| {
            filter.is_none_or(|filter| filter.holds(self.with_item(Some(item))) == Some(true))
        };
        let items = Rc::from_iter(items.filter(is_chosen).take(limit.unwrap_or(usize::MAX)));
        answers.insert(question, Selected { moment, items: Rc::clone(&items) });
        Some(items)
    }

    /// Returns all items of a list.
    pub fn all_items(self, list: &str) -> Rc<[Item]> {
        self.items(Selection::new(list, None, None)).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::values::{Update, Values};

    fn set(values: &mut Values, names: &[&str]) {
        for name in names {
            values.apply(&Update::of_one(name, "1").unwrap(), None);
        }
    }

    #[test]
    fn numbered_items_come_first_and_each_item_comes_once() {
        let mut values = Values::default();
        set(&mut values, &["d", "d.10", "d.9.a", "d.9.b", "d.b-x", "d.b.y", "d.b", "d.07", "dx.1"]);
        let items = Lookup::of_stored(&values).all_items("d");
        assert_eq!(
            Vec::from_iter(items.iter().map(|item| &item.key)),
            ["9", "10", "07", "b", "b-x"]
        );
    }

    #[test]
    fn the_items_are_searched_again_only_after_a_change() {
        let mut values = Values::default();
        set(&mut values, &["d.0"]);
        let first = Lookup::of_stored(&values).all_items("d");
        let mut copy = values.clone();
        assert!(Rc::ptr_eq(&first, &Lookup::of_stored(&copy).all_items("d")));
        set(&mut copy, &["d.1"]);
        let counts = [values, copy].map(|values| Lookup::of_stored(&values).all_items("d").len());
        assert_eq!(counts, [1, 2]);
    }
}
