//! The name of a built-in value, such as `@cpu` or `@disk.free(/srv)`.

use std::fmt;

use super::{BUILT_INS, BuiltIn, Parameter, Reader};
use crate::error::{Mistake, most_similar, quote};
use crate::values::needs_item;

/// These names also work without `@`. The list must not grow, because a new entry would change
/// what a user's layout shows while the user's value of that name is unset.
pub const SHORT_NAMES: [&str; 10] =
    ["time", "date", "host", "ip", "uptime", "load", "cpu", "mem", "disk", "temp"];

/// Selects one built-in value.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Query {
    /// The index in [`BUILT_INS`].
    row: usize,
    pub parameter: Option<String>,
}

impl Query {
    /// Returns `None` unless the name is a short name or a valid name with `@`.
    pub fn named(name: &str) -> Option<Self> {
        if name.starts_with('@') && !needs_item(name) || SHORT_NAMES.contains(&name) {
            Self::parse(name).ok()
        } else {
            None
        }
    }

    pub fn parse(text: &str) -> Result<Self, Mistake> {
        let text = text.strip_prefix('@').unwrap_or(text);
        let (name, rest) =
            text.split_once('(').map_or((text, None), |(name, rest)| (name, Some(rest)));
        let row = BUILT_INS
            .iter()
            .position(|built_in| built_in.name == name)
            .ok_or_else(|| unknown(name))?;
        let Some(rest) = rest else { return Ok(Self { row, parameter: None }) };
        let parameter = rest.strip_suffix(')').unwrap_or_default().trim();
        let (is_valid, hint) = match BUILT_INS[row].parameter {
            None => (false, format!("write @{name} without brackets")),
            Some(Parameter::MountPoint) => (
                parameter.starts_with('/'),
                format!("give the full path of a mount point, as in @{name}(/srv)"),
            ),
            Some(Parameter::Interface) => (
                !parameter.is_empty()
                    && !parameter.contains(|c: char| c.is_whitespace() || "/\"'".contains(c)),
                format!("give the name of a network interface, as in @{name}(eth0)"),
            ),
        };
        if !is_valid {
            return Err(Mistake::new(
                format!("{} cannot follow @{name}", quote(&format!("({rest}"))),
                hint,
            ));
        }
        Ok(Self { row, parameter: Some(parameter.into()) })
    }

    pub fn built_in(&self) -> &'static BuiltIn {
        &BUILT_INS[self.row]
    }

    pub fn is_clock(&self) -> bool {
        matches!(self.built_in().reader, Reader::Clock(_))
    }

    /// Whether the value must be read each second even while its page is hidden.
    pub fn is_continuous(&self) -> bool {
        matches!(self.built_in().reader, Reader::Continuous(_))
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "@{}", self.built_in().name)?;
        self.parameter.as_ref().map_or(Ok(()), |parameter| write!(f, "({parameter})"))
    }
}

fn unknown(name: &str) -> Mistake {
    let names = || BUILT_INS.iter().map(|built_in| built_in.name);
    let all = format!("the built-in values are @{}", Vec::from_iter(names()).join(", @"));
    // People write @ip.wlan0 for @ip(wlan0).
    let takes_interface = |name| {
        BUILT_INS.iter().any(|built_in| {
            built_in.name == name && matches!(built_in.parameter, Some(Parameter::Interface))
        })
    };
    let parts = name.rsplit_once('.').filter(|&(name, _)| takes_interface(name));
    let with_interface = parts.map(|(name, interface)| format!("{name}({interface})"));
    let hint = match most_similar(name, names()).or(with_interface.as_deref()) {
        Some(similar) => format!("did you mean @{similar}? {all}"),
        None => all,
    };
    Mistake::new(format!("{} is not a built-in value", quote(&format!("@{name}"))), hint)
}
