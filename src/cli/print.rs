//! `lcdctl print`

use std::ffi::OsString;

use anyhow::Result;
use clap::{ArgGroup, Args};

use super::common::field::FieldOptions;
use super::{Global, choice, value};
use crate::driver::OnFailure;
use crate::error::bad_input;
use crate::output;
use crate::scene::Printer;
use crate::screen::{Panel, Placement, Target};
use crate::tasks::follow::TextLines;
use crate::text::{Align, Wrap};

/// Write text at the cursor, in a row, on the whole screen, or as a log
///
/// The arguments are joined with spaces. Without arguments, standard input is read. One final
/// newline is dropped. With --row, the rest of the field is cleared, and further lines go to the rows
/// below. Text that does not fit is cut, unless you use `--wrap scroll`. Characters that the display
/// does not have are drawn as automatic glyphs, or replaced by similar letters.
#[derive(Debug, Args)]
#[command(group = ArgGroup::new("form").args(["row", "screen", "append"]))]
#[command(after_help = "Examples:
  lcdctl print --row 1 --col 10 --align right -5°C
  journalctl -f -o cat | lcdctl print --append --follow")]
pub struct Print {
    /// The text; it may start with `-` if no letter follows, as in -5°C
    #[arg(value_parser = value::word())]
    text: Vec<OsString>,

    #[command(flatten)]
    field: FieldOptions,

    /// Replace everything on the screen
    #[arg(long, conflicts_with_all = ["col", "width"])]
    screen: bool,

    /// Write below the last row that has text, and scroll up when the screen is full
    #[arg(long, conflicts_with_all = ["col", "width"])]
    append: bool,

    /// How to align each line; needs --row, --screen or --append [default: left]
    #[arg(long, requires = "form", ignore_case = true, value_parser = choice::align())]
    align: Option<Align>,

    /// What to do with long lines [default: char at the cursor, word with --append, otherwise none]
    #[arg(long, ignore_case = true, value_parser = choice::wrap())]
    wrap: Option<Wrap>,

    /// Show each line of standard input as it arrives; needs --row, --screen or --append
    #[arg(short, long, requires = "form", conflicts_with = "text")]
    follow: bool,

    /// Interpret \n, \t, \\, \0 to \7 (custom characters) and \xNN (a ROM code)
    #[arg(short, long)]
    escapes: bool,

    /// Fail, and change nothing, if the text does not fit or a character cannot be shown exactly
    #[arg(long)]
    strict: bool,
}

impl Print {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let printer = self.printer(config.panel)?;
        if self.follow {
            let printer = |panel| self.printer(panel);
            return global.follow(
                &config,
                TextLines::new(&printer, global.destination()),
                self.strict,
            );
        }
        let text = printer.prepare(value::text_or_stdin(&self.text)?)?;
        let on_failure = match printer.placement.target {
            Target::Cursor | Target::Log => OnFailure::Discard,
            Target::Field(_) | Target::Screen => OnFailure::Store,
        };
        if global.write(&config, on_failure, |canvas, now| printer.print(canvas, &text, now))?.cut {
            let advice = match (printer.placement.wrap, printer.placement.target) {
                (Wrap::Scroll, _) => "`lcdctl scroll` can show a longer text",
                (Wrap::None, Target::Screen) => "add `--wrap word` or `--wrap scroll`",
                (_, Target::Field(_) | Target::Screen) => "to scroll it, use `--wrap scroll`",
                (_, Target::Cursor) => {
                    "to replace the whole screen, add `--screen`; to scroll a row, use `--row 0 --wrap scroll`"
                }
                _ => "to scroll it, use `--row 0 --wrap scroll`",
            };
            output::notice(&format!("some of the text did not fit, and was cut; {advice}"));
        }
        Ok(())
    }

    fn printer(&self, panel: Panel) -> Result<Printer> {
        let (target, wrap) = match self.field.named(panel.geometry)? {
            Some(field) => (Target::Field(field), Wrap::None),
            None if self.screen => (Target::Screen, Wrap::None),
            None if self.append => (Target::Log, Wrap::Word),
            None => (Target::Cursor, Wrap::Char),
        };
        let wrap = self.wrap.unwrap_or(wrap);
        let align = self.align.unwrap_or_default();
        if wrap == Wrap::Scroll && matches!(target, Target::Cursor | Target::Log) {
            return Err(bad_input("--wrap scroll needs a fixed place", "add --row or --screen"));
        }
        let placement = Placement { target, wrap, align };
        Ok(Printer { panel, placement, escapes: self.escapes, strict: self.strict })
    }
}
