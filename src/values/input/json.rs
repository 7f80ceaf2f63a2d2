//! Turns a JSON document into values. Nested keys are joined with a dot.
//!
//! Each member is first read as raw text. So one member that `serde_json::Value` would refuse, such as
//! 1e999 or half of an emoji, does not make the document invalid. No tree is built in memory.

use std::fmt;

use anyhow::Result;
use serde::Deserializer as _;
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use serde_json::{Deserializer, Number};

use super::join;
use crate::error::{bad_input, quote};
use crate::values::name::name_from_key;
use crate::values::store::MAX_VALUES;
use crate::values::update::Removal;
use crate::values::{Update, is_valid_name};

pub const MAX_JSON_BYTES: usize = 1 << 20;
const MAX_NESTING: usize = 16;
const TOO_DEEP: &str = "the JSON has more than 16 levels";
const SELECT_WITH_JQ: &str =
    "select the values that you need first, for example with `jq -c '{temp, wind}'`";

/// Whether the text begins as an object or a list does.
pub fn is_json(text: &str) -> bool {
    text.trim_start().starts_with(['{', '['])
}

/// Whether the whole text is one object or one list.
pub fn is_document(text: &str) -> bool {
    is_json(text) && is_valid(text)
}

pub fn is_object(text: &str) -> bool {
    text.trim_start().starts_with('{') && is_valid(text)
}

/// Whether the whole text is one number, one string, `true`, `false` or `null`.
pub fn is_scalar(text: &str) -> bool {
    !is_json(text) && is_valid(text)
}

fn is_valid(text: &str) -> bool {
    serde_json::from_str::<&RawValue>(text).is_ok()
}

/// Returns the document that fills a line.
pub fn only_document(line: &str) -> Result<&str> {
    let (document, rest) = first_document(line.trim_start())?;
    if rest.trim().is_empty() {
        return Ok(document);
    }
    let cause = format!("{} follows a JSON document", quote(rest.trim()));
    Err(bad_input(cause, "write one object or list on each line"))
}

/// Returns the document at the start of the text, and the text after it.
pub fn first_document(text: &str) -> Result<(&str, &str)> {
    let mut documents = Deserializer::from_str(text).into_iter::<&RawValue>();
    match documents.next() {
        Some(Ok(json)) if json.get().len() <= MAX_JSON_BYTES => {
            Ok((json.get(), &text[documents.byte_offset()..]))
        }
        _ if text.len() > MAX_JSON_BYTES => {
            Err(bad_input("the JSON is larger than 1 MiB", SELECT_WITH_JQ))
        }
        other => Err(invalid(text, other.and_then(Result::err))),
    }
}

/// Adds the values of an object or a list.
pub fn add(update: &mut Update, parent: Option<&str>, document: &str) -> Result<()> {
    let mut skipped = None;
    let root =
        Container { update, skipped: &mut skipped, name: parent, depth: 0, is_replaced: false };
    if let Err(error) = root.read(document) {
        return Err(if update.texts.len() > MAX_VALUES {
            bad_input("the JSON has more than 4,096 values", SELECT_WITH_JQ)
        } else {
            invalid(document, Some(error))
        });
    }
    match skipped {
        Some(reason) if update.texts.is_empty() => Err(bad_input(reason, SELECT_WITH_JQ)),
        _ => Ok(()),
    }
}

/// Returns the text of anything but an object or a list, or `None` for `null`.
pub fn scalar(json: &str) -> Result<Option<String>> {
    Ok(match json {
        "null" => None,
        _ if json.starts_with('"') => {
            Some(string(json).map_err(|error| invalid(json, Some(error)))?)
        }
        // 21.50 becomes 21.5. Whole numbers keep all their digits.
        _ if json.contains(['.', 'e', 'E']) => {
            let shortest = json.parse().ok().and_then(Number::from_f64);
            Some(shortest.map_or(json.into(), |number| number.to_string()))
        }
        _ => Some(json.into()),
    })
}

fn invalid(text: &str, error: Option<serde_json::Error>) -> anyhow::Error {
    if text.matches(['{', '[']).count() > text.matches(['}', ']']).count() + MAX_NESTING {
        return bad_input(TOO_DEEP, SELECT_WITH_JQ);
    }
    // Python's `json.dumps` writes these words, for example for a sensor that could not be read.
    let hint = if text.contains("NaN") || text.contains("Infinity") {
        "JSON has no NaN or Infinity; send null instead, which unsets the value"
    } else if text.strip_prefix('[').is_some_and(|rest| rest.starts_with(char::is_alphabetic)) {
        "if this line is a heading, remove it first with `grep -v '^\\['`"
    } else {
        "write an object such as {\"temp\": 21.5}; in a stream it must be on one line, as `jq -c` prints it"
    };
    let reason = error.map_or(String::new(), |error| format!(": {error}"));
    let first_line = text.lines().next().unwrap_or(text);
    bad_input(format!("{} is not valid JSON{reason}", quote(first_line)), hint)
}

/// An object or a list whose members are being added to an update.
struct Container<'a> {
    update: &'a mut Update,
    /// Why a member was left out, if one was.
    skipped: &'a mut Option<&'static str>,
    name: Option<&'a str>,
    depth: usize,
    /// Whether the update already removes the old members, because they are part of a list.
    is_replaced: bool,
}

impl Container<'_> {
    fn read(self, json: &str) -> serde_json::Result<()> {
        Deserializer::from_str(json).deserialize_any(self)
    }

    fn add<E: de::Error>(&mut self, key: &str, json: &str) -> Result<(), E> {
        let name = join(self.name, key);
        // The members under an empty key have valid names, which begin with a dot.
        let is_usable = is_valid_name(&name) || name.is_empty() && is_json(json);
        if !is_usable {
            *self.skipped = Some("a key of the JSON is empty, or has more than 128 characters");
        } else if !is_json(json) {
            self.add_scalar(&name, json).map_err(E::custom)?;
        } else if self.depth + 1 == MAX_NESTING {
            *self.skipped = Some(TOO_DEEP);
        } else {
            let Self { update, skipped, depth, is_replaced, .. } = self;
            let child = Container {
                update,
                skipped,
                name: Some(&name),
                depth: *depth + 1,
                is_replaced: *is_replaced,
            };
            child.read(json).map_err(E::custom)?;
        }
        if self.update.texts.len() > MAX_VALUES {
            Err(E::custom("too many values"))
        } else {
            Ok(())
        }
    }

    fn add_scalar(&mut self, name: &str, json: &str) -> Result<()> {
        match scalar(json)? {
            Some(text) => self.update.set_from_json(name, &text),
            None if self.is_replaced => Ok(()),
            None => self.update.unset(name),
        }
    }
}

impl<'de> Visitor<'de> for Container<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object or a list")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut members: A) -> Result<(), A::Error> {
        while let Some((key, json)) = members.next_entry::<&RawValue, &RawValue>()? {
            let key = string(key.get()).map_err(de::Error::custom)?;
            self.add(&name_from_key(&key), json.get())?;
        }
        Ok(())
    }

    /// A list replaces the earlier list of its name.
    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<(), A::Error> {
        if let (Some(name), false) = (self.name, self.is_replaced) {
            self.update.remove_items(name);
        }
        self.is_replaced = true;
        let mut length = 0;
        while let Some(json) = items.next_element::<&RawValue>()? {
            self.add(&length.to_string(), json.get())?;
            length += 1;
        }
        if self.name.is_none() {
            self.update.removals.insert(Removal::UnnamedItems(length));
            self.update.list_length = Some(length);
        }
        Ok(())
    }
}

/// Decodes a JSON string. It is read as bytes, because only then may it have half of a UTF-16 pair.
fn string(json: &str) -> serde_json::Result<String> {
    struct ValidParts;

    impl Visitor<'_> for ValidParts {
        type Value = String;

        fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.write_str("a string")
        }

        fn visit_bytes<E>(self, bytes: &[u8]) -> Result<String, E> {
            Ok(bytes.utf8_chunks().map(|chunk| chunk.valid()).collect())
        }
    }

    Deserializer::from_str(json).deserialize_bytes(ValidParts)
}
