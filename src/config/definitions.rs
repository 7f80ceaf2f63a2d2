//! The pages and the alerts of the config file, and of the files in `config.d`.
//!
//! Only the commands that set them up check them. So a mistake in a page cannot keep a cron job from
//! raising an alert.

use std::fs::{self, File};
use std::io::ErrorKind;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Error, Result};

use super::mistake::ConfigMistake;
use super::reload::DirectoryVersion;
use super::section::{self, Section};
use super::settings::{Config, LISTS, SECTIONS, is_definition};
use super::table::{Entry, Origin, Table};
use super::templates::{CUSTOM_CHARACTER_HINT, lost_character};
use super::{alert, page, syntax};
use crate::error::{Mistake, at_line, bad_input};
use crate::scene::{
    AlertDefinition, MAX_ALERTS, MAX_PAGES, Name, PageDefinition, merge_definitions,
};
use crate::screen::Panel;

#[derive(Default)]
pub struct Definitions {
    pub pages: Vec<PageDefinition>,
    pub alerts: Vec<AlertDefinition>,
    /// One for each table or file that was left out.
    pub mistakes: Vec<ConfigMistake>,
    pub warnings: Vec<Mistake>,
    /// The files in `config.d` that were read.
    pub files: Vec<PathBuf>,
    /// The files that this user has no permission to read. This can be `config.d` itself.
    pub private: Vec<PathBuf>,
    pub version: DirectoryVersion,
    /// The names of the files that have a mistake. `None` is the config file itself.
    faulty: Vec<Option<String>>,
    /// The pages that are correct, but too large for the display.
    too_large: Vec<PageDefinition>,
}

struct ParsedFile<'a> {
    path: &'a Path,
    /// This is `None` for the config file itself.
    name: Option<String>,
    tables: Rc<Table>,
    /// The number of pages in the files before this one.
    earlier_pages: usize,
}

impl Definitions {
    pub fn read(config: &Config) -> Self {
        let version = DirectoryVersion::of(config.path.as_deref());
        let path = PathBuf::from(config.name());
        let mut found = Self { mistakes: config.mistakes.clone(), ..Self::default() };
        found.faulty.extend((!found.mistakes.is_empty()).then_some(None));
        found.private.extend(version.private_directory.clone());
        if let Err(problem) = config.check_off_when() {
            found.refuse(None, ConfigMistake::new(&path, &problem));
        }
        let tables = config.tables.clone();
        let mut files = vec![ParsedFile { path: &path, name: None, tables, earlier_pages: 0 }];
        for path in version.files() {
            let count =
                |file: &ParsedFile| page::SECTION.read_list(&file.tables, |_, _| Ok(())).len();
            let earlier_pages = files.last().map_or(0, |last| last.earlier_pages + count(last));
            let name = path.file_name().map(|name| name.to_string_lossy().into());
            let tables = found.parse_file(path, name.as_deref(), &config.name()).map(Rc::new);
            files.extend(tables.map(|tables| ParsedFile { path, name, tables, earlier_pages }));
        }
        // If two files use the same name, the first one gets it.
        files
            .sort_by_cached_key(|file| fs::metadata(file.path).is_ok_and(|found| found.uid() != 0));
        files.iter().for_each(|file| found.read_file(file, config.panel));
        found.pages.sort_by_key(|page| page.settings.order);
        Self { version, ..found }
    }

    /// Returns the first mistake.
    pub fn check(&self) -> Result<()> {
        self.mistakes.first().map_or(Ok(()), |mistake| Err(mistake.to_error()))
    }

    /// Whether a file may have tables that are not among these definitions. What an earlier command has
    /// stored from that file must then be left alone.
    pub fn is_incomplete(&self, file: Option<&str>) -> bool {
        let is_private = |name: &str| {
            self.version.private_directory.is_some()
                || self.private.iter().any(|path| path.ends_with(name))
        };
        self.has_mistake_in(file) || file.is_some_and(is_private)
    }

    /// Whether a page was left out only because it is too large for the display.
    pub fn is_too_large(&self, page: &Name) -> bool {
        self.too_large.iter().any(|other| other.name == *page)
    }

    /// Replaces the tables of each file that has a mistake by its old ones. Returns whether there is such a
    /// file.
    pub fn fall_back_on(&mut self, old: Self) -> bool {
        let faulty = &self.faulty;
        self.pages.retain(|page| !faulty.contains(&page.file));
        self.alerts.retain(|alert| !faulty.contains(&alert.file));
        let old_pages = old.pages.iter().filter(|page| faulty.contains(&page.file));
        self.pages = merge_definitions(&self.pages, old_pages);
        let old_alerts = old.alerts.iter().filter(|alert| faulty.contains(&alert.file));
        self.alerts = merge_definitions(&self.alerts, old_alerts);
        !faulty.is_empty()
    }

    fn has_mistake_in(&self, file: Option<&str>) -> bool {
        self.faulty.iter().any(|faulty| faulty.as_deref() == file)
    }

    fn refuse(&mut self, name: Option<&str>, mistake: ConfigMistake) {
        self.mistakes.push(mistake);
        self.faulty.push(name.map(String::from));
    }

    /// Parses a file in `config.d`. `main` is the name of the config file.
    fn parse_file(&mut self, path: &Path, name: Option<&str>, main: &str) -> Option<Table> {
        if File::open(path).is_err_and(|error| error.kind() == ErrorKind::PermissionDenied) {
            self.private.push(path.into());
            return None;
        }
        self.files.push(path.into());
        let parsed = match syntax::read_text(path) {
            Ok(text) => syntax::parse(&text, Origin::File)
                .map_err(|problem| ConfigMistake::new(path, &problem)),
            Err(problem) => Err(ConfigMistake::with_own_message(path, &problem)),
        };
        let tables = parsed.map_err(|mistake| self.refuse(name, mistake)).ok()?;
        if let Some(entry) = tables.entries.iter().find(|entry| !is_definition(entry)) {
            self.refuse(name, ConfigMistake::new(path, &misplaced(entry, main)));
        }
        Some(tables)
    }

    fn read_file(&mut self, file: &ParsedFile, panel: Panel) {
        let mut results = page::SECTION.read_list(&file.tables, |table, number| {
            self.check_characters(file.path, table, "rows");
            let page = page::read(table, file.earlier_pages + number, panel.font)?;
            self.add_page(
                PageDefinition { file: file.name.clone(), ..page },
                table,
                file.path,
                panel,
            )
        });
        results.extend(alert::SECTION.read_list(&file.tables, |table, _| {
            self.check_characters(file.path, table, "text");
            let alert = AlertDefinition { file: file.name.clone(), ..alert::read(table, panel)? };
            let ids = Vec::from_iter(self.alerts.iter().map(|other| (&other.id, &other.file)));
            check_name(&alert::SECTION, &alert.id, &ids, MAX_ALERTS)
                .map_err(|problem| at_line(problem, table.line_of("id")))?;
            self.alerts.push(alert);
            Ok(())
        }));
        for problem in results.into_iter().filter_map(Result::err) {
            self.refuse(file.name.as_deref(), ConfigMistake::new(file.path, &problem));
        }
    }

    fn add_page(
        &mut self,
        page: PageDefinition,
        table: &Table,
        path: &Path,
        panel: Panel,
    ) -> Result<()> {
        let names = Vec::from_iter(
            self.pages.iter().chain(&self.too_large).map(|other| (&other.name, &other.file)),
        );
        // One of the scene's pages is always `main`.
        let has_main = page.name.is_main() || names.iter().any(|(name, _)| name.is_main());
        check_name(&page::SECTION, &page.name, &names, MAX_PAGES - usize::from(!has_main))
            .map_err(|problem| at_line(problem, table.line_of("name")))?;
        match page.check_fit(panel.geometry) {
            Ok(()) => self.pages.push(page),
            // The display's size may have changed, so the file's old pages would be no better.
            Err(problem) => {
                self.mistakes
                    .push(ConfigMistake::new(path, &at_line(problem, table.line_of("rows"))));
                self.too_large.push(page);
            }
        }
        Ok(())
    }

    fn check_characters(&mut self, path: &Path, table: &Table, key: &str) {
        if let Some(problem) = lost_character(table, key) {
            let problem = format!("{}: line {} {problem}", path.display(), table.line_of(key));
            self.warnings.push(Mistake::new(problem, CUSTOM_CHARACTER_HINT));
        }
    }
}

/// Explains why a file in `config.d` cannot have this entry.
fn misplaced(entry: &Entry, main: &str) -> Error {
    let headings = LISTS.map(|list| list.heading()).join(" and ");
    let cause =
        format!("`{}` cannot be in this file, which is only for {headings} tables", entry.key);
    let problem = if section::has_heading(entry) {
        let alone = Table { entries: vec![entry.clone()], line: entry.line, origin: Origin::File };
        let unknown = section::check_keys(&alone, &SECTIONS).err();
        unknown.unwrap_or_else(|| bad_input(cause, format!("move that table to {main}")))
    } else {
        bad_input(cause, "put the heading of its table above it")
    };
    at_line(problem, entry.line)
}

/// `taken` has each name with its file.
fn check_name(
    list: &Section,
    name: &Name,
    taken: &[(&Name, &Option<String>)],
    limit: usize,
) -> Result<()> {
    let tables = format!("{} tables", list.heading());
    if let Some((_, file)) = taken.iter().find(|(other, _)| *other == name) {
        let hint = format!(
            "rename one of them; the other is in {}",
            file.as_deref().unwrap_or("the main config file")
        );
        return Err(bad_input(format!("two {tables} are called \"{name}\""), hint));
    }
    if taken.len() >= limit {
        return Err(bad_input(format!("there are more than {limit} {tables}"), "remove some"));
    }
    Ok(())
}
