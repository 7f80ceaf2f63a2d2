//! One screen of the config file's menus: a list of items, a question, or a value that is being edited.

use std::rc::Rc;
use std::time::Duration;

use super::entry::Entry;
use crate::config::{Allowed, MenuDefinition, Steps};
use crate::driver::EventLoop;
use crate::key::{Key, KeySet, Keystroke, Stroke};
use crate::layout::{self, Template};
use crate::scene::{Menu, Time};
use crate::tasks::menu::{Move, OpenMenu};
use crate::values::{Entries, Lookup, Update, Value};

const BACK: &str = "Back";
/// The rows are made this often if they have a built-in value.
const BUILT_IN_INTERVAL: Duration = Duration::from_millis(500);
/// If the current item disappears, the user may already be pressing a key that was meant for it.
const REACTION_TIME: Duration = Duration::from_millis(500);
/// While a key is held, a number's speed doubles after this many repeats.
const REPEATS_PER_DOUBLING: u32 = 4;
/// At the highest speed, the whole range takes this many repeats.
const FEWEST_REPEATS: i64 = 20;

pub struct Level {
    pub kind: Kind,
    pub open: OpenMenu,
    /// The values from which the rows were made.
    made_from: Option<Entries>,
    /// Whether the cursor is on an item that has left its list.
    has_departed_item: bool,
    pub next_update: Option<Time>,
    pub ignores_choice_until: Time,
}

pub enum Kind {
    Items(Rc<MenuDefinition>, Vec<Entry>),
    Question(Entry),
    Choices(Entry, Vec<String>),
    Number { entry: Entry, steps: Steps, position: i64, repeats: u32 },
}

/// What the user has chosen.
pub enum Choice {
    Back,
    Item(Entry),
    Yes(Entry),
    Value(Entry, String),
}

impl Level {
    pub fn new(kind: Kind, idle: Option<Duration>) -> Self {
        // The first update replaces these rows, before anything is drawn.
        let open = OpenMenu::new(Menu::new(None, &[BACK], 0), idle);
        Self {
            kind,
            open,
            made_from: None,
            has_departed_item: false,
            next_update: None,
            ignores_choice_until: Time::ZERO,
        }
    }

    /// Starts on the allowed value that is nearest to the current one.
    pub fn for_edit(
        entry: Entry,
        allowed: &Allowed,
        current: Option<Value>,
        idle: Option<Duration>,
    ) -> Self {
        let number = current.as_ref().and_then(Value::number);
        match allowed {
            &Allowed::Steps(steps) => {
                let position = number.map_or(0, |number| steps.nearest(number));
                Self::new(Kind::Number { entry, steps, position, repeats: 0 }, idle)
            }
            Allowed::Choices(choices) => {
                let distance = |choice: &String| match (
                    &current,
                    Value::from(choice.clone()).number().zip(number),
                ) {
                    (Some(current), _) if current.text().trim() == choice => -1.0,
                    (_, Some((own, number))) => (own - number).abs(),
                    _ => f64::MAX,
                };
                let distances = choices.iter().map(distance).enumerate();
                let nearest =
                    distances.min_by(|(_, a), (_, b)| a.total_cmp(b)).map_or(0, |(index, _)| index);
                let mut level = Self::new(Kind::Choices(entry, choices.clone()), idle);
                level.open.menu = Menu::new(None, choices, nearest);
                level
            }
        }
    }

    pub fn is_menu(&self, name: &str) -> bool {
        matches!(&self.kind, Kind::Items(menu, _) if menu.name == name)
    }

    /// Makes the rows again at the next update.
    pub fn invalidate(&mut self) {
        self.made_from = None;
        self.open.redraw();
    }

    /// In a number, the next value is the higher one. So `up` gives the next value, unless it comes from a knob.
    pub fn meaning_of(&self, stroke: Keystroke, keys: KeySet) -> Move {
        match (&self.kind, stroke.key) {
            (Kind::Number { .. }, Key::Up | Key::Right) if stroke.kind != Stroke::Turn => {
                Move::Next
            }
            (Kind::Number { .. }, Key::Down | Key::Left) if stroke.kind != Stroke::Turn => {
                Move::Previous
            }
            _ => Move::of(stroke, !keys.has_direction()),
        }
    }

    /// Returns what was chosen, if the key chooses something.
    pub fn press(&mut self, stroke: Keystroke, event_loop: &EventLoop) -> Option<Choice> {
        let keys = event_loop.config().keys_for_tables();
        let (meaning, current) = (self.meaning_of(stroke, keys), self.open.menu.current());
        match (&mut self.kind, meaning) {
            (_, Move::Choose | Move::Back) if stroke.kind == Stroke::Repeat => None,
            (_, Move::Back) => Some(Choice::Back),
            (Kind::Items(_, entries), Move::Choose) => {
                Some(entries.get(current).cloned().map_or(Choice::Back, Choice::Item))
            }
            (Kind::Question(entry), Move::Choose) => {
                Some(if current == 0 { Choice::Back } else { Choice::Yes(entry.clone()) })
            }
            (Kind::Choices(entry, choices), Move::Choose) => Some(
                choices
                    .get(current)
                    .map_or(Choice::Back, |choice| Choice::Value(entry.clone(), choice.clone())),
            ),
            (Kind::Number { entry, steps, position, .. }, Move::Choose) => {
                Some(Choice::Value(entry.clone(), steps.text(*position)))
            }
            (Kind::Number { steps, position, repeats, .. }, _) => {
                *repeats = if stroke.kind == Stroke::Repeat { *repeats + 1 } else { 0 };
                let stride = 2_i64
                    .saturating_pow(*repeats / REPEATS_PER_DOUBLING)
                    .min(steps.last / FEWEST_REPEATS)
                    .max(1);
                let moved = *position + if meaning == Move::Next { stride } else { -stride };
                let has_any = |pair: [Key; 2]| keys.overlaps(KeySet::from_iter(pair));
                let goes_both_ways =
                    has_any([Key::Up, Key::Right]) && has_any([Key::Down, Key::Left]);
                *position = if goes_both_ways {
                    moved.clamp(0, steps.last)
                } else {
                    moved.rem_euclid(steps.last + 1)
                };
                self.made_from = None;
                None
            }
            _ => {
                self.open.follow(meaning, event_loop);
                self.made_from.take_if(|_| self.has_departed_item);
                None
            }
        }
    }

    /// Brings the rows up to date with the values.
    pub fn update(&mut self, event_loop: &mut EventLoop) {
        let now = event_loop.now();
        let is_current = self.made_from.as_ref() == Some(&event_loop.scene().values.entries);
        if is_current && self.next_update.is_none_or(|time| now < time) {
            return;
        }
        let mut values = event_loop.scene().values.clone();
        self.made_from = Some(values.entries.clone());
        let names = self.names();
        let has_built_in = names.iter().any(|name| values.built_in(name).is_some());
        let snapshot = event_loop.read_built_ins(names.into_iter());
        self.next_update = has_built_in.then_some(now + BUILT_IN_INTERVAL);
        // The title shows the number that would be set.
        if let Kind::Number { entry, steps, position, .. } = &self.kind {
            let update = entry
                .edited_name()
                .and_then(|name| Update::of_one(name, &steps.text(*position)).ok());
            values.apply(&update.unwrap_or_default(), None);
        }
        self.make_rows(Lookup::new(&values, &snapshot), event_loop);
    }

    fn names(&self) -> Vec<&str> {
        match &self.kind {
            Kind::Items(menu, _) => {
                let in_items = menu.items.iter().flat_map(|item| item.action.names());
                in_items.chain(menu.title.iter().flat_map(Template::names)).collect()
            }
            Kind::Question(_) => Vec::new(),
            Kind::Choices(entry, _) | Kind::Number { entry, .. } => entry.action.names().collect(),
        }
    }

    fn make_rows(&mut self, lookup: Lookup, event_loop: &EventLoop) {
        let (geometry, keys) =
            (event_loop.config().panel.geometry, event_loop.config().keys_for_tables());
        let back =
            (!keys.contains(Key::Back) && !keys.contains(Key::Left)).then(|| BACK.to_owned());
        let title_of = |entry: &Entry| match &entry.action.text {
            Some(text) => {
                Some(layout::to_line(text, lookup.with_item(entry.item.as_ref()), geometry.columns))
            }
            None => entry.edited_name().map(String::from),
        };
        let mut current = self.open.menu.current();
        let (title, rows): (_, Vec<String>) = match &mut self.kind {
            Kind::Items(menu, entries) => {
                let mut new = Entry::all_of(menu, lookup, geometry.columns - 1);
                let count = new.len();
                let found = find_again(entries, current, &mut new);
                self.has_departed_item = new.len() > count;
                if found.is_none() && self.open.is_marked() {
                    self.ignores_choice_until = event_loop.now() + REACTION_TIME;
                }
                current = found.unwrap_or(if entries.is_empty() { 0 } else { current });
                *entries = new;
                let back = back.or(entries.is_empty().then(|| BACK.into()));
                let title = menu
                    .title
                    .as_ref()
                    .map(|title| layout::to_line(title, lookup, geometry.columns));
                (title, entries.iter().map(|entry| entry.row.clone()).chain(back).collect())
            }
            // A display with one row has no title, but the user must still know what is asked.
            Kind::Question(entry) => {
                let question =
                    if entry.action.text.is_some() { &entry.text } else { "Are you sure?" };
                let row = |answer: &str| {
                    if geometry.rows > 1 { answer.into() } else { format!("{answer}: {question}") }
                };
                (Some(question.into()), vec![row("No"), row("Yes")])
            }
            Kind::Choices(entry, choices) => {
                (title_of(entry), choices.iter().cloned().chain(back).collect())
            }
            Kind::Number { entry, steps, position, .. } => {
                (title_of(entry), vec![steps.text(*position)])
            }
        };
        self.open.menu.replace(title.as_deref().map(str::as_bytes), &rows, current);
    }
}

/// Returns the position in `new` of what was at `current`. An item that has left its list stays for as long as the
/// cursor is on it, so that nothing else moves under the cursor. An item with a condition never stays, because
/// that condition may forbid its action now.
fn find_again(old: &[Entry], current: usize, new: &mut Vec<Entry>) -> Option<usize> {
    let Some(entry) = old.get(current) else {
        // The cursor is on `Back`. If that was the only row, it goes to the first new item.
        return (!old.is_empty()).then_some(new.len());
    };
    let same = (0..new.len()).filter(|&index| new[index].is_same_as(entry));
    let found = same.min_by_key(|&index| (new[index].text != entry.text, index.abs_diff(current)));
    if found.is_some() || entry.item.is_none() || entry.action.when.is_some() {
        return found;
    }
    let position = current.min(new.len());
    new.insert(position, entry.clone());
    Some(position)
}
