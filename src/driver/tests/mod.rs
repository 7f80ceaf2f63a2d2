//! Tests of the real transaction and bus code, on a simulated module that is kept between commands.

mod actions;
mod boards;
mod conditions;
mod contents;
mod controls;
mod dashboard;
mod faults;
mod flicker;
mod motion;
mod no_loss;
mod sharing;
mod storage;
mod system;
mod tasks;

use std::fs;
use std::path::PathBuf;

use proptest::prelude::*;
use proptest::sample::select;
use tempfile::TempDir;

use super::*;
use crate::config::Overrides;
use crate::hd44780::Controller;
use crate::preview;
use crate::scene::Batch;
use crate::scene::{Destination, Name};
use crate::screen::Step;
use crate::state::Location;
use crate::tasks::{Controls, Latest, Launcher, Reload, Rotate};
use crate::text::{Align, Wrap};
use crate::transport::Simulator;
use crate::transport::i2c::BOARDS;
use crate::values::input::InputOptions;
use system::World;

const SIZES: [&str; 10] = [
    "size = '8x2'",
    "size = '16x1'\nsplit = true",
    "size = '16x1'\nsplit = false",
    "size = '16x1'\nsplit = false\nfont = '5x10'",
    "size = '16x2'",
    "size = '20x2'\nrom = 'A02'",
    "size = '40x2'",
    "size = '16x4'",
    "size = '20x4'",
    "size = '40x4'",
];

fn config_text(size: &str, eight_bit: bool, timing: &str) -> String {
    let e2 = if size.contains("40x4") { "e2 = 27" } else { "" };
    let low = if eight_bit { "d0 = 12\nd1 = 13\nd2 = 16\nd3 = 19" } else { "" };
    format!(
        "[display]\n{size}\n[timing]\n{timing}\n[pins]\nrs = 25\nrw = 5\ne = 24\n{e2}\n{low}\n\
         d4 = 23\nd5 = 17\nd6 = 18\nd7 = 22\nbacklight = 4\nallow_read = true"
    )
}

const TIMINGS: [&str; 4] =
    ["", "profile = 'typical'", "instruction = '1ms'\nclear = '7ms'", "busy_flag = true"];

/// Two custom wirings: one uses both ports, and the other has a second E in place of R/W.
const OWN_BITS: [&str; 2] = [
    "board = 'mcp23017'\n[display]\nsize = '20x4'\n[pins]\nrs = 9\ne = 3\nd4 = 0\nd5 = 15\nd6 = 4\nd7 = 8",
    "board = 'pcf8574'\n[display]\nsize = '40x4'\n[pins]\ne2 = 1",
];

fn board_config(board: &str) -> String {
    format!("[i2c]\nboard = '{board}'\n[display]\nsize = '16x2'")
}

fn any_board_config() -> impl Strategy<Value = String> {
    let listed = (0..BOARDS.len(), select(&SIZES[..9]))
        .prop_filter("an ST7032 has no 5x10 font", |&(board, size)| {
            BOARDS[board].name != "st7032" || !size.contains("5x10")
        })
        .prop_map(|(board, size)| format!("board = '{}'\n[display]\n{size}", BOARDS[board].name));
    let board = prop_oneof![4 => listed, 1 => select(&OWN_BITS[..]).prop_map(String::from)];
    (board, select(&["", "longest_write = 1"][..]), select(&TIMINGS[..3])).prop_map(
        |(board, longest, timing)| format!("[timing]\n{timing}\n[i2c]\n{longest}\n{board}"),
    )
}

/// A config file, and the properties of the I2C adapter if it uses one.
#[derive(Clone, Debug)]
struct Hardware {
    config_text: String,
    kilohertz: u32,
    /// The most bytes that the adapter takes in one write.
    adapter_limit: usize,
}

fn any_hardware() -> impl Strategy<Value = Hardware> {
    let on_gpio = (select(&SIZES[..]), any::<bool>(), select(&TIMINGS[..]))
        .prop_map(|(size, eight_bit, timing)| config_text(size, eight_bit, timing));
    let adapter = (select(&[10, 100, 400, 1000][..]), select(&[25, 33, usize::MAX][..]));
    (prop_oneof![on_gpio, any_board_config()], adapter).prop_map(
        |(config_text, (kilohertz, adapter_limit))| Hardware {
            config_text,
            kilohertz,
            adapter_limit,
        },
    )
}

/// The clock advances by this much before each action.
const TICK: Duration = Duration::from_millis(1);

/// One process, which acts as the short commands and as one long-running command.
struct Fixture {
    event_loop: EventLoop,
    world: World,
}

impl Fixture {
    fn new(config_text: &str) -> Self {
        let config = Config::parse(config_text, Overrides::default()).unwrap();
        let world = World::new();
        world.configure(config_text);
        Self { event_loop: world.open(&config), world }
    }

    fn display(&mut self) -> &mut Display {
        &mut self.event_loop.display
    }

    fn of(hardware: &Hardware) -> Self {
        let mut fixture = Self::new(&hardware.config_text);
        if let Some(board) = &mut fixture.module().board {
            board.byte_time = Duration::from_millis(9) / hardware.kilohertz;
            board.adapter_limit = hardware.adapter_limit;
        }
        fixture
    }

    fn common() -> Self {
        Self::new(&config_text("size = '16x2'", false, ""))
    }

    fn module(&mut self) -> &mut Simulator {
        module_of(self.display())
    }

    fn view(&self) -> View {
        self.event_loop.display.last_written_scene().view()
    }

    /// Does what `set` does with these lines.
    fn set(&mut self, assignments: &str, lifetime: Option<Duration>) {
        let edit = |scene: &mut Scene, now| {
            let mut batch = Batch::new(scene, crate::values::Limit::STREAM);
            InputOptions::default()
                .parse_all(assignments.as_bytes(), |update| batch.add(update))?;
            scene.set_values(&batch, lifetime, now);
            Ok(())
        };
        self.display().update(OnFailure::Store, edit).unwrap();
    }

    fn state_file(&self) -> PathBuf {
        self.world.directory.path().join("lcd.json")
    }

    fn visible_rows(&mut self) -> Vec<String> {
        let text =
            preview::draw_visible_text(&self.display().device().unwrap().simulated_view().unwrap());
        let rows = text.lines().filter_map(|line| line.strip_prefix('│')?.strip_suffix('│'));
        rows.map(|row| row.trim_end().into()).collect()
    }

    /// Compares everything that affects what the display shows.
    fn assert_display_matches_state(&mut self) {
        let View { screen, color, .. } = self.view();
        assert!(fs::exists(self.state_file()).unwrap() && screen.is_valid());
        let visible_state = |(controller, model): (usize, &Controller)| {
            let contents = screen.contents(controller);
            let glyphs = (0..64).filter(|at| contents.live_cgram >> at & 1 == 1);
            let cells = (0..80).filter(|at| contents.visible_cells >> at & 1 == 1);
            let ram = glyphs.map(|at| model.cgram[at]).chain(cells.map(|at| model.ddram[at]));
            let registers = (model.entry, model.visibility, model.function, model.addressing());
            (Vec::from_iter(ram), model.shortest_shift(), registers)
        };
        let held: Vec<_> =
            self.module().controllers().iter().enumerate().map(visible_state).collect();
        assert_eq!(held, Vec::from_iter(screen.controllers.iter().enumerate().map(visible_state)));
        let lit = self.module().backlight();
        assert!(lit.is_none_or(|lit| lit == color.map(|part| part > 0)), "{lit:?} for {color:?}");
        assert!(!self.module().is_mid_byte());
    }
}

fn animate(event_loop: EventLoop) {
    animate_with(event_loop, &|_, _| unreachable!());
}

fn animate_with(event_loop: EventLoop, launcher: Launcher) {
    let (latest, refreshes) =
        (Latest::read(event_loop.config(), false).unwrap(), Default::default());
    let mut controls = Controls::new(latest.subscribe(), launcher, &refreshes);
    event_loop
        .run(vec![&mut Reload::new(&latest), &mut Rotate::new(latest.subscribe()), &mut controls])
        .unwrap();
}

fn module_of(display: &mut Display) -> &mut Simulator {
    let Some(Device::Simulated(simulated)) = &mut display.device else { unreachable!() };
    &mut simulated.module
}
