//! `lcdctl layout`

use std::ffi::OsString;

use anyhow::Result;
use clap::Args;

use super::{Global, value};
use crate::driver::OnFailure;
use crate::error::bad_input;
use crate::layout::{self, Template};
use crate::text::Text;

/// Describe a screen once; lcdctl redraws it when its values change
///
/// Each argument is the template of one row. A placeholder is {NAME}, {NAME:FORMAT}, {NAME|STYLE} or
/// {NAME:FORMAT|STYLE}. Write {{ and }} to show braces. Any other write to a row ends its layout.
///
/// NAME is a value from `lcdctl set`, or one of the built-in values: time, date, host, ip, uptime,
/// load, cpu, mem, disk and temp. Run `lcdctl animate` to keep the built-in values up to date.
///
/// FORMAT is an alignment (<, ^ or >), a width and a number of decimals, as in >5.1. All three are
/// optional. The width * takes the space that is left in the row.
///
/// STYLE is `bar`, `graph`, `scroll` or `big`. A bar or a graph can have a range, as in `bar 0..255`.
/// For time and date, STYLE can be a format such as %H:%M:%S.
#[derive(Debug, Args)]
#[command(after_help = "Examples:
  lcdctl layout '{host:*} {time}' 'CPU {cpu:3}% {cpu|bar}'
  lcdctl layout --page music '{title|scroll}' '{position|bar 0..1} {volume:3}%'")]
pub struct Layout {
    /// The template of each row; without any, the lines of standard input are read
    #[arg(value_name = "ROW", value_parser = value::word())]
    templates: Vec<OsString>,

    /// Start at this row, and leave the other rows as they are [default: replace the whole page]
    #[arg(long, value_name = "R", value_parser = value::count)]
    row: Option<usize>,

    /// Interpret the same escapes as `print -e`
    #[arg(short, long)]
    escapes: bool,
}

impl Layout {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let (geometry, first_row) = (config.panel.geometry, self.row.unwrap_or(0));
        geometry.field(first_row, 0, None)?;
        let text = self.text()?;
        let text = if self.escapes { text.with_escapes(config.panel.font)? } else { text };
        let templates = Template::parse_lines(&text, first_row)?;
        layout::check_fit(&templates, first_row, geometry)?;
        global.write(&config, OnFailure::Store, |canvas, _| {
            match self.row {
                Some(row) => canvas.set_layout(row, &templates),
                None => canvas.replace_with_layout(&templates),
            }
            Ok(())
        })
    }

    fn text(&self) -> Result<Text> {
        if !self.templates.is_empty() {
            let rows: Vec<_> = self.templates.iter().map(|row| row.as_encoded_bytes()).collect();
            return Ok(Text::new(rows.join(&b'\n')));
        }
        let text = Text::new(value::text_or_stdin(&[])?).without_final_blank_lines();
        if text.is_blank() {
            let hint = "give a template for each row, as in `lcdctl layout '{host}' '{time}'`";
            return Err(bad_input("there is no template", hint));
        }
        Ok(text)
    }
}
