//! `lcdctl raw`

use std::ops::Range;

use anyhow::Result;
use clap::Args;

use super::common::global::hidden_page_options;
use super::{Global, value};
use crate::error::{bad_input, quote};
use crate::hd44780::family::Family;
use crate::hd44780::{Byte, Geometry, Instruction};
use crate::scene::{Name, Scene};
use crate::screen::{Script, Step};
use crate::text::read_stdin;

const SYNTAX: &str =
    "write `cmd BYTE…`, `data BYTE…` or `wait DURATION`, as in `raw cmd 0x80 data 0x48`";

/// Send raw instruction and data bytes to the controller
///
/// The items are `cmd BYTE...`, `data BYTE...` and `wait DURATION`. Write a byte as 0x48, 48H or
/// 0b01001000. `data -` sends the bytes of standard input. lcdctl first repairs the display, and
/// then sends the bytes with the waits that the controller needs. Later commands know what the
/// bytes did. A function set lasts only until the next command.
#[derive(Debug, Args)]
#[command(args = hidden_page_options())]
#[command(after_help = "Example:\n  lcdctl raw cmd 0x80 data 0x48 0x69 wait 5ms cmd 0x0F")]
pub struct Raw {
    /// What to send, in order
    #[arg(value_name = "ITEM", required = true, value_parser = value::string())]
    items: Vec<String>,

    /// Send only to this half of a 40x4 [default: both]
    #[arg(long, value_name = "1|2", value_parser = value::count)]
    controller: Option<usize>,

    /// Allow a function set for a bus width that is not the one that is wired
    #[arg(long)]
    force: bool,
}

impl Raw {
    pub fn run(self, global: &Global) -> Result<()> {
        let config = global.load()?;
        let controllers = chosen_controllers(self.controller, config.panel.geometry)?;
        let mut steps = parse(&self.items, || read_stdin("send it in parts"))?;
        mark_extended_instructions(&mut steps, config.family)?;
        let script = Script { steps, controllers };
        let eight_bit = config.panel.eight_bit;
        let is_allowed = self.force || config.has_i2c_built_in();
        let contradicts = |step: &Step| match *step {
            Step::Send(byte @ Byte::Command(code)) if !is_allowed => match byte.into() {
                Instruction::FunctionSet(set) if set.eight_bit != eight_bit => Some(code),
                _ => None,
            },
            _ => None,
        };
        if let Some(code) = script.steps.iter().find_map(contradicts) {
            let (wired, asked) = if eight_bit { (8, 4) } else { (4, 8) };
            return Err(bad_input(
                format!(
                    "cmd 0x{code:02X} selects a bus of {asked} bits, but the display is wired with {wired}"
                ),
                format!(
                    "send 0x{:02X} instead, or add --force; the next command restores the bus width",
                    code ^ 0x10
                ),
            ));
        }
        global.open(&config)?.send(&script, |scene| require_shown(scene, global.page.as_ref()))
    }
}

/// Marks the instructions that come from a family's second table, and refuses a harmful one.
fn mark_extended_instructions(steps: &mut [Step], family: Family) -> Result<()> {
    let Some(mut table) = family.extended_table() else { return Ok(()) };
    for step in steps {
        match *step {
            Step::Send(Byte::Command(code)) if table.is_extended(code) => {
                if family.is_harmful(code) {
                    return Err(bad_input(
                        format!(
                            "cmd 0x{code:02X} turns the booster on, which can damage the panel at 5 V"
                        ),
                        "clear bit 2 of this instruction; --force does not allow it",
                    ));
                }
                *step = Step::Extended(code);
            }
            _ => {}
        }
    }
    Ok(())
}

/// Raw bytes always go to the module, so they can only change the page that is shown.
fn require_shown(scene: &Scene, page: Option<&Name>) -> Result<()> {
    match page.filter(|&page| !scene.is_showing(page)) {
        Some(page) => Err(bad_input(
            format!("raw can only write to what is shown, and the page \"{page}\" is not shown"),
            format!("first run `lcdctl page show {page}` and clear any alert, or remove --page"),
        )),
        None => Ok(()),
    }
}

/// Interprets `--controller`, which counts from 1 like the module's E pins.
pub fn chosen_controllers(choice: Option<usize>, geometry: Geometry) -> Result<Range<usize>> {
    match (choice, geometry.controllers()) {
        (None, count) => Ok(0..count),
        (Some(number), count) if (1..=count).contains(&number) => Ok(number - 1..number),
        (Some(number), _) => Err(bad_input(
            format!("a {} display has no controller {number}", geometry.size()),
            "--controller 1 and 2 are the upper and lower half of a 40x4",
        )),
    }
}

fn parse(items: &[String], mut stdin: impl FnMut() -> Result<Vec<u8>>) -> Result<Vec<Step>> {
    let separates = |c: char| c.is_whitespace() || c == ',';
    let words = items.iter().flat_map(|item| item.split(separates)).filter(|word| !word.is_empty());
    let words: Vec<_> = words.collect();
    let is_keyword =
        |word: &str| ["cmd", "data", "wait"].iter().any(|known| known.eq_ignore_ascii_case(word));
    if words.iter().filter(|&&word| word == "-").count() > 1 {
        return Err(bad_input("`-` is given twice", "standard input can be sent only once"));
    }
    if words.is_empty() {
        return Err(bad_input("there is nothing to send", SYNTAX));
    }
    let mut steps = Vec::new();
    for group in words.chunk_by(|_, next| !is_keyword(next)) {
        match (group[0].to_lowercase().as_str(), &group[1..]) {
            (first, _) if !is_keyword(first) => {
                return Err(bad_input(
                    format!("{} is not cmd, data or wait", quote(group[0])),
                    SYNTAX,
                ));
            }
            (keyword, []) => return Err(bad_input(format!("nothing follows `{keyword}`"), SYNTAX)),
            ("wait", [time]) => {
                steps.push(Step::Wait(value::duration(time).map_err(|expected| {
                    bad_input(format!("{} is not a duration", quote(time)), expected)
                })?))
            }
            ("wait", [_, extra, ..]) => {
                return Err(bad_input(format!("{} follows a wait", quote(extra)), SYNTAX));
            }
            (keyword, bytes) => {
                for &word in bytes {
                    match (keyword, word) {
                        ("data", "-") => steps.push(Step::Stream(stdin()?)),
                        ("data", _) => steps.push(Step::Send(Byte::Data(byte(word)?))),
                        _ => steps.push(Step::Send(Byte::Command(byte(word)?))),
                    }
                }
            }
        }
    }
    Ok(steps)
}

fn byte(word: &str) -> Result<u8> {
    let lower = word.to_lowercase();
    let in_base = |digits: &str, base| {
        if digits.starts_with('+') { None } else { u8::from_str_radix(digits, base).ok() }
    };
    let hex =
        lower.strip_prefix("0x").or(lower.strip_suffix('h')).and_then(|digits| in_base(digits, 16));
    let binary =
        || lower.strip_prefix("0b").and_then(|digits| in_base(&digits.replace('_', ""), 2));
    hex.or_else(binary).ok_or_else(|| {
        let readings = [(16, "hexadecimal"), (10, "decimal"), (2, "binary")];
        let readings: Vec<_> = (readings.iter())
            .filter(|&&(base, _)| (base == 2) == (lower.len() == 8))
            .filter_map(|&(base, name)| {
                Some(format!("0x{:02X} if it is {name}", in_base(&lower, base)?))
            })
            .collect();
        if readings.is_empty() {
            bad_input(
                format!("{} is not a byte", quote(word)),
                "write 0x00 to 0xFF, as 0x48, 48H or 0b01001000",
            )
        } else {
            bad_input(
                format!("{} is ambiguous without its base", quote(word)),
                format!("write {}", readings.join(", or ")),
            )
        }
    })
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use proptest::prelude::*;

    use super::*;

    fn parsed(line: &str) -> Result<Vec<Step>> {
        parse(&[line.into()], || Ok(b"\0\n".into()))
    }

    #[test]
    fn every_spelling_of_a_byte() {
        let sent = |byte| Step::Send(byte);
        assert_eq!(
            parsed("CMD 0X0f, 0BH 0b1111 data 0C0h - wait 5ms").unwrap(),
            [
                sent(Byte::Command(0x0F)),
                sent(Byte::Command(0x0B)),
                sent(Byte::Command(0x0F)),
                sent(Byte::Data(0xC0)),
                Step::Stream(b"\0\n".into()),
                Step::Wait(Duration::from_millis(5)),
            ]
        );
    }

    #[test]
    fn mistakes_name_the_item_and_a_fix() {
        for (line, says) in [
            ("data 48", "0x48 if it is hexadecimal, or 0x30 if it is decimal"),
            ("data 01001000", "0x48 if it is binary"),
            ("data 0x100", "\"0x100\" is not a byte"),
            ("data 0x+1", "is not a byte"),
            ("0x01", "not cmd, data or wait"),
            ("cmd data 0x01", "nothing follows `cmd`"),
            ("cmd -", "is not a byte"),
            ("wait 5", "\"5\" is not a duration"),
            ("wait 5ms 0x01", "\"0x01\" follows a wait"),
            ("data - -", "twice"),
        ] {
            let message = crate::cli::describe(&parsed(line).unwrap_err());
            assert!(message.contains(says), "{line}: {message}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(512))]

        #[test]
        fn any_items_are_steps_or_bad_input(
            line in r"((cmd|data|wait|-|0[xXb][0-9a-f_]{0,9}|[0-9]{0,22}(H|ms|y|\.5s)?|\PC{0,3}) ){0,8}"
        ) {
            match parsed(&line) {
                Ok(steps) => prop_assert!(!steps.is_empty()),
                Err(problem) => prop_assert_eq!(crate::error::status(&problem), 2),
            }
        }
    }
}
