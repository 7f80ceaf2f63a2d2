//! Asking who is on a bus, for `setup` and `doctor`. No byte is written to anyone.

use anyhow::Result;

use crate::error::failure;
use crate::transport::i2c::{Adapter, Answer, BOARDS, Board, Hookup};

pub fn those_that(adapter: &mut Adapter, mut addresses: Vec<u8>, answer: Answer) -> Vec<u8> {
    addresses.retain(|&address| adapter.probe(address) == answer);
    addresses
}

pub fn list(addresses: &[u8]) -> String {
    addresses.iter().map(|address| format!("0x{address:02X}")).collect::<Vec<_>>().join(", ")
}

/// Says that the board is there, or else what is.
pub fn check(adapter: &mut Adapter, hookup: &Hookup) -> Result<String> {
    let Hookup { board, address, .. } = *hookup;
    adapter.check_free(address)?;
    let place = adapter.describe(address);
    match adapter.probe(address) {
        Answer::Unknown => Ok(format!("adapter has no safe way to ask whether {place} answers")),
        Answer::Silent => Err(silence(adapter, board, &place)),
        _ => check_light(adapter, board).map(|()| format!("board answers at {place}")),
    }
}

fn silence(adapter: &mut Adapter, board: &Board, place: &str) -> anyhow::Error {
    let mut likely: Vec<_> = BOARDS.iter().flat_map(|board| board.chip.addresses()).collect();
    likely.sort_unstable();
    likely.dedup();
    let others = those_that(adapter, likely, Answer::Acknowledged);
    if others.is_empty() {
        return failure(
            format!("nothing answers at {place}, nor at any other address of a display"),
            "check the power and the ground, and that SDA is on pin 3 and SCL on pin 5",
        );
    }
    let may_be_this_board = others.iter().any(|other| board.chip.addresses().contains(other));
    let keys = if may_be_this_board { "`address`" } else { "`board` and `address`" };
    failure(
        format!("nothing answers at {place}, but something does at {}", list(&others)),
        format!("if that is the display, set {keys} under [i2c]"),
    )
}

/// The makers' boards differ only in their light's chip, so that tells which one this is.
fn check_light(adapter: &mut Adapter, board: &Board) -> Result<()> {
    let Some((_, address)) = board.led_driver else { return Ok(()) };
    adapter.check_free(address)?;
    if adapter.probe(address) != Answer::Silent {
        return Ok(());
    }
    let answers = |other: &&Board| {
        other.led_driver.is_some_and(|(_, at)| adapter.probe(at) == Answer::Acknowledged)
    };
    let hint = match BOARDS.iter().find(answers) {
        Some(other) => format!("that of a {0} does: set board = \"{0}\"", other.name),
        None => "if the light is always on, set board = \"aip31068\"".into(),
    };
    Err(failure(format!("a {}'s backlight does not answer at 0x{address:02X}", board.name), hint))
}
