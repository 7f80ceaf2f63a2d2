//! `lcdctl scroll`

use std::ffi::OsString;
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::Args;

use super::print::Printer;
use super::{Global, value};
use crate::display::{Live, Ticker};
use crate::screen::Target;
use crate::text::{Cell, Frame, Symbol, Wrap};

/// The spaces between the end of the text and its next beginning.
const GAP: usize = 4;

/// Run a marquee in one row, leaving the others still
///
/// Text that fits is just printed. Other commands can use the display meanwhile.
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  lcdctl scroll --row 0 --once 'A headline too long for one row'"
)]
pub struct Scroll {
    /// The row
    #[arg(long, value_name = "R", value_parser = value::count)]
    row: usize,

    /// The time for each step
    #[arg(long, value_name = "DURATION", default_value = "300ms", value_parser = value::interval)]
    interval: Duration,

    /// Stop after this long [default: run until interrupted]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,

    /// Stop when the end of the text is in view
    #[arg(long, conflicts_with = "lifetime")]
    once: bool,

    /// Read the escapes that `print -e` reads
    #[arg(short, long)]
    escapes: bool,

    /// The text; with none, standard input is read
    #[arg(value_parser = value::word())]
    text: Vec<OsString>,
}

impl Scroll {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let field = config.panel.geometry.field(self.row, 0, None)?;
        let printer = Printer::plain(config.panel, Target::Field(field), Wrap::None);
        let printer = Printer { escapes: self.escapes, ..printer };
        let text = printer.prepare(value::text_or_stdin(&self.text)?)?;
        let cells = one_line(text.symbols(config.panel.rom, &[]));

        let mut live = global.open_live(&config, self.lifetime)?.animated();
        if self.show(&mut live, cells.iter().copied())? {
            self.animate(&mut live, &cells, field.width)?;
            live.finish()?;
        }
        Ok(())
    }

    fn animate(&self, live: &mut Live, cells: &[Cell], width: usize) -> Result<()> {
        let mut ticker = Ticker::new(Instant::now(), self.interval);
        let mut offset = 0;
        while live.sleep_until(ticker.next())? {
            let step = ticker.catch_up(Instant::now());
            if self.once {
                // Steps that a late frame skips must not carry the end out of view.
                let last = cells.len().saturating_sub(width).max(offset + 1);
                offset = step.min(last as u128) as usize;
                if !self.show(live, cells.iter().copied().skip(offset))? {
                    break;
                }
            } else {
                let ring = cells.iter().copied().chain([Cell::Space; GAP]);
                let offset = (step % (cells.len() + GAP) as u128) as usize;
                self.show(live, ring.clone().skip(offset).chain(ring))?;
            }
        }
        Ok(())
    }

    /// Returns whether there is more than the row holds.
    fn show(&self, live: &mut Live, cells: impl Iterator<Item = Cell> + Clone) -> Result<bool> {
        let mut cut = false;
        live.frame(|screen| {
            cut = screen.show_window(self.row, cells.clone()).cut;
            Ok(())
        })?;
        Ok(cut)
    }
}

fn one_line(symbols: impl Iterator<Item = Symbol>) -> Vec<Cell> {
    let joined = symbols
        .map(|symbol| if symbol == Symbol::Newline { Symbol::Cell(Cell::Space) } else { symbol });
    let mut cells =
        Frame::new(usize::MAX, 1, Wrap::None).lay_out(joined).rows.pop_front().unwrap_or_default();
    cells.truncate(cells.iter().rposition(|&cell| cell != Cell::Space).map_or(0, |last| last + 1));
    cells
}
