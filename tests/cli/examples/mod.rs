//! Runs the examples in the manual, in `--help` and in the packaging on the simulator.
//!
//! The other programs that the examples use are replaced by the scripts in `stubs`.

mod manual;
mod recipes;
mod units;

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::harness::*;
use crate::keyboard::{Keyboard, on_terminal};

pub const PROJECT: &str = env!("CARGO_MANIFEST_DIR");

pub fn project_file(name: &str) -> String {
    fs::read_to_string(Path::new(PROJECT).join(name)).unwrap()
}

/// Compares the display with a picture in the manual. With `LCDCTL_REGENERATE=1`, it writes the picture first.
pub fn check_picture(lcd: &Lcd, name: &str) {
    let path = format!("{PROJECT}/docs/pictures/{name}.png");
    lcd.run("show --png picture.png");
    let picture = fs::read(lcd.path("picture.png")).unwrap();
    if env::var_os("LCDCTL_REGENERATE").is_some() {
        fs::write(&path, &picture).unwrap();
    }
    assert!(fs::read(&path).unwrap() == picture, "{path} is out of date");
}

/// A fenced block of code in a Markdown file.
struct Block<'a> {
    language: &'a str,
    body: &'a str,
}

fn blocks(markdown: &str) -> impl Iterator<Item = Block<'_>> {
    markdown.split("```").skip(1).step_by(2).map(|block| {
        let (language, body) = block.split_once('\n').unwrap();
        Block { language, body }
    })
}

/// Runs scripts on one display, with the stubs in `PATH`.
struct Shell {
    lcd: Lcd,
}

impl Shell {
    fn new() -> Self {
        Self { lcd: Lcd::new() }
    }

    /// Starts with the config file that this script expects.
    fn for_script(script: &str) -> Self {
        let lcd = if script.contains("lcdctl doctor") { Lcd::wired("16x2") } else { Lcd::new() };
        if script.contains("lcdctl setup") {
            fs::remove_file(lcd.path("config.toml")).unwrap();
        }
        Self { lcd }
    }

    fn command(&self, shell: &str, script: &str) -> Command {
        let path = format!("{PROJECT}/tests/cli/examples/stubs:{}", env::var("PATH").unwrap());
        let mut command = self.lcd.program(shell);
        command.env("PATH", path).env("LCDCTL", BINARY);
        command.env("UNITS", format!("{PROJECT}/packaging/systemd")).args(["-ec", script]);
        command
    }

    /// The script must succeed, with nothing on standard error.
    fn run_with(&self, shell: &str, script: &str) -> Seen {
        let (mut command, keyboard) = (self.command(shell, script), Keyboard::new());
        if script.contains("lcdctl buttons") || script.contains("lcdctl menu") {
            command.stdin(keyboard.terminal.try_clone().unwrap());
        }
        let output = command.output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{script}\n{output:?}");
        Seen(String::from_utf8(output.stdout).unwrap())
    }

    fn run(&self, script: &str) -> Seen {
        self.run_with("sh", script)
    }

    /// Starts `animate` with the stubs, which its sources then use.
    fn animate(&self) -> Running {
        Running::new(&mut self.command("sh", r#"exec "$LCDCTL" animate"#))
    }

    /// Returns the text of a file that a script wrote, or nothing if there is no such file yet.
    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.lcd.path(name)).unwrap_or_default()
    }

    /// Does with a block what the reader of the manual would do.
    fn run_block(&self, block: &Block) -> Seen {
        let body = block.body.replace("cargo run --", "lcdctl").replace("cargo test\n", "");
        match block.language {
            // `.ci/run` builds and installs lcdctl, and the kernel test installs the package.
            "sh" if body.contains("apt install") => Seen(String::new()),
            "sh" if body.contains("lcdctl setup\n") => {
                let (status, output) = on_terminal(&mut self.command("sh", &body), &"\n".repeat(5));
                assert_eq!(status, Some(0), "{output}");
                Seen(output)
            }
            "sh" | "bash" => self.run_with(block.language, &body),
            "console" => self.check_transcript(&body),
            "crontab" => self.run(&jobs(&body, 5)),
            "ini" => self.run(&unit_commands(&body)),
            "toml" => {
                self.lcd.configure(&(self.read("config.toml") + &body));
                self.lcd.run("show")
            }
            "json" | "python" | "text" => Seen(String::new()),
            other => panic!("no test can run a block of {other:?}"),
        }
    }

    /// A transcript has several commands, followed by the output of the last one.
    fn check_transcript(&self, transcript: &str) -> Seen {
        let commands: Vec<_> =
            transcript.lines().filter_map(|line| line.strip_prefix("$ ")).collect();
        let shown: Vec<_> = transcript.lines().filter(|line| !line.starts_with("$ ")).collect();
        let (last, earlier) = commands.split_last().unwrap();
        self.run(&earlier.join("\n"));
        let seen = self.run(last);
        assert_eq!(seen.0.lines().collect::<Vec<_>>(), shown, "{transcript}");
        seen
    }
}

/// Runs a script on a new display. Returns what it printed, and the display.
fn run(script: &str) -> (Seen, Lcd) {
    let shell = Shell::for_script(script);
    (shell.run(script), shell.lcd)
}

/// Returns the commands of a crontab as cron runs them. They follow `fields` other fields.
fn jobs(crontab: &str, fields: usize) -> String {
    let lines = crontab.lines().filter(|line| line.starts_with(['*', '0']));
    let job = |line: &str| {
        assert!(!line.replace("\\%", "").contains('%'), "cron ends a command at %: {line}");
        line.split_whitespace().skip(fields).collect::<Vec<_>>().join(" ").replace("\\%", "%")
            + "\n"
    };
    lines.map(job).collect()
}

/// Returns the commands of a systemd unit as a shell script.
fn unit_commands(unit: &str) -> String {
    let unit = unit.replace("\\\n", " ").replace("%%", "%");
    let lines = unit.lines().filter(|line| line.starts_with("Exec"));
    let command = |line: &str| {
        line.split_once('=')
            .unwrap()
            .1
            .trim_start_matches(['-', ':', '+'])
            .replace("%i", "backup.service")
            .replace("%n", "backup.service")
    };
    lines.map(command).collect::<Vec<_>>().join("\n")
}
