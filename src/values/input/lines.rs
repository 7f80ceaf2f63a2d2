//! Reads each line as one item of a list.

use anyhow::Result;

use super::{InputOptions, at_line, json, markup, to_text};
use crate::error::bad_input;
use crate::text::decode;
use crate::values::Update;
use crate::values::store::MAX_VALUES;

/// The update replaces the earlier list, even if there is no line.
pub fn parse(input: &[u8], options: InputOptions) -> Result<Update> {
    if decode(input).skip_while(|&c| c != '\0').any(|c| !"\0\n".contains(c)) {
        let hint = "send lines of text; if NUL characters separate them, convert those with `tr '\\0' '\\n'`";
        return Err(bad_input("the input is binary data", hint));
    }
    let text = to_text(input);
    markup::check_text(&text)?;
    let first_json =
        json::is_json(&text).then(|| json::first_document(text.trim_start()).ok()).flatten();
    if first_json.is_some_and(|(document, _)| document.contains('\n')) {
        let hint =
            "put each object on one line with `jq -c`; a JSON list need not be read as lines";
        return Err(bad_input("the input is JSON with several lines", hint));
    }
    let mut update = Update::default();
    update.remove_items(options.prefix.unwrap_or_default());
    let lines = text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty());
    for (item, (index, line)) in lines.enumerate() {
        let name = options.full_name(&item.to_string());
        let added = if json::is_object(line) {
            json::add(&mut update, Some(&name), line.trim())
        } else {
            update.set_shortened(&name, line)
        };
        at_line(added, || index)?;
        if update.texts.len() > MAX_VALUES {
            let hint = "keep only the first lines, for example with `head -n 20`";
            return Err(bad_input("the lines have more than 4,096 values", hint));
        }
    }
    Ok(update)
}
