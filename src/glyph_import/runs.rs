//! Finds tables that have no brackets: plain lists of numbers, assembler data and YAML lists.

use super::is_valid_height;
use super::syntax::{SyntaxNode, Token};
use super::table::{Table, TableItem, is_value, items};
use crate::hd44780::Font;

const DATA_DIRECTIVES: [&str; 9] =
    ["db", ".db", "defb", "dc.b", "fcb", "byte", ".byte", "dt", "retlw"];

#[derive(Default)]
struct ParsedLine<'a> {
    number: usize,
    label: Option<&'a str>,
    /// Whether the line has a label or follows an empty line.
    starts_table: bool,
    /// Whether a data directive or YAML's dash marks the line as data.
    is_marked: bool,
    items: Vec<TableItem<'a>>,
}

pub struct Runs<'a> {
    pub tables: Vec<Table<'a>>,
    /// Whether the file has nothing but numbers. Every word is then a row or a mistake.
    pub is_bare: bool,
}

pub fn find<'a>(text: &str, nodes: &[SyntaxNode<'a>], may_be_bare: bool, font: Font) -> Runs<'a> {
    let mut source = text.lines();
    let mut read = 0;
    let mut lines = Vec::new();
    for nodes in nodes.chunk_by(|a, b| a.line == b.line) {
        let mut line = ParsedLine::read(nodes);
        let since = source.by_ref().take(line.number - read);
        line.starts_table |= since.filter(|text| text.trim().is_empty()).count() > 0;
        read = line.number;
        lines.push(line);
    }
    let filled = lines.iter().filter(|line| !line.items.is_empty());
    let (data, code): (Vec<_>, Vec<_>) = filled.partition(|line| line.is_data());
    let is_marked = data.iter().any(|line| line.is_marked);
    let is_assigned = data.iter().any(|line| line.label.is_some() && line.items.len() == 1);
    let is_bare = may_be_bare && !is_marked && !is_assigned && data.len() > code.len();

    let mut paragraphs = Vec::<Vec<Table>>::new();
    let mut label = None;
    let mut is_broken = true;
    for line in lines {
        let is_data = is_bare || line.is_data();
        // In some assemblers, a label has no colon.
        let lone_word = (!is_data && line.items.len() == 1).then(|| line.items[0].text);
        label = line.label.or(lone_word).or(label);
        is_broken |= line.starts_table || !is_data;
        if is_data && !line.items.is_empty() {
            paragraphs.extend(std::mem::take(&mut is_broken).then(Vec::new));
            let table = Table {
                names: Vec::from_iter(label),
                line: line.number,
                items: line.items,
                ..Table::default()
            };
            if let Some(paragraph) = paragraphs.last_mut() {
                paragraph.push(table);
            }
        }
    }
    if paragraphs.iter().all(|lines| lines.len() == 1 && lines[0].items.len() == 1) {
        // The file has an empty line after every row. These are not glyphs with one row each.
        let lines = paragraphs.concat();
        paragraphs = lines.chunk_by(|a, b| a.names == b.names).map(Vec::from).collect();
    }
    Runs {
        tables: paragraphs.into_iter().flat_map(|lines| tables_of(lines, font)).collect(),
        is_bare,
    }
}

/// Makes a table of each line if every line is a whole glyph. Otherwise the lines form one table.
fn tables_of(mut lines: Vec<Table>, font: Font) -> Vec<Table> {
    if !lines.iter().all(|line| is_valid_height(line.items.len(), font)) {
        let rest: Vec<_> = lines.drain(1..).flat_map(|line| line.items).collect();
        lines[0].items.extend(rest);
    }
    lines
}

impl<'a> ParsedLine<'a> {
    fn read(nodes: &[SyntaxNode<'a>]) -> Self {
        let number = nodes[0].line;
        let has_dash = nodes[0].text == "-";
        let nodes = &nodes[usize::from(has_dash)..];
        let is_directive = |node: &SyntaxNode| {
            DATA_DIRECTIVES.iter().any(|name| name.eq_ignore_ascii_case(node.text))
        };
        let introduces = |node: &SyntaxNode| {
            is_directive(node) || matches!(node.kind, Token::Colon | Token::Equals)
        };
        let (head, rest) =
            nodes.split_at(nodes.iter().take(3).rposition(introduces).map_or(0, |end| end + 1));
        let comment = rest.iter().position(|node| node.kind == Token::Semicolon);
        Self {
            number,
            label: head.iter().rev().skip(1).find_map(|node| node.identifiers().next_back()),
            starts_table: head.len() > 1,
            is_marked: has_dash || head.last().is_some_and(is_directive),
            items: items(&rest[..comment.unwrap_or(rest.len())]),
        }
    }

    fn is_data(&self) -> bool {
        let values = self.items.iter().filter(|item| is_value(item.text)).count();
        // A line such as `ldi r16, 0x40` is code, because it has no more numbers than words.
        self.is_marked || self.items.is_empty() || 2 * values > self.items.len()
    }
}
