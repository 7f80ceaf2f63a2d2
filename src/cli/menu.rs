//! `lcdctl menu`

use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::common::global::hidden_page_options;
use super::{Global, value};
use crate::error::{NoAnswer, bad_input};
use crate::key::Key;
use crate::output;
use crate::scene;
use crate::tasks::Ask;
use crate::text::to_utf8_if_utf16;

/// Let the user choose from a list with the buttons, and print the choice
///
/// `up` and `down` move through the list. `select` or `right` prints the current item exactly as it
/// was given. `back`, `left` or a signal cancels the menu, which gives exit status 3 and no output.
/// Other commands can write to their pages while the menu is open, and the screen is restored
/// afterwards.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Examples:
  lcdctl menu --idle 30s --title Power 'Back up' Reboot 'Shut down' || echo cancelled
  seq 15 30 | lcdctl menu --idle 30s --title Heating --start 21 || echo cancelled")]
pub struct Menu {
    /// The items; without any, the lines of standard input are read
    #[arg(value_name = "ITEM", value_parser = value::word())]
    items: Vec<OsString>,

    /// A heading for the first row; it is left out on a display with one row
    #[arg(long, value_name = "TEXT", value_parser = value::word())]
    title: Option<OsString>,

    /// Start on this item; with --index, give its position. An unknown item is ignored
    #[arg(long, value_name = "ITEM", value_parser = value::word())]
    start: Option<OsString>,

    /// Cancel if no key is pressed for this time
    #[arg(long, value_name = "DURATION", value_parser = value::interval)]
    idle: Option<Duration>,

    /// Cancel after this time, even while keys are pressed [default: wait for a choice]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,

    /// Print the item's position, counted from 0, instead of its text
    #[arg(long)]
    index: bool,

    /// Use only `select`: a short press moves to the next item, and holding it for a second chooses
    #[arg(long)]
    one_button: bool,
}

impl Menu {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        if !global.sim {
            let right = (!self.one_button).then_some(Key::Right);
            config.require_keys(right.into_iter().chain([Key::Select]).collect())?;
            if !self.one_button && !config.keys().has_direction() {
                output::notice(
                    "no button can move through the menu; to do that with `select`, add --one-button",
                );
            }
        }
        let input = if self.items.is_empty() {
            to_utf8_if_utf16(value::text_or_stdin(&[])?)
        } else {
            Vec::new()
        };
        let items: Vec<_> =
            self.items.iter().map(|item| item.as_encoded_bytes()).chain(lines(&input)).collect();
        if items.is_empty() {
            return Err(bad_input(
                "the menu has no items",
                "give them as arguments, or as lines on standard input",
            ));
        }
        let title = self.title.as_ref().map(|title| title.as_encoded_bytes());
        let start = self.find_start(&items).unwrap_or(0);
        let mut ask = Ask::new(scene::Menu::new(title, &items, start), self.idle);
        ask.has_one_button = self.one_button;
        global
            .open_event_loop(&config, self.lifetime)?
            .with_own_output(true)
            .run(vec![&mut ask])?;
        match ask.answer() {
            None => Err(NoAnswer.into()),
            Some(index) if self.index => output::line(&index.to_string()),
            Some(index) => output::verbatim_line(items[index]),
        }
    }

    fn find_start(&self, items: &[&[u8]]) -> Option<usize> {
        let start = self.start.as_ref()?;
        if self.index {
            return value::count(start.to_str()?).ok().filter(|&index| index < items.len());
        }
        items.iter().position(|&item| item == start.as_encoded_bytes())
    }
}

/// Lines end with LF or CRLF, or with CR if there is no LF. Blank lines at the end are not items.
fn lines(input: &[u8]) -> Vec<&[u8]> {
    let line_end = if input.contains(&b'\n') { b'\n' } else { b'\r' };
    let mut lines: Vec<_> = input
        .split(|&byte| byte == line_end)
        .map(|line| line.strip_suffix(b"\r").unwrap_or(line))
        .collect();
    while lines.last().is_some_and(|line| line.trim_ascii().is_empty()) {
        lines.pop();
    }
    lines
}
