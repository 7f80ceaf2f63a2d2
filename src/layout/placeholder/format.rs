//! The FORMAT of a placeholder: its alignment, its width and its decimals.

use crate::text::Align;

pub const MAX_WIDTH: usize = 80;
pub const MAX_DECIMALS: usize = 9;

#[derive(Clone, Copy, Default)]
pub struct Format {
    pub align: Option<Align>,
    pub(super) width: Option<Width>,
    pub pads_with_zeros: bool,
    pub decimals: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Width {
    /// As many cells as the value needs.
    Natural,
    Fixed(usize),
    /// An equal share of the cells that the rest of the row leaves.
    Share,
}

impl Format {
    /// Parses `[<^>][WIDTH][.DECIMALS]`.
    pub(super) fn parse(format: &str) -> Option<Self> {
        let number =
            |digits: &str| if digits.starts_with('+') { None } else { digits.parse().ok() };
        let align = match format.chars().next() {
            Some('<') => Some(Align::Left),
            Some('^') => Some(Align::Center),
            Some('>') => Some(Align::Right),
            _ => None,
        };
        let rest = if align.is_some() { &format[1..] } else { format };
        let (width, decimals) = match rest.split_once('.') {
            Some((width, decimals)) => {
                (width, Some(number(decimals).filter(|&count| count <= MAX_DECIMALS)?))
            }
            None => (rest, None),
        };
        let pads_with_zeros = width.starts_with('0');
        let width = match width {
            "" => None,
            "*" => Some(Width::Share),
            _ => Some(Width::Fixed(number(width).filter(|cells| (1..=MAX_WIDTH).contains(cells))?)),
        };
        Some(Self { align, width, pads_with_zeros, decimals })
    }
}
