//! `lcdctl show`

use std::io;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, ValueHint};
use rustix::fs::Access;

use super::common::global::own_page_option;
use super::{Global, value};
use crate::error::{bad_input, failure};
use crate::{file, output, preview};

/// Print what is on the display
///
/// This uses lcdctl's stored state, and sends nothing to the display. Custom characters appear as
/// circled slot numbers. The JSON has `rows` (each padded to the full width), `cursor` (`row`,
/// `col`, `underline`, `blink`), `display`, `backlight`, `page`, `alert` and `paused`.
#[derive(Debug, Args)]
#[command(args = own_page_option("Show this page instead of what is on the display"))]
#[command(after_help = "Examples:\n  lcdctl show --json\n  lcdctl show --png screen.png")]
pub struct Show {
    /// Print JSON instead of a drawing
    #[arg(long)]
    json: bool,

    /// Write a picture of the display to this file, or to standard output with `-`
    #[arg(long, value_name = "FILE", value_parser = value::path(), value_hint = ValueHint::FilePath)]
    png: Option<PathBuf>,
}

impl Show {
    pub fn run(self, global: &Global) -> Result<()> {
        let to_stdout = self.png.as_deref() == Some(Path::new("-"));
        if to_stdout && self.json {
            return Err(bad_input(
                "--json and `--png -` cannot both write to standard output",
                "give --png a file",
            ));
        }
        let config = global.load()?;
        let mut display = global.open(&config)?;
        let mut view = display.last_written_scene().view();
        if let Some(name) = &global.page {
            view = display.preview_page(name)?;
        }
        let note = display.other_stored_display().map(|shape| {
            format!("the state is for {shape}, so the next command that writes starts from a blank screen")
        });
        match &self.png {
            Some(_) if to_stdout => output::write(&preview::png(&view)?)?,
            Some(path) => save(path, &preview::png(&view)?).map_err(|error| {
                let cause = format!("cannot write {}: {error}", path.display());
                failure(cause, "give --png a file in a directory that you can write to")
            })?,
            None if !self.json => {
                let lines: Vec<_> = [preview::draw_text(&view)].into_iter().chain(note).collect();
                return output::line(&lines.join("\n"));
            }
            None => {}
        }
        if let Some(note) = note {
            output::notice(&note);
        }
        if self.json { output::line(&preview::json(&view).to_string()) } else { Ok(()) }
    }
}

/// Checks the file's permissions first, because replacing it would also succeed if it were
/// read-only.
fn save(path: &Path, picture: &[u8]) -> io::Result<()> {
    if path.exists() {
        rustix::fs::access(path, Access::WRITE_OK)?;
    }
    file::replace(path, picture, None)
}
