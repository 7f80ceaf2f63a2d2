//! The values of arguments.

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
use crate::scene::PageName;
use crate::text::{decode, pasted, read_limited, read_stdin};

/// No real argument can hold it.
const MARK: u8 = 0;
/// For ever, yet small enough to add to any time.
const CENTURY: Duration = Duration::from_secs(100 * 365 * 24 * 3600);

/// Hides from clap the dashes that begin no option, as in `-5°C`, `-> ok` and `--:--`.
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

/// Parsing takes many times their size, and running out of memory would abort without a word.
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

/// An argument as it was typed, in any encoding.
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
    text.trim().parse().map_err(|_| "expected a whole number, from 0")
}

pub fn page_name(text: &str) -> Result<PageName, &'static str> {
    without_marks(text).parse()
}

pub fn duration(text: &str) -> Result<Duration, &'static str> {
    pasted::duration(text)
        .map(|time| time.min(CENTURY))
        .ok_or("expected a time and its unit, such as 300ms or 2s")
}

pub fn interval(text: &str) -> Result<Duration, &'static str> {
    Some(duration(text)?)
        .filter(|time| !time.is_zero())
        .ok_or("expected more than 0, such as 300ms")
}

/// Arguments joined by spaces, or with none, standard input.
pub fn text_or_stdin(words: &[OsString]) -> Result<Vec<u8>> {
    let hint = "shorten it with `head` or `tail`; `print` and `bar` take a stream with --follow";
    if words.is_empty() {
        if io::stdin().is_terminal() {
            output::remark("reading text from the terminal; end it with Ctrl-D");
        }
        return read_stdin(hint);
    }
    let joined = words.iter().map(|word| word.as_encoded_bytes()).collect::<Vec<_>>().join(&b' ');
    read_limited(Ok(&joined[..]), "the text", hint)
}
