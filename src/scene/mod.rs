//! All that the user has asked a display to show, and when. Does no I/O: the time is passed in.

mod marquee;
mod motion;
mod overlay;
mod page;
mod paging;
mod printer;
#[cfg(test)]
mod tests;

use std::time::Duration;

use crate::backlight::{Backlight, Lamp, Rgb, Setting};
use crate::screen::{Panel, Screen, Script};
pub use marquee::Marquee;
pub use motion::Motion;
pub use overlay::{Alert, Overlay};
pub use page::{Claim, Expiry, Page};
pub use paging::{Destination, PageName};
pub use printer::Printer;

/// Since boot, on a clock that setting the date does not move.
pub type Time = Duration;

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    /// In order, so `main` is the first. All have the same glyphs of the user's.
    pub pages: Vec<Page>,
    pub in_view: PageName,
    /// When that page came into view.
    pub shown_at: Time,
    pub alert: Option<Overlay<Alert>>,
    pub backlight: Backlight,
    pub timed_light: Option<Overlay<Setting>>,
}

/// What someone who looks at the display should see.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub screen: Screen,
    pub glow: Rgb,
    /// Under the alert, if there is one.
    pub page: PageName,
    pub is_alert: bool,
}

impl Scene {
    /// With only the page `main`.
    pub fn of(screen: Screen) -> Self {
        Self {
            pages: vec![Page::new(PageName::main(), screen)],
            in_view: PageName::main(),
            shown_at: Time::ZERO,
            alert: None,
            backlight: Backlight::DEFAULT,
            timed_light: None,
        }
    }

    /// As `init` leaves it.
    pub fn new(panel: Panel) -> Self {
        Self::of(Screen::new(panel))
    }

    /// A stored scene on today's panel. Another shape keeps only the user's glyphs and the light.
    pub fn on(&self, panel: Panel) -> Self {
        if !self.screen_in_view().fits(panel) {
            let blank = Self::of(self.screen_in_view().glyphs_on(panel));
            return Self { backlight: self.backlight, ..blank };
        }
        let mut scene = self.clone();
        scene.screens().for_each(|screen| screen.rom = panel.rom);
        scene
    }

    /// Whether a scene that came from a file is safe to use.
    pub fn is_valid(&self) -> bool {
        let Some(Page { name, screen: first, .. }) = self.pages.first() else { return false };
        let alert = self.alert.iter().map(|alert| &alert.value.screen);
        let mut screens = self.pages.iter().map(|page| &page.screen).chain(alert);
        screens.all(|it| it.is_valid() && (it.geometry, it.font) == (first.geometry, first.font))
            && self.pages.iter().all(Page::is_valid)
            && self.pages.is_sorted_by(|a, b| a.name < b.name)
            && *name == PageName::main()
            && self.find(&self.in_view).is_ok()
    }

    pub fn view(&self, panel: Panel) -> View {
        View {
            screen: self.screen_in_view().clone(),
            glow: panel.lamp.unwrap_or(Lamp::Switched).glow(self.light()),
            page: self.in_view.clone(),
            is_alert: self.alert.is_some(),
        }
    }

    pub fn screen_in_view(&self) -> &Screen {
        self.alert.as_ref().map_or(&self.pages[self.position()].screen, |alert| &alert.value.screen)
    }

    /// Every page's, and the alert's.
    pub fn screens(&mut self) -> impl Iterator<Item = &mut Screen> {
        let alert = self.alert.iter_mut().map(|alert| &mut alert.value.screen);
        self.pages.iter_mut().map(|page| &mut page.screen).chain(alert)
    }

    /// An alert stays visible.
    pub fn switch_display(&mut self, on: bool) {
        self.pages.iter_mut().for_each(|page| page.screen.switch_display(on));
    }

    /// Does to what is in view what a script will. Returns the screen to paint before it is sent.
    pub fn run(&mut self, script: &Script) -> Screen {
        if script.is_empty() {
            return self.screen_in_view().clone();
        }
        let run = |screen: &mut Screen| {
            let after = screen.make_way_for(script);
            std::mem::replace(screen, after)
        };
        let position = self.position();
        let painted = match &mut self.alert {
            Some(alert) => run(&mut alert.value.screen),
            None => self.pages[position].edit(run),
        };
        let (after, is_alert) = (self.screen_in_view().clone(), self.alert.is_some());
        for page in &mut self.pages {
            page.screen.share_glyphs(&after);
            if !is_alert {
                page.screen.share_switch(&after);
            }
        }
        painted
    }
}
