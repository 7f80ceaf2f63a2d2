//! `lcdctl set`

mod stream;

use anyhow::Result;
use clap::Args;

use super::common::follow;
use super::common::global::own_expire_option;
use super::{Global, value};
use crate::config::Config;
use crate::error::{bad_input, quote};
use crate::output;
use crate::scene::{Batch, Lifetime};
use crate::text::decode;
use crate::values::{Update, input};
use stream::Backlog;

/// Set the values that layouts show
///
/// Values are shared by all pages. Give NAME=VALUE arguments, or a single NAME whose value comes from
/// standard input. Without arguments, each line of standard input is NAME=VALUE or a JSON object.
/// Nested JSON keys are joined with a dot, and null unsets a value.
///
/// There can be 4,096 values, of up to 1,024 characters each. A JSON object can have up to 64 KiB and
/// 16 levels.
#[derive(Debug, Args)]
#[command(args = own_expire_option("Unset these values unless they are set again within this time"))]
#[command(after_help = "Examples:
  lcdctl set title='Blue in Green' position=0.42 volume=60
  vcgencmd measure_temp | lcdctl set --expire 5m soc
  echo '{\"kitchen\": {\"temp\": 21.5}}' | lcdctl set --follow")]
pub struct Set {
    /// NAME=VALUE pairs, or a single NAME; a name has letters, digits, `_`, `-` and `.`
    #[arg(value_name = "NAME=VALUE", value_parser = value::string())]
    assignments: Vec<String>,

    /// Use each line of standard input as it arrives
    #[arg(short, long, conflicts_with = "unset")]
    follow: bool,

    /// With --follow, stop at the first invalid line
    #[arg(long)]
    strict: bool,

    /// Remove this value, and all values whose names begin with NAME and a dot; can be repeated
    #[arg(long, value_name = "NAME", value_parser = value::string())]
    unset: Vec<String>,

    /// Print every value as NAME=VALUE, including the built-in ones
    #[arg(long, conflicts_with_all = ["assignments", "follow", "strict", "unset"])]
    list: bool,
}

impl Set {
    pub fn run(self, global: &Global) -> Result<()> {
        let (config, lifetime) = (global.load()?, global.expire.and_then(Lifetime::limit));
        if self.list {
            return list(global, &config);
        }
        let name = self.single_name()?;
        if self.follow {
            if let (None, Some(first)) = (name, self.assignments.first()) {
                let cause = format!(
                    "--follow reads its values from standard input, but {} is given",
                    quote(first)
                );
                return Err(bad_input(cause, "give only a NAME, or no argument"));
            }
            return follow::run(global, &config, Backlog::new(name, lifetime), self.strict);
        }
        let updates = self.updates(name)?;
        let mut display = global.open(&config)?;
        let mut batch = Batch::new(&display.unexpired());
        updates.into_iter().try_for_each(|update| batch.add(update))?;
        display.update(crate::driver::OnFailure::Store, |scene, now| {
            batch.check_limits(scene)?;
            scene.set_values(&batch, lifetime, now);
            Ok(())
        })
    }

    /// Returns the name whose value comes from standard input, if that is what the arguments ask for.
    fn single_name(&self) -> Result<Option<&str>> {
        match &self.assignments[..] {
            [name] if !name.contains('=') => {
                Update::default().unset(name).map(|()| Some(name.as_str()))
            }
            _ => Ok(None),
        }
    }

    fn updates(&self, single_name: Option<&str>) -> Result<Vec<Update>> {
        let stdin = || value::text_or_stdin(&[]).map(|bytes| String::from_iter(decode(&bytes)));
        if self.assignments.is_empty() && self.unset.is_empty() {
            return input::parse_document(&stdin()?);
        }
        let mut update = Update::default();
        self.unset.iter().try_for_each(|name| update.unset(name))?;
        match single_name {
            Some(name) => update.set(name, stdin()?.trim_end_matches('\n'))?,
            None => {
                self.assignments.iter().try_for_each(|it| input::add_assignment(&mut update, it))?
            }
        }
        Ok(vec![update])
    }
}

fn list(global: &Global, config: &Config) -> Result<()> {
    let values = global.open(config)?.all_values();
    output::lines(values.into_iter().map(|(name, text)| format!("{name}={text}")))
}
