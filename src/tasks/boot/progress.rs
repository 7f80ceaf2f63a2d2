//! Asks systemd how far the boot has come, and shows that on the page `boot`.

use std::ffi::OsString;
use std::os::fd::BorrowedFd;
use std::time::Duration;

use anyhow::Result;

use super::{BOOTING, FAILED, fits};
use crate::driver::{EventLoop, Task};
use crate::error::failure;
use crate::scene::{Alert, CommandId, Destination, Name, Owner, Printer, Scene, Time};
use crate::screen::Target;
use crate::tasks::process::Process;
use crate::text::{Text, Wrap};

const POLL_INTERVAL: Duration = Duration::from_secs(1);
/// systemd can be slow to answer while it starts many units.
const SYSTEMCTL_TIME_LIMIT: Duration = Duration::from_secs(30);
/// In each cycle of this many polls, the last `ADDRESS_POLLS` show `main` if it has an address.
const CYCLE_POLLS: u32 = 15;
const ADDRESS_POLLS: u32 = 4;
/// The properties that are read when the boot has finished.
const SUMMARY: [&str; 4] = [
    "SoftRebootsCount",
    "ShutdownStartTimestampMonotonic",
    "FinishTimestampMonotonic",
    "NFailedUnits",
];

#[derive(Default)]
pub struct ShowProgress {
    polls: u32,
    next_poll: Time,
    systemctl: Option<Process>,
    /// What systemctl has printed during this poll: the progress, and then the jobs or the summary.
    /// Early in the boot it may fail, and then prints nothing.
    answers: Vec<String>,
    is_done: bool,
}

impl ShowProgress {
    fn progress(&self) -> f64 {
        self.answers.first().and_then(|text| text.trim().parse().ok()).unwrap_or(0.0)
    }

    fn has_booted(&self) -> bool {
        self.progress() >= 1.0
    }

    /// Returns the next command of this poll, or `None` if the poll has all its answers.
    fn next_question(&self) -> Option<String> {
        let property = |name| format!("systemctl show --value --property={name}");
        match self.answers.len() {
            0 => Some(property("Progress")),
            count if self.has_booted() => SUMMARY.get(count - 1).copied().map(property),
            1 => Some("systemctl list-jobs --no-legend".into()),
            _ => None,
        }
    }
}

impl Task for ShowProgress {
    fn deadline(&self) -> Option<Time> {
        match &self.systemctl {
            Some(process) => Some(process.deadline),
            None => self.next_question().map(|_| self.next_poll),
        }
    }

    fn descriptors(&self) -> Vec<BorrowedFd<'_>> {
        self.systemctl.iter().flat_map(Process::pipes).collect()
    }

    fn update(&mut self, event_loop: &mut EventLoop, _: bool) -> Result<()> {
        if let Some(process) = &mut self.systemctl {
            if process.check_program(event_loop)?.is_none() {
                return Ok(());
            }
            self.answers.push(String::from_utf8_lossy(&process.output).into());
            self.systemctl = None;
        }
        let now = event_loop.now();
        if let Some(question) = self.next_question().filter(|_| now >= self.next_poll) {
            let command = Vec::from_iter(question.split(' ').map(OsString::from));
            let started = Process::start_program(&command, now + SYSTEMCTL_TIME_LIMIT, event_loop);
            self.systemctl = Some(started.map_err(|error| {
                failure(format!("cannot run systemctl: {error}"), "this command needs systemd")
            })?);
        }
        Ok(())
    }

    fn edit_due(&self) -> Option<Time> {
        (!self.is_done && self.next_question().is_none()).then_some(Time::ZERO)
    }

    fn edit(&mut self, scene: &mut Scene, id: CommandId, now: Time) -> Result<()> {
        let page: Name = "boot".parse().map_err(anyhow::Error::msg)?;
        if self.has_booted() {
            if scene.page(&page).is_ok() {
                scene.remove_page(&page, now)?;
            }
            return show_summary(&self.answers[1..], scene, now);
        }
        let unit = starting_unit(&self.answers[1]).unwrap_or(BOOTING);
        draw_progress(scene, &page, unit, self.progress(), now)?;
        scene.set_owner(&page, Owner::Process(id))?;
        choose_page(scene, &page, self.polls, now)
    }

    fn stored(&mut self, event_loop: &mut EventLoop) -> Result<()> {
        self.is_done = self.has_booted();
        if !self.is_done {
            let next_poll = event_loop.now() + POLL_INTERVAL;
            *self = Self { polls: self.polls + 1, next_poll, ..Self::default() };
        }
        Ok(())
    }

    fn is_done(&self) -> bool {
        self.is_done
    }

    fn stop(&mut self) -> bool {
        self.systemctl = None;
        false
    }
}

/// Each line has a job's number, its unit, its type and its state.
fn starting_unit(jobs: &str) -> Option<&str> {
    jobs.lines().find_map(|line| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [_, unit, _, "running"] if !unit.starts_with("lcdctl-") => Some(unit),
        _ => None,
    })
}

fn draw_progress(
    scene: &mut Scene,
    page: &Name,
    unit: &str,
    progress: f64,
    now: Time,
) -> Result<()> {
    let panel = scene.panel;
    let geometry = panel.geometry;
    let canvas = scene.write_to(&Destination::of(page.clone()), now)?;
    let printer = Printer::plain(panel, Target::Field(geometry.whole_row(0)), Wrap::Scroll);
    printer.print(canvas, &printer.prepare(unit.into())?, now)?;
    if geometry.rows > 1 {
        canvas.edit(|screen| screen.draw_bar(geometry.whole_row(1), progress));
    }
    Ok(())
}

/// During a long boot the user needs the address too, to log in and find out what is wrong.
fn choose_page(scene: &mut Scene, page: &Name, poll: u32, now: Time) -> Result<()> {
    if poll > 0 && scene.is_rotating() {
        return Ok(());
    }
    let main = &scene.page(&Name::main())?.screen;
    let has_address = (0..main.geometry.rows).any(|row| looks_like_an_address(&main.row_text(row)));
    let shows_main = has_address && poll % CYCLE_POLLS >= CYCLE_POLLS - ADDRESS_POLLS;
    scene.show_page(&if shows_main { Name::main() } else { page.clone() }, now)
}

/// Recognises the beginning of an address too, because the row may have cut off its end.
fn looks_like_an_address(row: &str) -> bool {
    let is_separator = |c: char| c == '.' || c == ':';
    row.trim_end().chars().all(|c| c.is_ascii_hexdigit() || is_separator(c))
        && row.contains(is_separator)
}

/// `answers` has the values of the properties in [`SUMMARY`].
fn show_summary(answers: &[String], scene: &mut Scene, now: Time) -> Result<()> {
    let [soft_reboots, shut_down_at, finished_at, failed_units]: [u64; 4] =
        std::array::from_fn(|index| answers[index].trim().parse().unwrap_or(0));
    // The clock does not restart at a soft reboot, so systemd counts from the shutdown before it.
    let microseconds = finished_at.saturating_sub(if soft_reboots > 0 { shut_down_at } else { 0 });
    let line = match failed_units {
        0 => format!("Booted in {} s", microseconds / 1_000_000),
        1 => "1 unit failed".into(),
        count => format!("{count} units failed"),
    };
    scene.remove_from_log(BOOTING, now)?;
    scene.log(&line, now)?;
    // The rotation skips boot messages, so this is the only turn that the result gets.
    if !scene.main_has_users_text() {
        scene.show_page(&Name::main(), now)?;
    }
    // An alert from `unit-failed` covers that line, so the number goes into the alert as well.
    let Some(alert) = scene.shown_alert() else { return Ok(()) };
    let old_text = alert.text.on_one_line();
    let text = format!("{failed_units} {old_text}");
    if failed_units > 0 && old_text.starts_with(FAILED) && fits(scene, &text) {
        let alert =
            Alert::new(alert.id.clone(), &Text::new(text.into()), alert.align, alert.backlight);
        scene.raise_alert(alert, Owner::Nobody, None, now)?;
    }
    Ok(())
}
