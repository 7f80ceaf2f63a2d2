//! Where a display's state is kept, and the mark that says a command did not finish.
//!
//! The new state is written as `KEY.next` before any pin moves, and renamed to `KEY.json` after the
//! last. So a full disk is found in time, and a `.next` that is still there is the mark.

mod directory;
mod format;
pub mod lock;
mod watcher;

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use anyhow::Result;
use nix::unistd::geteuid;

use crate::error::{failure, is_root};
use crate::hd44780::Start;
use crate::scene::Scene;
use crate::screen::Panel;
use crate::transport::Access;
use directory::Folder;
pub use directory::Place;
use format::State;
pub use watcher::Bookmark;

pub struct Store {
    /// In order of preference.
    places: Vec<Place>,
    /// Whoever may open this device shares the state. The simulator has none.
    node: Option<PathBuf>,
    current: String,
    next: String,
}

pub struct Stored {
    pub scene: Option<Scene>,
    /// Every folder that was looked in, still open, and which of them held it.
    folders: Vec<Folder>,
    home: Option<usize>,
    /// There was a file that could not be used.
    pub damaged: bool,
    generation: u64,
    from_this_boot: bool,
    interrupted: bool,
}

/// A state that is written, but not yet true.
pub struct Pending<'a> {
    store: &'a Store,
    folder: Folder,
    others: Vec<Folder>,
}

impl Stored {
    pub fn home(&self) -> Option<&Path> {
        self.home.map(|home| self.folders[home].path.as_path())
    }

    pub fn scene_on(&self, panel: Panel) -> Scene {
        let mut scene =
            self.scene.as_ref().map_or_else(|| Scene::new(panel), |scene| scene.on(panel));
        if !self.from_this_boot {
            scene.after_reboot();
        }
        scene
    }

    /// How far the module can be trusted to be awake and idle.
    pub fn start(&self, panel: Panel) -> Start {
        match &self.scene {
            Some(scene) if scene.screen_in_view().fits(panel) && self.from_this_boot => {
                match self.interrupted {
                    true => Start::Sure,
                    false => Start::Quick,
                }
            }
            _ => Start::Cold,
        }
    }
}

impl Store {
    /// `key` tells a physical display from the others in `folder`, under /run or /run/lock.
    pub fn of(key: &str, folder: &str, node: &Path) -> Self {
        let places = chosen_place().map(|place| vec![place]).unwrap_or_else(|| {
            let under = |parent| Path::new(parent).join(folder);
            vec![Place::Fixed(under("/run")), Place::Contested(under("/run/lock"))]
        });
        Self::new(&key.replace(|c: char| !c.is_ascii_alphanumeric(), "-"), places, Some(node))
    }

    /// Each user has a simulator of their own.
    pub fn simulators() -> Self {
        let key = format!("lcdctl-sim-{}", geteuid());
        let places = chosen_place().map(|place| vec![place]).unwrap_or_else(|| {
            let parents = ["/run/lock".into(), env::temp_dir()];
            parents.map(|parent: PathBuf| Place::Contested(parent.join(&key))).into()
        });
        Self::new(&key, places, None)
    }

    pub fn new(key: &str, places: Vec<Place>, node: Option<&Path>) -> Self {
        let node = node.map(PathBuf::from);
        Self { places, node, current: format!("{key}.json"), next: format!("{key}.next") }
    }

    /// Locking the device admits exactly those who may drive it, and needs no file of ours.
    pub fn lock_path(&self) -> Result<PathBuf> {
        self.node.clone().map_or_else(|| self.writable_folder(), Ok)
    }

    /// Asked anew each time: udev may give the device its group while a command runs.
    fn access(&self) -> Access {
        let node = self.node.as_ref().and_then(|node| fs::metadata(node).ok());
        node.map_or_else(Access::private, |node| Access::of(&node))
    }

    /// The newest copy. There are two when root wrote one that users cannot replace.
    pub fn load(&self) -> Stored {
        let (mut newest, mut damaged, mut interrupted) = (None::<(State, usize)>, false, false);
        let access = self.access();
        let folders: Vec<_> = self.places.iter().flat_map(|place| place.folders(access)).collect();
        for (index, folder) in folders.iter().enumerate() {
            interrupted |= folder.has(&self.next);
            match folder.read(&self.current).map(|bytes| State::parse(&bytes)) {
                Ok(Some(state)) => {
                    if newest.as_ref().is_none_or(|(best, _)| state.generation > best.generation) {
                        newest = Some((state, index));
                    }
                }
                Err(error) if error.kind() == io::ErrorKind::NotFound => {}
                _ => damaged = true,
            }
        }
        let (state, home) = newest.unzip();
        Stored {
            generation: state.as_ref().map_or(0, |state| state.generation),
            from_this_boot: state.as_ref().is_some_and(State::is_from_this_boot),
            scene: state.map(|state| state.scene),
            folders,
            home,
            damaged,
            interrupted,
        }
    }

    pub fn bookmark(&self, stored: &Stored) -> Option<Bookmark> {
        stored.home().map(|home| Bookmark::new(home.join(&self.current)))
    }

    pub fn begin(&self, stored: Stored, scene: &Scene) -> Result<Pending<'_>> {
        let bytes = format::write(stored.generation.saturating_add(1), scene)?;
        let mut others = stored.folders;
        let write = |folder: &Folder| {
            // A write that fails has moved no pin, so it leaves no mark of its own.
            folder.write(&self.next, &bytes).inspect_err(|_| {
                if !stored.interrupted {
                    folder.remove(&self.next);
                }
            })
        };
        let folder = match stored.home.filter(|&home| write(&others[home]).is_ok()) {
            Some(home) => others.remove(home),
            None => self.first_place_that(write)?,
        };
        others.retain(|other| other.path != folder.path);
        Ok(Pending { store: self, folder, others })
    }

    /// Where the state would be written, made if need be.
    pub fn writable_folder(&self) -> Result<PathBuf> {
        let probe = format!("{}.{}", self.next, std::process::id());
        let folder = self.first_place_that(|folder| {
            let written = folder.write(&probe, b"?");
            folder.remove(&probe);
            written
        });
        folder.map(|folder| folder.path)
    }

    fn first_place_that(&self, works: impl Fn(&Folder) -> io::Result<()>) -> Result<Folder> {
        let mut reasons = Vec::new();
        for place in &self.places {
            match place.create(self.access()).and_then(|folder| works(&folder).map(|()| folder)) {
                Ok(folder) => return Ok(folder),
                Err(error) => reasons.push(format!("{}: {error}", place.path().display())),
            }
        }
        Err(unwritable(&reasons.join("; ")))
    }
}

impl Pending<'_> {
    pub fn commit(self) -> Result<Bookmark> {
        let Store { current, next, .. } = self.store;
        self.folder.rename(next, current).map_err(|error| {
            unwritable(&format!("{}: {error}", self.folder.path.join(current).display()))
        })?;
        for stale in self.others {
            stale.remove(current);
            stale.remove(next);
        }
        Ok(Bookmark::new(self.folder.path.join(current)))
    }
}

fn chosen_place() -> Option<Place> {
    let path = PathBuf::from(env::var_os("LCDCTL_STATE_DIR").filter(|path| !path.is_empty())?);
    // A trailing slash would make the kernel follow a link that we have not checked.
    let path: PathBuf = Path::new(".").join(path).components().collect();
    match fs::metadata(&path) {
        Ok(open_to_all) if open_to_all.is_dir() && open_to_all.mode() & 0o002 != 0 => {
            Some(Place::Contested(path.join("lcdctl")))
        }
        _ => Some(Place::Chosen(path)),
    }
}

fn unwritable(reasons: &str) -> anyhow::Error {
    let by_root =
        if is_root() { "" } else { "or run one command as root, which makes one under /run; " };
    failure(
        format!("no safe state directory is writable ({reasons})"),
        format!(
            "make room there; {by_root}or set LCDCTL_STATE_DIR, for every caller, to a directory that only the display's users can write to"
        ),
    )
}
