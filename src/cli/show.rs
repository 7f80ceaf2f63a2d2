//! `lcdctl show`

use std::io;
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, ValueHint};
use rustix::fs::Access;

use super::{Global, value};
use crate::error::{bad_input, failure};
use crate::scene::View;
use crate::{file, output, preview};

/// Show what is in view, or the page that --page names, from the remembered state; moves no pin
///
/// Glyphs that you loaded appear as circled slot numbers. The JSON has `rows` (full-width strings),
/// `cursor` (`row`, `col`, `underline`, `blink`), `display`, `backlight`, `page` and `alert`.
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
        let display = global.open(&config)?;
        let (mut scene, other_shape) = display.recall();
        let mut view = scene.view(config.panel);
        if let Some(name) = &global.page {
            scene.expire(display.now());
            let screen = scene.page(name)?.screen.clone();
            view = View { screen, page: name.clone(), is_alert: false, ..view };
        }
        let note = other_shape.map(|shape| {
            format!("the state is for {shape}, so the next command that writes starts from a blank screen")
        });
        match &self.png {
            Some(_) if to_stdout => output::write(&preview::png(&view)?)?,
            Some(path) => save(path, &preview::png(&view)?).map_err(|error| {
                let cause = format!("cannot write {}: {error}", path.display());
                failure(cause, "give --png a file in a directory that you can write to")
            })?,
            None if !self.json => {
                let lines: Vec<_> = [preview::sketch(&view)].into_iter().chain(note).collect();
                return output::line(&lines.join("\n"));
            }
            None => {}
        }
        note.iter().for_each(|note| output::remark(note));
        if self.json { output::line(&preview::json(&view).to_string()) } else { Ok(()) }
    }
}

/// Replacing a file would get round its being read-only.
fn save(path: &Path, picture: &[u8]) -> io::Result<()> {
    if path.exists() {
        rustix::fs::access(path, Access::WRITE_OK)?;
    }
    file::replace(path, picture, None)
}
