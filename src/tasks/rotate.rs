//! Sets up the pages and alerts of the config file, and rotates all pages.

use std::mem::replace;
use std::time::Duration;

use anyhow::{Error, Result};

use super::reload::Subscription;
use crate::config::{ConfigMistake, Definitions};
use crate::driver::{EventLoop, Task};
use crate::scene::{CommandId, Motion, Owner, PageDefinition, Rotation, Scene, Time, dashboard};

pub struct Rotate<'a> {
    has_dashboard: bool,
    has_temperature_sensor: bool,
    definitions: Subscription<'a>,
    /// Identifies the config file.
    file: String,
    page_time: Duration,
    reload_mistake: Option<ConfigMistake>,
    needs_set_up: bool,
    /// What the last set-up could not do.
    problem: Option<Error>,
    rotating_commands: usize,
    has_error_page: bool,
}

impl<'a> Rotate<'a> {
    pub fn new(definitions: Subscription<'a>) -> Self {
        Self {
            has_dashboard: false,
            has_temperature_sensor: false,
            definitions,
            file: String::new(),
            page_time: Duration::ZERO,
            reload_mistake: None,
            needs_set_up: false,
            problem: None,
            rotating_commands: 0,
            has_error_page: false,
        }
    }

    pub fn with_dashboard(self, has_temperature_sensor: bool) -> Self {
        Self { has_dashboard: true, has_temperature_sensor, ..self }
    }

    /// A page that cannot be created is left out, and the first such error is returned.
    fn set_up(&self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        let definitions @ Definitions { pages, alerts, mistakes, .. } = &*self.definitions;
        let is_kept = |page: &PageDefinition| {
            definitions.may_lack(page) || definitions.is_too_large(&page.name)
        };
        let mut result = scene.define_config_pages(id, &self.file, pages, &is_kept, now);
        scene.define_alerts(&self.file, alerts, &|alert| definitions.may_lack(alert));
        if self.has_dashboard {
            result = result.and(self.add_dashboard(scene, id, now));
        }
        if self.definitions.latest.keeps_going {
            let places = Vec::from_iter(
                self.reload_mistake.iter().chain(mistakes).map(ConfigMistake::place),
            );
            result = result.and(scene.report_config_errors(id, &places, self.page_time, now));
        }
        let has_time_limit = self.page_time != Motion::NEVER;
        scene.start_rotation(
            id,
            Rotation { has_time_limit, has_dashboard: self.has_dashboard },
            now,
        );
        result
    }

    /// The dashboard's pages follow those of the config file.
    fn add_dashboard(&self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        let configured = &self.definitions.pages;
        let last_order = configured.iter().map(|page| page.settings.order).fold(0, i32::max);
        let geometry = scene.panel.geometry;
        let mut pages = dashboard::pages(geometry, self.has_temperature_sensor, self.page_time)?;
        pages.iter_mut().for_each(|page| page.settings.order += last_order);
        let defined = scene.define_pages(id, &Owner::Process(id), &pages, now);
        if !scene.has_dashboard() && scene.current_page().is_main() {
            let first = configured.iter().find(|page| {
                page.settings.when.is_none()
                    && page.settings.on_change.is_empty()
                    && page.each.is_none()
            });
            return defined.and(scene.show_page(&first.unwrap_or(&pages[0]).name, now));
        }
        defined
    }
}

impl Task for Rotate<'_> {
    fn configure(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        let config = event_loop.config();
        self.file = config.identify_file().unwrap_or_else(|| config.name());
        self.page_time = config.motion.page;
        Ok(())
    }

    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        self.needs_set_up |= self.definitions.refresh();
        let (scene, reload_mistake) = (event_loop.scene(), &event_loop.config().reload_mistake);
        self.needs_set_up |=
            replace(&mut self.reload_mistake, reload_mistake.clone()) != *reload_mistake;
        // An `animate` that has ended may have kept this one from creating a page.
        let count = scene.rotating_commands().count();
        self.needs_set_up |= count < replace(&mut self.rotating_commands, count);
        let has_error_page = scene.has_config_error();
        self.needs_set_up |= replace(&mut self.has_error_page, has_error_page) && !has_error_page;
        self.needs_set_up |= !scene.is_rotated_by(event_loop.id());
        Ok(())
    }

    fn edit_due(&self) -> Option<Time> {
        self.needs_set_up.then_some(Time::ZERO)
    }

    fn edit(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        self.problem = self.set_up(scene, id, now).err();
        Ok(())
    }

    fn stored(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        self.needs_set_up = false;
        self.rotating_commands = event_loop.scene().rotating_commands().count();
        self.has_error_page = event_loop.scene().has_config_error();
        match self.problem.take() {
            Some(problem) => event_loop.warn(&problem, "continuing without that change"),
            None => Ok(()),
        }
    }
}
