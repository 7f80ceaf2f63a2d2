//! Finds, loads and replaces the state file of one display.
//!
//! The new state is written as `KEY.next` before anything is sent to the module, so a full disk is
//! noticed in time. Afterwards it is renamed to `KEY.json`. A `KEY.next` that is still there is the
//! dirty flag: it tells the next command that the module may be in any state.

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use anyhow::Result;
use nix::unistd::geteuid;

use super::directory::{OTHERS_WRITE, StateDir};
use super::format::{self, Header, State};
use super::values_file::{self, Cache, ValuesFile};
use super::{DeviceState, Location, Stored, Unreadable};
use crate::error::{failure, is_root};
use crate::scene::Scene;
use crate::transport::Access;

pub struct Store {
    /// The places for the state directory, the preferred one first.
    locations: Vec<Location>,
    /// Everyone who may open this device shares the state. A simulator has no device.
    node: Option<PathBuf>,
    key: String,
    /// Identifies a simulated display among the others of the same user.
    simulated_display: Option<String>,
    values: Cache,
}

/// A new state that is written, but does not yet replace the old one.
pub struct Pending {
    stem: String,
    header: Header,
    directory: StateDir,
    others: Vec<StateDir>,
}

impl Store {
    /// `key` identifies a physical display. `directory` is a name under /run or /run/lock.
    pub fn for_device(key: &str, directory: &str, node: &Path) -> Self {
        let locations = user_defined_locations().unwrap_or_else(|| {
            let under = |parent| Path::new(parent).join(directory);
            vec![Location::Fixed(under("/run")), Location::Shared(under("/run/lock"))]
        });
        Self::new(&key.replace(|c: char| !c.is_ascii_alphanumeric(), "-"), locations, Some(node))
    }

    /// Simulated displays are private to each user. `display` is any text that identifies one.
    pub fn for_simulator(display: &str) -> Self {
        let key = format!("lcdctl-sim-{}", geteuid());
        let locations = user_defined_locations().unwrap_or_else(|| {
            let parents = ["/run/lock".into(), env::temp_dir()];
            parents.map(|parent: PathBuf| Location::Shared(parent.join(&key))).into()
        });
        let checksum = format!("{:08x}", crc32fast::hash(display.as_bytes()));
        Self { simulated_display: Some(checksum), ..Self::new(&key, locations, None) }
    }

    pub fn new(key: &str, locations: Vec<Location>, node: Option<&Path>) -> Self {
        Self {
            locations,
            node: node.map(PathBuf::from),
            key: key.into(),
            simulated_display: None,
            values: Cache::default(),
        }
    }

    /// Returns the file to lock. The device itself is best: exactly the users who may drive the
    /// display can open it.
    pub fn lock_path(&self) -> Result<PathBuf> {
        if let Some(node) = &self.node {
            return Ok(node.clone());
        }
        // Unlike `writable_directory`, this creates no file, which would wake other commands.
        let is_writable = |directory: &StateDir| {
            if directory.is_writable() {
                Ok(())
            } else {
                Err(io::ErrorKind::PermissionDenied.into())
            }
        };
        self.first_usable_location(is_writable).map(|directory| directory.path)
    }

    pub fn load(&self) -> Stored {
        let Some(display) = &self.simulated_display else { return self.load_file(&self.key) };
        // The first simulated display has the plain name. The others add their checksum to it.
        let own = self.load_file(&format!("{}-{display}", self.key));
        if own.state.is_some() {
            return own;
        }
        let first = self.load_file(&self.key);
        let owner = first.state.as_ref().and_then(|state| state.header.display.as_ref());
        if owner.is_none_or(|owner| owner == display) { first } else { own }
    }

    /// Writes a new state, which also sets the dirty flag.
    pub fn begin(&self, stored: Stored, scene: &Scene, device: DeviceState) -> Result<Pending> {
        let home_path = stored.home().map(Path::to_owned);
        let Stored { state, stem, directories: mut others, home, is_dirty, .. } = stored;
        let entries = &scene.values.entries;
        let old_values = state.as_ref().and_then(|state| state.header.values);
        let is_same = state.as_ref().is_some_and(|state| state.scene.values.entries == *entries);
        let values =
            old_values.filter(|_| is_same).unwrap_or_else(|| ValuesFile::after(old_values));
        let header = Header {
            generation: state.map_or(0, |state| state.header.generation).saturating_add(1),
            display: self.simulated_display.clone(),
            device,
            values: (!entries.is_empty()).then_some(values),
        };
        let name = format!("{stem}.next");
        let bytes = format::write(header.clone(), scene)?;
        let write = |directory: &StateDir| {
            let present = old_values.filter(|_| home_path.as_ref() == Some(&directory.path));
            if let Some(file) = header.values.filter(|&file| Some(file) != present) {
                file.write(entries, directory, &stem, &self.values)?;
            }
            // If this fails, nothing is sent to the module, so the flag must stay as it was.
            directory.write(&name, &bytes).inspect_err(|_| {
                if !is_dirty {
                    directory.remove(&name);
                }
                values_file::remove_others(present, directory, &stem);
            })
        };
        let directory = match home.filter(|&home| write(&others[home]).is_ok()) {
            Some(home) => others.remove(home),
            None => self.first_usable_location(write)?,
        };
        others.retain(|other| other.path != directory.path);
        Ok(Pending { stem, header, directory, others })
    }

    /// Returns the directory where the state would be written, and creates it if necessary.
    pub fn writable_directory(&self) -> Result<PathBuf> {
        let probe = format!("{}.next.{}", self.key, std::process::id());
        let directory = self.first_usable_location(|directory| {
            let written = directory.write(&probe, b"?");
            directory.remove(&probe);
            written
        });
        directory.map(|directory| directory.path)
    }

    /// Checks the device each time, because udev may change its group while a command runs.
    fn access(&self) -> Access {
        let node = self.node.as_ref().and_then(|node| fs::metadata(node).ok());
        node.map_or_else(Access::private, |node| Access::of(&node))
    }

    /// Without the lock, a writer may replace the values file after the state file has been read. The
    /// values are lost only if the same state file refers to a missing file twice.
    fn load_file(&self, stem: &str) -> Stored {
        let mut missing = None;
        loop {
            let mut stored = self.load_newest_copy(stem);
            let Some((state, home)) = stored.state.as_mut().zip(stored.home) else { return stored };
            let Some(file) = state.header.values else { return stored };
            if let Some(entries) = file.read(&stored.directories[home], stem, &self.values) {
                state.scene.values.entries = entries;
                return stored;
            }
            if missing.replace(file) == Some(file) {
                return Stored {
                    unreadable: stored.unreadable.max(Some(Unreadable::Values)),
                    ..stored
                };
            }
        }
    }

    /// There are two copies if root wrote one that users cannot replace.
    fn load_newest_copy(&self, stem: &str) -> Stored {
        let access = self.access();
        let mut stored = Stored {
            state: None,
            stem: stem.into(),
            directories: self
                .locations
                .iter()
                .flat_map(|place| place.directories(access))
                .collect(),
            home: None,
            unreadable: None,
            is_dirty: false,
        };
        for (index, directory) in stored.directories.iter().enumerate() {
            stored.is_dirty |= directory.has(&format!("{stem}.next"));
            let bytes = directory.read(&format!("{stem}.json"));
            match bytes.map(|bytes| State::parse(&bytes)) {
                Ok(Ok(state)) => {
                    let newest = stored.state.as_ref().map(|newest| newest.header.generation);
                    if Some(state.header.generation) > newest {
                        stored.state = Some(state);
                        stored.home = Some(index);
                    }
                }
                Err(error) if error.kind() == io::ErrorKind::NotFound => {}
                Ok(Err(reason)) => stored.unreadable = stored.unreadable.max(Some(reason)),
                Err(_) => stored.unreadable = stored.unreadable.max(Some(Unreadable::Damaged)),
            }
        }
        stored
    }

    fn first_usable_location(
        &self,
        try_directory: impl Fn(&StateDir) -> io::Result<()>,
    ) -> Result<StateDir> {
        let mut reasons = Vec::new();
        for location in &self.locations {
            let directory = location.create(self.access());
            match directory.and_then(|directory| try_directory(&directory).map(|()| directory)) {
                Ok(directory) => return Ok(directory),
                Err(error) => reasons.push(format!("{}: {error}", location.path().display())),
            }
        }
        Err(unwritable(&reasons.join("; ")))
    }
}

impl Pending {
    /// Replaces the old state and clears the dirty flag. Returns the path of the state file.
    pub fn commit(self) -> Result<PathBuf> {
        let (next, current) = (format!("{}.next", self.stem), format!("{}.json", self.stem));
        self.directory.rename(&next, &current).map_err(|error| self.failed(&current, &error))?;
        values_file::remove_others(self.header.values, &self.directory, &self.stem);
        for stale in &self.others {
            stale.remove(&current);
            stale.remove(&next);
            values_file::remove_others(None, stale, &self.stem);
        }
        Ok(self.directory.path.join(current))
    }

    /// Commits the scene with another device state, because the module did not receive the scene.
    pub fn commit_unsent(self, scene: &Scene, device: DeviceState) -> Result<PathBuf> {
        let bytes = format::write(Header { device, ..self.header.clone() }, scene)?;
        // The file is replaced through a third name, so that the dirty flag is never missing.
        let (temporary, next) = (format!("{}.unsent", self.stem), format!("{}.next", self.stem));
        let written = self.directory.write(&temporary, &bytes);
        let replaced = written.and_then(|()| self.directory.rename(&temporary, &next));
        replaced.map_err(|error| self.failed(&next, &error))?;
        self.commit()
    }

    fn failed(&self, name: &str, error: &io::Error) -> anyhow::Error {
        unwritable(&format!("{}: {error}", self.directory.path.join(name).display()))
    }
}

fn user_defined_locations() -> Option<Vec<Location>> {
    let path = PathBuf::from(env::var_os("LCDCTL_STATE_DIR").filter(|path| !path.is_empty())?);
    // This drops a trailing slash, which would make the kernel follow an unchecked symbolic link.
    let path: PathBuf = Path::new(".").join(path).components().collect();
    let is_public =
        fs::metadata(&path).is_ok_and(|found| found.is_dir() && found.mode() & OTHERS_WRITE != 0);
    Some(vec![if is_public {
        Location::Shared(path.join("lcdctl"))
    } else {
        Location::UserDefined(path)
    }])
}

fn unwritable(reasons: &str) -> anyhow::Error {
    let by_root = if is_root() {
        ""
    } else {
        "or run one command as root, which creates a directory in /run; "
    };
    failure(
        format!("cannot write to any safe state directory ({reasons})"),
        format!(
            "free some space there; {by_root}or set LCDCTL_STATE_DIR, for every caller, to a directory that only the display's users can write to"
        ),
    )
}
