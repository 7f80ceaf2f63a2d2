//! An action together with what the user sees of it.

use std::rc::Rc;

use crate::config::{Action, MenuDefinition};
use crate::layout;
use crate::values::{Item, Lookup, Selection};

#[derive(Clone)]
pub struct Entry {
    pub action: Rc<Action>,
    /// The item of a list that this entry is for.
    pub item: Option<Item>,
    /// What the display calls the action.
    pub text: String,
    /// The same text, with its `*` fields as wide as a row of a menu allows.
    pub row: String,
    /// The command gets this as `LCDCTL_VALUE`. It is `None` if the action's `value` needs an unset value.
    pub value: Option<String>,
}

impl Entry {
    /// `width` is the number of cells for a row.
    pub fn new(action: &Rc<Action>, item: Option<&Item>, lookup: Lookup, width: usize) -> Self {
        let lookup = lookup.with_item(item);
        let line = |width| {
            action.text.as_ref().map_or(String::new(), |text| layout::to_line(text, lookup, width))
        };
        let to_value = |template| layout::to_value(template, lookup);
        let value = match &action.value {
            Some(template) => to_value(template),
            None => action.text.as_ref().and_then(to_value).or_else(|| Some(line(0))),
        };
        Self { action: action.clone(), item: item.cloned(), text: line(0), row: line(width), value }
    }

    /// Returns the entries of a menu, without those whose condition is false.
    pub fn all_of(menu: &MenuDefinition, lookup: Lookup, width: usize) -> Vec<Self> {
        let mut entries = Vec::new();
        for definition in &menu.items {
            let (action, when) = (&definition.action, definition.action.when.as_ref());
            let holds = || when.is_none_or(|when| when.holds(lookup) == Some(true));
            match &definition.each {
                Some(list) if when.is_some_and(|when| when.is_about_item()) || holds() => {
                    let items = lookup.items(Selection::new(list, when, None)).unwrap_or_default();
                    entries.extend(
                        items.iter().map(|item| Self::new(action, Some(item), lookup, width)),
                    );
                }
                None if holds() => entries.push(Self::new(action, None, lookup, width)),
                _ => {}
            }
        }
        entries
    }

    /// Whether this is the same choice as an entry from before the values changed. The number of an item says
    /// nothing about that, because the list may have moved.
    pub fn is_same_as(&self, old: &Self) -> bool {
        let is_numbered = self.item.as_ref().is_some_and(Item::is_numbered);
        Rc::ptr_eq(&self.action, &old.action)
            && if is_numbered { self.value == old.value } else { self.item == old.item }
    }

    /// Whether choosing this would only repeat an earlier choice. A text that has changed makes no difference.
    pub fn repeats(&self, earlier: &Self) -> bool {
        let has_one_meaning = self.item.is_none() && self.action.edit.is_none();
        has_one_meaning && Rc::ptr_eq(&self.action, &earlier.action)
            || (self.edited_name(), &self.value) == (earlier.edited_name(), &earlier.value)
    }

    pub fn edited_name(&self) -> Option<&str> {
        self.action.edit.as_ref().map(|edit| edit.name.as_str())
    }
}
