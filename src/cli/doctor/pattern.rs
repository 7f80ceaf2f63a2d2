//! `doctor --pattern`: shows the test screen, and says what each wrong result means.

use std::path::Path;

use anyhow::Result;

use crate::cli::Global;
use crate::cli::common::test_screen::{self, ROM_LETTERS};
use crate::config::{Config, location};
use crate::error::sudo;
use crate::hd44780::family::Family;
use crate::transport::i2c::{BusName, I2cConfig};
use crate::{output, preview};

pub fn show(global: &Global, config: &Config) -> Result<()> {
    let expected = global.update(config, |scene, now| {
        test_screen::draw(scene, config.panel, now)?;
        Ok(preview::draw_text(&scene.view()))
    })?;
    if !global.sim {
        output::line(&format!("\nThe display should now show:\n{expected}"))?;
    }
    output::line(
        "Each row should begin with its number and end with ]. If you see something else:",
    )?;
    let line = |(symptom, advice): (&str, String)| format!("  {symptom:<46}{advice}");
    output::lines(symptoms(config).into_iter().map(line))?;
    match config.i2c_config().and_then(|i2c_config| other_boards(config, i2c_config)) {
        Some(text) => output::line(&text),
        None => Ok(()),
    }
}

fn symptoms(config: &Config) -> Vec<(&'static str, String)> {
    let roms = ROM_LETTERS.map(|(letter, rom)| format!("{} for {letter}", rom.name()));
    let (garbage, blocks) = match config.i2c_config() {
        None => {
            ("two of D4-D7 are swapped, or one is loose", "RS, E or R/W is not connected correctly")
        }
        Some(it) if it.other_boards().is_empty() => {
            ("check the cable, or try profile = \"slow\"", "check the power and the solder joints")
        }
        Some(_) => ("the board is wrong; see below", "the board is wrong; see below"),
    };
    let blank = match config.family {
        Family::St7032(_) => "change contrast under [display], and check supply",
        Family::Aip31068 => "check the power; some of these modules need 5 V",
        Family::Hd44780 => "adjust the contrast, and check the power",
    };
    vec![
        (
            "rows are missing, out of order or have no ]",
            "the size is wrong (on a 16x1, change split)".into(),
        ),
        ("other letters than ABDH, or garbage", garbage.into()),
        ("other signs after ABDH", format!("set rom to {}", roms.join(", "))),
        ("one row of blocks", blocks.into()),
        ("nothing, or blocks in every row", blank.into()),
    ]
}

/// Boards that share an address cannot be told apart on the bus, so the user has to try them.
fn other_boards(config: &Config, i2c_config: &I2cConfig) -> Option<String> {
    let boards = i2c_config.other_boards();
    let (address, geometry) = (i2c_config.address, config.panel.geometry);
    let mut command = match &config.path {
        Some(path) if path != Path::new(location::SYSTEM) => {
            format!("lcdctl --config '{}'", path.display().to_string().replace('\'', r"'\''"))
        }
        _ => format!("{}lcdctl", sudo()),
    };
    command += &format!(
        " setup --force --board {} --address {address:02X} --size {} --rom {}",
        boards.first()?.name,
        geometry.size(),
        config.panel.rom.name()
    );
    if geometry.size().may_be_split() {
        command += &format!(" --split {}", geometry.split);
    }
    if let BusName::Path(path) = &i2c_config.bus {
        command += &format!(" --bus {}", path.display());
    }
    let list: String =
        boards.iter().map(|board| format!("  {:<16}{}\n", board.name, board.description)).collect();
    Some(format!(
        "\nThese boards also use the address 0x{address:02X}:\n{list}To try one, set `board` in {}, or run:\n  {command}",
        config.name()
    ))
}
