//! Sets up the pages and alerts of the config file, rotates all pages, and lets the keys turn them.

use std::mem::{replace, take};
use std::time::Duration;

use anyhow::{Error, Result};

use crate::config::{Config, ConfigMistake, Definitions};
use crate::driver::{EventLoop, Task};
use crate::error::Mistake;
use crate::key::{Key, KeyUse, Keystroke};
use crate::scene::{CommandId, Motion, Owner, PageDefinition, Rotation, Scene, Time, dashboard};

/// `config.d` is checked at most this often. The loop wakes up for every refresh.
const CHECK_INTERVAL: Duration = Duration::from_millis(500);

#[derive(Default)]
pub struct Rotate {
    /// Whether tables with mistakes are skipped, and reported on a page.
    keeps_going: bool,
    has_dashboard: bool,
    has_temperature_sensor: bool,
    definitions: Definitions,
    /// Identifies the config file. This is empty until the task has been configured.
    file: String,
    page_time: Duration,
    reload_mistake: Option<ConfigMistake>,
    next_check: Time,
    needs_set_up: bool,
    /// What the last set-up could not do.
    problem: Option<Error>,
    rotating_commands: usize,
    has_error_page: bool,
    pressed: Vec<Key>,
}

impl Rotate {
    /// A mistake in a table is an error, unless `keeps_going` is true.
    pub fn new(config: &Config, keeps_going: bool) -> Result<Self> {
        let definitions = Definitions::read(config);
        if !keeps_going {
            definitions.check()?;
        }
        Ok(Self { keeps_going, definitions, ..Self::default() })
    }

    pub fn with_dashboard(self, has_temperature_sensor: bool) -> Self {
        Self { has_dashboard: true, has_temperature_sensor, ..self }
    }

    /// Uses new definitions, and reports what is newly wrong with them.
    fn adopt(&mut self, new: Definitions, event_loop: &mut EventLoop) -> Result<()> {
        let mut old = replace(&mut self.definitions, new);
        let (old_mistakes, old_warnings) = (take(&mut old.mistakes), take(&mut old.warnings));
        let consequence = if !self.keeps_going && self.definitions.fall_back_on(old) {
            "keeping the old pages, alerts and conditions of that file"
        } else {
            "ignoring that part of the file"
        };
        for mistake in self.definitions.mistakes.iter().filter(|new| !old_mistakes.contains(new)) {
            event_loop.warn(&mistake.to_error(), consequence)?;
        }
        for Mistake { problem, hint } in &self.definitions.warnings {
            if old_warnings.iter().all(|old| old.problem != *problem) {
                event_loop.say(&format!("lcdctl: {problem}\nhint: {hint}"))?;
            }
        }
        self.needs_set_up = true;
        Ok(())
    }

    /// A page that cannot be created is left out, and the first such error is returned.
    fn set_up(&self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        let definitions @ Definitions { pages, alerts, mistakes, .. } = &self.definitions;
        let is_kept = |page: &PageDefinition| {
            definitions.is_incomplete(page.file.as_deref()) || definitions.is_too_large(&page.name)
        };
        let mut result = scene.define_config_pages(id, &self.file, pages, &is_kept, now);
        scene.define_alerts(&self.file, alerts, &|alert| {
            definitions.is_incomplete(alert.file.as_deref())
        });
        if self.has_dashboard {
            result = result.and(self.add_dashboard(scene, id, now));
        }
        if self.keeps_going {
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
            let first = configured.iter().find(|page| page.settings.when.is_none());
            return defined.and(scene.show_page(&first.unwrap_or(&pages[0]).name, now));
        }
        defined
    }
}

impl Task for Rotate {
    fn configure(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        let config = event_loop.config();
        let is_first = self.file.is_empty();
        self.file = config.identify_file().unwrap_or_else(|| config.name());
        self.page_time = config.motion.page;
        let new = if is_first { take(&mut self.definitions) } else { Definitions::read(config) };
        self.adopt(new, event_loop)
    }

    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        if event_loop.now() >= self.next_check {
            self.next_check = event_loop.now() + CHECK_INTERVAL;
            if self.definitions.version.has_changed(|time| event_loop.sleep(time)) {
                self.adopt(Definitions::read(event_loop.config()), event_loop)?;
            }
        }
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

    fn keys(&self) -> Option<KeyUse> {
        Some(KeyUse::Rotation)
    }

    fn press(&mut self, _: &mut EventLoop, stroke: Keystroke) -> Result<()> {
        self.pressed.push(stroke.key);
        Ok(())
    }

    fn edit_due(&self) -> Option<Time> {
        (self.needs_set_up || !self.pressed.is_empty()).then_some(Time::ZERO)
    }

    fn edit(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        if self.needs_set_up {
            self.problem = self.set_up(scene, id, now).err();
        }
        self.pressed.iter().for_each(|&key| scene.press(id, key, now));
        Ok(())
    }

    fn stored(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        self.needs_set_up = false;
        self.pressed.clear();
        self.rotating_commands = event_loop.scene().rotating_commands().count();
        self.has_error_page = event_loop.scene().has_config_error();
        match self.problem.take() {
            Some(problem) => event_loop.warn(&problem, "continuing without that change"),
            None => Ok(()),
        }
    }
}
