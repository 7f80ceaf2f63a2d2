//! The real transaction and bus code, on one simulated module that outlives the commands.

mod actions;
mod boards;
mod contents;
mod faults;
mod flicker;
mod storage;

use std::cell::Cell;
use std::fs;
use std::path::PathBuf;
use std::rc::Rc;

use proptest::prelude::*;
use proptest::sample::select;
use tempfile::TempDir;

use super::*;
use crate::config::Overrides;
use crate::hd44780::Controller;
use crate::preview;
use crate::scene::View;
use crate::screen::Step;
use crate::state::Place;
use crate::transport::Simulator;
use crate::transport::i2c::BOARDS;

const SHAPES: [&str; 10] = [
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

fn pin_map(shape: &str, eight_bit: bool, timing: &str) -> String {
    let e2 = if shape.contains("40x4") { "e2 = 27" } else { "" };
    let low = if eight_bit { "d0 = 12\nd1 = 13\nd2 = 16\nd3 = 19" } else { "" };
    format!(
        "[display]\n{shape}\n[timing]\n{timing}\n[pins]\nrs = 25\nrw = 5\ne = 24\n{e2}\n{low}\n\
         d4 = 23\nd5 = 17\nd6 = 18\nd7 = 22\nbacklight = 4\nallow_read = true"
    )
}

const TIMINGS: [&str; 4] =
    ["", "profile = 'typical'", "instruction = '1ms'\nclear = '7ms'", "busy_flag = true"];

/// Bits of the user's own: across both ports, and with a second E in place of R/W.
const OWN_BITS: [&str; 2] = [
    "board = 'mcp23017'\n[display]\nsize = '20x4'\n[pins]\nrs = 9\ne = 3\nd4 = 0\nd5 = 15\nd6 = 4\nd7 = 8",
    "board = 'pcf8574'\n[display]\nsize = '40x4'\n[pins]\ne2 = 1",
];

fn board_map(board: &str) -> String {
    format!("[i2c]\nboard = '{board}'\n[display]\nsize = '16x2'")
}

fn any_board_map() -> impl Strategy<Value = String> {
    let listed = (0..BOARDS.len(), select(&SHAPES[..9]))
        .prop_map(|(board, shape)| format!("board = '{}'\n[display]\n{shape}", BOARDS[board].name));
    let board = prop_oneof![4 => listed, 1 => select(&OWN_BITS[..]).prop_map(String::from)];
    (board, select(&["", "longest_write = 1"][..]), select(&TIMINGS[..3])).prop_map(
        |(board, longest, timing)| format!("[timing]\n{timing}\n[i2c]\n{longest}\n{board}"),
    )
}

/// A pin map, and the I2C adapter that it may need.
#[derive(Clone, Debug)]
struct Hardware {
    pin_map: String,
    kilohertz: u32,
    is_smbus_only: bool,
}

fn any_hardware() -> impl Strategy<Value = Hardware> {
    let on_gpio = (select(&SHAPES[..]), any::<bool>(), select(&TIMINGS[..]))
        .prop_map(|(shape, eight_bit, timing)| pin_map(shape, eight_bit, timing));
    (prop_oneof![on_gpio, any_board_map()], select(&[10, 100, 400, 1000][..]), any::<bool>())
        .prop_map(|(pin_map, kilohertz, is_smbus_only)| Hardware {
            pin_map,
            kilohertz,
            is_smbus_only,
        })
}

struct Bench {
    display: Display,
    folder: TempDir,
    time: Rc<Cell<Time>>,
}

impl Bench {
    fn new(pin_map: &str) -> Self {
        let config = Config::parse(pin_map, Overrides::default()).unwrap();
        let options = Options { simulated: true, timeout: Duration::ZERO, verbose: false };
        let mut display = Display::open(&config, options, Pace::Prompt).unwrap();
        let folder = TempDir::new().unwrap();
        display.store = Store::new("lcd", vec![Place::Chosen(folder.path().into())], None);
        display.terminal = None;
        let time = Rc::new(Cell::new(Time::ZERO));
        display.clock = Box::new({
            let time = time.clone();
            move || time.get()
        });
        Self { display, folder, time }
    }

    fn of(hardware: &Hardware) -> Self {
        let mut bench = Self::new(&hardware.pin_map);
        if let Some(board) = &mut bench.module().board {
            board.byte_time = Duration::from_millis(9) / hardware.kilohertz;
            board.adapter_limit = if hardware.is_smbus_only { 33 } else { usize::MAX };
        }
        bench
    }

    fn common() -> Self {
        Self::new(&pin_map("size = '16x2'", false, ""))
    }

    fn module(&mut self) -> &mut Simulator {
        let Device::Simulated(simulated) = &mut self.display.device else { unreachable!() };
        &mut simulated.module
    }

    fn view(&self) -> View {
        self.display.remembered().view(self.display.panel)
    }

    fn state_file(&self) -> PathBuf {
        self.folder.path().join("lcd.json")
    }

    fn glass(&mut self) -> Vec<String> {
        let sketch = preview::sketch_glass(&self.display.device.simulated_view().unwrap());
        let rows = sketch.lines().filter_map(|line| line.strip_prefix('│')?.strip_suffix('│'));
        rows.map(|row| row.trim_end().into()).collect()
    }

    /// Everything that decides what the glass shows.
    fn assert_glass_is_as_remembered(&mut self) {
        let View { screen, glow, .. } = self.view();
        assert!(fs::exists(self.state_file()).unwrap() && screen.is_valid());
        let essence = |(controller, model): (usize, &Controller)| {
            let image = screen.image(controller);
            let glyphs = (0..64).filter(|at| image.live_cgram >> at & 1 == 1);
            let cells = (0..80).filter(|at| image.on_glass >> at & 1 == 1);
            let ram = glyphs.map(|at| model.cgram[at]).chain(cells.map(|at| model.ddram[at]));
            let registers = (model.entry, model.visibility, model.function, model.addressing());
            (Vec::from_iter(ram), model.shortest_shift(), registers)
        };
        let held: Vec<_> = self.module().controllers().iter().enumerate().map(essence).collect();
        assert_eq!(held, Vec::from_iter(screen.controllers.iter().enumerate().map(essence)));
        let lit = self.module().light();
        assert!(lit.is_none_or(|lit| lit == glow.map(|part| part > 0)), "{lit:?} for {glow:?}");
        assert!(!self.module().is_mid_byte());
    }
}
