//! `lcdctl print`

use std::ffi::OsString;

use anyhow::Result;
use clap::{ArgGroup, Args};

use super::{Global, follow, value};
use crate::error::bad_input;
use crate::output;
use crate::screen::{Losses, Panel, Placement, Screen, Target};
use crate::text::{Align, Text, Wrap};

/// Write text at the cursor, into a field, over the whole screen, or as a log
///
/// Arguments are joined by spaces; with none, standard input is read. One final newline is dropped.
/// Text that does not fit is cut. Characters that the module lacks are drawn into free glyph slots,
/// or else transliterated.
#[derive(Debug, Args)]
#[command(group = ArgGroup::new("form").args(["row", "screen", "append"]))]
#[command(after_help = "Examples:
  lcdctl print --row 1 --col 10 --align right -5°C
  journalctl -f -o cat | lcdctl print --append --follow")]
pub struct Print {
    /// The text; a `-` that no letter follows is text too, as in -5°C
    #[arg(value_parser = value::word())]
    text: Vec<OsString>,

    /// Replace a field of this row, padded with spaces; more lines take the rows below
    #[arg(long, value_name = "R", value_parser = value::count)]
    row: Option<usize>,

    /// The field's first column [default: 0]
    #[arg(long, value_name = "C", value_parser = value::count)]
    #[arg(requires = "row", conflicts_with_all = ["screen", "append"])]
    col: Option<usize>,

    /// The field's width [default: to the end of the row]
    #[arg(long, value_name = "W", value_parser = value::count)]
    #[arg(requires = "row", conflicts_with_all = ["screen", "append"])]
    width: Option<usize>,

    /// Replace everything
    #[arg(long)]
    screen: bool,

    /// Write under the last row that has text, scrolling up when the screen is full
    #[arg(long)]
    append: bool,

    /// Align each line; needs --row, --screen or --append [default: left]
    #[arg(long, requires = "form", ignore_case = true)]
    align: Option<Align>,

    /// How to break long lines [default: char at the cursor, word with --append, else none]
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

/// The options of `print`, checked against a panel.
#[derive(Clone, Copy)]
pub struct Printer {
    pub panel: Panel,
    pub placement: Placement,
    pub escapes: bool,
    pub strict: bool,
}

impl Print {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let printer = self.printer(config.panel)?;
        if self.follow {
            return follow::run(global.open_live(&config, None)?, printer);
        }
        let text = printer.prepare(value::text_or_stdin(&self.text)?)?;
        let losses =
            global.open(&config)?.update(|scene| printer.print(&mut scene.screen, &text))?;
        remark_on(losses);
        Ok(())
    }

    fn printer(&self, panel: Panel) -> Result<Printer> {
        let (target, wrap) = match self.row {
            Some(row) => {
                let field = panel.geometry.field(row, self.col.unwrap_or(0), self.width)?;
                (Target::Field(field), Wrap::None)
            }
            None if self.screen => (Target::Screen, Wrap::None),
            None if self.append => (Target::Log, Wrap::Word),
            None => (Target::Cursor, Wrap::Char),
        };
        let (wrap, align) = (self.wrap.unwrap_or(wrap), self.align.unwrap_or_default());
        let placement = Placement { target, wrap, align };
        Ok(Printer { panel, placement, escapes: self.escapes, strict: self.strict })
    }
}

impl Printer {
    pub fn plain(panel: Panel, target: Target, wrap: Wrap) -> Self {
        let placement = Placement { target, wrap, align: Align::Left };
        Self { panel, placement, escapes: false, strict: false }
    }

    /// All that can be done before the display is locked.
    pub fn prepare(&self, bytes: Vec<u8>) -> Result<Text> {
        let unescape =
            |text: Text| if self.escapes { text.with_escapes(self.panel.font) } else { Ok(text) };
        // At the cursor, a final `\n` that was spelled out is the way to end a line.
        let text = match self.placement.target {
            Target::Cursor => unescape(Text::new(bytes).without_final_newline())?,
            _ => unescape(Text::new(bytes))?.without_final_newline(),
        };
        match self.strict.then(|| text.first_approximation(self.panel.rom)).flatten() {
            Some(c) => Err(bad_input(
                format!("{c:?} (U+{:04X}) is neither in the ROM nor in lcdctl's font", c as u32),
                "draw it with `cgram-load`, or drop --strict to have it transliterated",
            )),
            None => Ok(text),
        }
    }

    pub fn print(&self, screen: &mut Screen, text: &Text) -> Result<Losses> {
        match screen.print(text, self.placement) {
            Losses { cut: true, .. } if self.strict => Err(bad_input(
                format!(
                    "{} does not fit in its place on a {} display",
                    text.quoted(),
                    self.panel.geometry.size()
                ),
                "shorten it, try another --wrap, or drop --strict to have it cut",
            )),
            Losses { crowded_out: Some(c), .. } if self.strict => Err(bad_input(
                format!("no glyph slot is free to draw {c:?}"),
                "give one back with `cgram-load SLOT --free`, or drop --strict to have it transliterated",
            )),
            losses => Ok(losses),
        }
    }
}

pub fn remark_on(losses: Losses) {
    if losses.cut {
        output::remark("some of the text did not fit, and was cut");
    }
}
