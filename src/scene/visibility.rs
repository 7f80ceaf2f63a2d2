//! Chooses the visible layer, and shows, adds and removes layers.

use std::time::Duration;

use super::{Canvas, Content, Layer, Owner, Scene, Time};

/// A long-running command that was already active removes a test screen after this time.
const TEST_SCREEN_TIME: Duration = Duration::from_secs(60);

impl Scene {
    /// Returns the index of the visible layer.
    ///
    /// The last layer decides what kind of layer is visible. If it is a page or a permanent alert,
    /// the layers of its kind take turns. Any other layer stays on top until it ends.
    pub(super) fn visible_index(&self) -> usize {
        let last = self.layers.len() - 1;
        match &self.layers[last] {
            layer if layer.is_page() => self.front_page_index(),
            layer if layer.is_permanent_alert() => self.last_shown(Layer::is_alert),
            _ => last,
        }
    }

    pub(super) fn visible_layer(&self) -> &Layer {
        &self.layers[self.visible_index()]
    }

    /// Returns the index of the page that is visible unless a pop-up or another layer covers it.
    pub(super) fn current_page_index(&self) -> usize {
        self.last_shown(|layer| layer.is_page() && !layer.is_pop_up())
    }

    /// Returns the index of the pop-up that is shown, or else of the current page.
    pub(super) fn front_page_index(&self) -> usize {
        self.pop_up_index().unwrap_or_else(|| self.current_page_index())
    }

    fn last_shown(&self, is_candidate: fn(&Layer) -> bool) -> usize {
        let candidates = self.layers.iter().enumerate().filter(|(_, layer)| is_candidate(layer));
        candidates.max_by_key(|(_, layer)| layer.rank).map_or(0, |(index, _)| index)
    }

    /// Puts a layer on top of the others of its kind.
    pub(super) fn raise(&mut self, index: usize) {
        let highest = self.layers.iter().map(|layer| layer.rank).fold(0, u64::max);
        self.layers[index].rank = highest.saturating_add(1);
    }

    /// Adds a layer that covers all others.
    pub(super) fn push(&mut self, layer: Layer, now: Time) {
        let (index, takes_turns) = (self.layers.len(), layer.is_permanent_alert());
        self.layers.push(layer);
        if takes_turns { self.interrupt_unless_overdue(index, now) } else { self.raise(index) }
    }

    /// Covers everything with a blank canvas for a test screen. Nothing under it is lost.
    pub fn begin_test_screen(&mut self, now: Time) -> &mut Canvas {
        let layer = Layer::new(Content::Message, self.blank_canvas());
        self.push(Layer { ends_at: Some(now + TEST_SCREEN_TIME), ..layer }, now);
        let index = self.visible_index();
        &mut self.layers[index].canvas
    }

    /// Every new command calls this. A test screen is the only message that no process owns.
    pub(super) fn end_test_screen(&mut self, now: Time) {
        self.remove(now, |layer| layer.content == Content::Message && layer.owner == Owner::Nobody);
    }

    /// Makes a canvas for [`Scene::push`], which is visible even if the display is switched off.
    pub(super) fn blank_canvas(&self) -> Canvas {
        let mut screen = self.layers[0].canvas.screen.blank_copy();
        screen.switch_display(true);
        Canvas::new(screen)
    }

    /// Removes layers, so that whatever was shown before them comes back. The page `main` is only
    /// erased.
    pub(super) fn remove(&mut self, now: Time, is_removed: impl Fn(&Layer) -> bool) {
        let Layer { rank: old_rank, content: old_content, .. } = self.visible_layer();
        let (old_rank, was_covered) = (*old_rank, !matches!(old_content, Content::Page(_)));
        for index in (0..self.layers.len()).rev() {
            let layer = &mut self.layers[index];
            if !is_removed(layer) {
                continue;
            }
            if layer.page().is_some_and(|page| page.name.is_main()) {
                layer.erase();
                continue;
            }
            let removed = self.layers.remove(index);
            if removed.leads_rotation && removed.is_page() {
                // The rotation continues with the page after the one that is removed.
                let count = self.pages().count();
                self.layers[(index + count - 1) % count].leads_rotation = true;
            }
        }
        if was_covered && self.visible_layer().rank != old_rank {
            self.wake_backlight(now);
        }
    }
}
