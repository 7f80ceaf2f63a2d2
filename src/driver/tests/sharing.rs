//! Several real long-running commands share one display with jobs that raise alerts.

use std::collections::BTreeSet;

use proptest::collection::vec;

use super::actions::Edit;
use super::dashboard::Computer;
use super::system::Process;
use super::*;
use crate::key::{Key, KeySet};
use crate::scene::Menu;
use crate::tasks::{Ask, PrintKeys};

const PAGE: &str = "[motion]\npage = '1s'\n[[page]]\nname = 'net'\nrows = ['net']\n";
const IDS: [&str; 3] = ["raid", "ups", "cpu"];
const MENUS: [&[&[u8]]; 2] = [&[b"a0", b"a1", b"a2"], &[b"b0", b"b1", b"b2"]];

#[derive(Clone, Debug)]
enum Step {
    /// A job raises its permanent alert, with a new number in the text.
    Alert(&'static str),
    Clear(&'static str),
    Doorbell,
    OpenMenu(usize),
    /// Ends a menu with a signal, or else kills it.
    EndMenu(usize, bool),
    Press(Key),
    /// Adds a comment to the config file.
    Reload,
    Sleep(u64),
}

/// Something that covers the pages.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Cover {
    Alert(&'static str),
    Doorbell,
    Menu(usize),
}

struct OpenMenu {
    number: usize,
    item: usize,
    process: Process<Option<usize>>,
}

struct Scenario {
    fixture: Fixture,
    config: String,
    animate: Process<Option<usize>>,
    /// The newest menu is last.
    menus: Vec<OpenMenu>,
    /// What the manual says covers the pages, the newest last. It shares no code with the scene.
    covers: Vec<Cover>,
    counter: usize,
}

fn any_step() -> impl Strategy<Value = Step> {
    prop_oneof![
        6 => select(&IDS[..]).prop_map(Step::Alert),
        1 => select(&IDS[..]).prop_map(Step::Clear),
        1 => Just(Step::Doorbell),
        3 => (0..2usize).prop_map(Step::OpenMenu),
        1 => (0..2usize, any::<bool>()).prop_map(|(menu, is_signal)| Step::EndMenu(menu, is_signal)),
        3 => select(&[Key::Down, Key::Select][..]).prop_map(Step::Press),
        2 => Just(Step::Reload),
        2 => (1..2500u64).prop_map(Step::Sleep),
    ]
}

impl Scenario {
    fn new() -> Self {
        let config = config_text("size = '16x2'", false, "") + "\n" + PAGE;
        let fixture = Fixture::new(&config);
        let animate = fixture.world.spawn(|event_loop| {
            animate(event_loop);
            None
        });
        Self { fixture, config, animate, menus: Vec::new(), covers: Vec::new(), counter: 0 }
    }

    /// Lets the commands run, and returns everything that they show meanwhile.
    fn run(&mut self, milliseconds: u64) -> Vec<Option<Cover>> {
        let menus = self.menus.iter_mut().map(|menu| &mut menu.process);
        let mut processes: Vec<_> = menus.chain([&mut self.animate]).collect();
        let mut seen = Vec::new();
        let look = || seen.push(cover_in(&self.fixture.view()));
        self.fixture.world.run(&mut processes, Duration::from_millis(milliseconds), look);
        seen
    }

    fn raise(&mut self, cover: Cover) {
        self.covers.retain(|&old| old != cover);
        self.covers.push(cover);
    }

    fn alert(&mut self, id: &'static str) {
        self.counter += 1;
        self.fixture.command(Edit::Alert(Some(id), format!("{id} {}", self.counter), None));
    }

    fn take(&mut self, step: &Step) {
        let before = cover_in(&self.fixture.view());
        match *step {
            Step::Alert(id) => {
                self.alert(id);
                let is_new = !self.covers.contains(&Cover::Alert(id));
                self.covers.extend(is_new.then_some(Cover::Alert(id)));
                let wanted = if is_new { Some(Cover::Alert(id)) } else { before };
                assert_eq!(cover_in(&self.fixture.view()), wanted);
            }
            Step::Clear(id) => {
                self.fixture.command(Edit::ClearAlert(Some(id)));
                self.covers.retain(|&old| old != Cover::Alert(id));
            }
            Step::Doorbell => {
                self.fixture.command(Edit::Alert(None, "Doorbell".into(), Some(3_600_000)));
                self.raise(Cover::Doorbell);
            }
            Step::OpenMenu(number) if self.menus.iter().all(|menu| menu.number != number) => {
                let process =
                    self.fixture.world.spawn(move |event_loop| ask(event_loop, number, None));
                self.menus.push(OpenMenu { number, item: 0, process });
                self.raise(Cover::Menu(number));
            }
            Step::OpenMenu(_) => {}
            Step::EndMenu(number, is_signal) => {
                let Some(index) = self.menus.iter().position(|menu| menu.number == number) else {
                    return;
                };
                if is_signal {
                    self.menus[index].process.resume(true);
                }
                assert_eq!(self.end_menu(index), is_signal.then_some(None));
            }
            Step::Press(key) => self.press(key, before),
            Step::Reload => {
                self.config += "# a comment\n";
                self.fixture.world.configure(&self.config);
                let seen = self.run(2000);
                assert!(seen.iter().all(|&cover| self.may_show(cover)), "{seen:?}");
            }
            Step::Sleep(milliseconds) => drop(self.run(milliseconds)),
        }
    }

    fn end_menu(&mut self, index: usize) -> Option<Option<usize>> {
        let menu = self.menus.remove(index);
        self.covers.retain(|&old| old != Cover::Menu(menu.number));
        menu.process.kill()
    }

    /// The newest menu gets the key, or else `animate`.
    fn press(&mut self, key: Key, shown: Option<Cover>) {
        self.fixture.world.press(key);
        self.run(10);
        let Some(menu) = self.menus.last_mut() else {
            self.covers.retain(|&old| key != Key::Select || Some(old) != shown);
            return;
        };
        let OpenMenu { number, item, .. } = *menu;
        let is_covered = shown != Some(Cover::Menu(number));
        if key == Key::Select && !is_covered {
            return assert_eq!(self.end_menu(self.menus.len() - 1), Some(Some(item)));
        }
        menu.item = if is_covered { item } else { (item + 1) % 3 };
        self.raise(Cover::Menu(number));
    }

    fn may_show(&self, shown: Option<Cover>) -> bool {
        match (self.covers.last(), shown) {
            (Some(Cover::Alert(_)), Some(cover)) => {
                self.covers.contains(&cover) && !matches!(cover, Cover::Menu(_))
            }
            (newest, _) => newest == shown.as_ref(),
        }
    }
}

fn ask(event_loop: EventLoop, menu: usize, idle: Option<Duration>) -> Option<usize> {
    let mut ask = Ask::new(Menu::new(None, MENUS[menu], 0), idle);
    event_loop.with_own_output(false).run(vec![&mut ask]).unwrap();
    ask.answer()
}

fn cover_in(view: &View) -> Option<Cover> {
    let row = view.screen.row_text(0);
    let word = row.trim_start_matches([' ', '>']).split(' ').next().unwrap();
    let is_in = |menu: &[&[u8]]| menu.contains(&word.as_bytes());
    let alert = IDS.into_iter().find(|&id| id == word).map(Cover::Alert);
    let doorbell = (word == "Doorbell").then_some(Cover::Doorbell);
    alert.or(doorbell).or(MENUS.into_iter().position(is_in).map(Cover::Menu))
}

proptest! {
    #![proptest_config(crate::seeded(40))]

    #[test]
    fn the_right_thing_is_on_top_and_every_alert_gets_its_turn(steps in vec(any_step(), 1..20)) {
        let mut scenario = Scenario::new();
        scenario.fixture.command(Edit::OnPage("net", None, Edit::field(1, "mine").into()));
        for step in &steps {
            scenario.take(step);
            // A killed menu is noticed within this time.
            let shown = scenario.run(250).pop().unwrap();
            prop_assert!(scenario.may_show(shown), "{shown:?} is not the top of {:?}", scenario.covers);
        }
        let net = scenario.fixture.display().current_scene().page(&"net".parse().unwrap()).unwrap().clone();
        prop_assert_eq!(net.screen.row_text(1).trim_end().to_owned(), "mine");

        if let Some(&Cover::Alert(repeated)) = scenario.covers.last() {
            let mut seen = BTreeSet::new();
            for _ in 0..10 {
                scenario.alert(repeated);
                seen.extend(scenario.run(500).iter().map(|cover| format!("{:?}", cover.unwrap())));
            }
            let alerts = scenario.covers.iter().filter(|cover| !matches!(cover, Cover::Menu(_)));
            prop_assert_eq!(seen, alerts.map(|cover| format!("{cover:?}")).collect());
        }
        prop_assert!(scenario.animate.kill().is_none(), "animate has ended");
    }
}

#[test]
fn a_menu_answers_at_once_while_the_display_is_unplugged() {
    let fixture = Fixture::new(&board_config("pcf8574"));
    let mut menu = fixture.world.spawn(|mut event_loop| {
        event_loop.display.options.timeout = None;
        event_loop.edit_now(Edit::Nothing.on_main()).unwrap();
        module_of(&mut event_loop.display).inject(crate::transport::Fault::Kill(1));
        ask(event_loop, 0, None)
    });
    for key in [Key::Down, Key::Select] {
        fixture.world.run(&mut [&mut menu], Duration::from_secs(3), || {});
        fixture.world.press(key);
    }
    fixture.world.run(&mut [&mut menu], Duration::ZERO, || {});
    assert_eq!((menu.kill(), cover_in(&fixture.view())), (Some(Some(1)), None));
}

#[test]
fn a_menu_stays_open_while_its_keys_are_used() {
    let fixture = Fixture::common();
    let mut menu =
        fixture.world.spawn(|event_loop| ask(event_loop, 0, Some(Duration::from_secs(10))));
    let mut row_after = |seconds| {
        fixture.world.run(&mut [&mut menu], Duration::from_secs(seconds), || {});
        fixture.view().screen.row_text(0).trim().to_owned()
    };
    for expected in [">a0", "a0", "a1"] {
        assert_eq!(row_after(9), expected);
        fixture.world.press(Key::Down);
    }
    assert_eq!([row_after(9), row_after(2)], [">a0", ""]);
}

#[test]
fn a_stopped_animate_leaves_its_conditions_to_another_command() {
    let alert = "\n[[alert]]\nid = 'late'\nwhen = '@host = late'\ntext = 'Late'";
    let fixture = Fixture::new(&(config_text("size = '16x2'", false, "") + alert));
    let _stopped = fixture.world.spawn(animate);
    let computer = Computer::new(&fixture.world, "late", None);
    let mut listen = fixture.world.spawn(|mut event_loop| {
        event_loop.display.sampler = Sampler::new(Box::new(computer));
        event_loop.run(vec![&mut PrintKeys::new(KeySet::NONE, None, false)]).unwrap();
    });
    for (seconds, row) in [(5, ""), (7, "Late")] {
        fixture.world.run(&mut [&mut listen], Duration::from_secs(seconds), || {});
        assert_eq!(fixture.view().screen.row_text(0).trim(), row);
        let notices =
            fixture.event_loop.display.current_scene().all_reasons_for_absence(fixture.world.now());
        assert_eq!(notices.contains(&Notice::StoppedCommand), row == "Late");
    }
}
