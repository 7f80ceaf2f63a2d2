//! Parsers for arguments that take one of a few words.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::hd44780::Direction;
use crate::text::{Align, Wrap};

pub fn align() -> impl TypedValueParser<Value = Align> {
    one_of(&[("left", Align::Left), ("center", Align::Center), ("right", Align::Right)])
}

pub fn wrap() -> impl TypedValueParser<Value = Wrap> {
    one_of(&[
        ("char", Wrap::Char),
        ("word", Wrap::Word),
        ("none", Wrap::None),
        ("scroll", Wrap::Scroll),
    ])
}

pub fn direction() -> impl TypedValueParser<Value = Direction> {
    one_of(&[("left", Direction::Left), ("right", Direction::Right)])
}

pub fn one_of<T: Copy + Send + Sync + 'static>(
    choices: &'static [(&'static str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|&(name, _)| name)).try_map(move |typed| {
        let choice = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(&typed));
        choice.map(|&(_, value)| value).ok_or("unknown choice")
    })
}
