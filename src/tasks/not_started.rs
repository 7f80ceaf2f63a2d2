//! Explains why `watch` could not start its program.

use std::fs::File;
use std::io::{self, BufRead, BufReader, ErrorKind, Read};
use std::path::{Path, PathBuf};

use rustix::io::Errno;

/// The kernel reads no more than this of a script's first line.
const LONGEST_FIRST_LINE: u64 = 256;

pub fn hint(program: &Path, error: &io::Error) -> &'static str {
    let file = find(program);
    let first_line = file.as_deref().and_then(first_line).unwrap_or_default();
    match (error.kind(), file) {
        (ErrorKind::PermissionDenied, Some(_)) => "make the file executable with `chmod +x FILE`",
        (ErrorKind::PermissionDenied, None) => "name a program that you are allowed to run",
        (_, Some(_)) if first_line.starts_with(b"#!") && first_line.ends_with(b"\r\n") => {
            r"the script has Windows line ends; remove them with `sed -i 's/\r$//' FILE`"
        }
        (_, Some(_)) if Errno::from_io_error(error) == Some(Errno::NOEXEC) => {
            "a script must begin with a line such as #!/bin/sh, and a program must be built for this computer"
        }
        (ErrorKind::NotFound, Some(_)) => "install the program that the script's first line names",
        (_, None) if program.is_file() => "put ./ before the name of a program in this directory",
        _ => {
            "check the program's name; watch does not use a shell, so for pipes, `;` and variables, write `-- sh -c '…'`"
        }
    }
}

/// A name without a slash is looked for in `PATH`.
fn find(program: &Path) -> Option<PathBuf> {
    if program.as_os_str().as_encoded_bytes().contains(&b'/') {
        return program.is_file().then(|| program.into());
    }
    let directories = std::env::var_os("PATH")?;
    std::env::split_paths(&directories)
        .map(|directory| directory.join(program))
        .find(|file| file.is_file())
}

fn first_line(file: &Path) -> Option<Vec<u8>> {
    let mut line = Vec::new();
    let mut start = BufReader::new(File::open(file).ok()?.take(LONGEST_FIRST_LINE));
    start.read_until(b'\n', &mut line).ok().map(|_| line)
}
