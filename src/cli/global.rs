//! The options that every command takes.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use clap::builder::FalseyValueParser;
use clap::{Args, ValueHint};

use super::value;
use crate::config::{Config, Overrides};
use crate::display::{Display, Live, Options};
use crate::hd44780::Size;
use crate::port::Pace;
use crate::screen::Screen;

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

    /// How long to wait for a display that another command holds
    #[arg(long, global = true, value_name = "DURATION", default_value = "10s")]
    #[arg(value_parser = value::duration)]
    timeout: Duration,

    /// List each instruction sent, decoded, on standard error
    #[arg(short, long, global = true)]
    verbose: bool,
}

impl Global {
    pub fn load(&self) -> Result<Config> {
        Config::load(self.config.as_deref(), Overrides { size: self.size, simulated: self.sim })
    }

    pub fn open(&self, config: &Config) -> Result<Display> {
        Display::open(config, self.options(), Pace::Prompt)
    }

    pub fn open_live(&self, config: &Config, lifetime: Option<Duration>) -> Result<Live> {
        Live::new(Display::open(config, self.options(), Pace::Frugal)?, lifetime)
    }

    /// One transaction whose edit cannot fail.
    pub fn edit<T>(&self, config: &Config, edit: impl FnOnce(&mut Screen) -> T) -> Result<T> {
        self.open(config)?.update(|scene| Ok(edit(&mut scene.screen)))
    }

    pub fn options(&self) -> Options {
        Options { simulated: self.sim, timeout: self.timeout, verbose: self.verbose }
    }
}
