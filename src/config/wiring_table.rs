//! The wiring instructions that `setup` prints.

use super::connection::Connection;
use super::settings::Config;
use super::{header, pin_warnings};
use crate::backlight_driver::BacklightDriver;
use crate::hd44780::family::Family;
use crate::key::KeySet;
use crate::transport::i2c::{Board, BusName};
use crate::transport::{ChipName, Line};

/// The module's pins in order. Each has the name printed on the board, and its key under `[pins]`.
#[rustfmt::skip]
const CONNECTOR: &[(&str, &str)] = &[
    ("VSS", ""), ("VDD", ""), ("V0", ""), ("RS", "rs"), ("R/W", "rw"), ("E", "e"),
    ("DB0", "d0"), ("DB1", "d1"), ("DB2", "d2"), ("DB3", "d3"),
    ("DB4", "d4"), ("DB5", "d5"), ("DB6", "d6"), ("DB7", "d7"), ("LED+", ""), ("LED-", "backlight"),
];
#[rustfmt::skip]
const CONNECTOR_OF_40X4: &[(&str, &str)] = &[
    ("DB7", "d7"), ("DB6", "d6"), ("DB5", "d5"), ("DB4", "d4"),
    ("DB3", "d3"), ("DB2", "d2"), ("DB1", "d1"), ("DB0", "d0"),
    ("E1", "e"), ("R/W", "rw"), ("RS", "rs"), ("V0", ""), ("VSS", ""), ("VDD", ""), ("E2", "e2"),
    ("NC", ""), ("LED+", ""), ("LED-", "backlight"),
];

const BOARD_AT_5V: &str = "\
Board  Pi header
GND    pin 6 (ground)
VCC    pin 4 (5 V)
SDA    pin 3 (GPIO2), through a level shifter: HV1 to the board, LV1 to the Pi
SCL    pin 5 (GPIO3), through a level shifter: HV2 to the board, LV2 to the Pi

Shifter  Pi header
LV       pin 1 (3.3 V)
HV       pin 2 (5 V)
GND      pin 9 (ground)

Warning: do not connect SDA and SCL directly. Most 5 V boards put 5 V on them, which can damage the Pi.
You can leave out the level shifter only if the board is made for the Pi, or runs on 3.3 V.
Turn the power off before you connect the wires.";

const PLATE: &str = "\
Plate  Pi header
SDA    pin 3 (GPIO2)
SCL    pin 5 (GPIO3)

Turn the power off, and plug the plate onto the header. It needs no wires and no level shifter.";

const LEVEL_SHIFTER_REMINDER: &str = "\
If the board runs on 5 V, check that SDA and SCL go through a level shifter. Most such boards put 5 V
on these wires, which can damage the Pi.";

const ST7032_AT_3V3: &str = "\
Board  Pi header
GND    pin 6 (ground)
VDD    pin 1 (3.3 V)
RESET  pin 1 (3.3 V), if the board has this pin
SDA    pin 3 (GPIO2)
SCL    pin 5 (GPIO3)

Warning: with this config file, powering the module from 5 V can damage its panel.
Turn the power off before you connect the wires.";

const ADJUST_CONTRAST: &str =
    "Afterwards, adjust the contrast until one row of blocks is just visible.";

const OVERLAY: &str = "\
Add these lines to config.txt, and reboot; `setup --board pcf8574` needs only the first:
  dtparam=i2c_arm=on
  dtoverlay=pcf857x,pcf8574,addr=0x27";

/// A board that already answers needs no table, but it may still be wired unsafely.
pub fn level_shifter_reminder(board: &Board) -> Vec<String> {
    Vec::from_iter((!is_plate(board)).then(|| LEVEL_SHIFTER_REMINDER.into()))
}

/// The only board with buttons is a plate, which needs no wires.
fn is_plate(board: &Board) -> bool {
    board.has_buttons()
}

pub fn draw(config: &Config, lines: &[Line], on_header: bool) -> String {
    match &config.connection {
        Connection::I2c(i2c_config) => {
            let table = match config.family {
                Family::St7032(settings) if !settings.has_5_volts => ST7032_AT_3V3.into(),
                Family::St7032(_) => {
                    format!("{BOARD_AT_5V}\nIf the board has a RESET pin, connect it to VCC.")
                }
                _ if is_plate(i2c_config.board) => format!("{PLATE}\n{ADJUST_CONTRAST}"),
                Family::Aip31068 => BOARD_AT_5V.into(),
                Family::Hd44780 => format!("{BOARD_AT_5V}\n{ADJUST_CONTRAST}"),
            };
            return match &i2c_config.bus {
                BusName::Header => table,
                BusName::Path(path) => format!(
                    "{table}\nIf {} is not the bus on the Pi's header, use the pins of that bus or adapter instead.",
                    path.display()
                ),
            };
        }
        Connection::Gpio(ChipName::Label(label)) if label.to_lowercase().starts_with("pcf8574") => {
            return format!("{BOARD_AT_5V}\n{ADJUST_CONTRAST}\n\n{OVERLAY}");
        }
        Connection::Gpio(_) => {}
    }
    let supply = |what: &str, position: u32| {
        if on_header { format!("pin {position} ({what})") } else { what.into() }
    };
    let host_pin = |key: &str| match lines.iter().find(|line| line.name == key) {
        Some(line) => Some(match header::position_of(line.offset) {
            Some(position) if on_header => format!("pin {position} (GPIO{})", line.offset),
            _ => format!("line {}", line.offset),
        }),
        None => config.wiring.has(key).then(|| format!("the line that pins.{key} names")),
    };
    let describe = |(name, key): (&str, &str)| match (name, host_pin(key)) {
        ("LED-", Some(pin)) => format!("ground, through a transistor that {pin} switches"),
        (_, Some(pin)) => pin,
        ("VSS" | "LED-", _) => supply("ground", 6),
        ("VDD", _) => supply("5 V", 2),
        ("V0", _) => "contrast: the wiper of a 10 kΩ potentiometer between 5 V and ground".into(),
        ("R/W", _) => supply("ground", 6) + "; never leave it unconnected",
        ("LED+", _) => supply("5 V", 2) + ", through 220 Ω unless the module has a resistor",
        _ => "not connected".into(),
    };
    let connector =
        if config.panel.geometry.controllers() == 2 { CONNECTOR_OF_40X4 } else { CONNECTOR };
    let mut table = vec![format!("Module    {}", if on_header { "Pi header" } else { "Host" })];
    for (number, &pin) in (1..).zip(connector) {
        table.push(format!("{number:>2} {:<6} {}", pin.0, describe(pin)));
    }
    table.push(format!("\nTurn the power off before you connect the wires.\n{ADJUST_CONTRAST}"));
    table.join("\n")
}

/// Returns a paragraph about the buttons, and one about dimming, if the config has them.
pub fn describe_controls(config: &Config, is_pi_5: bool) -> Vec<String> {
    let on_header = config.buttons.chip == ChipName::Header;
    let mut lines = Vec::new();
    for (index, pin) in config.buttons.pins().enumerate() {
        let gpio = if on_header { pin.offset(on_header).ok().flatten() } else { None };
        let place = gpio
            .and_then(header::position_of)
            .map_or("that line".into(), |position| format!("pin {position}"));
        lines.push(if index < config.buttons.switches.len() {
            format!("{pin}: connect the button between {place} and ground.")
        } else {
            format!("{pin}: connect {place} to one of the encoder's outputs, A or B.")
        });
        let conflict = gpio
            .and_then(|gpio| pin_warnings::peripheral_conflict(&pin.to_string(), gpio, is_pi_5));
        lines.extend(conflict.map(|risk| warning(&risk.problem, &risk.hint)));
    }
    if config.buttons.encoder.is_some() {
        lines.push("Connect the encoder's common pin to ground.".into());
    }
    if config.keys() != KeySet::NONE {
        lines.push("To test the buttons, run `lcdctl buttons` and press each one.".into());
    }
    let mut paragraphs = Vec::from_iter((!lines.is_empty()).then(|| lines.join("\n")));
    if let BacklightDriver::Pwm(pwm) = &config.backlight {
        let position = header::position_of(pwm.gpio).unwrap_or_default();
        paragraphs.push(format!(
            "Connect pin {position} (GPIO{}) to the transistor that switches the backlight.\nFor dimming, config.txt must have the line {}.",
            pwm.gpio,
            pwm.overlay()
        ));
    }
    paragraphs
}

pub fn warning(finding: &str, hint: &str) -> String {
    format!("Warning: {finding}.\nHint: {hint}.")
}
