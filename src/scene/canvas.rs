//! A screen with the widgets that are drawn on it. Every layer has one.

use serde::{Deserialize, Serialize};

use super::{CommandId, List, Marquee, MarqueeKind, Motion, Time};
use crate::hd44780::Field;
use crate::layout::{Layout, Placeholder, Template};
use crate::screen::Screen;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Canvas {
    /// The plain cells, and each widget as it was last drawn.
    pub screen: Screen,
    pub marquees: Vec<Marquee>,
    pub(super) layout: Layout,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) list: Option<List>,
}

impl Canvas {
    pub fn new(screen: Screen) -> Self {
        Self { screen, marquees: Vec::new(), layout: Layout::new(), list: None }
    }

    /// Edits the plain cells. Writing over a widget ends it.
    pub fn edit<T>(&mut self, edit: impl FnOnce(&mut Screen) -> T) -> T {
        let (result, written) = self.screen.record_writes(edit);
        let screen = &self.screen;
        self.layout.retain(|&row, _| !screen.is_written(written, screen.geometry.whole_row(row)));
        self.marquees.retain(|marquee| match marquee.kind {
            MarqueeKind::Printed => !screen.is_written(written, marquee.field),
            MarqueeKind::Layout { .. } => self.layout.contains_key(&marquee.field.row),
            // A running command draws its marquee again at the next step.
            MarqueeKind::Command(_) => true,
        });
        self.drop_overwritten_places();
        result
    }

    /// Erases the cells and ends every widget, including the marquee of a running command.
    pub fn reset(&mut self) {
        self.edit(Screen::clear);
        self.marquees.clear();
    }

    pub fn has_layout(&self) -> bool {
        self.layout.values().any(|row| !row.is_blank())
    }

    pub fn has_widgets(&self) -> bool {
        self.stored_marquees().next().is_some() || self.has_layout()
    }

    pub fn has_text(&self) -> bool {
        self.has_widgets() || self.screen.rows_used() > 0
    }

    pub(super) fn placeholders(&self) -> impl Iterator<Item = &Placeholder> {
        self.layout.values().flat_map(Template::placeholders)
    }

    /// Returns the marquees that any long-running command moves.
    pub(super) fn stored_marquees(&self) -> impl Iterator<Item = &Marquee> {
        self.marquees.iter().filter(|marquee| !marquee.is_kept_by_command())
    }

    /// Ends every marquee that has a cell in this field.
    pub fn end_marquees_in(&mut self, field: Field) {
        self.marquees.retain(|marquee| !marquee.field.overlaps(field));
    }

    /// Adds a marquee that the calling command keeps and moves itself. Its text may be too long to
    /// store, so the canvas records only its field.
    pub fn add_command_marquee(&mut self, marquee: &Marquee) {
        self.end_marquees_in(marquee.field);
        self.marquees.push(marquee.without_text());
    }

    pub(super) fn end_marquee_of(&mut self, command: CommandId) {
        self.marquees.retain(|marquee| marquee.kind != MarqueeKind::Command(command));
    }

    /// Moves and draws a marquee that was added with [`Canvas::add_command_marquee`].
    pub fn draw_command_marquee(
        &mut self,
        marquee: &mut Marquee,
        mut step: impl FnMut(&mut Marquee),
    ) {
        let Marquee { kind, field, .. } = *marquee;
        self.edit(|screen| screen.mark_written(field));
        let Some(index) = self.marquees.iter().position(|stored| stored.kind == kind) else {
            return;
        };
        std::mem::swap(&mut self.marquees[index], marquee);
        self.draw_marquees(|each| {
            if each.kind == kind {
                step(each);
            }
        });
        std::mem::swap(&mut self.marquees[index], marquee);
    }

    pub(super) fn advance(&mut self, now: Time, motion: Motion) {
        if self.stored_marquees().any(|marquee| marquee.due(motion) <= now) {
            self.draw_marquees(|marquee| marquee.advance(now, motion));
        }
    }

    pub(super) fn rewind(&mut self, now: Time) {
        self.draw_marquees(|marquee| marquee.rewind(now));
    }

    pub(super) fn is_valid(&self) -> bool {
        let geometry = self.screen.geometry;

        self.screen.is_valid()
            && self.layout.keys().all(|&row| row < geometry.rows)
            && self.marquees.iter().all(|marquee| geometry.contains(marquee.field))
    }
}
