//! Brings the display up to date with the scene: once for a short command, or in a loop.

mod backlight;
mod buttons;
mod device;
mod diagnostics;
mod event_loop;
mod log;
mod outage;
mod signals;
mod system;
#[cfg(test)]
mod tests;
mod transaction;
mod writes;

use std::fs::File;
use std::time::Duration;

use anyhow::Result;

use crate::config::Config;
use crate::error::{self, failure};
use crate::hd44780::{Extent, Start};
use crate::preview::Terminal;
use crate::scene::{CommandId, Notice, Scene, Time, View};
use crate::screen::Script;
use crate::state::{DeviceState, StateWatcher, Store, lease, lock};
use crate::transport::WaitStrategy;
use crate::values::built_in::{Kernel, Sampler};
use backlight::Backlight;
pub use buttons::{busy_button, button_line};
pub use device::Device;
pub use diagnostics::StateStatus;
pub use event_loop::{EventLoop, Task};
use log::Log;
use system::{Linux, System};
pub use transaction::{Edit, OnFailure};
use transaction::{Outcome, Request};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub simulated: bool,
    /// Whether the simulated display is drawn on standard output.
    pub draws: bool,
    /// How long to wait for the display, if the user has said so.
    pub timeout: Option<Duration>,
    pub verbose: bool,
    pub wait_strategy: WaitStrategy,
    /// Gives a notice its text. If this is `None`, the user gets no notices.
    pub describe_notice: Option<fn(&Notice) -> String>,
}

pub struct Display {
    config: Config,
    options: Options,
    /// This is `None` after the device has disappeared, until it is opened again.
    device: Option<Device>,
    store: Store,
    system: Box<dyn System>,
    sampler: Sampler,
    /// The state as this process last saw it.
    scene: Scene,
    device_state: DeviceState,
    /// Only long-running commands watch the state.
    watcher: Option<StateWatcher>,
    backlight: Backlight,
    log: Option<Log>,
    terminal: Option<Terminal>,
    /// What the simulated module received in the last transaction, until that is drawn.
    undrawn_view: Option<View>,
    /// The notices that the user has seen. A long-running command must not repeat them.
    given_notices: Vec<Notice>,
}

impl Display {
    /// Opens the device, but sends nothing to it.
    pub fn open(config: &Config, options: Options) -> Result<Self> {
        Self::open_on(Box::new(Linux), config, options)
    }

    fn open_on(system: Box<dyn System>, config: &Config, options: Options) -> Result<Self> {
        let device = Device::open(config, options)?;
        Ok(Self {
            config: config.clone(),
            options,
            store: system.store(&device, config),
            device: Some(device),
            system,
            sampler: Sampler::new(Box::<Kernel>::default()),
            scene: Scene::new(config.panel),
            device_state: DeviceState::UNKNOWN,
            watcher: None,
            backlight: Backlight::new(config.backlight, options.simulated),
            log: options.verbose.then(Log::default),
            terminal: options.draws.then(Terminal::default),
            undrawn_view: None,
            given_notices: Vec::new(),
        })
    }

    pub fn now(&self) -> Time {
        self.system.now()
    }

    /// Returns the scene as the last command left it, which is what the display shows. The state file
    /// is replaced atomically, so this needs no lock.
    pub fn last_written_scene(&self) -> Scene {
        self.store.load().scene_on(self.config.panel)
    }

    /// Returns the scene as the next command will find it, without what has ended meanwhile.
    pub fn current_scene(&self) -> Scene {
        let mut scene = self.last_written_scene();
        scene.remove_ended(self.now(), |id| self.is_running(id));
        scene
    }

    /// Edits the scene and rewrites the visible cells. If `edit` fails, nothing is sent.
    pub fn update<T>(&mut self, on_failure: OnFailure, edit: impl Edit<T>) -> Result<T> {
        self.complete(Request { on_failure, ..self.request() }, edit)
    }

    /// Edits the scene, and initialises the module as if its power had just come on.
    pub fn restart<T>(&mut self, edit: impl Edit<T>) -> Result<T> {
        self.complete(Request { least_start: Start::Cold, ..self.request() }, edit)
    }

    pub fn initialise(&mut self) -> Result<()> {
        self.restart(|scene, _| {
            *scene = Scene::new(scene.panel);
            Ok(())
        })
    }

    /// Rewrites all cells, and then sends the script's bytes unchanged. If `check` fails, nothing
    /// is sent.
    pub fn send(&mut self, script: &Script, check: impl Fn(&Scene) -> Result<()>) -> Result<()> {
        let extent = Extent::Everything;
        let on_failure = OnFailure::Discard;
        self.complete(Request { extent, script, on_failure, ..self.request() }, |scene, _| {
            check(scene)
        })
    }

    fn is_running(&self, id: CommandId) -> bool {
        let file = self.store.lock_path().ok().and_then(|path| File::open(path).ok());
        file.is_none_or(|file| lease::is_held(&file, id))
    }

    /// Fails if the last update could not dim the backlight.
    pub fn check_backlight(&mut self) -> Result<()> {
        self.backlight.check()
    }

    fn timeout(&self) -> Duration {
        self.options.timeout.unwrap_or(DEFAULT_TIMEOUT)
    }

    fn request(&self) -> Request<'static> {
        Request::new(self.timeout())
    }

    /// Runs a transaction for a short command, which fails unless the result is on the display.
    fn complete<T>(&mut self, request: Request, edit: impl Edit<T>) -> Result<T> {
        match self.transact(&request, edit)? {
            Outcome::Shown(value) => self.draw().map(|()| value),
            Outcome::Stored(_, problem) => {
                let note = "the change is stored, and will appear when the display works again";
                Err(failure(format!("{problem:#}; {note}"), error::hint(&problem)))
            }
            Outcome::Busy | Outcome::OtherSize | Outcome::LaterVersion => Err(self.timed_out()),
        }
    }

    fn timed_out(&self) -> anyhow::Error {
        match self.store.lock_path() {
            Ok(path) => lock::timed_out(&path, self.timeout()),
            Err(problem) => problem,
        }
    }

    /// Returns the device, and opens it again if it has disappeared.
    pub fn device(&mut self) -> Result<&mut Device> {
        let device = match self.device.take() {
            Some(device) => device,
            None => {
                let device = Device::open(&self.config, self.options)?;
                self.store = self.system.store(&device, &self.config);
                device
            }
        };
        Ok(self.device.insert(device))
    }

    /// Switches to new settings. If their device cannot be opened, the old settings stay.
    fn reconfigure(&mut self, config: Config) -> Result<()> {
        let device = Device::open(&config, self.options)?;
        self.store = self.system.store(&device, &config);
        self.device = Some(device);
        self.backlight = Backlight::new(config.backlight, self.options.simulated);
        self.config = config;
        self.read_state();
        Ok(())
    }

    /// Updates this process's copy of the state, without taking the lock.
    fn read_state(&mut self) {
        let stored = self.store.load();
        self.scene = stored.scene_on(self.config.panel);
        self.device_state = stored.device_state(self.config.panel);
    }

    /// Draws the simulated display on standard output.
    fn draw(&mut self) -> Result<()> {
        let Some(terminal) = &mut self.terminal else { return Ok(()) };
        terminal.draw(&self.undrawn_view.take().unwrap_or_else(|| self.scene.view()))
    }

    fn notify(&mut self, notice: Notice) -> Result<()> {
        let Some(describe) = self.options.describe_notice else { return Ok(()) };
        if self.given_notices.iter().any(|given| notice.repeats(given)) {
            return Ok(());
        }
        self.say(&format!("lcdctl: {}", describe(&notice)))?;
        self.given_notices.push(notice);
        Ok(())
    }

    /// Writes a line to standard error. On a terminal it goes above the simulated display.
    fn say(&mut self, text: &str) -> Result<()> {
        let was_erased = self.terminal.as_mut().map_or(Ok(false), Terminal::erase)?;
        self.system.say(text);
        if was_erased { self.draw() } else { Ok(()) }
    }
}
