//! Random actions for the property tests. Their numbers are reduced so that they fit any panel.

use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::backlight::Setting;
use crate::hd44780::{Byte, Direction, EntrySettings, Ram};
use crate::layout::{Template, check_fit};
use crate::scene::{Alert, Batch, Canvas, Lifetime, Owner, Printer};
use crate::screen::{BigArea, BigText, Panel, Target};
use crate::text::Text;
use crate::values::Update;

#[derive(Clone, Debug)]
pub enum Edit {
    Print(String, Form, Wrap, Align),
    Bar(Position, f64),
    Big(usize, String),
    Clear,
    ClearRow(usize),
    GoTo(Position),
    Home,
    Switch {
        display: bool,
        backlight: Setting,
    },
    Cursor(bool, bool),
    Shift(Direction, usize),
    ShiftCursor(Direction, usize),
    EntrySettings(Direction, bool),
    Load(usize, Vec<u8>),
    Free(usize),
    /// In this and the next two variants, the number is a lifetime in milliseconds.
    OnPage(&'static str, Option<u64>, Box<Edit>),
    Alert(Option<&'static str>, String, Option<u64>),
    TemporaryBacklight(Setting, u64),
    ClearAlert(Option<&'static str>),
    Nothing,
    Layout(usize, String),
    Set(String),
    Turn(Direction),
    RemovePage(&'static str),
}

#[derive(Clone, Copy, Debug)]
pub enum Form {
    Cursor,
    Field(Position),
    Screen,
    Log,
}

/// A row, a column and a width.
pub type Position = (usize, usize, usize);

#[derive(Clone, Debug)]
pub enum Action {
    Command(Edit),
    /// A frame of the event loop, which sends only what has changed.
    Frame(Edit),
    Raw(Vec<Byte>, Option<usize>),
    Init,
    Read(Ram),
    /// No command runs for this many milliseconds.
    Sleep(u64),
}

fn any_setting() -> impl Strategy<Value = Setting> {
    prop_oneof![
        select(&[Setting::On, Setting::Off][..]),
        (1..=100u8).prop_map(Setting::Level),
        any::<[u8; 3]>().prop_map(Setting::Color),
    ]
}

pub fn any_edit() -> impl Strategy<Value = Edit> {
    let name = || select(&["main", "a", "b"][..]);
    let time = || 1..8000u64;
    let id = || prop::option::of(select(&["x", "y"][..]));
    let lifetime = || prop::option::of(time());
    prop_oneof![
        10 => any_plain_edit(),
        8 => (name(), lifetime(), any_plain_edit()).prop_map(|(name, lifetime, edit)| Edit::OnPage(name, lifetime, edit.into())),
        2 => (id(), "[a àéîõùłЖд]{0,60}", lifetime()).prop_map(|(id, text, lifetime)| Edit::Alert(id, text, lifetime)),
        1 => (any_setting(), time()).prop_map(|(setting, time)| Edit::TemporaryBacklight(setting, time)),
        1 => id().prop_map(Edit::ClearAlert),
        3 => select(&[Direction::Left, Direction::Right][..]).prop_map(Edit::Turn),
        1 => name().prop_map(Edit::RemovePage),
        3 => (0..4usize, r"(é|\{v(\|(bar|graph|scroll|big))?\}){1,3}").prop_map(|(row, text)| Edit::Layout(row, text)),
        3 => "[0-9]{1,2}|[a àéîõùłЖд]{0,30}".prop_map(Edit::Set),
    ]
}

pub fn any_plain_edit() -> impl Strategy<Value = Edit> {
    let number = || 0..200usize;
    let position = || (number(), number(), number());
    let direction = || select(&[Direction::Left, Direction::Right][..]);
    let text = r"([a-zA-Z]{1,9}| |\n|\t|[àéîõùłЖд€~▂°]{1,5}|\\[0-3]|\\x[0-9A-F]{2}){0,14}";
    let form = prop_oneof![
        3 => Just(Form::Cursor),
        2 => position().prop_map(Form::Field),
        1 => Just(Form::Screen),
        1 => Just(Form::Log)
    ];
    let wrap = select(&[Wrap::Char, Wrap::Word, Wrap::None, Wrap::Scroll][..]);
    let align = select(&[Align::Left, Align::Center, Align::Right][..]);
    prop_oneof![
        10 => (text, form, wrap, align).prop_map(|(text, form, wrap, align)| Edit::Print(text, form, wrap, align)),
        1 => (position(), -10.0..110.0).prop_map(|(position, value)| Edit::Bar(position, value)),
        1 => (number(), "[-0-9:. %°é]{0,8}").prop_map(|(row, text)| Edit::Big(row, text)),
        1 => prop_oneof![Just(Edit::Clear), Just(Edit::Home), number().prop_map(Edit::ClearRow)],
        1 => position().prop_map(Edit::GoTo),
        1 => (any::<bool>(), any_setting()).prop_map(|(display, backlight)| Edit::Switch { display, backlight }),
        1 => any::<(bool, bool)>().prop_map(|(underline, blink)| Edit::Cursor(underline, blink)),
        1 => (direction(), number()).prop_map(|(direction, steps)| Edit::Shift(direction, steps)),
        1 => (direction(), number()).prop_map(|(direction, steps)| Edit::ShiftCursor(direction, steps)),
        1 => (direction(), any::<bool>()).prop_map(|(direction, shift)| Edit::EntrySettings(direction, shift)),
        2 => (number(), prop::collection::vec(0..32u8, 8)).prop_map(|(slot, rows)| Edit::Load(slot, rows)),
        1 => number().prop_map(Edit::Free),
    ]
}

pub fn any_action() -> impl Strategy<Value = Action> {
    // Shifting right makes the short instructions as likely as the addresses.
    let byte = (any::<u8>(), 0..8u32, any::<bool>()).prop_map(|(value, shift, is_data)| {
        if is_data { Byte::Data(value >> shift) } else { Byte::Command(value >> shift) }
    });
    let raw = (prop::collection::vec(byte, 1..12), prop::option::of(0..2usize));
    prop_oneof![
        12 => any_edit().prop_map(Action::Command),
        6 => any_edit().prop_map(Action::Frame),
        4 => (1..6000u64).prop_map(Action::Sleep),
        6 => raw.prop_map(|(bytes, controller)| Action::Raw(bytes, controller)),
        1 => Just(Action::Init),
        1 => select(&[Ram::Ddram, Ram::Cgram][..]).prop_map(Action::Read),
    ]
}

impl Edit {
    pub fn field(row: usize, text: &str) -> Self {
        Self::Print(text.into(), Form::Field((row, 0, 15)), Wrap::None, Align::Left)
    }

    pub fn on_main(&self) -> impl Fn(&mut Scene, Time) -> Result<()> {
        |scene, now| {
            self.apply(scene, &Destination::of(Name::main()), now);
            Ok(())
        }
    }

    fn apply(&self, scene: &mut Scene, to: &Destination, now: Time) {
        let panel = scene.panel;
        let name = |name: &str| name.parse::<Name>().unwrap();
        let font = panel.font;
        let milliseconds = Duration::from_millis;
        match *self {
            Self::OnPage(name, lifetime, ref edit) => {
                let to = Destination {
                    page: name.parse().unwrap(),
                    lifetime: lifetime.map(milliseconds).map(Lifetime::Limited),
                };
                edit.apply(scene, &to, now);
            }
            Self::Alert(id, ref text, lifetime) => {
                let alert = Alert::new(
                    id.map(name),
                    &Text::new(text.clone().into()),
                    Align::Left,
                    Setting::On,
                );
                scene.raise_alert(alert, Owner::Nobody, lifetime.map(milliseconds), now).unwrap();
            }
            Self::TemporaryBacklight(setting, time) => {
                scene.set_backlight(setting, Owner::Nobody, Some(milliseconds(time)), now)
            }
            Self::ClearAlert(id) => scene.clear_alerts(id.map(name).as_ref(), now),
            Self::Nothing => {}
            Self::Layout(row, ref text) => {
                let row = row % panel.geometry.rows;
                let templates = [Template::parse(text, row).unwrap()];
                if check_fit(&templates, row, panel.geometry).is_ok() {
                    scene.write_to(to, now).unwrap().set_layout(row, &templates);
                }
            }
            Self::Set(ref text) => {
                let mut batch = Batch::new(scene, crate::values::Limit::STREAM);
                batch.add(Update::of_one("v", text).unwrap()).unwrap();
                batch.take_samples();
                scene.set_values(&batch, None, now);
            }
            Self::Turn(direction) => scene.turn(direction, now),
            Self::RemovePage(name) => drop(scene.remove_page(&name.parse().unwrap(), now)),
            Self::Switch { display, backlight } => {
                scene.switch_display(display);
                scene.set_backlight(backlight, Owner::Nobody, None, now);
            }
            Self::Load(slot, ref rows) => scene.screens().for_each(|screen| {
                screen.load_glyphs(slot % font.slots(), std::slice::from_ref(rows))
            }),
            Self::Free(slot) => {
                scene.screens().for_each(|screen| screen.free_slot(slot % font.slots()))
            }
            _ => self.write(scene.write_to(to, now).unwrap(), panel, now),
        }
    }

    fn write(&self, page: &mut Canvas, panel: Panel, now: Time) {
        let geometry = panel.geometry;
        let field = |(row, column, width): Position| {
            let column = column % geometry.columns;
            let width = 1 + width % (geometry.columns - column);
            geometry.field(row % geometry.rows, column, Some(width)).unwrap()
        };
        if let Self::Print(ref text, form, wrap, align) = *self {
            let (target, can_scroll) = match form {
                Form::Cursor => (Target::Cursor, false),
                Form::Field(position) => (Target::Field(field(position)), true),
                Form::Screen => (Target::Screen, true),
                Form::Log => (Target::Log, false),
            };
            let wrap = if wrap == Wrap::Scroll && !can_scroll { Wrap::None } else { wrap };
            let printer =
                Printer { escapes: true, ..Printer::plain(panel, target, wrap).aligned(align) };
            printer.print(page, &printer.prepare(text.clone().into()).unwrap(), now).unwrap();
        }
        page.edit(|screen| match *self {
            Self::Bar(position, value) => screen.draw_bar(field(position), value / 100.0),
            Self::Big(..) if geometry.rows == 1 => {}
            Self::Big(row, ref text) => {
                let rows = if row % 2 == 0 { geometry.rows } else { 2 };
                let top = geometry.whole_row(row % (geometry.rows + 1 - rows));
                screen.draw_big(
                    BigArea { top, rows, align: Align::Center },
                    &BigText::parse(text.clone()).unwrap(),
                );
            }
            Self::Clear => screen.clear(),
            Self::ClearRow(row) => screen.clear_row(row % geometry.rows),
            Self::GoTo(position) => screen.go_to(field(position).row, field(position).column),
            Self::Home => screen.home(),
            Self::Cursor(underline, blink) => screen.style_cursor(underline, blink),
            Self::Shift(direction, steps) => screen.shift_display(direction, steps),
            Self::ShiftCursor(direction, steps) => screen.shift_cursor(direction, steps),
            Self::EntrySettings(direction, shift) => {
                screen.set_entry(EntrySettings { direction, shift })
            }
            _ => {}
        });
    }
}

impl Fixture {
    pub fn command(&mut self, edit: Edit) {
        self.act(&Action::Command(edit)).unwrap();
    }

    pub fn act(&mut self, action: &Action) -> Result<()> {
        let panel = self.display().config.panel;
        self.world.pass(TICK);
        match action {
            Action::Command(edit) => self.display().update(OnFailure::Store, edit.on_main()),
            Action::Frame(edit) => self.event_loop.edit_now(edit.on_main()).map(drop),
            Action::Raw(bytes, controller) => {
                // `raw` refuses to change the bus width without `--force`, so these tests do not
                // change it either.
                let keep_the_width = |&byte| match byte {
                    Byte::Command(code @ 0x20..0x40) => {
                        // Bit 0 would select an ST7032's second table, which `raw` handles separately.
                        Byte::Command(code & !0x11 | u8::from(panel.eight_bit) << 4)
                    }
                    other => other,
                };
                let steps = bytes.iter().map(keep_the_width).map(Step::Send).collect();
                let count = panel.geometry.controllers();
                let controllers = controller.map_or(0..count, |one| one % count..one % count + 1);
                self.display().send(&Script { steps, controllers }, |_| Ok(()))
            }
            Action::Sleep(milliseconds) => {
                self.world.pass(Duration::from_millis(*milliseconds));
                Ok(())
            }
            Action::Init => self.display().initialise(),
            Action::Read(_) if self.module().board.is_some() => Ok(()),
            Action::Read(ram) => self.read(*ram).map(drop),
        }
    }

    pub fn read(&mut self, ram: Ram) -> Result<Vec<u8>> {
        self.display().examine(|bus, screen| bus.read_ram(0, ram, &screen.controllers[0]))
    }
}
