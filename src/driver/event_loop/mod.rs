//! The loop that every long-running command runs.
//!
//! It runs the command's tasks, advances the scene, refreshes the display, follows the config file and
//! survives outages.

mod frame;
mod keys;
mod task;
mod wait;

use std::time::Duration;

use anyhow::Result;

use super::Display;
use super::outage::Outage;
use super::signals::Signals;
use crate::config::Config;
use crate::input::Keypad;
use crate::key::KeySet;
use crate::preview::Terminal;
use crate::scene::{CommandId, Scene, Time};
use crate::state::{Lease, StateWatcher, lease};
use crate::values::built_in::Snapshot;
pub use task::Task;

type Tasks<'a> = Vec<&'a mut dyn Task>;

/// Returns the text of an error's hint.
pub type HintText = fn(&anyhow::Error) -> String;

pub struct EventLoop {
    pub(super) display: Display,
    /// Identifies this command in the scene.
    id: CommandId,
    lease: Option<Lease>,
    signals: Signals,
    /// The keys that the tasks take away from the rotation.
    keys: KeySet,
    keypad: Keypad,
    hint_text: HintText,
    ends_at: Option<Time>,
    frames: Frames,
    /// Whether [`Task::configure`] must be called.
    has_new_config: bool,
    /// Whether the command prints keys or a menu's answer for a script.
    prints_answers: bool,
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
    /// The command ends after `lifetime` at the latest.
    pub fn new(
        mut display: Display,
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
            display,
            id: lease::new_id(),
            lease: None,
            signals,
            keys: KeySet::NONE,
            keypad: Keypad::new(Vec::new()),
            hint_text,
            ends_at: lifetime.map(|lifetime| now + lifetime),
            frames: Frames { written_at: now, ..Frames::default() },
            has_new_config: true,
            prints_answers: false,
        })
    }

    /// Runs the tasks until they are all done, a signal arrives, the time is up, or nobody reads the
    /// command's output any more.
    pub fn run(mut self, mut tasks: Tasks) -> Result<()> {
        let result = self.run_tasks(&mut tasks);
        tasks.retain_mut(|task| task.stop());
        if !self.prints_answers {
            return result.and_then(|()| self.finish(&mut tasks));
        }
        // A script needs its answer even if the display has failed.
        let _ = self.finish(&mut tasks);
        result
    }

    fn run_tasks(&mut self, tasks: &mut Tasks) -> Result<()> {
        self.update(tasks, &[])?;
        if tasks.iter().any(|task| task.edit_due().is_some()) {
            self.frame(tasks)?;
            self.update(tasks, &[])?;
        }
        while !tasks.iter().all(|task| task.is_done()) && !self.must_stop() {
            let inputs = self.wait_or_write(tasks)?;
            self.update(tasks, &inputs)?;
        }
        Ok(())
    }

    /// `inputs` says for each task whether it has input.
    fn update(&mut self, tasks: &mut Tasks, inputs: &[bool]) -> Result<()> {
        if std::mem::take(&mut self.has_new_config) {
            self.open_keypad(tasks)?;
            tasks.iter_mut().try_for_each(|task| task.configure(self))?;
        }
        self.deliver_keys(tasks)?;
        for (index, task) in tasks.iter_mut().enumerate() {
            task.update(self, inputs.get(index) == Some(&true))?;
        }
        let uses = tasks.iter().filter_map(|task| task.keys());
        self.keys = uses.map(|key_use| key_use.taken_keys()).fold(KeySet::NONE, KeySet::union);
        Ok(())
    }

    /// Whether a signal has arrived, or the time is up.
    pub fn must_stop(&self) -> bool {
        self.signals.is_stopping() || self.ends_at.is_some_and(|end| self.now() >= end)
    }

    pub fn id(&self) -> CommandId {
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
        Self { prints_answers: true, ..self }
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

    /// Whether the last frame has reached the display.
    pub fn is_display_up_to_date(&self) -> bool {
        self.frames.is_up_to_date
    }

    /// Reads the built-in values among these names, for a task that uses them without the lock.
    pub fn read_built_ins<'n>(&mut self, names: impl Iterator<Item = &'n str>) -> Snapshot {
        let Display { sampler, scene, .. } = &mut self.display;
        sampler.drop_stale();
        sampler.read(names.filter_map(|name| scene.values.built_in(name)).collect(), &scene.values);
        sampler.peek()
    }

    /// Blocks the whole loop, so `time` must be short.
    pub fn sleep(&self, time: Duration) {
        drop(self.display.system.poll(&mut [], time));
    }

    fn reload_config(&mut self) -> Result<()> {
        let Display { config, system, .. } = &mut self.display;
        let sleep = |time| drop(system.poll(&mut [], time));
        let Some(loaded) = config.reload_if_changed(sleep) else { return Ok(()) };
        if let Err(problem) = loaded.and_then(|config| self.display.reconfigure(config)) {
            return self.warn(&problem, "keeping the old settings");
        }
        self.frames.is_up_to_date = false;
        self.has_new_config = true;
        Ok(())
    }
}
