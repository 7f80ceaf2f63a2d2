//! `lcdctl backlight`

use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::common::global::own_expire_option;
use super::{Global, value};
use crate::backlight::Setting;
use crate::backlight_driver::BacklightDriver;
use crate::driver::OnFailure;
use crate::scene::{Owner, Scene};
use crate::tasks::Temporary;

/// Switch or dim the backlight, or set its colour
///
/// `on` restores the last level and colour. If the backlight cannot be dimmed, any level above 0%
/// turns it fully on. If it has only one colour, any colour turns it on.
#[derive(Debug, Args)]
#[command(args = own_expire_option("Restore the old setting after this time, but return at once"))]
#[command(after_help = "Examples:
  lcdctl backlight '#FF8000'
  lcdctl backlight on --expire 30s")]
pub struct Backlight {
    /// on, off, 0% to 100%, red, green, blue, yellow, cyan, magenta, white, orange or #RRGGBB
    #[arg(value_name = "VALUE")]
    setting: Setting,

    /// Wait for this time and then restore the old setting; a signal restores it at once
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    wait_for: Option<Duration>,
}

impl Backlight {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        config.require_backlight()?;
        let lifetime = global.own_lifetime(self.wait_for)?;
        let set = |scene: &mut Scene, owner, now| {
            scene.set_backlight(self.setting, owner, lifetime, now);
            Ok(())
        };
        match self.wait_for {
            Some(_) => {
                if let (BacklightDriver::Pwm(pwm), false) = (config.backlight, global.sim) {
                    pwm.check()?;
                }
                global.run(&config, None, vec![&mut Temporary::new(&set)])
            }
            None => {
                let mut display = global.open(&config)?;
                display.update(OnFailure::Store, |scene, now| set(scene, Owner::Nobody, now))?;
                display.check_backlight()
            }
        }
    }
}
