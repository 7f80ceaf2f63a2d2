//! Asks the user questions on the terminal.

use std::io::{self, BufRead, IsTerminal};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Result, ensure};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use signal_hook::consts::SIGINT;
use signal_hook::{flag, low_level};

use crate::error::bad_input;
use crate::output;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// From now on, Ctrl-C makes a question fail, so that its caller can clean up.
pub struct Interruption;

impl Interruption {
    pub fn catch() -> Result<Self> {
        flag::register(SIGINT, &IS_INTERRUPTED)?;
        Ok(Self)
    }

    /// Ends the process if Ctrl-C has been pressed. Otherwise, Ctrl-C gets its usual effect back.
    pub fn end(self) -> Result<()> {
        if IS_INTERRUPTED.load(Ordering::Relaxed) {
            output::line("")?;
            low_level::emulate_default_handler(SIGINT)?;
        }
        flag::register_conditional_default(SIGINT, Arc::new(AtomicBool::new(true)))?;
        Ok(())
    }
}

/// One of the answers that a question offers.
pub struct Choice<T> {
    pub label: String,
    pub value: T,
}

pub fn choice<T>(label: impl Into<String>, value: T) -> Choice<T> {
    Choice { label: label.into(), value }
}

pub fn is_possible() -> bool {
    io::stdin().is_terminal() && io::stdout().is_terminal()
}

/// Repeats the question until `parse` accepts the answer. Enter gives `default`, if there is one.
pub fn ask<T>(
    question: &str,
    default: Option<&str>,
    parse: impl Fn(&str) -> Result<T, String>,
) -> Result<T> {
    let offer = default.map_or(String::new(), |default| format!(" [{default}]"));
    loop {
        output::write(format!("{question}{offer} ").as_bytes())?;
        let line = read_line()?;
        let answer = Some(line.trim()).filter(|typed| !typed.is_empty()).or(default);
        match answer.map_or(Err("Please type an answer.".into()), &parse) {
            Ok(value) => return output::line("").map(|()| value),
            Err(reason) => output::line(&reason)?,
        }
    }
}

pub fn confirm(question: &str, default: bool) -> Result<bool> {
    let default = if default { "yes" } else { "no" };
    ask(question, Some(default), |answer| match answer.to_lowercase().as_str() {
        "y" | "yes" => Ok(true),
        "n" | "no" => Ok(false),
        _ => Err("Type yes or no.".into()),
    })
}

/// Lists the choices, and asks for the number of one. `default` is an index.
pub fn choose<T>(question: &str, mut choices: Vec<Choice<T>>, default: Option<usize>) -> Result<T> {
    output::line(question)?;
    output::lines(
        (1..).zip(&choices).map(|(number, choice)| format!("  {number}) {}", choice.label)),
    )?;
    let count = choices.len();
    let default = default.map(|index| (index + 1).to_string());
    let number = ask("Number:", default.as_deref(), |answer| {
        let number = answer.trim_end_matches([')', '.']).parse().ok();
        number
            .filter(|number| (1..=count).contains(number))
            .ok_or(format!("Type a number from 1 to {count}."))
    })?;
    Ok(choices.swap_remove(number - 1).value)
}

/// A terminal gives one line for each read, so no line can be waiting in the buffer of standard input.
fn wait_for_line() -> Result<()> {
    const INTERVAL: Timespec = Timespec { tv_sec: 0, tv_nsec: 200_000_000 };
    loop {
        let ready = poll(&mut [PollFd::new(&io::stdin(), PollFlags::IN)], Some(&INTERVAL));
        ensure!(!IS_INTERRUPTED.load(Ordering::Relaxed), "interrupted");
        if ready.is_ok_and(|count| count > 0) {
            return Ok(());
        }
    }
}

fn read_line() -> Result<String> {
    wait_for_line()?;
    let mut line = Vec::new();
    if io::stdin().lock().read_until(b'\n', &mut line).is_ok() && line.ends_with(b"\n") {
        return Ok(String::from_utf8_lossy(&line).into());
    }
    output::line("")?;
    Err(bad_input(
        "the input has ended, so no config file was written",
        "run setup again, or give it options such as --board pcf8574 --size 16x2",
    ))
}
