//! Finds the tables in brackets and strings, their names, and the calls that receive them.

use anyhow::Result;

use super::TOO_LARGE;
use super::syntax::{SyntaxNode, Token};
use super::table::{Branch, Table, TableItem, is_value, items};
use crate::error::bad_input;

const ATTRIBUTES: [&str; 4] = ["PROGMEM", "EEMEM", "__attribute__", "__flash"];
const MAX_LISTS: usize = 10_000;
/// The most names that are collected from the arguments of one call.
const MAX_NAMES: usize = 16;
/// A nested table can be selected by the names of up to this many tables around it.
const MAX_OUTER_NAMES: usize = 3;
/// How many of the nested `#if`s around a table are remembered.
const MAX_BRANCHES: usize = 8;
const DECLARERS: [&str; 6] = ["const", "let", "mut", "static", "val", "var"];

#[derive(Default)]
pub struct FoundTables<'a> {
    pub tables: Vec<Table<'a>>,
    /// The names in the arguments of each call such as `createChar`, unless the call contains its
    /// table.
    pub calls: Vec<Vec<&'a str>>,
    /// Pairs of a name and another name that it refers to, as in `frames = {left, right}`.
    pub aliases: Vec<(&'a str, &'a str)>,
    /// Whether the file has any call, which means that it is a program and not only data.
    pub has_code: bool,
    /// The current branch of each `#if` that is open.
    branches: Vec<Branch>,
}

pub fn find<'a>(nodes: &[SyntaxNode<'a>]) -> Result<FoundTables<'a>> {
    let mut found_tables = FoundTables::default();
    found_tables.walk(nodes, &Table::default());
    if found_tables.is_full() {
        let cause = format!("there are more than {MAX_LISTS} lists and calls to search");
        return Err(bad_input(cause, TOO_LARGE));
    }
    Ok(found_tables)
}

impl<'a> FoundTables<'a> {
    fn is_full(&self) -> bool {
        self.tables.len() + self.calls.len() > MAX_LISTS
    }

    /// Searches the nodes. The tables that are found inherit the properties of `outer`.
    fn walk(&mut self, nodes: &[SyntaxNode<'a>], outer: &Table<'a>) {
        for (at, node) in nodes.iter().enumerate() {
            match node.kind {
                _ if self.is_full() => return,
                Token::Hash if node.text.starts_with("#if") => {
                    self.branches.push((node.line, node.line))
                }
                Token::Hash if node.text == "#endif" => drop(self.branches.pop()),
                Token::Hash => {
                    if let Some((_, branch_line)) = self.branches.last_mut() {
                        *branch_line = node.line;
                    }
                }
                Token::Bracket | Token::Quoted => {
                    let mut table = Table { line: node.line, ..outer.clone() };
                    table.names.extend(name(&nodes[..at], node));
                    table.names.drain(..table.names.len().saturating_sub(MAX_OUTER_NAMES));
                    table.branches =
                        self.branches[self.branches.len().saturating_sub(MAX_BRANCHES)..].into();
                    table.declares_eight_rows |=
                        node.text == "{" && declares_eight_rows(&nodes[..at]);
                    match node.kind {
                        Token::Bracket => self.bracket(&nodes[..at], node, table),
                        _ => self.string(&nodes[..at], node, table),
                    }
                }
                _ => {}
            }
        }
    }

    fn bracket(&mut self, before: &[SyntaxNode<'a>], node: &SyntaxNode<'a>, mut table: Table<'a>) {
        let has = |kind| node.inside.iter().any(|inner| inner.kind == kind);
        if has(Token::Semicolon) {
            return self.walk(&node.inside, &Table::default());
        }
        let callee = callee(before, node).unwrap_or_default().to_lowercase();
        let loads_glyph = is_glyph_call(&callee) && !is_definition(before);
        self.has_code |= !callee.is_empty();
        table.is_passed |= loads_glyph;
        table.has_branches |= has(Token::Hash);
        if let (Some(&alias), "") = (table.names.last(), callee.as_str()) {
            let names = node.inside.iter().filter_map(|child| child.identifiers().next_back());
            self.aliases.extend(names.map(|name| (alias, name)));
        }

        let found = self.tables.len();
        self.walk(&node.inside, &table);
        let is_list = callee.is_empty() || loads_glyph || callee.contains("array");
        if is_list && self.tables.len() == found && !has(Token::Equals) && !has(Token::Colon) {
            table.items = items(&node.inside);
            table.fields = node
                .inside
                .split(|child| child.kind == Token::Comma)
                .filter(|field| !field.is_empty())
                .count();
            if loads_glyph && table.items.len() == 9 {
                // The first argument is the slot, and the others are the rows.
                table.items.remove(0);
            }
            let values = table.items.iter().filter(|item| is_value(item.text)).count();
            // C fills the rest of `{0}` with zeros, but `[0]` is an index and `(0, 1)` is a list of
            // arguments.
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

    /// Handles strings such as Python's `b"\x00\x0a"`. Adjacent strings are joined.
    fn string(&mut self, before: &[SyntaxNode<'a>], node: &SyntaxNode<'a>, table: Table<'a>) {
        let Some(items) = escapes(node) else { return };
        let previous = before.iter().rev().take(2).find(|earlier| earlier.text != "b");
        match self.tables.last_mut() {
            Some(first_part) if previous.and_then(escapes).is_some() => {
                first_part.items.extend(items)
            }
            _ => self.tables.push(Table { items, ..table }),
        }
    }
}

/// Returns the escapes of a string, if it consists of two or more escapes and nothing else.
fn escapes<'a>(node: &SyntaxNode<'a>) -> Option<Vec<TableItem<'a>>> {
    if node.kind != Token::Quoted {
        return None;
    }
    let mut rest = node.text.get(1..node.text.len() - 1)?;
    let mut items = Vec::new();
    while rest.starts_with('\\') {
        let text;
        (text, rest) = rest.split_at_checked(if rest.starts_with(r"\x") { 4 } else { 2 })?;
        items.push(TableItem { text, line: node.line, follows_gap: false });
    }
    (rest.is_empty() && items.len() > 1 && node.text.contains(r"\x")).then_some(items)
}

/// Recognises the `[8]` in `byte roof[8] PROGMEM =` and in `byte font[][8] =`.
fn declares_eight_rows(before: &[SyntaxNode]) -> bool {
    let size = before.iter().rev().take(3).find(|node| node.text == "[");
    size.is_some_and(|size| matches!(&size.inside[..], [length] if length.text == "8"))
}

fn names_in<'a>(nodes: &[SyntaxNode<'a>]) -> Vec<&'a str> {
    nodes
        .iter()
        .flat_map(|node| node.identifiers().chain(names_in(&node.inside)))
        .take(MAX_NAMES)
        .collect()
}

fn callee<'a>(before: &[SyntaxNode<'a>], node: &SyntaxNode) -> Option<&'a str> {
    let last = before.last().filter(|last| last.kind == Token::Word && last.line == node.line)?;
    let name = last.identifiers().next_back().filter(|name| last.text.ends_with(name))?;
    (node.text == "(" && !["in", "return", "yield"].contains(&name)).then_some(name)
}

/// Each library has its own name for this call: `createChar`, `lcd_load_custom_chars`, `lcdCharDef`
/// or `write_cgram`.
fn is_glyph_call(name: &str) -> bool {
    let has_any = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
    has_any(&["cgram", "cg_ram"])
        || has_any(&["char", "glyph", "symbol"])
            && has_any(&["build", "create", "custom", "def", "load", "store", "user"])
}

/// Recognises a function's definition, such as `void createChar(` or `def create_char(`.
fn is_definition(before: &[SyntaxNode]) -> bool {
    let [.., first, name] = before else { return false };
    let is_keyword = ["await", "else", "return"].contains(&first.text);
    first.kind == Token::Word && first.line == name.line && !is_keyword
}

/// Returns a table's name. It stands before `=` or `:`, or otherwise directly before the brace.
fn name<'a>(before: &[SyntaxNode<'a>], node: &SyntaxNode) -> Option<&'a str> {
    const LONGEST_DECLARATION: usize = 16;
    let line = before.last()?.line;
    let belongs = |earlier: &&SyntaxNode| {
        earlier.line == line
            && !matches!(earlier.kind, Token::Comma | Token::Semicolon | Token::Hash)
    };
    let length = before.iter().rev().take(LONGEST_DECLARATION).take_while(belongs).count();
    let head = &before[before.len() - length..];
    let last = |kind| head.iter().rposition(|earlier| earlier.kind == kind);
    let mut end = match last(Token::Equals).or(last(Token::Colon)) {
        Some(sign) if line == node.line || sign + 1 == length => sign,
        None if node.text == "{" => length,
        _ => return None,
    };
    // In `const HEART: [u8; 8] =`, a type follows the name.
    if let Some(colon) = last(Token::Colon).filter(|&colon| colon < end) {
        let is_declared = colon < 2 || DECLARERS.contains(&head[colon - 2].text);
        end = if is_declared { colon } else { end };
    }
    head[..end].iter().flat_map(SyntaxNode::identifiers).rfind(|name| !ATTRIBUTES.contains(name))
}
