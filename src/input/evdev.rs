//! A Linux input device, such as a keypad, a remote control or the `gpio-key` overlay.
//!
//! The device is not grabbed, because several commands may each want some of its keys.

use std::io::{self, ErrorKind};
use std::os::fd::AsFd;
use std::path::{Path, PathBuf};

use anyhow::Result;
use evdev::{Device, EventSummary, InputEvent, KeyCode, RelativeAxisCode};

use super::{KeyEvent, KeySource, Wake};
use crate::key::Key;
use crate::transport::node;

/// The most clicks that one movement of an axis can give.
const MAX_CLICKS: usize = 64;

pub struct EventDevice {
    device: Device,
    path: PathBuf,
}

impl EventDevice {
    pub fn open(path: &Path) -> Result<Self> {
        let open = || {
            node::require_device(path)?;
            let device = Device::open(path)?;
            device.set_nonblocking(true).map(|()| device)
        };
        open()
            .map(|device| Self { device, path: path.into() })
            .map_err(|error| failed(path, &error))
    }

    pub fn name(&self) -> &str {
        self.device.name().unwrap_or("unnamed")
    }
}

impl KeySource for EventDevice {
    fn wake(&self) -> Wake<'_> {
        Wake::Descriptor(self.device.as_fd())
    }

    fn read(&mut self) -> Result<Vec<KeyEvent>> {
        match self.device.fetch_events() {
            Ok(events) => Ok(events.flat_map(translate).collect()),
            Err(error) if error.kind() == ErrorKind::WouldBlock => Ok(Vec::new()),
            Err(error) => Err(failed(&self.path, &error)),
        }
    }
}

fn failed(path: &Path, error: &io::Error) -> anyhow::Error {
    let hint = "check that the device is plugged in or its overlay is in config.txt; `ls /dev/input/by-path` lists the devices";
    node::cannot_open(path, error, node::INPUT_DEVICE, || hint.into())
}

fn translate(event: InputEvent) -> Vec<KeyEvent> {
    const RELEASED: i32 = 0;
    const PRESSED: i32 = 1;
    let clicks = |steps: i32| {
        let key = if steps > 0 { Key::Down } else { Key::Up };
        vec![KeyEvent::Click(key); MAX_CLICKS.min(steps.unsigned_abs() as usize)]
    };
    match event.destructure() {
        // The kernel's own repeats have another value. The keypad repeats all sources alike.
        EventSummary::Key(_, code, PRESSED) => {
            key_of(code).map(KeyEvent::Press).into_iter().collect()
        }
        EventSummary::Key(_, code, RELEASED) => {
            key_of(code).map(KeyEvent::Release).into_iter().collect()
        }
        // These two repeat a wheel's movement in finer steps.
        EventSummary::RelativeAxis(
            _,
            RelativeAxisCode::REL_WHEEL_HI_RES | RelativeAxisCode::REL_HWHEEL_HI_RES,
            _,
        ) => Vec::new(),
        EventSummary::RelativeAxis(_, _, steps) => clicks(steps),
        _ => Vec::new(),
    }
}

fn key_of(code: KeyCode) -> Option<Key> {
    match code {
        KeyCode::KEY_UP => Some(Key::Up),
        KeyCode::KEY_DOWN => Some(Key::Down),
        KeyCode::KEY_LEFT => Some(Key::Left),
        KeyCode::KEY_RIGHT => Some(Key::Right),
        KeyCode::KEY_ENTER | KeyCode::KEY_KPENTER | KeyCode::KEY_OK | KeyCode::KEY_SELECT => {
            Some(Key::Select)
        }
        KeyCode::KEY_ESC | KeyCode::KEY_BACK => Some(Key::Back),
        _ => None,
    }
}
