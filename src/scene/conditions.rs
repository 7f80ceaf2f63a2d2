//! Lets the pages, the alerts and the backlight follow their conditions.

use super::{Content, Layer, Name, Page, Role, Scene, Time};
use crate::values::built_in::Snapshot;
use crate::values::{Condition, Lookup, Values};

/// The conditions that a command decides.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scope {
    All,
    /// Another command checks the conditions that use only built-in values. Leaving those alone is
    /// faster, and this command's time zone or sandbox cannot change their answers.
    WithStoredValues,
}

impl Scope {
    fn includes(self, condition: &Condition, values: &Values) -> bool {
        self == Self::All || condition.subjects().any(|name| values.built_in(name).is_none())
    }

    pub fn answer(self, condition: &Condition, lookup: Lookup) -> Option<bool> {
        if self.includes(condition, lookup.values) { condition.holds(lookup) } else { None }
    }
}

impl Scene {
    /// Catches up with the time that has passed since the last write, so that an edit finds the right
    /// page. No alert is raised, because the edit may be about to solve its problem.
    pub fn catch_up_on_conditions(&mut self, snapshot: &Snapshot, role: Option<Role>, now: Time) {
        let scope = self.scope(role, now);
        self.follow_page_conditions(snapshot, scope, now);
        self.catch_up_on_alert_rules(snapshot, scope, now);
    }

    /// Every transaction calls this after its edit. A short command has no role. A condition that
    /// needs a built-in value which is not in the snapshot keeps its last answer.
    pub fn follow_conditions(&mut self, snapshot: &Snapshot, role: Option<Role>, now: Time) {
        let scope = self.scope(role, now);
        self.follow_page_conditions(snapshot, scope, now);
        self.follow_alert_rules(snapshot, scope, now);
        self.follow_backlight_condition(snapshot, scope, now);
    }

    /// `animate` comes before other long-running commands, and those come before short commands.
    fn scope(&self, role: Option<Role>, now: Time) -> Scope {
        let comes_later = role.is_none_or(|role| !role.is_animator() && self.animators() > 0);
        if comes_later && self.is_advancing(now) { Scope::WithStoredValues } else { Scope::All }
    }

    /// Shows the first page whose condition has become true, and leaves a page whose condition is
    /// false.
    fn follow_page_conditions(&mut self, snapshot: &Snapshot, scope: Scope, now: Time) {
        let lookup = Lookup::new(&self.values, snapshot);
        let mut appearing = None;
        for (index, layer) in self.layers.iter_mut().enumerate() {
            let Content::Page(page) = &mut layer.content else { break };
            let Some(when) = &page.settings.when else { continue };
            let Some(holds) = page.scope_within(scope).answer(when, lookup) else { continue };
            if holds && page.condition_holds != Some(true) {
                if !layer.canvas.has_text() {
                    // The page appears as soon as it has text.
                    continue;
                }
                appearing = appearing.or(Some(index));
            }
            page.condition_holds = Some(holds);
        }
        if let Some(index) = appearing {
            let current = self.current_page_index();
            let elapsed = now.saturating_sub(self.layers[current].shown_at);
            if let Some(page) = self.layers[current].page_mut() {
                page.interrupted_after = elapsed;
            }
            self.show(index, now);
        } else if let Some(index) = self.replacement_for_hidden_page() {
            // The page continues its turn, so that frequent interruptions cannot stop the rotation.
            let elapsed = self.layers[index].page().map_or(Time::ZERO, |it| it.interrupted_after);
            self.show(index, now);
            self.layers[index].shown_at = now.saturating_sub(elapsed);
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

    /// Returns the names of the values that a command needs for the conditions that it decides.
    pub(super) fn names_in_conditions(
        &self,
        role: Option<Role>,
        now: Time,
    ) -> impl Iterator<Item = &str> {
        let scope = self.scope(role, now);
        let of_pages = self.pages().filter_map(move |(page, _)| {
            page.settings
                .when
                .as_ref()
                .filter(|it| page.scope_within(scope).includes(it, &self.values))
        });
        let others = self.alert_conditions().chain(self.backlight_conditions());
        let others = others.filter(move |it| scope.includes(it, &self.values));
        of_pages.chain(others).flat_map(Condition::names)
    }
}

impl Page {
    /// The command that gives a page its condition also gives the first answer.
    fn scope_within(&self, scope: Scope) -> Scope {
        if self.condition_holds.is_none() { Scope::All } else { scope }
    }
}

impl Layer {
    pub(super) fn is_hidden_by_condition(&self) -> bool {
        self.page().is_some_and(|it| it.settings.when.is_some() && it.condition_holds != Some(true))
    }

    /// Whether this is a page that the rotation and the keys can reach.
    pub(super) fn is_in_rotation(&self) -> bool {
        self.has_something_to_show() && self.is_page() && !self.has_only_own_text()
    }

    pub(super) fn has_something_to_show(&self) -> bool {
        !self.is_hidden_by_condition() && self.canvas.has_text()
    }
}
