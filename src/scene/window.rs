//! The part of a list that fits on the display. Alerts, menus and list pages all move through their rows
//! with this type.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    /// The position of the first entry that is shown.
    pub first: usize,
    /// The number of entries that fit.
    height: usize,
    count: usize,
}

impl Window {
    /// If the list has become shorter than `first`, the window shows its last screen.
    pub fn new(first: usize, height: usize, count: usize) -> Self {
        let window = Self { first, height: height.max(1), count };
        if first < count { window } else { window.last_screen() }
    }

    pub fn range(self) -> Range<usize> {
        self.first..self.count.min(self.first.saturating_add(self.height))
    }

    pub fn shows_all(self) -> bool {
        self.count <= self.height
    }

    /// Scrolls by one entry. Returns `None` if the last entry is already shown.
    pub fn next_row(self) -> Option<Self> {
        self.forward(1)
    }

    /// Returns `None` if the last entry is already shown.
    pub fn next_screen(self) -> Option<Self> {
        self.forward(self.height)
    }

    pub fn previous_screen(self) -> Option<Self> {
        (self.first > 0).then(|| Self { first: self.first.saturating_sub(self.height), ..self })
    }

    pub fn first_screen(self) -> Self {
        Self { first: 0, ..self }
    }

    pub fn last_screen(self) -> Self {
        Self { first: self.count.saturating_sub(1) / self.height * self.height, ..self }
    }

    /// Scrolls just far enough to show this entry, and leaves no row empty that could be used.
    pub fn showing(self, entry: usize) -> Self {
        let first = self.first.clamp((entry + 1).saturating_sub(self.height), entry);
        Self { first: first.min(self.count.saturating_sub(self.height)), ..self }
    }

    /// Returns the number of this screen, counted from 1, and the number of screens.
    pub fn screen_number(self) -> (usize, usize) {
        (self.first / self.height + 1, self.count.div_ceil(self.height))
    }

    fn forward(self, distance: usize) -> Option<Self> {
        (self.range().end < self.count).then(|| Self { first: self.first + distance, ..self })
    }
}
