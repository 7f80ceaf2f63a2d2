//! Finds out which chips are on an I2C bus, for `setup` and `doctor`. Nothing is written to the bus.

use anyhow::Result;

use crate::error::failure;
use crate::transport::i2c::{Adapter, BOARDS, Board, I2cConfig, ProbeResult};

/// Returns those of the addresses that give this result, leaving out any that are unsafe to read.
pub fn addresses_with(
    adapter: &mut Adapter,
    mut addresses: Vec<u8>,
    result: ProbeResult,
) -> Vec<u8> {
    let may_lock_up = |address| {
        BOARDS.iter().any(|board| board.has_i2c_built_in() && board.usual_address == address)
    };
    addresses.retain(|&address| !may_lock_up(address) && adapter.probe(address) == result);
    addresses
}

/// Returns the most common board for each chip that answers, with the address of its display.
pub fn likely_boards(adapter: &mut Adapter) -> Result<Vec<(&'static Board, u8)>> {
    let backpack = &BOARDS[0];
    let addresses = addresses_with(adapter, backpack.chip.addresses(), ProbeResult::Acknowledged);
    let mut found: Vec<_> = addresses.into_iter().map(|address| (backpack, address)).collect();
    found.extend(board_by_backlight(adapter).map(|board| (board, board.usual_address)));
    if found.is_empty() {
        // A kernel overlay may have taken the backpack.
        backpack
            .chip
            .addresses()
            .into_iter()
            .try_for_each(|address| adapter.check_free(address))?;
    }
    Ok(found)
}

pub fn list(addresses: &[u8]) -> String {
    addresses.iter().map(|address| format!("0x{address:02X}")).collect::<Vec<_>>().join(", ")
}

/// What a check has found, if it has found no fault.
pub struct Finding {
    /// This is false if the board cannot be checked safely.
    pub has_answered: bool,
    pub text: String,
}

impl Finding {
    fn answered(text: String) -> Self {
        Self { has_answered: true, text }
    }

    fn unchecked(text: String) -> Self {
        Self { has_answered: false, text }
    }
}

/// Describes the board if it is there. Otherwise the error says what else was found.
pub fn check(adapter: &mut Adapter, config: &I2cConfig) -> Result<Finding> {
    let I2cConfig { board, address, .. } = *config;
    adapter.check_free(address)?;
    let place = adapter.describe(address);
    if board.has_i2c_built_in() {
        return check_backlight_chip(adapter, board, &place);
    }
    match adapter.probe(address) {
        ProbeResult::Unknown => {
            Ok(Finding::unchecked(format!("adapter cannot check safely whether {place} answers")))
        }
        ProbeResult::Silent => Err(no_answer_error(adapter, board, &place)),
        _ => Ok(Finding::answered(format!("board answers at {place}"))),
    }
}

fn no_answer_error(adapter: &mut Adapter, board: &Board, place: &str) -> anyhow::Error {
    let mut likely: Vec<_> = BOARDS.iter().flat_map(|board| board.chip.addresses()).collect();
    likely.sort_unstable();
    likely.dedup();
    let others = addresses_with(adapter, likely, ProbeResult::Acknowledged);
    if others.is_empty() {
        let hint = match suggest_board_by_backlight(adapter) {
            Some(hint) => hint,
            None => "check the power and ground wires, and that SDA is on pin 3 and SCL is on pin 5; a module without a backpack may need board = \"aip31068\"".into(),
        };
        return failure(
            format!("nothing answers at {place}, or at any other address that a backpack can have"),
            hint,
        );
    }
    let may_be_this_board = others.iter().any(|other| board.chip.addresses().contains(other));
    let keys = if may_be_this_board { "`address`" } else { "`board` and `address`" };
    failure(
        format!("nothing answers at {place}, but something answers at {}", list(&others)),
        format!("if that is the display, set {keys} under [i2c]"),
    )
}

/// A controller with I2C built in must not be read, so only its backlight chip can be checked.
fn check_backlight_chip(adapter: &mut Adapter, board: &Board, place: &str) -> Result<Finding> {
    let unchecked = Finding::unchecked(format!(
        "controller at {place} cannot be checked without writing to it"
    ));
    let Some((chip, address)) = board.led_chip else { return Ok(unchecked) };
    adapter.check_free(address)?;
    match adapter.probe(address) {
        ProbeResult::Acknowledged => {
            return Ok(Finding::answered(format!("board's backlight answers at 0x{address:02X}")));
        }
        ProbeResult::Silent => {}
        ProbeResult::Taken | ProbeResult::Unknown => return Ok(unchecked),
    }
    let hint = match suggest_board_by_backlight(adapter) {
        Some(hint) => hint,
        None if !chip.can_be_read() => return Ok(unchecked),
        None => "check the cable; if the backlight is always on, set board = \"aip31068\"".into(),
    };
    Err(failure(
        format!("the backlight of a {} does not answer at 0x{address:02X}", board.name),
        hint,
    ))
}

fn board_by_backlight(adapter: &mut Adapter) -> Option<&'static Board> {
    let mut answers = |(_, address)| adapter.probe(address) == ProbeResult::Acknowledged;
    BOARDS.iter().find(|board| board.led_chip.is_some_and(&mut answers))
}

/// Returns a hint that names the board whose backlight chip answers, if there is one.
fn suggest_board_by_backlight(adapter: &mut Adapter) -> Option<String> {
    let name = board_by_backlight(adapter)?.name;
    Some(format!("the backlight of a {name} answers, so set board = \"{name}\""))
}
