//! Writes a config file, and keeps what an old file at that path has besides the hardware.

use std::fs::{self, File, OpenOptions, Permissions};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::{OpenOptionsExt, PermissionsExt};
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::merge::{Merged, merge};
use super::table::Origin;
use super::wiring_table::warning;
use super::{panel, syntax};
use crate::error::{failure, is_root};
use crate::file;
use crate::hd44780::Size;
use crate::text::{decode, read_limited};

/// Returns the text that was written, and paragraphs that tell the user what happened.
pub fn save(path: &Path, hardware: &str) -> Result<(String, Vec<String>)> {
    let name = path.display().to_string();
    let old = if path.is_file() {
        read_limited(File::open(path), &name, "check that it is the right file")?
    } else {
        Vec::new()
    };
    let Merged { text, kept, left_out, replaced } =
        merge(hardware, &String::from_iter(decode(&old)));
    let mut summary = format!("Wrote {name}.");
    if !kept.is_empty() {
        summary += &format!(" Kept from the old file: {}.", kept.join(", "));
    }
    if !replaced.is_empty() {
        summary += &format!("\nThese old settings no longer apply: {}.", replaced.join(", "));
    }
    if !old.is_empty() && old != text.as_bytes() {
        match save_copy(path, &old) {
            Ok(copy) => summary += &format!("\nA copy of the old file is in {}.", copy.display()),
            // The file may be writable although its directory is not, as with a bind mount.
            Err(error) if left_out.is_empty() => {
                summary += &format!("\nNo copy of the old file could be saved: {error}.");
            }
            Err(error) => return Err(cannot_write(&format!("a copy of {name}"), &error)),
        }
    }
    write(path, &text).map_err(|error| cannot_write(&name, &error))?;
    let hint = "if you need it, take it from the copy and correct it";
    let warnings = left_out.iter().map(|part| warning(&format!("left out {part}"), hint));
    Ok((text, [summary].into_iter().chain(warnings).collect()))
}

/// Returns the size and the split in an old file, even if its other settings have a mistake.
pub fn old_size(path: &Path) -> Option<(Size, Option<bool>)> {
    let (text, _) = syntax::read_text(path.is_file().then_some(path)?).ok()?;
    let text = syntax::repair(&text);
    let bounds = [syntax::headings(&text), vec![text.len()]].concat();
    let parse =
        |heading: &str, line: &str| syntax::parse(&format!("{heading}\n{line}"), Origin::File).ok();
    // Each line is parsed alone, so that a mistake in another line does not matter.
    let size_in = |heading: &str, section: &str| {
        let mut settings = section.lines().filter_map(|line| parse(heading, line));
        let size = settings.clone().find_map(|table| panel::written_size(&table).ok()?)?;
        Some((size, settings.find_map(|table| table.flag("display.split").ok()?)))
    };
    let is_display = |section: &&str| {
        let table = parse(section.lines().next().unwrap_or_default(), "size = 0");
        table.is_some_and(|table| table.entry("display.size").is_some())
    };
    let sections = bounds.windows(2).map(|pair| &text[pair[0]..pair[1]]);
    size_in("", &text[..bounds[0]])
        .or_else(|| sections.filter(is_display).find_map(|section| size_in("[display]", section)))
}

/// A new file is readable by everyone, whatever the umask is, because other users' commands need it.
fn write(path: &Path, text: &str) -> io::Result<()> {
    if let Some(directory) =
        path.parent().filter(|parent| !parent.as_os_str().is_empty() && !parent.exists())
    {
        fs::create_dir_all(directory)?;
        fs::set_permissions(directory, Permissions::from_mode(0o755))?;
    }
    file::replace(path, text.as_bytes(), Some(0o644))
}

/// An earlier copy is never overwritten, because the user may try several boards in a row.
fn save_copy(path: &Path, bytes: &[u8]) -> io::Result<PathBuf> {
    let mode = path.metadata()?.permissions().mode();
    let mut number = 1;
    loop {
        let mut copy = path.as_os_str().to_owned();
        copy.push(if number == 1 { ".bak".into() } else { format!(".bak{number}") });
        let copy = PathBuf::from(copy);
        match OpenOptions::new().write(true).create_new(true).mode(mode).open(&copy) {
            Ok(mut file) => {
                let written = file.write_all(bytes).and(file.sync_all());
                // On a full disk, an incomplete copy must not look like a backup.
                return written.inspect_err(|_| drop(fs::remove_file(&copy))).map(|()| copy);
            }
            Err(error) if error.kind() != ErrorKind::AlreadyExists => return Err(error),
            Err(_) if copy.is_file() && fs::read(&copy).is_ok_and(|old| old == bytes) => {
                return Ok(copy);
            }
            Err(_) => number += 1,
        }
    }
}

fn cannot_write(name: &str, error: &io::Error) -> anyhow::Error {
    let fix = if error.kind() == ErrorKind::PermissionDenied && !is_root() {
        "run setup with sudo"
    } else {
        "check that its file system is writable and has room"
    };
    failure(
        format!("cannot write {name}: {error}"),
        format!("{fix}, or name another file with --config"),
    )
}
