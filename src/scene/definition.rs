//! Pages that come from the config file or from the dashboard.

use std::time::Duration;

use anyhow::{Context, Result};

use super::{Destination, Lifetime, Name, Origin, Scene, Time};
use crate::hd44780::Geometry;
use crate::layout::{self, Template};
use crate::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub struct PageDefinition {
    pub name: Name,
    pub templates: Vec<Template>,
    pub duration: Option<Duration>,
}

impl PageDefinition {
    pub fn new(name: &str, rows: &[String]) -> Result<Self> {
        let templates = Template::parse_lines(&Text::new(rows.join("\n").into()), 0)?;
        Ok(Self { name: name.parse().map_err(anyhow::Error::msg)?, templates, duration: None })
    }

    pub fn check_fit(&self, geometry: Geometry) -> Result<()> {
        layout::check_fit(&self.templates, 0, geometry)
            .with_context(|| format!("page \"{}\"", self.name))
    }
}

impl Scene {
    /// Makes these the only pages from `origin`, in this order. A page that cannot be created is
    /// left out, and the first such error is returned.
    pub fn define_pages(
        &mut self,
        origin: Origin,
        definitions: &[PageDefinition],
        first_order: i32,
        now: Time,
    ) -> Result<()> {
        self.withdraw_pages(now, |page| {
            page.origin == origin && definitions.iter().all(|it| it.name != page.name)
        });
        let mut outcome = Ok(());
        for (order, definition) in (first_order..).zip(definitions) {
            outcome = outcome.and(self.define_page(origin, definition, order, now));
        }
        outcome
    }

    fn define_page(
        &mut self,
        origin: Origin,
        definition: &PageDefinition,
        order: i32,
        now: Time,
    ) -> Result<()> {
        definition.check_fit(self.panel.geometry)?;
        let destination =
            Destination { page: definition.name.clone(), lifetime: Some(Lifetime::Unlimited) };
        self.write_to(&destination, now)?.replace_with_layout(&definition.templates);
        self.configure_page(&definition.name, |page| {
            page.origin = origin;
            page.order = order;
            page.duration = definition.duration;
        })
    }
}
