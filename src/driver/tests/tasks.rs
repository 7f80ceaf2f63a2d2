//! Several tasks in one command.

use std::ffi::OsString;
use std::time::Instant;

use super::system::Process;
use super::*;
use crate::key::Key;
use crate::scene::{Menu, Owner, Printer};
use crate::screen::Target;
use crate::tasks::{Ask, Temporary, Watch};

const ITEMS: &[&[u8]] = &[b"one", b"two", b"three"];

fn watch<'a>(command: &'a [OsString], page: &str) -> Watch<'a> {
    let destination = Destination::of(page.parse().unwrap());
    let printer = &|panel| Ok(Printer::plain(panel, Target::Screen, Wrap::None));
    Watch::new(command, Duration::from_secs(1), printer, destination)
}

fn run<T>(fixture: &Fixture, process: &mut Process<T>, milliseconds: u64) -> String {
    fixture.world.run(&mut [process], Duration::from_millis(milliseconds), || {});
    fixture.view().screen.row_text(0).trim().into()
}

fn page_names(fixture: &mut Fixture) -> Vec<String> {
    fixture.display().current_scene().page_names().map(Name::to_string).collect()
}

#[test]
fn a_dashboard_a_menu_and_two_children_share_one_command() {
    let mut fixture = Fixture::common();
    let mut command = fixture.world.spawn(|event_loop| {
        let [quick, hung] =
            [["echo", "output"], ["sleep", "3600"]].map(|words| words.map(OsString::from));
        let latest = Latest::read(event_loop.config(), false).unwrap();
        let mut dashboard = Rotate::new(latest.subscribe()).with_dashboard(false);
        let mut ask = Ask::new(Menu::new(None, ITEMS, 0), None);
        let (mut quick, mut hung) = (watch(&quick, "quick"), watch(&hung, "hung"));
        let refreshes = Default::default();
        let mut controls = Controls::new(latest.subscribe(), &|_, _| unreachable!(), &refreshes);
        event_loop
            .run(vec![&mut dashboard, &mut controls, &mut hung, &mut quick, &mut ask])
            .unwrap();
        ask.answer()
    });
    // The children run in real time.
    let began = Instant::now();
    while !page_names(&mut fixture).contains(&"quick".into()) {
        assert_eq!(run(&fixture, &mut command, 10), ">one");
        assert!(began.elapsed().as_secs() < 60, "the quick child's output never arrived");
    }
    let pages = page_names(&mut fixture);
    assert!(pages.contains(&"dashboard-clock".into()), "{pages:?}");
    let mut press = |key| {
        fixture.world.press(key);
        (run(&fixture, &mut command, 10), fixture.view().page.to_string())
    };
    assert_eq!([press(Key::Down).0, press(Key::Down).0], ["one", "two"]);
    assert_eq!(press(Key::Select).1, "dashboard-network");
    assert_eq!(press(Key::Left), ("output".into(), "quick".into()));
    run(&fixture, &mut command, 5000);
    assert_eq!(fixture.view().page.to_string(), "dashboard-network");
    assert_eq!(page_names(&mut fixture), pages);
    while command.resume(true) {}
    assert_eq!(command.kill(), Some(Some(2)));
}

#[test]
fn a_task_whose_edit_fails_does_not_discard_the_edit_of_another() {
    let fixture = Fixture::common();
    let mut command = fixture.world.spawn(|event_loop| {
        let failing = |scene: &mut Scene, _: Owner, now| {
            scene.log("half", now)?;
            scene.show_page(&"missing".parse().unwrap(), now)
        };
        let [before, after] = ["before", "after"]
            .map(|text| move |scene: &mut Scene, _: Owner, now| scene.log(text, now));
        let [mut a, mut b, mut c] =
            [Temporary::new(&before), Temporary::new(&failing), Temporary::new(&after)];
        event_loop.run(vec![&mut a, &mut b, &mut c]).is_ok()
    });
    assert_eq!(run(&fixture, &mut command, 100), "before");
    assert_eq!(fixture.view().screen.row_text(1).trim(), "after");
    assert_eq!(command.kill(), Some(true));
}

#[test]
fn a_menu_gives_no_answer_that_the_display_could_not_show() {
    for (keys, expected) in [(&[Key::Down][..], Err(1)), (&[Key::Down, Key::Up], Ok(Some(0)))] {
        let fixture = Fixture::common();
        let mut command = fixture.world.spawn(|mut event_loop| {
            event_loop.display.options.timeout = None;
            let mut ask = Ask::new(Menu::new(None, ITEMS, 0), None);
            let result = event_loop.with_own_output(false).run(vec![&mut ask]);
            result.map(|()| ask.answer()).map_err(|problem| error::status(&problem))
        });
        // From now on, no state can be stored.
        fs::create_dir(fixture.world.directory.path().join("lcd.next")).unwrap();
        for &key in keys.iter().chain(&[Key::Select]) {
            assert_eq!(run(&fixture, &mut command, 500), ">one");
            fixture.world.press(key);
        }
        run(&fixture, &mut command, 500);
        assert_eq!(command.kill(), Some(expected));
    }
}

#[test]
fn a_choice_waits_for_a_busy_display_even_beyond_the_idle_time() {
    let fixture = Fixture::common();
    let mut command = fixture.world.spawn(|event_loop| {
        let mut ask = Ask::new(Menu::new(None, ITEMS, 0), Some(Duration::from_secs(1)));
        let mut event_loop = event_loop.with_own_output(false);
        event_loop.display.options.timeout = None;
        event_loop.run(vec![&mut ask]).map(|()| ask.answer()).unwrap()
    });
    let lock = lock::take(fixture.world.directory.path(), Duration::ZERO).unwrap();
    [Key::Down, Key::Select].into_iter().for_each(|key| fixture.world.press(key));
    assert_eq!(run(&fixture, &mut command, 1500), ">one");
    drop(lock);
    run(&fixture, &mut command, 500);
    assert_eq!(command.kill(), Some(Some(1)));
}
