//! `lcdctl boot-message`

use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use anyhow::Result;
use clap::{Args, ValueEnum};

use super::Global;
use super::common::global::hidden_page_options;
use crate::config::Config;
use crate::tasks::boot::{BOOTING, ShowAddress};

/// "Booting..." stays at least this long, so that someone who tries the unit by hand can see it.
const SHORTEST_MESSAGE: Duration = Duration::from_secs(3);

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
        let config = global.load_despite_mistakes()?;
        match self.message {
            Message::Booting => show_booting(global, &config),
            Message::Address => {
                global.open_event_loop(&config, None)?.run(vec![&mut ShowAddress::default()])
            }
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
    output.is_ok_and(|output| {
        matches!(output.stdout.trim_ascii(), b"running" | b"degraded" | b"maintenance")
    })
}
