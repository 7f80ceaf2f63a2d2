//! `lcdctl alert` and `lcdctl backlight`, which with `--for` wait for their own end.

use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::print::remark_on;
use super::{Global, value};
use crate::backlight::Setting;
use crate::config::Config;
use crate::error::bad_input;
use crate::scene::{self, Overlay, Printer, Scene, Time};
use crate::screen::{Losses, Target};
use crate::text::{Align, Wrap};

/// Cover the glass with a message, and give back what was there when it ends
///
/// The text is word-wrapped, and the display and the backlight come on. Other commands go on writing
/// beneath it. It lasts until `alert --clear`, a newer alert, or the end of --for.
#[derive(Debug, Args)]
#[command(after_help = "Examples:
  lcdctl alert --for 10s --backlight red 'Backup failed: disk full'
  lcdctl alert --clear")]
pub struct Alert {
    /// The text; with none, standard input is read
    #[arg(value_parser = value::word())]
    text: Vec<OsString>,

    /// Wait this long, and then end it; a signal ends it at once
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,

    /// The light meanwhile, as `lcdctl backlight` takes it
    #[arg(long, value_name = "VALUE", default_value = "on")]
    backlight: Setting,

    /// Align each line
    #[arg(long, default_value = "left", ignore_case = true)]
    align: Align,

    /// Fail, and change nothing, if text would be cut or a character approximated
    #[arg(long)]
    strict: bool,

    /// End the alert, if there is one
    #[arg(long, conflicts_with_all = ["text", "lifetime", "backlight", "align", "strict"])]
    clear: bool,
}

/// Switch, dim or colour the backlight
///
/// `on` brings back the last level and colour. A light does the nearest thing that it can: on a
/// plain one, all but `off` and `0%` are on.
#[derive(Debug, Args)]
#[command(after_help = "Examples:
  lcdctl backlight '#FF8000'
  lcdctl backlight on --for 30s")]
pub struct Backlight {
    /// on, off, 0% to 100%, red, green, blue, yellow, cyan, magenta, white, orange or #RRGGBB
    #[arg(value_name = "VALUE")]
    setting: Setting,

    /// Wait this long, and then go back to the lasting setting; a signal does so at once
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,
}

impl Alert {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        if self.clear {
            return global.edit_scene(&config, Scene::clear_alert);
        }
        let printer = Printer::plain(config.panel, Target::Screen, Wrap::Word).aligned(self.align);
        let printer = Printer { strict: self.strict, ..printer };
        let text = printer.prepare(value::text_or_stdin(&self.text)?)?;
        if text.is_blank() {
            return Err(bad_input("the alert has no text", "to end an alert, use `alert --clear`"));
        }
        // One script may serve several displays, so a missing light is no error here.
        let light = if config.panel.lamp.is_some() { self.backlight } else { Setting::On };
        let mut losses = Losses::default();
        lay_over(global, &config, self.lifetime, |scene, now| {
            let mut screen = scene.blank_screen();
            losses = printer.judge(screen.print(&text, printer.placement), &text)?;
            scene.alert = Some(Overlay::new(scene::Alert { screen, light }, now, self.lifetime));
            Ok(())
        })?;
        remark_on(losses);
        Ok(())
    }
}

impl Backlight {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        config.require_lamp()?;
        lay_over(global, &config, self.lifetime, |scene, now| {
            match self.lifetime {
                Some(_) => scene.timed_light = Some(Overlay::new(self.setting, now, self.lifetime)),
                None => scene.set_backlight(self.setting),
            }
            Ok(())
        })
    }
}

/// With a lifetime, stays until the overlay that `edit` makes has ended or been replaced.
fn lay_over(
    global: &Global,
    config: &Config,
    lifetime: Option<Duration>,
    mut edit: impl FnMut(&mut Scene, Time) -> Result<()>,
) -> Result<()> {
    if lifetime.is_none() {
        return global.open(config)?.update(edit);
    }
    let (mut live, mut began_at) = (global.open_live(config, None)?.animated(), Time::ZERO);
    live.frame(|scene, now| {
        began_at = now;
        edit(scene, now)
    })?;
    live.run_until(None, |scene| scene.has_overlay(began_at))?;
    live.finish(|scene, now| scene.end_overlay(began_at, now))
}
