//! `lcdctl page`

use anyhow::Result;
use clap::{ArgGroup, Args, Subcommand};

use super::common::global::hidden_page_options;
use super::{Global, value};
use crate::driver::OnFailure;
use crate::hd44780::Direction;
use crate::output;
use crate::scene::{Lifetime, Motion, Name};
use crate::values::Condition;

/// Show, list, order or remove pages
///
/// A page is a separate screen with its own text and cursor. To create one, add --page NAME to any
/// command that writes. There can be 32 pages, including the default page, `main`.
#[derive(Debug, Args)]
#[command(disable_help_subcommand = true, args = hidden_page_options())]
#[command(after_help = "Examples:
  lcdctl print --page net 192.0.2.7 && lcdctl page show net
  lcdctl print --page hot 'Too hot' && lcdctl page set hot --when '@temp >= 80'")]
pub struct Page {
    #[command(subcommand)]
    action: Action,
}

#[derive(Debug, Subcommand)]
enum Action {
    /// Show this page
    Show {
        /// The name of the page
        #[arg(value_parser = value::name)]
        name: Name,
    },
    /// Show the next page, or the next screen of a list; blank pages and pages with a false condition are skipped
    Next,
    /// Show the previous page, or the previous screen of a list; blank pages and pages with a false condition are skipped
    Prev,
    /// Print the name of each page on a line of its own
    List,
    /// Change a page's place or time in the rotation, or its condition
    #[command(group = ArgGroup::new("setting").required(true).multiple(true))]
    Set {
        /// The name of the page
        #[arg(value_parser = value::name)]
        name: Name,

        /// Pages with a lower number come first [default: 0, or the page's position in the config file]
        #[arg(long, group = "setting", value_name = "N", value_parser = order)]
        order: Option<i32>,

        /// How long the page is shown; `never` stops the rotation there [default: motion.page in the config file]
        #[arg(long, group = "setting", value_name = "DURATION", value_parser = value::lifetime)]
        duration: Option<Lifetime>,

        /// Show the page only while a condition such as 'state = play' is true; `always` removes it
        #[arg(long, group = "setting", value_name = "CONDITION", value_parser = value::string())]
        when: Option<String>,
    },
    /// Remove this page; if it is being shown, `main` is shown instead
    Remove {
        /// The name of the page
        #[arg(value_parser = value::name)]
        name: Name,

        /// Do not fail if the page does not exist
        #[arg(short, long)]
        force: bool,
    },
}

impl Page {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let turn = |direction| {
            global.open(&config)?.update(OnFailure::Discard, |scene, now| {
                scene.turn(direction, now);
                Ok(())
            })
        };
        match &self.action {
            Action::Next => turn(Direction::Right),
            Action::Prev => turn(Direction::Left),
            Action::Show { name } => {
                global.update(&config, |scene, now| scene.show_page(name, now))
            }
            Action::Remove { name, force } => global.update(&config, |scene, now| {
                if *force && scene.page(name).is_err() {
                    Ok(())
                } else {
                    scene.remove_page(name, now)
                }
            }),
            Action::Set { name, order, duration, when } => {
                let duration = duration.map(|time| time.limit().unwrap_or(Motion::NEVER));
                let parse = |has_item| {
                    when.as_deref()
                        .map(|text| Condition::parse_optional(text, has_item))
                        .transpose()
                };
                // A mistake in the syntax is refused before the display is opened.
                parse(true)?;
                global.update(&config, |scene, _| {
                    let when = parse(scene.page(name)?.has_list())?;
                    scene.configure_page(name, |page| {
                        page.order = order.unwrap_or(page.order);
                        page.duration = duration.or(page.duration);
                        page.when = when.unwrap_or(page.when.take());
                    })
                })
            }
            Action::List => output::lines(
                global.open(&config)?.current_scene().page_names().map(Name::to_string),
            ),
        }
    }
}

fn order(text: &str) -> Result<i32, &'static str> {
    value::without_marks(text).trim().parse().or(Err("expected a whole number, such as 2 or -1"))
}
