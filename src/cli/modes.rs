//! The commands that stand for one instruction each: `init`, `goto`, `home`, `display`,
//! `cursor`, `shift` and `entry`.

use anyhow::Result;
use clap::{Args, ValueEnum};

use super::{Global, value};
use crate::hd44780::{self, Direction};

/// Initialise the module: blank screen, cursor home and hidden, no glyphs or pages, backlight on
///
/// The first command after boot does this by itself. It is needed only to start afresh, or to wake
/// a module whose own reset failed after it lost power.
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl init")]
pub struct Init;

/// Move the cursor
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl goto 1 0")]
pub struct Goto {
    /// The row, from 0
    #[arg(value_parser = value::count)]
    row: usize,
    /// The column, from 0
    #[arg(value_parser = value::count)]
    col: usize,
}

/// Move the cursor to row 0, column 0, and undo a shift
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl home")]
pub struct Home;

/// Show or hide the text, which is kept either way
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl display off")]
pub struct DisplaySwitch {
    /// Remembered until it is changed
    #[arg(ignore_case = true)]
    state: Switch,
}

/// Choose how the cursor looks
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl cursor blink")]
pub struct Cursor {
    /// Remembered until it is changed
    #[arg(ignore_case = true)]
    style: CursorStyle,
}

/// Shift the whole display, or the cursor, as the controller does
///
/// Each of the controller's lines is a ring of 40 cells (80 on one-line glass). On a 20x4, rows 0
/// and 2 are one such ring, and rows 1 and 3 the other.
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl shift left 4")]
pub struct Shift {
    /// The way that the text or the cursor moves
    #[arg(ignore_case = true)]
    direction: Direction,
    /// How many cells
    #[arg(value_name = "N", default_value = "1", value_parser = value::count)]
    steps: usize,
    /// Move the cursor instead of the text
    #[arg(long)]
    cursor: bool,
}

/// Set the controller's entry mode, which plain `print` and `raw` write under
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl entry right --shift")]
pub struct Entry {
    /// The way that the cursor moves after each character
    #[arg(ignore_case = true)]
    direction: Direction,
    /// Shift the display with each character, so that the cursor seems to stand still
    #[arg(long)]
    shift: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
enum Switch {
    On,
    Off,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
enum CursorStyle {
    Off,
    Underline,
    Blink,
    Both,
}

impl Init {
    pub fn run(self, global: &Global) -> Result<()> {
        global.open(&global.load()?)?.initialise()
    }
}

impl Goto {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let field = config.panel.geometry.field(self.row, self.col, None)?;
        global.edit(&config, |screen| screen.go_to(field.row, field.column))
    }
}

impl Home {
    pub fn run(self, global: &Global) -> Result<()> {
        global.edit(&global.load()?, |screen| screen.home())
    }
}

impl DisplaySwitch {
    pub fn run(self, global: &Global) -> Result<()> {
        global
            .edit_scene(&global.load()?, |scene, _| scene.switch_display(self.state == Switch::On))
    }
}

impl Cursor {
    pub fn run(self, global: &Global) -> Result<()> {
        let has = |part| self.style == part || self.style == CursorStyle::Both;
        let (underline, blink) = (has(CursorStyle::Underline), has(CursorStyle::Blink));
        global.edit(&global.load()?, |screen| screen.style_cursor(underline, blink))
    }
}

impl Shift {
    pub fn run(self, global: &Global) -> Result<()> {
        global.edit(&global.load()?, |screen| match self.cursor {
            true => screen.shift_cursor(self.direction, self.steps),
            false => screen.shift_display(self.direction, self.steps),
        })
    }
}

impl Entry {
    pub fn run(self, global: &Global) -> Result<()> {
        let entry = hd44780::Entry { direction: self.direction, shift: self.shift };
        global.edit(&global.load()?, |screen| screen.set_entry(entry))
    }
}
