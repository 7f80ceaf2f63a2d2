//! Placing text on a page, for every command that shows text.

use anyhow::Result;

use super::{Claim, Marquee, Page, Time};
use crate::error::bad_input;
use crate::hd44780::Field;
use crate::screen::{Losses, Panel, Placement, Target};
use crate::text::{Align, Text, Wrap};

/// Every command reads and writes the whole state.
const LONGEST_MARQUEE: usize = 1024;

/// The options of `print`, checked against a panel.
#[derive(Clone, Copy)]
pub struct Printer {
    pub panel: Panel,
    pub placement: Placement,
    pub escapes: bool,
    pub strict: bool,
}

impl Printer {
    pub fn plain(panel: Panel, target: Target, wrap: Wrap) -> Self {
        let placement = Placement { target, wrap, align: Align::Left };
        Self { panel, placement, escapes: false, strict: false }
    }

    pub fn aligned(self, align: Align) -> Self {
        Self { placement: Placement { align, ..self.placement }, ..self }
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
        if self.placement.wrap == Wrap::Scroll {
            self.check_marquees(&text)?;
        }
        match self.strict.then(|| text.first_approximation(self.panel.rom)).flatten() {
            Some(c) => Err(bad_input(
                format!("{c:?} (U+{:04X}) is neither in the ROM nor in lcdctl's font", c as u32),
                "draw it with `cgram-load`, or drop --strict to have it transliterated",
            )),
            None => Ok(text),
        }
    }

    pub fn print(&self, page: &mut Page, text: &Text, now: Time) -> Result<Losses> {
        let losses = match self.placement.wrap {
            Wrap::Scroll => self.print_marquees(page, text, now),
            _ => page.edit(|screen| screen.print(text, self.placement)),
        };
        self.judge(losses, text)
    }

    fn print_marquees(&self, page: &mut Page, text: &Text, now: Time) -> Losses {
        let running = page.marquees.clone();
        let mut losses = page.edit(|screen| screen.print(text, self.placement));
        let older = page.marquees.len();
        for (index, (field, line)) in self.lines(text).enumerate() {
            page.claim(Claim { field, at: now });
            if losses.overlong >> index & 1 == 1 {
                let same = running.iter().find(|old| (old.field, &old.text) == (field, &line));
                page.marquees.push(same.cloned().unwrap_or_else(|| Marquee::new(field, line, now)));
            }
        }
        page.redraw(|_| {});
        let refused = page.marquees[older..].iter().find_map(|marquee| marquee.refused.first());
        losses.crowded_out = losses.crowded_out.or(refused.map(|drawing| drawing.appearance()));
        losses
    }

    /// The lines that have a row, each with its field. Even no text has one.
    fn lines(&self, text: &Text) -> impl Iterator<Item = (Field, Text)> {
        let geometry = self.panel.geometry;
        let first = match self.placement.target {
            Target::Field(field) => field,
            _ => geometry.whole_row(0),
        };
        let mut lines = text.lines();
        let lines = std::iter::once(lines.next().unwrap_or_default()).chain(lines);
        (first.row..geometry.rows).zip(lines).map(move |(row, line)| (Field { row, ..first }, line))
    }

    fn check_marquees(&self, text: &Text) -> Result<()> {
        match self.lines(text).find(|(_, line)| line.length() > LONGEST_MARQUEE) {
            Some((_, line)) => Err(bad_input(
                format!("{} is too long for a stored marquee", line.quoted()),
                "shorten it to 1,024 characters, or run `lcdctl scroll`, which takes 1 MiB",
            )),
            None => Ok(()),
        }
    }

    /// What `--strict` makes of the losses.
    pub fn judge(&self, losses: Losses, text: &Text) -> Result<Losses> {
        match losses {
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
