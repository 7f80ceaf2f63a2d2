//! Tables in brackets and in strings, with their names and the calls that are passed them.

use anyhow::Result;

use super::TOO_LARGE;
use super::syntax::{Kind, Node};
use super::table::{Item, Table, is_value, items};
use crate::error::bad_input;

const ATTRIBUTES: [&str; 4] = ["PROGMEM", "EEMEM", "__attribute__", "__flash"];
const MOST_LISTS: usize = 10_000;
/// In the arguments of one call.
const MOST_NAMES: usize = 16;
/// How many of the tables around a table lend it their name.
const DEEPEST_NAME: usize = 3;
const DECLARERS: [&str; 6] = ["const", "let", "mut", "static", "val", "var"];

#[derive(Default)]
pub struct Findings<'a> {
    pub tables: Vec<Table<'a>>,
    /// For each call such as `createChar` that has no table inside, the names in its arguments.
    pub calls: Vec<Vec<&'a str>>,
    /// A name, and one that it stands for, as in `frames = {left, right}`.
    pub aliases: Vec<(&'a str, &'a str)>,
    /// There is a call of any kind, so this is a program and not only data.
    pub has_code: bool,
    /// How many `#if`s are open.
    conditions: usize,
}

pub fn find<'a>(nodes: &[Node<'a>]) -> Result<Findings<'a>> {
    let mut findings = Findings::default();
    findings.walk(nodes, &Table::default());
    if findings.is_full() {
        let cause = format!("there are more than {MOST_LISTS} lists and calls to search");
        return Err(bad_input(cause, TOO_LARGE));
    }
    Ok(findings)
}

impl<'a> Findings<'a> {
    fn is_full(&self) -> bool {
        self.tables.len() + self.calls.len() > MOST_LISTS
    }

    /// `outer` has what tables among these nodes take over from the brackets around them.
    fn walk(&mut self, nodes: &[Node<'a>], outer: &Table<'a>) {
        for (at, node) in nodes.iter().enumerate() {
            match node.kind {
                _ if self.is_full() => return,
                Kind::Hash if node.text.starts_with("#if") => self.conditions += 1,
                Kind::Hash if node.text == "#endif" => {
                    self.conditions = self.conditions.saturating_sub(1)
                }
                Kind::Bracket | Kind::Quoted => {
                    let mut table = Table { line: node.line, ..outer.clone() };
                    table.names.extend(name(&nodes[..at], node));
                    table.names.drain(..table.names.len().saturating_sub(DEEPEST_NAME));
                    table.is_conditional = self.conditions > 0;
                    match node.kind {
                        Kind::Bracket => self.bracket(&nodes[..at], node, table),
                        _ => self.string(&nodes[..at], node, table),
                    }
                }
                _ => {}
            }
        }
    }

    fn bracket(&mut self, before: &[Node<'a>], node: &Node<'a>, mut table: Table<'a>) {
        let has = |kind| node.inside.iter().any(|inner| inner.kind == kind);
        if has(Kind::Semicolon) {
            return self.walk(&node.inside, &Table::default());
        }
        let callee = callee(before, node).unwrap_or_default().to_lowercase();
        let loads_glyph = is_glyph_call(&callee) && !is_definition(before);
        self.has_code |= !callee.is_empty();
        table.is_passed |= loads_glyph;
        table.has_branches |= has(Kind::Hash);
        if let Some(&alias) = table.names.last().filter(|_| callee.is_empty()) {
            let names = node.inside.iter().filter_map(|it| it.identifiers().next_back());
            self.aliases.extend(names.map(|name| (alias, name)));
        }

        let found = self.tables.len();
        self.walk(&node.inside, &table);
        let is_list = callee.is_empty() || loads_glyph || callee.contains("array");
        if is_list && self.tables.len() == found && !has(Kind::Equals) && !has(Kind::Colon) {
            table.items = items(&node.inside);
            table.fields =
                node.inside.split(|it| it.kind == Kind::Comma).filter(|it| !it.is_empty()).count();
            if loads_glyph && table.items.len() == 9 {
                // The slot, and then the rows.
                table.items.remove(0);
            }
            let values = table.items.iter().filter(|item| is_value(item.text)).count();
            // C fills up `{0}` with zeros, while `[0]` is an index and `(0, 1)` a call's arguments.
            let fewest = if loads_glyph {
                5
            } else if node.text == "{" {
                1
            } else {
                2
            };
            let is_table = 2 * values > table.items.len() && values >= fewest;
            if is_table || !loads_glyph && table.is_one_glyph_long() {
                self.tables.push(table);
            }
        }
        if loads_glyph && self.tables.len() == found {
            self.calls.push(names_in(&node.inside));
        }
    }

    /// Python's `b"\x00\x0a"`. Strings that stand side by side are one.
    fn string(&mut self, before: &[Node<'a>], node: &Node<'a>, table: Table<'a>) {
        let Some(items) = escapes(node) else { return };
        let previous = before.iter().rev().take(2).find(|it| it.text != "b");
        match self.tables.last_mut().filter(|_| previous.and_then(escapes).is_some()) {
            Some(first_part) => first_part.items.extend(items),
            None => self.tables.push(Table { items, ..table }),
        }
    }
}

/// `None` unless the string is nothing but two or more escapes.
fn escapes<'a>(node: &Node<'a>) -> Option<Vec<Item<'a>>> {
    let mut rest = node.text.get(1..node.text.len() - 1).filter(|_| node.kind == Kind::Quoted)?;
    let mut items = Vec::new();
    while rest.starts_with('\\') {
        let text;
        (text, rest) = rest.split_at_checked(if rest.starts_with(r"\x") { 4 } else { 2 })?;
        items.push(Item { text, line: node.line, follows_gap: false });
    }
    (rest.is_empty() && items.len() > 1 && node.text.contains(r"\x")).then_some(items)
}

fn names_in<'a>(nodes: &[Node<'a>]) -> Vec<&'a str> {
    nodes
        .iter()
        .flat_map(|node| node.identifiers().chain(names_in(&node.inside)))
        .take(MOST_NAMES)
        .collect()
}

fn callee<'a>(before: &[Node<'a>], node: &Node) -> Option<&'a str> {
    let last = before.last().filter(|it| it.kind == Kind::Word && it.line == node.line)?;
    let name = last.identifiers().next_back().filter(|name| last.text.ends_with(name))?;
    (node.text == "(" && !["in", "return", "yield"].contains(&name)).then_some(name)
}

/// Each library has its own name: `createChar`, `lcd_load_custom_chars`, `lcdCharDef`, `write_cgram`.
fn is_glyph_call(name: &str) -> bool {
    let has_any = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
    has_any(&["cgram", "cg_ram"])
        || has_any(&["char", "glyph", "symbol"])
            && has_any(&["build", "create", "custom", "def", "load", "store", "user"])
}

/// As in `void createChar(` and `def create_char(`.
fn is_definition(before: &[Node]) -> bool {
    let [.., first, name] = before else { return false };
    let is_keyword = ["await", "else", "return"].contains(&first.text);
    first.kind == Kind::Word && first.line == name.line && !is_keyword
}

/// What stands before `=` or `:`, or with neither, just before a brace.
fn name<'a>(before: &[Node<'a>], node: &Node) -> Option<&'a str> {
    const LONGEST_DECLARATION: usize = 16;
    let line = before.last()?.line;
    let belongs = |it: &&Node| {
        it.line == line && !matches!(it.kind, Kind::Comma | Kind::Semicolon | Kind::Hash)
    };
    let length = before.iter().rev().take(LONGEST_DECLARATION).take_while(belongs).count();
    let head = &before[before.len() - length..];
    let last = |kind| head.iter().rposition(|it| it.kind == kind);
    let mut end = match last(Kind::Equals).or(last(Kind::Colon)) {
        Some(sign) if line == node.line || sign + 1 == length => sign,
        None if node.text == "{" => length,
        _ => return None,
    };
    // In `const HEART: [u8; 8] =`, a type follows the name.
    if let Some(colon) = last(Kind::Colon).filter(|&colon| colon < end) {
        let is_declared = colon < 2 || DECLARERS.contains(&head[colon - 2].text);
        end = if is_declared { colon } else { end };
    }
    head[..end].iter().flat_map(Node::identifiers).rfind(|name| !ATTRIBUTES.contains(name))
}
