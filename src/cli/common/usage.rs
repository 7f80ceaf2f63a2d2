//! Rewrites clap's errors in the form of our own: the cause, and then a hint.

use std::ffi::OsString;

use clap::Command;
use clap::error::{ContextKind, ContextValue, ErrorKind};

use super::value;
use crate::error::{bad_input, most_similar};

pub fn explain(error: &clap::Error, root: &Command, arguments: &[OsString]) -> anyhow::Error {
    let message = value::without_marks(&error.to_string());
    if error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand {
        return bad_input("a command is missing", format!("choose one\n\n{}", message.trim_end()));
    }
    let (cause, advice) = message.split_once("\n\n").unwrap_or((&message, "try '--help'"));
    // clap's usage line would offer both of the arguments that it has just refused.
    let advice = match error.kind() {
        ErrorKind::ArgumentConflict => "leave out one of them; '--help' says what each does",
        _ => advice,
    };
    let reword = |line: &str| match line.trim().trim_start_matches("tip: ") {
        // clap suggests `-- --option` here, which would print a misspelt option on the display.
        tip if tip.contains("as a value") => match meant_option(error, root, arguments) {
            Some(option) => format!("a similar argument exists: '--{option}'"),
            None if unknown_argument(error, arguments).is_some_and(looks_like_an_option) => {
                let name = subcommand(root, arguments).map_or("COMMAND", Command::get_name);
                format!("this command has no such option; `lcdctl {name} --help` lists its options")
            }
            None => "if this is text and not an option, put `--` before the text".into(),
        },
        line => line.into(),
    };
    let mut advice: Vec<_> = advice.lines().map(reword).filter(|line| !line.is_empty()).collect();
    advice.dedup();
    if let Some(own) = own_advice(error, root) {
        // clap's guess would be `help` for "Hello", and it misses a value in capitals.
        advice.retain(|line| !line.contains("similar"));
        advice.insert(0, own);
    }
    bad_input(cause.trim_start_matches("error: ").trim_end(), advice.join("\n      "))
}

fn own_advice(error: &clap::Error, root: &Command) -> Option<String> {
    match (error.kind(), error.get(ContextKind::ValidValue)) {
        (ErrorKind::InvalidValue, Some(ContextValue::Strings(choices))) => {
            let typed = error.get(ContextKind::InvalidValue)?.to_string();
            let meant = most_similar(&typed, choices.iter().map(String::as_str))?;
            Some(format!("did you mean '{meant}'?"))
        }
        (ErrorKind::InvalidSubcommand, _) => {
            let typed = error.get(ContextKind::InvalidSubcommand)?.to_string();
            // The usage names the command whose subcommand is wrong, as in `lcdctl page`.
            let usage = error.get(ContextKind::Usage)?.to_string();
            if usage.split_whitespace().any(|word| root.find_subcommand(word).is_some()) {
                return None;
            }
            let names = || root.get_subcommands().map(Command::get_name);
            let beginning = names().find(|name| typed.len() > 2 && name.starts_with(&typed));
            Some(match most_similar(&typed, names().filter(|&name| name != "help")).or(beginning) {
                Some(name) => {
                    format!("did you mean `lcdctl {name}`? To show a text, use `lcdctl print TEXT`")
                }
                None => {
                    "to show a text, use `lcdctl print TEXT`; `lcdctl --help` lists all commands"
                        .into()
                }
            })
        }
        _ => None,
    }
}

/// Finds the option that the user meant. clap's own search misses two swapped letters in a short
/// name, and a missing dash.
fn meant_option<'a>(
    error: &clap::Error,
    root: &'a Command,
    arguments: &[OsString],
) -> Option<&'a str> {
    let typed = unknown_argument(error, arguments)?
        .trim_start_matches('-')
        .split('=')
        .next()?
        .to_lowercase();
    let command = subcommand(root, arguments)?;
    let mut options =
        command.get_arguments().chain(root.get_arguments()).filter_map(|option| option.get_long());
    options.find(|option| {
        option.len().abs_diff(typed.len()) <= 1 && strsim::osa_distance(option, &typed) <= 1
    })
}

/// Returns the whole argument that clap did not recognise. clap names only its beginning.
fn unknown_argument<'a>(error: &clap::Error, arguments: &'a [OsString]) -> Option<&'a str> {
    let unknown = error.get(ContextKind::InvalidArg)?.to_string();
    arguments
        .iter()
        .filter_map(|argument| argument.to_str())
        .find(|argument| argument.starts_with(&unknown))
}

fn subcommand<'a>(root: &'a Command, arguments: &[OsString]) -> Option<&'a Command> {
    arguments.iter().skip(1).find_map(|name| root.find_subcommand(name))
}

/// `--label`, `--label=CPU` and `-x` look like options. `--ready--` and `-ERR 5` look like text.
fn looks_like_an_option(argument: &str) -> bool {
    let is_word = |word: &str| !word.is_empty() && word.chars().all(|c| c.is_ascii_alphanumeric());
    match argument.strip_prefix("--") {
        Some(long) => {
            long.split('=').next().is_some_and(|name| name.split(['-', '_']).all(is_word))
        }
        None => argument.len() == 2,
    }
}
