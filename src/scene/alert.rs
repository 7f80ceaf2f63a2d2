//! Alerts: raising, repeating, listing, and scrolling through a long one.

use std::time::Duration;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::{Changed, Content, Layer, Motion, Name, Owner, Scene, Time, Window};
use crate::backlight::Setting;
use crate::error::{Hint, bad_input};
use crate::nanoseconds;
use crate::screen::{Losses, Screen};
use crate::text::{Align, Text};

pub const MAX_ALERTS: usize = 32;
/// Every command reads and writes the whole state, so only this many characters are stored.
const MAX_LENGTH: usize = 1024;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Alert {
    pub id: Option<Name>,
    /// This is empty for an alert from version 2 of the state file, which has only its screen.
    pub text: Text,
    pub align: Align,
    pub backlight: Setting,
    /// The number of rows that have scrolled out at the top.
    first_row: usize,
    #[serde(with = "nanoseconds")]
    pub(super) moved_at: Time,
}

impl Alert {
    pub fn new(id: Option<Name>, text: &Text, align: Align, backlight: Setting) -> Self {
        let text = text.first_characters(MAX_LENGTH);
        Self { id, text, align, backlight, first_row: 0, moved_at: Time::ZERO }
    }

    /// Whether an alert with this text would be cut.
    pub fn is_too_long(text: &Text) -> bool {
        text.is_longer_than(MAX_LENGTH)
    }

    /// Returns the time at which a long alert next moves, and the row that is then the first one.
    /// After the end of the text, that is row 0.
    pub(super) fn next_step(&self, screen: &Screen, motion: Motion) -> Option<(Time, usize)> {
        let (_, extra_rows) = screen.clone().print_from_row(&self.text, self.align, 0);
        let height = screen.geometry.rows;
        let window = Window::new(self.first_row, height, height + extra_rows);
        let next_row = window.next_row().unwrap_or(window.first_screen()).first;
        // The reader needs more time at both ends, where more than one row is new or goes away.
        let pauses = if next_row <= 1 { height.min(2) as u32 } else { 1 };
        let time = self.moved_at + motion.step + motion.pause * pauses;
        (!window.shows_all()).then_some((time, next_row))
    }

    pub(super) fn has_restarted_since(&self, time: Time) -> bool {
        self.first_row == 0 && self.moved_at >= time
    }

    pub(super) fn scroll_to(&mut self, first_row: usize, screen: &mut Screen, now: Time) {
        self.moved_at = now;
        if first_row != self.first_row {
            self.first_row = first_row;
            self.draw(screen);
        }
    }

    /// Takes over the scroll position of the alert that this one updates, if only digits have changed.
    pub(super) fn continue_from(&mut self, old: &Self, now: Time) {
        let is_alike = old.text.differs_only_in_digits(&self.text);
        (self.first_row, self.moved_at) =
            if is_alike { (old.first_row, old.moved_at) } else { (0, now) };
    }

    pub(super) fn draw(&self, screen: &mut Screen) -> Losses {
        screen.print_from_row(&self.text, self.align, self.first_row).0
    }
}

impl Scene {
    /// Shows a new alert on top of everything, or updates an alert that is only repeated. The alert
    /// is temporary if it has a lifetime.
    pub fn raise_alert(
        &mut self,
        alert: Alert,
        owner: Owner,
        lifetime: Option<Duration>,
        now: Time,
    ) -> Result<Losses> {
        let mut alert = self.with_available_backlight(alert);
        let is_permanent = lifetime.is_none();
        let repeated = self.find_repeated(&alert, is_permanent);
        if let Some(old) = repeated.and_then(|index| self.layers[index].alert()) {
            alert.continue_from(old, now);
        } else {
            self.make_room_for(&alert, is_permanent, now)?;
        }
        let mut canvas = self.blank_canvas();
        let losses = alert.draw(&mut canvas.screen);
        let ends_at = lifetime.map(|lifetime| now + lifetime);
        let layer = Layer { owner, ends_at, ..Layer::new(Content::Alert(alert), canvas) };
        match repeated {
            None => self.push(layer, now),
            // Nothing would give this alert a turn, so it covers the other permanent alerts.
            Some(index) if is_permanent && !self.has_active_command(now) => {
                let newest =
                    self.layers.iter().rposition(Layer::is_permanent_alert).unwrap_or(index);
                self.layers.remove(index);
                self.layers.insert(newest, layer);
                self.interrupt_with(newest, now);
            }
            Some(index) => {
                let Layer { rank, turn, leads_rotation, .. } = self.layers[index];
                self.layers[index] = Layer { rank, turn, leads_rotation, ..layer };
            }
        }
        self.report.add(Changed::Alert);
        Ok(losses)
    }

    /// One script may serve several displays, so a missing backlight is not an error for an alert.
    pub(super) fn with_available_backlight(&self, alert: Alert) -> Alert {
        match self.panel.backlight_kind {
            Some(_) => alert,
            None => Alert { backlight: Setting::On, ..alert },
        }
    }

    /// Returns the index of the alert that this one only repeats. A temporary alert must always come
    /// to the top, so it counts as repeated only if it is already there.
    fn find_repeated(&self, new: &Alert, is_permanent: bool) -> Option<usize> {
        let is_alike = |old: &Alert| old.id == new.id && old.text.differs_only_in_digits(&new.text);
        let index = self.layers.iter().position(|layer| {
            layer.ends_at.is_none() == is_permanent && layer.command_alert().is_some_and(is_alike)
        })?;
        (is_permanent || index + 1 == self.layers.len()).then_some(index)
    }

    /// Removes the alerts that a new one replaces. Without an id, a temporary alert does not replace
    /// a permanent one.
    fn make_room_for(&mut self, new: &Alert, is_permanent: bool, now: Time) -> Result<()> {
        self.remove(now, |layer| {
            let may_replace = new.id.is_some() || is_permanent || layer.ends_at.is_some();
            let is_replaced =
                may_replace && layer.command_alert().is_some_and(|old| old.id == new.id);
            is_replaced || layer.content == Content::Message
        });
        if self.layers.iter().filter_map(Layer::command_alert).count() >= MAX_ALERTS {
            let cause = format!("there are already {MAX_ALERTS} alerts, which is the limit");
            return Err(bad_input(cause, Hint::ClearAlert));
        }
        Ok(())
    }

    /// Ends the alert with this id, or every alert.
    pub fn clear_alerts(&mut self, id: Option<&Name>, now: Time) {
        let matches = |alert: &Alert| id.is_none() || alert.id.as_ref() == id;
        self.remove(now, |layer| layer.alert().is_some_and(matches));
    }

    pub fn shown_alert(&self) -> Option<&Alert> {
        self.visible_layer().alert()
    }

    /// Returns each alert with its text on one line, the newest first.
    pub fn alerts(&self) -> impl Iterator<Item = (&Alert, String)> {
        self.layers.iter().rev().filter_map(|layer| layer.alert().zip(layer.alert_text()))
    }
}

impl Layer {
    /// Returns an alert that a command has raised. The alerts of a config file have their own ids and
    /// their own limit, so neither kind replaces the other.
    fn command_alert(&self) -> Option<&Alert> {
        if self.rule_id().is_none() { self.alert() } else { None }
    }

    /// Returns the text of an alert on one line.
    pub(super) fn alert_text(&self) -> Option<String> {
        let alert = self.alert()?;
        if !alert.text.is_empty() {
            return Some(alert.text.on_one_line());
        }
        let screen = &self.canvas.screen;
        let rows = (0..screen.rows_used()).map(|row| screen.row_text(row).trim().to_owned());
        Some(rows.collect::<Vec<_>>().join(" "))
    }
}
