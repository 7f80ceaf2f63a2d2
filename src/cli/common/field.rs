//! The options that select a field: a range of cells in one row.

use anyhow::Result;
use clap::{Arg, Args};

use super::value;
use crate::hd44780::{Field, Geometry};

#[derive(Debug, Args)]
pub struct FieldOptions {
    /// The row to write in, counted from 0
    #[arg(long, value_name = "R", value_parser = value::count)]
    row: Option<usize>,

    /// The first column of the field [default: 0]
    #[arg(long, value_name = "C", value_parser = value::count, requires = "row")]
    col: Option<usize>,

    /// The width of the field [default: to the end of the row]
    #[arg(long, value_name = "W", value_parser = value::count, requires = "row")]
    width: Option<usize>,
}

impl FieldOptions {
    /// Returns the field, or `None` if `--row` was not given.
    pub fn named(&self, geometry: Geometry) -> Result<Option<Field>> {
        self.row.map(|_| self.field(geometry)).transpose()
    }

    pub fn field(&self, geometry: Geometry) -> Result<Field> {
        geometry.field(self.row.unwrap_or(0), self.col.unwrap_or(0), self.width)
    }
}

/// Makes `--row` required. A command that can only write to a field passes this to `mut_arg`.
pub fn required(row: Arg) -> Arg {
    row.required(true)
}
