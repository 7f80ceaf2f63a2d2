//! The loop behind `animate` and `dashboard`.

use std::time::Duration;

use anyhow::Result;

use super::global::Global;
use crate::config::Config;
use crate::driver::{Event, EventLoop};
use crate::scene::{Origin, PageDefinition, Role, Scene, Time};
use crate::screen::Panel;

/// Returns the dashboard's pages for a panel.
pub type BuiltInPages = fn(Panel) -> Result<Vec<PageDefinition>>;

/// Creates the config file's pages and rotates all pages, until the command must stop.
pub fn run(
    global: &Global,
    lifetime: Option<Duration>,
    dashboard: Option<BuiltInPages>,
) -> Result<()> {
    let config = global.load()?;
    config.check_pages()?;
    let mut event_loop = global.open_event_loop(&config, lifetime)?.animated().rotating_pages();
    loop {
        if !event_loop.is_registered() && !set_up(&mut event_loop, dashboard)? {
            break;
        }
        match event_loop.wait(None, &[])? {
            Event::Stop => break,
            Event::Keys => {
                let keys = event_loop.take_keys()?;
                event_loop.apply(|scene, now| {
                    keys.iter().for_each(|&key| scene.press(key, now));
                    Ok(())
                })?;
            }
            _ => {}
        }
    }
    if dashboard.is_some() { event_loop.leave() } else { event_loop.finish() }
}

/// Returns false if the command must stop.
fn set_up(event_loop: &mut EventLoop, dashboard: Option<BuiltInPages>) -> Result<bool> {
    let role = if dashboard.is_some() { Role::Dashboard } else { Role::Animate };
    let config = event_loop.config().clone();
    let built_in = dashboard.map(|pages| pages(config.panel)).transpose()?;
    let outcome = event_loop
        .register(role, |scene, _, now| Ok(define_pages(scene, &config, built_in.clone(), now)))?;
    if let Some(Err(problem)) = &outcome {
        event_loop.warn(problem, "continuing without that page")?;
    }
    Ok(outcome.is_some())
}

fn define_pages(
    scene: &mut Scene,
    config: &Config,
    built_in: Option<Vec<PageDefinition>>,
    now: Time,
) -> Result<()> {
    let configured = scene.define_pages(Origin::Config, &config.pages, 1, now);
    let Some(mut pages) = built_in else { return configured };
    // A page of the same name in the config file is the user's edited copy.
    pages.retain(|page| config.pages.iter().all(|own| own.name != page.name));
    let is_new = scene.pages.iter().all(|page| page.origin != Origin::Dashboard);
    scene.define_pages(Origin::Dashboard, &pages, 1 + config.pages.len() as i32, now)?;
    if let Some(first) =
        config.pages.iter().chain(&pages).next().filter(|_| is_new && scene.current_page.is_main())
    {
        scene.show_page(&first.name, now)?;
    }
    configured
}
