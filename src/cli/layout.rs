//! `lcdctl layout`

use std::ffi::OsString;

use anyhow::Result;
use clap::Args;

use super::{Global, value};
use crate::driver::OnFailure;
use crate::error::{self, Hint, bad_input};
use crate::layout::{self, FILTERS, Template};
use crate::text::Text;
use crate::values::built_in::{BUILT_INS, BuiltIn, Parameter};

const ABOUT: &str = "Describe a screen once; lcdctl redraws it when its values change";
const DESCRIPTION: &str = "\
Each argument is the template of one row. A placeholder is a name in braces, such as {room}. Its \
full form is {NAME:FORMAT|FILTER|STYLE}, in which only NAME is required, and there can be several \
filters. Write {{ and }} to show braces. Any other write to a row ends its layout.

NAME is a value from `lcdctl set`, or a built-in value. Run `lcdctl animate` to keep the built-in \
values up to date.

FORMAT is an alignment (<, ^ or >), a width and a number of decimals, as in >5.1. All three are \
optional. The width * takes the space that is left in the row. A width such as 02 pads a number \
with zeros.

STYLE is `bar`, `graph`, `scroll` or `big`. A bar or a graph can have a range, as in `bar 0..255` \
or `bar 0..length`. With the range `0..`, a graph scales itself.";

#[derive(Debug, Args)]
#[command(about = ABOUT, long_about = long_about())]
#[command(after_help = "Examples:
  lcdctl layout '{@host:*} {@time}' 'CPU {@cpu:3}% {@cpu|bar}'
  lcdctl layout --page music '{title|or station|scroll}' '{elapsed|bar 0..length}'")]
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
        let geometry = config.panel.geometry;
        let first_row = self.row.unwrap_or(0);
        geometry.field(first_row, 0, None)?;
        let text = self.text()?;
        let text = if self.escapes { text.with_escapes(config.panel.font)? } else { text };
        let templates = Template::parse_lines(&text, first_row)
            .and_then(|templates| {
                layout::check_fit(&templates, first_row, geometry).map(|()| templates)
            })
            .map_err(|problem| self.with_advice_on_quotes(problem, geometry.rows))?;
        global.write(&config, OnFailure::Store, |canvas, _| {
            match self.row {
                Some(row) => canvas.set_layout(row, &templates),
                None => canvas.replace_with_layout(&templates),
            }
            Ok(())
        })
    }

    /// Without quotes, the shell splits a template at each space, and ends it at a `|`, `<` or `>`.
    fn with_advice_on_quotes(&self, problem: anyhow::Error, rows: usize) -> anyhow::Error {
        let is_unfinished = |template: &OsString| {
            let bytes = template.as_encoded_bytes();
            bytes.iter().rfind(|byte| b"{}".contains(byte)) == Some(&b'{')
        };
        if self.templates.len() <= rows && !self.templates.iter().any(is_unfinished) {
            return problem;
        }
        let advice = "put single quotes around each row, as in `lcdctl layout 'Time {@time}' 'CPU {@cpu|bar}'`";
        bad_input(format!("{problem:#}"), Hint::from(advice).or(error::hint(&problem)))
    }

    fn text(&self) -> Result<Text> {
        if !self.templates.is_empty() {
            let rows: Vec<_> = self.templates.iter().map(|row| row.as_encoded_bytes()).collect();
            return Ok(Text::new(rows.join(&b'\n')));
        }
        let text = Text::new(value::text_or_stdin(&[])?).without_final_blank_lines();
        if text.is_blank() {
            let hint = "give a template for each row, as in `lcdctl layout '{@host}' '{@time}'`";
            return Err(bad_input("there is no template", hint));
        }
        Ok(text)
    }
}

/// Lists the filters and the built-in values from their tables.
fn long_about() -> String {
    let line = |name: &str, about: &str| format!("\n  {name:<33}  {about}");
    let mut filters: String =
        FILTERS.iter().map(|filter| line(filter.example, filter.about)).collect();
    filters += &line("{sunrise|%H:%M}", "Show a timestamp with the codes of `date`");
    let built_in = |built_in: &BuiltIn| {
        let brackets = match built_in.parameter {
            Some(Parameter::MountPoint) => "[(MOUNT_POINT)]",
            Some(Parameter::Interface) => "[(INTERFACE)]",
            None => "",
        };
        line(&format!("@{}{brackets}", built_in.name), built_in.about)
    };
    let built_ins: String = BUILT_INS.iter().map(built_in).collect();
    format!("{ABOUT}\n\n{DESCRIPTION}\n\nFilters:{filters}\n\nBuilt-in values:{built_ins}")
}
