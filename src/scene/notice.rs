//! Finds the reasons why a change does not appear on the display, or not as the user meant it.

use std::collections::BTreeSet;
use std::mem::take;

use super::{CommandId, Content, Layer, Motion, Name, Report, Scene, Time};
use crate::key::KeyUse;
use crate::layout::Placeholder;
use crate::values::built_in::{SHORT_NAMES, Snapshot};
use crate::values::refers_to_item;

/// These built-in values change so rarely that a layout is useful without a long-running command.
const STEADY_VALUES: [&str; 2] = ["host", "ip"];

/// A part of the scene that an edit has changed.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Changed {
    Page(Name),
    /// The settings of a page, such as its condition.
    PageSettings(Name),
    Values {
        names: BTreeSet<String>,
        expire: bool,
    },
    Alert,
    /// The backlight, or the switch that `display` sets. An alert overrides both.
    Setting {
        expires: bool,
    },
}

/// Something that a user at a terminal should know. `cli::common::notices` has the words.
#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    CoveredByAlert,
    CoveredByMenu,
    /// Another page is shown. If `has_turn` is true, the rotation will reach this page.
    PageNotShown {
        page: Name,
        has_turn: bool,
    },
    FalseCondition {
        page: Name,
        condition: String,
    },
    NoItems {
        page: Name,
        list: String,
    },
    DisplayOff,
    Paused,
    StoppedCommand,
    NoLongRunningCommand(Work),
    MisspeltName {
        page: Name,
        name: String,
        meant: String,
    },
    MemberWithoutList {
        page: Name,
        name: String,
    },
    /// A value has been set that no layout uses, and a layout uses a similar name.
    UnusedName {
        page: Name,
        name: String,
        used: String,
    },
    HiddenBuiltIn {
        name: String,
    },
    /// The built-in value will take the place of a value that expires.
    ExpiresIntoBuiltIn {
        name: String,
    },
    /// A value is used as a number, but its text could mean either of these numbers.
    AmbiguousNumber {
        name: String,
        text: String,
        numbers: [String; 2],
    },
    CutText {
        page: Name,
        row: usize,
    },
    SimulatorKeys(KeyUse),
}

/// What only a long-running command does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Work {
    Updating,
    Scrolling,
    Paging,
    Expiry,
}

impl Scene {
    /// Returns the notices about the changes of a step. `animate` and `dashboard` write hidden pages on
    /// purpose, so they only get notices about their layouts. A short command has no id.
    pub fn notices_about(
        &self,
        report: &Report,
        command: Option<CommandId>,
        snapshot: &Snapshot,
        now: Time,
    ) -> Vec<Notice> {
        let mut notices = Vec::new();
        for changed in &report.changes {
            if !command.is_some_and(|id| self.is_rotated_by(id)) {
                notices.extend(self.reasons_for_absence(changed, now));
            }
            match changed {
                Changed::Page(name) => notices.extend(self.layout_mistakes(name, snapshot)),
                Changed::PageSettings(name) => {
                    let page = self.find(name).map(|index| &self.layers[index]);
                    notices
                        .extend(page.into_iter().flat_map(|page| self.ambiguous_numbers_of(page)));
                }
                Changed::Values { names, expire } => {
                    notices.extend(self.value_mistakes(names, snapshot));
                    let expiring =
                        SHORT_NAMES.into_iter().filter(|&name| *expire && names.contains(name));
                    notices.extend(
                        expiring.map(|name| Notice::ExpiresIntoBuiltIn { name: name.into() }),
                    );
                }
                Changed::Alert | Changed::Setting { .. } => {}
            }
        }
        notices
    }

    /// Returns every reason why something in the scene is not shown, or does not move.
    pub fn all_reasons_for_absence(&self, now: Time) -> Vec<Notice> {
        let with_text = self.pages().filter(|(_, layer)| self.is_in_rotation(layer));
        let mut changes: Vec<_> =
            with_text.map(|page| Changed::Page(page.0.name.clone())).collect();
        changes.extend([
            Changed::Page(self.current_page().clone()),
            Changed::Alert,
            Changed::Values { names: BTreeSet::new(), expire: self.values.next_expiry().is_some() },
            Changed::Setting { expires: self.backlight.temporary.is_some() },
        ]);
        let mut notices: Vec<_> =
            changes.iter().flat_map(|changed| self.reasons_for_absence(changed, now)).collect();
        notices.retain(|notice| !notice.is_about_a_turn());
        // Only one page can be shown, so the advice is given for only one.
        let mut is_first = true;
        notices
            .retain(|notice| !matches!(notice, Notice::PageNotShown { .. }) || take(&mut is_first));
        let has_stopped = self.commands.iter().any(|command| !command.is_active(now));
        notices.extend(has_stopped.then_some(Notice::StoppedCommand));
        notices.extend(self.is_paused.then_some(Notice::Paused));
        notices
    }

    fn reasons_for_absence(&self, changed: &Changed, now: Time) -> Vec<Notice> {
        let expiry = |expires: bool| expires.then_some(Work::Expiry);
        let (mut notices, work) = match changed {
            Changed::Page(name) => match self.layers.iter().find(|layer| layer.is_named(name)) {
                Some(layer) => (self.what_hides(layer), self.work_for(layer)),
                None => (Vec::new(), None),
            },
            Changed::PageSettings(_) => (Vec::new(), None),
            Changed::Values { names, expire } => {
                let page = self.page_that_uses(names);
                let scrolls =
                    page.is_some_and(|page| page.canvas.stored_marquees().next().is_some());
                let pages =
                    page.and_then(|page| self.work_for(page)).filter(|&work| work == Work::Paging);
                let work = expiry(*expire || self.pop_up.is_some())
                    .or(scrolls.then_some(Work::Scrolling))
                    .or(pages);
                let mut notices = page.map_or(Vec::new(), |layer| self.what_hides(layer));
                // It is normal to send values to a page between its turns.
                notices.retain(|notice| !notice.is_about_a_turn());
                (notices, work)
            }
            Changed::Alert => {
                let alert = Some(self.visible_layer()).filter(|layer| layer.is_alert());
                (Vec::new(), alert.and_then(|layer| self.work_for(layer)))
            }
            Changed::Setting { expires } => {
                let alert = self.shown_alert().map(|_| Notice::CoveredByAlert);
                (Vec::from_iter(alert), expiry(*expires))
            }
        };
        if !self.has_active_command(now) {
            notices.extend(work.map(Notice::NoLongRunningCommand));
        }
        notices
    }

    /// Prefers the current page, because a value that it shows is not hidden by another page.
    fn page_that_uses(&self, names: &BTreeSet<String>) -> Option<&Layer> {
        let fronts =
            [self.front_page_index(), self.current_page_index()].map(|index| &self.layers[index]);
        // A pop-up is meant to be hidden most of the time.
        let others = self.pages().map(|(_, layer)| layer).filter(|layer| !layer.is_pop_up());
        fronts.into_iter().chain(others).find(|layer| layer.uses_any(names))
    }

    fn what_hides(&self, layer: &Layer) -> Vec<Notice> {
        let Some(page) = layer.page() else { return Vec::new() };
        let name = page.name.clone();
        let mut notices = match self.visible_layer().content {
            Content::Alert(_) => vec![Notice::CoveredByAlert],
            Content::Menu => vec![Notice::CoveredByMenu],
            Content::Page(_) | Content::Message => Vec::new(),
        };
        // A blank `main` still matters: the user has run `clear`, and expects a blank display.
        let is_current =
            name == *self.current_page() || self.layers[self.current_page_index()].is_named(&name);
        if !is_current && (layer.canvas.has_text() || name.is_main()) {
            notices.push(match (&page.settings.when, &layer.canvas.list) {
                (_, Some(list)) if list.count == 0 => {
                    Notice::NoItems { page: name, list: list.name.clone() }
                }
                (Some(when), _) if layer.is_hidden_by_condition() => {
                    Notice::FalseCondition { page: name, condition: when.to_string() }
                }
                _ => {
                    let has_turn = self.is_rotating() && self.is_in_rotation(layer);
                    Notice::PageNotShown { page: name, has_turn }
                }
            });
        }
        if !layer.canvas.screen.is_switched_on() {
            notices.push(Notice::DisplayOff);
        }
        notices
    }

    fn work_for(&self, layer: &Layer) -> Option<Work> {
        let changes_by_itself = |name: &str| {
            let short_name = name.trim_start_matches('@').split('(').next().unwrap_or(name);
            self.values.built_in(name).is_some() && !STEADY_VALUES.contains(&short_name)
        };
        let next_step =
            |alert: &super::Alert| alert.next_step(&layer.canvas.screen, Motion::DEFAULT);
        if layer.value_names().any(changes_by_itself) {
            Some(Work::Updating)
        } else if self.pop_up.is_some() && layer.is_pop_up() {
            Some(Work::Expiry)
        } else if layer.canvas.has_several_screens() {
            Some(Work::Paging)
        } else if layer.canvas.stored_marquees().next().is_some()
            || layer.alert().and_then(next_step).is_some()
        {
            Some(Work::Scrolling)
        } else {
            layer.ends_at.map(|_| Work::Expiry)
        }
    }
}

impl Layer {
    /// Returns the names in the layout, except those that refer to the items of a list.
    pub(super) fn value_names(&self) -> impl Iterator<Item = &str> {
        let names = self.canvas.placeholders().flat_map(Placeholder::names);
        names.filter(|name| self.canvas.list.is_none() || !refers_to_item(name))
    }

    /// Whether one of these values is in the layout, or belongs to its list.
    pub(super) fn uses_any(&self, names: &BTreeSet<String>) -> bool {
        let prefix = self.canvas.list.as_ref().map(|list| format!("{}.", list.name));
        self.value_names().any(|name| names.contains(name))
            || prefix.is_some_and(|prefix| names.iter().any(|name| name.starts_with(&prefix)))
    }
}

impl Notice {
    /// Whether the user already knows this from the other notice. Each line of a stream may have
    /// another ambiguous number.
    pub fn repeats(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::AmbiguousNumber { name, .. }, Self::AmbiguousNumber { name: other, .. }) => {
                name == other
            }
            _ => self == other,
        }
    }

    fn is_about_a_turn(&self) -> bool {
        matches!(self, Self::PageNotShown { has_turn: true, .. })
    }
}
