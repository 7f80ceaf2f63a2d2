//! The table of commands.

use anyhow::Result;
use clap::ArgMatches;

use super::global::Global;

/// The commands that `--help` lists under one heading.
pub struct Group {
    pub heading: &'static str,
    pub commands: &'static [Command],
}

pub struct Command {
    pub name: &'static str,
    pub add_arguments: fn(clap::Command) -> clap::Command,
    pub run: fn(&ArgMatches, &Global) -> Result<()>,
}

impl Command {
    pub fn definition(&self) -> clap::Command {
        (self.add_arguments)(clap::Command::new(self.name))
    }
}

/// Makes the table. Each command's type derives `clap::Args`, and has `fn run(self, &Global)`.
macro_rules! commands {
    ($($heading:literal { $($name:literal => $arguments:ty,)* })*) => {
        &[$(Group {
            heading: $heading,
            commands: &[$(Command {
                name: $name,
                add_arguments: <$arguments as clap::Args>::augment_args,
                run: |matches, global| <$arguments>::from_arg_matches(matches)?.run(global),
            }),*],
        }),*]
    };
}

pub(crate) use commands;
