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
    /// What the display calls the action, and the same text as a row of a menu.
    pub text: String,
    pub row: String,
    /// The command gets this as `LCDCTL_VALUE`.
    pub value: String,
}

impl Entry {
    /// `width` is the number of cells for a row.
    pub fn new(action: &Rc<Action>, item: Option<&Item>, lookup: Lookup, width: usize) -> Self {
        let lookup = lookup.with_item(item);
        let line = |width| {
            action.text.as_ref().map_or(String::new(), |text| layout::to_line(text, lookup, width))
        };
        let value = action.value.as_ref().or(action.text.as_ref());
        Self {
            action: action.clone(),
            item: item.cloned(),
            text: line(0),
            row: line(width),
            value: value.map_or(String::new(), |value| layout::to_value(value, lookup)),
        }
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

    /// Returns the stored name of the value that the action edits.
    pub fn edited_name(&self) -> Option<String> {
        let name = &self.action.edit.as_ref()?.name;
        Some(self.item.as_ref().map_or(name.clone(), |item| item.resolve(name).into()))
    }
}
