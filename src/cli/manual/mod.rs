//! Generates the man pages and the completions, and checks that the committed files are current.
//! `LCDCTL_REGENERATE=1 cargo test generated` rewrites them.

mod commands;
mod reference;
mod roff;

use std::path::Path;
use std::{env, fs};

use clap::builder::PossibleValuesParser;
use clap::{Arg, Command, ValueHint};
use clap_complete::Shell;

use super::definition;
use crate::backlight::COLORS;

/// Adds hints for completion. Without a hint, a shell offers file names for every value.
fn for_completion(command: Command) -> Command {
    let hint = |arg: Arg| {
        let usual = match arg.get_value_names().map(|names| names[0].as_str()) {
            Some("COLSxROWS") => {
                vec!["8x2", "16x1", "16x2", "16x4", "20x2", "20x4", "40x2", "40x4"]
            }
            Some("ITEM") if arg.is_required_set() => vec!["cmd", "data", "wait"],
            _ if arg.get_id() == "setting" => {
                [&["on", "off"][..], &COLORS.map(|(name, _)| name)].concat()
            }
            _ if arg.get_value_hint() == ValueHint::Unknown && arg.get_action().takes_values() => {
                return arg.value_hint(ValueHint::Other);
            }
            _ => return arg,
        };
        arg.value_parser(PossibleValuesParser::new(usual))
    };
    command.mut_args(hint).mut_subcommands(for_completion)
}

fn completion(shell: Shell) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut for_completion(definition()), "lcdctl", &mut script);
    String::from_utf8(script).unwrap()
}

#[test]
fn generated_files_have_not_drifted() {
    for (name, generated) in [
        ("man/lcdctl.1", commands::page(definition())),
        ("man/lcdctl.5", reference::page()),
        ("completions/lcdctl.bash", completion(Shell::Bash)),
        ("completions/_lcdctl", completion(Shell::Zsh)),
        ("completions/lcdctl.fish", completion(Shell::Fish)),
    ] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(name);
        if env::var_os("LCDCTL_REGENERATE").is_some() {
            fs::write(&path, &generated).unwrap();
        }
        let is_current = fs::read_to_string(path).unwrap() == generated;
        assert!(is_current, "{name} has drifted: run `LCDCTL_REGENERATE=1 cargo test generated`");
    }
}

#[test]
fn bash_offers_what_fits() {
    let offers = |line: &str| {
        let words: Vec<_> = line.split(' ').collect();
        let call = r#"COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); _lcdctl lcdctl "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}""#;
        let script = format!("compopt() {{ :; }}\n{}\n{call}", completion(Shell::Bash));
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, script).unwrap();
        let output = std::process::Command::new("bash").arg(file.path()).args(words).output();
        String::from_utf8(output.unwrap().stdout).unwrap().trim().to_owned()
    };
    let lines = [
        "lcdctl --size 20",
        "lcdctl print --row ",
        "lcdctl raw cmd 0x80 d",
        "lcdctl show --png Cargo.t",
    ];
    assert_eq!(lines.map(offers), ["20x2 20x4", "", "data", "Cargo.toml"]);
}
