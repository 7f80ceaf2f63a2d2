//! The use of a file system, as `df` calculates it.

use std::fs;
use std::path::Path;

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

/// An automount that is still waiting does not count, because looking at it would start it.
fn is_mounted(mountinfo: &str, path: &Path) -> bool {
    mountinfo.lines().any(|line| {
        let is_at_path =
            line.split(' ').nth(4).is_some_and(|point| Path::new(&unescape(point)) == path);
        is_at_path && !line.contains(" - autofs ")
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
