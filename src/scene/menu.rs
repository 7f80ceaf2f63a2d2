//! A menu. Its command keeps the items, and the scene stores only the rows that are shown.

use std::rc::Rc;

use anyhow::Result;

use super::printer::MAX_MARQUEE_LENGTH;
use super::{Canvas, CommandId, Content, Layer, Owner, Printer, Scene, Time, Window};
use crate::hd44780::{Direction, Field, Geometry};
use crate::screen::Target;
use crate::text::{Text, Wrap};

#[derive(Clone, PartialEq)]
pub struct Menu {
    title: Option<Vec<u8>>,
    items: Rc<[Vec<u8>]>,
    current: usize,
    /// The item that was in the first row of the list before the last move.
    first_shown: usize,
}

impl Menu {
    /// There must be at least one item.
    pub fn new(title: Option<&[u8]>, items: &[impl AsRef<[u8]>], current: usize) -> Self {
        Self {
            title: title.map(Vec::from),
            items: items.iter().map(|item| item.as_ref().into()).collect(),
            current: current.min(items.len() - 1),
            first_shown: 0,
        }
    }

    /// Changes the rows, and scrolls no more than necessary.
    pub fn replace(&mut self, title: Option<&[u8]>, items: &[String], current: usize) {
        *self = Self { first_shown: self.first_shown, ..Self::new(title, items, current) };
    }

    pub fn current(&self) -> usize {
        self.current
    }

    /// Right means down. After the last item comes the first one, so one direction key is enough.
    pub fn step(&mut self, direction: Direction, geometry: Geometry) {
        self.first_shown = self.window(geometry).first;
        let stride = if direction == Direction::Right { 1 } else { self.items.len() - 1 };
        self.current = (self.current + stride) % self.items.len();
    }

    /// A display with one row has no room for the title.
    fn title_on(&self, geometry: Geometry) -> Option<&[u8]> {
        self.title.as_deref().filter(|_| geometry.rows > 1)
    }

    fn window(&self, geometry: Geometry) -> Window {
        let rows = geometry.rows - usize::from(self.title_on(geometry).is_some());
        Window::new(self.first_shown, rows, self.items.len()).showing(self.current)
    }
}

impl Layer {
    fn is_menu_of(&self, command: CommandId) -> bool {
        self.content == Content::Menu && self.owner == Owner::Process(command)
    }
}

impl Scene {
    /// Redraws a command's menu where it is. A new menu covers everything else.
    pub fn draw_menu(&mut self, command: CommandId, menu: &Menu, now: Time) -> Result<()> {
        let mut canvas = self.menu_canvas(menu, now)?;
        let owner = Owner::Process(command);
        match self.layers.iter_mut().find(|layer| layer.is_menu_of(command)) {
            Some(layer) => {
                for new in &mut canvas.marquees {
                    if let Some(old) =
                        layer.canvas.marquees.iter().find(|old| old.field == new.field)
                    {
                        *new = old.continued(new.field, new.text.clone(), now);
                    }
                }
                canvas.draw_marquees(|_| {});
                layer.canvas = canvas;
            }
            None => {
                self.wake_backlight(now);
                self.push(Layer { owner, ..Layer::new(Content::Menu, canvas) }, now);
            }
        }
        Ok(())
    }

    pub fn close_menu(&mut self, command: CommandId, now: Time) {
        self.remove(now, |layer| layer.is_menu_of(command));
    }

    pub fn shows_menu_of(&self, command: CommandId) -> bool {
        self.visible_layer().is_menu_of(command)
    }

    pub fn has_menu_of(&self, command: CommandId) -> bool {
        self.layers.iter().any(|layer| layer.is_menu_of(command))
    }

    fn menu_canvas(&self, menu: &Menu, now: Time) -> Result<Canvas> {
        let geometry = self.panel.geometry;
        let mut canvas = self.blank_canvas();
        let mut print = |field, line: &[u8], wrap| {
            let text = Text::new(Text::new(line.into()).on_one_line().into());
            let printer = Printer::plain(self.panel, Target::Field(field), wrap);
            printer.print(&mut canvas, &text.first_characters(MAX_MARQUEE_LENGTH), now)
        };
        let title = menu.title_on(geometry);
        let rows = usize::from(title.is_some())..geometry.rows;
        for (row, index) in rows.zip(menu.window(geometry).range()) {
            let is_current = index == menu.current;
            if is_current {
                print(Field { row, column: 0, width: 1 }, b">", Wrap::None)?;
            }
            if let Ok(field) = geometry.field(row, 1, None) {
                print(
                    field,
                    &menu.items[index],
                    if is_current { Wrap::Scroll } else { Wrap::None },
                )?;
            }
        }
        if let Some(title) = title {
            print(geometry.whole_row(0), title, Wrap::Scroll)?;
        }
        Ok(canvas)
    }
}
