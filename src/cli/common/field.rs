//! The options that name a field, for every command that writes into one.

use anyhow::Result;
use clap::{Arg, Args};

use super::value;
use crate::hd44780::{Field, Geometry};

#[derive(Debug, Args)]
pub struct FieldOptions {
    /// The field's row
    #[arg(long, value_name = "R", value_parser = value::count)]
    row: Option<usize>,

    /// The field's first column [default: 0]
    #[arg(long, value_name = "C", value_parser = value::count, requires = "row")]
    col: Option<usize>,

    /// The field's width [default: to the end of the row]
    #[arg(long, value_name = "W", value_parser = value::count, requires = "row")]
    width: Option<usize>,
}

impl FieldOptions {
    /// `None` without `--row`.
    pub fn named(&self, geometry: Geometry) -> Result<Option<Field>> {
        self.row.map(|_| self.field(geometry)).transpose()
    }

    pub fn field(&self, geometry: Geometry) -> Result<Field> {
        geometry.field(self.row.unwrap_or(0), self.col.unwrap_or(0), self.width)
    }
}

/// For `mut_arg`, where a command has no other place to write.
pub fn required(row: Arg) -> Arg {
    row.required(true)
}
