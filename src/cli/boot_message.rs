//! `lcdctl boot-message`

use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use anyhow::Result;
use clap::{Args, ValueEnum};

use super::Global;
use super::common::global::hidden_page_options;
use crate::config::Config;
use crate::scene::Role;
use crate::values::built_in::{Address, host_name};

pub const BOOTING: &str = "Booting...";
/// "Booting..." stays at least this long, so that someone who tries the unit by hand can see it.
const SHORTEST_MESSAGE: Duration = Duration::from_secs(3);
const ADDRESS_POLL_INTERVAL: Duration = Duration::from_secs(1);

/// Show a boot message; lcdctl-boot.service and lcdctl-address.service run this
///
/// The message is added to the page `main`, unless that page has a layout. While `main` has only boot
/// messages, it does not take turns with other pages.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Example:\n  lcdctl boot-message address")]
pub struct BootMessage {
    /// The message to show
    #[arg(ignore_case = true)]
    message: Message,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Message {
    /// Show "Booting..." until systemd has finished the boot
    Booting,
    /// Show the host name and {@ip}, and correct the address until there is an IPv4 default route
    Address,
}

impl BootMessage {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        match self.message {
            Message::Booting => show_booting(global, &config),
            Message::Address => show_address(global, &config),
        }
    }
}

fn show_booting(global: &Global, config: &Config) -> Result<()> {
    // If the display does not answer yet, the line is stored, and must still be removed.
    let shown = global.update(config, |scene, now| scene.log(BOOTING, now));
    sleep(SHORTEST_MESSAGE);
    if wait_for_end_of_boot() {
        global.update(config, |scene, now| scene.remove_from_log(BOOTING, now))?;
    }
    shown
}

/// Returns false if systemd cannot be asked.
fn wait_for_end_of_boot() -> bool {
    let mut systemctl = Command::new("systemctl");
    let output = systemctl.args(["is-system-running", "--wait"]).stderr(Stdio::inherit()).output();
    output
        .is_ok_and(|it| matches!(it.stdout.trim_ascii(), b"running" | b"degraded" | b"maintenance"))
}

fn show_address(global: &Global, config: &Config) -> Result<()> {
    let mut event_loop = global.open_event_loop(config, Role::Background, None)?;
    let mut shown: Option<String> = None;
    loop {
        if let Some(address) = Address::main() {
            let new = address.ip.to_string();
            let lines = format!("{}\n{new}", host_name().unwrap_or_default());
            if shown.as_ref() != Some(&new) {
                event_loop.apply(|scene, now| match &shown {
                    Some(old) => scene.correct_log(old, &new, now),
                    None => scene.log(&lines, now),
                })?;
            } else if address.is_settled() {
                break;
            }
            shown = Some(new);
        }
        if !event_loop.sleep_until(event_loop.now() + ADDRESS_POLL_INTERVAL)? {
            break;
        }
    }
    event_loop.finish()
}
