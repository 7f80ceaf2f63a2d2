//! Converts the manual's page about the config file into a man page.

use std::mem::take;

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use super::roff::{break_lines, escape, title};

const OPENING: &str = r".SH NAME
lcdctl \- the config file for a character LCD
.SH DESCRIPTION";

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
    let (_, config) = include_str!("../../../docs/config.md").split_once('\n').unwrap();
    let mut sections = include_str!("../../../docs/conditions.md").split("\n## ");
    let conditions = sections.find(|section| section.starts_with("Writing a condition")).unwrap();
    let markdown = format!("{config}\n## {conditions}");
    let mut converter = Converter::default();
    Parser::new_ext(&markdown, Options::ENABLE_TABLES).for_each(|event| converter.read(event));
    let comment = r#".\" Generated from docs/config.md; see src/cli/manual."#;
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
    item_number: usize,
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
            Event::Start(Tag::List(_)) => self.item_number = 0,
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
                self.item_number += 1;
                format!(".IP {}. 4\n{}", self.item_number, break_lines(&self.text))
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
                "Value" | "Meaning" => lines.push(break_lines(cell)),
                "Default" if cell.starts_with("required") => {
                    lines.push(break_lines(&format!("This is {cell}.")))
                }
                _ => lines.push(break_lines(&format!("{heading}: {cell}"))),
            }
        }
        format!(".TP\n{}\n{}", cells[0], lines.join("\n.br\n"))
    }
}
