//! What `doctor` looks at, in the order in which a command would meet it.

use std::fs;
use std::path::Path;

use super::{Report, backlight};
use crate::cli::Global;
use crate::cli::common::i2c_scan;
use crate::config::{Config, location, pin_warnings};
use crate::driver::{Device, Health};
use crate::hd44780::Timing;
use crate::transport::GpioPins;
use crate::transport::i2c::{Adapter, Hookup};

/// Returns the pin map, if there is a usable one.
pub fn run(global: &Global, report: &mut Report) -> Option<Config> {
    let config = report.check(global.load());
    check_location(global, report);
    let config = config?;
    if global.sim && config.path.is_some() {
        // The simulator does without a size and pins, but whoever asks `doctor` means real use.
        report.check(global.load_as(false))?;
    }
    let panel = config.panel;
    report.ok(format!(
        "{}: {}, ROM {}, {}",
        config
            .path
            .as_ref()
            .map_or("no pin map".into(), |path| format!("pin map {}", path.display())),
        panel.geometry.size(),
        panel.rom.name(),
        match config.hookup() {
            Some(hookup) => format!("board {}", hookup.board.name),
            None => format!("{}-bit bus", if panel.eight_bit { 8 } else { 4 }),
        },
    ));
    if !config.busy_flag && config.timing.at_least(Timing::SAFE) != config.timing {
        report.warn(
            "[timing] is faster than the slowest controller that Hitachi allows".into(),
            "if characters go missing, remove the overrides and use profile = \"safe\"",
        );
    }

    let mut display = report.check(global.open(&config))?;
    match display.device() {
        Device::Gpio(pins) => check_wiring(pins, report),
        Device::I2c(adapter, hookup) => check_board(adapter, hookup, report)?,
        Device::Simulated(_) => report.ok("simulator: no chip is used".into()),
    }
    if report.check(display.check_free()).is_some() {
        report.ok("the display and its lines are free".into());
    }
    let (folder, health) = report.check(display.check_state())?;
    describe_state(&folder, health, report);
    if let Device::Gpio(pins) = display.device() {
        let checked = backlight::check(pins, health == Health::Good, report);
        report.check(checked);
    }
    Some(config)
}

fn check_location(global: &Global, report: &mut Report) {
    let system = Path::new(location::SYSTEM);
    let Some(used) = location::find(global.config.as_deref()).filter(|used| used != system) else {
        return;
    };
    if !system.exists() && !global.sim {
        report.warn(
            format!("there is no {}, the only pin map that boot units read", system.display()),
            &format!("for them, run `{}`", location::how_to_install(&used)),
        );
    } else if system.exists() && location::named(global.config.as_deref()).is_none() {
        let same = fs::read(&used).ok() == fs::read(system).ok();
        report.warn(
            format!(
                "{} hides {}, which boot units read{}",
                used.display(),
                system.display(),
                if same { "" } else { ", and the two differ" }
            ),
            "remove your own, so that every command uses the same pin map",
        );
    }
}

fn check_wiring(pins: &GpioPins, report: &mut Report) {
    let chip = &pins.chip;
    let uapi = if chip.has_v1 { 1 } else { 2 };
    report.ok(format!(
        "chip {} ({}), open to you, through uAPI v{uapi}",
        chip.path.display(),
        chip.label
    ));
    if chip.is_header() {
        for hazard in pin_warnings::on_header(&pins.lines) {
            report.warn(hazard.finding, &hazard.hint);
        }
    }
}

fn check_board(adapter: &mut Adapter, hookup: &Hookup, report: &mut Report) -> Option<()> {
    let (path, kilohertz) = (adapter.path.display(), adapter.hertz / 1000);
    report.ok(format!("bus {path}, open to you, timed for {kilohertz} kHz"));
    let finding = report.check(i2c_scan::check(adapter, hookup))?;
    report.ok(format!("the {finding}"));
    Some(())
}

fn describe_state(folder: &Path, health: Health, report: &mut Report) {
    let path = folder.display();
    match health {
        Health::Good => report.ok(format!("state in {path}")),
        Health::Missing => {
            report.ok(format!("state will be in {path}; the first command initialises the module"))
        }
        Health::Damaged => report.warn(
            format!("the state in {path} is damaged, or from a later lcdctl"),
            "the next command that writes replaces it, and starts from a blank screen",
        ),
    }
}
