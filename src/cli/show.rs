//! `lcdctl show`

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, ValueHint};

use super::{Global, value};
use crate::error::{bad_input, failure};
use crate::{output, render};

/// Show what the display holds, from its remembered state; moves no pin
///
/// Glyphs that you loaded appear as circled slot numbers. The JSON has `rows` (full-width strings),
/// `cursor` (`row`, `col`, `underline`, `blink`), `display` and `backlight`.
#[derive(Debug, Args)]
#[command(after_help = "Examples:\n  lcdctl show --json\n  lcdctl show --png screen.png")]
pub struct Show {
    /// Print JSON instead of a sketch
    #[arg(long)]
    json: bool,

    /// Write a picture of the module instead of a sketch; `-` is standard output
    #[arg(long, value_name = "FILE", value_parser = value::path(), value_hint = ValueHint::FilePath)]
    png: Option<PathBuf>,
}

impl Show {
    pub fn run(self, global: &Global) -> Result<()> {
        let to_stdout = self.png.as_deref() == Some(Path::new("-"));
        if to_stdout && self.json {
            return Err(bad_input(
                "--json and `--png -` both want standard output",
                "give --png a file",
            ));
        }
        let config = global.load()?;
        let view = global.open(&config)?.remembered().view(config.panel);
        match &self.png {
            Some(_) if to_stdout => output::write(&render::png(&view)?)?,
            Some(path) => fs::write(path, render::png(&view)?).map_err(|error| {
                let cause = format!("cannot write {}: {error}", path.display());
                failure(cause, "give --png a file in a directory that you can write to")
            })?,
            None if !self.json => output::line(&render::sketch(&view))?,
            None => {}
        }
        if self.json { output::line(&render::json(&view).to_string()) } else { Ok(()) }
    }
}
