//! `lcdctl init`

use anyhow::Result;
use clap::Args;

use super::Global;
use super::common::global::hidden_page_options;
use crate::error::bad_input;

/// Reset the display, and remove everything that is stored for it
///
/// This removes all pages, alerts, values and custom characters, hides the cursor and turns the
/// backlight on. You rarely need it, because the first command after a boot initialises the display
/// automatically.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Example:\n  lcdctl init")]
pub struct Init;

impl Init {
    pub fn run(self, global: &Global) -> Result<()> {
        if let Some(page) = &global.page {
            return Err(bad_input(
                "init resets the whole display, so it cannot be used with --page",
                format!("to erase one page, run `lcdctl clear --page {page}`"),
            ));
        }
        global.open(&global.load()?)?.initialise()
    }
}
