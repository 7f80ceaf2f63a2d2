//! A screen whose flaws each point at one mistake.

use anyhow::Result;

use crate::backlight::Setting;
use crate::cli::Global;
use crate::config::Config;
use crate::hd44780::{Entry, Geometry};
use crate::scene::{Destination, PageName, Printer};
use crate::screen::Target;
use crate::text::Wrap;
use crate::{output, render};

/// Their low nibbles are 1, 2, 4 and 8, so each data wire has a letter to itself.
const WIRE_PROBE: &str = "ABDH";
/// A yen sign and an arrow in A00; a backslash and a tilde in A02.
const ROM_PROBE: [&str; 2] = [r"\x5C", r"\x7E"];

pub fn show(global: &Global, config: &Config) -> Result<()> {
    let printer = Printer::plain(config.panel, Target::Screen, Wrap::None);
    let printer = Printer { escapes: true, ..printer };
    let text = printer.prepare(rows(config.panel.geometry).into())?;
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
        Ok(render::sketch(&scene.view(config.panel)))
    })?;
    if !global.sim {
        output::line(&format!("\nThe display should now show:\n{sketch}"))?;
    }
    output::line(
        "Each row begins with its number and ends with ]. If you see instead:
  rows missing, out of order or without their ]   the size is wrong (on a 16x1, split)
  other letters than ABDH, or garbage             two of D4-D7 are swapped, or one is loose
  \\~ for ¥→, or the reverse                       the ROM is the other: \\~ is A02, ¥→ is A00
  one row of blocks                               RS, E or R/W is miswired
  nothing, or blocks in every row                 turn the contrast, and check the power",
    )
}

fn rows(geometry: Geometry) -> String {
    let row = |row: usize| {
        let start = format!("{row}{WIRE_PROBE}");
        let mut cells: Vec<String> =
            start.chars().map(String::from).chain(ROM_PROBE.map(String::from)).collect();
        cells.extend((cells.len()..geometry.columns).map(|column| (column % 10).to_string()));
        cells.truncate(geometry.columns - 1);
        cells.concat() + "]"
    };
    (0..geometry.rows).map(row).collect::<Vec<_>>().join("\n")
}
