//! Version 4 stores a line that has not ended yet like any other value.

use serde_json::json;

use super::{Object, add};

pub fn upgrade(file: &mut Object) -> Option<()> {
    add(file.get_mut("scene")?.get_mut("values")?.as_object_mut()?, json!({"unfinished": {}}));
    Some(())
}
