//! Keeps the definitions up to date with the config file and `config.d`, for the tasks that use them.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;
use std::time::Duration;

use anyhow::Result;

use crate::config::{Config, Definitions, DirectoryVersion};
use crate::driver::{EventLoop, Task};
use crate::error::Mistake;
use crate::scene::Time;

/// `config.d` is checked at most this often. The loop wakes up for every refresh.
const CHECK_INTERVAL: Duration = Duration::from_millis(500);
/// A command's mistake can be corrected without touching its file, with `chmod` on a directory or by adding
/// a user. So the files are read again this often while a command has a mistake.
const RETRY_INTERVAL: Duration = Duration::from_secs(5);

/// The newest definitions.
pub struct Latest {
    definitions: RefCell<Rc<Definitions>>,
    /// Whether tables with mistakes are skipped, and reported on a page.
    pub keeps_going: bool,
}

impl Latest {
    /// A mistake in a table is an error, unless `keeps_going` is true.
    pub fn read(config: &Config, keeps_going: bool) -> Result<Self> {
        let definitions = Definitions::read(config);
        if !keeps_going {
            definitions.check()?;
        }
        Ok(Self { definitions: RefCell::new(definitions.into()), keeps_going })
    }

    pub fn subscribe(&self) -> Subscription<'_> {
        Subscription { latest: self, seen: Rc::default() }
    }

    fn get(&self) -> Rc<Definitions> {
        self.definitions.borrow().clone()
    }
}

/// One task's view of the definitions. It is empty until the first refresh.
pub struct Subscription<'a> {
    pub latest: &'a Latest,
    seen: Rc<Definitions>,
}

impl Subscription<'_> {
    /// Returns the present definitions, for a caller that must keep them after a refresh.
    pub fn shared(&self) -> Rc<Definitions> {
        self.seen.clone()
    }

    /// Returns whether the definitions have been replaced since the last call.
    pub fn refresh(&mut self) -> bool {
        let old = std::mem::replace(&mut self.seen, self.latest.get());
        !Rc::ptr_eq(&old, &self.seen)
    }
}

impl Deref for Subscription<'_> {
    type Target = Definitions;

    fn deref(&self) -> &Definitions {
        &self.seen
    }
}

/// This task must come before the tasks that use its definitions.
pub struct Reload<'a> {
    latest: &'a Latest,
    /// This is `None` until the task has been configured.
    version: Option<DirectoryVersion>,
    next_check: Time,
    read_at: Time,
}

impl<'a> Reload<'a> {
    pub fn new(latest: &'a Latest) -> Self {
        Self { latest, version: None, next_check: Time::ZERO, read_at: Time::ZERO }
    }

    fn reload(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        let (old, mut new) = (self.latest.get(), Definitions::read(event_loop.config()));
        let consequence = if !self.latest.keeps_going && new.fall_back_on(&old) {
            "keeping the old pages and other tables of that file"
        } else {
            new.keep_commands_of(&old);
            SKIPPING
        };
        self.latest.definitions.replace(new.into());
        self.report_news(&old, consequence, event_loop)
    }

    /// Reports what is wrong with the newest definitions, and was not wrong with the old ones.
    fn report_news(
        &mut self,
        old: &Definitions,
        consequence: &str,
        event_loop: &mut EventLoop,
    ) -> Result<()> {
        let new = self.latest.get();
        (self.version, self.read_at) = (Some(new.version.clone()), event_loop.now());
        for mistake in new.mistakes.iter().filter(|new| !old.mistakes.contains(new)) {
            event_loop.warn(&mistake.to_error(), consequence)?;
        }
        for Mistake { problem, hint } in &new.warnings {
            if old.warnings.iter().all(|old| old.problem != *problem) {
                event_loop.say(&format!("lcdctl: {problem}\nhint: {hint}"))?;
            }
        }
        Ok(())
    }
}

const SKIPPING: &str = "ignoring that part of the file";

impl Task for Reload<'_> {
    fn configure(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        if self.version.is_none() {
            return self.report_news(&Definitions::default(), SKIPPING, event_loop);
        }
        self.reload(event_loop)
    }

    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        let now = event_loop.now();
        let Some(version) = self.version.as_mut().filter(|_| now >= self.next_check) else {
            return Ok(());
        };
        self.next_check = now + CHECK_INTERVAL;
        let must_retry =
            self.latest.get().has_faulty_command && now >= self.read_at + RETRY_INTERVAL;
        if version.has_changed(|time| event_loop.sleep(time)) || must_retry {
            self.reload(event_loop)?;
        }
        Ok(())
    }
}
