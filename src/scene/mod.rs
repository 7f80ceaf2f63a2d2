//! Everything that users have asked a display to show, and for how long.
//!
//! This module does no I/O. Callers pass in the current time.

mod alert;
mod batch;
mod canvas;
mod clients;
mod definition;
mod graphs;
mod layouts;
mod light;
mod marquee;
mod menu;
mod motion;
mod name;
mod overlay;
mod page;
mod paging;
mod printer;
#[cfg(test)]
mod tests;
mod widgets;

use std::time::Duration;

use crate::backlight::{Backlight, BacklightKind, Rgb};
use crate::screen::{Panel, Screen, Script};
use crate::values::Values;
pub use alert::Alert;
pub use batch::Batch;
pub use canvas::Canvas;
pub use clients::{Client, ClientId, Role};
pub use definition::PageDefinition;
pub use light::TimedLight;
pub use marquee::{Marquee, Owner};
pub use menu::Menu;
pub use motion::Motion;
pub use name::Name;
pub use overlay::{Content, Overlay};
pub use page::{Destination, Expiry, Lifetime, Origin, Page};
pub use paging::MAX_PAGES;
pub use printer::Printer;

/// The time since boot. Setting the date does not change it.
pub type Time = Duration;

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    /// The display that the scene is for. It comes from the config file, and is not stored.
    pub panel: Panel,
    /// The pages in the order of their rotation. `main` is always among them.
    pub pages: Vec<Page>,
    /// The page that is shown, unless an overlay covers it.
    pub current_page: Name,
    /// The pages that were shown earlier, the most recent last.
    pub history: Vec<Name>,
    /// When the current page, or the current overlay, appeared.
    pub shown_at: Time,
    /// What covers the pages, the newest last.
    pub overlays: Vec<Overlay>,
    /// The index of the overlay that is shown, or 0 if there are none.
    pub current_overlay: usize,
    pub backlight: Backlight,
    pub timed_light: Option<TimedLight>,
    /// When a key, an alert or a command last turned the backlight on. The first write sets it.
    pub active_at: Option<Time>,
    /// Whether the backlight has timed out.
    pub is_idle: bool,
    /// Whether the user has stopped the rotation of the pages with a key.
    pub is_paused: bool,
    pub values: Values,
    /// The registered long-running commands, the newest last.
    pub clients: Vec<Client>,
}

/// What someone who looks at the display should see.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub screen: Screen,
    pub color: Rgb,
    /// The current page, even if an alert covers it.
    pub page: Name,
    pub is_alert: bool,
}

impl Scene {
    /// Makes the scene that `init` leaves.
    pub fn new(panel: Panel) -> Self {
        Self::with_screen(panel, Screen::new(panel))
    }

    /// Makes a scene whose only page, `main`, has this screen.
    pub fn with_screen(panel: Panel, screen: Screen) -> Self {
        Self {
            panel,
            pages: vec![Page::new(Name::main(), screen)],
            current_page: Name::main(),
            history: Vec::new(),
            shown_at: Time::ZERO,
            overlays: Vec::new(),
            current_overlay: 0,
            backlight: Backlight::DEFAULT,
            timed_light: None,
            active_at: None,
            is_idle: false,
            is_paused: false,
            values: Values::default(),
            clients: Vec::new(),
        }
    }

    pub fn fits(&self, panel: Panel) -> bool {
        self.visible_screen().fits(panel)
    }

    /// Adapts a stored scene to the panel in the config file. If the size or the font has changed,
    /// the pages and the overlays are dropped.
    pub fn on(&self, panel: Panel) -> Self {
        if !self.fits(panel) {
            let blank = Self::with_screen(panel, self.visible_screen().glyphs_on(panel));
            let (backlight, timed_light, values) =
                (self.backlight, self.timed_light, self.values.clone());
            return Self { backlight, timed_light, values, ..blank };
        }
        let mut scene = Self { panel, ..self.clone() };
        scene.screens().for_each(|screen| screen.rom = panel.rom);
        scene
    }

    /// Lists, for a message, the pages and alerts that [`Scene::on`] drops for another size.
    pub fn describe_contents(&self) -> Vec<String> {
        let is_worth_naming = |page: &&Page| {
            page.origin == Origin::User && (!page.name.is_main() || page.canvas.has_widgets())
        };
        let pages = self.pages.iter().filter(is_worth_naming);
        let alerts = self.alerts().map(|(_, text)| format!("alert {}", crate::error::quote(&text)));
        pages.map(|page| format!("page \"{}\"", page.name)).chain(alerts).collect()
    }

    /// Checks that a scene that was read from a file is safe to use.
    pub fn is_valid(&self) -> bool {
        let Ok(main) = self.page(&Name::main()) else { return false };
        let shape = |canvas: &Canvas| (canvas.screen.geometry, canvas.screen.font);
        let overlays = self.overlays.iter().map(|overlay| &overlay.canvas);
        let mut canvases = self.pages.iter().map(|page| &page.canvas).chain(overlays);
        let has_own_name = |(index, page): (usize, &Page)| self.find(&page.name) == Some(index);
        canvases.all(|canvas| canvas.is_valid() && shape(canvas) == shape(&main.canvas))
            && self.pages.iter().enumerate().all(has_own_name)
            && self.find(&self.current_page).is_some()
            && self.current_overlay < self.overlays.len().max(1)
    }

    pub fn view(&self) -> View {
        View {
            screen: self.visible_screen().clone(),
            color: self
                .panel
                .backlight_kind
                .unwrap_or(BacklightKind::Switched)
                .output(self.light()),
            page: self.current_page.clone(),
            is_alert: self.shown_alert().is_some(),
        }
    }

    pub fn visible_screen(&self) -> &Screen {
        &self.visible_canvas().screen
    }

    fn visible_canvas(&self) -> &Canvas {
        match self.overlays.get(self.current_overlay) {
            Some(overlay) => &overlay.canvas,
            None => &self.pages[self.position()].canvas,
        }
    }

    fn visible_canvas_mut(&mut self) -> &mut Canvas {
        let position = self.position();
        match self.overlays.get_mut(self.current_overlay) {
            Some(overlay) => &mut overlay.canvas,
            None => &mut self.pages[position].canvas,
        }
    }

    /// Returns the screens of all pages and overlays.
    pub fn screens(&mut self) -> impl Iterator<Item = &mut Screen> {
        let overlays = self.overlays.iter_mut().map(|overlay| &mut overlay.canvas);
        let pages = self.pages.iter_mut().map(|page| &mut page.canvas);
        pages.chain(overlays).map(|canvas| &mut canvas.screen)
    }

    /// Switches the display on or off for every page. An alert stays visible.
    pub fn switch_display(&mut self, on: bool) {
        self.pages.iter_mut().for_each(|page| page.canvas.screen.switch_display(on));
    }

    /// Applies the effect of raw bytes to the visible screen. Returns the screen that must be on
    /// the display before the bytes are sent.
    pub fn run(&mut self, script: &Script) -> Screen {
        if script.is_empty() {
            return self.visible_screen().clone();
        }
        let before = self.visible_canvas_mut().edit(|screen| {
            let after = screen.prepare_for(script);
            std::mem::replace(screen, after)
        });
        let after = self.visible_screen().clone();
        if self.overlays.is_empty() {
            self.pages.iter_mut().for_each(|page| page.canvas.screen.share_switch(&after));
        }
        let current = self.current_overlay;
        let hidden = self.overlays.iter_mut().enumerate().filter(|&(index, _)| index != current);
        let hidden = hidden.map(|(_, overlay)| &mut overlay.canvas);
        for canvas in self.pages.iter_mut().map(|page| &mut page.canvas).chain(hidden) {
            canvas.screen.share_glyphs(&after);
        }
        before
    }
}
