//! Decides where each part of a layout goes, and what it shows.

use std::collections::BTreeMap;

use super::format::Formatted;
use super::placeholder::{Placeholder, Width};
use super::style::{Range, Style};
use super::template::Part;
use super::{Graph, Layout, RowItems, Template};
use crate::hd44780::Field;
use crate::screen::BigText;
use crate::text::{Align, AutoGlyph, Cell, Cutter, Rom, Text};
use crate::values::{Kind, Lookup, MAX_VALUE_LENGTH, Value};

/// A field and what to draw in it. A later widget is drawn over an earlier one.
pub struct Widget {
    pub field: Field,
    pub drawing: Drawing,
}

pub enum Drawing {
    Cells(Vec<Cell>),
    /// Text that is too long for its field. `part` is its position in the row's template.
    Marquee {
        part: usize,
        text: Text,
    },
    /// How full the bar is, from 0 to 1.
    Bar(f64),
    /// The height of each column from 0 to 1, the newest last. `None` is a gap.
    Graph(Vec<Option<f64>>),
}

pub(super) struct Arranger<'a> {
    layout: &'a Layout,
    items: &'a RowItems,
    lookup: Lookup<'a>,
    pub(super) columns: usize,
    rom: Rom,
    refused: &'a [AutoGlyph],
    /// The lower halves of big digits, which are drawn over the row that they reach into.
    lower_halves: BTreeMap<usize, Vec<Widget>>,
}

/// Returns the widgets of a layout. Glyphs in `refused` have no slot, and are transliterated.
pub fn arrange(
    layout: &Layout,
    items: &RowItems,
    lookup: Lookup,
    columns: usize,
    rom: Rom,
    refused: &[AutoGlyph],
) -> Vec<Widget> {
    let mut arranger =
        Arranger { layout, items, lookup, columns, rom, refused, lower_halves: BTreeMap::new() };
    layout.iter().flat_map(|(&row, template)| arranger.row(row, template)).collect()
}

/// Returns the first row whose fixed text reaches beyond the last column. Spaces do not count.
pub fn find_cut_text(
    layout: &Layout,
    items: &RowItems,
    lookup: Lookup,
    columns: usize,
    rom: Rom,
) -> Option<usize> {
    let mut arranger = Arranger {
        layout,
        items,
        lookup,
        columns,
        rom,
        refused: &[],
        lower_halves: BTreeMap::new(),
    };
    layout.iter().find(|(row, template)| arranger.cuts_text(**row, template)).map(|(row, _)| *row)
}

impl Arranger<'_> {
    /// Makes names refer to the item of this row. Returns false if the row must stay blank.
    fn enter(&mut self, row: usize) -> bool {
        let item = self.items.get(&row).map(Option::as_ref);
        self.lookup = self.lookup.with_item(item.flatten());
        item != Some(None)
    }

    fn cuts_text(&mut self, row: usize, template: &Template) -> bool {
        if !self.enter(row) {
            return false;
        }
        let mut room = self.columns;
        for (part, width) in template.parts.iter().zip(self.widths(row, template)) {
            if let Part::Literal(text) = part {
                if text.cells(self.rom, self.refused).skip(room).any(|cell| cell != Cell::Space) {
                    return true;
                }
            }
            room = room.saturating_sub(width);
        }
        false
    }

    fn row(&mut self, row: usize, template: &Template) -> Vec<Widget> {
        let covering = self.lower_halves.remove(&row).unwrap_or_default();
        let mut widgets = vec![cells(Field { row, column: 0, width: self.columns }, Vec::new())];
        if !self.enter(row) {
            return widgets;
        }
        let widths = self.widths(row, template);
        let is_cut = widths.iter().sum::<usize>() > self.columns;
        let mut unit_covers = Vec::new();
        let mut column = 0;
        for (index, (part, width)) in template.parts.iter().zip(widths).enumerate() {
            let field = Field { row, column, width: width.min(self.columns - column) };
            column += field.width;
            match part {
                Part::Literal(text) => widgets.push(cells(field, self.encode(text))),
                Part::Placeholder(placeholder) => {
                    let field =
                        covering.iter().fold(field, |field, cover| beside(field, cover.field));
                    if field.width > 0 {
                        let widget =
                            Widget { field, drawing: self.draw(placeholder, index, field) };
                        if is_cut {
                            let later = &template.parts[index + 1..];
                            unit_covers.extend(self.cover_cut_unit(&widget, later));
                        }
                        widgets.push(widget);
                    }
                }
            }
        }
        widgets.extend(unit_covers);
        widgets.extend(covering);
        for widget in &mut widgets {
            if let Drawing::Cells(cells) = &mut widget.drawing {
                cells.truncate(widget.field.width);
            }
        }
        widgets
    }

    /// Returns the width of each part. The sum may be more than the row has.
    fn widths(&self, row: usize, template: &Template) -> Vec<usize> {
        let own_width = |part: &Part| match part {
            Part::Literal(text) => Some(self.encode(text).len()),
            Part::Placeholder(placeholder) => match placeholder.width() {
                Width::Fixed(width) => Some(width),
                Width::Natural => Some(self.natural_width(placeholder, row)),
                Width::Share => None,
            },
        };
        let widths: Vec<_> = template.parts.iter().map(own_width).collect();
        let mut spare = self.columns.saturating_sub(widths.iter().flatten().sum());
        let mut shares = widths.iter().filter(|width| width.is_none()).count();
        let mut next_share = || {
            let share = spare.div_ceil(shares);
            spare -= share;
            shares -= 1;
            share
        };
        widths.iter().map(|width| width.unwrap_or_else(&mut next_share)).collect()
    }

    fn natural_width(&self, placeholder: &Placeholder, row: usize) -> usize {
        let value = self.formatted(placeholder);
        match self.big_digits(placeholder, &value, row, self.columns) {
            Some([top, _]) => top.len(),
            None => self.encode(&value.full_text()).len(),
        }
    }

    fn draw(&mut self, placeholder: &Placeholder, part: usize, field: Field) -> Drawing {
        if let Some(graph) = Graph::of(placeholder, self.lookup.item()) {
            return Drawing::Graph(graph.heights(field.width, self.lookup));
        }
        if let Style::Bar(range) = &placeholder.style {
            return self.bar(placeholder, range, field);
        }
        let format = placeholder.format;
        let value = self.formatted(placeholder);
        if placeholder.style == Style::Scroll && value.may_scroll {
            let text = value.full_text().first_characters(MAX_VALUE_LENGTH);
            if self.encode(&text).len() > field.width {
                return Drawing::Marquee { part, text };
            }
        }
        if let Some(rows) = self.big_digits(placeholder, &value, field.row, field.width) {
            let [top, bottom] =
                rows.map(|row| aligned(row, format.align.unwrap_or(Align::Left), field));
            let below = Field { row: field.row + 1, ..field };
            self.lower_halves.entry(below.row).or_default().push(cells(below, bottom));
            return Drawing::Cells(top);
        }
        let mut cells = value.fit(self.cutter(field));
        if format.pads_with_zeros {
            value.pad_with_zeros(&mut cells, field.width);
        }
        Drawing::Cells(aligned(cells, placeholder.alignment(&value), field))
    }

    fn bar(&self, placeholder: &Placeholder, range: &Range, field: Field) -> Drawing {
        let value = placeholder.expression.evaluate(self.lookup);
        let fraction = || {
            let scale = range.scale(self.lookup)?;
            Some(value.as_ref()?.reading(scale)?.fraction(scale))
        };
        if let Some(fraction) = fraction() {
            return Drawing::Bar(fraction);
        }
        let label = value.filter(|value| matches!(value.kind, Kind::FromTemplate(_)));
        let cells = Formatted::new(label, None).fit(self.cutter(field));
        Drawing::Cells(aligned(cells, placeholder.format.align.unwrap_or_default(), field))
    }

    /// Returns the two rows of big digits. Returns `None` if the value must be shown in ordinary
    /// characters: it is not a number, it is too wide, or plain text has replaced the next row.
    fn big_digits(
        &self,
        placeholder: &Placeholder,
        value: &Formatted,
        row: usize,
        width: usize,
    ) -> Option<[Vec<Cell>; 2]> {
        let has_next_row = self.layout.contains_key(&(row + 1));
        if placeholder.style != Style::Big || !has_next_row || value.has_ambiguous_comma {
            return None;
        }
        // A text without a digit, such as `--`, is shown in ordinary characters.
        value.full_text().chars().find(|c| c.is_numeric())?;
        let draw = |text: Text| {
            BigText::parse(text.chars().collect())
                .ok()?
                .to_cells(width, 2, self.rom, self.refused)?
                .try_into()
                .ok()
        };
        value.forms().find_map(draw)
    }

    pub(super) fn formatted(&self, placeholder: &Placeholder) -> Formatted {
        let value = match placeholder.expression.evaluate(self.lookup) {
            Some(value) if placeholder.style == Style::Big && value.is_received() => {
                big_part(value)
            }
            value => value,
        };
        Formatted::new(value, placeholder.format.decimals)
    }

    pub(super) fn cutter(&self, field: Field) -> Cutter<'_> {
        Cutter { width: field.width, rom: self.rom, refused: self.refused }
    }

    /// Stops one cell after the end of the row, which is enough to see that the text is too long.
    fn encode(&self, text: &Text) -> Vec<Cell> {
        text.cells(self.rom, self.refused).take(self.columns + 1).collect()
    }
}

/// Returns the part of a value that big digits show, if it has a number.
fn big_part(value: Value) -> Option<Value> {
    value.text().find(char::is_numeric)?;
    let text = String::from(BigText::find(value.text().into()).ok()?);
    Some(if text == value.text() { value } else { Value::from(text).unchanged_as(value.kind) })
}

fn cells(field: Field, cells: Vec<Cell>) -> Widget {
    Widget { field, drawing: Drawing::Cells(cells) }
}

fn aligned(cells: Vec<Cell>, align: Align, field: Field) -> Vec<Cell> {
    [vec![Cell::Space; align.indent(cells.len(), field.width)], cells].concat()
}

/// Returns the larger part of `field` that `cover` leaves free.
fn beside(field: Field, cover: Field) -> Field {
    if !field.overlaps(cover) {
        return field;
    }
    let left = cover.column.saturating_sub(field.column);
    let right = field.columns().end.saturating_sub(cover.columns().end);
    if left >= right {
        Field { width: left, ..field }
    } else {
        Field { column: cover.columns().end, width: right, ..field }
    }
}
