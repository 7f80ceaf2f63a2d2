//! What covers the pages, and which overlay is shown when there are several.

use super::{Alert, Canvas, ClientId, Scene, Time};

#[derive(Clone, Debug, PartialEq)]
pub struct Overlay {
    pub content: Content,
    pub canvas: Canvas,
    /// Commands hold the lock one at a time, so this time also identifies the overlay.
    pub began_at: Time,
    pub ends_at: Option<Time>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Alert(Alert),
    /// A menu exists only as long as the command that shows it.
    Menu {
        owner: ClientId,
    },
}

impl Overlay {
    pub fn alert(&self) -> Option<&Alert> {
        match &self.content {
            Content::Alert(alert) => Some(alert),
            Content::Menu { .. } => None,
        }
    }

    pub(super) fn is_permanent_alert(&self) -> bool {
        self.alert().is_some() && self.ends_at.is_none()
    }
}

impl Scene {
    /// Makes a canvas for an overlay, which is visible even if the display is switched off.
    pub(super) fn blank_canvas(&self) -> Canvas {
        let mut screen = self.pages[0].canvas.screen.blank_copy();
        screen.switch_display(true);
        Canvas::new(screen)
    }

    /// Whether the overlay or the timed backlight setting that began at this time is still there.
    pub fn has_overlay(&self, began_at: Time) -> bool {
        self.overlays.iter().any(|overlay| overlay.began_at == began_at)
            || self.timed_light.is_some_and(|light| light.began_at == began_at)
    }

    /// Ends the overlay or the timed backlight setting that began at this time.
    pub fn end_overlay(&mut self, began_at: Time, now: Time) {
        self.timed_light.take_if(|light| light.began_at == began_at);
        self.remove_overlays(now, |overlay| overlay.began_at == began_at);
    }

    /// If the overlay that is shown is removed, the newest of the others appears.
    pub(super) fn remove_overlays(&mut self, now: Time, is_removed: impl Fn(&Overlay) -> bool) {
        let Some(shown) = self.overlays.get(self.current_overlay) else { return };
        let stays_shown = !is_removed(shown);
        let removed_below =
            self.overlays[..self.current_overlay].iter().filter(|it| is_removed(it));
        self.current_overlay -= removed_below.count();
        self.overlays.retain(|overlay| !is_removed(overlay));
        if !stays_shown {
            self.wake_backlight(now);
            self.show_overlay(self.overlays.len().saturating_sub(1), now);
        }
    }

    pub(super) fn push_overlay(&mut self, overlay: Overlay, now: Time) {
        self.overlays.push(overlay);
        self.show_overlay(self.overlays.len() - 1, now);
    }

    pub(super) fn show_overlay(&mut self, index: usize, now: Time) {
        self.current_overlay = index;
        self.shown_at = now;
        if let Some(Overlay { content: Content::Alert(alert), canvas, .. }) =
            self.overlays.get_mut(index)
        {
            alert.scroll_to(0, &mut canvas.screen, now);
        }
    }

    /// Returns the alert whose turn is next: the next older one, or else the newest. Alerts take
    /// turns only if the newest overlay is a permanent alert.
    pub(super) fn next_overlay(&self) -> Option<usize> {
        self.overlays.last().filter(|newest| newest.is_permanent_alert())?;
        let older = (0..self.current_overlay).rev();
        let newer = (self.current_overlay + 1..self.overlays.len()).rev();
        older.chain(newer).find(|&index| self.overlays[index].alert().is_some())
    }
}
