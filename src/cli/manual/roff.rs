//! The parts of the roff language that both man pages need.

const LINE_LENGTH: usize = 70;

/// The date of a man page is the date that the changelog gives for this version.
pub fn title(section: u8) -> String {
    let version = env!("CARGO_PKG_VERSION");
    let heading = format!("\n## {version} (");
    let entry = include_str!("../../../CHANGELOG.md").split_once(&heading);
    let (date, _) = entry.expect("the changelog lacks this version").1.split_once(')').unwrap();
    format!(".TH LCDCTL {section} {date} \"lcdctl {version}\"")
}

pub fn fill(text: &str) -> String {
    break_lines(&escape(text))
}

/// Breaks text that is already escaped into short lines.
pub fn break_lines(roff: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in roff.split_ascii_whitespace().map(String::from) {
        match lines.last_mut().filter(|line| line.len() + word.len() < LINE_LENGTH) {
            Some(line) => *line += &format!(" {word}"),
            // In roff, a line that starts with a dot is a request, so the dot must be escaped.
            None => lines.push(if word.starts_with('.') { format!("\\&{word}") } else { word }),
        }
    }
    lines.join("\n")
}

pub fn escape(text: &str) -> String {
    let one = |c: char| match c {
        '\\' => r"\e".into(),
        '-' => r"\-".into(),
        '\'' => r"\(aq".into(),
        '"' => r"\(dq".into(),
        '`' => r"\(ga".into(),
        '~' => r"\(ti".into(),
        _ if c.is_ascii() => c.to_string(),
        _ => format!("\\[u{:04X}]", c as u32),
    };
    text.chars().map(one).collect()
}
