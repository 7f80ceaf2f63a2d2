//! Pages that repeat their rows for each item of a list.
//!
//! The layout has the title, and then the item's templates as often as they fit. Only the items that those
//! rows show change from one screen to the next, so the size of a page does not depend on its list.

use serde::{Deserialize, Serialize};

use super::{Canvas, Layer, Scene, Window};
use crate::layout::{RowItems, Template};
use crate::values::built_in::Snapshot;
use crate::values::{Condition, Item, Lookup, Selection};

/// The keys of a `[[page]]` table that make it a list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Each {
    pub name: String,
    pub limit: Option<usize>,
    pub title: Vec<Template>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct List {
    pub name: String,
    limit: Option<usize>,
    /// The item that each row shows. The title's rows are not in this map.
    pub rows: RowItems,
    rows_per_item: usize,
    /// The position of the first item on the screen.
    first: usize,
    /// The number of items that the page's condition and the limit leave.
    pub count: usize,
}

impl Each {
    /// Returns the templates of the whole screen. The result always has one item, even if it is too high.
    pub(super) fn fill(&self, item: &[Template], height: usize) -> Vec<Template> {
        let (mut rows, item) = (with_lower_half(&self.title), with_lower_half(item));
        let count = height.saturating_sub(rows.len()) / item.len().max(1);
        (0..count.max(1)).for_each(|_| rows.extend(item.iter().cloned()));
        rows
    }

    /// Makes the state of a page. The position in `old` is kept if the list and the items per screen are the same.
    pub(super) fn list(&self, item: &[Template], height: usize, old: Option<List>) -> List {
        let rows = with_lower_half(&self.title).len()..self.fill(item, height).len();
        let new = List {
            name: self.name.clone(),
            limit: self.limit,
            rows: rows.map(|row| (row, None)).collect(),
            rows_per_item: with_lower_half(item).len(),
            first: 0,
            count: 0,
        };
        match old.filter(|old| old.name == new.name && old.height() == new.height()) {
            Some(List { first, count, .. }) => List { first, count, ..new },
            None => new,
        }
    }
}

/// Big digits in the last row need one more row.
pub(super) fn with_lower_half(rows: &[Template]) -> Vec<Template> {
    let extra = rows.last().is_some_and(Template::has_big_digits).then(Template::default);
    rows.iter().cloned().chain(extra).collect()
}

impl List {
    pub fn window(&self) -> Window {
        Window::new(self.first, self.height(), self.count)
    }

    fn height(&self) -> usize {
        self.rows.len() / self.rows_per_item.max(1)
    }

    fn show(&mut self, items: &[Item]) {
        self.count = items.len();
        let window = self.window();
        self.first = window.first;
        for (index, shown) in self.rows.values_mut().enumerate() {
            *shown = items[window.range()].get(index / self.rows_per_item.max(1)).cloned();
        }
    }
}

impl Canvas {
    pub(super) fn row_items(&self) -> &RowItems {
        static NO_ITEMS: RowItems = RowItems::new();
        self.list.as_ref().map_or(&NO_ITEMS, |list| &list.rows)
    }

    /// Moves to another screen of the list. Returns false if `choose` finds none, or if there is no list.
    pub(super) fn move_window(&mut self, choose: impl FnOnce(Window) -> Option<Window>) -> bool {
        let Some(list) = &mut self.list else { return false };
        let Some(window) = choose(list.window()) else { return false };
        if window.first != std::mem::replace(&mut list.first, window.first) {
            // The texts of the new items must scroll from their beginning.
            self.marquees.retain(|marquee| !marquee.is_in_layout());
        }
        true
    }

    pub(super) fn show_first_screen(&mut self) {
        self.move_window(|window| Some(window.first_screen()));
    }

    pub(super) fn has_several_screens(&self) -> bool {
        self.list.as_ref().is_some_and(|list| !list.window().shows_all())
    }

    /// If a user has written over a row of an item, the list stops using all rows of that item. Otherwise some
    /// items would never be visible.
    pub(super) fn drop_overwritten_places(&mut self) {
        let Some(list) = &mut self.list else { return };
        let rows = Vec::from_iter(list.rows.keys().copied());
        for place in rows.chunks(list.rows_per_item.max(1)) {
            if place.iter().all(|row| self.layout.contains_key(row)) {
                continue;
            }
            for row in place {
                list.rows.remove(row);
                self.layout.entry(*row).and_modify(|template| *template = Template::default());
            }
        }
        self.list.take_if(|list| list.rows.is_empty());
    }

    pub fn has_list(&self) -> bool {
        self.list.is_some()
    }

    pub(super) fn has_empty_list(&self) -> bool {
        self.list.as_ref().is_some_and(|list| list.count == 0)
    }
}

impl Layer {
    /// Returns the page's condition if it chooses items. Any other condition is about the whole page.
    pub(super) fn item_filter(&self) -> Option<&Condition> {
        let when = self.page()?.settings.when.as_ref();
        when.filter(|when| self.canvas.has_list() && when.is_about_item())
    }

    /// Gives the rows their items. They keep the old ones if the condition cannot be decided.
    pub(super) fn find_items(&mut self, lookup: Lookup) {
        let Some(List { name, limit, .. }) = &self.canvas.list else { return };
        let items = lookup.items(Selection::new(name, self.item_filter(), *limit));
        if let (Some(list), Some(items)) = (&mut self.canvas.list, items) {
            list.show(&items);
        }
    }
}

impl Scene {
    /// Brings the lists of all pages up to date.
    pub fn find_items(&mut self, snapshot: &Snapshot) {
        let lookup = Lookup::new(&self.values, snapshot);
        self.layers.iter_mut().for_each(|layer| layer.find_items(lookup));
    }
}
