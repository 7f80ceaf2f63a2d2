//! The checks of `doctor`, in the order in which a command would meet each problem.

use std::fs;
use std::path::Path;

use super::{Report, backlight, conditions, controls, pages, sources, visibility};
use crate::cli::Global;
use crate::cli::common::i2c_scan;
use crate::config::{Config, location, pin_warnings};
use crate::driver::{Device, StateStatus};
use crate::hd44780::Timing;
use crate::transport::GpioPins;
use crate::transport::i2c::{Adapter, I2cConfig};

/// Runs the checks, and returns the config if it is usable.
pub fn run(global: &Global, report: &mut Report) -> Option<Config> {
    let config = report.check(global.load());
    check_location(global, report);
    let mut config = config?;
    if global.sim && config.path.is_some() {
        // The simulator needs no size, pins or buttons, but `doctor` should report what real hardware
        // would need. The tables of a file that only the simulator can use are still checked.
        config = report.check(global.load_as(false)).unwrap_or(config);
    }
    let panel = config.panel;
    report.ok(format!(
        "{}: {}, ROM {}, {}",
        config
            .path
            .as_ref()
            .map_or("no config file".into(), |path| format!("config file {}", path.display())),
        panel.geometry.size(),
        panel.rom.name(),
        match config.i2c_config() {
            Some(i2c_config) => format!("board {}", i2c_config.board.name),
            None => format!("{}-bit bus", if panel.eight_bit { 8 } else { 4 }),
        },
    ));
    if config.lacks_supply {
        report.warn(
            "the ST7032's supply is not stated, so lcdctl assumes 3.3 V and turns on its voltage booster; at 5 V, that can damage the panel".into(),
            r#"add supply = "3.3V" or supply = "5V" under [display]"#,
        );
    }
    let tables = conditions::check_tables(&config, report);
    if !config.busy_flag && config.timing.at_least(Timing::SAFE) != config.timing {
        report.warn(
            "[timing] is faster than the slowest controller that Hitachi allows".into(),
            "if characters go missing, remove the overrides and use profile = \"safe\"",
        );
    }

    let mut display = report.check(global.open(&config))?;
    conditions::describe(&config, &tables, &mut display, report);
    pages::describe(&tables, &mut display, report);
    sources::check(&tables, &display, report);
    visibility::check(&tables, &display, report);
    match report.check(display.device())? {
        Device::Gpio(pins) => check_wiring(pins, report),
        Device::I2c(adapter, i2c_config) => check_board(adapter, i2c_config, report)?,
        Device::Simulated(_) => report.ok("simulator: no chip is used".into()),
    }
    if report.check(display.check_free()).is_some() {
        report.ok("the display and its lines are free".into());
    }
    let (directory, status) = report.check(display.check_state())?;
    describe_state(&directory, status, report);
    if let Ok(Device::Gpio(pins)) = display.device() {
        let checked = backlight::check(pins, status == StateStatus::Good, report);
        report.check(checked);
    }
    if !global.sim {
        controls::check(&config, report);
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
            format!(
                "there is no {}, the only config file that the systemd units read",
                system.display()
            ),
            &format!("to create it, run `{}`", location::how_to_install(&used)),
        );
    } else if system.exists() && location::named(global.config.as_deref()).is_none() {
        let same = fs::read(&used).ok() == fs::read(system).ok();
        report.warn(
            format!(
                "{} hides {}, which the systemd units read{}",
                used.display(),
                system.display(),
                if same { "" } else { ", and the two differ" }
            ),
            "remove your own file, so that every command uses the same config file",
        );
    }
}

fn check_wiring(pins: &GpioPins, report: &mut Report) {
    let chip = &pins.chip;
    let uapi = if chip.has_v1 { 1 } else { 2 };
    report.ok(format!(
        "chip {} ({}), you have access, through uAPI v{uapi}",
        chip.path.display(),
        chip.label
    ));
    if chip.is_header() {
        for hazard in pin_warnings::on_header(&pins.lines, chip.is_pi_5()) {
            report.warn(hazard.problem, &hazard.hint);
        }
    }
}

fn check_board(adapter: &mut Adapter, i2c_config: &I2cConfig, report: &mut Report) -> Option<()> {
    let path = adapter.path.display();
    let kilohertz = adapter.hertz / 1000;
    report.ok(format!("bus {path}, you have access, timed for {kilohertz} kHz"));
    let finding = report.check(i2c_scan::check(adapter, i2c_config))?;
    report.ok(format!("the {}", finding.text));
    Some(())
}

fn describe_state(directory: &Path, status: StateStatus, report: &mut Report) {
    let path = directory.display();
    match status {
        StateStatus::Good => report.ok(format!("state in {path}")),
        StateStatus::Missing => {
            report.ok(format!("state will be in {path}; the first command initialises the module"))
        }
        StateStatus::DamagedValues => report.warn(
            format!("the stored values in {path} are damaged"),
            "send the values again; the pages and alerts are not affected",
        ),
        StateStatus::Damaged => report.warn(
            format!("the state in {path} is damaged, or from a later lcdctl"),
            "the next command that writes replaces it, and starts from a blank screen",
        ),
    }
}
