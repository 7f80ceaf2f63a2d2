//! The use of a file system, as `df` calculates it.

use std::fs;
use std::path::{Path, PathBuf};

use rustix::fs::{AtFlags, CWD, StatxAttributes, StatxFlags};

use super::usage::{Metric, Usage};
use super::{Probe, Value};

pub fn disk(probe: &Probe, metric: Metric) -> Option<Value> {
    // A file system such as /proc has no size.
    read(probe).filter(|usage| usage.total > 0).map(|usage| usage.value(metric, f64::ceil))
}

/// A path from a layout is opened only if the kernel lists it as a mount point. For any other
/// directory, `statvfs` would describe the file system that the directory is on.
fn read(probe: &Probe) -> Option<Usage> {
    let path = Path::new(probe.parameter.as_deref().unwrap_or("/"));
    if path != Path::new("/") {
        let mounts = fs::read("/proc/self/mountinfo").ok()?;
        if !is_mounted(&String::from_utf8_lossy(&mounts), path) || is_covered(path) {
            return None;
        }
    }
    let stats = rustix::fs::statvfs(path).ok()?;
    let bytes = |blocks: u64| blocks.saturating_mul(stats.f_frsize);
    Some(Usage {
        used: bytes(stats.f_blocks.saturating_sub(stats.f_bfree)),
        free: bytes(stats.f_bavail),
        total: bytes(stats.f_blocks),
    })
}

/// One line of `/proc/self/mountinfo`.
struct Mount<'a> {
    id: &'a str,
    parent_id: &'a str,
    device: &'a str,
    /// The directory of the file system that appears at the mount point.
    root: PathBuf,
    point: PathBuf,
    /// Such a mount is still waiting, and looking at it would start it.
    is_automount: bool,
}

impl<'a> Mount<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let mut fields = line.split(' ');
        Some(Self {
            id: fields.next()?,
            parent_id: fields.next()?,
            device: fields.next()?,
            root: unescape(fields.next()?).into(),
            point: unescape(fields.next()?).into(),
            is_automount: line.contains(" - autofs "),
        })
    }

    /// Whether this mount shows the same directory that would be there without it. systemd's sandbox
    /// does that to make `/home` read-only.
    fn repeats(&self, parent: &Self) -> bool {
        let covered = self.point.strip_prefix(&parent.point).map(|rest| parent.root.join(rest));
        self.device == parent.device && covered.is_ok_and(|covered| covered == self.root)
    }
}

fn is_mounted(mountinfo: &str, path: &Path) -> bool {
    let mounts = Vec::from_iter(mountinfo.lines().filter_map(Mount::parse));
    mounts.iter().filter(|mount| mount.point == path && !mount.is_automount).any(|mount| {
        let parent = mounts.iter().find(|parent| parent.id == mount.parent_id);
        parent.is_none_or(|parent| !mount.repeats(parent))
    })
}

fn unescape(mount_point: &str) -> String {
    mount_point.replace(r"\040", " ").replace(r"\011", "\t").replace(r"\134", r"\")
}

/// A mount is still listed if another file system was later mounted over its parent directory.
/// Kernels before 5.8 cannot tell.
fn is_covered(path: &Path) -> bool {
    let flags = AtFlags::NO_AUTOMOUNT | AtFlags::SYMLINK_NOFOLLOW;
    rustix::fs::statx(CWD, path, flags, StatxFlags::empty()).is_ok_and(|stats| {
        stats.stx_attributes_mask.contains(StatxAttributes::MOUNT_ROOT)
            && !stats.stx_attributes.contains(StatxAttributes::MOUNT_ROOT)
    })
}

#[test]
fn only_a_mounted_file_system_is_found() {
    let mountinfo = "40 25 8:1 / /media/My\\040Disk rw,relatime shared:20 - ext4 /dev/sda1 rw\n\
                     41 25 0:35 / /mnt/nas rw,relatime - autofs systemd-1 rw,fd=52\n\
                     42 25 0:36 / /mnt/usb rw,relatime - autofs systemd-1 rw,fd=53\n\
                     43 42 8:17 / /mnt/usb rw,relatime - vfat /dev/sdb1 rw\n";
    let paths = ["/media/My Disk/", "/mnt/usb", "/mnt/nas", "/media", "/mnt/usb/photos"];
    let found = paths.map(|path| is_mounted(mountinfo, Path::new(path)));
    assert_eq!(found, [true, true, false, false, false]);
}

#[test]
fn a_directory_that_a_sandbox_has_mounted_on_itself_is_not_a_disk() {
    let mountinfo = "25 1 8:2 /system / ro - btrfs /dev/sda2 rw\n\
                     26 25 8:2 /system/home /home ro - btrfs /dev/sda2 rw\n\
                     27 25 8:2 /srv /srv ro - btrfs /dev/sda2 rw\n\
                     28 26 8:17 / /home/pi/usb rw - vfat /dev/sdb1 rw\n";
    let found =
        ["/home", "/srv", "/home/pi/usb"].map(|path| is_mounted(mountinfo, Path::new(path)));
    assert_eq!(found, [false, true, true]);
}
