//! `lcdctl alert`

use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::common::global::own_expire_option;
use super::{Global, choice, value};
use crate::backlight::Setting;
use crate::config::Config;
use crate::error::bad_input;
use crate::output;
use crate::scene::{self, Name, Owner, Printer, Scene};
use crate::screen::{Losses, Target};
use crate::tasks::Temporary;
use crate::text::{Align, Wrap};

/// Show a message on top of all pages
///
/// An alert turns the display and the backlight on, and stays until it is cleared or its time is
/// over. Other commands keep writing to the pages under it. Give each source of alerts its own --id,
/// so that they do not replace each other. While a long-running command such as `animate` is active,
/// several alerts take turns and a long alert scrolls.
#[derive(Debug, Args)]
#[command(args = own_expire_option("End the alert after this time, but return at once"))]
#[command(after_help = "Examples:
  lcdctl alert --id raid --backlight red 'RAID degraded'
  lcdctl alert --expire 10s Doorbell
  lcdctl alert --clear --id raid")]
pub struct Alert {
    /// The text; without it, standard input is read
    #[arg(value_parser = value::word())]
    text: Vec<OsString>,

    /// Replace or clear only the alert with this id
    #[arg(long, value_name = "NAME", value_parser = value::name)]
    id: Option<Name>,

    /// Wait for this time and then end the alert; a signal ends it at once
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    wait_for: Option<Duration>,

    /// The backlight while the alert is shown; see `lcdctl backlight --help`
    #[arg(long, value_name = "VALUE", default_value = "on")]
    backlight: Setting,

    /// How to align each line
    #[arg(long, default_value = "left", ignore_case = true, value_parser = choice::align())]
    align: Align,

    /// Interpret the same escapes as `print -e`
    #[arg(short, long)]
    escapes: bool,

    /// Fail, and change nothing, if the text does not fit or a character cannot be shown exactly
    #[arg(long)]
    strict: bool,

    /// End the alert with this --id, or all alerts
    #[arg(long, conflicts_with_all = RAISING)]
    clear: bool,

    /// Print the id and the text of each alert, the newest first
    #[arg(long, conflicts_with_all = RAISING, conflicts_with_all = ["clear", "id"])]
    list: bool,
}

/// The arguments that only make sense for a new alert.
const RAISING: [&str; 6] = ["text", "wait_for", "backlight", "align", "escapes", "strict"];

impl Alert {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        if self.clear || self.list {
            global.require_page_with_expire()?;
        }
        if self.clear {
            global.edit_scene(&config, |scene, now| scene.clear_alerts(self.id.as_ref(), now))
        } else if self.list {
            list(&global.open(&config)?.current_scene())
        } else {
            self.raise(global, &config)
        }
    }

    fn raise(&self, global: &Global, config: &Config) -> Result<()> {
        let lifetime = global.own_lifetime(self.wait_for)?;
        let printer = Printer::plain(config.panel, Target::Screen, Wrap::Word);
        let printer = Printer { escapes: self.escapes, strict: self.strict, ..printer };
        let text = printer.prepare(value::text_or_stdin(&self.text)?)?;
        if text.is_blank() {
            return Err(bad_input("the alert has no text", "to end an alert, use `alert --clear`"));
        }
        let is_cut = scene::Alert::is_too_long(&text);
        let alert = scene::Alert::new(self.id.clone(), &text, self.align, self.backlight);
        let raise = |scene: &mut Scene, owner, now| {
            let losses = scene.raise_alert(alert.clone(), owner, lifetime, now)?;
            printer.check_strict(Losses { cut: losses.cut || is_cut, ..losses }, &text).map(drop)
        };
        if is_cut && !self.strict {
            output::notice("the text is longer than 1,024 characters, so its end is left out");
        }
        if self.wait_for.is_some() {
            global.run(config, None, vec![&mut Temporary::new(&raise)])
        } else {
            global.update(config, |scene, now| raise(scene, Owner::Nobody, now))
        }
    }
}

fn list(scene: &Scene) -> Result<()> {
    let line = |(alert, text): (&scene::Alert, String)| {
        format!("{}\t{text}", alert.id.as_ref().map_or("-".into(), Name::to_string))
    };
    output::lines(scene.alerts().map(line))
}
