//! One page: a screen, and the marquees that run in it.

use std::time::Duration;

use super::{Marquee, Motion, PageName, Time};
use crate::hd44780::Field;
use crate::screen::Screen;

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub name: PageName,
    /// It holds each marquee as it stands.
    pub screen: Screen,
    /// Those that outlive their command. A running `scroll` keeps its own.
    pub marquees: Vec<Marquee>,
    pub claims: Vec<Claim>,
    pub expiry: Option<Expiry>,
}

/// Tells an older `scroll` that a marquee, or a text that turned out to fit, has taken its cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Claim {
    pub field: Field,
    pub at: Time,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Expiry {
    pub lifetime: Duration,
    pub at: Time,
}

impl Page {
    pub fn new(name: PageName, screen: Screen) -> Self {
        Self { name, screen, marquees: Vec::new(), claims: Vec::new(), expiry: None }
    }

    /// A write to any of a marquee's cells ends it.
    pub fn edit<T>(&mut self, edit: impl FnOnce(&mut Screen) -> T) -> T {
        let outcome = edit(&mut self.screen);
        self.marquees.retain(|marquee| !self.screen.is_written(marquee.field));
        self.screen.written = [0; 2];
        outcome
    }

    pub fn has_text(&self) -> bool {
        !self.marquees.is_empty() || self.screen.rows_used() > 0
    }

    pub fn claim(&mut self, claim: Claim) {
        self.claims.retain(|older| !claim.field.covers(older.field));
        self.claims.push(claim);
    }

    pub fn has_overruled(&self, claim: Claim) -> bool {
        self.claims.iter().any(|other| other.at > claim.at && other.field.overlaps(claim.field))
    }

    /// Draws a marquee that is not the page's, once `step` has moved it.
    pub fn host(&mut self, marquee: &mut Marquee, step: impl FnOnce(&mut Marquee)) {
        marquee.fit(self.screen.rom, &mut self.screen.room_for(&[marquee.field]));
        step(marquee);
        self.edit(|screen| screen.show_windows(&[marquee.window()]));
    }

    pub(super) fn advance(&mut self, now: Time, motion: Motion) {
        if self.marquees.iter().any(|marquee| marquee.due(motion) <= now) {
            self.redraw(|marquee| marquee.advance(now, motion));
        }
    }

    pub(super) fn rewind(&mut self, now: Time) {
        self.redraw(|marquee| marquee.rewind(now));
    }

    /// The older marquees have the first claim to the slots.
    pub(super) fn redraw(&mut self, step: impl Fn(&mut Marquee)) {
        if self.marquees.is_empty() {
            return;
        }
        // A reboot or an expiry may come before any command has tidied up after `raw`.
        self.screen.restore_lines();
        let fields: Vec<_> = self.marquees.iter().map(|marquee| marquee.field).collect();
        let mut room = self.screen.room_for(&fields);
        for marquee in &mut self.marquees {
            marquee.fit(self.screen.rom, &mut room);
            step(marquee);
        }
        self.screen.show_windows(&Vec::from_iter(self.marquees.iter().map(Marquee::window)));
        self.screen.written = [0; 2];
    }

    pub(super) fn is_valid(&self) -> bool {
        let marquees = self.marquees.iter().map(|marquee| marquee.field);
        let mut fields = marquees.chain(self.claims.iter().map(|claim| claim.field));
        fields.all(|it| self.screen.geometry.field(it.row, it.column, Some(it.width)).is_ok())
    }
}
