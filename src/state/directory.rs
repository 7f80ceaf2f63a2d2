//! State directories, which only the users who may drive the display can write to.
//!
//! A directory is checked and used through one open handle, so nobody can replace it in between.

use std::ffi::OsString;
use std::fs::{self, File, Metadata, Permissions};
use std::io::{self, ErrorKind, Read, Write};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt, fchown};
use std::path::{Path, PathBuf};

use rustix::fs::{AtFlags, Mode, OFlags};

use super::format::LARGEST_FILE;
use crate::transport::Access;

const GROUP_WRITES: u32 = 0o020;
pub(super) const OTHERS_WRITE: u32 = 0o002;

/// A place where a state directory can be found or created.
#[derive(Clone, Debug)]
pub enum Location {
    /// Only root can write to the parent directory, so nobody else can have taken the name.
    Fixed(PathBuf),
    /// Anyone can write to the parent directory. If an untrusted user has the name, `.1`, `.2` and
    /// so on are tried.
    Shared(PathBuf),
    /// The user chose this directory, so its permissions are not changed.
    UserDefined(PathBuf),
}

pub struct StateDir {
    pub path: PathBuf,
    handle: File,
}

impl Location {
    pub fn path(&self) -> &Path {
        let (Self::Fixed(path) | Self::Shared(path) | Self::UserDefined(path)) = self;
        path
    }

    /// Returns the directories at this location that exist and can be trusted.
    pub fn directories(&self, access: Access) -> Vec<StateDir> {
        let paths = match self {
            Self::Shared(path) => numbered_siblings(path),
            _ => vec![self.path().to_owned()],
        };
        paths.iter().filter_map(|path| self.open(path, access).ok()).collect()
    }

    /// Opens the directory, and creates it if necessary. At a shared location, the result is always
    /// writable.
    pub fn create(&self, access: Access) -> io::Result<StateDir> {
        if let (Self::UserDefined(_), Some(parent)) = (self, self.path().parent()) {
            fs::create_dir_all(parent)?;
        }
        for number in 0.. {
            let path = numbered(self.path(), number);
            let is_new = match fs::DirBuilder::new().mode(0o700).create(&path) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => false,
                made => made.map(|()| true)?,
            };
            let directory = self.open(&path, access);
            match directory {
                Ok(directory) if is_new => return directory.share(access).map(|()| directory),
                Ok(directory) if directory.is_writable() => return Ok(directory),
                _ if is_new || !matches!(self, Self::Shared(_)) => return directory,
                _ => {}
            }
        }
        Err(ErrorKind::AlreadyExists.into())
    }

    fn open(&self, path: &Path, access: Access) -> io::Result<StateDir> {
        let is_user_defined = matches!(self, Self::UserDefined(_));
        let is_own_link =
            || path.symlink_metadata().is_ok_and(|link| access.includes_owner_of(&link));
        let follow =
            if is_user_defined && is_own_link() { OFlags::empty() } else { OFlags::NOFOLLOW };
        let flags = OFlags::RDONLY | OFlags::DIRECTORY | OFlags::CLOEXEC | follow;
        let handle = File::from(rustix::fs::open(path, flags, Mode::empty())?);
        let metadata = handle.metadata()?;
        if !is_trusted(&metadata, access, is_user_defined) {
            return Err(io::Error::other("someone who may not use the display could alter it"));
        }
        let directory = StateDir { path: path.into(), handle };
        if !is_user_defined && is_too_private(&metadata, access) {
            // The directory was made early in the boot, before udev gave the chip its group. Only
            // its owner can correct this, so a failure is ignored.
            let _ = directory.share(access);
        }
        Ok(directory)
    }
}

fn is_trusted(directory: &Metadata, access: Access, is_user_defined: bool) -> bool {
    let has_right_group =
        access.group == Some(directory.gid()) || directory.uid() == 0 || is_user_defined;
    access.everyone
        || access.includes_owner_of(directory)
            && directory.mode() & OTHERS_WRITE == 0
            && (directory.mode() & GROUP_WRITES == 0 || has_right_group)
}

fn is_too_private(directory: &Metadata, access: Access) -> bool {
    match access.group {
        _ if access.everyone => directory.mode() & OTHERS_WRITE == 0,
        Some(group) => directory.gid() != group || directory.mode() & GROUP_WRITES == 0,
        None => false,
    }
}

fn numbered(path: &Path, number: u64) -> PathBuf {
    let mut name = OsString::from(path);
    if number > 0 {
        name.push(format!(".{number}"));
    }
    name.into()
}

fn numbered_siblings(path: &Path) -> Vec<PathBuf> {
    let entries = path.parent().and_then(|parent| fs::read_dir(parent).ok()).into_iter().flatten();
    let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    paths.retain(|sibling| sibling.file_stem() == path.file_name());
    paths.sort();
    paths
}

impl StateDir {
    fn share(&self, access: Access) -> io::Result<()> {
        let mode = match access.group {
            _ if access.everyone => 0o777,
            // This may fail in a sandbox. Root can still use the directory without the group.
            Some(group) if fchown(&self.handle, None, Some(group)).is_ok() => 0o770,
            // Users who get access to the chip later must be able to read the boot messages.
            _ if !access.is_private => 0o755,
            _ => 0o700,
        };
        self.handle.set_permissions(Permissions::from_mode(mode))
    }

    pub fn is_writable(&self) -> bool {
        let rights = rustix::fs::Access::WRITE_OK | rustix::fs::Access::EXEC_OK;
        rustix::fs::accessat(&self.handle, ".", rights, AtFlags::empty()).is_ok()
    }

    pub fn has(&self, name: &str) -> bool {
        rustix::fs::statat(&self.handle, name, AtFlags::SYMLINK_NOFOLLOW).is_ok()
    }

    pub fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        // Without NONBLOCK, a named pipe in this place would make every command hang.
        let flags = OFlags::RDONLY | OFlags::NOFOLLOW | OFlags::NONBLOCK | OFlags::CLOEXEC;
        let file = File::from(rustix::fs::openat(&self.handle, name, flags, Mode::empty())?);
        let mut bytes = Vec::with_capacity(4096);
        file.take(LARGEST_FILE as u64).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// Always creates a new file, so that a symbolic link with this name is never followed.
    pub fn write(&self, name: &str, bytes: &[u8]) -> io::Result<()> {
        self.remove(name);
        let flags = OFlags::WRONLY | OFlags::CREATE | OFlags::EXCL | OFlags::CLOEXEC;
        let mut file = File::from(rustix::fs::openat(&self.handle, name, flags, Mode::RUSR)?);
        file.set_permissions(Permissions::from_mode(0o644))?;
        file.write_all(bytes)
    }

    pub fn rename(&self, from: &str, to: &str) -> io::Result<()> {
        Ok(rustix::fs::renameat(&self.handle, from, &self.handle, to)?)
    }

    /// A failure is ignored, because a stale file has a lower generation and is therefore not used.
    pub fn remove(&self, name: &str) {
        let _ = rustix::fs::unlinkat(&self.handle, name, AtFlags::empty());
    }
}
