//! The `[pins]` table, which gives the line of each of the module's wires.

use anyhow::Result;

use super::panel::DisplaySettings;
use super::pin_name::PinName;
use super::section::Section;
use super::table::{Origin, Table};
use crate::error::bad_input;
use crate::hd44780::Geometry;
use crate::transport::i2c::Board;
use crate::transport::{Chip, Line, Wire};

#[rustfmt::skip]
pub const SECTION: Section = Section::table("pins", &[
    "rs", "rw", "e", "e2", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "backlight",
    "backlight_active_low", "allow_read",
]);
pub const READ_DANGER: &str = "when a 5 V module is read, it puts 5 V on the Pi's 3.3 V pins, which can destroy them; \
    set allow_read = true under [pins] only for a 3.3 V module or behind a level shifter, with R/W on pins.rw";

/// The keys of one wire are listed with the lowest bit first.
const KEYS: [(&str, Wire); 13] = [
    ("rs", Wire::RegisterSelect),
    ("rw", Wire::ReadWrite),
    ("e", Wire::Enable),
    ("e2", Wire::Enable),
    ("d0", Wire::Data),
    ("d1", Wire::Data),
    ("d2", Wire::Data),
    ("d3", Wire::Data),
    ("d4", Wire::Data),
    ("d5", Wire::Data),
    ("d6", Wire::Data),
    ("d7", Wire::Data),
    ("backlight", Wire::Backlight),
];
pub const REQUIRED: [&str; 6] = ["rs", "e", "d4", "d5", "d6", "d7"];
const LOW_NIBBLE: [&str; 4] = ["d0", "d1", "d2", "d3"];

#[derive(Clone, Debug)]
struct Pin {
    key: &'static str,
    wire: Wire,
    name: PinName,
}

#[derive(Clone, Debug)]
pub struct Wiring {
    /// This is empty if the simulator runs without any pins. It then behaves as if every wire were
    /// connected.
    pins: Vec<Pin>,
    pub eight_bit: bool,
    pub allow_read: bool,
    pub backlight_active_low: bool,
    origin: Origin,
}

impl Wiring {
    pub(super) fn read(
        file: &Table,
        display: &DisplaySettings,
        board: Option<&Board>,
        simulated: bool,
    ) -> Result<Self> {
        let mut pins = Vec::new();
        for (key, wire) in KEYS {
            if let Some(entry) = file.entry(&format!("pins.{key}")) {
                pins.push(Pin { key, wire, name: PinName::read(entry)? });
            }
        }
        let is_unwired = simulated && pins.is_empty() && board.is_none();
        let is_built_in = board.is_some_and(Board::has_i2c_built_in);
        let mut wiring = Self {
            eight_bit: is_built_in || pins.iter().any(|pin| LOW_NIBBLE.contains(&pin.key)),
            pins,
            allow_read: file.flag("pins.allow_read")?.unwrap_or(is_unwired),
            backlight_active_low: false,
            origin: file.origin,
        };
        if let Some(board) = board {
            wiring.complete_from(board)?;
        }
        wiring.backlight_active_low = file.flag("pins.backlight_active_low")?.unwrap_or(
            board.is_some_and(|board| board.backlight_active_low) && wiring.has_backlight(),
        );
        if !is_unwired && !is_built_in {
            wiring.check_complete(display)?;
        }
        Ok(wiring)
    }

    /// Adds the board's pins, unless the user has given a complete wiring. A user's key may take
    /// the bit of an optional wire, as when the second E of a 40x4 uses the bit of R/W.
    fn complete_from(&mut self, board: &Board) -> Result<()> {
        let given = self.bits_of(board)?;
        let is_given = |key: &str| given.iter().any(|line| line.name == key);
        if REQUIRED.into_iter().all(is_given) {
            return Ok(());
        }
        let wire_of =
            |key| KEYS.iter().find(|known| known.0 == key).map_or(Wire::Backlight, |known| known.1);
        let is_taken = |key, bit| is_given(key) || given.iter().any(|line| line.offset == bit);
        // If one colour of the backlight loses its bit, all three are dropped.
        let mut backlights = board.bits.iter().filter(|(key, _)| wire_of(*key) == Wire::Backlight);
        let loses_backlight =
            is_given("backlight") || backlights.any(|&(key, bit)| is_taken(key, bit));
        for &(key, bit) in board.bits {
            let gives_way = match wire_of(key) {
                Wire::Backlight => loses_backlight,
                Wire::ReadWrite => is_taken(key, bit),
                _ => is_given(key),
            };
            if !gives_way {
                self.pins.push(Pin { key, wire: wire_of(key), name: PinName::of_bit(bit) });
            }
        }
        self.pins.sort_by_key(|pin| KEYS.iter().position(|known| known.0 == pin.key));
        Ok(())
    }

    fn has_backlight(&self) -> bool {
        self.pins.iter().any(|pin| pin.wire == Wire::Backlight)
    }

    /// This is true for a simulator whose config file names no pins.
    pub fn is_unwired(&self) -> bool {
        self.pins.is_empty()
    }

    pub fn has(&self, key: &str) -> bool {
        self.is_unwired() || self.pins.iter().any(|pin| pin.key == key)
    }

    /// Checks and returns the wires whose lines are known without opening the chip.
    pub fn offsets(&self, on_header: bool) -> Result<Vec<Line>> {
        self.lines(|pin| pin.name.offset(on_header))
    }

    pub fn lines_on(&self, chip: &mut Chip) -> Result<Vec<Line>> {
        self.lines(|pin| pin.name.offset_on(chip).map(Some))
    }

    pub fn bits_of(&self, board: &Board) -> Result<Vec<Line>> {
        self.lines(|pin| pin.name.bit_of(board).map(Some))
    }

    fn named(&self, key: &str) -> String {
        self.origin.key(&format!("pins.{key}"))
    }

    fn lines(&self, mut find: impl FnMut(&Pin) -> Result<Option<u32>>) -> Result<Vec<Line>> {
        let mut lines: Vec<Line> = Vec::new();
        for pin in &self.pins {
            let Some(offset) = find(pin)? else { continue };
            if let Some(other) = lines.iter().find(|line| line.offset == offset) {
                return Err(bad_input(
                    format!(
                        "{} and {} are both line {offset}",
                        self.named(other.name),
                        self.named(pin.key)
                    ),
                    "each wire needs a line of its own; check which goes where",
                ));
            }
            lines.push(Line { name: pin.key, label: self.named(pin.key), wire: pin.wire, offset });
        }
        Ok(lines)
    }

    fn check_complete(&self, display: &DisplaySettings) -> Result<()> {
        let place = if self.origin == Origin::File { " under [pins]" } else { "" };
        self.require(&REQUIRED, &format!("every module needs rs, e and d4 to d7{place}"))?;
        if self.eight_bit {
            self.require(&LOW_NIBBLE, "give all of d0 to d3 for an 8-bit bus, or none of them")?;
        }
        if display.geometry.controllers() == 2 {
            let size = display.geometry.size();
            self.require(
                &["e2"],
                &format!("a {size} has two controllers; e2 is the E pin of the second one"),
            )?;
        }
        let written =
            display.written_size.map_or(display.geometry, |size| Geometry::new(size, false));
        if self.has("e2") && written.controllers().max(display.geometry.controllers()) == 1 {
            let e2 = self.named("e2");
            return Err(bad_input(
                format!("{e2} is given, but a {} has one controller", written.size()),
                format!("remove {e2}, or set the size of a module with two, such as 40x4"),
            ));
        }
        if self.allow_read {
            self.require(&["rw"], "allow_read needs the module's R/W on a GPIO, not on ground")?;
        }
        if self.backlight_active_low && !self.has_backlight() {
            self.require(&["backlight"], "give that pin, or remove backlight_active_low; with `pwm`, set active_low under [backlight] instead")?;
        }
        Ok(())
    }

    fn require(&self, keys: &[&str], hint: &str) -> Result<()> {
        let is_missing = |key: &&&str| self.pins.iter().all(|pin| pin.key != **key);
        let missing: Vec<_> = keys.iter().filter(is_missing).map(|key| self.named(key)).collect();
        match missing.len() {
            0 => Ok(()),
            1 => Err(bad_input(format!("{} is missing", missing[0]), hint)),
            _ => Err(bad_input(format!("{} are missing", missing.join(", ")), hint)),
        }
    }
}
