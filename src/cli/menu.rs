//! `lcdctl menu`

use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::common::global::hidden_page_options;
use super::{Global, value};
use crate::driver::{Event, EventLoop};
use crate::error::{Cancelled, bad_input};
use crate::key::{Key, KeySet};
use crate::output;
use crate::scene::{self, ClientId, Role, Scene, Time};
use crate::text::to_utf8_if_utf16;

/// Let the user choose from a list with the buttons, and print the choice
///
/// `up` and `down` move through the list. `select` or `right` prints the current item exactly as it
/// was given. `back`, `left`, a signal or the end of --for gives exit status 3 and no output. Other
/// commands can write to their pages while the menu is open, and the screen is restored afterwards.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(
    after_help = "Example:\n  lcdctl menu --for 30s --title Power 'Back up' Reboot 'Shut down' || echo cancelled"
)]
pub struct Menu {
    /// The items; without any, the lines of standard input are read
    #[arg(value_name = "ITEM", value_parser = value::word())]
    items: Vec<OsString>,

    /// A heading for the first row; it is left out on a display with one row
    #[arg(long, value_name = "TEXT", value_parser = value::word())]
    title: Option<OsString>,

    /// Cancel after this time [default: wait for a choice]
    #[arg(long = "for", value_name = "DURATION", value_parser = value::duration)]
    lifetime: Option<Duration>,

    /// Print the item's position, counted from 0, instead of its text
    #[arg(long)]
    index: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Answer {
    Chosen,
    Cancelled,
}

impl Menu {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        if !global.sim {
            config.require_keys(KeySet::from_iter([Key::Select, Key::Right]))?;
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
        let mut menu =
            scene::Menu::new(self.title.as_ref().map(|title| title.as_encoded_bytes()), &items);
        let mut event_loop = global.open_event_loop(&config, self.lifetime)?.with_own_output(true);
        let answer = ask(&mut event_loop, &mut menu);
        let left = event_loop.leave();
        match answer? {
            Answer::Cancelled => left.and(Err(Cancelled.into())),
            Answer::Chosen if self.index => output::line(&menu.current.to_string()).and(left),
            Answer::Chosen => output::verbatim_line(items[menu.current]).and(left),
        }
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

fn ask(event_loop: &mut EventLoop, menu: &mut scene::Menu) -> Result<Answer> {
    loop {
        let open = |scene: &mut Scene, id, now| {
            scene.wake_backlight(now);
            scene.show_menu(id, menu, now)
        };
        if !event_loop.is_registered() && event_loop.register(Role::Menu, open)?.is_none() {
            return Ok(Answer::Cancelled);
        }
        match (event_loop.wait(None, &[])?, event_loop.client_id()) {
            (Event::Stop, _) => return Ok(Answer::Cancelled),
            (Event::Keys, Some(id)) => {
                let keys = event_loop.take_keys()?;
                let Some((moved, answer)) =
                    event_loop.apply(|scene, now| press(scene, id, *menu, &keys, now))?
                else {
                    return Ok(Answer::Cancelled);
                };
                *menu = moved;
                if let Some(answer) = answer {
                    return Ok(answer);
                }
            }
            _ => {}
        }
    }
}

/// If an alert covers the menu, the first key only brings the menu back.
fn press<'a>(
    scene: &mut Scene,
    id: ClientId,
    mut menu: scene::Menu<'a>,
    keys: &[Key],
    now: Time,
) -> Result<(scene::Menu<'a>, Option<Answer>)> {
    for key in keys.iter().skip(usize::from(!scene.is_showing_menu(id))) {
        match key {
            Key::Down => menu.move_down(),
            Key::Up => menu.move_up(),
            Key::Select | Key::Right => return Ok((menu, Some(Answer::Chosen))),
            Key::Back | Key::Left => return Ok((menu, Some(Answer::Cancelled))),
        }
    }
    if !keys.is_empty() {
        scene.show_menu(id, &mut menu, now)?;
    }
    Ok((menu, None))
}
