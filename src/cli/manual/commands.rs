//! Writes one man page that covers every command. `clap_mangen` would write a page for each.

use clap::{Arg, Command};

use super::roff::{escape, fill, title};

pub fn page(mut root: Command) -> String {
    root = root.disable_help_subcommand(true);
    root.build();
    let about = root.get_about().unwrap().to_string();
    let long_about = root.get_long_about().unwrap().to_string();
    let mut lines = vec![
        r#".\" Generated from src/cli; see src/cli/manual."#.into(),
        title(1),
        format!(".SH NAME\nlcdctl \\- {}{}", about[..1].to_lowercase(), &about[1..]),
        ".SH SYNOPSIS\n.B lcdctl\n[OPTIONS] COMMAND [ARGUMENTS]".into(),
        ".SH DESCRIPTION".into(),
        paragraphs(long_about.split_once("\n\n").unwrap().1),
        ".SH OPTIONS\nThese may come before or after the command.".into(),
    ];
    lines.extend(root.get_arguments().map(argument));
    lines.push(".SH COMMANDS".into());
    // A command may give a global option a meaning of its own, and then has its own help for it.
    let global_help: Vec<_> = root.get_arguments().map(|arg| arg.get_help().cloned()).collect();
    let is_own = |arg: &Arg| {
        !arg.is_hide_set()
            && arg.get_id() != "help"
            && !global_help.contains(&arg.get_help().cloned())
    };
    for command in root.get_subcommands_mut() {
        let usage = command.render_usage().to_string().replace("Usage: ", "");
        let usage = Vec::from_iter(usage.lines().map(|line| escape(line.trim()))).join("\n.B ");
        let about = command.get_long_about().or(command.get_about()).unwrap().to_string();
        lines.push(format!(".SS {}\n.nf\n.B {}\n.fi\n.PP", escape(command.get_name()), usage));
        // clap removes the full stop after the summary, so it is put back here.
        lines.push(paragraphs(&format!("{about}\n\n").replacen("\n\n", ".\n\n", 1)));
        let own = command.get_arguments().filter(|arg| is_own(arg));
        lines.extend(own.map(argument));
        lines.extend(command.get_subcommands().map(action));
        lines.push(examples(command));
    }
    lines.push(include_str!("closing.roff").into());
    lines.join("\n")
}

fn argument(arg: &Arg) -> String {
    let names = [
        arg.get_short().map(|short| format!("-{short}")),
        arg.get_long().map(|long| format!("--{long}")),
    ];
    let names: Vec<_> =
        names.iter().flatten().map(|name| format!("\\fB{}\\fR", escape(name))).collect();
    let mut heading = names.join(", ");
    let mut help = arg.get_help().unwrap().to_string();
    if arg.get_action().takes_values() {
        heading += &format!(" \\fI{}\\fR", escape(&arg.get_value_names().unwrap()[0]));
        let choices: Vec<_> =
            arg.get_possible_values().iter().map(|value| value.get_name().to_owned()).collect();
        if !choices.is_empty() {
            help += &format!(" [{}]", choices.join(", "));
        }
        if let [default] = arg.get_default_values() {
            help += &format!(" [default: {}]", default.to_string_lossy());
        }
    }
    format!(".TP\n{}\n{}", heading.trim_start(), paragraphs(&help))
}

fn action(command: &Command) -> String {
    let value = |arg: &Arg| format!(" \\fI{}\\fR", arg.get_value_names().unwrap()[0]);
    let values: String = command.get_positionals().map(value).collect();
    let about = paragraphs(&command.get_about().unwrap().to_string());
    let options = command
        .get_opts()
        .chain(command.get_arguments().filter(|arg| !arg.get_action().takes_values()));
    let options: Vec<_> = options
        .filter(|arg| !arg.is_global_set() && arg.get_id() != "help")
        .map(argument)
        .collect();
    let options = if options.is_empty() {
        String::new()
    } else {
        format!("\n.RS\n{}\n.RE", options.join("\n"))
    };
    format!(".TP\n\\fB{}\\fR{values}\n{about}{options}", command.get_name())
}

fn examples(command: &Command) -> String {
    let after_help = command.get_after_help().unwrap().to_string();
    let (title, examples) = after_help.split_once('\n').unwrap();
    let examples: Vec<_> = examples.lines().map(|line| escape(line.trim())).collect();
    format!(".PP\n{title}\n.RS\n.nf\n{}\n.fi\n.RE", examples.join("\n"))
}

fn paragraphs(text: &str) -> String {
    text.trim_end().split("\n\n").map(paragraph).collect::<Vec<_>>().join("\n.PP\n")
}

/// An indented line is an item of a list. It has a term, at least two spaces and a description.
fn paragraph(text: &str) -> String {
    let part = |part: &str| match part.split_once("  ") {
        Some((term, description)) => format!(".TP\n.B {}\n{}", escape(term), fill(description)),
        None => fill(part),
    };
    text.split("\n  ").map(part).collect::<Vec<_>>().join("\n")
}
