//! What a key or a menu item does. Both kinds of table have these keys.

use anyhow::Result;

use super::command::CommandReader;
use super::edit::{self, Allowed, Edit};
use super::section::{Misconception, Section};
use super::table::{Table, Value};
use super::{menu, source, templates};
use crate::error::{at_line, bad_input, most_similar, quote};
use crate::key::{Key, KeySet};
use crate::layout::Template;
use crate::shell::ShellCommand;
use crate::values::Condition;

pub(super) const MISCONCEPTIONS: [Misconception; 5] = [
    (&["command", "cmd", "exec", "action"], "write the command as in run = 'mpc toggle'"),
    (&["label", "name", "title"], "write what the display shows as in text = 'Play'"),
    (&["key", "button"], "name the key in a [[key]] table, as in press = 'select'"),
    (&["min", "max"], "write both limits as in range = '15..25'"),
    (&["items"], "put the items in a [[menu]] table of their own, and open it with menu = 'NAME'"),
];

pub struct Action {
    pub text: Option<Template>,
    /// What the command gets instead of the text.
    pub value: Option<Template>,
    pub when: Option<Condition>,
    pub confirms: bool,
    pub menu: Option<String>,
    pub edit: Option<Edit>,
    pub command: Option<ShellCommand>,
    /// The name of the source that runs afterwards.
    pub refresh: Option<String>,
    /// The owner of the file. The menu and the source must be from a file with the same owner.
    pub owner: u32,
}

/// A table that an action can name, even if that table has a mistake.
pub(super) struct Named {
    pub section: &'static str,
    pub name: String,
    pub owner: u32,
}

/// What an action is checked against.
pub(super) struct Surroundings<'a> {
    pub commands: &'a CommandReader<'a>,
    /// This is `None` if a file could not be read, so that any name may be right.
    pub tables: Option<&'a [Named]>,
    pub keys: KeySet,
    /// The keys that can be held, which those of an encoder cannot.
    pub held_keys: KeySet,
}

impl Action {
    /// Returns the name of every value that is needed to offer the action.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        let in_templates = self.text.iter().chain(&self.value).flat_map(Template::names);
        in_templates.chain(self.when.iter().flat_map(Condition::names))
    }

    /// Returns a placeholder in the command that its author seems to expect to be replaced.
    pub(super) fn placeholder_in_command(&self) -> Option<String> {
        let command = self.command.as_ref()?.text.replace("${", "");
        let names = self.names().chain(self.edit.iter().map(|edit| edit.name.as_str()));
        let mut placeholders = names.chain(["."]).map(|name| format!("{{{name}}}"));
        placeholders.find(|placeholder| command.contains(placeholder))
    }
}

/// `has_item` says whether the table has `each`.
pub(super) fn read(
    table: &Table,
    section: &Section,
    has_item: bool,
    around: &Surroundings,
) -> Result<Action> {
    let mistake =
        |key, cause: &str, hint: &str| Err(at_line(bad_input(cause, hint), table.line_of(key)));
    let has = |key| table.entry(key).is_some();
    let not_a_flag = |_| {
        let hint = "write confirm = true; the question is the value of text";
        at_line(bad_input("confirm is not true or false", hint), table.line_of("confirm"))
    };
    let when = |text: &str| Condition::parse_optional(text, has_item);
    let action = Action {
        text: line(table, "text", has_item)?,
        value: line(table, "value", has_item)?,
        when: table.optional("when", "'state = play'", when)?.flatten(),
        confirms: table.flag("confirm").map_err(not_a_flag)?.unwrap_or(false),
        menu: around.reference(table, "menu", &menu::SECTION)?,
        edit: edit::read(table, has_item)?,
        command: has("run").then(|| around.commands.read(table, section.keys)).transpose()?,
        refresh: around.reference(table, "refresh", &source::SECTION)?,
        owner: around.commands.owner(),
    };
    if has("menu") && (has("run") || has("edit")) {
        return mistake(
            "menu",
            "menu cannot be used with run or edit",
            "move those to an item of that menu",
        );
    }
    if !["run", "menu", "edit", "refresh"].into_iter().any(has) {
        return mistake(
            "",
            "there is no action",
            "add run, menu, edit or refresh, as in run = 'mpc toggle'; to show a page, write run = 'lcdctl page show NAME'",
        );
    }
    if let Some(key) = ["user", "env", "value"].into_iter().find(|key| has(key) && !has("run")) {
        return mistake(key, &format!("{key} is only for a command"), "add run, or remove it");
    }
    if has("value") && has("edit") {
        return mistake(
            "value",
            "value cannot be used with edit",
            "remove it; the command gets the edited value",
        );
    }
    let edits_number =
        action.edit.as_ref().is_some_and(|edit| matches!(edit.allowed, Allowed::Steps(_)));
    let can_choose =
        around.keys.contains(Key::Select) || around.keys.contains(Key::Right) && !edits_number;
    if (action.confirms || has("menu") || has("edit")) && !can_choose {
        return mistake(
            "",
            "no button can choose from this menu",
            "add a line such as select = 13 under [buttons]",
        );
    }
    Ok(action)
}

/// Reads a template for one line of a menu.
pub(super) fn line(table: &Table, key: &str, has_item: bool) -> Result<Option<Template>> {
    let Some(entry) = table.entry(key) else { return Ok(None) };
    let text = match &entry.value {
        Value::Text(text) => text.clone(),
        Value::List(lines) if lines.len() == 1 => lines[0].text()?,
        _ => entry.text()?,
    };
    let template = templates::one_line(&text, has_item)
        .map_err(|problem| at_line(problem.context(key.to_owned()), entry.line))?;
    if template.has_drawing() {
        return Err(entry.error(
            "cannot be shown in a menu",
            "remove the bar, the graph or the big digits, or show them on a page",
        ));
    }
    Ok(Some(template))
}

impl Surroundings<'_> {
    /// Reads a key that names a table of another section.
    fn reference(&self, table: &Table, key: &str, section: &Section) -> Result<Option<String>> {
        table.optional(key, "'name'", |name| {
            // Whoever can write this table can start the commands of the one that it names.
            self.commands.check_file()?;
            let Some(tables) = self.tables else { return Ok(name.into()) };
            let candidates = tables.iter().filter(|other| other.section == section.name);
            let heading = section.heading();
            match candidates.clone().find(|other| other.name == name) {
                Some(other) if other.owner == self.commands.owner() => Ok(name.into()),
                Some(_) => Err(bad_input(
                    format!("the {heading} {} is in a file with another owner", quote(name)),
                    "put both tables in one file",
                )),
                None => Err(bad_input(
                    format!("there is no {heading} called {}", quote(name)),
                    match most_similar(name, candidates.map(|other| other.name.as_str())) {
                        Some(meant) => format!("did you mean {meant}?"),
                        None => format!("add a {heading} table with that name"),
                    },
                )),
            }
        })
    }
}
