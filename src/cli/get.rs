//! `lcdctl get`

use anyhow::Result;
use clap::Args;

use super::common::global::hidden_page_options;
use super::{Global, value};
use crate::error::{NoAnswer, bad_input};
use crate::output;
use crate::values::built_in::Query;
use crate::values::check_name;

/// Print one value
///
/// The value may be one that you have set, or a built-in value. If it is unset, nothing is printed and
/// the exit status is 3. Nothing is sent to the display. `lcdctl set --list` prints all values.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Examples:\n  lcdctl get target || echo 20\n  lcdctl get @date")]
pub struct Get {
    /// The name of the value, such as `weather.temp` or `@ip`
    #[arg(value_parser = value::string())]
    name: String,
}

impl Get {
    pub fn run(self, global: &Global) -> Result<()> {
        let name = self.name.trim();
        if name.starts_with('@') {
            Query::parse(name).map_err(|mistake| bad_input(mistake.problem, mistake.hint))?;
        } else {
            check_name(name)?;
        }
        let mut display = global.open(&global.load()?)?;
        let values = display.current_scene().values;
        let value = display.look_up([name].into_iter(), &values).get(name).ok_or(NoAnswer)?;
        output::line(value.text())
    }
}
