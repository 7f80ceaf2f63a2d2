//! The filters that replace a value that is unset or empty.

use std::rc::Rc;

use super::{Argument, Parsed};
use crate::text::Text;
use crate::values::{Value, read_name};

pub fn or(argument: &mut Argument) -> Parsed {
    argument.require("the name of the other value")?;
    let name = read_name(argument.text).map_err(|mut mistake| {
        if !argument.text.contains('@') {
            mistake.hint = "give the name of a value, or use `default` for a fixed text".into();
        }
        mistake
    })?;
    argument.names.push(name.clone());
    Ok(Rc::new(move |value, lookup| {
        value.filter(|value| !value.is_empty()).or_else(|| lookup.get(&name))
    }))
}

pub fn default(argument: &mut Argument) -> Parsed {
    let label = Value::from_template(Text::from_line(argument.text, false));
    Ok(Rc::new(move |value, _| {
        value.filter(|value| !value.is_empty()).or_else(|| Some(label.clone()))
    }))
}
