//! `lcdctl backlight`

use anyhow::Result;
use clap::Args;

use super::Global;
use crate::backlight::Setting;

/// Switch, dim or colour the backlight
///
/// `on` brings back the last level and colour. A light does the nearest thing that it can: on a
/// plain one, all but `off` and `0%` are on.
#[derive(Debug, Args)]
#[command(after_help = "Examples:\n  lcdctl backlight off\n  lcdctl backlight '#FF8000'")]
pub struct Backlight {
    /// on, off, 0% to 100%, red, green, blue, yellow, cyan, magenta, white, orange or #RRGGBB
    #[arg(value_name = "VALUE")]
    setting: Setting,
}

impl Backlight {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        config.require_lamp()?;
        global.open(&config)?.update(|scene| {
            scene.backlight = scene.backlight.with(self.setting);
            Ok(())
        })
    }
}
