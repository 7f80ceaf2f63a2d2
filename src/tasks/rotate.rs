//! Sets up the pages and alerts of the config file, rotates all pages, and lets the keys turn them.

use anyhow::{Error, Result};

use crate::config::Definitions;
use crate::driver::{EventLoop, Task};
use crate::error::Mistake;
use crate::key::{Key, KeyUse, Keystroke};
use crate::scene::{CommandId, Motion, Owner, Rotation, Scene, Time, dashboard};

#[derive(Default)]
pub struct Rotate {
    pub dashboard: Option<bool>,
    definitions: Option<Definitions>,
    file: String,
    page_time: std::time::Duration,
    needs_set_up: bool,
    problem: Option<Error>,
    rotating_commands: usize,
    pressed: Vec<Key>,
}

impl Rotate {
    pub fn new(dashboard: Option<bool>) -> Self {
        Self { dashboard, ..Self::default() }
    }

    fn set_up(&self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        let Some(Definitions { pages, alerts, .. }) = &self.definitions else { return Ok(()) };
        let mut result = scene.define_config_pages(id, &self.file, pages, now);
        scene.define_alerts(&self.file, alerts);
        if let Some(has_sensor) = self.dashboard {
            // The dashboard's pages follow those of the config file.
            let mut built_in = dashboard::pages(scene.panel.geometry, has_sensor, self.page_time)?;
            built_in.iter_mut().for_each(|page| page.settings.order += pages.len() as i32);
            result = scene.define_pages(id, &Owner::Process(id), &built_in, now).and(result);
            if !scene.has_dashboard() && scene.current_page().is_main() {
                let first = pages.iter().find(|page| page.settings.when.is_none());
                result = result.and(scene.show_page(&first.unwrap_or(&built_in[0]).name, now));
            }
        }
        result
    }
}

impl Task for Rotate {
    fn configure(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        let config = event_loop.config();
        self.file = config.identify_file().unwrap_or_else(|| config.name());
        self.page_time = config.motion.page;
        self.needs_set_up = true;
        let definitions = config.definitions();
        if let Some(problem) = definitions.errors.first() {
            return event_loop.warn(problem, "keeping the old pages, alerts and conditions");
        }
        for Mistake { problem, hint } in &definitions.warnings {
            event_loop.say(&format!("lcdctl: {problem}\nhint: {hint}"))?;
        }
        self.definitions = Some(definitions);
        Ok(())
    }

    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        let scene = event_loop.scene();
        // An `animate` that has ended may have kept this one from creating a page.
        let count = scene.rotating_commands().count();
        let has_one_ended = count < std::mem::replace(&mut self.rotating_commands, count);
        self.needs_set_up |= has_one_ended || !scene.is_rotated_by(event_loop.id());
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
            let has_time_limit = self.page_time != Motion::NEVER;
            scene.start_rotation(
                id,
                Rotation { has_time_limit, has_dashboard: self.dashboard.is_some() },
                now,
            );
        }
        self.pressed.iter().for_each(|&key| scene.press(id, key, now));
        Ok(())
    }

    fn stored(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        self.needs_set_up = false;
        self.pressed.clear();
        self.rotating_commands = event_loop.scene().rotating_commands().count();
        match self.problem.take() {
            Some(problem) => event_loop.warn(&problem, "continuing without that change"),
            None => Ok(()),
        }
    }
}
