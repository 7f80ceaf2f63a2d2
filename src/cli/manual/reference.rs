//! Converts the manual's reference page into a man page.

use std::mem::take;

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use super::roff::{break_lines, escape, title};

const OPENING: &str = r".SH NAME
lcdctl \- the config file, the templates and the rules for a character LCD
.SH DESCRIPTION
This page has the exact rules and limits.
The commands and their options are in
.BR lcdctl (1).";

const CLOSING: &str = r".SH SEE ALSO
.BR gpioinfo (1),
.BR lcdctl (1)
.PP
The files whose names end in .md are the pages of the manual.
They are in
.I /usr/share/doc/lcdctl/docs
or in
.IR /usr/local/share/doc/lcdctl/docs .
";

pub fn page() -> String {
    let manual = include_str!("../../../docs/reference.md");
    let markdown = &manual[manual.find("\n## ").unwrap()..];
    let mut converter = Converter::default();
    Parser::new_ext(markdown, Options::ENABLE_TABLES).for_each(|event| converter.read(event));
    let comment = r#".\" Generated from docs/reference.md; see src/cli/manual."#;
    let page = [comment, &title(5), OPENING, &converter.blocks.join("\n"), CLOSING].join("\n");
    // A heading already starts a paragraph, and mandoc warns about a second start.
    let mut lines: Vec<_> = page.split('\n').collect();
    lines.dedup_by(|line, previous| *line == ".PP" && previous.starts_with(".S"));
    lines.join("\n")
}

#[derive(Default)]
struct Converter {
    blocks: Vec<String>,
    /// The roff text of the block or the table cell that has not ended yet.
    text: String,
    /// The page of the manual that the current link leads to.
    linked_page: Option<String>,
    headings: Vec<String>,
    cells: Vec<String>,
    /// The number of the next item. This is `None` in a list with bullets.
    item_number: Option<u64>,
}

impl Converter {
    fn read(&mut self, event: Event) {
        match event {
            Event::Text(text) => self.text += &escape(&text),
            Event::Code(code) => self.text += &format!(r"\fB{}\fR", escape(&code)),
            Event::SoftBreak => self.text.push(' '),
            Event::Start(Tag::Link { dest_url, .. }) => {
                let page = dest_url.split('#').next().filter(|page| page.ends_with(".md"));
                self.linked_page = page.map(escape);
            }
            Event::Start(Tag::List(first)) => self.item_number = first,
            Event::Start(_) => {}
            Event::End(tag) => self.end(tag),
            other => panic!("{other:?} cannot be converted to roff"),
        }
    }

    fn end(&mut self, tag: TagEnd) {
        let block = match tag {
            TagEnd::Heading(HeadingLevel::H2) => format!(".SH {}", self.text.to_uppercase()),
            TagEnd::Heading(_) => format!(".SS {}", self.text),
            TagEnd::Paragraph => format!(".PP\n{}", break_lines(&self.text)),
            TagEnd::CodeBlock => format!(".PP\n.RS\n.nf\n{}.fi\n.RE", self.text),
            TagEnd::Item => {
                let mark = self.item_number.map_or(r"\(bu".into(), |number| format!("{number}."));
                self.item_number = self.item_number.map(|number| number + 1);
                format!(".IP {mark} 4\n{}", break_lines(&self.text))
            }
            TagEnd::TableRow => self.table_row(),
            TagEnd::TableCell => return self.cells.push(take(&mut self.text)),
            TagEnd::TableHead => {
                self.headings = take(&mut self.cells);
                return;
            }
            TagEnd::Link => {
                self.text.extend(self.linked_page.take().map(|page| format!(" (see {page})")));
                return;
            }
            _ => return,
        };
        self.text.clear();
        self.blocks.push(block);
    }

    /// The first cell becomes a term, and each other cell becomes a line of its description.
    fn table_row(&mut self) -> String {
        let cells = take(&mut self.cells);
        let mut lines = Vec::new();
        for (heading, cell) in self.headings.iter().zip(&cells).skip(1) {
            match heading.as_str() {
                _ if cell.is_empty() => {}
                "Value" | "Meaning" | "Result" | "Effect" | "What happens" => {
                    lines.push(break_lines(cell))
                }
                "Default" if cell.starts_with("required") => {
                    lines.push(break_lines(&format!("This is {cell}.")))
                }
                _ => lines.push(break_lines(&format!("{heading}: {cell}"))),
            }
        }
        let (term, description) = (break_lines(&cells[0]), lines.join("\n.br\n"));
        if term.contains('\n') {
            format!(".PP\n{term}\n.RS\n{description}\n.RE")
        } else {
            format!(".TP\n{term}\n{description}")
        }
    }
}
