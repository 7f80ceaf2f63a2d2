//! Adjusts the help that clap generates.

use clap::Command;

use super::table::Group;

/// Lists the commands under headings, which clap cannot do.
pub fn group_commands(root: Command, groups: &[Group]) -> Command {
    let mut template = String::from("{about-with-newline}\n{usage-heading} {usage}\n");
    for group in groups {
        template += &format!("\n{}:\n", group.heading);
        for command in group.commands.iter().filter_map(|entry| root.find_subcommand(entry.name)) {
            let about = command.get_about().map(ToString::to_string).unwrap_or_default();
            template += &format!("  {:<15}{about}\n", command.get_name());
        }
    }
    template += "\nRun `lcdctl COMMAND --help` to see the options of a command.\n";
    root.help_template(template + "\nGlobal options:\n{options}{after-help}")
}
