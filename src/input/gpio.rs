//! Switches between a GPIO line and ground.

use std::error::Error;
use std::io::ErrorKind;
use std::os::fd::AsFd;
use std::time::Duration;

use anyhow::Result;
use gpiocdev::Request;
use gpiocdev::line::{Bias, EdgeDetection, EdgeKind, Value};

use super::{CONFIRMATION_INTERVAL, CONFIRMATIONS, KeyEvent, OpenDevice, Wake};
use crate::error::{Hint, failure};
use crate::key::Key;
use crate::transport::{Chip, os_error};

/// The name under which the lines are requested.
pub const CONSUMER: &str = "lcdctl-buttons";
/// A contact must be stable for this long. Most buttons bounce for less than 5 ms.
const DEBOUNCE: Duration = Duration::from_millis(10);
/// This is longer than a bounce, so that polling sees each bounce at most once.
const BUTTON_POLL_INTERVAL: Duration = Duration::from_millis(25);
/// The kernel keeps this many edges while we write to the display. It allows no more.
const EVENT_BUFFER_SIZE: u32 = 1024;

/// Lines with pull-up resistors.
pub(super) struct Switches {
    request: Request,
    offsets: Vec<u32>,
    pub are_closed: Vec<bool>,
    /// This is set if the kernel has no edge events for these lines.
    poll_interval: Option<Duration>,
    is_debounced: bool,
}

pub struct Button {
    key: Key,
    switch: Switches,
}

impl Switches {
    pub fn open(
        chip: &Chip,
        offsets: &[u32],
        debounce: Option<Duration>,
        poll_interval: Duration,
    ) -> Result<Self> {
        let mut plain = Request::builder();
        plain
            .on_chip(&chip.path)
            .with_consumer(CONSUMER)
            .with_lines(offsets)
            .as_input()
            .with_bias(Bias::PullUp);
        let mut with_edges = plain.clone();
        with_edges
            .with_edge_detection(EdgeDetection::BothEdges)
            .with_kernel_event_buffer_size(EVENT_BUFFER_SIZE);
        if let Some(period) = debounce {
            with_edges.with_debounce_period(period);
        }
        let (request, poll_interval) = match with_edges.request().map_err(os_error) {
            Ok(request) => (request, None),
            // A line that is busy now may be free a moment later, and must not end up being polled.
            Err(error) if error.kind() == ErrorKind::ResourceBusy => {
                return Err(failed(offsets, &error));
            }
            Err(_) => {
                (plain.request().map_err(|error| failed(offsets, &error))?, Some(poll_interval))
            }
        };
        let mut switches = Self {
            request,
            offsets: offsets.into(),
            are_closed: Vec::new(),
            poll_interval,
            is_debounced: debounce.is_some(),
        };
        switches.are_closed = switches.sample()?;
        Ok(switches)
    }

    pub fn wake(&self) -> Wake<'_> {
        self.poll_interval.map_or(Wake::Descriptor(self.request.as_fd()), Wake::Poll)
    }

    /// Calls `on_change` with the state of all the switches, after each change of one of them.
    pub fn read(&mut self, mut on_change: impl FnMut(&[bool])) -> Result<()> {
        if self.poll_interval.is_some() {
            let sample = self.sample()?;
            for _ in (0..CONFIRMATIONS).filter(|_| self.is_debounced && sample != self.are_closed) {
                std::thread::sleep(CONFIRMATION_INTERVAL);
                if self.sample()? != sample {
                    return Ok(());
                }
            }
            if std::mem::replace(&mut self.are_closed, sample) != self.are_closed {
                on_change(&self.are_closed);
            }
            return Ok(());
        }
        let failed = |error| failed(&self.offsets, &error);
        // The limit keeps a line that oscillates from blocking the display.
        for _ in 0..EVENT_BUFFER_SIZE {
            if !self.request.has_edge_event().map_err(failed)? {
                break;
            }
            let event = self.request.read_edge_event().map_err(failed)?;
            let Some(index) = self.offsets.iter().position(|&offset| offset == event.offset) else {
                continue;
            };
            let is_closed = event.kind == EdgeKind::Falling;
            if std::mem::replace(&mut self.are_closed[index], is_closed) != is_closed {
                on_change(&self.are_closed);
            }
        }
        Ok(())
    }

    fn sample(&self) -> Result<Vec<bool>> {
        let is_closed = |&offset| self.request.value(offset).map(|value| value == Value::Inactive);
        self.offsets
            .iter()
            .map(is_closed)
            .collect::<Result<_, _>>()
            .map_err(|error| failed(&self.offsets, &error))
    }
}

fn failed(offsets: &[u32], error: &dyn Error) -> anyhow::Error {
    failure(format!("cannot read a button on the lines {offsets:?}: {error}"), Hint::RunDoctor)
}

impl Button {
    /// A button that is already held down does not count as pressed.
    pub fn open(chip: &Chip, offset: u32, key: Key) -> Result<Self> {
        Ok(Self {
            key,
            switch: Switches::open(chip, &[offset], Some(DEBOUNCE), BUTTON_POLL_INTERVAL)?,
        })
    }
}

impl OpenDevice for Button {
    fn wake(&self) -> Wake<'_> {
        self.switch.wake()
    }

    fn read(&mut self) -> Result<Vec<KeyEvent>> {
        let key = self.key;
        let mut events = Vec::new();
        self.switch.read(|closed| {
            events.push(if closed[0] { KeyEvent::Press(key) } else { KeyEvent::Release(key) })
        })?;
        Ok(events)
    }
}
