//! The `[[menu]]` tables.

use std::rc::Rc;
use std::time::Duration;

use anyhow::{Context, Result};

use super::action::{self, Action, Surroundings};
use super::command::check_quotes;
use super::section::Section;
use super::table::{Table, Value};
use super::{motion, page};
use crate::error::{at_line, bad_input};
use crate::layout::Template;
use crate::scene::{Definition, Motion};

pub const SECTION: Section = Section::list("menu", &["name", "title", "idle", "items"]);
pub const ITEM: Section = Section::list(
    "menu.items",
    &[
        "text", "each", "when", "value", "run", "user", "env", "refresh", "confirm", "menu",
        "edit", "range", "step", "choices",
    ],
)
.without(&action::MISCONCEPTIONS);
pub const MAX_MENUS: usize = 64;
pub const DEFAULT_IDLE: Duration = Duration::from_secs(30);

#[derive(Clone)]
pub struct MenuDefinition {
    pub name: String,
    pub title: Option<Template>,
    pub idle: Option<Duration>,
    pub items: Vec<ItemDefinition>,
    pub owner: u32,
    /// The name of the file in `config.d`, or `None` for the config file itself.
    pub file: Option<String>,
}

#[derive(Clone)]
pub struct ItemDefinition {
    /// The list for whose items this one is repeated.
    pub each: Option<String>,
    pub action: Rc<Action>,
    pub(super) line: usize,
}

impl Definition for MenuDefinition {
    const SECTION: &str = "menu";

    fn name(&self) -> &str {
        &self.name
    }

    fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }
}

pub(super) fn read(table: &Table, around: &Surroundings) -> Result<MenuDefinition> {
    const ITEMS_HINT: &str = "write them as in items = [{ text = 'Play', run = 'mpc play' }]";
    check_quotes(table)?;
    let name = table.name("name")?.to_string();
    let list = table
        .entry("items")
        .filter(|list| matches!(&list.value, Value::List(items) if !items.is_empty()));
    let list = list.ok_or_else(|| {
        at_line(bad_input("the menu has no list of items", ITEMS_HINT), table.line_of("items"))
    })?;
    let mut items = Vec::new();
    for (number, entry) in (1..).zip(list.items()) {
        let item = entry.table().ok_or_else(|| bad_input("there is no action", ITEMS_HINT));
        let item = item
            .and_then(|item| read_item(item, around))
            .map_err(|problem| at_line(problem, entry.line));
        items.push(item.with_context(|| format!("item {number}"))?);
    }
    Ok(MenuDefinition {
        name,
        title: action::line(table, "title", false)?,
        idle: Some(motion::turn(table, "idle")?.unwrap_or(DEFAULT_IDLE))
            .filter(|&idle| idle != Motion::NEVER),
        items,
        owner: around.commands.owner(),
        file: None,
    })
}

fn read_item(table: &Table, around: &Surroundings) -> Result<ItemDefinition> {
    ITEM.check_item(table)?;
    check_quotes(table)?;
    let each = page::list_name(table)?;
    let action = action::read(table, &ITEM, each.is_some(), around)?;
    if action.text.as_ref().is_none_or(Template::is_blank) {
        return Err(bad_input("there is no text", "say what the menu shows, as in text = 'Play'"));
    }
    Ok(ItemDefinition { each, action: action.into(), line: table.line })
}
