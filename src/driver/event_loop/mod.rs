//! The loop that every long-running command runs.
//!
//! It advances the scene, refreshes the display, follows the config file and survives outages. It
//! returns to the command whenever the command has work of its own.

mod animator;
mod frame;
mod keys;
mod menu;
mod wait;

use std::time::Duration;

use anyhow::Result;

use super::Display;
use super::outage::Outage;
use super::signals::Signals;
use crate::config::{Config, Definitions};
use crate::error::Mistake;
use crate::preview::Terminal;
use crate::scene::{ClientId, Motion, Role, Scene, Time};
use crate::state::{Lease, StateWatcher, lease};
use keys::KeyReader;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Event {
    /// The time that the command asked for has come.
    Due,
    /// One of the command's descriptors is readable.
    Input,
    /// Keys have been pressed. This happens only inside [`EventLoop::next_keys`].
    Keys,
    /// The scene or the config may have changed, or a child process may have ended.
    Changed,
    /// A signal has arrived, the time is up, or nobody reads the simulator's output any more.
    Stop,
}

/// Returns the text of an error's hint.
pub type HintText = fn(&anyhow::Error) -> String;

pub struct EventLoop {
    pub(super) display: Display,
    /// Identifies this command in the scene.
    id: ClientId,
    lease: Option<Lease>,
    signals: Signals,
    keys: KeyReader,
    hint_text: HintText,
    started_at: Time,
    ends_at: Option<Time>,
    frames: Frames,
    /// Whether the command ends when nobody reads its standard output any more.
    needs_reader: bool,
}

/// How the frames have gone so far.
#[derive(Default)]
struct Frames {
    /// When the last frame ended.
    written_at: Time,
    /// Whether the last frame reached the display with the current config. If not, the next frame
    /// writes all visible cells.
    is_up_to_date: bool,
    /// Whether a frame has ever reached the display.
    has_worked: bool,
    outage: Outage,
    has_reported_backlight: bool,
    /// Whether the command is writing its last frame, and is no longer part of the scene.
    is_last: bool,
}

impl EventLoop {
    /// Every frame records the command in the scene, until [`EventLoop::finish`] is called.
    pub fn new(
        mut display: Display,
        role: Role,
        lifetime: Option<Duration>,
        hint_text: HintText,
    ) -> Result<Self> {
        let now = display.now();
        let signals = Signals::new()?;
        display.system.catch(&signals)?;
        // Input may arrive before the first frame, and is checked against the scene.
        display.scene = display.current_scene();
        display.watcher = Some(StateWatcher::new());
        Ok(Self {
            needs_reader: display.terminal.is_some(),
            display,
            id: lease::new_id(),
            lease: None,
            signals,
            keys: KeyReader::new(role),
            hint_text,
            started_at: now,
            ends_at: lifetime.map(|lifetime| now + lifetime),
            frames: Frames { written_at: now, ..Frames::default() },
        })
    }

    pub fn id(&self) -> ClientId {
        self.id
    }

    /// Lets the simulator redraw in place. The command must write nothing else to the terminal.
    pub fn animated(mut self) -> Self {
        if let (None, Some(terminal)) = (&self.display.log, &mut self.display.terminal) {
            terminal.animate();
        }
        self
    }

    /// Leaves standard output to the command. With `shows_preview`, the simulator uses standard error.
    pub fn with_own_output(mut self, shows_preview: bool) -> Self {
        let is_previewed =
            shows_preview && self.display.options.simulated && self.display.log.is_none();
        self.display.terminal = is_previewed.then(Terminal::on_stderr).flatten();
        Self { needs_reader: true, ..self }
    }

    /// If this is true, all other text for the terminal must go through [`EventLoop::say`].
    pub fn draws_in_place(&self) -> bool {
        self.display.terminal.as_ref().is_some_and(Terminal::is_in_place)
    }

    /// Writes a line to standard error.
    pub fn say(&mut self, text: &str) -> Result<()> {
        self.display.say(text)
    }

    /// Reports an error that does not end the command. `consequence` says what happens instead.
    pub fn warn(&mut self, problem: &anyhow::Error, consequence: &str) -> Result<()> {
        let hint = (self.hint_text)(problem);
        self.say(&format!("lcdctl: {problem:#}; {consequence}\nhint: {hint}"))
    }

    pub fn now(&self) -> Time {
        self.display.now()
    }

    /// Returns the current settings. They change when the config file does.
    pub fn config(&self) -> &Config {
        &self.display.config
    }

    /// Returns the scene as this process last saw it.
    pub fn scene(&self) -> &Scene {
        &self.display.scene
    }

    fn motion(&self) -> Motion {
        let rotates_pages = self.keys.role.is_animator();
        Motion { running_since: self.started_at, rotates_pages, ..self.config().motion }
    }

    fn reload_config(&mut self) -> Result<()> {
        let Display { config, system, .. } = &mut self.display;
        let sleep = |time| drop(system.poll(&mut [], time));
        let Some(loaded) = config.reload_if_changed(sleep) else { return Ok(()) };
        let old_tables = config.definition_tables.clone();
        if let Err(problem) = loaded.and_then(|config| self.display.reconfigure(config)) {
            return self.warn(&problem, "keeping the old settings");
        }
        self.frames.is_up_to_date = false;
        self.keys.has_new_config = true;
        if !self.keys.role.is_animator() {
            return Ok(());
        }
        let Definitions { errors, warnings, .. } = self.config().definitions();
        let Some(problem) = errors.first() else { return self.report_warnings(warnings) };
        self.display.config.definition_tables = old_tables;
        self.warn(problem, "keeping the old pages, alerts and conditions")
    }

    fn report_warnings(&mut self, warnings: Vec<Mistake>) -> Result<()> {
        for Mistake { problem, hint } in warnings {
            self.say(&format!("lcdctl: {problem}\nhint: {hint}"))?;
        }
        Ok(())
    }
}
