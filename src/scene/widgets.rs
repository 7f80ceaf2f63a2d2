//! Draws the widgets of a canvas, and shares out the glyph slots among them.

use super::list::with_lower_half;
use super::{Canvas, Marquee, MarqueeKind, Time};
use crate::hd44780::Field;
use crate::layout::{Drawing, Template, Widget, arrange};
use crate::screen::{Screen, bar_cells, graph_cells};
use crate::text::{Cell, Rom, SlotBudget};
use crate::values::Lookup;

impl Canvas {
    /// Replaces rows with templates. Big digits also take the next row, unless it has a template.
    pub fn set_layout(&mut self, first_row: usize, templates: &[Template]) {
        for (row, template) in (first_row..).zip(templates) {
            self.set_template(row, template);
        }
        let next_row = first_row + templates.len();
        if templates.last().is_some_and(Template::has_big_digits)
            && !self.layout.contains_key(&next_row)
        {
            self.set_template(next_row, &Template::default());
        }
    }

    /// Replaces the whole canvas with templates.
    pub fn replace_with_layout(&mut self, templates: &[Template]) {
        self.list = None;
        if self.layout.keys().copied().eq(0..with_lower_half(templates).len()) {
            // The same rows are in use again, so their marquees can keep moving.
            (templates.len()..self.screen.geometry.rows).for_each(|row| self.clear_row(row));
        } else {
            self.reset();
        }
        self.set_layout(0, templates);
    }

    fn set_template(&mut self, row: usize, template: &Template) {
        if self.layout.get(&row) != Some(template) {
            self.clear_row(row);
            self.layout.insert(row, template.clone());
        }
    }

    fn clear_row(&mut self, row: usize) {
        self.edit(|screen| screen.clear_row(row));
        self.end_marquees_in(self.screen.geometry.whole_row(row));
    }

    /// Draws the layout with these values.
    pub(super) fn draw_layout(&mut self, lookup: Lookup, now: Time) {
        if self.layout.is_empty() {
            return;
        }
        self.screen.restore_lines();
        let Screen { geometry, rom, .. } = self.screen;
        let mut fields: Vec<_> = self.layout.keys().map(|&row| geometry.whole_row(row)).collect();
        fields.extend(self.stored_marquees().map(|marquee| marquee.field));
        // Text gets its slots first, then marquees, then bars and graphs. The last two can work with
        // fewer slots, by losing some precision.
        let mut budget = self.screen.slot_budget(&fields);
        let (widgets, _) = budget.fit(
            |refused| {
                arrange(
                    &self.layout,
                    self.row_items(),
                    lookup.with_unfinished_lines(),
                    geometry.columns,
                    rom,
                    refused,
                )
            },
            |widgets| widgets.iter().flat_map(|widget| essential_cells(widget, rom)).collect(),
        );
        self.update_marquees(&widgets, now);
        let marquees = self.marquee_windows(&mut budget, |_| {});
        let mut windows = Vec::new();
        let mut graphs = Vec::new();
        for Widget { field, drawing } in widgets {
            match drawing {
                Drawing::Cells(cells) => windows.push((field, cells)),
                Drawing::Bar(fraction) => {
                    windows.push((field, bar_cells(field.width, fraction, rom, &mut budget)))
                }
                Drawing::Graph(heights) => graphs.push((field, heights)),
                Drawing::Marquee { .. } => {}
            }
        }
        windows.extend(
            graphs.iter().map(|(field, heights)| (*field, graph_cells(heights, rom, &mut budget))),
        );
        windows.extend(marquees);
        self.screen.fill_fields(&windows);
    }

    /// Applies `step` to each marquee and draws it. The rest of a layout stays as it is.
    pub(super) fn draw_marquees(&mut self, step: impl FnMut(&mut Marquee)) {
        let fields: Vec<_> = self.stored_marquees().map(|marquee| marquee.field).collect();
        if fields.is_empty() {
            return;
        }
        // `raw` may have left the controller in one-line mode, in which some rows have no cells.
        self.screen.restore_lines();
        let windows = self.marquee_windows(&mut self.screen.slot_budget(&fields), step);
        self.screen.fill_fields(&windows);
    }

    /// Older marquees get their glyph slots first.
    fn marquee_windows(
        &mut self,
        budget: &mut SlotBudget,
        mut step: impl FnMut(&mut Marquee),
    ) -> Vec<(Field, Vec<Cell>)> {
        let mut windows = Vec::new();
        for marquee in self.marquees.iter_mut().filter(|marquee| !marquee.is_kept_by_command()) {
            marquee.fit(self.screen.rom, budget);
            step(marquee);
            windows.push(marquee.window(self.screen.rom));
        }
        windows
    }

    /// Gives each scrolling value its marquee, which continues from the old one where it can.
    fn update_marquees(&mut self, widgets: &[Widget], now: Time) {
        let (old, others) = std::mem::take(&mut self.marquees)
            .into_iter()
            .partition::<Vec<_>, _>(Marquee::is_in_layout);
        self.marquees = others;
        for Widget { field, drawing } in widgets {
            let Drawing::Marquee { part, text } = drawing else { continue };
            let kind = MarqueeKind::Layout { part: *part };
            // An item of a list moves to another row when an earlier item comes or goes.
            let has_moved = |old: &&Marquee| self.has_list() && old.text == *text;
            let is_here = |old: &&Marquee| old.field.row == field.row;
            let candidates =
                old.iter().filter(|old| old.kind == kind && (is_here(old) || has_moved(old)));
            self.marquees.push(match candidates.max_by_key(|old| (has_moved(old), is_here(old))) {
                Some(old) => old.continued(*field, text.clone(), now),
                None => Marquee::new(kind, *field, text.clone(), now),
            });
        }
    }
}

/// Returns the cells that a widget cannot do without.
fn essential_cells(widget: &Widget, rom: Rom) -> Vec<Cell> {
    match &widget.drawing {
        Drawing::Cells(cells) => cells.clone(),
        Drawing::Bar(_) | Drawing::Graph(_) => vec![Cell::full_block(rom)],
        Drawing::Marquee { .. } => Vec::new(),
    }
}
