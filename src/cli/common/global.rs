//! The options that every command takes.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::builder::FalseyValueParser;
use clap::{Args, ValueHint};

use super::value;
use crate::config::{Config, Overrides};
use crate::driver::{Display, Live, Options};
use crate::error::{self, SYSTEM_FAILED, bad_input};
use crate::hd44780::Size;
use crate::scene::{Destination, Page, PageName, Scene, Time};
use crate::screen::Screen;
use crate::transport::Pace;

#[derive(Debug, Args)]
#[command(next_help_heading = "Global options")]
pub struct Global {
    /// The pin map; else $LCDCTL_CONFIG, ~/.config/lcdctl/config.toml or /etc/lcdctl/config.toml
    #[arg(short, long, global = true, value_name = "FILE")]
    #[arg(value_parser = value::path(), value_hint = ValueHint::FilePath)]
    pub config: Option<PathBuf>,

    /// Drive the built-in simulator and draw its screen; needs no hardware or pin map
    #[arg(long, global = true, env = "LCDCTL_SIM", hide_env_values = true)]
    #[arg(value_parser = FalseyValueParser::new())]
    pub sim: bool,

    /// Override the pin map's size
    #[arg(long, global = true, value_name = "COLSxROWS")]
    pub size: Option<Size>,

    /// Write to this page, making it if need be; the page in view stays [default: main]
    #[arg(long, global = true, value_name = "NAME", value_parser = value::page_name)]
    pub page: Option<PageName>,

    /// Remove that page unless it is written again within this time
    #[arg(long, global = true, value_name = "DURATION", value_parser = value::interval)]
    expire: Option<Duration>,

    /// How long to wait for a display that another command holds
    #[arg(long, global = true, value_name = "DURATION", default_value = "10s")]
    #[arg(value_parser = value::duration)]
    timeout: Duration,

    /// How long to wait for a gpiochip or I2C bus that is not there yet, as early in a boot
    #[arg(long, global = true, value_name = "DURATION", default_value = "0s")]
    #[arg(value_parser = value::duration)]
    wait_for_device: Duration,

    /// List each instruction sent, decoded, on standard error
    #[arg(short, long, global = true)]
    verbose: bool,
}

impl Global {
    /// clap cannot tell that a global option needs another.
    pub fn check(&self) -> Result<()> {
        if self.expire.is_some() && self.page.is_none() {
            return Err(bad_input("--expire is for a page", "name it with --page NAME"));
        }
        Ok(())
    }

    pub fn destination(&self) -> Destination {
        Destination {
            page: self.page.clone().unwrap_or_else(PageName::main),
            lifetime: self.expire,
        }
    }

    pub fn load(&self) -> Result<Config> {
        self.load_as(self.sim)
    }

    pub fn load_as(&self, simulated: bool) -> Result<Config> {
        Config::load(self.config.as_deref(), Overrides { size: self.size, simulated })
    }

    pub fn open(&self, config: &Config) -> Result<Display> {
        self.open_at(config, Pace::Prompt)
    }

    pub fn open_live(&self, config: &Config, lifetime: Option<Duration>) -> Result<Live> {
        Live::new(self.open_at(config, Pace::Frugal)?, config.motion, lifetime)
    }

    /// One transaction on the page that `--page` names.
    pub fn write<T>(
        &self,
        config: &Config,
        write: impl FnOnce(&mut Page, Time) -> Result<T>,
    ) -> Result<T> {
        self.open(config)?
            .update(|scene, now| write(scene.write_to(&self.destination(), now)?, now))
    }

    /// The same, with an edit of its screen that cannot fail.
    pub fn edit<T>(&self, config: &Config, edit: impl FnOnce(&mut Screen) -> T) -> Result<T> {
        self.write(config, |page, _| Ok(page.edit(edit)))
    }

    /// The same, on what belongs to the whole display.
    pub fn edit_scene(&self, config: &Config, edit: impl FnOnce(&mut Scene, Time)) -> Result<()> {
        self.open(config)?.update(|scene, now| {
            edit(scene, now);
            Ok(())
        })
    }

    fn open_at(&self, config: &Config, pace: Pace) -> Result<Display> {
        let options = Options { simulated: self.sim, timeout: self.timeout, verbose: self.verbose };
        let began = Instant::now();
        loop {
            match Display::open(config, options, pace) {
                Err(problem)
                    if error::status(&problem) == SYSTEM_FAILED
                        && began.elapsed() < self.wait_for_device =>
                {
                    std::thread::sleep(Duration::from_millis(100));
                }
                outcome => return outcome,
            }
        }
    }
}
