//! The loop behind `animate` and `dashboard`.

use std::time::Duration;

use anyhow::Result;

use super::EventLoop;
use crate::config::{Config, Definitions};
use crate::scene::{ClientId, Owner, PageDefinition, Role, Scene, Time, dashboard};

impl EventLoop {
    /// Creates the config file's pages and alerts, and rotates all pages, until the command must stop. A
    /// dashboard shows the temperature if `has_sensor` is true.
    pub fn animate(mut self, has_sensor: bool) -> Result<()> {
        let id = self.id;
        let is_dashboard = self.keys.role == Role::Dashboard;
        self.report_warnings(self.config().definitions().warnings)?;
        let prepare = |config: &Config| {
            // Mistakes were reported when the file was read. Old tables that were kept after a mistake
            // can still fail here if the font has changed.
            let Definitions { pages, alerts, .. } = config.definitions();
            let turn = config.motion.page;
            let file = config.identify_file().unwrap_or_else(|| config.name());
            move |scene: &mut Scene, now| {
                let configured = scene.define_config_pages(id, &file, &pages, now);
                scene.define_alerts(&file, &alerts);
                if is_dashboard {
                    add_dashboard(scene, id, &pages, has_sensor, turn, now)?;
                }
                configured
            }
        };
        while let Some(keys) = self.next_keys(prepare)? {
            self.apply(|scene, now| {
                keys.iter().for_each(|stroke| scene.press(id, stroke.key, now));
                Ok(())
            })?;
        }
        self.finish()
    }
}

/// The dashboard's pages follow those of the config file.
fn add_dashboard(
    scene: &mut Scene,
    id: ClientId,
    configured: &[PageDefinition],
    has_sensor: bool,
    turn: Duration,
    now: Time,
) -> Result<()> {
    let mut pages = dashboard::pages(scene.panel.geometry, has_sensor, turn)?;
    pages.iter_mut().for_each(|page| page.settings.order += configured.len() as i32);
    let defined = scene.define_pages(id, &Owner::Process(id), &pages, now);
    let is_starting = scene.clients().all(|(_, role)| role != Role::Dashboard);
    if is_starting && scene.current_page().is_main() {
        let first = configured.iter().find(|page| page.settings.when.is_none());
        return defined.and(scene.show_page(&first.unwrap_or(&pages[0]).name, now));
    }
    defined
}
