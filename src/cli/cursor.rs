//! `lcdctl cursor`

use anyhow::Result;
use clap::{Args, ValueEnum};

use super::Global;

/// Choose how the cursor looks
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  lcdctl cursor blink")]
pub struct Cursor {
    /// The new style, which lasts until you change it
    #[arg(ignore_case = true)]
    style: CursorStyle,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
enum CursorStyle {
    Off,
    Underline,
    Blink,
    Both,
}

impl Cursor {
    pub fn run(self, global: &Global) -> Result<()> {
        let underline = matches!(self.style, CursorStyle::Underline | CursorStyle::Both);
        let blink = matches!(self.style, CursorStyle::Blink | CursorStyle::Both);
        global.edit(&global.load()?, |screen| screen.style_cursor(underline, blink))
    }
}
