//! The dashboard on the simulator, with a made-up computer and a clock that the test controls.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::actions::{Edit, *};
use super::*;
use crate::values::Value;
use crate::values::built_in::{Probe, Query, Sensors};

#[derive(Clone)]
pub struct Computer {
    world: World,
    host: &'static str,
    /// A computer without an address also has no temperature sensor.
    address: Option<&'static str>,
    /// A built-in value, and the text that it has during the third second.
    problem: Option<(&'static str, &'static str)>,
    reads: Arc<AtomicUsize>,
}

impl Computer {
    pub fn new(world: &World, host: &'static str, address: Option<&'static str>) -> Self {
        Self { world: world.clone(), host, address, problem: None, reads: Arc::default() }
    }
}

impl Sensors for Computer {
    fn now(&self) -> Timestamp {
        "2026-03-01T14:05:00Z".parse::<Timestamp>().unwrap() + self.world.now()
    }

    fn time_zone(&mut self) -> TimeZone {
        TimeZone::UTC
    }

    fn read(&mut self, query: &Query, _: &mut Probe) -> Option<Value> {
        // A sensor must never be read while the display is locked.
        assert!(lock::take(self.world.directory.path(), Duration::ZERO).unwrap().is_some());
        self.reads.fetch_add(1, Ordering::Relaxed);
        if let (Some((name, text)), 2) = (self.problem, self.world.now().as_secs()) {
            if name == query.built_in().name {
                return Some(Value::from(text.to_owned()));
            }
        }
        let text = match query.built_in().name {
            "host" => self.host,
            "ip" => self.address?,
            "uptime" => {
                let spellings = vec!["3d 4h".into(), "3d".into()];
                return Some(Value::amount(
                    273_600.0,
                    crate::values::AmountUnit::Seconds,
                    spellings,
                ));
            }
            "load" => "0.42",
            "cpu" => ["12", "35", "61", "48", "27"][self.world.now().as_secs() as usize % 5],
            "mem" => "23",
            "disk" => "71",
            "net.down" => "120832",
            "net.up" => "1536",
            _ => "48",
        };
        Some(Value::from(text.to_owned()))
    }
}

fn computer_with(
    size: &str,
    host: &'static str,
    address: Option<&'static str>,
) -> (Fixture, Computer) {
    let mut fixture = Fixture::new(&config_text(size, false, ""));
    let computer = Computer::new(&fixture.world, host, address);
    fixture.display().sampler = Sampler::new(Box::new(computer.clone()));
    (fixture, computer)
}

/// A 16x4 has the time only in big digits, whose colon is made of dots.
fn shows_time(drawings: &str) -> bool {
    drawings.contains("14:05") || drawings.contains("█▄█•█▀█ █≡≡")
}

/// Runs the dashboard, and returns what it shows at each step.
fn record(fixture: &Fixture, computer: Computer, step: Duration, steps: usize) -> Vec<View> {
    let has_sensor = computer.address.is_some();
    let mut dashboard = fixture.world.spawn(move |mut event_loop| {
        event_loop.display.sampler = Sampler::new(Box::new(computer));
        let latest = Latest::read(event_loop.config(), false).unwrap();
        let rotate = Rotate::new(latest.subscribe());
        event_loop.run(vec![&mut rotate.with_dashboard(has_sensor)]).unwrap();
    });
    let look = |_| {
        let view = fixture.view();
        fixture.world.run(&mut [&mut dashboard], step, || {});
        view
    };
    (0..steps).map(look).collect()
}

#[test]
fn the_dashboard_shows_everything_on_every_size() {
    for size in SIZES {
        for has_sensor in [true, false] {
            let address = has_sensor.then_some("2001:db8:85a3:8d3:1319:8a2e:370:7348");
            let (fixture, computer) =
                computer_with(size, "a-very-long-host-name-for-a-small-lcd", address);
            let views = record(&fixture, computer, Duration::from_millis(600), 150);
            let seen: String = views.iter().map(preview::draw_text).collect();
            let varying = if has_sensor { ["370:7348", "48°"] } else { ["--", "0.42"] };
            for wanted in ["a-very", "all-lcd", "CPU", "23%", "71%"].into_iter().chain(varying) {
                assert!(seen.contains(wanted), "{wanted} is missing on {size}");
            }
            assert!(shows_time(&seen), "the time is missing on {size}");
            // The address scrolls, and may end in # until it begins to move.
            let is_cut = |row: &str| row.contains('#') && !row.contains("2001:");
            assert!(!seen.lines().any(is_cut), "a number does not fit on {size}");
        }
    }
}

#[test]
fn the_address_is_visible_for_half_of_the_time() {
    for size in ["size = '16x2'", "size = '20x4'", "size = '40x2'"] {
        let (fixture, computer) = computer_with(size, "pi", Some("192.0.2.7"));
        let views = record(&fixture, computer, Duration::from_secs(1), 61);
        let has_address = |view: &&View| view.screen.row_text(1).contains("192.0.2.7");
        let seconds = views.iter().filter(has_address).count();
        assert!((29..=31).contains(&seconds), "{seconds} s on {size}");
    }
}

#[test]
fn a_warning_page_appears_at_once_and_only_while_something_is_wrong() {
    let problems =
        [("undervoltage", "true", "volt"), ("temp", "100", "100°"), ("disk", "100", "100%")];
    for size in SIZES {
        for (name, value, wanted) in problems {
            let (fixture, computer) = computer_with(size, "pi", Some("192.0.2.7"));
            let computer = Computer { problem: Some((name, value)), ..computer };
            let views = record(&fixture, computer, Duration::from_millis(1100), 5);
            let pages = Vec::from_iter(views.iter().map(|view| &view.page));
            let warning = preview::draw_text(&views[2]);
            assert!(pages[1] != pages[2] && pages[1] == pages[4], "{pages:?} on {size}");
            assert!(warning.contains(wanted) && !warning.contains('#'), "{warning}");
        }
    }
}

#[test]
fn built_in_values_are_read_only_while_they_are_visible_and_once_a_second() {
    let (mut fixture, computer) = computer_with("size = '16x2'", "pi", None);
    fixture.command(Edit::OnPage("a", None, Edit::Layout(0, "{disk}".into()).into()));
    assert_eq!(computer.reads.load(Ordering::Relaxed), 0);
    fixture.command(Edit::Turn(crate::hd44780::Direction::Right));
    fixture.command(Edit::Nothing);
    assert_eq!(
        (computer.reads.load(Ordering::Relaxed), fixture.visible_rows()),
        (1, vec!["71".into(), "".into()])
    );
}

/// `LCDCTL_REGENERATE=1 cargo test generated` rewrites the picture.
#[test]
fn the_generated_picture_of_the_dashboard_is_current() {
    let (fixture, computer) = computer_with("size = '20x4'", "raspberrypi", Some("192.0.2.7"));
    let step = Duration::from_secs(1);
    let picture = preview::animated_png(&record(&fixture, computer, step, 20), step).unwrap();
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/pictures/dashboard.png");
    if std::env::var_os("LCDCTL_REGENERATE").is_some() {
        fs::write(&path, &picture).unwrap();
    }
    assert!(fs::read(path).unwrap() == picture, "run `LCDCTL_REGENERATE=1 cargo test generated`");
}

#[test]
fn a_hidden_graph_is_sampled_once_a_second_and_a_pause_leaves_a_gap() {
    let (mut fixture, _) = computer_with("size = '8x2'", "pi", None);
    fixture.command(Edit::OnPage("a", None, Edit::Layout(0, "{@cpu|graph}".into()).into()));
    for milliseconds in [0, 500, 500, 1000, 3000, 1000] {
        fixture.act(&Action::Sleep(milliseconds)).unwrap();
        fixture.act(&Action::Frame(Edit::Nothing)).unwrap();
    }
    fixture.command(Edit::Turn(crate::hd44780::Direction::Right));
    assert_eq!(fixture.visible_rows(), [" ▁▃▅  ▁▃", ""]);
}

#[test]
fn a_value_called_time_does_not_stop_the_dashboards_clock() {
    for size in SIZES {
        let (mut fixture, computer) = computer_with(size, "pi", None);
        fixture.set("time=stuck\ndate=stuck", None);
        let views = record(&fixture, computer, Duration::from_secs(5), 12);
        let seen: String = views.iter().map(preview::draw_text).collect();
        assert!(shows_time(&seen) && !seen.contains("stuck"), "{seen}");
    }
}

#[test]
fn a_clock_shows_every_second_although_time_passes_while_the_loop_works() {
    let (mut fixture, computer) = computer_with("size = '16x2'", "pi", None);
    fixture.command(Edit::Layout(0, "{@time|%S}".into()));
    fixture.world.reading_time = Duration::from_micros(100);
    let mut command = fixture.world.spawn(|mut event_loop| {
        event_loop.display.sampler = Sampler::new(Box::new(computer));
        animate(event_loop);
    });
    let mut seconds = Vec::new();
    let look = || seconds.push(fixture.view().screen.row_text(0).trim().to_owned());
    fixture.world.run(&mut [&mut command], Duration::from_millis(5500), look);
    seconds.dedup();
    assert_eq!(seconds, ["00", "01", "02", "03", "04", "05"]);
}
