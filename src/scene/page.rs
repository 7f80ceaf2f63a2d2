//! A page: a named canvas, which may expire.

use std::time::Duration;

use super::{Canvas, Name, Time};
use crate::screen::Screen;

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub name: Name,
    pub canvas: Canvas,
    pub expiry: Option<Expiry>,
    /// Pages with a lower order come first in the rotation.
    pub order: i32,
    /// How long the page is shown in the rotation, if that differs from the usual time.
    pub duration: Option<Duration>,
    pub origin: Origin,
}

/// Who last wrote a page. lcdctl may remove or recreate a page that is not the user's own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    User,
    Config,
    Dashboard,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Expiry {
    /// Each write to the page moves `at` this far into the future.
    pub lifetime: Duration,
    pub at: Time,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lifetime {
    Limited(Duration),
    Unlimited,
}

/// The page that a command writes to.
#[derive(Clone, Debug)]
pub struct Destination {
    pub page: Name,
    /// If this is `None`, the page keeps the lifetime that it has.
    pub lifetime: Option<Lifetime>,
}

impl Lifetime {
    pub fn limit(self) -> Option<Duration> {
        match self {
            Self::Limited(duration) => Some(duration),
            Self::Unlimited => None,
        }
    }
}

impl Destination {
    pub fn of(page: Name) -> Self {
        Self { page, lifetime: None }
    }
}

impl Page {
    pub fn new(name: Name, screen: Screen) -> Self {
        Self {
            name,
            canvas: Canvas::new(screen),
            expiry: None,
            order: 0,
            duration: None,
            origin: Origin::User,
        }
    }

    pub(super) fn sort_key(&self) -> (i32, bool, Name) {
        (self.order, !self.name.is_main(), self.name.clone())
    }
}
