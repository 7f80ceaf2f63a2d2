//! Where a display's state is kept, and the mark that says a command did not finish.
//!
//! The new state is written as `KEY.next` before any pin moves, and renamed to `KEY.json` after the
//! last. So a full disk is found in time, and a `.next` that is still there is the mark.

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

use anyhow::Result;
use nix::unistd::geteuid;

use super::folder::{Folder, Place};
use super::state::State;
use crate::error::failure;
use crate::hd44780::Start;
use crate::port::{Access, Chip, Line, Wire};
use crate::screen::{Panel, Screen};

pub struct Store {
    /// In order of preference.
    places: Vec<Place>,
    access: Access,
    current: String,
    next: String,
}

pub struct Stored {
    pub screen: Option<Screen>,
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

    pub fn screen_on(&self, panel: Panel) -> Screen {
        self.screen.as_ref().map_or_else(|| Screen::new(panel), |screen| screen.on(panel))
    }

    /// How far the module can be trusted to be awake and idle.
    pub fn start(&self, panel: Panel) -> Start {
        match &self.screen {
            Some(screen) if screen.fits(panel) && self.from_this_boot => match self.interrupted {
                true => Start::Sure,
                false => Start::Quick,
            },
            _ => Start::Cold,
        }
    }
}

impl Store {
    /// One for each physical display, however its pin map spells the chip and the pins.
    pub fn of(chip: &Chip, lines: &[Line], access: Access) -> Self {
        let enable = lines.iter().find(|line| line.wire == Wire::Enable).map_or(0, |e| e.offset);
        // Two backpacks share a label, so the chip's name is in the key too.
        let key = format!("{}-{}-e{enable}", chip.label, chip.name);
        let places = chosen_place().map(|place| vec![place]).unwrap_or_else(|| {
            vec![Place::Fixed("/run/lcdctl".into()), Place::Contested("/run/lock/lcdctl".into())]
        });
        Self::new(&key.replace(|c: char| !c.is_ascii_alphanumeric(), "-"), places, access)
    }

    /// Each user has a simulator of their own.
    pub fn simulators() -> Self {
        let key = format!("lcdctl-sim-{}", geteuid());
        let places = chosen_place().map(|place| vec![place]).unwrap_or_else(|| {
            let parents = ["/run/lock".into(), env::temp_dir()];
            parents.map(|parent: PathBuf| Place::Contested(parent.join(&key))).into()
        });
        Self::new(&key, places, Access::private())
    }

    pub(super) fn new(key: &str, places: Vec<Place>, access: Access) -> Self {
        Self { places, access, current: format!("{key}.json"), next: format!("{key}.next") }
    }

    /// The newest copy. There are two when root wrote one that users cannot replace.
    pub fn load(&self) -> Stored {
        let (mut newest, mut damaged, mut interrupted) = (None::<(State, usize)>, false, false);
        let folders: Vec<_> =
            self.places.iter().flat_map(|place| place.folders(self.access)).collect();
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
            screen: state.map(|state| state.screen),
            folders,
            home,
            damaged,
            interrupted,
        }
    }

    pub fn begin(&self, stored: Stored, screen: &Screen) -> Result<Pending<'_>> {
        let state = State::new(stored.generation.saturating_add(1), screen.clone());
        let bytes = serde_json::to_vec(&state)?;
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
            match place.create(self.access).and_then(|folder| works(&folder).map(|()| folder)) {
                Ok(folder) => return Ok(folder),
                Err(error) => reasons.push(format!("{}: {error}", place.path().display())),
            }
        }
        Err(unwritable(&reasons.join("; ")))
    }
}

impl Pending<'_> {
    pub fn commit(self) -> Result<()> {
        let Store { current, next, .. } = self.store;
        self.folder.rename(next, current).map_err(|error| {
            unwritable(&format!("{}: {error}", self.folder.path.join(current).display()))
        })?;
        for stale in self.others {
            stale.remove(current);
            stale.remove(next);
        }
        Ok(())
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
    failure(
        format!("no safe state directory is writable ({reasons})"),
        "make room there; or run one command as root, which makes /run/lcdctl; or set LCDCTL_STATE_DIR, for every caller, to a directory that only the display's users can write to",
    )
}
