//! Pages that come from a config file or from the dashboard.

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

use super::{
    Canvas, Changed, CommandId, Destination, Each, Layer, Lifetime, Name, Owner, PageSettings,
    Scene, Time, merge_definitions,
};
use crate::hd44780::Geometry;
use crate::layout::{self, Template};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PageDefinition {
    pub name: Name,
    /// The source of each row's template.
    pub rows: Vec<String>,
    pub settings: PageSettings,
    /// The name of the file in `config.d`, if the page comes from there.
    pub file: Option<String>,
    /// If this is given, `rows` are the rows of one item.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub each: Option<Each>,
}

impl PageDefinition {
    pub fn new(name: Name, rows: Vec<Template>, settings: PageSettings) -> Self {
        let rows = rows.into_iter().map(String::from).collect();
        Self { name, rows, settings, file: None, each: None }
    }

    pub fn check_fit(&self, geometry: Geometry) -> Result<()> {
        // The empty row under big digits is left out, so that the message is about the digits.
        let mut templates = self.templates(geometry.rows);
        if self.rows().last().is_some_and(Template::has_big_digits) && self.each.is_some() {
            templates.pop();
        }
        let has_title = self.each.as_ref().is_some_and(|each| !each.title.is_empty());
        let under_title = if has_title { ", with its title and one item" } else { "" };
        layout::check_fit(&templates, 0, geometry)
            .with_context(|| format!("page \"{}\"{under_title}", self.name))
    }

    fn rows(&self) -> Vec<Template> {
        self.rows.iter().cloned().map(Template::from).collect()
    }

    /// Returns the template of each row of a display with this height.
    fn templates(&self, height: usize) -> Vec<Template> {
        self.each.as_ref().map_or_else(|| self.rows(), |each| each.fill(&self.rows(), height))
    }

    fn has_rows_of(&self, other: &Self) -> bool {
        (&self.rows, &self.each) == (&other.rows, &other.each)
    }

    fn draw_on(&self, canvas: &mut Canvas) {
        let (height, old_list) = (canvas.screen.geometry.rows, canvas.list.take());
        canvas.replace_with_layout(&self.templates(height));
        canvas.list = self.each.as_ref().map(|each| each.list(&self.rows(), height, old_list));
    }
}

impl PageSettings {
    /// Follows a change of the definition. A setting that the user has changed is kept, unless the
    /// table has changed it too. The order is not in the table, so the user's order is always kept.
    pub(super) fn updated(&self, old: &Self, new: &Self) -> Self {
        Self {
            order: if self.order == old.order { new.order } else { self.order },
            duration: if new.duration == old.duration { self.duration } else { new.duration },
            when: if new.when == old.when { &self.when } else { &new.when }.clone(),
            ..new.clone()
        }
    }
}

impl Layer {
    pub fn definition(&self) -> Option<&PageDefinition> {
        self.page()?.definition.as_ref()
    }

    /// Whether this page has a definition, and a user has written on it.
    pub fn is_edited(&self) -> bool {
        self.definition().is_some_and(|definition| self.has_text_besides(definition))
    }

    fn has_text_besides(&self, definition: &PageDefinition) -> bool {
        let screen = &self.canvas.screen;
        let defined = definition.templates(screen.geometry.rows);
        (0..screen.geometry.rows).any(|row| match self.canvas.layout.get(&row) {
            Some(template) => !template.is_blank() && defined.get(row) != Some(template),
            None => !screen.row_text(row).trim().is_empty(),
        })
    }
}

impl Scene {
    /// Returns what the pages were built from, with the settings that they have now.
    pub fn page_definitions(&self) -> impl Iterator<Item = PageDefinition> {
        self.pages().filter_map(|(page, _)| {
            Some(PageDefinition { settings: page.settings.clone(), ..page.definition.clone()? })
        })
    }

    /// Makes these the only pages of the config file that a command uses. A stored page is left alone if
    /// `is_kept` accepts its definition, unless its own file has a new one.
    pub fn define_config_pages(
        &mut self,
        command: CommandId,
        file: &str,
        definitions: &[PageDefinition],
        is_kept: &dyn Fn(&PageDefinition) -> bool,
        now: Time,
    ) -> Result<()> {
        // The same config can get another path, for example through a symbolic link.
        let old_path = self.set_config_file(command, file).filter(|old| !self.is_in_use(old));
        let old_owner = old_path.map(Owner::ConfigFile);
        let owner = Owner::ConfigFile(file.into());
        for layer in self.layers.iter_mut().filter(|layer| Some(&layer.owner) == old_owner.as_ref())
        {
            layer.owner = owner.clone();
        }
        let own_pages = self.layers.iter().filter(|layer| layer.owner == owner);
        let kept = own_pages.filter_map(Layer::definition).filter(|old| is_kept(old));
        let all = merge_definitions(definitions, kept);
        self.define_pages(command, &owner, &all, now)
    }

    /// Makes these the only pages of `owner`, apart from `config-error`. A page that cannot be created
    /// is left out, and the first such error is returned.
    pub fn define_pages(
        &mut self,
        command: CommandId,
        owner: &Owner,
        definitions: &[PageDefinition],
        now: Time,
    ) -> Result<()> {
        self.remove_owned(now, "it is no longer in the config file", |layer| {
            let is_defined = definitions.iter().any(|page| layer.is_named(&page.name));
            layer.is_page() && layer.owner == *owner && !is_defined && !layer.is_config_error()
        });
        let mut result = Ok(());
        for definition in definitions {
            if self.may_define_page(command, owner, definition) {
                result = result.and(self.define_page(owner, definition, now));
                self.report.add(Changed::Page(definition.name.clone()));
            }
        }
        result
    }

    /// Returns whether `owner` may define this page. It may not if another running command has defined
    /// the page; the user then gets a message if the rows differ. The dashboard never replaces a page
    /// from a config file, because that page is the user's edited copy.
    fn may_define_page(&mut self, command: CommandId, owner: &Owner, new: &PageDefinition) -> bool {
        let Some(layer) = self.find(&new.name).map(|index| &self.layers[index]) else {
            return true;
        };
        let is_taken = match (&layer.owner, owner) {
            (Owner::Nobody, _) => false,
            (Owner::Process(id), _) => *id != command,
            (Owner::ConfigFile(path), Owner::ConfigFile(own)) => {
                path != own && self.is_in_use(path)
            }
            (Owner::ConfigFile(_), _) => return false,
        };
        if is_taken && layer.definition().is_none_or(|old| !old.has_rows_of(new)) {
            let name = &new.name;
            self.report.warnings.push(format!(
                "another running command already has a page \"{name}\", so your page is not shown; give your page another name"
            ));
        }
        !is_taken
    }

    fn define_page(&mut self, owner: &Owner, new: &PageDefinition, now: Time) -> Result<()> {
        new.check_fit(self.panel.geometry)?;
        let name = &new.name;
        let index = self.find_or_create(name)?;
        let layer = &self.layers[index];
        let old = layer.definition().cloned();
        // A page without a user's text is always drawn again, because it may have been cleared.
        if !layer.is_edited() || old.as_ref().is_some_and(|old| !old.has_rows_of(new)) {
            if layer.has_text_besides(new) && (old.is_none() || layer.is_edited()) {
                let origin = match owner {
                    Owner::ConfigFile(path) => new.file.as_ref().unwrap_or(path),
                    _ => "the dashboard",
                };
                self.report.warnings.push(format!(
                    "the text on the page \"{name}\" was replaced by the rows from {origin}"
                ));
            }
            let forever = Destination { page: name.clone(), lifetime: Some(Lifetime::Unlimited) };
            new.draw_on(self.write_to(&forever, now)?);
        }
        self.layers[index].owner = owner.clone();
        if let Some(page) = self.layers[index].page_mut() {
            page.apply_settings(match old {
                Some(old) => page.settings.updated(&old.settings, &new.settings),
                None => new.settings.clone(),
            });
            page.definition = Some(new.clone());
        }
        self.sort_pages();
        Ok(())
    }

    /// Removes layers because of their owner, and reports each page on which a user has written.
    pub(super) fn remove_owned(
        &mut self,
        now: Time,
        reason: &str,
        is_removed: impl Fn(&Layer) -> bool,
    ) {
        let edited = self.pages().filter(|(_, layer)| is_removed(layer) && layer.is_edited());
        let messages = Vec::from_iter(edited.map(|(page, _)| {
            let name = &page.name;
            format!("the page \"{name}\" was removed with the text on it, because {reason}")
        }));
        self.report.warnings.extend(messages);
        self.remove(now, is_removed);
        self.sort_pages();
    }
}
