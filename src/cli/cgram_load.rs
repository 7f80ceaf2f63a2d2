//! `lcdctl cgram-load`

use std::fs::File;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::{ArgGroup, Args, ValueHint};

use super::{Global, value};
use crate::error::bad_input;
use crate::hd44780::Font;
use crate::text::glyph_file::{self, Glyph};
use crate::text::{decode, read_limited, read_stdin};

/// Load your own glyphs into slots, which `print -e` shows as \0 to \7
///
/// A glyph is 7 or 8 rows of 5 dots (up to 11 with the 5x10 font). Write rows as art (# X * 1 on;
/// . _ 0 and space off) or as numbers (0x0A, 0b01010, B01010, 0AH, 01010, 10), bare or in a pasted C,
/// Arduino, Python or assembler listing. The text and the cursor stay as they are.
#[derive(Debug, Args)]
#[command(group = ArgGroup::new("source").required(true).args(["rows", "file", "free"]))]
#[command(override_usage = "lcdctl cgram-load <SLOT> <ROW...|--file <FILE>|--free>")]
#[command(after_help = "Example:
  lcdctl cgram-load 0 0x00 0x0A 0x1F 0x1F 0x0E 0x04 0x00 && lcdctl print -e 'I \\0 Pi'")]
pub struct CgramLoad {
    /// The slot: 0 to 7, or 0 to 3 with the 5x10 font
    #[arg(value_parser = value::count)]
    slot: usize,

    /// The rows, from the top
    #[arg(value_name = "ROW", value_parser = value::string())]
    rows: Vec<String>,

    /// Read glyphs from a file, or from standard input with `-`; several fill consecutive slots
    #[arg(long, value_parser = value::path(), value_hint = ValueHint::FilePath)]
    file: Option<PathBuf>,

    /// Give the slot back, for characters that lcdctl draws by itself
    #[arg(long)]
    free: bool,
}

impl CgramLoad {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let font = config.panel.font;
        let slot = font.check_slot(self.slot)?;
        let glyphs = match &self.file {
            Some(path) => read(path, font)?,
            None if self.free => {
                return global.edit_scene(&config, |scene, _| {
                    scene.screens().for_each(|screen| screen.free_slot(slot))
                });
            }
            None => vec![glyph_file::parse_arguments(&self.rows, font)?],
        };
        if slot + glyphs.len() > font.slots() {
            return Err(bad_input(
                format!(
                    "{} glyphs from slot {slot} would need slot {}",
                    glyphs.len(),
                    slot + glyphs.len() - 1
                ),
                format!("the last slot is {}: start lower, or load fewer", font.slots() - 1),
            ));
        }
        global.edit_scene(&config, |scene, _| {
            scene.screens().for_each(|screen| screen.load_glyphs(slot, &glyphs))
        })
    }
}

fn read(path: &Path, font: Font) -> Result<Vec<Glyph>> {
    let (name, bytes) = match path.display().to_string() {
        name if name == "-" => ("standard input".into(), read_stdin()?),
        name => {
            let bytes = read_limited(File::open(path), &name)?;
            (name, bytes)
        }
    };
    glyph_file::parse(&String::from_iter(decode(&bytes)), font).context(name)
}
