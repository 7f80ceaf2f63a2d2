//! The wiring instructions that `setup` prints.

use super::{Config, Connection, header, pin_warnings};
use crate::backlight_driver::BacklightDriver;
use crate::hd44780::family::Family;
use crate::key::KeySet;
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

const I2C_BOARD: &str = "\
Board  Pi header
GND    pin 6 (ground)
VCC    pin 2 (5 V)
SDA    pin 3 (GPIO2)
SCL    pin 5 (GPIO3)

Warning: most backpacks pull SDA and SCL up to 5 V, and the Pi's pins take only 3.3 V.
Put a level shifter between them, or remove the board's two pull-up resistors.

Turn the power off before you connect the wires.\nIf the board has a contrast trimmer, turn it until one row of blocks is just visible.";

const ST7032_AT_3V3: &str = "\
Board  Pi header
GND    pin 6 (ground)
VDD    pin 1 (3.3 V)
RESET  pin 1 (3.3 V), if the board has this pin
SDA    pin 3 (GPIO2)
SCL    pin 5 (GPIO3)

Warning: with this config file, powering the module from 5 V can damage its panel.
Turn the power off before you connect the wires.";

const OVERLAY: &str = "\
Add these lines to config.txt, and reboot; `setup --board pcf8574` needs only the first:
  dtparam=i2c_arm=on
  dtoverlay=pcf857x,pcf8574,addr=0x27";

pub fn draw(config: &Config, lines: &[Line], on_header: bool) -> String {
    match &config.connection {
        Connection::I2c(_) => {
            return match config.family {
                Family::St7032(settings) if !settings.has_5_volts => ST7032_AT_3V3.into(),
                _ => I2C_BOARD.into(),
            };
        }
        Connection::Gpio(ChipName::Label(label)) if label.to_lowercase().starts_with("pcf8574") => {
            return format!("{I2C_BOARD}\n\n{OVERLAY}");
        }
        Connection::Gpio(_) => {}
    }
    let supply = |what: &str, position: u32| match on_header {
        true => format!("pin {position} ({what})"),
        false => what.into(),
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
    table.push(
        "\nTurn the power off before you connect the wires.\nAfterwards, adjust the contrast until one row of blocks is just visible."
            .into(),
    );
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
        lines.push(match index < config.buttons.switches.len() {
            true => format!("{pin}: connect the button between {place} and ground."),
            false => format!("{pin}: connect {place} to one of the encoder's outputs, A or B."),
        });
        let conflict = gpio
            .and_then(|gpio| pin_warnings::peripheral_conflict(&pin.to_string(), gpio, is_pi_5));
        lines.extend(conflict.map(|it| warning(&it.finding, &it.hint)));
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
