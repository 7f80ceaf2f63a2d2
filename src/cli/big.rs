//! `lcdctl big`

use std::ffi::OsString;

use anyhow::Result;
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::{Global, choice, value};
use crate::driver::OnFailure;
use crate::error::bad_input;
use crate::hd44780::Geometry;
use crate::output;
use crate::scene::Printer;
use crate::screen::{BigArea, BigOutcome, BigText, Target};
use crate::text::{Align, Wrap};

/// Draw digits that are two or four rows tall
///
/// The digits replace their rows, from --col to the end. A time such as 12:34 fits in 16 columns.
/// If the text has a label, as in temp=48.3'C, only the number is drawn. A number that is too wide
/// is shown in ordinary digits.
#[derive(Debug, Args)]
#[command(
    after_help = "Examples:\n  lcdctl big \"$(date +%H:%M)\"\n  lcdctl big --align right 21.5°C"
)]
pub struct Big {
    /// The top row
    #[arg(long, value_name = "R", default_value = "0", value_parser = value::count)]
    row: usize,

    /// The first column
    #[arg(long, value_name = "C", default_value = "0", value_parser = value::count)]
    col: usize,

    /// The height of the digits, in rows
    #[arg(long, value_name = "N", default_value = "2")]
    #[arg(value_parser = PossibleValuesParser::new(["2", "4"]).try_map(|rows| rows.parse::<usize>()))]
    rows: usize,

    /// How to align the digits
    #[arg(long, default_value = "left", ignore_case = true, value_parser = choice::align())]
    align: Align,

    /// Fail, and change nothing, if the digits do not fit or there are too few free glyph slots
    #[arg(long)]
    strict: bool,

    /// Digits, `:`, `.`, `-` and spaces; `+`, `%`, `°` and letters stay small. Without it, standard
    /// input is read
    #[arg(value_parser = value::word())]
    text: Vec<OsString>,
}

impl Big {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let area = self.area(config.panel.geometry)?;
        let printer = Printer::plain(config.panel, Target::Field(area.top), Wrap::None);
        let printer = Printer { strict: self.strict, ..printer };
        let text = printer.prepare(value::text_or_stdin(&self.text)?)?;
        let digits = BigText::find(text.chars().collect())?;
        let too_wide =
            |form| format!("{} does not fit in {} columns {form}", text.quoted(), area.top.width);
        let is_big = global.write(&config, OnFailure::Store, |canvas, _| {
            let BigOutcome { is_big, losses } =
                canvas.edit(|screen| screen.draw_big(area, &digits));
            if losses.cut {
                return Err(bad_input(
                    too_wide("even in ordinary digits"),
                    "round it, or shorten it",
                ));
            }
            if self.strict && !is_big {
                return Err(bad_input(too_wide("in big digits"), "shorten it, or remove --strict"));
            }
            printer.check_strict(losses, &text).map(|_| is_big)
        })?;
        if !is_big {
            output::notice(&too_wide("in big digits, so it is shown in ordinary digits"));
        }
        Ok(())
    }

    fn area(&self, geometry: Geometry) -> Result<BigArea> {
        let Self { row, rows, align, .. } = *self;
        let hint = match geometry.rows.checked_sub(rows) {
            Some(last) if row <= last => {
                return Ok(BigArea { top: geometry.field(row, self.col, None)?, rows, align });
            }
            Some(last) => format!("give a --row of at most {last}"),
            None if geometry.rows == 1 => "use `print` on a display with one row".into(),
            None => "leave out --rows".into(),
        };
        Err(bad_input(
            format!("a {} display has no {rows} rows starting at row {row}", geometry.size()),
            hint,
        ))
    }
}
