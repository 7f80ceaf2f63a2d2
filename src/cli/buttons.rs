//! `lcdctl buttons`

use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::common::global::hidden_page_options;
use super::{Global, choice, value};
use crate::driver::Task;
use crate::error::NoAnswer;
use crate::key::{Key, KeySet};
use crate::tasks::PrintKeys;

/// Print the name of each key when it is pressed
///
/// The buttons are set up under [buttons] in the config file. With --sim, use the arrow keys, Enter
/// and Esc. `animate` ignores the keys that this command listens to. A direction key repeats while
/// it is held, unless you give --long.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Examples:
  lcdctl buttons --for 10s up down
  lcdctl buttons --for 10s --long 1s select")]
pub struct Buttons {
    /// Listen only to these keys [default: all]
    #[arg(value_name = "KEY", ignore_case = true, value_parser = choice::one_of(&Key::ALL))]
    keys: Vec<Key>,

    /// Exit after the first key; if the command ends without a key, the exit status is 3
    #[arg(long)]
    once: bool,

    /// Print `select-long` and so on if a key is held for this time; a short press is printed on release
    #[arg(long, value_name = "DURATION", value_parser = value::interval)]
    long: Option<Duration>,

    /// Stop after this time [default: run until interrupted]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,
}

impl Buttons {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let keys =
            if self.keys.is_empty() { KeySet::ALL } else { self.keys.iter().copied().collect() };
        if !global.sim {
            config.require_keys(keys)?;
        }
        let mut print = PrintKeys::new(keys, self.long, self.once);
        global
            .open_event_loop(&config, self.lifetime)?
            .with_own_output(false)
            .run(vec![&mut print])?;
        if self.once && !print.is_done() { Err(NoAnswer.into()) } else { Ok(()) }
    }
}
