//! Lets the pages, the alerts and the backlight follow their conditions.

use super::{Content, Layer, Name, Scene, Time};
use crate::values::built_in::Snapshot;
use crate::values::{Condition, Lookup};

impl Scene {
    /// Every transaction calls this after its edit. A condition that needs a built-in value which is
    /// not in the snapshot keeps its last answer.
    pub fn follow_conditions(&mut self, snapshot: &Snapshot, now: Time) {
        self.follow_page_conditions(snapshot, now);
        self.follow_alert_rules(snapshot, now);
        self.follow_backlight_condition(snapshot, now);
    }

    /// Shows the first page whose condition has become true, and leaves a page whose condition is
    /// false.
    pub fn follow_page_conditions(&mut self, snapshot: &Snapshot, now: Time) {
        let lookup = Lookup { values: &self.values, snapshot };
        let mut appearing = None;
        for (index, layer) in self.layers.iter_mut().enumerate() {
            let Content::Page(page) = &mut layer.content else { break };
            let Some(holds) = page.settings.when.as_ref().and_then(|it| it.holds(lookup)) else {
                continue;
            };
            if holds && page.condition_holds != Some(true) && layer.canvas.has_text() {
                appearing = appearing.or(Some(index));
            }
            page.condition_holds = Some(holds);
        }
        if let Some(index) = appearing.or_else(|| self.replacement_for_hidden_page()) {
            self.show(index, now);
        }
    }

    /// If a condition hides the current page, this returns the page that was shown before it. `main`
    /// is the last resort, even if it is blank or hidden too.
    fn replacement_for_hidden_page(&self) -> Option<usize> {
        let current = self.current_page_index();
        if !self.layers[current].is_hidden_by_condition() {
            return None;
        }
        // Among pages that were never shown, the first one wins.
        let candidates =
            (0..self.layers.len()).rev().filter(|&it| self.layers[it].is_in_rotation());
        let last_shown = candidates.max_by_key(|&index| self.layers[index].rank);
        last_shown.or_else(|| self.find(&Name::main())).filter(|&index| index != current)
    }

    pub fn page_conditions(&self) -> impl Iterator<Item = (&Name, &Condition)> {
        self.pages().filter_map(|(page, _)| Some((&page.name, page.settings.when.as_ref()?)))
    }

    /// Returns the names of the values that conditions need.
    ///
    /// With `is_watched`, a long-running command reads the built-in values each second. A condition
    /// that uses no other values is then left to that command. This keeps short commands fast, and
    /// keeps their own time zone or sandbox from changing the answer.
    pub(super) fn names_in_conditions(&self, is_watched: bool) -> impl Iterator<Item = &str> {
        let uses_stored_value =
            |it: &Condition| it.subjects().any(|name| self.values.built_in(name).is_none());
        let is_needed = move |it: &&Condition| !is_watched || uses_stored_value(it);
        let of_pages = self.pages().filter_map(move |(page, _)| {
            page.settings.when.as_ref().filter(|it| page.condition_holds.is_none() || is_needed(it))
        });
        let others = self.alert_conditions().chain(self.backlight_conditions()).filter(is_needed);
        of_pages.chain(others).flat_map(Condition::names)
    }
}

impl Layer {
    fn is_hidden_by_condition(&self) -> bool {
        self.page().is_some_and(|it| it.settings.when.is_some() && it.condition_holds != Some(true))
    }

    /// Whether this is a page that the rotation and the keys can reach.
    pub(super) fn is_in_rotation(&self) -> bool {
        self.is_page() && !self.is_hidden_by_condition() && self.canvas.has_text()
    }
}
