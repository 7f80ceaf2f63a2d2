//! The loop behind `animate` and `dashboard`.

use anyhow::Result;

use super::EventLoop;
use crate::config::Config;
use crate::layout::dashboard;
use crate::scene::{ClientId, Owner, PageDefinition, PageSettings, Role, Scene, Time};
use crate::text::Text;

impl EventLoop {
    /// Creates the config file's pages and rotates all pages, until the command must stop. A
    /// dashboard shows the temperature if `has_sensor` is true.
    pub fn animate(mut self, has_sensor: bool) -> Result<()> {
        let id = self.id;
        let is_dashboard = self.keys.role == Role::Dashboard;
        let prepare = |config: &Config| {
            // Mistakes were reported when the file was read. Old tables that were kept after a mistake
            // can still fail here if the font has changed.
            let pages = config.pages().unwrap_or_default();
            let file = config.identify_file().unwrap_or_else(|| config.name());
            move |scene: &mut Scene, now| {
                let configured = scene.define_config_pages(id, &file, &pages, now);
                if is_dashboard {
                    add_dashboard(scene, id, &pages, has_sensor, now)?;
                }
                configured
            }
        };
        while let Some(keys) = self.next_keys(prepare)? {
            self.apply(|scene, now| {
                keys.iter().for_each(|&key| scene.press(id, key, now));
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
    now: Time,
) -> Result<()> {
    let mut pages = Vec::new();
    let orders = 1 + configured.len() as i32..;
    for (order, (name, rows)) in orders.zip(dashboard::pages(scene.panel.geometry, has_sensor)) {
        let name = name.parse().map_err(anyhow::Error::msg)?;
        let settings = PageSettings { order, duration: None };
        pages.push(PageDefinition::new(name, &Text::new(rows.join("\n").into()), settings)?);
    }
    scene.define_pages(id, &Owner::Process(id), &pages, now)?;
    let is_starting = scene.clients().all(|(_, role)| role != Role::Dashboard);
    if is_starting && scene.current_page().is_main() {
        scene.show_page(&configured.first().unwrap_or(&pages[0]).name, now)?;
    }
    Ok(())
}
