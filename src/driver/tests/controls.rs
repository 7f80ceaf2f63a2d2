//! Keys and menus of the config file, on a clock that the tests control.

use std::cell::RefCell;
use std::sync::{Arc, Mutex};

use proptest::collection::vec;
use proptest::test_runner::TestRunner;

use super::actions::Edit;
use super::system::Process;
use super::*;
use crate::input::KeyEvent;
use crate::key::{Key, Stroke};
use crate::shell::ShellCommand;

/// A command that has been started.
#[derive(Debug)]
struct Started {
    run: String,
    value: String,
    /// The rows of the display at that moment, as its last frame left them.
    rows: Vec<String>,
}

struct Scenario {
    fixture: Fixture,
    animate: Process<()>,
    started: Arc<Mutex<Vec<Started>>>,
}

fn config(buttons: &str, tables: &str) -> String {
    let hardware = config_text("size = '16x2'", false, "");
    format!("{hardware}\n[buttons]\n{buttons}\n[[key]]\npress = 'select'\nmenu = 'main'\n{tables}")
}

fn rows_of(scene: &Scene) -> Vec<String> {
    (0..2).map(|row| scene.view().screen.row_text(row).trim().into()).collect()
}

impl Scenario {
    /// No command really runs. Each one fails at once, so that no test depends on real time.
    fn new(config: &str) -> Self {
        let (fixture, started) = (Fixture::new(config), Arc::<Mutex<Vec<_>>>::default());
        let list = started.clone();
        let animate = fixture.world.spawn(move |mut event_loop| {
            event_loop.display.options.timeout = None;
            animate_with(event_loop, &|command: &ShellCommand, event_loop| {
                let value = command.variables["LCDCTL_VALUE"].clone();
                let rows = rows_of(event_loop.scene());
                list.lock().unwrap().push(Started { run: command.text.clone(), value, rows });
                Err(std::io::ErrorKind::Unsupported.into())
            });
        });
        let mut scenario = Self { fixture, animate, started };
        scenario.run(100);
        scenario
    }

    /// Returns the rows at the end.
    fn run(&mut self, milliseconds: u64) -> Vec<String> {
        let time = Duration::from_millis(milliseconds);
        self.fixture.world.run(&mut [&mut self.animate], time, || {});
        rows_of(&self.fixture.display().current_scene())
    }

    fn hold(&mut self, key: Key, milliseconds: u64) -> String {
        self.fixture.world.send(KeyEvent::Press(key));
        self.run(milliseconds);
        self.fixture.world.send(KeyEvent::Release(key));
        self.run(50).join("|")
    }
}

const HEAT: &str = "[[menu]]\nname = 'main'\nitems = [{ text = 'Heat', edit = 'v', range = '1..200', run = 'heat' }]";

#[test]
fn a_held_key_moves_a_number_faster_and_a_clockwise_turn_raises_it() {
    let mut scenario = Scenario::new(&config("select = 6\nup = 7\ndown = 8", HEAT));
    assert_eq!([50, 50].map(|time| scenario.hold(Key::Select, time)), [">Heat|Back", "Heat|>1"]);
    assert_eq!(scenario.hold(Key::Up, 900), "Heat|>5");
    // Eleven repeats give 3 × 1, 4 × 2 and 4 × 4 steps.
    assert_eq!(scenario.hold(Key::Up, 2050), "Heat|>33");
    assert_eq!(scenario.hold(Key::Up, 9000), "Heat|>200");
    for (key, row) in [(Key::Up, ">199"), (Key::Down, ">200")] {
        scenario.fixture.world.send(KeyEvent::Click(key, Stroke::Turn));
        assert_eq!(scenario.run(50)[1], row);
    }
}

#[test]
fn one_button_reaches_every_item_and_every_number() {
    let mut scenario = Scenario::new(&config("select = 6", &HEAT.replace("200", "2")));
    for (time, rows) in [
        (3000, ">Heat|Back"),
        (900, "Heat|>Back"),
        (50, ">Heat|Back"),
        (3000, "Heat|>1"),
        (50, "Heat|>2"),
        (50, "Heat|>1"),
        (1000, "Heat|failed (126)"),
        (50, ">Heat|Back"),
        (50, "Heat|>Back"),
        (1000, "|"),
    ] {
        assert_eq!(scenario.hold(Key::Select, time), rows);
    }
    assert_eq!(
        Vec::from_iter(scenario.started.lock().unwrap().iter().map(|run| &run.value)),
        ["1"]
    );
}

#[test]
fn a_long_press_for_a_menu_or_an_alert_never_reaches_the_table_of_that_key() {
    let halt = "\nidle = '2s'\n[[key]]\npress = 'select-long'\nrun = 'halt'";
    let mut scenario = Scenario::new(&config("select = 6", &(HEAT.to_owned() + halt)));
    scenario.fixture.command(Edit::Alert(None, "bell".into(), None));
    assert_eq!([1500, 50].map(|time| scenario.hold(Key::Select, time)), ["|", ">Heat|Back"]);
    scenario.run(1500);
    assert_eq!(scenario.hold(Key::Select, 1500), "Heat|>1");
    assert!(scenario.started.lock().unwrap().is_empty());
}

#[test]
fn a_departed_item_goes_when_the_cursor_moves_or_its_condition_is_false() {
    let items = "[[menu]]\nname = 'main'\nitems = [{ each = 'l', text = '{.}', run = 'x' }]";
    for (when, rows) in [("", [">a", "b"]), (", when = 'l.1 is set'", [">Back", ""])] {
        let tables = items.replace(" }]", &format!("{when} }}]"));
        let mut scenario = Scenario::new(&config("select = 6\ndown = 7\nback = 8", &tables));
        scenario.fixture.set(r#"{"l": ["a", "b"]}"#, None);
        scenario.hold(Key::Select, 50);
        scenario.fixture.set(r#"{"l": ["b"]}"#, None);
        assert_eq!(scenario.run(50), rows);
        assert!(!scenario.hold(Key::Down, 50).split('|').any(|row| row == "a"));
    }
}

#[test]
fn a_key_that_the_display_could_not_show_runs_nothing() {
    let items =
        "[[menu]]\nname = 'main'\nitems = [{ text = 'a', run = 'a' }, { text = 'b', run = 'b' }]";
    let mut scenario = Scenario::new(&config("select = 6\ndown = 7", items));
    scenario.hold(Key::Select, 50);
    let lock = lock::take(scenario.fixture.world.directory.path(), Duration::ZERO).unwrap();
    [Key::Down, Key::Select].into_iter().for_each(|key| scenario.fixture.world.press(key));
    scenario.run(3000);
    drop(lock);
    assert_eq!(scenario.run(1000), ["a", ">b"]);
    assert!(scenario.started.lock().unwrap().is_empty());
}

/// Something that another process does.
#[derive(Clone, Debug)]
enum Change {
    List(Vec<u8>),
    /// Sets the value that shows or hides an item.
    Show(bool),
    Alert,
    /// Writes a config file with the items in this order.
    Rewrite(Vec<u8>),
    /// Holds the display's lock during the step.
    Lock,
}

/// The keys and the change happen at the same moment, and then these milliseconds pass.
type Step = (Vec<Key>, Option<Change>, u64);

fn any_step() -> impl Strategy<Value = Step> {
    let keys = [Key::Select, Key::Select, Key::Select, Key::Down, Key::Down, Key::Up, Key::Back];
    let change = prop_oneof![
        4 => vec(0..5u8, 0..4).prop_map(Change::List),
        3 => any::<bool>().prop_map(Change::Show),
        1 => Just(Change::Alert),
        2 => Just(vec![0, 1, 2, 3]).prop_shuffle().prop_map(Change::Rewrite),
    ];
    let keys =
        prop_oneof![3 => vec(select(keys.to_vec()), 1), 1 => vec(select(keys.to_vec()), 0..5)];
    let times = select(&[0, 10, 300, 600, 1600][..]);
    // Each attempt to take the lock costs real time.
    prop_oneof![
        50 => (keys.clone(), prop::option::of(change), times),
        1 => (keys, Just(Some(Change::Lock)), Just(10)),
    ]
}

/// Each text is the command and the value that belong to it. `version` is different in each file.
fn menu_config(order: &[u8], version: usize) -> String {
    let items = [
        "{ text = 'plain#', run = 'plain#', value = '' }",
        "{ text = 'when#', run = 'when#', value = '', when = 'show = true' }",
        "{ text = 'ask#', run = 'ask#', value = '', confirm = true }",
        "{ text = 'list#{.}', run = 'list#', value = '{.}', each = 'l' }",
    ];
    let items = Vec::from_iter(order.iter().map(|&index| items[usize::from(index)])).join(",");
    let menu = format!("[[menu]]\nname = 'main'\nitems = [{items}]");
    config("select = 6\nup = 7\ndown = 8\nback = 9", &menu.replace('#', &format!("{version}-")))
}

impl Started {
    fn is_chosen_in(&self, rows: &[String]) -> bool {
        let text = format!("{}{}", self.run, self.value);
        if text.starts_with("ask") {
            rows == [&text, ">Yes"]
        } else {
            rows.contains(&format!(">{text}"))
        }
    }
}

/// Returns the commands that were started.
fn take_steps(steps: Vec<Step>) -> Vec<String> {
    let mut scenario = Scenario::new(&menu_config(&[0, 1, 2, 3], 0));
    let (mut is_settled, mut unused_selects, mut commands) = (true, 0, Vec::new());
    for (number, (keys, change, time)) in (1..).zip(steps) {
        let fixture = &mut scenario.fixture;
        let (before, mut lock) = (rows_of(&fixture.display().current_scene()), None);
        keys.iter().for_each(|&key| fixture.world.press(key));
        match change {
            Some(Change::List(items)) => fixture.set(&format!("{{\"l\": {items:?}}}"), None),
            Some(Change::Show(is_shown)) => fixture.set(&format!("show={is_shown}"), None),
            Some(Change::Alert) => fixture.command(Edit::Alert(None, "bell".into(), None)),
            Some(Change::Rewrite(order)) => fixture.world.configure(&menu_config(&order, number)),
            Some(Change::Lock) => {
                lock = lock::take(fixture.world.directory.path(), Duration::ZERO).unwrap();
            }
            None => {}
        }
        scenario.run(time);
        unused_selects += keys.iter().filter(|&&key| key == Key::Select).count();
        for started in scenario.started.lock().unwrap().drain(..) {
            assert!(started.is_chosen_in(&started.rows), "{started:?}");
            // The user has seen nothing of a change that came together with the key.
            let is_direct = is_settled && keys.len() == 1;
            assert!(!is_direct || started.is_chosen_in(&before), "{started:?} after {before:?}");
            unused_selects = unused_selects.checked_sub(1).expect("nobody has chosen this");
            commands.push(started.run);
        }
        is_settled = lock.is_none() && time >= 300;
        unused_selects *= usize::from(!is_settled);
    }
    assert!(scenario.animate.kill().is_none(), "animate has ended");
    commands
}

#[test]
fn only_what_the_display_showed_runs() {
    let commands = RefCell::new(Vec::new());
    let check = |steps| {
        commands.borrow_mut().extend(take_steps(steps));
        Ok(())
    };
    TestRunner::new(crate::seeded(24)).run(&vec(any_step(), 1..60), check).unwrap();
    for kind in ["plain", "when", "ask", "list"] {
        assert!(commands.borrow().iter().any(|run| run.starts_with(kind)), "no {kind} has run");
    }
}
