//! The text of the hints in error messages. It names commands, flags and config keys.

use crate::error::{self, Hint};

/// Returns the cause of an error, and on the next line what to do about it.
pub fn describe(error: &anyhow::Error) -> String {
    format!("{error:#}\nhint: {}", hint_text(error))
}

pub fn hint_text(error: &anyhow::Error) -> String {
    text_of_hint(&error::hint(error))
}

fn text_of_hint(hint: &Hint) -> String {
    use Hint::*;
    let text = match hint {
        Text(text) => text,
        Either(hints) => &format!("{}; or {}", text_of_hint(&hints[0]), text_of_hint(&hints[1])),
        AllowCutting => {
            "shorten the text, scroll it with `print --wrap scroll`, or remove --strict to let lcdctl cut it"
        }
        AllowTransliteration => {
            "load a custom character with `lcdctl cgram-load`, or remove --strict to let lcdctl use similar letters"
        }
        FreeGlyphSlot => {
            "free a slot with `lcdctl cgram-load SLOT --free`, or remove --strict to let lcdctl use similar letters"
        }
        ShortenMarquee => {
            "shorten the line to 1,024 characters, or use `lcdctl scroll`, which accepts up to 1 MiB"
        }
        RenameTable { other_file } => &format!(
            "rename one of them; the other is in {}",
            other_file.as_deref().unwrap_or("the main config file")
        ),
        RemovePage => "remove a page with `lcdctl page remove NAME`, or give pages an --expire",
        ClearMainPage => "to erase its text, run `lcdctl clear`",
        ClearAlert => {
            "end one with `lcdctl alert --clear --id NAME`; `lcdctl alert --list` shows them"
        }
        ChooseInputFormat => {
            "remove other lines with `grep`; to read only a value, run `lcdctl set NAME`; for a list, add `--into NAME --lines`; for the output of mosquitto_sub, add --topics"
        }
        SendRecords => {
            "give --by a key of the records; if their list is inside an object, select it first, as in `lsblk -J | jq .blockdevices`"
        }
        UnsetValue => {
            "remove values with `lcdctl set --unset NAME`, or send fewer; `lcdctl set --list` shows them"
        }
        ChoosePage { missing, existing } => &format!(
            "create the page by writing to it with `--page {missing}`, or choose from {}; a page from the config file exists only after `lcdctl animate` has started",
            existing.join(", ")
        ),
        ChooseGlyphs => "choose the glyphs with --name NAME or --name LINE; --list shows them all",
        ChooseGlyphByLine => "choose one with --name LINE",
        ChooseChip { existing } => {
            &format!("set `chip` in the config file to one of {}", existing.join(", "))
        }
        ChooseBus => {
            "for a USB adapter or another kind of computer, give `setup` the options --board and --bus, or set `bus` under [i2c] in the config file"
        }
        UseSimulator => {
            "this computer has no /dev/gpiochip*; add --sim to try lcdctl without hardware"
        }
        CheckTiming => {
            "check [timing] in the config file; if there is no such table, this is a bug in lcdctl"
        }
        CheckReadWiring => {
            "check the module's power and the wiring of R/W (to pins.rw, not to ground), E and D7; or remove timing.busy_flag"
        }
        CheckI2cBoard => {
            "check the board's cable and power; `lcdctl doctor` also looks for it at other addresses"
        }
        RestartAfterUpgrade => {
            "start the command again; if you have gone back to an older lcdctl, run `lcdctl init` first"
        }
        RunDoctor => "run the command again; if it still fails, run `lcdctl doctor` and `dmesg`",
        WaitLonger => "wait longer with --timeout",
    };
    text.into()
}
