//! `lcdctl boot-progress`

use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::Global;
use super::boot_message::BOOTING;
use super::common::child::{self, Ending};
use super::common::global::hidden_page_options;
use super::unit_failed::{HEADING, fits};
use crate::driver::EventLoop;
use crate::error::failure;
use crate::scene::{Alert, Destination, Name, Owner, Printer, Role, Scene, Time};
use crate::screen::Target;
use crate::text::{Text, Wrap};

const POLL_INTERVAL: Duration = Duration::from_secs(1);
/// A boot that takes longer than this is stuck, and the display is needed for other things.
const MAX_BOOT_TIME: Duration = Duration::from_secs(3600);
/// systemd can be slow to answer while it starts many units.
const SYSTEMCTL_TIME_LIMIT: Duration = Duration::from_secs(30);
/// In each cycle of this many polls, the last `ADDRESS_POLLS` show `main` if it has an address.
const CYCLE_POLLS: u32 = 15;
const ADDRESS_POLLS: u32 = 4;

/// Show the progress of the boot; lcdctl-progress.service runs this
///
/// Until systemd has finished, the page `boot` shows the unit that is starting and a progress bar.
/// Then the page is removed, and the boot time or the number of failed units is added to the page
/// `main`.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Example:\n  lcdctl boot-progress")]
pub struct BootProgress;

impl BootProgress {
    pub fn run(self, global: &Global) -> Result<()> {
        let page: Name = "boot".parse().map_err(anyhow::Error::msg)?;
        let mut event_loop = global
            .open_event_loop(&global.load()?, Role::Background, Some(MAX_BOOT_TIME))?
            .animated();
        if follow_boot(&mut event_loop, &page)? {
            let summary = Summary::read(&mut event_loop)?;
            event_loop.apply(|scene, now| {
                if scene.page(&page).is_ok() {
                    scene.remove_page(&page, now)?;
                }
                summary.show(scene, now)
            })?;
        }
        event_loop.finish()
    }
}

/// Returns true when the boot has finished, and false if the command must stop first.
fn follow_boot(event_loop: &mut EventLoop, page: &Name) -> Result<bool> {
    for poll in 0.. {
        let progress = property(event_loop, "Progress")?.unwrap_or(0.0);
        if progress >= 1.0 {
            break;
        }
        let jobs = systemctl(event_loop, &["list-jobs", "--no-legend"])?;
        let unit = starting_unit(&jobs).unwrap_or(BOOTING);
        let owner = Owner::Process(event_loop.id());
        event_loop.frame(|scene, now| {
            draw_progress(scene, page, unit, progress, now)?;
            scene.set_owner(page, owner.clone())?;
            choose_page(scene, page, poll, now)
        })?;
        if !event_loop.sleep_until(event_loop.now() + POLL_INTERVAL)? {
            return Ok(false);
        }
    }
    Ok(true)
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
    if poll > 0 && scene.animators() > 0 {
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

struct Summary {
    failed_units: u64,
    seconds: u64,
}

impl Summary {
    fn read(event_loop: &mut EventLoop) -> Result<Self> {
        let mut number = |name| property::<u64>(event_loop, name).map(Option::unwrap_or_default);
        // The clock does not restart at a soft reboot, so systemd counts from the shutdown before it.
        let began = match number("SoftRebootsCount")? {
            0 => 0,
            _ => number("ShutdownStartTimestampMonotonic")?,
        };
        let microseconds = number("FinishTimestampMonotonic")?.saturating_sub(began);
        Ok(Self { failed_units: number("NFailedUnits")?, seconds: microseconds / 1_000_000 })
    }

    fn show(&self, scene: &mut Scene, now: Time) -> Result<()> {
        let line = match self.failed_units {
            0 => format!("Booted in {} s", self.seconds),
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
        let text = format!("{} {old_text}", self.failed_units);
        if self.failed_units > 0 && old_text.starts_with(HEADING) && fits(scene, &text) {
            let alert =
                Alert::new(alert.id.clone(), &Text::new(text.into()), alert.align, alert.backlight);
            scene.raise_alert(alert, Owner::Nobody, None, now)?;
        }
        Ok(())
    }
}

fn property<T: std::str::FromStr>(event_loop: &mut EventLoop, name: &str) -> Result<Option<T>> {
    Ok(systemctl(event_loop, &["show", "--value", &format!("--property={name}")])?
        .trim()
        .parse()
        .ok())
}

/// Returns what systemctl printed. Early in the boot it may fail, and then prints nothing.
fn systemctl(event_loop: &mut EventLoop, arguments: &[&str]) -> Result<String> {
    let command: Vec<_> = ["systemctl"].iter().chain(arguments).map(OsString::from).collect();
    let deadline = event_loop.now() + SYSTEMCTL_TIME_LIMIT;
    let mut output = Vec::new();
    match child::run(&command, event_loop, deadline, &mut output)? {
        Ending::NotStarted(error) => {
            Err(failure(format!("cannot run systemctl: {error}"), "this command needs systemd"))
        }
        _ => Ok(String::from_utf8_lossy(&output).into()),
    }
}
