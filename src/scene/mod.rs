//! Everything that users have asked a display to show, and for how long.
//!
//! This module does no I/O. Callers pass in the current time.

mod alert;
mod alert_rule;
mod ambiguous;
mod backlight;
mod batch;
mod boot_log;
mod canvas;
mod commands;
mod conditions;
mod config_error;
pub mod dashboard;
mod definition;
mod graphs;
mod kept_definitions;
mod keys;
mod layer;
mod layout_mistakes;
mod layouts;
mod list;
mod marquee;
mod menu;
mod motion;
mod name;
mod notice;
mod page;
mod pop_up;
mod printer;
mod sources;
mod step;
mod turns;
mod visibility;
mod widgets;
mod window;

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::backlight::Rgb;
use crate::error::quote;
use crate::screen::{Panel, Screen, Script};
use crate::values::Values;
pub use alert::{Alert, MAX_ALERTS};
pub use alert_rule::AlertDefinition;
use alert_rule::AlertRule;
use backlight::BacklightState;
pub use batch::Batch;
pub use canvas::Canvas;
use commands::RunningCommand;
pub use commands::{CommandId, Owner, Rotation};
pub use definition::PageDefinition;
pub use kept_definitions::{Definition, merge_definitions};
use layer::{Content, Layer};
pub use list::Each;
use list::List;
pub use marquee::{Marquee, MarqueeKind};
pub use menu::Menu;
pub use motion::Motion;
pub use name::Name;
use notice::Changed;
pub use notice::{Notice, Work};
use page::Page;
pub use page::{Destination, Lifetime, MAX_PAGES, PageSettings};
use pop_up::{PopUp, Series};
pub use printer::Printer;
pub use sources::{Failure, Health, SourceId, SourceRecord};
pub use step::{Frame, Report, Step, Stepped};
use turns::Turn;
use window::Window;

/// The time since boot. Setting the date does not change it.
pub type Time = Duration;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// The display that the scene is for. It comes from the config file, and is not stored.
    #[serde(skip)]
    pub panel: Panel,
    pub values: Values,
    /// First the pages, in the order of their rotation. `main` is always among them. Then the
    /// layers that cover the pages, the newest last.
    layers: Vec<Layer>,
    alert_rules: Vec<AlertRule>,
    backlight: BacklightState,
    /// The long-running commands, the newest last.
    commands: Vec<RunningCommand>,
    /// Whether the user has stopped the rotation of the pages with a key.
    is_paused: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pop_up: Option<PopUp>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    series: Option<Series>,
    #[serde(skip)]
    report: Report,
}

/// What someone who looks at the display should see.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub screen: Screen,
    pub color: Rgb,
    /// The current page, even if an alert covers it.
    pub page: Name,
    /// If a list is shown: the number of this screen, and how many screens it has.
    pub screen_number: Option<(usize, usize)>,
    pub is_alert: bool,
    /// Whether the user has paused the rotation of the pages.
    pub is_paused: bool,
}

impl Scene {
    /// Makes the scene that `init` leaves.
    pub fn new(panel: Panel) -> Self {
        Self::with_screen(panel, Screen::new(panel))
    }

    fn with_screen(panel: Panel, screen: Screen) -> Self {
        Self {
            panel,
            values: Values::default(),
            layers: vec![Page::layer(Name::main(), screen)],
            alert_rules: Vec::new(),
            backlight: BacklightState::DEFAULT,
            commands: Vec::new(),
            is_paused: false,
            pop_up: None,
            series: None,
            report: Report::default(),
        }
    }

    pub fn fits(&self, panel: Panel) -> bool {
        self.visible_screen().fits(panel)
    }

    /// Adapts a stored scene to the panel in the config file. If the size or the font has changed,
    /// all layers are dropped.
    pub fn adapted_to(&self, panel: Panel) -> Self {
        if !self.fits(panel) {
            let blank = Self::with_screen(panel, self.visible_screen().glyphs_on(panel));
            return Self {
                backlight: self.backlight.clone(),
                values: self.values.clone(),
                ..blank
            };
        }
        let mut scene = Self { panel, ..self.clone() };
        scene.screens().for_each(|screen| screen.rom = panel.rom);
        scene
    }

    /// Lists, for a message, the pages and alerts that [`Scene::adapted_to`] drops for another size.
    pub fn describe_contents(&self) -> Vec<String> {
        let pages = self.pages().filter(|(page, layer)| match layer.owner {
            Owner::Nobody => !page.name.is_main() || layer.canvas.has_widgets(),
            _ => layer.is_edited(),
        });
        let alerts = self.layers.iter().rev().filter(|layer| layer.rule_id().is_none());
        let alerts =
            alerts.filter_map(Layer::alert_text).map(|text| format!("alert {}", quote(&text)));
        pages.map(|(page, _)| format!("page \"{}\"", page.name)).chain(alerts).collect()
    }

    /// Checks that a scene that was read from a file is safe to use.
    pub fn is_valid(&self) -> bool {
        let Ok(main) = self.page(&Name::main()) else { return false };
        let shape = |canvas: &Canvas| (canvas.screen.geometry, canvas.screen.font);
        let mut canvases = self.layers.iter().map(|layer| &layer.canvas);
        // The names must be unique, and the pages must be the first layers.
        let is_found_at = |(index, name)| self.find(name) == Some(index);
        canvases.all(|canvas| canvas.is_valid() && shape(canvas) == shape(main))
            && self.page_names().enumerate().all(is_found_at)
    }

    pub fn view(&self) -> View {
        let window = self.visible_layer().canvas.list.as_ref().map(List::window);
        View {
            screen_number: window.map(Window::screen_number),
            screen: self.visible_screen().clone(),
            color: self.backlight_color(),
            page: self.current_page().clone(),
            is_alert: self.shown_alert().is_some(),
            is_paused: self.is_paused,
        }
    }

    pub fn visible_screen(&self) -> &Screen {
        &self.visible_layer().canvas.screen
    }

    /// Returns the screens of all layers.
    pub fn screens(&mut self) -> impl Iterator<Item = &mut Screen> {
        self.layers.iter_mut().map(|layer| &mut layer.canvas.screen)
    }

    /// Switches the display on or off for every page. An alert stays visible.
    pub fn switch_display(&mut self, on: bool) {
        let pages = self.layers.iter_mut().filter(|layer| layer.is_page());
        pages.for_each(|page| page.canvas.screen.switch_display(on));
        self.report.add(Changed::Setting { expires: false });
    }

    /// Applies the effect of raw bytes to the visible screen. Returns the screen that must be on
    /// the display before the bytes are sent.
    pub fn apply_script(&mut self, script: &Script) -> Screen {
        if script.is_empty() {
            return self.visible_screen().clone();
        }
        let visible = self.visible_index();
        let before = self.layers[visible].canvas.edit(|screen| {
            let after = screen.prepare_for(script);
            std::mem::replace(screen, after)
        });
        let after = self.visible_screen().clone();
        let is_page = self.layers[visible].is_page();
        for (index, layer) in self.layers.iter_mut().enumerate() {
            if is_page {
                layer.canvas.screen.share_switch(&after);
            }
            if index != visible {
                layer.canvas.screen.share_glyphs(&after);
            }
        }
        before
    }
}
