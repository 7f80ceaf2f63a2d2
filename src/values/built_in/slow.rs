//! Reads a value that may hang, such as the free space of a network file system, on another thread.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use super::Value;
use crate::signals::DeferredSignals;

/// How long the first read may take. Later ones can fall back on an earlier result.
const FIRST_WAIT: Duration = Duration::from_millis(500);
/// This is short enough that a clock on the same page stays on time.
const LATER_WAIT: Duration = Duration::from_millis(25);
/// If a read takes longer than this, the value becomes unavailable.
const MAX_AGE: Duration = Duration::from_secs(5);

#[derive(Default)]
pub struct SlowReader {
    /// The read that is in progress, and when it began. There is never more than one.
    pending: Option<(Receiver<Option<Value>>, Instant)>,
    /// This is `None` until the first read has ended or has taken too long.
    latest: Option<Option<Value>>,
}

impl SlowReader {
    pub fn read(&mut self, read: impl FnOnce() -> Option<Value> + Send + 'static) -> Option<Value> {
        let wait = match (&self.pending, &self.latest) {
            (Some(_), _) => Duration::ZERO,
            (None, Some(_)) => LATER_WAIT,
            (None, None) => FIRST_WAIT,
        };
        let (receiver, began) =
            self.pending.take().or_else(|| Some((start(read)?, Instant::now())))?;
        let value = match receiver.recv_timeout(wait) {
            Ok(value) => value,
            Err(RecvTimeoutError::Disconnected) => None,
            Err(RecvTimeoutError::Timeout) => {
                self.pending = Some((receiver, began));
                if began.elapsed() < MAX_AGE {
                    return self.latest.clone().flatten();
                }
                None
            }
        };
        self.latest = Some(value.clone());
        value
    }

    /// Whether it is too early to say that the value is unavailable.
    pub fn is_late(&self) -> bool {
        self.latest.is_none()
    }
}

fn start(read: impl FnOnce() -> Option<Value> + Send + 'static) -> Option<Receiver<Option<Value>>> {
    // The thread inherits this mask. Otherwise it could receive Ctrl-Z, and stop the whole process
    // while the main thread holds the lock.
    let _signals = DeferredSignals::new();
    let (sender, receiver) = mpsc::sync_channel(1);
    thread::Builder::new()
        .stack_size(1 << 17)
        .spawn(move || drop(sender.send(read())))
        .ok()
        .map(|_| receiver)
}

#[test]
fn a_reader_that_hangs_is_unavailable_and_is_not_started_twice() {
    fn hang() -> Option<Value> {
        thread::sleep(Duration::from_secs(3600));
        Some(Value::from(1.0))
    }
    let mut reader = SlowReader::default();
    assert_eq!(reader.read(hang), None);
    assert_eq!(reader.read(|| Some(Value::from(2.0))), None);
    assert!(reader.is_late());
    reader.pending.as_mut().unwrap().1 -= MAX_AGE;
    assert_eq!((reader.read(hang), reader.is_late()), (None, false));
}
