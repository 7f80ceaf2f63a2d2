//! The pages, alerts, sources, keys and menus of the config file, and of the files in `config.d`.
//!
//! Only the commands that set them up check them. So a mistake in a page cannot keep a cron job from
//! raising an alert.

use std::fs::File;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Error, Result};

use super::action::{Action, Named, Surroundings};
use super::command::CommandReader;
use super::key::KeyDefinition;
use super::menu::{MAX_MENUS, MenuDefinition};
use super::mistake::ConfigMistake;
use super::reload::DirectoryVersion;
use super::section::{self, Section};
use super::settings::{Config, LISTS, SECTIONS, is_definition};
use super::source::{MAX_SOURCES, SourceDefinition};
use super::table::{Entry, Origin, Table};
use super::templates::{CUSTOM_CHARACTER_HINT, lost_character};
use super::{alert, key, menu, page, source, syntax};
use crate::error::{self, Hint, Mistake, at_line, bad_input};
use crate::scene::{
    AlertDefinition, Definition, MAX_ALERTS, MAX_PAGES, Name, PageDefinition, merge_definitions,
};
use crate::screen::Panel;
use crate::shell::OpenedFile;

#[derive(Default)]
pub struct Definitions {
    pub pages: Vec<PageDefinition>,
    pub alerts: Vec<AlertDefinition>,
    pub sources: Vec<SourceDefinition>,
    pub keys: Vec<KeyDefinition>,
    pub menus: Vec<MenuDefinition>,
    /// Whether a command was refused because of its user, or of who can change its file.
    pub has_faulty_command: bool,
    /// One for each table or file that was left out.
    pub mistakes: Vec<ConfigMistake>,
    pub warnings: Vec<Mistake>,
    /// The files in `config.d` that were read.
    pub files: Vec<PathBuf>,
    /// The files that this user has no permission to read. This can be `config.d` itself.
    pub private: Vec<PathBuf>,
    pub version: DirectoryVersion,
    gaps: Vec<Gap>,
    /// The pages that are correct, but too large for the display.
    too_large: Vec<PageDefinition>,
}

/// A part of a file that a mistake has made unreadable.
struct Gap {
    /// This is `None` for the config file itself.
    file: Option<String>,
    /// This is `None` if any kind of table may be missing.
    section: Option<&'static str>,
}

struct ParsedFile<'a> {
    path: &'a Path,
    /// This is `None` for the config file itself.
    name: Option<String>,
    tables: Rc<Table>,
    opened: Option<Rc<OpenedFile>>,
    /// The number of pages in the files before this one.
    earlier_pages: usize,
}

impl ParsedFile<'_> {
    /// Returns the tables that an action can name, or `None` if the name of one cannot be read.
    fn named_tables(&self) -> Option<Vec<Named>> {
        let mut named = Vec::new();
        let Some(owner) = self.opened.as_ref().map(|opened| opened.owner()) else {
            return Some(named);
        };
        for section in [source::SECTION, menu::SECTION] {
            let lists = self.tables.entries.iter().filter(|entry| section.is(entry));
            for item in lists.flat_map(Entry::items) {
                let name =
                    item.table()?.entry("name")?.text().ok().filter(|name| !name.is_empty())?;
                named.push(Named { section: section.name, name, owner });
            }
        }
        Some(named)
    }
}

impl Definitions {
    pub fn read(config: &Config) -> Self {
        let version = DirectoryVersion::of(config.path.as_deref());
        let path = PathBuf::from(config.name());
        let mut found = Self { mistakes: config.mistakes.clone(), ..Self::default() };
        found
            .gaps
            .extend((!found.mistakes.is_empty()).then_some(Gap { file: None, section: None }));
        found.private.extend(version.private_directory.clone());
        if let Err(problem) = config.check_off_when() {
            found.refuse(None, ConfigMistake::new(&path, &problem));
        }
        let (tables, opened) = (config.tables.clone(), config.opened.clone());
        let mut files =
            vec![ParsedFile { path: &path, name: None, tables, opened, earlier_pages: 0 }];
        for path in version.files() {
            let count =
                |file: &ParsedFile| page::SECTION.read_list(&file.tables, |_, _| Ok(())).len();
            let earlier_pages = files.last().map_or(0, |last| last.earlier_pages + count(last));
            let name = path.file_name().map(|name| name.to_string_lossy().into());
            if let Some((tables, opened)) = found.parse_file(path, name.as_deref(), &config.name())
            {
                let (tables, opened) = (tables.into(), Some(opened.into()));
                files.push(ParsedFile { path, name, tables, opened, earlier_pages });
            }
        }
        // If two files use the same name, the first one gets it.
        files.sort_by_key(|file| file.opened.as_ref().is_some_and(|opened| opened.owner() != 0));
        let named: Option<Vec<_>> = files.iter().map(ParsedFile::named_tables).collect();
        // A file that could not be read may have the table that an action names.
        let named = named.filter(|_| found.private.is_empty() && found.gaps.is_empty());
        let named = named.map(|lists| Vec::from_iter(lists.into_iter().flatten()));
        files.iter().for_each(|file| found.read_file(file, config, named.as_deref()));
        found.pages.sort_by_key(|page| page.settings.order);
        Self { version, ..found }
    }

    /// Returns the first mistake.
    pub fn check(&self) -> Result<()> {
        self.mistakes.first().map_or(Ok(()), |mistake| Err(mistake.to_error()))
    }

    /// Whether an old table may be missing only because its file could not be read completely. What an earlier
    /// command has stored from that table must then be left alone.
    pub fn may_lack<T: Definition>(&self, old: &T) -> bool {
        let is_private = |name: &str| {
            self.version.private_directory.is_some()
                || self.private.iter().any(|path| path.ends_with(name))
        };
        self.has_gap_for(old) || old.file().is_some_and(is_private)
    }

    /// Whether a page was left out only because it is too large for the display.
    pub fn is_too_large(&self, page: &Name) -> bool {
        self.too_large.iter().any(|other| other.name == *page)
    }

    /// Replaces the tables of each file that has a mistake by its old ones. Returns whether there is such a
    /// file.
    pub fn fall_back_on(&mut self, old: &Self) -> bool {
        self.gaps.iter_mut().for_each(|gap| gap.section = None);
        self.pages = self.replaced_by_old(&self.pages, &old.pages);
        self.alerts = self.replaced_by_old(&self.alerts, &old.alerts);
        self.sources = self.replaced_by_old(&self.sources, &old.sources);
        self.keys = self.replaced_by_old(&self.keys, &old.keys);
        self.menus = self.replaced_by_old(&self.menus, &old.menus);
        self.sources.truncate(MAX_SOURCES);
        !self.gaps.is_empty()
    }

    /// Adds the old sources, keys and menus that a mistake may have hidden. The scene does that for pages
    /// and alerts, but it stores no commands.
    pub fn keep_commands_of(&mut self, old: &Self) {
        self.sources = self.with_old(&self.sources, &old.sources);
        self.keys = self.with_old(&self.keys, &old.keys);
        self.menus = self.with_old(&self.menus, &old.menus);
        self.sources.truncate(MAX_SOURCES);
    }

    fn replaced_by_old<T: Definition>(&self, new: &[T], old: &[T]) -> Vec<T> {
        self.with_old(
            &Vec::from_iter(new.iter().filter(|new| !self.has_gap_for(*new)).cloned()),
            old,
        )
    }

    fn with_old<T: Definition>(&self, new: &[T], old: &[T]) -> Vec<T> {
        merge_definitions(new, old.iter().filter(|old| self.has_gap_for(*old)))
    }

    fn has_gap_for<T: Definition>(&self, table: &T) -> bool {
        let is_in = |gap: &Gap| {
            gap.file.as_deref() == table.file() && gap.section.is_none_or(|name| name == T::SECTION)
        };
        self.gaps.iter().any(is_in)
    }

    fn refuse(&mut self, name: Option<&str>, mistake: ConfigMistake) {
        self.mistakes.push(mistake);
        self.gaps.push(Gap { file: name.map(String::from), section: None });
    }

    /// Parses a file in `config.d`. `main` is the name of the config file.
    fn parse_file(
        &mut self,
        path: &Path,
        name: Option<&str>,
        main: &str,
    ) -> Option<(Table, OpenedFile)> {
        if File::open(path).is_err_and(|error| error.kind() == ErrorKind::PermissionDenied) {
            self.private.push(path.into());
            return None;
        }
        self.files.push(path.into());
        let parsed = match syntax::read_text(path) {
            Ok((text, opened)) => syntax::parse(&text, Origin::File)
                .map(|tables| (tables, opened))
                .map_err(|problem| ConfigMistake::new(path, &problem)),
            Err(problem) => Err(ConfigMistake::with_own_message(path, &problem)),
        };
        let (tables, opened) = parsed.map_err(|mistake| self.refuse(name, mistake)).ok()?;
        if let Some(entry) = tables.entries.iter().find(|entry| !is_definition(entry)) {
            self.refuse(name, ConfigMistake::new(path, &misplaced(entry, main)));
        }
        Some((tables, opened))
    }

    fn read_file(&mut self, file: &ParsedFile, config: &Config, tables: Option<&[Named]>) {
        let panel = config.panel;
        self.read_list(&page::SECTION, file, |found, table, number| {
            for key in ["title", "rows", "extra_rows"] {
                found.check_characters(file.path, table, key);
            }
            let page = page::read(table, file.earlier_pages + number, panel, config.motion)?;
            found.add_page(
                PageDefinition { file: file.name.clone(), ..page },
                table,
                file.path,
                panel,
            )
        });
        self.read_list(&alert::SECTION, file, |found, table, _| {
            found.check_characters(file.path, table, "text");
            let alert = AlertDefinition { file: file.name.clone(), ..alert::read(table, panel)? };
            check_name(&alert, found.alerts.iter(), MAX_ALERTS)
                .map_err(|problem| at_line(problem, table.line_of("id")))?;
            found.alerts.push(alert);
            Ok(())
        });
        let Some(opened) = &file.opened else { return };
        let commands = CommandReader::new(opened);
        self.read_list(&source::SECTION, file, |found, table, _| {
            found.add_source(table, file, &commands)
        });
        let (keys, held_keys) = (config.keys_for_tables(), config.held_keys_for_tables());
        let around = Surroundings { commands: &commands, tables, keys, held_keys };
        self.read_list(&key::SECTION, file, |found, table, _| {
            let key = KeyDefinition { file: file.name.clone(), ..key::read(table, &around)? };
            if found.keys.iter().any(|earlier| earlier.hides(&key)) {
                let problem = format!("an earlier [[key]] table always gets the {}", key.label);
                let hint = "put the table with a page or a condition first, or use another key; the main config file comes first, and then the files in config.d by name";
                found.warn(file.path, table.line, &problem, hint);
            }
            found.check_command(file.path, table.line, &key.action);
            found.keys.push(key);
            Ok(())
        });
        self.read_list(&menu::SECTION, file, |found, table, _| {
            let menu = MenuDefinition { file: file.name.clone(), ..menu::read(table, &around)? };
            check_name(&menu, found.menus.iter(), MAX_MENUS)
                .map_err(|problem| at_line(problem, table.line_of("name")))?;
            for item in &menu.items {
                found.check_command(file.path, item.line, &item.action);
            }
            found.menus.push(menu);
            Ok(())
        });
        self.has_faulty_command |= commands.has_refused();
    }

    /// Calls `add` for each table of a list, and records the mistakes.
    fn read_list(
        &mut self,
        list: &Section,
        file: &ParsedFile,
        mut add: impl FnMut(&mut Self, &Table, usize) -> Result<()>,
    ) {
        let results = list.read_list(&file.tables, |table, number| add(self, table, number));
        for problem in results.into_iter().filter_map(Result::err) {
            self.mistakes.push(ConfigMistake::new(file.path, &problem));
            // The old version of a table must not keep a name that an earlier file now has.
            if !matches!(error::hint(&problem), Hint::RenameTable { .. }) {
                self.gaps.push(Gap { file: file.name.clone(), section: Some(list.name) });
            }
        }
    }

    fn add_source(
        &mut self,
        table: &Table,
        file: &ParsedFile,
        commands: &CommandReader,
    ) -> Result<()> {
        let path = file.path.canonicalize().unwrap_or_else(|_| file.path.into());
        let mut source = source::read(table, &path.to_string_lossy(), commands)?;
        source.file = file.name.clone();
        let line = table.line_of("name");
        check_name(&source, self.sources.iter(), MAX_SOURCES)
            .map_err(|problem| at_line(problem, line))?;
        let is_under = |inner: &str, outer: &str| inner.starts_with(&format!("{outer}."));
        let name = source.name();
        let mut names = self.sources.iter().map(Definition::name);
        if let Some(other) = names.find(|other| is_under(other, name) || is_under(name, other)) {
            let problem =
                format!("the sources \"{other}\" and \"{name}\" can remove each other's values");
            self.warn(
                file.path,
                line,
                &problem,
                "choose names so that neither begins with the other",
            );
        }
        self.sources.push(source);
        Ok(())
    }

    fn add_page(
        &mut self,
        page: PageDefinition,
        table: &Table,
        path: &Path,
        panel: Panel,
    ) -> Result<()> {
        let others = self.pages.iter().chain(&self.too_large);
        // One of the scene's pages is always `main`.
        let has_main = page.name.is_main() || others.clone().any(|other| other.name.is_main());
        check_name(&page, others, MAX_PAGES - usize::from(!has_main))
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

    fn warn(&mut self, path: &Path, line: usize, problem: &str, hint: &str) {
        self.warnings
            .push(Mistake::new(format!("{}: line {line}: {problem}", path.display()), hint));
    }

    fn check_command(&mut self, path: &Path, line: usize, action: &Action) {
        if let Some(placeholder) = action.placeholder_in_command() {
            let problem = format!("run is not a template, so {placeholder} is not replaced");
            let hint = r#"the command finds the chosen or edited value in "$LCDCTL_VALUE""#;
            self.warn(path, line, &problem, hint);
        }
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
    let headings = LISTS.map(|list| list.heading()).join(", ");
    let cause = format!(
        "`{}` cannot be in this file, which is only for these tables: {headings}",
        entry.key
    );
    let problem = if section::has_heading(entry) {
        let alone = Table { entries: vec![entry.clone()], line: entry.line, origin: Origin::File };
        let unknown = section::check_keys(&alone, &SECTIONS).err();
        unknown.unwrap_or_else(|| bad_input(cause, format!("move that table to {main}")))
    } else {
        bad_input(cause, "put the heading of its table above it")
    };
    at_line(problem, entry.line)
}

fn check_name<'a, T: Definition + 'a>(
    new: &T,
    earlier: impl Iterator<Item = &'a T> + Clone,
    limit: usize,
) -> Result<()> {
    let (name, tables) = (new.name(), format!("[[{}]] tables", T::SECTION));
    if let Some(other) = earlier.clone().find(|other| other.name() == name) {
        let hint = Hint::RenameTable { other_file: other.file().map(String::from) };
        return Err(bad_input(format!("two {tables} are called \"{name}\""), hint));
    }
    if earlier.count() >= limit {
        return Err(bad_input(format!("there are more than {limit} {tables}"), "remove some"));
    }
    Ok(())
}
