//! Generates `man/lcdctl.1` and `completions/` from the clap definitions, and checks the committed
//! copies against them. `LCDCTL_REGENERATE=1 cargo test generated` rewrites those.

mod roff;

use std::path::Path;
use std::{env, fs};

use clap::CommandFactory;
use clap_complete::Shell;

use super::Cli;

fn completion(shell: Shell) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "lcdctl", &mut script);
    String::from_utf8(script).unwrap()
}

#[test]
fn generated_files_have_not_drifted() {
    for (name, generated) in [
        ("man/lcdctl.1", roff::page(Cli::command())),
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
