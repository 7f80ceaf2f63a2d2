//! Places text on a canvas. Every command that shows text uses this.

use anyhow::Result;

use super::{Canvas, Marquee, MarqueeKind, Time};
use crate::error::{Hint, bad_input};
use crate::hd44780::Field;
use crate::screen::{Losses, Panel, Placement, Target};
use crate::text::{Align, Text, Wrap};

/// Every command reads and writes the whole state, so a stored marquee has at most this many
/// characters.
pub const MAX_MARQUEE_LENGTH: usize = 1024;

/// Where and how text is printed on one panel.
#[derive(Clone, Copy)]
pub struct Printer {
    pub panel: Panel,
    pub placement: Placement,
    pub escapes: bool,
    /// Whether cutting or approximating text is an error.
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

    pub fn is_log(&self) -> bool {
        matches!(self.placement.target, Target::Log)
    }

    /// Decodes and checks the input. This needs no lock on the display.
    pub fn prepare(&self, bytes: Vec<u8>) -> Result<Text> {
        let unescape =
            |text: Text| if self.escapes { text.with_escapes(self.panel.font) } else { Ok(text) };
        // At the cursor, a final newline that is written as the escape `\n` is kept.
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
                Hint::AllowTransliteration,
            )),
            None => Ok(text),
        }
    }

    pub fn print(&self, canvas: &mut Canvas, text: &Text, now: Time) -> Result<Losses> {
        let losses = match self.placement.wrap {
            Wrap::Scroll => self.print_marquees(canvas, text, now),
            _ => canvas.edit(|screen| screen.print(text, self.placement)),
        };
        self.check_strict(losses, text)
    }

    /// In strict mode, turns a loss into an error.
    pub fn check_strict(&self, losses: Losses, text: &Text) -> Result<Losses> {
        match losses {
            Losses { cut: true, .. } if self.strict => {
                let size = self.panel.geometry.size();
                let cause =
                    format!("{} does not fit in its place on a {size} display", text.quoted());
                Err(bad_input(cause, Hint::AllowCutting))
            }
            Losses { missing_glyph: Some(c), .. } if self.strict => {
                Err(bad_input(format!("no glyph slot is free to draw {c:?}"), Hint::FreeGlyphSlot))
            }
            losses => Ok(losses),
        }
    }

    fn print_marquees(&self, canvas: &mut Canvas, text: &Text, now: Time) -> Losses {
        let previous = canvas.marquees.clone();
        let mut losses = canvas.edit(|screen| screen.print(text, self.placement));
        self.lines(text).for_each(|(field, _)| canvas.end_marquees_in(field));
        let first_new = canvas.marquees.len();
        for (index, (field, line)) in self.lines(text).enumerate() {
            if losses.is_overlong(index) {
                let old = previous
                    .iter()
                    .find(|old| (old.kind, old.field) == (MarqueeKind::Printed, field));
                canvas.marquees.push(match old {
                    Some(old) => old.continued(field, line, now),
                    None => Marquee::new(MarqueeKind::Printed, field, line, now),
                });
            }
        }
        canvas.draw_marquees(|_| {});
        let refused =
            canvas.marquees[first_new..].iter().find_map(|marquee| marquee.refused.first());
        losses.missing_glyph = losses.missing_glyph.or(refused.map(|glyph| glyph.appearance()));
        losses
    }

    /// Returns each line that has a row, with its field. An empty text counts as one line.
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
        match self.lines(text).find(|(_, line)| line.is_longer_than(MAX_MARQUEE_LENGTH)) {
            Some((_, line)) => {
                let cause = format!("{} is too long for a stored marquee", line.quoted());
                Err(bad_input(cause, Hint::ShortenMarquee))
            }
            None => Ok(()),
        }
    }
}
