//! Alerts: raising, replacing, listing, and scrolling through a long one.

use std::time::Duration;

use anyhow::Result;

use super::{Content, Motion, Name, Overlay, Scene, Time};
use crate::backlight::Setting;
use crate::error::{Remedy, bad_input};
use crate::screen::{Losses, Screen};
use crate::text::{Align, Text};

const MAX_ALERTS: usize = 32;
/// Every command reads and writes the whole state, so only this many characters are stored.
const MAX_LENGTH: usize = 1024;

#[derive(Clone, Debug, PartialEq)]
pub struct Alert {
    pub id: Option<Name>,
    /// Empty for an alert from version 2 of the state file, which has only its screen.
    pub text: Text,
    pub align: Align,
    pub light: Setting,
    /// The number of rows that do not fit on the display.
    pub extra_rows: usize,
    /// The number of rows that have scrolled out at the top.
    pub first_row: usize,
    pub moved_at: Time,
}

impl Alert {
    pub fn new(id: Option<Name>, text: &Text, align: Align, light: Setting) -> Self {
        let text = text.first_characters(MAX_LENGTH);
        Self { id, text, align, light, extra_rows: 0, first_row: 0, moved_at: Time::ZERO }
    }

    /// Whether an alert with this text would be cut.
    pub fn is_too_long(text: &Text) -> bool {
        text.is_longer_than(MAX_LENGTH)
    }

    /// Returns the time at which a long alert next scrolls, or returns to its beginning.
    pub(super) fn due(&self, motion: Motion, rows: usize) -> Option<Time> {
        // The reader needs more time at both ends, where more than one row is new or goes away.
        let is_at_an_end = self.first_row == 0 || self.is_at_end();
        let pauses = if is_at_an_end { rows.min(2) as u32 } else { 1 };
        let since = self.moved_at.max(motion.running_since);
        (self.extra_rows > 0).then(|| since + motion.step + motion.pause * pauses)
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.first_row >= self.extra_rows
    }

    pub(super) fn scroll_to(&mut self, first_row: usize, screen: &mut Screen, now: Time) {
        self.moved_at = now;
        if first_row != self.first_row {
            self.first_row = first_row;
            self.draw(screen);
        }
    }

    fn draw(&mut self, screen: &mut Screen) -> Losses {
        let (losses, extra_rows) = screen.print_from_row(&self.text, self.align, self.first_row);
        self.extra_rows = extra_rows;
        losses
    }

    fn says_the_same_as(&self, other: &Self) -> bool {
        (&self.id, &self.text, self.align) == (&other.id, &other.text, other.align)
    }
}

impl Scene {
    /// Shows an alert on top of the others. It is temporary if it has a lifetime.
    pub fn raise_alert(
        &mut self,
        mut alert: Alert,
        lifetime: Option<Duration>,
        now: Time,
    ) -> Result<Losses> {
        // One script may serve several displays, so a missing backlight is not an error here.
        if self.panel.backlight_kind.is_none() {
            alert.light = Setting::On;
        }
        let mut canvas = self.blank_canvas();
        let losses = alert.draw(&mut canvas.screen);
        let ends_at = lifetime.map(|lifetime| now + lifetime);
        let is_replaced = |old: &Overlay| {
            let may_replace = alert.id.is_some() || lifetime.is_none() || old.ends_at.is_some();
            may_replace && old.alert().is_some_and(|old| old.id == alert.id)
        };
        if self.overlays.iter().filter(|it| it.alert().is_some() && !is_replaced(it)).count()
            >= MAX_ALERTS
        {
            let cause = format!("there are already {MAX_ALERTS} alerts, which is the limit");
            return Err(bad_input(cause, Remedy::ClearAlert));
        }

        // A job may repeat its alert often. That must not restart the scrolling, or keep the other
        // alerts from their turns.
        let are_taking_turns = self.current_overlay + 1 < self.overlays.len();
        let shown_since = self.shown_at;
        let same = self.overlays.iter().position(|old| {
            old.ends_at.is_some() == ends_at.is_some()
                && old.alert().is_some_and(|old| old.says_the_same_as(&alert))
        });
        if let Some(index) = same.filter(|&index| are_taking_turns || index == self.current_overlay)
        {
            let old = &mut self.overlays[index];
            if let Content::Alert(old_alert) = &mut old.content {
                old_alert.light = alert.light;
            }
            old.began_at = now;
            old.ends_at = ends_at;
            if self.overlays.iter().filter(|old| is_replaced(old)).count() == 1 {
                return Ok(losses);
            }
        }
        self.remove_overlays(now, is_replaced);
        self.push_overlay(
            Overlay { content: Content::Alert(alert), canvas, began_at: now, ends_at },
            now,
        );
        if same.is_some() {
            self.shown_at = shown_since;
        }
        Ok(losses)
    }

    /// Ends the alert with this id, or every alert.
    pub fn clear_alerts(&mut self, id: Option<&Name>, now: Time) {
        let matches = |alert: &Alert| id.is_none() || alert.id.as_ref() == id;
        self.remove_overlays(now, |overlay| overlay.alert().is_some_and(matches));
    }

    pub fn shown_alert(&self) -> Option<&Alert> {
        self.overlays.get(self.current_overlay)?.alert()
    }

    /// Returns each alert with its text on one line, the newest first.
    pub fn alerts(&self) -> impl Iterator<Item = (&Alert, String)> {
        self.overlays.iter().rev().filter_map(|overlay| {
            let (alert, screen) = (overlay.alert()?, &overlay.canvas.screen);
            if !alert.text.is_empty() {
                return Some((alert, alert.text.on_one_line()));
            }
            let rows = (0..screen.rows_used()).map(|row| screen.row_text(row).trim().to_owned());
            Some((alert, rows.collect::<Vec<_>>().join(" ")))
        })
    }
}
