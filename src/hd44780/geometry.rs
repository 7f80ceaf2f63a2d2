//! Maps the display's rows and columns to controllers and their lines.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::error::{bad_input, quote};

/// A size that one or two controllers can address.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    columns: usize,
    rows: usize,
}

impl Size {
    pub const COMMON: Self = Self { columns: 16, rows: 2 };

    /// There are two kinds of 16x1 module: one line of 16 cells, or two lines of 8.
    pub fn may_be_split(self) -> bool {
        self == Self { columns: 16, rows: 1 }
    }

    /// Shops call a 16x2 module "1602", "LCD1602" or "1602A".
    pub fn from_model_name(text: &str) -> Option<Self> {
        let digits = text.trim_matches(|c: char| !c.is_ascii_digit());
        let (columns, rows) = digits.split_at_checked(2)?;
        let (columns, rows): (u8, u8) = (columns.parse().ok()?, rows.parse().ok()?);
        format!("{columns}x{rows}").parse().ok()
    }
}

impl FromStr for Size {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let number = |digits: &str| digits.trim().parse::<usize>().ok();
        let (columns, rows) = text
            .split_once(['x', 'X', '×', '*'])
            .and_then(|(columns, rows)| number(columns).zip(number(rows)))
            .ok_or_else(|| match Self::from_model_name(text) {
                Some(size) => format!("{} is not a size; did you mean {size}?", quote(text)),
                None => format!("{} is not a size such as 16x2", quote(text)),
            })?;
        let addressable = |columns, rows| matches!((columns, rows), (1..=80, 1) | (1..=40, 2 | 4));
        if addressable(columns, rows) && columns >= rows {
            Ok(Self { columns, rows })
        } else if addressable(rows, columns) {
            Err(format!("{} has its rows first; did you mean {rows}x{columns}?", quote(text)))
        } else {
            Err(format!(
                "{} is not a size that the controller supports; the largest are 80x1, 40x2 or 40x4",
                quote(text)
            ))
        }
    }
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}x{}", self.columns, self.rows)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Geometry {
    pub columns: usize,
    pub rows: usize,
    /// Whether the right half of the only row is the controller's second line.
    pub split: bool,
}

/// The controller, the line and the place on that line that drive one cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CellAddress {
    pub controller: usize,
    pub line: usize,
    pub place: usize,
}

/// A range of cells in one row.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Field {
    pub row: usize,
    pub column: usize,
    pub width: usize,
}

impl Field {
    pub fn columns(self) -> Range<usize> {
        self.column..self.column + self.width
    }

    pub fn overlaps(self, other: Self) -> bool {
        let (own, theirs) = (self.columns(), other.columns());
        self.row == other.row && own.start < theirs.end && theirs.start < own.end
    }
}

impl Geometry {
    pub fn new(size: Size, split: bool) -> Self {
        Self { columns: size.columns, rows: size.rows, split: split && size.may_be_split() }
    }

    pub fn size(self) -> Size {
        Size { columns: self.columns, rows: self.rows }
    }

    pub fn is_valid(self) -> bool {
        self.size().to_string().parse().is_ok_and(|size| Self::new(size, self.split) == self)
    }

    pub fn controllers(self) -> usize {
        if self.rows == 4 && self.columns > 20 { 2 } else { 1 }
    }

    pub fn two_lines(self) -> bool {
        self.rows > 1 || self.split
    }

    pub fn cell_address(self, row: usize, column: usize) -> CellAddress {
        if self.split {
            let half = self.columns / 2;
            CellAddress { controller: 0, line: column / half, place: column % half }
        } else if self.controllers() == 2 {
            CellAddress { controller: row / 2, line: row % 2, place: column }
        } else {
            CellAddress { controller: 0, line: row % 2, place: row / 2 * self.columns + column }
        }
    }

    /// Returns the row and column of every cell, in reading order.
    pub fn cells(self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.rows * self.columns).map(move |cell| (cell / self.columns, cell % self.columns))
    }

    pub fn contains(self, field: Field) -> bool {
        self.field(field.row, field.column, Some(field.width)).is_ok()
    }

    pub fn whole_row(self, row: usize) -> Field {
        Field { row, column: 0, width: self.columns }
    }

    /// Checks a field that the user has given. Without a width, it reaches to the end of the row.
    pub fn field(self, row: usize, column: usize, width: Option<usize>) -> Result<Field> {
        let size = self.size();
        for (name, value, count) in [("row", row, self.rows), ("column", column, self.columns)] {
            if value >= count {
                return Err(bad_input(
                    format!("there is no {name} {value} on a {size} display"),
                    format!("{name}s count from 0, so the last is {}", count - 1),
                ));
            }
        }
        let room = self.columns - column;
        match width.unwrap_or(room) {
            width if (1..=room).contains(&width) => Ok(Field { row, column, width }),
            width => Err(bad_input(
                format!("width {width} does not fit at column {column} of a {size} display"),
                format!("give a width from 1 to {room}"),
            )),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn address(size: &str, split: bool, row: usize, column: usize) -> (usize, usize) {
        let cell_address = Geometry::new(size.parse().unwrap(), split).cell_address(row, column);
        (cell_address.controller, cell_address.line * 0x40 + cell_address.place)
    }

    #[test]
    fn rows_start_at_the_datasheets_addresses() {
        for (size, starts) in [
            ("16x1", &[(0, 0x00)][..]),
            ("8x2", &[(0, 0x00), (0, 0x40)]),
            ("16x2", &[(0, 0x00), (0, 0x40)]),
            ("40x2", &[(0, 0x00), (0, 0x40)]),
            ("16x4", &[(0, 0x00), (0, 0x40), (0, 0x10), (0, 0x50)]),
            ("20x4", &[(0, 0x00), (0, 0x40), (0, 0x14), (0, 0x54)]),
            ("40x4", &[(0, 0x00), (0, 0x40), (1, 0x00), (1, 0x40)]),
        ] {
            for (row, &start) in starts.iter().enumerate() {
                assert_eq!(address(size, false, row, 0), start, "{size} row {row}");
            }
        }
    }

    #[test]
    fn a_split_row_jumps_at_its_middle() {
        assert_eq!([7, 8].map(|column| address("16x1", true, 0, column).1), [0x07, 0x40]);
        assert_eq!([7, 8].map(|column| address("16x1", false, 0, column).1), [0x07, 0x08]);
    }

    #[test]
    fn impossible_sizes_are_refused() {
        for size in ["0x2", "41x2", "81x1", "16x3", "20x5", "16", "x", "-1x2"] {
            assert!(size.parse::<Size>().is_err(), "{size}");
        }
        assert!("2x16".parse::<Size>().unwrap_err().contains("16x2"));
    }
}
