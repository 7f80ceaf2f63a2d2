//! A rotary encoder on two GPIO lines.
//!
//! It is not debounced, because that would lose fast turns. A bounce is one step forwards and one
//! step back, so it adds up to nothing.

use std::time::Duration;

use anyhow::Result;

use super::gpio::Switches;
use super::{KeyEvent, OpenDevice, Wake};
use crate::key::{Key, Stroke};
use crate::transport::Chip;

pub const ENCODER_KEYS: [Key; 2] = [Key::Up, Key::Down];

const POLL_INTERVAL: Duration = Duration::from_millis(1);

pub struct Encoder {
    switches: Switches,
    decoder: QuadratureDecoder,
}

struct QuadratureDecoder {
    edges_per_click: u8,
    phase: u8,
    /// The steps since the last resting position. Clockwise is positive.
    steps: i8,
}

impl Encoder {
    /// When the knob turns clockwise, the first of `offsets` closes first.
    pub fn open(chip: &Chip, offsets: [u32; 2], edges_per_click: u8) -> Result<Self> {
        let switches = Switches::open(chip, &offsets, None, POLL_INTERVAL)?;
        let decoder =
            QuadratureDecoder { edges_per_click, phase: phase(&switches.are_closed), steps: 0 };
        Ok(Self { switches, decoder })
    }
}

impl OpenDevice for Encoder {
    fn wake(&self) -> Wake<'_> {
        self.switches.wake()
    }

    fn read(&mut self) -> Result<Vec<KeyEvent>> {
        let mut events = Vec::new();
        self.switches.read(|closed| {
            events.extend(
                self.decoder.step(phase(closed)).map(|key| KeyEvent::Click(key, Stroke::Turn)),
            )
        })?;
        Ok(events)
    }
}

/// Returns the position in the cycle that a clockwise turn goes through.
fn phase(are_closed: &[bool]) -> u8 {
    match (are_closed[0], are_closed[1]) {
        (false, false) => 0,
        (true, false) => 1,
        (true, true) => 2,
        (false, true) => 3,
    }
}

impl QuadratureDecoder {
    fn step(&mut self, phase: u8) -> Option<Key> {
        let change = match (phase + 4 - self.phase) % 4 {
            1 => 1,
            3 => -1,
            // Both contacts have changed, so the direction is not known.
            _ => 0,
        };
        self.steps = self.steps.saturating_add(change);
        self.phase = phase;
        if phase % self.edges_per_click != 0 {
            return None;
        }
        // Two steps are enough, so that a click still counts if one of its edges was missed.
        match std::mem::take(&mut self.steps) {
            2.. => Some(Key::Down),
            ..=-2 => Some(Key::Up),
            _ => None,
        }
    }
}

#[test]
fn bounces_and_half_turns_are_no_clicks() {
    let clicks = |edges_per_click, phases: &str| {
        let mut decoder = QuadratureDecoder { edges_per_click, phase: 0, steps: 0 };
        let keys = phases.bytes().filter_map(|digit| decoder.step(digit - b'0'));
        keys.map(Key::name).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(clicks(4, "101212323030"), "down");
    assert_eq!(clicks(4, "1232103210130"), "up down");
    assert_eq!(clicks(2, "1012123032"), "down down up");
}
