//! Lets the pages, the alerts and the backlight follow their conditions.

use jiff::tz::{Offset, TimeZone};

use super::{CommandId, Content, Layer, Name, Page, RunningCommand, Scene, Time};
use crate::values::built_in::Snapshot;
use crate::values::{Condition, Lookup, Values};

/// Answers the conditions for one command.
///
/// Commands can have different time zones and sandboxes, but must agree on every answer. So the leading
/// command decides the conditions that use only built-in values, and the others use its time zone.
pub(super) struct Judge {
    snapshot: Snapshot,
    is_leading: bool,
}

impl Judge {
    pub fn answer(&self, condition: &Condition, values: &Values) -> Option<bool> {
        self.answer_if(self.is_leading, condition, values)
    }

    /// Returns `Some(None)` for an unset value. Returns `None` if the value has not been read, or if it is a
    /// built-in value and another command leads.
    pub fn text_of(&self, name: &str, values: &Values) -> Option<Option<String>> {
        let lookup = Lookup::new(values, &self.snapshot);
        let is_decided = self.is_leading || values.built_in(name).is_none();
        (is_decided && lookup.is_known(name))
            .then(|| lookup.get(name).map(|value| value.text().into()))
    }

    fn answer_if(&self, decides_all: bool, condition: &Condition, values: &Values) -> Option<bool> {
        let lookup = Lookup::new(values, &self.snapshot);
        if decides_all || uses_stored_value(condition, values) {
            condition.holds(lookup)
        } else {
            None
        }
    }
}

fn uses_stored_value(condition: &Condition, values: &Values) -> bool {
    condition.subjects().any(|name| values.built_in(name).is_none())
}

impl Scene {
    /// Catches up with the time that has passed since the last write, so that an edit finds the right
    /// page. No alert is raised, because the edit may be about to solve its problem.
    pub(super) fn catch_up_on_conditions(
        &mut self,
        snapshot: &Snapshot,
        command: Option<CommandId>,
        now: Time,
    ) {
        let judge = self.judge(snapshot, command, now);
        self.follow_page_conditions(&judge, now);
        self.catch_up_on_alert_rules(&judge, now);
    }

    /// A condition that needs a built-in value which is not in the snapshot keeps its last answer.
    pub(super) fn follow_conditions(
        &mut self,
        snapshot: &Snapshot,
        command: Option<CommandId>,
        now: Time,
    ) {
        let judge = self.judge(snapshot, command, now);
        self.follow_page_conditions(&judge, now);
        self.follow_alert_rules(snapshot, &judge, now);
        self.follow_backlight_condition(&judge, now);
    }

    /// Records the time zone of a command, and returns its snapshot in the zone of the leading command.
    pub(super) fn agree_on_time_zone(
        &mut self,
        snapshot: &Snapshot,
        command: Option<CommandId>,
        now: Time,
    ) -> Snapshot {
        let own_offset = snapshot.utc_offset();
        if let Some(own) = command.and_then(|id| self.command_mut(id)) {
            own.utc_offset = own_offset.or(own.utc_offset);
        }
        let seconds = self.other_leader(command, now).and_then(|leader| leader.utc_offset);
        let offset = seconds.filter(|_| seconds != own_offset).map(Offset::from_seconds);
        let mut snapshot = snapshot.clone();
        if let (Some(clock), Some(Ok(offset))) = (&mut snapshot.clock, offset) {
            *clock = clock.with_time_zone(TimeZone::fixed(offset));
        }
        snapshot
    }

    fn other_leader(&self, command: Option<CommandId>, now: Time) -> Option<&RunningCommand> {
        self.leading_command(now).filter(|leader| Some(leader.id) != command)
    }

    fn judge(&self, snapshot: &Snapshot, command: Option<CommandId>, now: Time) -> Judge {
        let mut snapshot = snapshot.clone();
        let leader = self.other_leader(command, now);
        if leader.is_some() {
            // A value that this command cannot read may be available to the leader.
            snapshot.values.retain(|query, value| value.is_some() || query.is_clock());
        }
        Judge { snapshot, is_leading: leader.is_none() }
    }

    /// Shows the first page whose condition has become true, and leaves a page whose condition is
    /// false or whose list is empty.
    fn follow_page_conditions(&mut self, judge: &Judge, now: Time) {
        let refilled = self.follow_lists(judge);
        let mut appearing = None;
        for (index, layer) in self.layers.iter_mut().enumerate() {
            let (is_pop_up, chooses_items) = (layer.is_pop_up(), layer.item_filter().is_some());
            let has_items = !layer.canvas.has_empty_list();
            let Content::Page(page) = &mut layer.content else { break };
            let Some(when) = &page.settings.when else { continue };
            let decides_all = judge.is_leading || page.lacks_answer();
            let answer = if chooses_items {
                Some(has_items)
            } else {
                judge.answer_if(decides_all, when, &self.values)
            };
            let Some(holds) = answer else { continue };
            // A page without text or items must wait. It appears as soon as it has them.
            let must_wait = holds && !(layer.canvas.has_text() && has_items);
            if must_wait || page.condition_holds == Some(holds) {
                continue;
            }
            page.condition_holds = Some(holds);
            if !holds {
                layer.turn = None;
            } else if !is_pop_up {
                appearing = appearing.or(Some(index));
            }
        }
        if let Some(index) = appearing.into_iter().chain(refilled).min() {
            self.interrupt_unless_overdue(index, now);
        } else if let Some(index) = self.replacement_for_hidden_page() {
            self.raise(index);
        }
        self.follow_changes(judge, now);
    }

    /// Finds the items of each list. If the current page has nothing to show, this returns the first list that has
    /// got items again. Without `animate`, nothing else would bring that list back.
    fn follow_lists(&mut self, judge: &Judge) -> Option<usize> {
        let is_blank = !self.layers[self.current_page_index()].has_something_to_show();
        let mut refilled = None;
        for (index, layer) in self.layers.iter_mut().enumerate() {
            let could_be_shown = layer.has_something_to_show();
            layer.find_items(Lookup::new(&self.values, &judge.snapshot));
            if layer.canvas.has_empty_list() {
                layer.turn = None;
            } else if !layer.is_pop_up() && !could_be_shown && layer.has_something_to_show() {
                refilled = refilled.or(Some(index));
            }
        }
        refilled.filter(|_| is_blank)
    }

    /// If a condition or an empty list hides the current page, this returns the page that was shown before it.
    /// `main` is the last resort, even if it is blank or hidden too.
    fn replacement_for_hidden_page(&self) -> Option<usize> {
        let current = self.current_page_index();
        let layer = &self.layers[current];
        if !layer.is_hidden_by_condition() && !layer.canvas.has_empty_list() {
            return None;
        }
        // Among pages that were never shown, the first one wins.
        let candidates =
            (0..self.layers.len()).rev().filter(|&index| self.is_in_rotation(&self.layers[index]));
        let last_shown = candidates.max_by_key(|&index| self.layers[index].rank);
        last_shown.or_else(|| self.find(&Name::main())).filter(|&index| index != current)
    }

    /// Returns the conditions that are about a whole page, and not about the items of its list.
    pub fn page_conditions(&self) -> impl Iterator<Item = (&Name, &Condition)> {
        self.pages()
            .filter(|(_, layer)| layer.item_filter().is_none())
            .filter_map(|(page, _)| Some((&page.name, page.settings.when.as_ref()?)))
    }

    /// Returns the names of the values that a command needs for the conditions that it decides.
    pub(super) fn names_in_conditions(
        &self,
        command: Option<CommandId>,
        now: Time,
    ) -> impl Iterator<Item = &str> {
        let is_leading = self.other_leader(command, now).is_none();
        let is_decided =
            move |condition: &&Condition| is_leading || uses_stored_value(condition, &self.values);
        let of_pages = self.pages().filter_map(move |(page, _)| {
            page.settings.when.as_ref().filter(|when| page.lacks_answer() || is_decided(when))
        });
        let others = self.alert_conditions().chain(self.backlight_conditions()).filter(is_decided);
        let watched =
            self.pages().flat_map(|(page, _)| &page.settings.on_change).filter(move |_| is_leading);
        of_pages.chain(others).flat_map(Condition::names).chain(watched.map(String::as_str))
    }
}

impl Page {
    /// The command that gives a page its condition also gives the first answer.
    fn lacks_answer(&self) -> bool {
        self.condition_holds.is_none()
    }
}

impl Layer {
    pub(super) fn is_hidden_by_condition(&self) -> bool {
        self.page()
            .is_some_and(|page| page.settings.when.is_some() && page.condition_holds != Some(true))
    }

    pub(super) fn has_something_to_show(&self) -> bool {
        !self.is_hidden_by_condition() && self.canvas.has_text() && !self.canvas.has_empty_list()
    }
}
