//! Combines the input devices: opens those that are needed, retries those that fail, and repeats a
//! key that is held or reports it as a long press.

use std::os::fd::BorrowedFd;
use std::time::Duration;

use super::{KeyDevice, KeyEvent, OpenDevice, Wake};
use crate::key::{Key, KeyShare, Keystroke, LongPresses, Stroke};

const REPEAT_DELAY: Duration = Duration::from_millis(500);
const REPEAT_INTERVAL: Duration = Duration::from_millis(150);
/// Another lcdctl may need this long to give up a GPIO line. A failure is reported only after that.
const HANDOVER_TIME: Duration = Duration::from_secs(2);
const HANDOVER_RETRY: Duration = Duration::from_millis(20);
const SLOW_RETRY: Duration = Duration::from_secs(2);
/// Keys wait in a queue while the display is busy. Any beyond this number are dropped.
const MAX_QUEUED: usize = 1024;

/// Times are those of the event loop's clock.
pub struct Keypad {
    readers: Vec<DeviceReader>,
    share: KeyShare,
    /// A change of this does not affect a key that is already held.
    pub long_presses: Option<LongPresses>,
    /// What each key that is held will give, and when.
    held: Vec<(Keystroke, Duration)>,
    pressed: Vec<Keystroke>,
    problems: Vec<anyhow::Error>,
    has_opened_any: bool,
}

struct DeviceReader {
    device: KeyDevice,
    opened: Option<Box<dyn OpenDevice>>,
    /// When to poll the device, or to try to open it again.
    due: Duration,
    failing_since: Option<Duration>,
    is_reported: bool,
}

impl Keypad {
    /// The keypad opens nothing until it is given a share of the keys.
    pub fn new(devices: Vec<KeyDevice>) -> Self {
        let reader = |device| DeviceReader {
            device,
            opened: None,
            due: Duration::ZERO,
            failing_since: None,
            is_reported: false,
        };
        let readers = devices.into_iter().map(reader).collect();
        Self {
            readers,
            share: KeyShare::default(),
            long_presses: None,
            held: Vec::new(),
            pressed: Vec::new(),
            problems: Vec::new(),
            has_opened_any: false,
        }
    }

    /// Opens, closes and reads the devices, so that they match `share`.
    pub fn update(&mut self, share: KeyShare, now: Duration) {
        if share != self.share {
            // What was pressed until now belongs to whoever had the key until now.
            self.readers.iter_mut().for_each(|reader| reader.due = now);
            self.read_devices(now);
            self.share = share;
            self.held.retain(|(held, _)| share.own.contains(held.key));
        }
        for reader in &mut self.readers {
            if !reader.is_needed(share) {
                reader.opened = None;
                reader.failing_since = None;
            } else if reader.opened.is_none() && now >= reader.due {
                self.problems.extend(reader.open(now));
                self.has_opened_any |= reader.opened.is_some();
            }
        }
        self.read_devices(now);
        while let Some(index) = self.held.iter().position(|&(_, due)| now >= due) {
            let (stroke, _) = self.held.remove(index);
            if stroke.kind == Stroke::Repeat {
                self.held.push((stroke, now + REPEAT_INTERVAL));
            }
            // A repeat is skipped if the command has not yet caught up.
            if stroke.kind == Stroke::Long || self.pressed.is_empty() {
                self.queue(stroke.key, stroke.kind);
            }
        }
    }

    /// Whether a key is down that can still repeat or become a long press.
    pub fn is_key_held(&self) -> bool {
        !self.held.is_empty()
    }

    pub fn take_keys(&mut self) -> Vec<Keystroke> {
        std::mem::take(&mut self.pressed)
    }

    /// Returns each failure once.
    pub fn take_problems(&mut self) -> Vec<anyhow::Error> {
        std::mem::take(&mut self.problems)
    }

    /// Whether every device that is needed has failed, and none has ever worked.
    pub fn is_dead(&self) -> bool {
        let mut needed =
            self.readers.iter().filter(|reader| reader.is_needed(self.share)).peekable();
        !self.has_opened_any && needed.peek().is_some() && needed.all(|reader| reader.is_reported)
    }

    pub fn descriptors(&self) -> impl Iterator<Item = BorrowedFd<'_>> {
        self.readers.iter().filter_map(|reader| match reader.opened.as_ref()?.wake() {
            Wake::Descriptor(fd) => Some(fd),
            Wake::Poll(_) => None,
        })
    }

    /// Returns when `update` must be called, even if no descriptor is readable.
    pub fn next_update(&self) -> Option<Duration> {
        let timed = self.readers.iter().filter(|reader| match &reader.opened {
            Some(device) => matches!(device.wake(), Wake::Poll(_)),
            None => reader.is_needed(self.share),
        });
        timed.map(|reader| reader.due).chain(self.held.iter().map(|&(_, due)| due)).min()
    }

    fn read_devices(&mut self, now: Duration) {
        for index in 0..self.readers.len() {
            match self.readers[index].read(now) {
                Ok(events) => events.into_iter().for_each(|event| self.handle(event, now)),
                Err(problem) => {
                    self.held.clear();
                    self.problems.extend(self.readers[index].fail(problem, now));
                }
            }
        }
    }

    fn handle(&mut self, event: KeyEvent, now: Duration) {
        let (KeyEvent::Press(key) | KeyEvent::Release(key) | KeyEvent::Click(key, _)) = event
        else {
            self.held.clear();
            return;
        };
        if !self.share.own.contains(key) {
            return;
        }
        let long_time =
            self.long_presses.filter(|long| long.keys.contains(key)).map(|long| long.time);
        let long = Keystroke { key, kind: Stroke::Long };
        let was_short = self.held.iter().any(|&(held, _)| held == long);
        // Only the newest key repeats.
        let is_release = event == KeyEvent::Release(key);
        self.held.retain(|(held, _)| held.key != key && (is_release || held.kind == Stroke::Long));
        match (event, long_time) {
            (KeyEvent::Press(_), Some(time)) => self.held.push((long, now + time)),
            (KeyEvent::Press(_), None) => {
                let repeat = Keystroke { key, kind: Stroke::Repeat };
                self.held.extend(key.is_direction().then_some((repeat, now + REPEAT_DELAY)));
                self.queue(key, Stroke::Press);
            }
            (KeyEvent::Release(_), _) if was_short => self.queue(key, Stroke::Press),
            (KeyEvent::Release(_) | KeyEvent::Lost, _) => {}
            (KeyEvent::Click(_, Stroke::Long), None) => self.queue(key, Stroke::Press),
            (KeyEvent::Click(_, kind), _) => self.queue(key, kind),
        }
    }

    fn queue(&mut self, key: Key, kind: Stroke) {
        if self.pressed.len() < MAX_QUEUED {
            self.pressed.push(Keystroke { key, kind });
        }
    }
}

impl DeviceReader {
    fn is_needed(&self, share: KeyShare) -> bool {
        let KeyDevice { keys, is_exclusive, .. } = self.device;
        keys.overlaps(share.own) && !(is_exclusive && keys.overlaps(share.taken))
    }

    /// Returns the error if it is time to report it.
    fn open(&mut self, now: Duration) -> Option<anyhow::Error> {
        match (self.device.open)() {
            Ok(device) => {
                self.opened = Some(device);
                self.failing_since = None;
                self.is_reported = false;
                None
            }
            Err(problem) => self.fail(problem, now),
        }
    }

    fn fail(&mut self, problem: anyhow::Error, now: Duration) -> Option<anyhow::Error> {
        self.opened = None;
        let since = *self.failing_since.get_or_insert(now);
        if self.device.is_exclusive && now < since + HANDOVER_TIME {
            self.due = now + HANDOVER_RETRY;
            return None;
        }
        self.due = now + SLOW_RETRY;
        let was_reported = std::mem::replace(&mut self.is_reported, true);
        (!was_reported).then_some(problem)
    }

    fn read(&mut self, now: Duration) -> anyhow::Result<Vec<KeyEvent>> {
        let Some(device) = &mut self.opened else { return Ok(Vec::new()) };
        match device.wake() {
            Wake::Poll(_) if now < self.due => return Ok(Vec::new()),
            Wake::Poll(interval) => self.due = now + interval,
            Wake::Descriptor(_) => {}
        }
        device.read()
    }
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::rc::Rc;

    use super::*;
    use crate::key::KeySet;

    /// A button whose events the test supplies. Its reference count shows whether it is open.
    struct Fake(Rc<RefCell<Vec<KeyEvent>>>);

    impl OpenDevice for Fake {
        fn wake(&self) -> Wake<'_> {
            Wake::Poll(Duration::ZERO)
        }

        fn read(&mut self) -> anyhow::Result<Vec<KeyEvent>> {
            Ok(self.0.take())
        }
    }

    const ALL: KeyShare = KeyShare { own: KeySet::ALL, taken: KeySet::NONE };

    fn keypad_with(
        long_press: Option<Duration>,
        open: impl Fn() -> anyhow::Result<Box<dyn OpenDevice>> + 'static,
    ) -> Keypad {
        let device = KeyDevice { keys: KeySet::ALL, is_exclusive: true, open: Box::new(open) };
        let long_presses = long_press.map(|time| LongPresses { keys: KeySet::ALL, time });
        Keypad { long_presses, ..Keypad::new(vec![device]) }
    }

    #[test]
    fn only_a_direction_repeats_and_a_device_is_given_up_when_its_keys_are_taken() {
        let events = Rc::new(RefCell::new(Vec::new()));
        let shared = events.clone();
        let mut keypad = keypad_with(None, move || Ok(Box::new(Fake(shared.clone()))));
        let mut now = Duration::ZERO;
        let mut hold = |event, milliseconds| {
            events.borrow_mut().push(event);
            let mut count = 0;
            for _ in 0..milliseconds / 10 {
                keypad.update(ALL, now);
                count += keypad.take_keys().len();
                now += Duration::from_millis(10);
            }
            count
        };
        assert_eq!(hold(KeyEvent::Press(Key::Down), 490), 1);
        assert_eq!(hold(KeyEvent::Release(Key::Up), 400), 3);
        assert_eq!(hold(KeyEvent::Release(Key::Down), 900), 0);
        assert_eq!(hold(KeyEvent::Press(Key::Down), 400), 1);
        assert_eq!(hold(KeyEvent::Lost, 900), 0);
        assert_eq!(hold(KeyEvent::Press(Key::Select), 900), 1);
        assert_eq!(hold(KeyEvent::Click(Key::Up, Stroke::Turn), 900), 1);
        assert_eq!(Rc::strong_count(&events), 3);
        keypad.update(KeyShare { own: KeySet::NONE, taken: KeySet::ALL }, now);
        assert_eq!((Rc::strong_count(&events), keypad.next_update()), (2, None));
    }

    #[test]
    fn a_long_press_is_reported_at_once_and_a_short_one_on_release() {
        let events = Rc::new(RefCell::new(Vec::new()));
        let shared = events.clone();
        let open = move || Ok(Box::new(Fake(shared.clone())) as _);
        let mut keypad = keypad_with(Some(Duration::from_secs(1)), open);
        let steps = [
            (0, Some(KeyEvent::Press(Key::Down)), ""),
            (100, Some(KeyEvent::Press(Key::Select)), ""),
            (990, Some(KeyEvent::Release(Key::Select)), "select"),
            (1000, None, "down-long"),
            (5000, Some(KeyEvent::Click(Key::Up, Stroke::Turn)), "up"),
            (6000, Some(KeyEvent::Release(Key::Down)), ""),
            (7000, Some(KeyEvent::Press(Key::Select)), ""),
            (7100, Some(KeyEvent::Lost), ""),
            (9000, None, ""),
        ];
        for (milliseconds, event, expected) in steps {
            events.borrow_mut().extend(event);
            keypad.update(ALL, Duration::from_millis(milliseconds));
            let names = String::from_iter(keypad.take_keys().into_iter().map(Keystroke::name));
            assert_eq!(names, expected, "at {milliseconds} ms");
        }
    }

    #[test]
    fn a_busy_line_is_reported_once_and_only_after_the_time_for_a_handover() {
        let mut keypad = keypad_with(None, || anyhow::bail!("busy"));
        let problems = [0, 1900, 2100, 9000].map(|milliseconds| {
            keypad.update(ALL, Duration::from_millis(milliseconds));
            keypad.take_problems().len()
        });
        assert_eq!((problems, keypad.is_dead()), ([0, 0, 1, 0], true));
    }
}
