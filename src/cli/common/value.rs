//! Parsers for the values of arguments.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::os::unix::ffi::OsStringExt;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use clap::builder::{OsStringValueParser, TypedValueParser};
use rustix::process::{Resource, getrlimit};

use crate::error::bad_input;
use crate::output;
use crate::scene::{Lifetime, Name};
use crate::text::{decode, pasted, read_limited, read_stdin};

/// This byte marks an argument as text. A real argument cannot contain it.
const MARK: u8 = 0;
/// 100 years. A display never runs that long, and adding it to a time cannot overflow.
const MAX_DURATION: Duration = Duration::from_secs(100 * 365 * 24 * 3600);

/// Marks arguments that start with a dash but are not options, such as `-5°C`, `-> ok` and `--:--`,
/// so that clap treats them as text.
pub fn mark_dashed_text(
    arguments: impl Iterator<Item = OsString>,
) -> impl Iterator<Item = OsString> {
    arguments.map(|argument| match argument.as_encoded_bytes() {
        b"-" | b"--" => argument,
        [b'-', b'-', first, ..] | [b'-', first, ..] if first.is_ascii_alphabetic() => argument,
        text @ [b'-', ..] => OsString::from_vec([&[MARK], text].concat()),
        _ => argument,
    })
}

/// Parsing needs many times the size of the arguments. Without this check, running out of memory
/// would abort the process with no useful message.
pub fn check_room_for(arguments: &[OsString]) -> Result<()> {
    let cost: u64 = arguments.iter().map(|argument| 2000 + 40 * argument.len() as u64).sum();
    if getrlimit(Resource::As).current.is_some_and(|limit| cost > limit) {
        let hint = "send the text on standard input, or raise `ulimit -v`";
        return Err(bad_input("the arguments are too long for the memory that is allowed", hint));
    }
    Ok(())
}

pub fn without_marks(text: &str) -> String {
    text.replace(char::from(MARK), "")
}

/// Accepts an argument exactly as it was typed, in any encoding.
pub fn word() -> impl TypedValueParser<Value = OsString> {
    OsStringValueParser::new().map(|argument| {
        OsString::from_vec(argument.into_vec().into_iter().filter(|&byte| byte != MARK).collect())
    })
}

pub fn string() -> impl TypedValueParser<Value = String> {
    word().map(|word| decode(word.as_encoded_bytes()).collect())
}

pub fn path() -> impl TypedValueParser<Value = PathBuf> {
    word().try_map(|word| if word.is_empty() { Err("the name is empty") } else { Ok(word.into()) })
}

pub fn count(text: &str) -> Result<usize, &'static str> {
    text.trim().parse().map_err(|_| "expected a whole number that is 0 or more")
}

pub fn name(text: &str) -> Result<Name, &'static str> {
    without_marks(text).parse()
}

pub fn duration(text: &str) -> Result<Duration, &'static str> {
    pasted::duration(text)
        .map(|time| time.min(MAX_DURATION))
        .ok_or("expected a time and its unit, such as 300ms or 2s")
}

pub fn interval(text: &str) -> Result<Duration, &'static str> {
    Some(duration(text)?)
        .filter(|time| !time.is_zero())
        .ok_or("expected a time above 0, such as 300ms")
}

pub fn lifetime(text: &str) -> Result<Lifetime, &'static str> {
    if text.eq_ignore_ascii_case("never") {
        return Ok(Lifetime::Unlimited);
    }
    interval(text)
        .map(Lifetime::Limited)
        .or(Err("expected a time above 0 with its unit, such as 30s, or never"))
}

/// Reads all of standard input. `hint` says what to do if that is too long.
pub fn stdin(hint: &str) -> Result<Vec<u8>> {
    if io::stdin().is_terminal() {
        output::notice("reading text from the terminal; end it with Ctrl-D");
    }
    read_stdin(hint)
}

/// Returns the arguments joined by spaces. If there are none, reads standard input.
pub fn text_or_stdin(words: &[OsString]) -> Result<Vec<u8>> {
    let hint = "shorten it with `head` or `tail`; `print`, `bar` and `set` can read an endless stream with --follow";
    if words.is_empty() {
        return stdin(hint);
    }
    let joined = words.iter().map(|word| word.as_encoded_bytes()).collect::<Vec<_>>().join(&b' ');
    read_limited(Ok(&joined[..]), "the text", hint)
}
