//! The scene's pages: their names, their order, and which one is in view.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use anyhow::Result;

use super::{Expiry, Page, Scene, Time};
use crate::error::bad_input;
use crate::hd44780::Direction;

const MAIN: &str = "main";
const MOST_PAGES: usize = 32;

/// `main` comes first, and the rest by name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PageName(Option<String>);

/// Where a command writes.
#[derive(Clone, Debug)]
pub struct Destination {
    pub page: PageName,
    /// Without one, the page keeps the lifetime that it has.
    pub lifetime: Option<Duration>,
}

impl PageName {
    pub fn main() -> Self {
        Self(None)
    }
}

impl FromStr for PageName {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_plain = text.bytes().all(|c| c.is_ascii_alphanumeric() || c == b'-' || c == b'_');
        if !is_plain || !(1..=32).contains(&text.len()) {
            return Err("expected a page's name: 1 to 32 of the letters A to Z, digits, - and _");
        }
        Ok(Self((text != MAIN).then(|| text.into())))
    }
}

impl fmt::Display for PageName {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.0.as_deref().unwrap_or(MAIN))
    }
}

impl Scene {
    /// Makes the page if need be, and starts its lifetime again.
    pub fn write_to(&mut self, destination: &Destination, now: Time) -> Result<&mut Page> {
        let name = &destination.page;
        let index = match self.pages.binary_search_by(|page| page.name.cmp(name)) {
            Ok(index) => index,
            Err(_) if self.pages.len() >= MOST_PAGES => {
                return Err(bad_input(
                    format!("there are {MOST_PAGES} pages already, so \"{name}\" cannot be made"),
                    "remove one with `lcdctl page remove NAME`, or give pages an --expire",
                ));
            }
            Err(index) => {
                let screen = self.pages[0].screen.blank_sibling();
                self.pages.insert(index, Page::new(name.clone(), screen));
                index
            }
        };
        let page = &mut self.pages[index];
        let lifetime = destination.lifetime.or(page.expiry.map(|expiry| expiry.lifetime));
        page.expiry = lifetime.map(|lifetime| Expiry { lifetime, at: now + lifetime });
        Ok(page)
    }

    pub fn page(&self, name: &PageName) -> Result<&Page> {
        Ok(&self.pages[self.find(name)?])
    }

    /// Its marquees are shown from their beginning.
    pub fn show_page(&mut self, name: &PageName, now: Time) -> Result<()> {
        self.find(name).map(|index| self.turn_to(index, now))
    }

    /// To the next page that has text, if there is one.
    pub fn turn(&mut self, direction: Direction, now: Time) {
        if let Some(index) = self.neighbour(direction) {
            self.turn_to(index, now);
        }
    }

    pub fn remove_page(&mut self, name: &PageName, now: Time) -> Result<()> {
        match self.find(name)? {
            0 => Err(bad_input(
                "the page \"main\" cannot be removed",
                "blank it with `lcdctl clear`",
            )),
            index => {
                self.drop_page(index, now);
                Ok(())
            }
        }
    }

    /// `main` is only blanked.
    pub(super) fn drop_page(&mut self, index: usize, now: Time) {
        if index == 0 {
            self.pages[0].expiry = None;
            return self.pages[0].edit(|screen| screen.clear());
        }
        if index == self.position() {
            self.turn_to(0, now);
        }
        self.pages.remove(index);
    }

    pub(super) fn neighbour(&self, direction: Direction) -> Option<usize> {
        let (count, here) = (self.pages.len(), self.position());
        let stride = if direction == Direction::Right { 1 } else { count - 1 };
        (1..count).map(|step| (here + step * stride) % count).find(|&at| self.pages[at].has_text())
    }

    /// Of the page in view.
    pub(super) fn position(&self) -> usize {
        self.find(&self.in_view).unwrap_or(0)
    }

    pub(super) fn find(&self, name: &PageName) -> Result<usize> {
        self.pages.iter().position(|page| page.name == *name).ok_or_else(|| {
            let names: Vec<_> = self.pages.iter().map(|page| page.name.to_string()).collect();
            let hint =
                format!("write to it with `--page {name}`, or choose from {}", names.join(", "));
            bad_input(format!("there is no page \"{name}\""), hint)
        })
    }

    fn turn_to(&mut self, index: usize, now: Time) {
        if index != self.position() {
            self.pages[index].rewind(now);
        }
        (self.in_view, self.shown_at) = (self.pages[index].name.clone(), now);
    }
}
