//! Finds the value that a user meant, if a layout has a name that is not set.

use std::collections::BTreeSet;

use super::Values;
use super::built_in::BUILT_INS;
use super::name::under;

/// Two wrong letters count as a typing mistake only in a name that has at least this length.
const LONG_NAME: usize = 8;

impl Values {
    /// A name in `used` is never suggested, because a layout that has both names means two values.
    pub fn correct_spelling(&self, name: &str, used: &BTreeSet<&str>) -> Option<String> {
        if self.get(name).is_some() || self.built_in(name).is_some() {
            return None;
        }
        let built_ins = BUILT_INS.iter().map(|built_in| format!("@{}", built_in.name));
        let mut unused =
            self.names().cloned().chain(built_ins).filter(|candidate| !used.contains(&**candidate));
        unused.find(|candidate| resembles(name, candidate))
    }

    /// Returns each name in a list's page that finds no value, with the name that was probably meant.
    pub fn correct_members(&self, list: &str, used: &BTreeSet<&str>) -> Vec<(String, String)> {
        let in_items = under(self.entries.map(), list).map(|name| &name[list.len() + 1..]);
        let members =
            BTreeSet::from_iter(in_items.filter_map(|name| Some(&name[name.find('.')?..])));
        let correct = |name: &str| {
            if let Some(member) = name.strip_prefix('.') {
                let is_meant =
                    |other: &&&str| !used.contains(**other) && resembles(member, &other[1..]);
                return members.iter().find(is_meant).map(|meant| meant.to_string());
            }
            if let Some((parallel, rest)) = name.split_once(".@item") {
                let meant = self
                    .correct_list(parallel)
                    .filter(|_| under(self.entries.map(), parallel).next().is_none())?;
                return Some(format!("{meant}.@item{rest}"));
            }
            let has_value = self.get(name).is_some() || self.built_in(name).is_some();
            Some(format!(".{name}"))
                .filter(|member| !has_value && members.contains(member.as_str()))
        };
        used.difference(&members).filter_map(|&name| Some((name.into(), correct(name)?))).collect()
    }

    /// Returns the name of a list that has items and resembles this name.
    pub fn correct_list(&self, list: &str) -> Option<&str> {
        let parents =
            self.names().flat_map(|name| name.match_indices('.').map(|(end, _)| &name[..end]));
        BTreeSet::from_iter(parents).into_iter().find(|parent| resembles(list, parent))
    }

    /// Whether a value that was just set may be the one that a layout calls `used`.
    pub fn may_be_meant_for(&self, name: &str, used: &str) -> bool {
        // A document's `cpu.temp` is no mistake if the layout's `temp` already has a value.
        let has_value = self.get(used).is_some() || self.built_in(used).is_some();
        let is_nested = |name: &str, other: &str| name.ends_with(&format!(".{other}"));
        if is_nested(name, used) || is_nested(used, name) {
            !has_value
        } else {
            resembles(used, name)
        }
    }
}

/// A layout often comes before its values, so this must not match a name that is merely new.
fn resembles(name: &str, candidate: &str) -> bool {
    let (name, candidate) = (name.to_lowercase(), candidate.to_lowercase());
    let last_part = if candidate.starts_with('@') { None } else { candidate.rsplit('.').next() };
    let candidate = candidate.trim_start_matches('@');
    if name == candidate || last_part == Some(&name) {
        return true;
    }
    // Names such as temp1 and temp2 belong to different values.
    let without_digits = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "");
    let allowed_mistakes = match name.chars().count().max(candidate.chars().count()) {
        ..3 => 0,
        3..LONG_NAME => 1,
        LONG_NAME.. => 2,
    };
    name.chars().next() == candidate.chars().next()
        && without_digits(&name) != without_digits(candidate)
        && strsim::osa_distance(&name, candidate) <= allowed_mistakes
}

#[cfg(test)]
mod tests {
    use super::resembles;

    #[test]
    fn only_a_likely_mistake_resembles_another_name() {
        for (name, meant) in [
            ("tmep", "@temp"),
            ("wifi", "@wifi"),
            ("Title", "title"),
            ("humidity", "weather.humidity"),
            ("temprature", "temperature"),
        ] {
            assert!(resembles(name, meant), "{name}");
        }
        for (name, other) in
            [("tea", "@temp"), ("id", "@ip"), ("cost", "@host"), ("t1x", "t2x"), ("up", "@net.up")]
        {
            assert!(!resembles(name, other), "{name}");
        }
    }
}
