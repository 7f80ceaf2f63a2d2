//! A system whose clock and keys the test controls.
//!
//! Each long-running command runs its real loop on a thread of its own. Only one thread runs at a time,
//! and the clock moves only while all of them sleep, so a test always has the same result.

use std::cell::OnceCell;
use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use std::panic::resume_unwind;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};

use rustix::event::{PollFd, Timespec, poll};

use super::*;
use crate::driver::signals::Signals;
use crate::input::{KeyDevice, KeyEvent, OpenDevice, Wake};
use crate::key::{Key, KeySet, Stroke};

/// What all commands of a test share.
#[derive(Clone)]
pub struct World {
    time: Arc<Mutex<Time>>,
    /// How long it takes a command to read the clock.
    pub reading_time: Duration,
    /// Every key that has been pressed. Each command reads them all, as from an input device.
    keys: Arc<Mutex<Vec<KeyEvent>>>,
    pub directory: Arc<TempDir>,
}

/// What a command's thread needs in order to take turns with the others.
struct Turns {
    /// The command sends the time at which it wants to wake up, and whether it has done anything.
    sleeps: Sender<(Time, bool)>,
    /// The test sends whether the command gets a signal.
    wakes: Receiver<bool>,
    is_stopping: OnceCell<Arc<AtomicBool>>,
}

struct TestSystem {
    world: World,
    /// Without this, sleeping moves the clock.
    turns: Option<Turns>,
}

pub struct Process<T> {
    thread: Option<JoinHandle<T>>,
    /// This is set when the command has ended.
    result: Option<T>,
    sleeps: Receiver<(Time, bool)>,
    wakes: Sender<bool>,
    wakes_at: Option<Time>,
}

impl World {
    pub fn new() -> Self {
        let directory = Arc::new(TempDir::new().unwrap());
        Self { time: Arc::default(), reading_time: Duration::ZERO, keys: Arc::default(), directory }
    }

    pub fn now(&self) -> Time {
        *self.time.lock().unwrap()
    }

    pub fn pass(&self, time: Duration) {
        *self.time.lock().unwrap() += time;
    }

    pub fn configure(&self, text: &str) {
        fs::write(self.directory.path().join("config.toml"), text).unwrap();
    }

    pub fn press(&self, key: Key) {
        self.send(KeyEvent::Click(key, Stroke::Press));
    }

    pub fn send(&self, event: KeyEvent) {
        self.keys.lock().unwrap().push(event);
    }

    /// Opens the display for a command that runs on the test's own thread.
    pub fn open(&self, config: &Config) -> EventLoop {
        TestSystem { world: self.clone(), turns: None }.open(config)
    }

    /// Starts a command, and runs it until it first sleeps.
    pub fn spawn<T: Send + 'static>(
        &self,
        run: impl FnOnce(EventLoop) -> T + Send + 'static,
    ) -> Process<T> {
        let (sleep_sender, sleeps) = channel();
        let (wakes, wake_receiver) = channel();
        let world = self.clone();
        let thread = thread::spawn(move || {
            let turns =
                Turns { sleeps: sleep_sender, wakes: wake_receiver, is_stopping: OnceCell::new() };
            let config = Config::load(
                Some(&world.directory.path().join("config.toml")),
                Overrides::default(),
            )
            .unwrap();
            run(TestSystem { world, turns: Some(turns) }.open(&config))
        });
        let mut process =
            Process { thread: Some(thread), result: None, sleeps, wakes, wakes_at: None };
        process.wait_for_sleep();
        process
    }

    /// Lets the commands run for this long. `look` is called whenever they are all asleep.
    pub fn run<T>(
        &self,
        processes: &mut [&mut Process<T>],
        time: Duration,
        mut look: impl FnMut(),
    ) {
        let end = self.now() + time;
        loop {
            while processes.iter_mut().any(|process| process.resume(false)) {}
            look();
            if self.now() >= end {
                return;
            }
            let next = processes.iter().filter_map(|process| process.wakes_at).fold(end, Time::min);
            self.pass(next.saturating_sub(self.now()));
        }
    }
}

impl<T> Process<T> {
    /// Returns whether the command had anything to do.
    pub fn resume(&mut self, with_signal: bool) -> bool {
        let _ = self.wakes.send(with_signal);
        self.wait_for_sleep()
    }

    /// A panic of the command fails the test.
    fn wait_for_sleep(&mut self) -> bool {
        let sleep = self.sleeps.recv().ok();
        self.wakes_at = sleep.map(|(time, _)| time);
        if let Some(thread) = self.thread.take_if(|_| sleep.is_none()) {
            self.result = Some(thread.join().unwrap());
            return true;
        }
        sleep.is_some_and(|(_, has_worked)| has_worked)
    }

    /// Returns the result of a command that has ended. Any other command is killed.
    pub fn kill(self) -> Option<T> {
        drop(self.wakes);
        self.thread.map(JoinHandle::join);
        self.result
    }
}

impl TestSystem {
    fn open(self, config: &Config) -> EventLoop {
        let options = Options {
            describe_notice: None,
            simulated: true,
            draws: false,
            timeout: Some(Duration::ZERO),
            verbose: false,
            wait_strategy: WaitStrategy::Spin,
        };
        let display = Display::open_on(Box::new(self), config, options).unwrap();
        EventLoop::new(display, None, |_| String::new()).unwrap()
    }
}

impl System for TestSystem {
    fn now(&self) -> Time {
        self.world.pass(self.world.reading_time);
        self.world.now()
    }

    fn poll(&self, descriptors: &mut [PollFd], timeout: Duration) -> Result<()> {
        let Some(turns) = &self.turns else {
            self.world.pass(timeout);
            return Ok(());
        };
        let end = self.now() + timeout;
        let keys = || self.world.keys.lock().unwrap().len();
        let old_keys = keys();
        let mut has_worked = true;
        while poll(descriptors, Some(&Timespec::default()))? == 0 && self.now() < end {
            let _ = turns.sleeps.send((end, std::mem::take(&mut has_worked)));
            let has_signal =
                turns.wakes.recv().unwrap_or_else(|_| resume_unwind(Box::new("killed")));
            turns.is_stopping.get().unwrap().fetch_or(has_signal, Ordering::Relaxed);
            if has_signal || keys() > old_keys {
                break;
            }
        }
        Ok(())
    }

    fn catch(&self, signals: &Signals) -> Result<()> {
        self.turns
            .iter()
            .for_each(|turns| turns.is_stopping.set(signals.is_stopping.clone()).unwrap());
        Ok(())
    }

    fn store(&self, _: &Device, _: &Config) -> Store {
        Store::new("lcd", vec![Location::UserDefined(self.world.directory.path().into())], None)
    }

    /// The black-box tests check the messages.
    fn say(&self, _: &str) {}

    fn simulator_keys(&self) -> Option<KeyDevice> {
        let keys = self.world.keys.clone();
        let open = move || {
            let read = keys.lock().unwrap().len();
            Ok(Box::new(Keys { all: keys.clone(), read, idle: UnixStream::pair()? }) as _)
        };
        Some(KeyDevice { keys: KeySet::ALL, is_exclusive: false, open: Box::new(open) })
    }
}

struct Keys {
    all: Arc<Mutex<Vec<KeyEvent>>>,
    read: usize,
    /// These sockets never become readable. [`TestSystem::poll`] notices the keys itself.
    idle: (UnixStream, UnixStream),
}

impl OpenDevice for Keys {
    fn wake(&self) -> Wake<'_> {
        Wake::Descriptor(self.idle.0.as_fd())
    }

    fn read(&mut self) -> Result<Vec<KeyEvent>> {
        let all = self.all.lock().unwrap();
        Ok(all[std::mem::replace(&mut self.read, all.len())..].into())
    }
}
