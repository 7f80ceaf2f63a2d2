//! Where a setting was written, so that an error can name it as the user did.

/// Keys are given with their table, as in `pins.rs`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    File,
    /// Of `setup`.
    Options,
}

impl Source {
    pub fn key(self, key: &str) -> String {
        match self {
            Self::File => key.into(),
            Self::Options => format!("--{}", parts(key).1),
        }
    }

    /// As it was given.
    pub fn entry(self, key: &str, value: &str) -> String {
        format!("{}{}{value}", self.key(key), if self == Self::File { " = " } else { " " })
    }

    /// As it should be typed.
    pub fn advice(self, key: &str, value: &str) -> String {
        match (self, parts(key)) {
            (Self::File, (table, name)) => format!("{name} = {value} under [{table}]"),
            (Self::Options, _) => self.entry(key, value),
        }
    }
}

/// The table, which is empty at the top level, and the name.
pub fn parts(key: &str) -> (&str, &str) {
    key.split_once('.').unwrap_or(("", key))
}
