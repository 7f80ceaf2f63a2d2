//! `lcdctl animate`

use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::common::global::hidden_page_options;
use super::{Global, value};
use crate::driver::EventLoop;
use crate::shell::Supervision;
use crate::tasks::sources::{Refreshes, Sources};
use crate::tasks::{Controls, Latest, Launcher, Reload, Rotate};

/// Rotate through the pages, update layouts and scroll long lines
///
/// This also sets up the [[page]] and [[alert]] tables of the config file and of config.d, runs their
/// [[source]] tables, acts on their [[key]] and [[menu]] tables, and repairs the display if it shows wrong
/// characters. A page stays until its long lines have scrolled to their end. The times are set under [motion]
/// in the config file. lcdctl-animate.service runs this command.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Example:\n  lcdctl animate --for 1m")]
pub struct Animate {
    #[command(flatten)]
    options: RotationOptions,
}

/// The options that `animate` and `dashboard` share.
#[derive(Debug, Args)]
pub struct RotationOptions {
    /// Stop after this time [default: run until interrupted]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,

    /// Skip a table or a file that has a mistake, and report it on the page `config-error`
    #[arg(long)]
    keep_going: bool,
}

impl Animate {
    pub fn run(self, global: &Global) -> Result<()> {
        self.options.run(global, |rotate| rotate)
    }
}

impl RotationOptions {
    pub fn run(&self, global: &Global, extend: impl FnOnce(Rotate) -> Rotate) -> Result<()> {
        let config =
            if self.keep_going { global.load_despite_mistakes()? } else { global.load()? };
        let latest = Latest::read(&config, self.keep_going)?;
        let variables = |event_loop: &EventLoop| global.display_variables(event_loop.config());
        let mut rotate = extend(Rotate::new(latest.subscribe()));
        let launcher: Launcher = &|command, event_loop| {
            command.supervisor("action", &variables(event_loop), Supervision::Detached)
        };
        let refreshes = Refreshes::default();
        let mut controls = Controls::new(latest.subscribe(), launcher, &refreshes);
        let mut sources = Sources::new(latest.subscribe(), &variables, &refreshes);
        global.run(
            &config,
            self.lifetime,
            vec![&mut Reload::new(&latest), &mut rotate, &mut controls, &mut sources],
        )
    }
}
