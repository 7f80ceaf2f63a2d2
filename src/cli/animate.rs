//! `lcdctl animate`

use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::common::global::hidden_page_options;
use super::{Global, value};
use crate::tasks::Rotate;

/// Rotate through the pages, update layouts and scroll long lines
///
/// This also sets up the config file's [[page]] and [[alert]] tables, reacts to the buttons, and
/// repairs the display if it shows wrong characters. A page stays until its long lines have scrolled
/// to their end. The times are set under [motion] in the config file. lcdctl-animate.service
/// runs this command.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Example:\n  lcdctl animate --for 1m")]
pub struct Animate {
    /// Stop after this time [default: run until interrupted]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,
}

impl Animate {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        config.checked_definitions().check()?;
        global.run(&config, self.lifetime, vec![&mut Rotate::new(None)])
    }
}
