//! A screen whose flaws each point at one mistake.

use anyhow::Result;

use crate::backlight::Setting;
use crate::cli::Global;
use crate::config::Config;
use crate::hd44780::Entry;
use crate::scene::{Destination, PageName, Printer};
use crate::screen::{Panel, Target};
use crate::text::{Rom, Wrap};
use crate::{output, preview};

/// Their low nibbles are 1, 2, 4 and 8, so each data wire has a letter to itself.
const WIRE_PROBE: &str = "ABDH";
/// A yen sign and an arrow in A00; a backslash and a tilde in A02 and 0B.
const SIGN_PROBE: [&str; 2] = [r"\x5C", r"\x7E"];
/// Another letter in each ROM.
const ROM_PROBE: &str = r"\xE4";
/// The Cyrillic ROMs' makers do not agree on the signs, so these stand in their place.
const CYRILLIC_PROBE: [&str; 2] = [r"\xA3", r"\xB1"];

pub fn show(global: &Global, config: &Config) -> Result<()> {
    let printer = Printer::plain(config.panel, Target::Screen, Wrap::None);
    let printer = Printer { escapes: true, ..printer };
    let text = printer.prepare(rows(config.panel).into())?;
    let mut display = global.open(config)?;
    let sketch = display.update(|scene, now| {
        let main = Destination { page: PageName::main(), lifetime: None };
        scene.set_backlight(Setting::On);
        scene.switch_display(true);
        scene.clear_alert(now);
        scene.show_page(&main.page, now)?;
        let page = scene.write_to(&main, now)?;
        page.edit(|screen| {
            screen.clear();
            screen.set_entry(Entry::DEFAULT);
        });
        printer.print(page, &text, now)?;
        Ok(preview::sketch(&scene.view(config.panel)))
    })?;
    if !global.sim {
        output::line(&format!("\nThe display should now show:\n{sketch}"))?;
    }
    output::line(
        "Each row begins with its number and ends with ]. If you see instead:
  rows missing, out of order or without their ]   the size is wrong (on a 16x1, split)
  other letters than ABDH, or garbage             two of D4-D7 are swapped, or one is loose
  other signs after ABDH                          the ROM is another: µ is A00, ä A02, ζ 0B, ф cyrillic
  one row of blocks                               RS, E or R/W is miswired
  nothing, or blocks in every row                 turn the contrast, and check the power",
    )
}

fn rows(Panel { geometry, rom, .. }: Panel) -> String {
    let row = |row: usize| {
        let mut probes = Vec::from(if rom == Rom::Cyrillic { CYRILLIC_PROBE } else { SIGN_PROBE });
        match geometry.columns {
            11.. => probes.push(ROM_PROBE),
            // On an 8x2 there is room only in the others' place.
            _ if row + 1 == geometry.rows && row < 2 => probes.insert(0, ROM_PROBE),
            _ => {}
        }
        let start = format!("{row}{WIRE_PROBE}");
        let mut cells: Vec<String> = start.chars().map(String::from).collect();
        cells.extend(probes.into_iter().map(String::from));
        cells.extend((cells.len()..geometry.columns).map(|column| (column % 10).to_string()));
        cells.truncate(geometry.columns - 1);
        cells.concat() + "]"
    };
    (0..geometry.rows).map(row).collect::<Vec<_>>().join("\n")
}
