//! The test screen of `doctor --pattern`. Each kind of mistake changes it in a different way.

use anyhow::Result;

use crate::backlight::Setting;
use crate::cli::Global;
use crate::config::Config;
use crate::error::quote;
use crate::hd44780::EntrySettings;
use crate::scene::{Destination, Name, Owner, Printer};
use crate::screen::{Panel, Target};
use crate::text::{Rom, Wrap};
use crate::{output, preview};

/// The low nibbles of these letters are 1, 2, 4 and 8, so each letter tests one data wire.
const WIRE_PROBE: &str = "ABDH";
/// These codes are a yen sign and an arrow in A00, but a backslash and a tilde in A02 and 0B.
const SIGN_PROBE: [&str; 2] = [r"\x5C", r"\x7E"];
/// This code is a different letter in each ROM.
const ROM_PROBE: &str = r"\xE4";
/// The makers of Cyrillic ROMs do not agree on those two signs, so these letters are used instead.
const CYRILLIC_PROBE: [&str; 2] = [r"\xA3", r"\xB1"];

pub fn show(global: &Global, config: &Config) -> Result<()> {
    let printer = Printer::plain(config.panel, Target::Screen, Wrap::None);
    let printer = Printer { escapes: true, ..printer };
    let text = printer.prepare(rows(config.panel).into())?;
    let (expected, removed) = global.update(config, |scene, now| {
        let main = Destination::of(Name::main());
        let removed: Vec<_> = scene.alerts().map(|(_, text)| quote(&text)).collect();
        scene.set_backlight(Setting::On, Owner::Nobody, None, now);
        scene.switch_display(true);
        scene.clear_alerts(None, now);
        scene.show_page(&main.page, now)?;
        let page = scene.write_to(&main, now)?;
        page.edit(|screen| {
            screen.clear();
            screen.set_entry(EntrySettings::DEFAULT);
        });
        printer.print(page, &text, now)?;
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
        "Each row should begin with its number and end with ]. If you see something else:
  rows are missing, out of order or have no ]   the size is wrong (on a 16x1, change split)
  other letters than ABDH, or garbage           two of D4-D7 are swapped, or one is loose
  other signs after ABDH                        set rom: µ means A00, ä A02, ζ 0B, ¢ 0D, ф cyrillic
  one row of blocks                             RS, E or R/W is not connected correctly
  nothing, or blocks in every row               adjust the contrast, and check the power",
    )
}

fn rows(Panel { geometry, rom, .. }: Panel) -> String {
    let row = |row: usize| {
        let mut probes = Vec::from(if rom == Rom::Cyrillic { CYRILLIC_PROBE } else { SIGN_PROBE });
        match geometry.columns {
            11.. => probes.push(ROM_PROBE),
            // An 8x2 has room for this probe only if it replaces one of the others.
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
