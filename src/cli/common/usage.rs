//! clap's errors in lcdctl's voice: the cause, then the cure.

use std::ffi::OsString;

use clap::Command;
use clap::error::{ContextKind, ErrorKind};

use super::value;
use crate::error::bad_input;

pub fn explain(error: &clap::Error, root: &Command, arguments: &[OsString]) -> anyhow::Error {
    let message = value::without_marks(&error.to_string());
    if error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand {
        return bad_input("a command is missing", format!("choose one\n\n{}", message.trim_end()));
    }
    let (cause, advice) = message.split_once("\n\n").unwrap_or((&message, "try '--help'"));
    let reword = |line: &str| match line.trim().trim_start_matches("tip: ") {
        // Followed, that would put a misspelt option on the glass.
        tip if tip.contains("as a value") => match meant_option(error, root, arguments) {
            Some(option) => format!("a similar argument exists: '--{option}'"),
            None => {
                "this command has no such option; if it is text, put `--` before the text".into()
            }
        },
        line => line.into(),
    };
    let mut advice: Vec<_> = advice.lines().map(reword).filter(|line| !line.is_empty()).collect();
    advice.dedup();
    bad_input(cause.trim_start_matches("error: ").trim_end(), advice.join("\n      "))
}

/// clap's own measure misses two swapped letters in a short name, and a missing dash.
fn meant_option<'a>(
    error: &clap::Error,
    root: &'a Command,
    arguments: &[OsString],
) -> Option<&'a str> {
    let unknown = error.get(ContextKind::InvalidArg)?.to_string();
    let typed =
        arguments.iter().filter_map(|it| it.to_str()).find(|it| it.starts_with(&unknown))?;
    let typed = typed.trim_start_matches('-').split('=').next()?.to_lowercase();
    let command = arguments.iter().skip(1).find_map(|name| root.find_subcommand(name))?;
    let mut options =
        command.get_arguments().chain(root.get_arguments()).filter_map(|it| it.get_long());
    options.find(|option| {
        option.len().abs_diff(typed.len()) <= 1 && strsim::osa_distance(option, &typed) <= 1
    })
}
