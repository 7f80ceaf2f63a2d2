//! A Linux input device, such as a keypad, a remote control or the `gpio-key` overlay.
//!
//! The device is not grabbed, because several commands may each want some of its keys.

use std::io::{self, ErrorKind};
use std::os::fd::AsFd;
use std::path::{Path, PathBuf};

use anyhow::Result;
use evdev::raw_stream::RawDevice;
use evdev::{EventSummary, InputEvent, KeyCode, RelativeAxisCode, SynchronizationCode};
use rustix::fs::{OFlags, fcntl_setfl};

use super::{KeyEvent, OpenDevice, Wake};
use crate::key::{Key, KeySet, Stroke};
use crate::transport::node;

/// The most clicks that one movement of an axis can give.
const MAX_CLICKS: usize = 64;

pub struct EventDevice {
    /// The crate's other reader, `Device`, loses and delays events after the kernel has dropped some.
    device: RawDevice,
    path: PathBuf,
}

impl EventDevice {
    pub fn open(path: &Path) -> Result<Self> {
        let open = || {
            node::require_device(path)?;
            let device = RawDevice::open(path)?;
            fcntl_setfl(&device, OFlags::NONBLOCK)?;
            Ok(Self { device, path: path.into() })
        };
        open().map_err(|error| failed(path, &error))
    }

    pub fn name(&self) -> &str {
        self.device.name().unwrap_or("unnamed")
    }

    /// Returns the keys that the device says it can send.
    pub fn keys(&self) -> KeySet {
        let codes = self.device.supported_keys().into_iter().flat_map(|codes| codes.iter());
        let axes = self.device.supported_relative_axes().into_iter().flat_map(|axes| axes.iter());
        codes.filter_map(key_of).chain(axes.filter_map(keys_of_axis).flatten()).collect()
    }
}

impl OpenDevice for EventDevice {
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
    match event.destructure() {
        // The kernel's own repeats have another value. The keypad repeats all devices alike.
        EventSummary::Key(_, code, PRESSED) => Vec::from_iter(key_of(code).map(KeyEvent::Press)),
        EventSummary::Key(_, code, RELEASED) => Vec::from_iter(key_of(code).map(KeyEvent::Release)),
        EventSummary::Synchronization(_, SynchronizationCode::SYN_DROPPED, _) => {
            vec![KeyEvent::Lost]
        }
        EventSummary::RelativeAxis(_, axis, steps) => {
            let Some([negative, positive]) = keys_of_axis(axis) else { return Vec::new() };
            let key = if steps > 0 { positive } else { negative };
            let kind =
                if axis == RelativeAxisCode::REL_WHEEL { Stroke::Press } else { Stroke::Turn };
            vec![KeyEvent::Click(key, kind); MAX_CLICKS.min(steps.unsigned_abs() as usize)]
        }
        _ => Vec::new(),
    }
}

/// Returns the keys for a negative and for a positive movement.
fn keys_of_axis(axis: RelativeAxisCode) -> Option<[Key; 2]> {
    match axis {
        // These two repeat a wheel's movement in finer steps.
        RelativeAxisCode::REL_WHEEL_HI_RES | RelativeAxisCode::REL_HWHEEL_HI_RES => None,
        RelativeAxisCode::REL_WHEEL => Some([Key::Down, Key::Up]),
        _ => Some([Key::Up, Key::Down]),
    }
}

fn key_of(code: KeyCode) -> Option<Key> {
    match code {
        KeyCode::KEY_UP | KeyCode::KEY_KP8 => Some(Key::Up),
        KeyCode::KEY_DOWN | KeyCode::KEY_KP2 => Some(Key::Down),
        KeyCode::KEY_LEFT | KeyCode::KEY_KP4 => Some(Key::Left),
        KeyCode::KEY_RIGHT | KeyCode::KEY_KP6 => Some(Key::Right),
        KeyCode::KEY_ENTER | KeyCode::KEY_KPENTER | KeyCode::KEY_OK | KeyCode::KEY_SELECT => {
            Some(Key::Select)
        }
        KeyCode::KEY_ESC | KeyCode::KEY_BACK | KeyCode::KEY_EXIT => Some(Key::Back),
        _ => None,
    }
}

#[test]
fn remote_controls_wheels_and_lost_events() {
    use KeyEvent::{Click, Lost, Press, Release};
    use evdev::EventType;

    let key = |code: KeyCode, value| InputEvent::new(EventType::KEY.0, code.0, value);
    let axis =
        |code: RelativeAxisCode, value| InputEvent::new(EventType::RELATIVE.0, code.0, value);
    let dropped =
        InputEvent::new(EventType::SYNCHRONIZATION.0, SynchronizationCode::SYN_DROPPED.0, 0);
    for (event, expected) in [
        (key(KeyCode::KEY_EXIT, 1), &[Press(Key::Back)][..]),
        (key(KeyCode::KEY_EXIT, 0), &[Release(Key::Back)]),
        (key(KeyCode::KEY_DOWN, 1), &[Press(Key::Down)]),
        (key(KeyCode::KEY_DOWN, 2), &[]),
        (key(KeyCode::KEY_KP8, 1), &[Press(Key::Up)]),
        (key(KeyCode::KEY_KP6, 0), &[Release(Key::Right)]),
        (dropped, &[Lost]),
        (axis(RelativeAxisCode::REL_WHEEL, 1), &[Click(Key::Up, Stroke::Press)]),
        (axis(RelativeAxisCode::REL_WHEEL_HI_RES, 120), &[]),
        (axis(RelativeAxisCode::REL_X, 2), &[Click(Key::Down, Stroke::Turn); 2]),
    ] {
        assert_eq!(translate(event), expected, "{event:?}");
    }
}
