//! Directories that only those who may drive the display can write to.
//!
//! A folder is checked through its open handle and used through that alone, so nobody can swap it.

use std::ffi::OsString;
use std::fs::{self, File, Metadata, Permissions};
use std::io::{self, ErrorKind, Read, Write};
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt, fchown};
use std::path::{Path, PathBuf};

use rustix::fs::{AtFlags, Mode, OFlags};

use super::format::LARGEST_FILE;
use crate::transport::Access;

const GROUP_WRITES: u32 = 0o020;
const OTHERS_WRITE: u32 = 0o002;

/// Where to look for folders, and where to make one.
#[derive(Clone, Debug)]
pub enum Place {
    /// Its parent is root's, so nobody else can have taken the name.
    Fixed(PathBuf),
    /// Anyone can make entries in its parent. If a stranger has the name, `.1`, `.2`… is added.
    Contested(PathBuf),
    /// The user chose it, so its permissions are left as they are.
    Chosen(PathBuf),
}

pub struct Folder {
    pub path: PathBuf,
    handle: File,
}

impl Place {
    pub fn path(&self) -> &Path {
        let (Self::Fixed(path) | Self::Contested(path) | Self::Chosen(path)) = self;
        path
    }

    /// The folders here that exist and can be trusted.
    pub fn folders(&self, access: Access) -> Vec<Folder> {
        let paths = match self {
            Self::Contested(path) => numbered_siblings(path),
            _ => vec![self.path().to_owned()],
        };
        paths.iter().filter_map(|path| self.open(path, access).ok()).collect()
    }

    /// Opens the folder, making it if need be. A contested place gets one that can be written to.
    pub fn create(&self, access: Access) -> io::Result<Folder> {
        if let (Self::Chosen(_), Some(parent)) = (self, self.path().parent()) {
            fs::create_dir_all(parent)?;
        }
        for number in 0.. {
            let path = numbered(self.path(), number);
            let is_new = match fs::DirBuilder::new().mode(0o700).create(&path) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => false,
                made => made.map(|()| true)?,
            };
            let folder = self.open(&path, access);
            match folder {
                Ok(folder) if is_new => return folder.share(access).map(|()| folder),
                Ok(folder) if folder.is_writable() => return Ok(folder),
                _ if is_new || !matches!(self, Self::Contested(_)) => return folder,
                _ => {}
            }
        }
        Err(ErrorKind::AlreadyExists.into())
    }

    fn open(&self, path: &Path, access: Access) -> io::Result<Folder> {
        let chosen = matches!(self, Self::Chosen(_));
        let is_own_link =
            || path.symlink_metadata().is_ok_and(|link| access.includes_owner_of(&link));
        let follow = if chosen && is_own_link() { OFlags::empty() } else { OFlags::NOFOLLOW };
        let flags = OFlags::RDONLY | OFlags::DIRECTORY | OFlags::CLOEXEC | follow;
        let handle = File::from(rustix::fs::open(path, flags, Mode::empty())?);
        let metadata = handle.metadata()?;
        if !is_trusted(&metadata, access, chosen) {
            return Err(io::Error::other("someone who may not use the display could alter it"));
        }
        let folder = Folder { path: path.into(), handle };
        if !chosen && is_too_private(&metadata, access) {
            // Made early in boot, before udev gave the chip its group. Only its owner can mend it.
            let _ = folder.share(access);
        }
        Ok(folder)
    }
}

fn is_trusted(folder: &Metadata, access: Access, chosen: bool) -> bool {
    let has_right_group = access.group == Some(folder.gid()) || folder.uid() == 0 || chosen;
    access.everyone
        || access.includes_owner_of(folder)
            && folder.mode() & OTHERS_WRITE == 0
            && (folder.mode() & GROUP_WRITES == 0 || has_right_group)
}

fn is_too_private(folder: &Metadata, access: Access) -> bool {
    match access.group {
        _ if access.everyone => folder.mode() & OTHERS_WRITE == 0,
        Some(group) => folder.gid() != group || folder.mode() & GROUP_WRITES == 0,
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

impl Folder {
    fn share(&self, access: Access) -> io::Result<()> {
        let mode = match access.group {
            _ if access.everyone => 0o777,
            // Root needs no group, and in a sandbox may be unable to give one.
            Some(group) if fchown(&self.handle, None, Some(group)).is_ok() => 0o770,
            // Whoever is let in later must be able to go on from a boot message.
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
        // Without NONBLOCK, a pipe by that name would hang every command.
        let flags = OFlags::RDONLY | OFlags::NOFOLLOW | OFlags::NONBLOCK | OFlags::CLOEXEC;
        let file = File::from(rustix::fs::openat(&self.handle, name, flags, Mode::empty())?);
        let mut bytes = Vec::with_capacity(4096);
        file.take(LARGEST_FILE as u64).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// Always a new file, so that a link left by that name leads nowhere.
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

    /// What cannot be removed is stale, and loses to a newer generation.
    pub fn remove(&self, name: &str) {
        let _ = rustix::fs::unlinkat(&self.handle, name, AtFlags::empty());
    }
}
