//! Creating, ordering, showing and removing pages.

use std::collections::BTreeMap;
use std::time::Duration;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::{Canvas, Changed, Content, Layer, Name, Owner, PageDefinition, Scene, Time, Window};
use crate::backlight::Setting;
use crate::error::{Hint, bad_input};
use crate::hd44780::Direction;
use crate::nanoseconds;
use crate::screen::Screen;
use crate::values::{Condition, Lookup};

pub const MAX_PAGES: usize = 32;
/// `main` counts as shown before all other layers, so it appears when they have all gone.
const FIRST_RANK: u64 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Page {
    pub name: Name,
    pub settings: PageSettings,
    /// The last answer of the condition in the settings.
    pub condition_holds: Option<bool>,
    /// Each write to the page moves its deadline this far into the future.
    #[serde(with = "nanoseconds::optional", default, skip_serializing_if = "Option::is_none")]
    lifetime: Option<Duration>,
    /// The rows, if all of them are boot messages. While the page still has exactly this text, it is
    /// left out of the rotation, unless there is a config error.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub boot_log: Option<Vec<String>>,
    /// What a config file or the dashboard has built the page from.
    pub definition: Option<PageDefinition>,
    /// The last texts of those values in `on_change` that are set.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub watched: BTreeMap<String, String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PageSettings {
    /// Pages with a lower order come first in the rotation.
    pub order: i32,
    /// How long the page is shown in the rotation, if that differs from the usual time.
    #[serde(with = "nanoseconds::optional")]
    pub duration: Option<Duration>,
    /// The page is skipped while this condition is false.
    pub when: Option<Condition>,
    /// If there are names, the page is a pop-up that appears when one of these values changes.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub on_change: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub backlight: Option<Setting>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lifetime {
    Limited(Duration),
    Unlimited,
}

/// The page that a command writes to.
#[derive(Clone, Debug)]
pub struct Destination {
    pub page: Name,
    /// If this is `None`, the page keeps the lifetime that it has.
    pub lifetime: Option<Lifetime>,
}

impl Lifetime {
    pub fn limit(self) -> Option<Duration> {
        match self {
            Self::Limited(duration) => Some(duration),
            Self::Unlimited => None,
        }
    }
}

impl Destination {
    pub fn of(page: Name) -> Self {
        Self { page, lifetime: None }
    }
}

impl Page {
    pub fn layer(name: Name, screen: Screen) -> Layer {
        let rank = if name.is_main() { FIRST_RANK } else { 0 };
        let page = Self {
            name,
            settings: Default::default(),
            condition_holds: None,
            lifetime: None,
            boot_log: None,
            definition: None,
            watched: BTreeMap::new(),
        };
        Layer { rank, ..Layer::new(Content::Page(page.into()), Canvas::new(screen)) }
    }

    /// A new condition has no answer yet, so the page is shown at once if it holds.
    pub fn apply_settings(&mut self, settings: PageSettings) {
        if settings.when != self.settings.when {
            self.condition_holds = None;
        }
        self.watched.retain(|name, _| settings.on_change.contains(name));
        self.settings = settings;
    }
}

impl Layer {
    pub fn is_named(&self, name: &Name) -> bool {
        self.page().is_some_and(|page| page.name == *name)
    }

    /// Makes the page `main` as it was at the start, apart from the settings that a user has made.
    pub fn erase(&mut self) {
        if let Some(page) = self.page_mut() {
            page.lifetime = None;
            if let Some(old) = page.definition.take() {
                page.apply_settings(page.settings.updated(&old.settings, &PageSettings::default()));
            }
        }
        self.canvas.reset();
        self.owner = Owner::Nobody;
        self.ends_at = None;
        self.rank = FIRST_RANK;
        self.turn = None;
    }
}

impl Scene {
    /// Returns a page's canvas for writing. Creates the page if necessary, and restarts its lifetime.
    pub fn write_to(&mut self, destination: &Destination, now: Time) -> Result<&mut Canvas> {
        let index = self.find_or_create(&destination.page)?;
        let is_hidden = index != self.visible_index();
        self.report.add(Changed::Page(destination.page.clone()));
        let layer = &mut self.layers[index];
        if is_hidden && layer.canvas.has_layout() {
            // The write may end a template, and the cells that it leaves must not show old values.
            let marquees = layer.canvas.marquees.clone();
            layer.canvas.draw_layout(Lookup::new(&self.values, &self.report.snapshot), now);
            layer.canvas.marquees = marquees;
            self.report
                .hidden_layouts
                .push((destination.page.clone(), layer.canvas.layout.clone()));
        }
        if let Content::Page(page) = &mut layer.content {
            page.lifetime = destination.lifetime.map_or(page.lifetime, Lifetime::limit);
            layer.ends_at = page.lifetime.map(|lifetime| now + lifetime);
        }
        Ok(&mut layer.canvas)
    }

    pub fn page(&self, name: &Name) -> Result<&Canvas> {
        Ok(&self.layers[self.require(name)?].canvas)
    }

    /// Returns the names in the order of the rotation.
    pub fn page_names(&self) -> impl Iterator<Item = &Name> {
        self.pages().map(|(page, _)| &page.name)
    }

    /// Returns the page or the pop-up that is shown, unless an alert or a menu covers it.
    pub fn current_page(&self) -> &Name {
        self.page_names().nth(self.front_page_index()).expect("the pages are the first layers")
    }

    /// Whether this is the current page and nothing covers it.
    pub fn is_showing(&self, name: &Name) -> bool {
        self.visible_layer().is_named(name)
    }

    pub fn configure_page(
        &mut self,
        name: &Name,
        change: impl FnOnce(&mut PageSettings),
    ) -> Result<()> {
        let index = self.require(name)?;
        if index == self.current_page_index() {
            self.report.add(Changed::Page(name.clone()));
        }
        self.report.add(Changed::PageSettings(name.clone()));
        if let Some(page) = self.layers[index].page_mut() {
            let mut settings = page.settings.clone();
            change(&mut settings);
            page.apply_settings(settings);
        }
        self.sort_pages();
        Ok(())
    }

    pub fn set_owner(&mut self, name: &Name, owner: Owner) -> Result<()> {
        self.require(name).map(|index| self.layers[index].owner = owner)
    }

    pub fn show_page(&mut self, name: &Name, now: Time) -> Result<()> {
        let index = self.require(name)?;
        if self.layers[index].is_pop_up() {
            self.show_pop_up(index, now);
        } else {
            self.end_pop_up();
            self.interrupt_with(index, now);
        }
        self.report.add(Changed::Page(name.clone()));
        Ok(())
    }

    /// Shows the next or the previous screen of a list, or else that page of the rotation, if there is one.
    pub fn turn(&mut self, direction: Direction, now: Time) {
        let current = self.current_page_index();
        let is_forward = direction == Direction::Right;
        let step = if is_forward { Window::next_screen } else { Window::previous_screen };
        match self.pop_up_index() {
            Some(index) if self.layers[index].canvas.move_window(step) => {
                return self.show_pop_up(index, now);
            }
            _ => self.end_pop_up(),
        }
        let alone = self.layers[current].canvas.has_list().then_some(current);
        if self.layers[current].canvas.move_window(step) {
            self.move_rotation_to(current, now);
        } else if let Some(index) = self.next_page(current, direction, current).or(alone) {
            self.move_rotation_to(index, now);
            let enter = if is_forward { Window::first_screen } else { Window::last_screen };
            self.layers[index].canvas.move_window(|window| Some(enter(window)));
        }
        self.report.add(Changed::Page(self.current_page().clone()));
    }

    /// Removes a page. If it is the current page, `main` is shown instead.
    pub fn remove_page(&mut self, name: &Name, now: Time) -> Result<()> {
        if name.is_main() {
            return Err(bad_input("the page \"main\" cannot be removed", Hint::ClearMainPage));
        }
        if self.require(name)? == self.current_page_index() {
            self.show_page(&Name::main(), now)?;
        }
        self.remove(now, |layer| layer.is_named(name));
        Ok(())
    }

    pub(super) fn pages(&self) -> impl Iterator<Item = (&Page, &Layer)> {
        self.layers.iter().filter_map(|layer| Some((layer.page()?, layer)))
    }

    pub(super) fn find(&self, name: &Name) -> Option<usize> {
        self.layers.iter().position(|layer| layer.is_named(name))
    }

    pub(super) fn require(&self, name: &Name) -> Result<usize> {
        self.find(name).ok_or_else(|| {
            let existing = self.page_names().map(Name::to_string).collect();
            let hint = Hint::ChoosePage { missing: name.to_string(), existing };
            bad_input(format!("there is no page \"{name}\""), hint)
        })
    }

    pub(super) fn find_or_create(&mut self, name: &Name) -> Result<usize> {
        if let Some(index) = self.find(name) {
            return Ok(index);
        }
        if self.pages().count() >= MAX_PAGES {
            let cause =
                format!("cannot create the page \"{name}\": there are already {MAX_PAGES} pages");
            return Err(bad_input(cause, Hint::RemovePage));
        }
        let screen = self.layers[0].canvas.screen.blank_copy();
        self.layers.insert(0, Page::layer(name.clone(), screen));
        self.sort_pages();
        self.require(name)
    }

    pub(super) fn sort_pages(&mut self) {
        let count = self.pages().count();
        let key = |page: &Page| (page.settings.order, !page.name.is_main(), page.name.clone());
        self.layers[..count].sort_by_cached_key(|layer| layer.page().map(key));
    }
}
