//! The Raspberry Pi's 40-pin header.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum HeaderPin {
    Gpio(u32),
    Ground,
    Power(&'static str),
}

/// The position of each GPIO on the header, starting with GPIO0.
const POSITIONS: [u32; 28] = [
    27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18,
    22, 37, 13,
];

pub fn position_of(gpio: u32) -> Option<u32> {
    POSITIONS.get(gpio as usize).copied()
}

pub fn at(position: u32) -> Option<HeaderPin> {
    match position {
        1 | 17 => Some(HeaderPin::Power("3.3 V")),
        2 | 4 => Some(HeaderPin::Power("5 V")),
        6 | 9 | 14 | 20 | 25 | 30 | 34 | 39 => Some(HeaderPin::Ground),
        _ => (0..).zip(POSITIONS).find(|pin| pin.1 == position).map(|pin| HeaderPin::Gpio(pin.0)),
    }
}

/// Whether a GPIO goes high when nothing drives it. The others are pulled down.
pub fn is_pulled_up(gpio: u32) -> bool {
    gpio <= 8
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_of_the_40_positions_is_one_thing() {
        let gpios =
            (1..=40).filter(|&position| matches!(at(position).unwrap(), HeaderPin::Gpio(_)));
        assert_eq!(gpios.count(), POSITIONS.len());
        assert_eq!([at(0), at(41)], [None, None]);
        assert_eq!([2, 17, 25, 26].map(|gpio| position_of(gpio).unwrap()), [3, 11, 22, 37]);
    }
}
