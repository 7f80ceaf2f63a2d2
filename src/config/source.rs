//! Records where a setting came from, so that an error can use the words that the user typed.

/// In the methods below, a key includes its table, as in `pins.rs`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    File,
    /// The setting is an option of `setup`.
    Options,
}

impl Source {
    pub fn key(self, key: &str) -> String {
        match self {
            Self::File => key.into(),
            Self::Options => format!("--{}", parts(key).1),
        }
    }

    /// Returns a setting as the user wrote it.
    pub fn entry(self, key: &str, value: &str) -> String {
        format!("{}{}{value}", self.key(key), if self == Self::File { " = " } else { " " })
    }

    /// Returns a setting as the user should write it, including its table.
    pub fn advice(self, key: &str, value: &str) -> String {
        match (self, parts(key)) {
            (Self::File, (table, name)) => format!("{name} = {value} under [{table}]"),
            (Self::Options, _) => self.entry(key, value),
        }
    }
}

/// Splits a key into its table and its name. The table is empty for a key at the top of the file.
pub fn parts(key: &str) -> (&str, &str) {
    key.split_once('.').unwrap_or(("", key))
}
