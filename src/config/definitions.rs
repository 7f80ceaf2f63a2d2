//! The pages, the alerts and the backlight's condition in a config file.
//!
//! Only the commands that set them up check them. So a mistake in a page cannot keep a cron job from
//! raising an alert.

use anyhow::{Context, Error, Result};
use toml::Value;

use super::Config;
use super::alert::{self, ALERTS};
use super::document::CUSTOM_CHARACTER_HINT;
use super::list_item::{List, ListItem};
use super::page::{self, PAGES};
use crate::error::{Mistake, bad_input};
use crate::scene::{AlertDefinition, MAX_ALERTS, MAX_PAGES, Name, PageDefinition};
use crate::values::Condition;

/// The `[[page]]` and `[[alert]]` tables and `off_when`, before they are checked.
#[derive(Clone, Debug, Default)]
pub struct DefinitionTables {
    pub(super) pages: Vec<Value>,
    pub(super) alerts: Vec<Value>,
    pub off_when: Option<Condition>,
}

#[derive(Default)]
pub struct Definitions {
    pub pages: Vec<PageDefinition>,
    pub alerts: Vec<AlertDefinition>,
    /// One error for each table that was left out.
    pub errors: Vec<Error>,
    pub warnings: Vec<Mistake>,
}

impl Config {
    pub fn definitions(&self) -> Definitions {
        let DefinitionTables { pages, alerts, off_when } = &self.definition_tables;
        let font = self.panel.font;
        let mut found = Definitions::default();
        let mut names = Vec::new();
        found.pages = found.collect(self, &PAGES, pages, |item| {
            let page = page::read(item, font)?;
            // One of the scene's pages is always `main`.
            let has_main = page.name.is_main() || names.iter().any(Name::is_main);
            add_name(&PAGES, &mut names, &page.name, MAX_PAGES - usize::from(!has_main))
                .map(|()| page)
        });
        let mut ids = Vec::new();
        found.alerts = found.collect(self, &ALERTS, alerts, |item| {
            let alert = alert::read(item, font)?;
            alert.check_fit(self.panel.geometry)?;
            add_name(&ALERTS, &mut ids, &alert.id, MAX_ALERTS).map(|()| alert)
        });
        if let Some(Err(problem)) = off_when.as_ref().map(|it| Condition::parse(&it.to_string())) {
            found.errors.push(problem.context("backlight.off_when").context(self.name()));
        }
        found
    }

    /// Also counts a page that does not fit on the display as an error. After a reload, only that page
    /// is left out.
    pub fn checked_definitions(&self) -> Definitions {
        let mut found = self.definitions();
        let geometry = self.panel.geometry;
        let results = found.pages.iter().map(|page| page.check_fit(geometry).context(self.name()));
        found.errors.extend(results.filter_map(Result::err));
        found
    }
}

impl Definitions {
    /// Returns the first error.
    pub fn check(self) -> Result<()> {
        self.errors.into_iter().next().map_or(Ok(()), Err)
    }

    /// Returns the valid tables of a list, and records what is wrong with the others.
    fn collect<T>(
        &mut self,
        config: &Config,
        list: &List,
        values: &[Value],
        mut read: impl FnMut(&ListItem) -> Result<T>,
    ) -> Vec<T> {
        let results = list.read(values, |item| {
            if let Some(problem) = ["rows", "text"].iter().find_map(|key| item.lost_character(key))
            {
                let place = format!("{}: [[{}]] number {}", config.name(), list.name, item.number);
                self.warnings
                    .push(Mistake::new(format!("{place} {problem}"), CUSTOM_CHARACTER_HINT));
            }
            read(item)
        });
        let mut valid = Vec::new();
        for result in results {
            match result {
                Ok(item) => valid.push(item),
                Err(problem) => self.errors.push(problem.context(config.name())),
            }
        }
        valid
    }
}

fn add_name(list: &List, names: &mut Vec<Name>, name: &Name, limit: usize) -> Result<()> {
    let tables = format!("[[{}]] tables", list.name);
    if names.contains(name) {
        return Err(bad_input(format!("two {tables} are called \"{name}\""), "rename one of them"));
    }
    if names.len() >= limit {
        return Err(bad_input(format!("there are more than {limit} {tables}"), "remove some"));
    }
    names.push(name.clone());
    Ok(())
}
