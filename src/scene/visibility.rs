//! Chooses the visible layer, and shows, adds and removes layers.

use super::{Canvas, Layer, Scene, Time};
use crate::hd44780::Direction;

impl Scene {
    /// Returns the index of the visible layer.
    ///
    /// The last layer decides what kind of layer is visible. If it is a page or a permanent alert,
    /// the layers of its kind take turns. Any other layer stays on top until it ends.
    pub(super) fn visible(&self) -> usize {
        let last = self.layers.len() - 1;
        match &self.layers[last] {
            layer if layer.is_page() => self.last_shown(Layer::is_page),
            layer if layer.is_permanent_alert() => self.last_shown(Layer::is_alert),
            _ => last,
        }
    }

    pub(super) fn visible_layer(&self) -> &Layer {
        &self.layers[self.visible()]
    }

    /// Returns the index of the page that is visible unless another layer covers it.
    pub(super) fn current(&self) -> usize {
        self.last_shown(Layer::is_page)
    }

    fn last_shown(&self, is_candidate: fn(&Layer) -> bool) -> usize {
        let candidates = self.layers.iter().enumerate().filter(|(_, layer)| is_candidate(layer));
        candidates.max_by_key(|(_, layer)| layer.rank).map_or(0, |(index, _)| index)
    }

    /// Returns the index of the nearest other candidate in this direction. After the last layer comes
    /// the first.
    pub(super) fn neighbour(
        &self,
        from: usize,
        direction: Direction,
        is_candidate: fn(&Layer) -> bool,
    ) -> Option<usize> {
        let count = self.layers.len();
        let stride = if direction == Direction::Right { 1 } else { count - 1 };
        let mut others = (1..count).map(|step| (from + step * stride) % count);
        others.find(|&index| is_candidate(&self.layers[index]))
    }

    /// Gives a layer its turn among the layers of its kind.
    pub(super) fn show(&mut self, index: usize, now: Time) {
        if index != self.current() {
            self.layers[index].canvas.rewind(now);
        }
        let highest = self.layers.iter().map(|layer| layer.rank).fold(0, u64::max);
        self.layers[index].rank = highest.saturating_add(1);
        self.layers[index].begin_turn(now);
    }

    /// Adds a layer that covers all others.
    pub(super) fn push(&mut self, layer: Layer, now: Time) {
        self.layers.push(layer);
        self.show(self.layers.len() - 1, now);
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
        let page_rank = self.layers[self.current()].rank;
        let visible_rank = self.visible_layer().rank;
        self.layers.retain_mut(|layer| !is_removed(layer) || layer.erase_if_main());
        let current = self.current();
        if self.layers[current].rank != page_rank {
            self.layers[current].canvas.rewind(now);
        }
        let visible = self.visible();
        if self.layers[visible].rank != visible_rank {
            self.layers[visible].begin_turn(now);
            let was_page_covered = visible_rank != page_rank;
            if was_page_covered {
                self.wake_backlight(now);
            }
        }
    }
}
