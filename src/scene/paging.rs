//! Creating, ordering, showing and removing the pages of a scene.

use anyhow::Result;

use super::{Canvas, Destination, Expiry, Name, Origin, Page, Scene, Time};
use crate::error::{Remedy, bad_input};
use crate::hd44780::Direction;
use crate::values::Lookup;
use crate::values::built_in::Snapshot;

pub const MAX_PAGES: usize = 32;

impl Scene {
    /// Returns a page's canvas for writing. Creates the page if necessary, and restarts its lifetime.
    pub fn write_to(&mut self, destination: &Destination, now: Time) -> Result<&mut Canvas> {
        let index = self.find_or_create(&destination.page)?;
        let is_hidden = !self.is_showing(&destination.page);
        let page = &mut self.pages[index];
        if is_hidden {
            // The write may end a layout, and the cells that it leaves must not show old values.
            page.canvas
                .draw_layout(Lookup { values: &self.values, snapshot: &Snapshot::default() }, now);
        }
        page.origin = Origin::User;
        let lifetime = match destination.lifetime {
            Some(lifetime) => lifetime.limit(),
            None => page.expiry.map(|expiry| expiry.lifetime),
        };
        page.expiry = lifetime.map(|lifetime| Expiry { lifetime, at: now + lifetime });
        Ok(&mut page.canvas)
    }

    pub fn page(&self, name: &Name) -> Result<&Page> {
        Ok(&self.pages[self.require(name)?])
    }

    /// Returns an existing page's canvas, without restarting the page's lifetime.
    pub fn canvas_of(&mut self, name: &Name) -> Option<&mut Canvas> {
        self.find(name).map(|index| &mut self.pages[index].canvas)
    }

    /// Changes the settings of an existing page.
    pub fn configure_page(&mut self, name: &Name, change: impl FnOnce(&mut Page)) -> Result<()> {
        let index = self.require(name)?;
        change(&mut self.pages[index]);
        self.pages.sort_by_key(Page::sort_key);
        Ok(())
    }

    /// Whether this is the current page and nothing covers it.
    pub fn is_showing(&self, name: &Name) -> bool {
        self.current_page == *name && self.overlays.is_empty()
    }

    pub fn show_page(&mut self, name: &Name, now: Time) -> Result<()> {
        self.require(name).map(|index| self.turn_to(index, now))
    }

    /// Shows the next or the previous page that has text, if there is one.
    pub fn turn(&mut self, direction: Direction, now: Time) {
        if let Some(index) = self.neighbour(direction) {
            self.turn_to(index, now);
        }
    }

    /// Removes a page. If it is the current page, `main` is shown instead.
    pub fn remove_page(&mut self, name: &Name, now: Time) -> Result<()> {
        if name.is_main() {
            return Err(bad_input("the page \"main\" cannot be removed", Remedy::ClearMainPage));
        }
        let index = self.require(name)?;
        if *name == self.current_page {
            self.show_page(&Name::main(), now)?;
        }
        self.drop_page(index);
        Ok(())
    }

    /// Removes pages automatically. If the current page is removed, the page before it comes back.
    pub(super) fn withdraw_pages(&mut self, now: Time, is_removed: impl Fn(&Page) -> bool) {
        for index in (0..self.pages.len()).rev() {
            if !is_removed(&self.pages[index]) {
                continue;
            }
            if index == self.position() {
                let previous = self.history.last().and_then(|name| self.find(name));
                self.turn_to(previous.or(self.find(&Name::main())).unwrap_or(0), now);
            }
            self.drop_page(index);
        }
    }

    /// Removes a page that is not the current one. The page `main` is only erased.
    fn drop_page(&mut self, index: usize) {
        let page = &mut self.pages[index];
        self.history.retain(|name| *name != page.name);
        if page.name.is_main() {
            page.expiry = None;
            page.origin = Origin::User;
            page.canvas.reset();
        } else {
            self.pages.remove(index);
        }
    }

    /// Returns the index of the nearest page in this direction that has text.
    pub(super) fn neighbour(&self, direction: Direction) -> Option<usize> {
        let (count, here) = (self.pages.len(), self.position());
        let stride = if direction == Direction::Right { 1 } else { count - 1 };
        let mut others = (1..count).map(|step| (here + step * stride) % count);
        others.find(|&index| self.pages[index].canvas.has_text())
    }

    /// Returns the index of the current page.
    pub(super) fn position(&self) -> usize {
        self.find(&self.current_page).unwrap_or(0)
    }

    pub(super) fn find(&self, name: &Name) -> Option<usize> {
        self.pages.iter().position(|page| page.name == *name)
    }

    fn require(&self, name: &Name) -> Result<usize> {
        self.find(name).ok_or_else(|| {
            let existing = self.pages.iter().map(|page| page.name.to_string()).collect();
            let remedy = Remedy::ChoosePage { missing: name.to_string(), existing };
            bad_input(format!("there is no page \"{name}\""), remedy)
        })
    }

    fn find_or_create(&mut self, name: &Name) -> Result<usize> {
        if let Some(index) = self.find(name) {
            return Ok(index);
        }
        if self.pages.len() >= MAX_PAGES {
            let cause =
                format!("cannot create the page \"{name}\": there are already {MAX_PAGES} pages");
            return Err(bad_input(cause, Remedy::RemovePage));
        }
        let screen = self.pages[0].canvas.screen.blank_copy();
        self.pages.push(Page::new(name.clone(), screen));
        self.pages.sort_by_key(Page::sort_key);
        self.require(name)
    }

    fn turn_to(&mut self, index: usize, now: Time) {
        let page = &mut self.pages[index];
        if page.name != self.current_page {
            page.canvas.rewind(now);
            self.history.retain(|name| *name != page.name);
            self.history.push(std::mem::replace(&mut self.current_page, page.name.clone()));
        }
        if self.overlays.is_empty() {
            self.shown_at = now;
        }
    }
}
