//! The command line, which is lcdctl's public interface.

mod alert;
mod bar;
mod big;
mod cgram_load;
mod clear;
mod common;
mod doctor;
#[cfg(test)]
mod manual;
mod modes;
mod page;
mod print;
mod raw;
mod read;
mod scroll;
mod setup;
mod show;
mod watch;

use std::ffi::OsString;

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};

use crate::output;
use common::global::Global;
use common::{field, follow, usage, value};

/// Drive HD44780 character LCDs from the shell, cron and systemd
///
/// Each command is its own process, and they add up to one screen. Every command that writes gets
/// back in step with the module and repaints it. Rows and columns count from 0, row first.
#[derive(Debug, Parser)]
#[command(name = "lcdctl", version, max_term_width = 100, args_override_self = true)]
#[command(after_help = "Examples:
  lcdctl --sim print 'Hello, 21°C'
  sudo lcdctl setup --wiring adafruit --size 16x2
  vcgencmd measure_temp | lcdctl print --row 0")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    global: Global,
}

#[derive(Debug, Subcommand)]
enum Command {
    Print(print::Print),
    Clear(clear::Clear),
    Goto(modes::Goto),
    Show(show::Show),
    Bar(bar::Bar),
    Big(big::Big),
    Scroll(scroll::Scroll),
    Watch(watch::Watch),
    Page(page::Page),
    Animate(page::Animate),
    Alert(alert::Alert),
    CgramLoad(cgram_load::CgramLoad),
    Init(modes::Init),
    Home(modes::Home),
    Display(modes::DisplaySwitch),
    Backlight(alert::Backlight),
    Cursor(modes::Cursor),
    Shift(modes::Shift),
    Entry(modes::Entry),
    Raw(raw::Raw),
    Read(read::Read),
    Setup(Box<setup::Setup>),
    Doctor(doctor::Doctor),
}

pub fn run(arguments: impl Iterator<Item = OsString>) -> Result<()> {
    let arguments: Vec<_> = value::mark_dashed_text(arguments).collect();
    value::check_room_for(&arguments)?;
    let Cli { command, global } = match Cli::try_parse_from(&arguments) {
        Ok(cli) => cli,
        Err(outcome) if outcome.use_stderr() => {
            return Err(usage::explain(&outcome, &Cli::command(), &arguments));
        }
        Err(help) => return output::line(help.to_string().trim_end()),
    };
    global.check()?;
    match command {
        Command::Print(command) => command.run(&global),
        Command::Clear(command) => command.run(&global),
        Command::Goto(command) => command.run(&global),
        Command::Show(command) => command.run(&global),
        Command::Bar(command) => command.run(&global),
        Command::Big(command) => command.run(&global),
        Command::Scroll(command) => command.run(&global),
        Command::Watch(command) => command.run(&global),
        Command::Page(command) => command.run(&global),
        Command::Animate(command) => command.run(&global),
        Command::Alert(command) => command.run(&global),
        Command::CgramLoad(command) => command.run(&global),
        Command::Init(command) => command.run(&global),
        Command::Home(command) => command.run(&global),
        Command::Display(command) => command.run(&global),
        Command::Backlight(command) => command.run(&global),
        Command::Cursor(command) => command.run(&global),
        Command::Shift(command) => command.run(&global),
        Command::Entry(command) => command.run(&global),
        Command::Raw(command) => command.run(&global),
        Command::Read(command) => command.run(&global),
        Command::Setup(command) => command.run(&global),
        Command::Doctor(command) => command.run(&global),
    }
}
