//! `lcdctl cgram-load`

use std::fs::File;
use std::ops::Range;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::{ArgGroup, Args, ValueHint};

use super::common::global::hidden_page_options;
use super::{Global, value};
use crate::config::Config;
use crate::error::bad_input;
use crate::glyph_import::{self, Candidate, Glyph, Listing, Selection, labels};
use crate::hd44780::Font;
use crate::output;
use crate::text::{decode, read_limited, read_stdin};

/// Load custom characters, which `print -e` shows as \0 to \7
///
/// A custom character, or glyph, has 7 or 8 rows of 5 dots (up to 11 rows with the 5x10 font). You
/// can draw a row: # X * and 1 are lit dots, and . _ 0 and space are dark dots. You can also write
/// it as a number: 0x0A, 0b01010, B01010, 0AH, 01010 or 10.
///
/// A file can be a whole program in C, Python, JavaScript, YAML or assembler. If the program passes
/// tables to a function such as createChar, only those tables are loaded. The text and the cursor
/// do not change. To keep a glyph after a reboot, add a [[glyph]] table to the config file instead.
#[derive(Debug, Args)]
#[command(group = ArgGroup::new("source").required(true).args(["rows", "file", "free"]))]
#[command(
    override_usage = "lcdctl cgram-load <SLOT> <ROW...|--file <FILE> [--name <NAME>]...|--free>
       lcdctl cgram-load --file <FILE> --list"
)]
#[command(args = hidden_page_options())]
#[command(after_help = "Example:
  lcdctl cgram-load 0 0x00 0x0A 0x1F 0x1F 0x0E 0x04 0x00 && lcdctl print -e 'I \\0 Pi'")]
pub struct CgramLoad {
    /// The glyph slot: 0 to 7, or 0 to 3 with the 5x10 font
    #[arg(value_parser = value::count, required_unless_present = "list")]
    slot: Option<usize>,

    /// The rows of the glyph, from the top
    #[arg(value_name = "ROW", value_parser = value::string())]
    rows: Vec<String>,

    /// Read glyphs from this file, or from standard input with `-`; several glyphs fill consecutive
    /// slots
    #[arg(long, value_parser = value::path(), value_hint = ValueHint::FilePath)]
    file: Option<PathBuf>,

    /// Load only the table with this name, or on this line; repeat the option to choose several, in
    /// order
    #[arg(long = "name", value_name = "NAME", value_parser = value::string())]
    #[arg(requires = "file", conflicts_with_all = ["rows", "free"])]
    names: Vec<String>,

    /// Show the file's glyphs with their names and lines, and load nothing
    #[arg(long, requires = "file", conflicts_with_all = ["rows", "free"])]
    list: bool,

    /// Free the slot, so that lcdctl can use it for automatic glyphs
    #[arg(long)]
    free: bool,
}

impl CgramLoad {
    pub fn run(self, global: &Global) -> Result<()> {
        if self.list {
            // Listing a file must also work before a display is set up.
            let font = global.load().map_or(Font::Normal, |config| config.panel.font);
            return self.with_listing(font, |listing| list(listing, &self.names));
        }
        let config = global.load()?;
        let font = config.panel.font;
        let slot = font.check_slot(self.slot.unwrap_or(0))?;
        if self.free {
            check_not_configured(&config, slot..slot + 1)?;
            return global.edit_scene(&config, |scene, _| {
                scene.screens().for_each(|screen| screen.free_slot(slot))
            });
        }
        let (labels, glyphs): (Vec<_>, Vec<_>) = self.with_listing(font, |listing| {
            let chosen = listing.choose(&self.names)?;
            let glyphs = chosen
                .iter()
                .map(|candidate| Ok((candidate.label(), candidate.rows()?)))
                .collect::<Result<_>>()?;
            check_room(&chosen, slot, font).map(|()| glyphs)
        })?;
        check_not_configured(&config, slot..slot + glyphs.len())?;
        global.edit_scene(&config, |scene, _| {
            scene.screens().for_each(|screen| screen.load_glyphs(slot, &glyphs))
        })?;
        if self.file.is_some() {
            for (slot, label) in (slot..).zip(labels) {
                output::notice(&format!("loaded {label} into slot {slot}"));
            }
        }
        Ok(())
    }

    /// Reads the glyphs and passes them to `work`. Any error gets the file's name as its context.
    fn with_listing<T>(&self, font: Font, work: impl FnOnce(&Listing) -> Result<T>) -> Result<T> {
        let finish = |listing: Listing| {
            let outcome = work(&listing)?;
            if listing.may_be_hexadecimal {
                output::report(
                    "the rows were read as decimal\nhint: if they are hexadecimal, as `read cgram` prints them, write each with 0x",
                );
            }
            Ok(outcome)
        };
        let Some(path) = &self.file else {
            return glyph_import::parse_arguments(&self.rows, font).and_then(finish);
        };
        let (name, bytes) = read(path)?;
        glyph_import::parse(&String::from_iter(decode(&bytes)), font).and_then(finish).context(name)
    }
}

fn read(path: &Path) -> Result<(String, Vec<u8>)> {
    let name = path.display().to_string();
    let hint = glyph_import::TOO_LARGE;
    if name == "-" {
        return Ok(("standard input".into(), read_stdin(hint)?));
    }
    read_limited(File::open(path), &name, hint).map(|bytes| (name, bytes))
}

fn check_not_configured(config: &Config, slots: Range<usize>) -> Result<()> {
    let Some((slot, _)) = config.glyphs.range(slots).next() else { return Ok(()) };
    Err(bad_input(
        format!("slot {slot} belongs to a [[glyph]] table in {}", config.name()),
        "use another slot, or change that table in the config file",
    ))
}

fn check_room(chosen: &[&Candidate], slot: usize, font: Font) -> Result<()> {
    let count = chosen.len();
    let last = font.slots() - 1;
    if slot + count <= font.slots() {
        return Ok(());
    }
    Err(bad_input(
        format!(
            "{count} glyphs from slot {slot} would need slot {}: {}",
            slot + count - 1,
            labels(chosen.iter().copied())
        ),
        format!(
            "the last slot is {last}: start at a lower slot, or choose fewer glyphs with --name"
        ),
    ))
}

fn list(listing: &Listing, names: &[String]) -> Result<()> {
    let candidates = match names {
        [] => listing
            .candidates
            .iter()
            .filter(|candidate| candidate.selection != Selection::NotAGlyph)
            .collect(),
        _ => listing.choose(names)?,
    };
    if candidates.is_empty() {
        return Err(listing.no_glyph_error());
    }
    let draw = |rows: &Glyph| {
        let rows =
            rows.iter().map(|row| format!("\n{row:05b}").replace('0', ".").replace('1', "#"));
        rows.collect::<String>()
    };
    let describe = |candidate: &&Candidate| match (&candidate.glyph, candidate.selection) {
        (Err(cause), _) => format!("{}: {cause:#}", candidate.label()),
        (Ok(rows), Selection::Ambiguous(reason) | Selection::Skipped(reason)) => {
            format!("{} {reason}{}", candidate.label(), draw(rows))
        }
        (Ok(rows), _) => candidate.label() + &draw(rows),
    };
    output::line(&candidates.iter().map(describe).collect::<Vec<_>>().join("\n\n"))
}
