//! `lcdctl dashboard`

use anyhow::Result;
use clap::Args;

use super::Global;
use super::animate::RotationOptions;
use super::common::global::hidden_page_options;
use crate::config::page;
use crate::output;
use crate::scene::dashboard;
use crate::values::built_in::has_temperature_sensor;

/// Show the host name, the address, the time and the system's load
///
/// This does the same as `animate`, and adds built-in pages that suit the display's size. Three more
/// pages appear only for a low supply voltage, a hot processor or a nearly full disk. Your own pages
/// and alerts are still shown. The built-in pages are removed when the command ends.
/// lcdctl-dashboard.service runs this command.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Examples:\n  lcdctl dashboard --for 1m\n  lcdctl dashboard --print-config")]
pub struct Dashboard {
    #[command(flatten)]
    options: RotationOptions,

    /// Print the built-in pages as [[page]] tables, which you can add to the config file and edit
    #[arg(long, conflicts_with_all = ["lifetime", "keep_going"])]
    print_config: bool,
}

impl Dashboard {
    pub fn run(self, global: &Global) -> Result<()> {
        let has_sensor = has_temperature_sensor();
        if self.print_config {
            let config = global.load()?;
            let pages = dashboard::pages(config.panel.geometry, has_sensor, config.motion.page)?;
            return output::lines(pages.iter().map(page::to_toml));
        }
        self.options.run(global, |rotate| rotate.with_dashboard(has_sensor))
    }
}
