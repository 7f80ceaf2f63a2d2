//! `lcdctl read`

use anyhow::Result;
use clap::{Args, ValueEnum};

use super::common::global::hidden_page_options;
use super::raw::chosen_controllers;
use super::{Global, value};
use crate::hd44780::{Bus, Controller, Ram};
use crate::output;

/// Read the controller's status or memory
///
/// This shows what the module really holds, because it does not repair the display first. It needs
/// allow_read in the config file: when a 5 V module is read, it puts 5 V on the Pi's pins.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Example:\n  lcdctl read ddram")]
pub struct Read {
    /// What to read
    #[arg(ignore_case = true)]
    what: Part,

    /// Read only this half of a 40x4 [default: both, the upper half first]
    #[arg(long, value_name = "1|2", value_parser = value::count)]
    controller: Option<usize>,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Part {
    /// The busy flag and the address counter
    Status,
    /// The 80 character codes, in hexadecimal
    Ddram,
    /// The 64 rows of glyphs, in hexadecimal
    Cgram,
}

impl Read {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        config.require_reading()?;
        let controllers = chosen_controllers(self.controller, config.panel.geometry)?;
        let lines: Vec<String> = global.open(&config)?.examine(|bus, screen| {
            controllers.map(|each| self.what.read(bus, each, &screen.controllers[each])).collect()
        })?;
        output::line(&lines.join("\n"))
    }
}

impl Part {
    fn read(self, bus: &mut Bus, controller: usize, remembered: &Controller) -> Result<String> {
        let (ram, per_line) = match self {
            Self::Ddram => (Ram::Ddram, 20),
            Self::Cgram => (Ram::Cgram, 8),
            Self::Status => {
                let status = bus.read_status(controller)?;
                return Ok(format!(
                    "busy={} address=0x{:02X}",
                    u8::from(status.busy),
                    status.address
                ));
            }
        };
        let bytes = bus.read_ram(controller, ram, remembered)?;
        let hex: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
        Ok(hex.chunks(per_line).map(|line| line.join(" ")).collect::<Vec<_>>().join("\n"))
    }
}
