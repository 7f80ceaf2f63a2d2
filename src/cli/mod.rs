//! The command line, which is lcdctl's public interface. Each command has a file of its own.

mod alert;
mod animate;
mod backlight;
mod bar;
mod big;
mod boot_message;
mod boot_progress;
mod buttons;
mod cgram_load;
mod clear;
mod common;
mod cursor;
mod dashboard;
mod display;
mod doctor;
mod entry;
mod get;
mod goto;
mod home;
mod init;
mod layout;
#[cfg(test)]
mod manual;
mod menu;
mod page;
mod print;
mod raw;
mod read;
mod scroll;
mod set;
mod setup;
mod shift;
mod show;
mod unit_failed;
mod watch;

use std::ffi::{OsStr, OsString};

use anyhow::{Context, Result};
use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser};

use crate::output;
use common::global::{Global, has_own_expire_option};
pub use common::hints::describe;
use common::table::{Command, Group, commands};
use common::{choice, help, usage, value};

/// Control HD44780 character LCDs from the shell, cron and systemd
///
/// lcdctl remembers what is on the display, so separate commands can each update a part of it. Every
/// command that writes also repairs the display. Rows and columns are counted from 0.
#[derive(Debug, Parser)]
#[command(name = "lcdctl", version, max_term_width = 100, args_override_self = true)]
#[command(subcommand_required = true, arg_required_else_help = true)]
#[command(after_help = "Examples:
  lcdctl --sim print 'Hello, 21°C'
  sudo lcdctl setup --board pcf8574 --size 16x2
  lcdctl layout '{@host:*} {@time}' 'CPU {@cpu:3}% {@cpu|bar}'")]
struct Cli {
    #[command(flatten)]
    global: Global,
}

const COMMANDS: &[Group] = commands! {
    "Everyday commands" {
        "dashboard" => dashboard::Dashboard,
        "print" => print::Print,
        "layout" => layout::Layout,
        "set" => set::Set,
        "get" => get::Get,
        "alert" => alert::Alert,
        "clear" => clear::Clear,
        "backlight" => backlight::Backlight,
        "show" => show::Show,
    }
    "Pages and moving text" {
        "page" => page::Page,
        "animate" => animate::Animate,
        "scroll" => scroll::Scroll,
        "watch" => watch::Watch,
    }
    "Graphics" {
        "bar" => bar::Bar,
        "big" => big::Big,
        "cgram-load" => cgram_load::CgramLoad,
    }
    "Buttons" {
        "menu" => menu::Menu,
        "buttons" => buttons::Buttons,
    }
    "Setting up" {
        "setup" => setup::Setup,
        "doctor" => doctor::Doctor,
        "init" => init::Init,
    }
    "For systemd units" {
        "boot-message" => boot_message::BootMessage,
        "boot-progress" => boot_progress::BootProgress,
        "unit-failed" => unit_failed::UnitFailed,
    }
    "Direct control of the controller" {
        "goto" => goto::Goto,
        "home" => home::Home,
        "cursor" => cursor::Cursor,
        "display" => display::Display,
        "shift" => shift::Shift,
        "entry" => entry::Entry,
        "raw" => raw::Raw,
        "read" => read::Read,
    }
};

/// Returns the whole command line, for the help and the manual.
fn definition() -> clap::Command {
    let commands = COMMANDS.iter().flat_map(|group| group.commands);
    help::group_commands(Cli::command().subcommands(commands.map(Command::definition)), COMMANDS)
}

pub fn run(arguments: impl Iterator<Item = OsString>) -> Result<()> {
    let arguments: Vec<_> = value::mark_dashed_text(arguments).collect();
    value::check_room_for(&arguments)?;
    let matches = match parse(&arguments) {
        Ok(matches) => matches,
        Err(error) if error.use_stderr() => {
            return Err(usage::explain(&error, &definition(), &arguments));
        }
        Err(help) => return output::line(help.to_string().trim_end()),
    };
    let global = Global::from_arg_matches(&matches)?;
    let (name, matches) = matches.subcommand().context("a command is missing")?;
    let command = find_command(name.as_ref()).context("the command is not known")?;
    if global.expire.is_some() && !has_own_expire_option(&command.definition()) {
        global.require_page_with_expire()?;
    }
    (command.run)(matches, &global)
}

/// Defining every command takes time and memory, so the first attempt defines only the likely one.
fn parse(arguments: &[OsString]) -> Result<ArgMatches, clap::Error> {
    let likely = arguments.iter().skip(1).find_map(|argument| find_command(argument));
    let quick = Cli::command().subcommands(likely.map(Command::definition));
    quick.try_get_matches_from(arguments).or_else(|_| definition().try_get_matches_from(arguments))
}

fn find_command(name: &OsStr) -> Option<&'static Command> {
    COMMANDS.iter().flat_map(|group| group.commands).find(|command| command.name == name)
}
