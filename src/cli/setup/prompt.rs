//! Asks the user questions on the terminal.

use std::io::{self, BufRead, IsTerminal};

use anyhow::Result;

use crate::error::bad_input;
use crate::output;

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

fn read_line() -> Result<String> {
    let mut line = Vec::new();
    if io::stdin().lock().read_until(b'\n', &mut line).is_ok() && line.ends_with(b"\n") {
        return Ok(String::from_utf8_lossy(&line).into());
    }
    output::line("")?;
    Err(bad_input(
        "the input has ended, so no config file was written",
        "run `lcdctl setup` again, or give it options such as --board pcf8574 --size 16x2",
    ))
}
