//! `lcdctl print`

use std::ffi::OsString;

use anyhow::Result;
use clap::{ArgGroup, Args};

use super::field::FieldOptions;
use super::follow::{self, Follower};
use super::{Global, value};
use crate::error::bad_input;
use crate::output;
use crate::scene::{Page, PageName, Printer, Time};
use crate::screen::{Losses, Panel, Placement, Screen, Target};
use crate::text::{Align, Text, Wrap};

/// Write text at the cursor, into a field, over the whole screen, or as a log
///
/// Arguments are joined by spaces; with none, standard input is read. One final newline is dropped.
/// A field is padded with spaces, and more lines take the rows below. Text that does not fit is cut;
/// with `--wrap scroll` it becomes a marquee, which any long-running command moves. Characters that
/// the module lacks are drawn into free glyph slots, or else transliterated.
#[derive(Debug, Args)]
#[command(group = ArgGroup::new("form").args(["row", "screen", "append"]))]
#[command(after_help = "Examples:
  lcdctl print --row 1 --col 10 --align right -5°C
  journalctl -f -o cat | lcdctl print --append --follow")]
pub struct Print {
    /// The text; a `-` that no letter follows is text too, as in -5°C
    #[arg(value_parser = value::word())]
    text: Vec<OsString>,

    #[command(flatten)]
    field: FieldOptions,

    /// Replace everything
    #[arg(long, conflicts_with_all = ["col", "width"])]
    screen: bool,

    /// Write under the last row that has text, scrolling up when the screen is full
    #[arg(long, conflicts_with_all = ["col", "width"])]
    append: bool,

    /// Align each line; needs --row, --screen or --append [default: left]
    #[arg(long, requires = "form", ignore_case = true)]
    align: Option<Align>,

    /// What to do with long lines [default: char at the cursor, word with --append, else none]
    #[arg(long, ignore_case = true)]
    wrap: Option<Wrap>,

    /// Show each line of standard input as it arrives; needs --row, --screen or --append
    #[arg(short, long, requires = "form", conflicts_with = "text")]
    follow: bool,

    /// Read \n, \t, \\, \0 to \7 (glyph slots) and \xNN (a ROM code)
    #[arg(short, long)]
    escapes: bool,

    /// Fail, and change nothing, if text would be cut or a character approximated
    #[arg(long)]
    strict: bool,
}

impl Print {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let printer = self.printer(config.panel)?;
        if self.follow {
            return follow::run(global, &config, printer);
        }
        let text = printer.prepare(value::text_or_stdin(&self.text)?)?;
        let losses = global.write(&config, |page, now| printer.print(page, &text, now))?;
        remark_on(losses);
        Ok(())
    }

    fn printer(&self, panel: Panel) -> Result<Printer> {
        let (target, wrap) = match self.field.named(panel.geometry)? {
            Some(field) => (Target::Field(field), Wrap::None),
            None if self.screen => (Target::Screen, Wrap::None),
            None if self.append => (Target::Log, Wrap::Word),
            None => (Target::Cursor, Wrap::Char),
        };
        let (wrap, align) = (self.wrap.unwrap_or(wrap), self.align.unwrap_or_default());
        if wrap == Wrap::Scroll && matches!(target, Target::Cursor | Target::Log) {
            return Err(bad_input(
                "--wrap scroll needs a place that stays put",
                "add --row or --screen",
            ));
        }
        let placement = Placement { target, wrap, align };
        Ok(Printer { panel, placement, escapes: self.escapes, strict: self.strict })
    }
}

pub fn remark_on(losses: Losses) {
    if losses.cut {
        output::remark("some of the text did not fit, and was cut");
    }
}

impl Follower for Printer {
    type Item = Text;

    fn read(&self, line: &[u8]) -> Result<Option<Text>> {
        let text = self.prepare(line.into())?;
        if self.strict {
            // A line that no frame shows must fit too.
            let mut page = Page::new(PageName::main(), Screen::new(self.panel));
            self.show(&text, &mut page, Time::ZERO)?;
        }
        Ok(Some(text).filter(|text| !(self.is_log() && text.is_blank())))
    }

    fn show(&self, text: &Text, page: &mut Page, now: Time) -> Result<()> {
        self.print(page, text, now).map(drop)
    }

    fn is_log(&self) -> bool {
        self.placement.target == Target::Log
    }
}
