//! `lcdctl set`

use anyhow::Result;
use clap::Args;

use super::common::global::own_expire_option;
use super::{Global, value};
use crate::config::Config;
use crate::driver::OnFailure;
use crate::error::{bad_input, quote};
use crate::output;
use crate::scene::{Batch, Lifetime, Scene};
use crate::tasks::follow::ValueLines;
use crate::text::decode;
use crate::values::input::{Format, InputOptions};
use crate::values::{Limit, Update, check_name};

/// Set the values that layouts show
///
/// Values are shared by all pages. Give NAME=VALUE arguments, or a single NAME whose value comes from
/// standard input.
///
/// Without arguments, standard input is JSON, or lines of NAME=VALUE or NAME: VALUE. Nested JSON keys
/// are joined with a dot, the items of a list are numbered from 0, and null unsets a value. In a key,
/// a / becomes a dot, and any other character that a name cannot have becomes _. Use --list to see
/// the names.
///
/// One input can have 4,096 values, of up to 1,024 characters each. A stream adds no more values when
/// 4,096 are stored. A JSON document can have up to 1 MiB.
#[derive(Debug, Args)]
#[command(args = own_expire_option("Unset these values unless they are set again within this time"))]
#[command(after_help = "Examples:
  lcdctl set title='Blue in Green' position=0.42 volume=60
  vcgencmd measure_temp | lcdctl set --expire 5m soc
  lcdctl set --into os < /etc/os-release
  ls /etc | lcdctl set --into files --lines
  mosquitto_sub -F %j -t 'home/#' | lcdctl set --follow --topics")]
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

    /// Put NAME and a dot before every name. The new values replace all old values that have this
    /// prefix. With --follow, only a JSON object or list replaces them. If the input is only a JSON
    /// number or string, it sets NAME itself
    #[arg(long, value_name = "NAME", value_parser = value::string())]
    into: Option<String>,

    /// With --into, read each JSON object as a record, and name it after its member FIELD. With
    /// --follow, a record replaces only the earlier record of that name
    #[arg(long, value_name = "FIELD", value_parser = value::string(), requires = "into")]
    #[arg(conflicts_with_all = ["assignments", "unset", "topics", "lines"])]
    by: Option<String>,

    /// With --into, read each line as an item of a list: a JSON object, or else a text
    #[arg(long, requires = "into", conflicts_with_all = ["assignments", "unset", "topics", "follow"])]
    lines: bool,

    /// Read each line as an MQTT message from `mosquitto_sub -F %j` or `mosquitto_sub -v`; a JSON
    /// payload replaces all values under its topic, and an empty payload unsets them
    #[arg(long, conflicts_with_all = ["assignments", "unset"])]
    topics: bool,

    /// With --into or --topics, keep the values that the input does not mention
    #[arg(long)]
    merge: bool,

    /// Remove this value, and all values whose names begin with NAME and a dot; can be repeated. To
    /// replace values with those on standard input, use --into instead
    #[arg(long, value_name = "NAME", value_parser = value::string())]
    unset: Vec<String>,

    /// Print your values as NAME=VALUE, and the ten built-in values that have a name without @
    #[arg(long, conflicts_with_all = CHANGES)]
    list: bool,

    /// With --list, print all built-in values instead
    #[arg(long, requires = "list", conflicts_with_all = CHANGES)]
    built_in: bool,
}

/// The options that are only for changing values.
const CHANGES: [&str; 8] = ["follow", "strict", "into", "by", "lines", "topics", "merge", "unset"];

impl Set {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        if self.list {
            return self.list(global, &config);
        }
        self.into.as_deref().map(check_name).transpose()?;
        let name = self.single_name()?;
        let lifetime = global.expire.and_then(Lifetime::limit);
        if self.follow {
            if let (None, Some(first)) = (&name, self.assignments.first()) {
                let cause = format!(
                    "--follow reads its values from standard input, but {} is given",
                    quote(first)
                );
                return Err(bad_input(cause, "give only a NAME, or no argument"));
            }
            let as_text =
                |name| InputOptions { prefix: Some(name), format: Format::Text, merges: false };
            let lines = ValueLines::new(name.as_deref().map_or(self.options(), as_text), lifetime);
            return global.follow(&config, lines, self.strict);
        }
        let has_arguments = !self.assignments.is_empty() || !self.unset.is_empty();
        let input = if name.is_some() || !has_arguments { read_input()? } else { Vec::new() };
        // A mistake in the input is reported even if the display is missing.
        let display = global.open(&config);
        let scene = display
            .as_ref()
            .map_or_else(|_| Scene::new(config.panel), |display| display.current_scene());
        let mut batch = Batch::new(&scene, Limit::COMMAND);
        if has_arguments {
            self.add_arguments(&mut batch, name.as_deref(), &String::from_iter(decode(&input)))?;
        } else if batch.add_input(self.options(), &input, usize::MAX)?.has_mixed_records {
            output::notice(
                "one JSON record has overwritten values of another; to keep the records apart, use --into NAME with --by FIELD or with --lines",
            );
        }
        batch.check_count()?;
        batch.take_samples();
        display?.update(OnFailure::Store, |scene, now| {
            batch.check_limits(scene)?;
            scene.set_values(&batch, lifetime, now);
            Ok(())
        })
    }

    fn options(&self) -> InputOptions<'_> {
        let format = match &self.by {
            Some(key) => Format::Records(key),
            None if self.lines => Format::Lines,
            None if self.topics => Format::Topics,
            None => Format::Values,
        };
        InputOptions { prefix: self.into.as_deref(), format, merges: self.merge }
    }

    fn full_name(&self, name: &str) -> Result<String> {
        let full_name = self.options().full_name(name);
        check_name(name).and_then(|()| check_name(&full_name)).map(|()| full_name)
    }

    /// Returns the name whose value comes from standard input, if that is what the arguments ask for.
    fn single_name(&self) -> Result<Option<String>> {
        match &self.assignments[..] {
            [name] if !name.contains('=') => self.full_name(name).map(Some),
            _ => Ok(None),
        }
    }

    fn add_arguments(
        &self,
        batch: &mut Batch,
        single_name: Option<&str>,
        input: &str,
    ) -> Result<()> {
        let has_no_input = single_name.is_some() && input.trim().is_empty();
        if self.into.is_some() && has_no_input {
            return Ok(());
        }
        let only_unsets = self.assignments.is_empty();
        let mut removal =
            if only_unsets { Update::default() } else { self.options().replacement() };
        for name in &self.unset {
            removal.unset(&self.full_name(name)?)?;
        }
        batch.add_incomplete(removal)?;
        if let Some(name) = single_name {
            return batch.add(Update::of_one(name, input.trim_end_matches('\n'))?);
        }
        for assignment in &self.assignments {
            let Some((name, text)) = assignment.split_once('=') else {
                let hint = "write NAME=VALUE with no space around the =, and in quotes if the value has spaces";
                return Err(bad_input(format!("{} is not NAME=VALUE", quote(assignment)), hint));
            };
            batch.add(Update::of_one(&self.full_name(name.trim())?, text)?)?;
        }
        Ok(())
    }

    fn list(&self, global: &Global, config: &Config) -> Result<()> {
        if let Some(name) = self.assignments.first() {
            let cause =
                format!("--list prints all values, and cannot be used with {}", quote(name));
            return Err(bad_input(cause, "to print one value, run `lcdctl get NAME`"));
        }
        let mut display = global.open(config)?;
        let values = if self.built_in { display.built_in_values() } else { display.all_values() };
        output::lines(values.into_iter().map(|(name, text)| format!("{name}={text}")))
    }
}

fn read_input() -> Result<Vec<u8>> {
    value::stdin(
        "select the values that you need first, for example with `jq` or `grep`; to read an endless stream, add --follow",
    )
}
