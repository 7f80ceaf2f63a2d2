//! `doctor --pattern`: shows the test screen, and says what each wrong result means.

use anyhow::Result;

use crate::backlight::Setting;
use crate::cli::Global;
use crate::cli::common::test_screen::{self, ROM_LETTERS};
use crate::config::Config;
use crate::error::{quote, sudo};
use crate::hd44780::family::Family;
use crate::scene::{Name, Owner};
use crate::transport::i2c::{BusName, I2cConfig};
use crate::{output, preview};

pub fn show(global: &Global, config: &Config) -> Result<()> {
    let (expected, removed) = global.update(config, |scene, now| {
        let removed: Vec<_> = scene.alerts().map(|(_, text)| quote(&text)).collect();
        scene.set_backlight(Setting::On, Owner::Nobody, None, now);
        scene.switch_display(true);
        scene.clear_alerts(None, now);
        scene.show_page(&Name::main(), now)?;
        scene.write_test_screen(now, |canvas| test_screen::draw(canvas, config.panel, now))?;
        Ok((preview::draw_text(&scene.view()), removed))
    })?;
    if !removed.is_empty() {
        output::line(&format!(
            "\nThese alerts were cleared to show the pattern: {}",
            removed.join(", ")
        ))?;
    }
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
    let (address, size) = (i2c_config.address, config.panel.geometry.size());
    let bus = match &i2c_config.bus {
        BusName::Header => String::new(),
        BusName::Path(path) => format!(" --bus {}", path.display()),
    };
    let command = format!(
        "{}lcdctl setup --force --board {} --address {address:02X}{bus} --size {size}",
        sudo(),
        boards.first()?.name
    );
    let list: String =
        boards.iter().map(|board| format!("  {:<16}{}\n", board.name, board.description)).collect();
    Some(format!(
        "\nThese boards also use the address 0x{address:02X}:\n{list}To try one, set `board` in {}, or run:\n  {command}",
        config.name()
    ))
}
