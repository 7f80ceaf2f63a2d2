//! Finds risks in a wiring on the Pi's header. `setup` and `doctor` print them as warnings.

use super::header;
use crate::error::Mistake;
use crate::transport::{Line, Peripheral, Wire};

pub fn on_header(lines: &[Line], is_pi_5: bool) -> Vec<Mistake> {
    let has_rw = lines.iter().any(|line| line.wire == Wire::ReadWrite);
    let of = |line: &Line| {
        [
            peripheral_conflict(&line.describe(true), line.offset, is_pi_5),
            pulled_up_enable(line, has_rw),
        ]
    };
    lines.iter().flat_map(of).flatten().collect()
}

/// `wire` is what the warning calls the line.
pub fn peripheral_conflict(wire: &str, gpio: u32, is_pi_5: bool) -> Option<Mistake> {
    let Peripheral { name, how_to_free, .. } =
        Peripheral::on(gpio, is_pi_5).filter(Peripheral::is_on)?;
    Some(Mistake {
        problem: format!(
            "{wire} belongs to {name}, which is enabled; using the line breaks that until the next boot"
        ),
        hint: format!("move that wire, or {how_to_free}"),
    })
}

fn pulled_up_enable(line: &Line, has_rw: bool) -> Option<Mistake> {
    let (finding, hint) = if has_rw {
        (
            "and R/W is on a GPIO. DANGER: whenever the lines are inputs, as at boot, a 5 V module drives 5 V into the Pi",
            "connect R/W to ground, or move E to GPIO9-27, or add a 4.7 kΩ pull-down from E to ground",
        )
    } else {
        (
            "so each command starts with a stray pulse if the kernel lets released lines float",
            "lcdctl recovers from that pulse; to avoid it, move E to GPIO9-27 or add a 4.7 kΩ pull-down",
        )
    };
    (line.wire == Wire::Enable && header::is_pulled_up(line.offset)).then(|| Mistake {
        problem: format!("{} is pulled up, {finding}", line.describe(true)),
        hint: hint.into(),
    })
}
