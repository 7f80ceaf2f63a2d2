//! What is unwise about a wiring on the Pi's header, for `setup` and `doctor` to warn of.

use super::header;
use crate::transport::{Line, Peripheral, Wire};

pub struct Hazard {
    pub finding: String,
    pub hint: String,
}

pub fn on_header(lines: &[Line]) -> Vec<Hazard> {
    let has_rw = lines.iter().any(|line| line.wire == Wire::ReadWrite);
    let of = |line| [taken_from_peripheral(line), pulled_up_enable(line, has_rw)];
    lines.iter().flat_map(of).flatten().collect()
}

fn taken_from_peripheral(line: &Line) -> Option<Hazard> {
    let Peripheral { name, how_to_free, .. } =
        Peripheral::on(line.offset).filter(Peripheral::is_on)?;
    Some(Hazard {
        finding: format!(
            "{} belongs to {name}, which is on: a command takes it away until the next boot",
            line.describe(true)
        ),
        hint: format!("move that wire, or {how_to_free}"),
    })
}

fn pulled_up_enable(line: &Line, has_rw: bool) -> Option<Hazard> {
    let (finding, hint) = match has_rw {
        true => (
            "and R/W is on a GPIO. DANGER: whenever the lines are inputs, as at boot, a 5 V module drives 5 V into the Pi",
            "tie R/W to ground, or move E to GPIO9-27, or add a 4.7 kΩ pull-down from E to ground",
        ),
        false => (
            "so on kernels that let released lines float each command starts with a stray pulse",
            "lcdctl allows for that; to be rid of it, move E to GPIO9-27 or add a 4.7 kΩ pull-down",
        ),
    };
    (line.wire == Wire::Enable && header::is_pulled_up(line.offset)).then(|| Hazard {
        finding: format!("{} is pulled up, {finding}", line.describe(true)),
        hint: hint.into(),
    })
}
