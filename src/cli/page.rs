//! `lcdctl page` and `lcdctl animate`

use std::time::Duration;

use anyhow::Result;
use clap::{Args, Subcommand};

use super::{Global, value};
use crate::hd44780::Direction;
use crate::output;
use crate::scene::PageName;

/// Bring a page into view, list the pages, or remove one
///
/// Any command that writes makes a page, when it is given --page NAME. Each has its own text, cursor
/// and drawn characters. Their order is `main`, then by name, and there can be 32.
#[derive(Debug, Args)]
#[command(disable_help_subcommand = true)]
#[command(after_help = "Example:\n  lcdctl print --page net 192.0.2.7 && lcdctl page show net")]
pub struct Page {
    #[command(subcommand)]
    action: Action,
}

#[derive(Debug, Subcommand)]
enum Action {
    /// Bring this page into view
    Show {
        #[arg(value_parser = value::page_name)]
        name: PageName,
    },
    /// Turn to the next page that has text
    Next,
    /// Turn to the previous page that has text
    Prev,
    /// Print the names, one to a line
    List,
    /// Remove this page; if it is in view, `main` comes back
    Remove {
        #[arg(value_parser = value::page_name)]
        name: PageName,
    },
}

/// Turn the pages that have text, move their marquees, and heal the glass
///
/// A marquee finishes its pass before its page turns. The times are under [motion] in the pin map.
/// lcdctl-animate.service runs this.
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl animate --for 1m")]
pub struct Animate {
    /// Stop after this long [default: run until interrupted]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,
}

impl Page {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let turn = |direction| global.edit_scene(&config, |scene, now| scene.turn(direction, now));
        match &self.action {
            Action::Next => turn(Direction::Right),
            Action::Prev => turn(Direction::Left),
            Action::Show { name } => {
                global.open(&config)?.update(|scene, now| scene.show_page(name, now))
            }
            Action::Remove { name } => {
                global.open(&config)?.update(|scene, now| scene.remove_page(name, now))
            }
            Action::List => {
                let pages = global.open(&config)?.unexpired().pages;
                output::line(
                    &Vec::from_iter(pages.iter().map(|page| page.name.to_string())).join("\n"),
                )
            }
        }
    }
}

impl Animate {
    pub fn run(self, global: &Global) -> Result<()> {
        let mut live = global.open_live(&global.load()?, self.lifetime)?.animated().turning_pages();
        live.run_until(None, |_| true)?;
        live.finish(|_, _| {})
    }
}
