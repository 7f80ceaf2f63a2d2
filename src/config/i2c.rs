//! The `[i2c]` table.

use anyhow::Result;

use super::panel::DisplaySettings;
use super::pins::Wiring;
use super::section::Section;
use super::table::{Entry, Table};
use crate::error::bad_input;
use crate::transport::i2c::{BOARDS, Board, BoardChip, BusName, I2cConfig};

pub const SECTION: Section = Section::table("i2c", &["board", "address", "bus", "longest_write"]);
/// At 10 kHz, a longer message would exceed the kernel's timeout of one second.
const LONGEST_WRITE: usize = 1024;

/// Returns the board, or `None` if the module is on a gpiochip.
pub fn board(file: &Table) -> Result<Option<&'static Board>> {
    let boards = BOARDS.each_ref().map(|board| (board.name, board));
    let board = file.choice("i2c.board", &boards)?;
    if board.is_none() && file.has_table("i2c") {
        let names = boards.map(|(name, _)| name).join(", ");
        return Err(bad_input("i2c.board is missing", format!("under [i2c], name one of {names}")));
    }
    match file.entry("chip") {
        Some(chip) if board.is_some() => {
            Err(chip.error("names a gpiochip, but there is an [i2c] table", "remove one"))
        }
        _ => Ok(board),
    }
}

/// Refuses keys that need wires that the board does not have.
pub fn check_supported_keys(file: &Table, board: &Board, display: &DisplaySettings) -> Result<()> {
    let name = board.name;
    for key in ["pins.allow_read", "timing.busy_flag"] {
        if let (Some(entry), Ok(Some(true))) = (file.entry(key), file.flag(key)) {
            return Err(entry.error(
                &format!("cannot work: {}", why_reading_is_unsupported(board)),
                "remove it",
            ));
        }
    }
    if !board.has_i2c_built_in() {
        let low_bit = (0..4).find_map(|bit| file.entry(&format!("pins.d{bit}")));
        return low_bit.map_or(Ok(()), |entry| {
            let description = format!("is for an 8-bit bus, but a {name} is driven in 4-bit mode");
            Err(entry.error(&description, "give only d4 to d7"))
        });
    }
    if let Some(entry) = file.entries_in("pins").next() {
        let description = format!("is for an expander, but a {name} has I2C built in, and no pins");
        return Err(entry.error(&description, "remove it"));
    }
    if display.geometry.controllers() == 2 {
        let cause =
            format!("a {} has two controllers, but a {name} has only one", display.geometry.size());
        return Err(bad_input(cause, "check the size; these modules are nearly all 16x2"));
    }
    Ok(())
}

pub fn why_reading_is_unsupported(board: &Board) -> String {
    match board.chip {
        BoardChip::BuiltIn => {
            format!("the controller of a {} may lock up if it is read", board.name)
        }
        _ => format!("lcdctl only writes to a {}, and always keeps R/W low", board.name),
    }
}

pub fn read(file: &Table, board: &'static Board, wiring: &Wiring) -> Result<I2cConfig> {
    let address = file.entry("i2c.address").map(|entry| address(entry, board));
    let bus = file.entry("i2c.bus").map(|entry| {
        let hint = "give \"auto\", a number such as 1, or a path such as \"/dev/i2c-1\"";
        BusName::parse(&entry.text()?).ok_or_else(|| entry.error("is not a bus", hint))
    });
    let longest_write = file.entry("i2c.longest_write").map(|entry| {
        let most =
            if board.has_i2c_built_in() { board.chip.longest_write() } else { LONGEST_WRITE };
        let count = entry.text()?.parse().ok().filter(|count| (1..=most).contains(count));
        count.ok_or_else(|| entry.error("is out of range", format!("give 1 to {most} bytes")))
    });
    Ok(I2cConfig {
        board,
        address: address.transpose()?.unwrap_or(board.usual_address),
        bus: bus.transpose()?.unwrap_or_default(),
        longest_write: longest_write.transpose()?.unwrap_or(board.chip.longest_write()),
        lines: wiring.bits_of(board)?,
        backlight_active_low: wiring.backlight_active_low,
    })
}

/// Reads the address. Text is hexadecimal, as `i2cdetect` prints it. Clones can have unusual
/// addresses, so an address is refused only if it looks like a typing mistake.
fn address(entry: &Entry, board: &Board) -> Result<u8> {
    let text = entry.text()?.to_lowercase();
    let as_hex = u8::from_str_radix(text.trim_start_matches("0x").trim_end_matches('h'), 16).ok();
    let address = entry.number().map_or(as_hex, |number| number.try_into().ok());
    let is_usual = |address: &u8| board.chip.addresses().contains(address);
    let with_write_bit = address.filter(|address| address % 2 == 0).map(|address| address / 2);
    let (description, meant) =
        match (as_hex.filter(is_usual), with_write_bit.filter(is_usual), address) {
            (_, _, Some(address)) if is_usual(&address) => return Ok(address),
            (Some(meant), ..) => ("is decimal, but addresses are printed in hexadecimal", meant),
            (_, Some(meant), _) => {
                ("includes the read/write bit, but Linux uses addresses without it", meant)
            }
            (_, _, Some(address @ 0x08..=0x77)) => return Ok(address),
            _ => ("is not an I2C address", board.usual_address),
        };
    Err(entry.error(
        description,
        format!("did you mean 0x{meant:02X}? `i2cdetect -y 1` shows what answers"),
    ))
}
