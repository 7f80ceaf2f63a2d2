//! The options that every command accepts, and shortcuts for the usual ways to use the display.

use std::env;
use std::io::{self, IsTerminal};
use std::path::{self, PathBuf};
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::builder::FalseyValueParser;
use clap::{Arg, Args, ValueHint};

use super::{hints, notices, value};
use crate::config::{Config, Overrides};
use crate::driver::{Display, Edit, EventLoop, OnFailure, Options, Task};
use crate::error::{self, SYSTEM_FAILED, bad_input};
use crate::hd44780::Size;
use crate::output;
use crate::scene::{Canvas, Destination, Lifetime, Name, Scene, Time};
use crate::screen::Screen;
use crate::shell::DisplayVariables;
use crate::tasks::follow::{Follow, Follower};
use crate::transport::WaitStrategy;

const DEVICE_POLL_INTERVAL: Duration = Duration::from_millis(100);
/// With this value of `LCDCTL_SIM`, a command that writes prints nothing, as on a real display.
const QUIET_SIMULATOR: &str = "quiet";

#[derive(Debug, Args)]
#[command(next_help_heading = "Global options")]
pub struct Global {
    /// The config file [default: $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml]
    #[arg(short, long, global = true, value_name = "FILE")]
    #[arg(value_parser = value::path(), value_hint = ValueHint::FilePath)]
    pub config: Option<PathBuf>,

    /// Use a simulated display and draw it in the terminal; this needs no hardware or config file
    #[arg(long, global = true, env = "LCDCTL_SIM", hide_env_values = true)]
    #[arg(value_parser = FalseyValueParser::new())]
    pub sim: bool,

    /// Use this display size instead of the one in the config file
    #[arg(long, global = true, value_name = "COLSxROWS")]
    #[arg(env = unless_empty("LCDCTL_SIZE"), hide_env_values = true)]
    pub size: Option<Size>,

    /// Write to this page, and create it if necessary; this does not show the page [default: main]
    #[arg(long, global = true, value_name = "NAME", value_parser = value::name)]
    pub page: Option<Name>,

    /// Remove the page if it is not written again within this time; `never` cancels that
    #[arg(long, global = true, value_name = "DURATION", value_parser = value::lifetime)]
    pub expire: Option<Lifetime>,

    /// How long to wait for a busy display [default: 10s; long-running commands keep trying]
    #[arg(long, global = true, value_name = "DURATION", value_parser = value::duration)]
    timeout: Option<Duration>,

    /// How long to wait for the gpiochip or the I2C bus to appear, for example during boot
    #[arg(long, global = true, value_name = "DURATION", default_value = "0s")]
    #[arg(value_parser = value::duration)]
    wait_for_device: Duration,

    /// List every instruction that is sent to the controller on standard error
    #[arg(short, long, global = true)]
    verbose: bool,
}

/// Replaces `--page` and `--expire` for a command that ignores them. They are still accepted, so
/// that scripts keep working, but the command's help does not list them.
pub fn hidden_page_options() -> [Arg; 2] {
    [page_option().hide(true), expire_option().hide(true)]
}

/// Replaces `--page` and `--expire` for a command that gives `--expire` a meaning of its own.
pub fn own_expire_option(help: &'static str) -> [Arg; 2] {
    [page_option().hide(true), expire_option().help(help)]
}

/// Replaces `--page` and `--expire` for a command that reads a page.
pub fn own_page_option(help: &'static str) -> [Arg; 2] {
    [page_option().help(help), expire_option().hide(true)]
}

/// Whether a command was defined with [`own_expire_option`].
pub fn has_own_expire_option(command: &clap::Command) -> bool {
    command.get_arguments().any(|option| option.get_id() == "expire" && !option.is_hide_set())
}

fn page_option() -> Arg {
    Arg::new("page").long("page").global(true).value_name("NAME").value_parser(value::name)
}

fn expire_option() -> Arg {
    Arg::new("expire")
        .long("expire")
        .global(true)
        .value_name("DURATION")
        .value_parser(value::lifetime)
}

impl Global {
    /// clap cannot express that one global option requires another.
    pub fn require_page_with_expire(&self) -> Result<()> {
        if self.expire.is_some() && self.page.is_none() {
            return Err(bad_input("--expire needs a page", "name the page with --page NAME"));
        }
        Ok(())
    }

    /// Returns the lifetime of an alert or a backlight setting, from `--for` or from `--expire`.
    pub fn own_lifetime(&self, wait_for: Option<Duration>) -> Result<Option<Duration>> {
        // A script may give `--page` and `--expire` to all of its commands, so that is no conflict.
        if wait_for.is_some() && self.expire.is_some() && self.page.is_none() {
            return Err(bad_input(
                "--for and --expire cannot be used together",
                "use --for to wait until the time is over, or --expire to return at once",
            ));
        }
        Ok(wait_for.or(self.expire.and_then(Lifetime::limit)))
    }

    pub fn destination(&self) -> Destination {
        Destination { page: self.page.clone().unwrap_or_else(Name::main), lifetime: self.expire }
    }

    pub fn load(&self) -> Result<Config> {
        self.load_as(self.sim)
    }

    pub fn load_as(&self, simulated: bool) -> Result<Config> {
        Config::load(self.config.as_deref(), Overrides { simulated, ..self.overrides() })
    }

    /// Skips the tables that have a mistake. This is for commands that run unattended.
    pub fn load_despite_mistakes(&self) -> Result<Config> {
        Config::load(self.config.as_deref(), Overrides { keeps_going: true, ..self.overrides() })
    }

    fn overrides(&self) -> Overrides {
        Overrides { size: self.size, simulated: self.sim, keeps_going: false }
    }

    /// Returns the variables with which another `lcdctl` uses this display, in any directory.
    pub fn display_variables(&self, config: &Config) -> DisplayVariables {
        let mut variables =
            vec![("LCDCTL_SIM", if self.sim { QUIET_SIMULATOR } else { "0" }.into())];
        variables.extend(self.size.map(|size| ("LCDCTL_SIZE", size.to_string().into())));
        let state = env::var_os("LCDCTL_STATE_DIR").map(PathBuf::from);
        for (name, path) in [("LCDCTL_CONFIG", &config.path), ("LCDCTL_STATE_DIR", &state)] {
            let path = path.as_ref().and_then(|path| path::absolute(path).ok());
            variables.extend(path.map(|path| (name, path.into())));
        }
        variables
    }

    pub fn open(&self, config: &Config) -> Result<Display> {
        self.open_with(config, WaitStrategy::Spin)
    }

    pub fn open_event_loop(
        &self,
        config: &Config,
        lifetime: Option<Duration>,
    ) -> Result<EventLoop> {
        let display = self.open_with(config, WaitStrategy::Sleep)?;
        EventLoop::new(display, lifetime, hints::hint_text)
    }

    /// Runs the tasks of a command that prints nothing itself, but no longer than for `lifetime`.
    pub fn run(
        &self,
        config: &Config,
        lifetime: Option<Duration>,
        tasks: Vec<&mut dyn Task>,
    ) -> Result<()> {
        self.open_event_loop(config, lifetime)?.animated().run(tasks)
    }

    /// Gives the lines of standard input to `follower` as they arrive.
    pub fn follow(&self, config: &Config, follower: impl Follower, is_strict: bool) -> Result<()> {
        let mut follow = Follow::new(follower, is_strict);
        let event_loop = self.open_event_loop(config, None)?;
        // The lines that a user types would move a drawing that is updated in place.
        let event_loop = if io::stdin().is_terminal() { event_loop } else { event_loop.animated() };
        event_loop.run(vec![&mut follow])?;
        follow.into_result()
    }

    /// Runs one transaction on the scene.
    pub fn update<T>(&self, config: &Config, edit: impl Edit<T>) -> Result<T> {
        self.open(config)?.update(OnFailure::Store, edit)
    }

    /// Runs one transaction with an edit of the scene that cannot fail.
    pub fn edit_scene(&self, config: &Config, edit: impl Fn(&mut Scene, Time)) -> Result<()> {
        self.update(config, |scene, now| {
            edit(scene, now);
            Ok(())
        })
    }

    /// Runs one transaction on the page that `--page` names.
    pub fn write<T>(
        &self,
        config: &Config,
        on_failure: OnFailure,
        write: impl Fn(&mut Canvas, Time) -> Result<T>,
    ) -> Result<T> {
        let destination = self.destination();
        self.open(config)?
            .update(on_failure, |scene, now| write(scene.write_to(&destination, now)?, now))
    }

    /// Runs one transaction with an edit of that page's cells that cannot fail.
    pub fn edit(&self, config: &Config, edit: impl Fn(&mut Screen)) -> Result<()> {
        self.write(config, OnFailure::Store, |canvas, _| {
            canvas.edit(&edit);
            Ok(())
        })
    }

    fn open_with(&self, config: &Config, wait_strategy: WaitStrategy) -> Result<Display> {
        let Self { sim: simulated, timeout, verbose, .. } = *self;
        let describe_notice = output::wants_notices().then_some(notices::describe as _);
        let draws =
            simulated && env::var_os("LCDCTL_SIM").is_none_or(|value| value != QUIET_SIMULATOR);
        let options =
            Options { simulated, draws, timeout, verbose, wait_strategy, describe_notice };
        let began = Instant::now();
        loop {
            let opened = Display::open(config, options);
            let may_appear =
                opened.as_ref().is_err_and(|problem| error::status(problem) == SYSTEM_FAILED);
            if !may_appear || began.elapsed() >= self.wait_for_device {
                return opened;
            }
            std::thread::sleep(DEVICE_POLL_INTERVAL);
        }
    }
}

/// An empty variable counts as unset.
fn unless_empty(variable: &'static str) -> Option<&'static str> {
    env::var_os(variable).is_none_or(|value| !value.is_empty()).then_some(variable)
}
