//! The test screen of `doctor --pattern` and `setup`. Each kind of mistake changes it in a different way.

use anyhow::Result;

use crate::backlight::Setting;
use crate::hd44780::EntrySettings;
use crate::scene::{Owner, Printer, Scene, Time};
use crate::screen::{Panel, Target};
use crate::text::{Rom, Wrap};

/// The low nibbles of these letters are 1, 2, 4 and 8, so each letter tests one data wire.
const WIRE_PROBE: &str = "ABDH";
/// These codes are a yen sign and an arrow in A00, but a backslash and a tilde in A02 and 0B.
const SIGN_PROBE: [&str; 2] = [r"\x5C", r"\x7E"];
/// This code is a different letter in each ROM.
const ROM_PROBE: &str = r"\xE4";
/// The letter that each ROM shows for `ROM_PROBE`.
pub const ROM_LETTERS: [(&str, Rom); 5] = [
    ("µ", Rom::A00),
    ("ä", Rom::A02),
    ("ζ", Rom::Western),
    ("¢", Rom::St7032),
    ("ф", Rom::Cyrillic),
];
/// The makers of Cyrillic ROMs do not agree on those two signs, so these letters are used instead.
const CYRILLIC_PROBE: [&str; 2] = [r"\xA3", r"\xB1"];

pub fn draw(scene: &mut Scene, panel: Panel, now: Time) -> Result<()> {
    let printer = Printer { escapes: true, ..Printer::plain(panel, Target::Screen, Wrap::None) };
    scene.set_backlight(Setting::On, Owner::Nobody, None, now);
    let canvas = scene.begin_test_screen(now);
    canvas.edit(|screen| screen.set_entry(EntrySettings::DEFAULT));
    printer.print(canvas, &printer.prepare(rows(panel).into())?, now).map(drop)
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
